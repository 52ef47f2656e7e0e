// A scribble pad, laid out as the designer of Visual Studio 2005 does it.
import {
  Brushes,
  Color,
  Font,
  FontStyle,
  Graphics,
  Pen,
  Point,
  Size,
  SizeF,
  ContentAlignment,
} from "tscorlib/System/Drawing";
import {
  GraphicsPath,
  LinearGradientBrush,
  LinearGradientMode,
  SmoothingMode,
} from "tscorlib/System/Drawing/Drawing2D";
import {
  Application,
  AutoScaleMode,
  Button,
  CheckBox,
  ControlStyles,
  Cursor,
  Cursors,
  DockStyle,
  FlatStyle,
  Form,
  MouseButtons,
  MouseEventHandler,
  Padding,
  PaintEventHandler,
  Panel,
  type MouseEventArgs,
  type PaintEventArgs,
} from "tscorlib/System/Windows/Forms";

class Scribble extends Form {
  private paper = new Panel();
  private toolbar = new Panel();
  private clearButton = new Button();
  private redCheckBox = new CheckBox();
  private strokes = new GraphicsPath();
  private last = Point.Empty;
  private graphics: Graphics;

  constructor() {
    super();
    this.InitializeComponent();
    this.SetStyle(ControlStyles.ResizeRedraw | ControlStyles.OptimizedDoubleBuffer, true);
    this.graphics = this.paper.CreateGraphics();
  }

  private InitializeComponent(): void {
    this.toolbar.SuspendLayout();
    this.SuspendLayout();
    this.paper.BackColor = Color.White;
    this.paper.Cursor = Cursors.Cross;
    this.paper.Dock = DockStyle.Fill;
    this.paper.Name = "paper";
    this.paper.add_Paint(new PaintEventHandler(this, this.Paper_Paint));
    this.paper.add_MouseDown(new MouseEventHandler(this, this.Paper_MouseDown));
    this.paper.add_MouseMove(new MouseEventHandler(this, this.Paper_MouseMove));
    this.toolbar.Controls.Add(this.redCheckBox);
    this.toolbar.Controls.Add(this.clearButton);
    this.toolbar.Dock = DockStyle.Top;
    this.toolbar.Padding = new Padding(4);
    this.toolbar.Size = new Size(384, 32);
    this.toolbar.add_Paint(new PaintEventHandler(this, this.Toolbar_Paint));
    this.clearButton.Dock = DockStyle.Right;
    this.clearButton.FlatStyle = FlatStyle.Flat;
    this.clearButton.Margin = new Padding(4, 5, 4, 5);
    this.clearButton.Text = "&Clear";
    this.clearButton.UseVisualStyleBackColor = true;
    this.clearButton.add_Click(() => {
      this.strokes.Reset();
      this.paper.Invalidate();
    });
    this.redCheckBox.CheckAlign = ContentAlignment.MiddleRight;
    this.redCheckBox.Location = new Point(200, 4);
    this.redCheckBox.Size = new Size(72, 24);
    this.redCheckBox.Text = "&Red ink";
    this.redCheckBox.add_CheckedChanged(() => {
      this.paper.Invalidate();
    });
    this.AutoScaleDimensions = new SizeF(6, 13);
    this.AutoScaleMode = AutoScaleMode.Font;
    this.ClientSize = new Size(400, 260);
    this.Controls.Add(this.paper);
    this.Controls.Add(this.toolbar);
    this.DoubleBuffered = true;
    this.Padding = new Padding(8);
    this.Text = "Scribble";
    this.toolbar.ResumeLayout(false);
    this.ResumeLayout(false);
  }

  private MakePen(): Pen {
    return new Pen(this.redCheckBox.Checked ? Color.Red : Color.Black, 3);
  }

  private Toolbar_Paint(_sender: unknown, e: PaintEventArgs): void {
    const area = this.toolbar.ClientRectangle;
    using brush = new LinearGradientBrush(area, Color.SteelBlue, Color.White, LinearGradientMode.Horizontal);
    e.Graphics.FillRectangle(brush, area);
    e.Graphics.DrawString("Scribble", new Font("Arial", 12, FontStyle.Bold), Brushes.White, 4, 7);
  }

  private Paper_Paint(_sender: unknown, e: PaintEventArgs): void {
    e.Graphics.SmoothingMode = SmoothingMode.AntiAlias;
    e.Graphics.DrawPath(this.MakePen(), this.strokes);
  }

  private Paper_MouseDown(): void {
    this.last = this.paper.PointToClient(Cursor.Position);
    this.strokes.StartFigure();
  }

  private Paper_MouseMove(_sender: unknown, e: MouseEventArgs): void {
    if (e.Button !== MouseButtons.Left) return;
    this.graphics.DrawLine(this.MakePen(), this.last, e.Location);
    this.strokes.AddLine(this.last, e.Location);
    this.last = e.Location;
  }
}

Application.EnableVisualStyles();
Application.SetCompatibleTextRenderingDefault(false);
Application.Run(new Scribble());
