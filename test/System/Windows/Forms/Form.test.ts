import {
  ArgumentException,
  ArgumentOutOfRangeException,
  InvalidOperationException,
  ObjectDisposedException,
} from "tscorlib/System";
import { Container } from "tscorlib/System/ComponentModel";
import { Color, Size } from "tscorlib/System/Drawing";
import * as Forms from "tscorlib/System/Windows/Forms";
import { describe, expect, test } from "vitest";

const { AnchorStyles, Application, Button, DialogResult, DockStyle, Form, Panel, TextBox } = Forms;

const make = (Type, settings = {}) => Object.assign(new Type(), settings);

function watch(source, ...events) {
  const log = [];
  for (const event of events) source[`add_${event}`](() => log.push(event));
  return log;
}

/** Shows the dialog, with `act` in place of the user. */
function answer(dialog, act) {
  dialog.add_Shown(act);
  try {
    return dialog.ShowDialog();
  } finally {
    dialog.remove_Shown(act);
  }
}

test.each(
  Object.entries({
    Form: [300, 300],
    Button: [75, 23],
    Label: [100, 23],
    ProgressBar: [100, 23],
    CheckBox: [104, 24],
    RadioButton: [104, 24],
    ListBox: [120, 96],
    Panel: [200, 100],
    GroupBox: [200, 100],
    PictureBox: [100, 50],
    TextBox: [100, 20],
    ComboBox: [121, 21],
    NumericUpDown: [120, 20],
  }),
)("a new %s measures %j", (name, size) => {
  expect(new Forms[name]().Size).toEqual(new Size(...size));
});

test("Run raises a form's events in Windows' order, and disposes it", () => {
  const events = [
    "HandleCreated",
    "Load",
    "VisibleChanged",
    "Activated",
    "Shown",
    "Closing",
    "FormClosing",
    "Closed",
    "FormClosed",
    "Deactivate",
  ];
  const form = new Form();
  const log = watch(form, ...events);
  const onExit = () => log.push("ApplicationExit");
  Application.add_ApplicationExit(onExit);
  form.add_Shown(() => form.Close());
  Application.Run(form);
  Application.remove_ApplicationExit(onExit);
  expect(log).toEqual([...events, "ApplicationExit"]);
  expect(() => form.Show()).toThrow(ObjectDisposedException);
});

test("an override of Dispose(disposing) gets true, and disposes the components", () => {
  class Designed extends Form {
    components = new Container();
    Dispose(disposing) {
      if (disposing) this.components.Dispose();
      super.Dispose(disposing);
    }
  }
  const form = new Designed();
  const timer = Object.assign(new Forms.Timer(form.components), { Enabled: true });
  form.Show();
  form.Close();
  expect([form.IsDisposed, timer.Enabled]).toEqual([true, false]);
});

describe("a dialog", () => {
  test("takes a button's result before the Click handlers, which can veto it", () => {
    const dialog = new Form();
    const ok = make(Button, { Parent: dialog, DialogResult: DialogResult.OK });
    const seen = [];
    ok.add_Click(() => {
      seen.push(dialog.DialogResult);
      dialog.DialogResult = DialogResult.None;
    });
    expect(answer(dialog, () => (ok.PerformClick(), dialog.Close()))).toBe(DialogResult.Cancel);
    expect(seen).toEqual([DialogResult.OK]);
  });

  test("is hidden rather than disposed, and can be shown again", () => {
    const dialog = new Form();
    const text = make(TextBox, { Parent: dialog, Text: "kept" });
    const log = watch(dialog, "Load", "Closing", "Closed");
    answer(dialog, () => dialog.Close());
    expect([dialog.Visible, dialog.IsDisposed, text.Text]).toEqual([false, false, "kept"]);
    expect(answer(dialog, () => (dialog.DialogResult = DialogResult.Retry))).toBe(DialogResult.Retry);
    expect(log).toEqual(["Load", "Closing", "Closed", "Load", "Closing", "Closed"]);
  });

  test("goes back to None when Closing is cancelled", () => {
    const dialog = new Form();
    let refusals = 1;
    dialog.add_Closing((_, e) => (e.Cancel = refusals-- > 0));
    answer(dialog, () => {
      dialog.Close();
      expect(dialog.DialogResult).toBe(DialogResult.None);
      dialog.Close();
    });
    expect(refusals).toBe(-1);
  });

  test("is refused when visible, disabled or modal already", () => {
    expect(() => make(Form, { Enabled: false }).ShowDialog()).toThrow(InvalidOperationException);
    const form = make(Form, { Visible: true });
    expect(() => form.ShowDialog()).toThrow(InvalidOperationException);
    form.Hide();
    answer(form, () => {
      expect(() => form.ShowDialog()).toThrow(/modal already/);
      form.Close();
    });
  });

  test("nests, and gives the activation back", () => {
    const [outer, inner] = [new Form(), new Form()];
    const result = answer(outer, () => {
      outer.DialogResult = answer(inner, () => (inner.DialogResult = DialogResult.Yes));
      expect(Form.ActiveForm).toBe(outer);
    });
    expect([result, Application.OpenForms]).toEqual([DialogResult.Yes, []]);
  });

  test("gives its CancelButton a result, but not its AcceptButton", () => {
    const { AcceptButton, CancelButton } = make(Form, { AcceptButton: new Button(), CancelButton: new Button() });
    expect([AcceptButton.DialogResult, CancelButton.DialogResult]).toEqual([DialogResult.None, DialogResult.Cancel]);
  });

  test("ends with the application", () => {
    const [main, dialog] = [new Form(), new Form()];
    const results = [];
    main.add_Shown(() => results.push(answer(dialog, () => Application.Exit())));
    Application.Run(main);
    expect([results, main.IsDisposed]).toEqual([[DialogResult.Cancel], true]);
  });
});

describe("layout", () => {
  const boundsOf = (...controls) => controls.map(({ Left, Top, Width, Height }) => [Left, Top, Width, Height]);

  test("anchors keep their distances, also after the parent was tiny", () => {
    const panel = new Panel();
    const controls = [
      AnchorStyles.Left | AnchorStyles.Right | AnchorStyles.Top,
      AnchorStyles.Right | AnchorStyles.Bottom,
      AnchorStyles.None,
    ].map((Anchor) => make(Button, { Left: 10, Top: 10, Anchor, Parent: panel }));
    panel.Size = new Size(1, 1);
    panel.Size = new Size(300, 140);
    expect(boundsOf(...controls)).toEqual([
      [10, 10, 175, 23],
      [110, 50, 75, 23],
      [60, 30, 75, 23],
    ]);
  });

  test("the control added last docks first", () => {
    const panel = new Panel();
    const controls = [DockStyle.Fill, DockStyle.Left, DockStyle.Bottom].map((Dock) =>
      make(Button, { Dock, Parent: panel }),
    );
    expect(boundsOf(...controls)).toEqual([
      [75, 0, 125, 77],
      [0, 0, 75, 77],
      [0, 77, 200, 23],
    ]);
    controls[1].Hide();
    expect(controls[0].Width).toBe(200);
  });

  test("designer code may size the form after it adds the controls", () => {
    const form = new Form();
    form.SuspendLayout();
    const button = make(Button, { Left: 400, Anchor: AnchorStyles.Right | AnchorStyles.Top, Parent: form });
    form.ClientSize = new Size(500, 100);
    form.Menu = new Forms.MainMenu();
    form.FormBorderStyle = Forms.FormBorderStyle.FixedDialog;
    form.ResumeLayout(false);
    expect(form.ClientSize).toEqual(new Size(500, 100));
    form.Width += 10;
    expect(button.Left).toBe(410);
  });
});

describe("with no browser", () => {
  test("PerformClick works, unless the button cannot be reached", () => {
    const panel = make(Panel, { Parent: new Form() });
    const button = make(Button, { Parent: panel });
    const log = watch(button, "Click");
    button.PerformClick();
    panel.Enabled = false;
    button.PerformClick();
    expect(log).toEqual(["Click"]);
  });

  test("colours are inherited until they are set", () => {
    const form = make(Form, { BackColor: Color.Red });
    const [button, text] = [make(Button, { Parent: form }), make(TextBox, { Parent: form })];
    expect([button.BackColor.Name, text.BackColor.Name]).toEqual(["Red", "Window"]);
  });

  test("Validating can keep the focus", () => {
    const form = new Form();
    const [first, second] = [make(TextBox, { Parent: form }), make(TextBox, { Parent: form })];
    first.add_Validating((_, e) => (e.Cancel = first.Text === ""));
    expect([first.Focus(), second.Focus(), first.Focused]).toEqual([true, false, true]);
    first.Text = "x";
    expect(second.Focus()).toBe(true);
  });

  test("a list's selection follows its item", () => {
    const list = make(Forms.ListBox, { Sorted: true });
    const log = watch(list, "SelectedIndexChanged");
    list.Items.AddRange(["pear", "Fig"]);
    list.SelectedItem = "pear";
    expect([list.Items.Add("apple"), list.SelectedIndex, list.Text, log.length]).toEqual([0, 2, "pear", 1]);
    list.Items.Remove("pear");
    expect([list.SelectedItem, log.length]).toEqual([null, 2]);
  });

  test("a text box edits its selection", () => {
    const box = make(TextBox, { Lines: ["one", "two"] });
    box.Select(0, 3);
    box.SelectedText = "1";
    box.AppendText("!");
    expect([box.Text, box.SelectionStart]).toEqual(["1\r\ntwo!", 7]);
  });

  test("bad input is refused", () => {
    const panel = new Panel();
    expect(() => make(Panel, { Parent: panel }).Controls.Add(panel)).toThrow(ArgumentException);
    expect(() => make(Forms.NumericUpDown, { Value: 101 })).toThrow(ArgumentOutOfRangeException);
    expect(() => make(Forms.ProgressBar, { Value: -1 })).toThrow(ArgumentOutOfRangeException);
    expect(() => make(Forms.ListBox, { SelectedIndex: 0 })).toThrow(ArgumentOutOfRangeException);
    expect(() => make(Forms.OpenFileDialog, { Filter: "*.txt" })).toThrow(ArgumentException);
    expect(() => make(Button, { Left: 1.5 })).toThrow(/integer/);
  });
});

describe("a message box", () => {
  /** Answers the box that `act` opens over a running form, and returns its caption and its text. */
  function messageFrom(act) {
    const form = new Form();
    let seen;
    form.add_Shown(act);
    form.add_Deactivate(() => {
      const box = Form.ActiveForm;
      if (!box) return;
      seen = [box.Text, [...box.Controls].findLast((control) => control instanceof Forms.Label).Text];
      box.DialogResult = DialogResult.OK;
    });
    form.add_Activated(() => seen && form.Close());
    Application.Run(form);
    return seen;
  }

  test("takes a null owner", () => {
    expect(messageFrom(() => Forms.MessageBox.Show(null, "Text", "Caption"))).toEqual(["Caption", "Text"]);
  });

  test("shows what a handler throws", () => {
    const [caption, text] = messageFrom(() => {
      throw new InvalidOperationException("Thrown on purpose.");
    });
    expect([caption, text]).toEqual(["Unhandled exception", expect.stringContaining("Thrown on purpose.")]);
  });
});
