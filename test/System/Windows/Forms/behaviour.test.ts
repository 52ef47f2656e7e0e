import { ArgumentException, Decimal } from "tscorlib/System";
import { BindingList, ListSortDirection } from "tscorlib/System/ComponentModel";
import { Color, Size, SizeF } from "tscorlib/System/Drawing";
import * as Forms from "tscorlib/System/Windows/Forms";
import { describe, expect, test } from "vitest";
import { press, type, viewOf } from "./user.js";

const { Application, Button, Form, Keys, Panel, SendKeys, TextBox } = Forms;
const make = (Type, settings = {}) => Object.assign(new Type(), settings);

function watch(log, name, source, ...events) {
  for (const event of events) source[`add_${event}`](() => log.push(`${name} ${event}`));
  return log;
}

function shown(act) {
  const form = new Form();
  try {
    act(form);
  } finally {
    form.Dispose();
  }
}

describe("the focus", () => {
  test("containers get Enter and Leave, and LostFocus comes last for Select", () =>
    shown((form) => {
      const panel = make(Panel, { Parent: form });
      const [inner, outer] = [make(TextBox, { Parent: panel }), make(TextBox, { Parent: form })];
      form.Show();
      const log = watch([], "panel", panel, "Enter", "Leave", "Validating");
      watch(log, "inner", inner, "Enter", "Leave", "Validating", "LostFocus");
      outer.Select();
      inner.Select();
      expect(log.join()).toBe(
        "inner Leave,panel Leave,inner Validating,panel Validating,inner LostFocus,panel Enter,inner Enter",
      );
    }));

  test("an invalid field stops PerformClick and Close", () =>
    shown((form) => {
      make(TextBox, { Parent: form }).add_Validating((_, e) => (e.Cancel = true));
      const button = make(Button, { Parent: form });
      const log = watch([], "button", button, "Click");
      form.Show();
      button.PerformClick();
      form.Close();
      expect([log, form.Visible]).toEqual([[], true]);
    }));

  test("only the active form is focused", () =>
    shown((form) => {
      const other = new Form();
      form.Show();
      other.Show(form);
      expect([form.Focused, other.Focused]).toEqual([false, true]);
    }));

  test("Tab visits the checked radio button, and the arrows follow TabIndex", () =>
    shown((form) => {
      const radios = [2, 0, 1].map((TabIndex) =>
        make(Forms.RadioButton, { TabIndex, Parent: form, Checked: TabIndex === 1 }),
      );
      form.Show();
      expect(form.ActiveControl).toBe(radios[2]);
      SendKeys.SendWait("{DOWN}");
      expect(radios.map((radio) => radio.Checked)).toEqual([true, false, false]);
    }));
});

describe("a form", () => {
  test("asks the forms that it owns before it closes", () =>
    shown((form) => {
      const [owned, reasons] = [new Form(), []];
      owned.add_FormClosing((_, e) => (e.Cancel = reasons.push(`${e.CloseReason}`) === 1));
      form.Show();
      owned.Show(form);
      form.Close();
      expect(form.Visible).toBe(true);
      form.Close();
      expect([reasons, owned.IsDisposed]).toEqual([["FormOwnerClosing", "FormOwnerClosing"], true]);
    }));

  test("raises Shown from the message loop, and tells its children that they appear and are disabled", () => {
    const form = new Form();
    const log = watch(
      watch([], "form", form, "Shown"),
      "child",
      make(Button, { Parent: form }),
      "VisibleChanged",
      "EnabledChanged",
    );
    form.Show();
    form.Enabled = false;
    expect(log).toEqual(["child VisibleChanged", "child EnabledChanged"]);
    form.add_Shown(() => form.Close());
    Application.Run(form);
    expect(log.at(-1)).toBe("form Shown");
  });

  test("keeps to its MinimumSize, and scales a layout that was designed at 120 dpi", () => {
    expect(make(Form, { MinimumSize: new Size(200, 150), Size: new Size(10, 400) }).Size).toEqual(new Size(200, 400));
    const form = new Form();
    form.SuspendLayout();
    const button = make(Button, { Left: 80, Width: 100, Parent: form });
    Object.assign(form, {
      AutoScaleDimensions: new SizeF(8, 16),
      AutoScaleMode: Forms.AutoScaleMode.Font,
      ClientSize: new Size(400, 160),
    });
    form.ResumeLayout(false);
    expect([button.Left, button.Width, form.ClientSize]).toEqual([60, 75, new Size(300, 130)]);
  });

  test("holds child windows, and tiles them", () =>
    shown((form) => {
      form.IsMdiContainer = true;
      form.Show();
      const children = [1, 2].map(() => make(Form, { MdiParent: form, Visible: true }));
      form.LayoutMdi(Forms.MdiLayout.TileVertical);
      expect([form.ActiveMdiChild, children[1].Left]).toEqual([children[1], children[0].Right]);
      children[1].Close();
      expect(form.MdiChildren).toEqual([children[0]]);
    }));
});

describe("fields", () => {
  test("a box of one line takes its height from its font, and can select backwards", () => {
    const box = make(TextBox, { Height: 80, Text: "abcd" });
    box.Select(3, -2);
    expect([box.Height, box.SelectedText, make(TextBox, { Height: 80, Multiline: true }).Height]).toEqual([
      20,
      "bc",
      80,
    ]);
  });

  test("Backspace takes a whole character, and Ctrl+Left a word", () => {
    const box = new TextBox();
    type(box, "one two\u{1f600}\b");
    press(box, Keys.Control | Keys.Left);
    type(box, "-");
    expect(box.Text).toBe("one -two");
  });

  test("a combo box prefers the item in the same case, and a number field stops at the greatest Decimal", () => {
    const combo = new Forms.ComboBox();
    combo.Items.AddRange(["red", "Red"]);
    combo.Text = "Red";
    const field = make(Forms.NumericUpDown, { Maximum: Decimal.MaxValue, Value: Decimal.MaxValue });
    field.UpButton();
    expect([combo.SelectedIndex, field.Value]).toEqual([1, Decimal.MaxValue]);
  });

  test("a mask skips its own characters, and refuses what does not fit", () => {
    const box = new Forms.MaskedTextBox(">LL-00");
    type(box, "a1b4");
    expect([box.Text, box.MaskCompleted]).toEqual(["AB-4", false]);
  });

  test("rich text keeps its colours through RTF", () => {
    const box = make(Forms.RichTextBox, { Text: "caf\u00e9 {x}\r\nend" });
    box.Find("{x}");
    box.SelectionColor = Color.Red;
    const copy = make(Forms.RichTextBox, { Rtf: box.Rtf });
    copy.Select(5, 3);
    expect([copy.Text, copy.SelectionColor.ToArgb()]).toEqual(["caf\u00e9 {x}\nend", Color.Red.ToArgb()]);
    expect(() => (copy.Rtf = "plain")).toThrow(ArgumentException);
  });
});

describe("layout panels", () => {
  test("a table shares what its fixed columns leave", () => {
    const table = make(Forms.TableLayoutPanel, { ColumnCount: 3, Size: new Size(240, 40) });
    for (const [kind, width] of [
      ["Absolute", 40],
      ["Percent", 25],
      ["Percent", 75],
    ])
      table.ColumnStyles.Add(new Forms.ColumnStyle(Forms.SizeType[kind], width));
    const button = make(Button, { Dock: Forms.DockStyle.Fill });
    table.Controls.Add(button, 2, 0);
    expect([table.GetColumnWidths(), button.Left, button.Width, table.GetControlFromPosition(2, 0)]).toEqual([
      [40, 50, 150],
      93,
      144,
      button,
    ]);
  });

  test("a flow wraps", () => {
    const flow = new Forms.FlowLayoutPanel();
    const places = [1, 2, 3].map(() => make(Button, { Parent: flow })).map(({ Left, Top }) => `${Left},${Top}`);
    expect(places).toEqual(["3,3", "84,3", "3,32"]);
  });
});

describe("rows", () => {
  test("a list of 100,000 sends only what is in view", () => {
    const list = new Forms.ListBox();
    for (let i = 0; i < 100_000; i++) list.Items.Add(`Line ${i}`);
    list.SelectedIndex = 70_000;
    const { rows } = viewOf(list);
    expect([rows.length < 70, rows.find((row) => row.selected).cells]).toEqual([true, [{ text: "Line 70000" }]]);
  });

  test("a grid keeps its empty row last, also when it is sorted", () => {
    const grid = make(Forms.DataGridView, { ColumnCount: 2 });
    expect([grid.Rows.Add("b", 2), grid.Rows.Add(["a", 10]), grid.RowCount]).toEqual([0, 1, 3]);
    grid.Sort(grid.Columns.get_Item(1), ListSortDirection.Descending);
    expect([...grid.Rows].map((row) => row.Cells.get_Item(0).Value)).toEqual(["a", "b", null]);
  });

  test("a bound grid follows its list, and writes to its items", () =>
    shown((form) => {
      const list = new BindingList();
      list.Add({ Name: "Lamp", Price: 3 });
      const grid = make(Forms.DataGridView, { Parent: form, DataSource: list });
      list.Add({ Name: "Desk", Price: 90 });
      form.Show();
      SendKeys.SendWait("{DOWN}{RIGHT}75~");
      expect([grid.RowCount, list.get_Item(1)]).toEqual([2, { Name: "Desk", Price: 75 }]);
    }));

  test("removing the selected node selects the next", () => {
    const tree = new Forms.TreeView();
    const [first, second] = ["a", "b"].map((text) => tree.Nodes.Add(text));
    tree.SelectedNode = first.Nodes.Add("child");
    expect([first.IsExpanded, tree.SelectedNode.FullPath]).toEqual([true, "a\\child"]);
    first.Remove();
    expect(tree.SelectedNode).toBe(second);
  });
});
