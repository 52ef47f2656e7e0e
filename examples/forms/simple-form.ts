// A form with a label, and an OK button that closes it.
import { Console, EventHandler, type EventArgs } from "tscorlib/System";
import { Container } from "tscorlib/System/ComponentModel";
import { ContentAlignment, Point, Size } from "tscorlib/System/Drawing";
import { Application, Button, Form, Label } from "tscorlib/System/Windows/Forms";

class SimpleForm extends Form {
  private components = new Container();
  private label = new Label();
  private okButton = new Button();

  constructor() {
    super();
    this.InitializeComponent();
  }

  override Dispose(disposing?: boolean): void {
    if (disposing) this.components.Dispose();
    super.Dispose(disposing);
  }

  private InitializeComponent(): void {
    this.SuspendLayout();

    this.label.Location = new Point(16, 12);
    this.label.Size = new Size(160, 23);
    this.label.Text = "Press OK to close.";
    this.label.TextAlign = ContentAlignment.MiddleCenter;

    this.okButton.Location = new Point(58, 46);
    this.okButton.Text = "OK";
    this.okButton.add_Click(new EventHandler(this, this.OkButton_Click));

    this.AutoScaleBaseSize = new Size(5, 13);
    this.Size = new Size(200, 110);
    this.Controls.AddRange([this.label, this.okButton]);
    this.Text = "Simple Form";
    this.ResumeLayout(false);
  }

  private OkButton_Click(_sender: unknown, _e: EventArgs): void {
    this.Close();
  }
}

Application.Run(new SimpleForm());
Console.WriteLine("The form was closed.");
