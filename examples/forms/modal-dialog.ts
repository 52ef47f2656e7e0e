// A click on the form opens a dialog. Text goes in and comes back through a property.
import type { EventArgs } from "tscorlib/System";
import { Point, Size } from "tscorlib/System/Drawing";
import {
  Application,
  Button,
  DialogResult,
  Form,
  FormBorderStyle,
  Label,
  TextBox,
} from "tscorlib/System/Windows/Forms";

class TextDialog extends Form {
  private textBox = new TextBox();

  constructor() {
    super();
    this.Text = "Enter some text";
    this.FormBorderStyle = FormBorderStyle.FixedToolWindow;
    this.ClientSize = new Size(268, 78);
    this.textBox.SetBounds(12, 12, 244, 20);
    this.textBox.AccessibleName = "Text";
    this.Controls.Add(this.textBox);
    this.AcceptButton = this.AddButton(DialogResult.OK, 12);
    this.AddButton(DialogResult.Abort, 96);
    this.CancelButton = this.AddButton(DialogResult.Cancel, 181);
  }

  get EnteredText(): string {
    return this.textBox.Text;
  }

  set EnteredText(value: string) {
    this.textBox.Text = value;
    this.textBox.SelectAll();
  }

  private AddButton(result: DialogResult, left: number): Button {
    const button = new Button();
    button.Text = result.ToString();
    button.DialogResult = result;
    button.Location = new Point(left, 44);
    this.Controls.Add(button);
    return button;
  }
}

class MainForm extends Form {
  private resultLabel = new Label();
  private textLabel = new Label();

  constructor() {
    super();
    this.Text = "Click anywhere";
    this.ClientSize = new Size(360, 220);
    this.resultLabel.Name = "result";
    this.resultLabel.SetBounds(12, 12, 336, 18);
    this.textLabel.Name = "text";
    this.textLabel.SetBounds(12, 32, 336, 18);
    this.textLabel.UseMnemonic = false;
    this.textLabel.Text = "Hello";
    this.Controls.AddRange([this.resultLabel, this.textLabel]);
  }

  protected override OnClick(e: EventArgs): void {
    using dialog = new TextDialog();
    dialog.EnteredText = this.textLabel.Text;
    const result = dialog.ShowDialog();
    this.resultLabel.Text = result.ToString();
    if (result === DialogResult.OK) this.textLabel.Text = dialog.EnteredText;
    super.OnClick(e);
  }
}

Application.Run(new MainForm());
