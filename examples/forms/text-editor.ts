// A text editor with a menu, laid out as the designer of Visual Studio 2003 does it.
import { EventHandler } from "tscorlib/System";
import { CancelEventHandler, type CancelEventArgs } from "tscorlib/System/ComponentModel";
import { Font, FontStyle, GraphicsUnit, Point, Size } from "tscorlib/System/Drawing";
import { File } from "tscorlib/System/IO";
import {
  Application,
  DialogResult,
  DockStyle,
  FontDialog,
  Form,
  MainMenu,
  MenuItem,
  MessageBox,
  MessageBoxButtons,
  MessageBoxIcon,
  OpenFileDialog,
  SaveFileDialog,
  ScrollBars,
  Shortcut,
  TextBox,
} from "tscorlib/System/Windows/Forms";

class Editor extends Form {
  private textBox = new TextBox();
  private openFileDialog = new OpenFileDialog();
  private saveFileDialog = new SaveFileDialog();
  private fontDialog = new FontDialog();

  constructor() {
    super();
    this.InitializeComponent();
  }

  private InitializeComponent(): void {
    this.SuspendLayout();
    this.textBox.AcceptsReturn = true;
    this.textBox.AccessibleName = "Document";
    this.textBox.Dock = DockStyle.Fill;
    this.textBox.Font = new Font("Courier New", 9.75, FontStyle.Regular, GraphicsUnit.Point, 0);
    this.textBox.Location = new Point(0, 0);
    this.textBox.MaxLength = 0;
    this.textBox.Multiline = true;
    this.textBox.Name = "textBox";
    this.textBox.ScrollBars = ScrollBars.Vertical;
    this.textBox.Size = new Size(432, 266);
    this.textBox.TabIndex = 0;
    this.textBox.Text = "";
    this.openFileDialog.Filter = "Text files|*.txt|All files|*.*";
    this.saveFileDialog.Filter = "Text files|*.txt";
    this.AutoScaleBaseSize = new Size(5, 13);
    this.ClientSize = new Size(432, 266);
    this.Controls.Add(this.textBox);
    this.Menu = new MainMenu([
      new MenuItem("&File", [
        new MenuItem("&Open...", new EventHandler(this, this.Open), Shortcut.CtrlO),
        new MenuItem("&Save...", new EventHandler(this, this.Save), Shortcut.CtrlS),
        new MenuItem("-"),
        new MenuItem("E&xit", this.Close.bind(this)),
      ]),
      new MenuItem("&Edit", [
        new MenuItem("&Undo", this.textBox.Undo.bind(this.textBox), Shortcut.CtrlZ),
        new MenuItem("Cu&t", this.textBox.Cut.bind(this.textBox), Shortcut.CtrlX),
        new MenuItem("&Copy", this.textBox.Copy.bind(this.textBox), Shortcut.CtrlC),
        new MenuItem("&Paste", this.textBox.Paste.bind(this.textBox), Shortcut.CtrlV),
        new MenuItem("Select &All", this.textBox.SelectAll.bind(this.textBox), Shortcut.CtrlA),
        new MenuItem("Go to &End", new EventHandler(this, this.GoToEnd)),
      ]),
      new MenuItem("F&ormat", [new MenuItem("&Font...", new EventHandler(this, this.ChooseFont))]),
    ]);
    this.Name = "Editor";
    this.Text = "Editor";
    this.add_Closing(new CancelEventHandler(this, this.Editor_Closing));
    this.ResumeLayout(false);
  }

  private Open(): void {
    if (!this.MayDiscard() || this.openFileDialog.ShowDialog(this) !== DialogResult.OK) return;
    this.textBox.Text = File.ReadAllText(this.openFileDialog.FileName);
  }

  private Save(): void {
    if (this.saveFileDialog.ShowDialog(this) !== DialogResult.OK) return;
    File.WriteAllText(this.saveFileDialog.FileName, this.textBox.Text);
    this.textBox.Modified = false;
  }

  private ChooseFont(): void {
    this.fontDialog.Font = this.textBox.Font;
    if (this.fontDialog.ShowDialog(this) === DialogResult.OK) this.textBox.Font = this.fontDialog.Font;
  }

  private GoToEnd(): void {
    this.textBox.Select(this.textBox.TextLength, 0);
    this.textBox.ScrollToCaret();
  }

  private Editor_Closing(_sender: unknown, e: CancelEventArgs): void {
    e.Cancel = !this.MayDiscard();
  }

  /** Offers to save a text that was changed, and returns whether it may now be replaced. */
  private MayDiscard(): boolean {
    if (!this.textBox.Modified) return true;
    const answer = MessageBox.Show(
      this,
      "Save the changes?",
      this.Text,
      MessageBoxButtons.YesNoCancel,
      MessageBoxIcon.Question,
    );
    if (answer === DialogResult.Yes) this.Save();
    return answer === DialogResult.No || !this.textBox.Modified;
  }
}

Application.Run(new Editor());
