import { ArgumentNullException, ArgumentOutOfRangeException } from "tscorlib/System";
import { Font, Point, Rectangle, Size } from "tscorlib/System/Drawing";
import { Matrix } from "tscorlib/System/Drawing/Drawing2D";
import * as Forms from "tscorlib/System/Windows/Forms";
import { expect, test } from "vitest";

const { Application, Cursors, DockStyle, Form, Label, Padding, Panel, TextBox } = Forms;

/** Runs the form, and closes it after `act`. */
function whileShown(form, act) {
  let failure;
  form.add_Shown(() => {
    try {
      act();
    } catch (error) {
      failure = error;
    }
    form.Close();
  });
  Application.Run(form);
  if (failure) throw failure;
}

test.each(["FormClosing", "FormClosed"])("Application.Exit in %s raises that event once", (event) => {
  const form = new Form();
  let calls = 0;
  form[`add_${event}`](() => ++calls < 5 && Application.Exit());
  whileShown(form, () => undefined);
  expect(calls).toBe(1);
});

test("CreateGraphics does not cost the first Paint, and Refresh inside Paint does not nest", () => {
  const form = new Form();
  let paints = 0;
  form.add_Paint(() => ++paints < 5 && form.Refresh());
  form.CreateGraphics().Dispose();
  whileShown(form, () => {
    form.Update();
    expect(paints).toBe(1);
  });
});

test("showing a hidden form, or bringing one to the front, activates it", () => {
  const [main, other] = [new Form(), new Form()];
  whileShown(main, () => {
    other.Show();
    other.Hide();
    other.Activate();
    expect(Form.ActiveForm).toBe(main);
    other.Show();
    expect(Form.ActiveForm).toBe(other);
    main.BringToFront();
    expect(Form.ActiveForm).toBe(main);
  });
});

test("docked children keep out of the padding, and inherit the cursor", () => {
  const [parent, child] = [new Panel(), new Panel()];
  child.Dock = DockStyle.Fill;
  parent.Controls.Add(child);
  parent.Padding = new Padding(1, 2, 3, 4);
  parent.Cursor = Cursors.Hand;
  expect(child.Bounds).toEqual(new Rectangle(1, 2, 196, 94));
  expect([parent.Padding.All, `${parent.Padding}`]).toEqual([-1, "{Left=1,Top=2,Right=3,Bottom=4}"]);
  expect(child.Cursor).toBe(Cursors.Hand);
});

test("screen positions take in the frame and every parent", () => {
  const [form, panel] = [new Form(), new Panel()];
  [form.Location, panel.Location, panel.Parent] = [new Point(100, 200), new Point(10, 20), form];
  expect(panel.PointToScreen(new Point(1, 2))).toEqual(new Point(115, 245));
  expect(panel.PointToClient(new Point(115, 245))).toEqual(new Point(1, 2));
});

test("a label that sizes itself follows the font of a new parent", () => {
  const [form, label] = [new Form(), new Label()];
  [form.Font, label.AutoSize, label.Text] = [new Font("Arial", 30), true, "Large"];
  form.Controls.Add(label);
  expect(label.Height).toBe(form.Font.Height);
});

test("a cut can be undone and redone, and setting Text forgets it", () => {
  const box = new TextBox();
  box.Text = "abcdef";
  box.Select(1, 2);
  box.Cut();
  expect([box.Text, box.Modified, box.CanUndo]).toEqual(["adef", true, true]);
  box.Undo();
  expect(box.Text).toBe("abcdef");
  box.Undo();
  expect(box.Text).toBe("adef");
  box.Text = "new";
  expect([box.SelectionStart, box.Modified, box.CanUndo]).toEqual([0, false, false]);
});

test.each([
  ...["Bounds", "Location", "Size", "ClientSize", "Padding"].map((name) => () => (new Form()[name] = null)),
  () => new Form().Controls.Find(null, true),
  () => new Forms.MainMenu(null).MenuItems.AddRange(null),
  () => new Point(null),
  () => new Matrix().TransformPoints([null]),
  () => Size.Add(new Size(), null),
  () => new Rectangle().Contains(null),
])("null is refused with ArgumentNullException: %#", (act) => {
  expect(act).toThrow(ArgumentNullException);
});

function listOf(...items) {
  const list = new Forms.ListBox();
  list.Items.AddRange(items);
  return list;
}

test("a list that selects several adds to its selection, until -1 clears it", () => {
  const list = listOf("a", "b", "c", "d");
  list.SelectionMode = Forms.SelectionMode.MultiExtended;
  [list.SelectedIndex, list.SelectedItem, list.Text] = [3, "a", "b"];
  expect(list.SelectedIndices).toEqual([0, 1, 3]);
  list.SelectedIndex = -1;
  expect(list.SelectedIndices).toEqual([]);
});

test("a search of a list starts after an item, and goes round", () => {
  const list = listOf("ab", "b", "ac");
  expect([-1, 0, 2].map((start) => list.FindString("A", start))).toEqual([0, 2, 0]);
  expect([list.FindStringExact("B", 1), list.FindStringExact("a", 1)]).toEqual([1, -1]);
  for (const start of [-2, 3]) expect(() => list.FindString("a", start)).toThrow(ArgumentOutOfRangeException);
});

test("children, list items and menu items have enumerators", () => {
  const [panel, menu] = [new Panel(), new Forms.MainMenu([new Forms.MenuItem("a")])];
  panel.Controls.Add(new Label());
  for (const collection of [panel.Controls, listOf("a").Items, menu.MenuItems]) {
    const cursor = collection.GetEnumerator();
    expect([cursor.MoveNext(), cursor.Current === collection.get_Item(0), cursor.MoveNext()]).toEqual([
      true,
      true,
      false,
    ]);
  }
});

test("the empty key finds no child, though one has no name", () => {
  const panel = new Panel();
  panel.Controls.Add(new Label());
  expect(panel.Controls.get_Item("")).toBeNull();
});

test("a menu item leaves its menu when it is removed or disposed", () => {
  const { MenuItems } = new Forms.MainMenu();
  const items = ["a", "b", "c"].map((text) => MenuItems.Add(text));
  items[0].Dispose();
  MenuItems.RemoveAt(1);
  expect(items.map((item) => MenuItems.Contains(item))).toEqual([false, true, false]);
});

test("a number field shows up to 99 decimals", () => {
  expect(Object.assign(new Forms.NumericUpDown(), { DecimalPlaces: 99 }).Text).toHaveLength(101);
});

test("DisplayMember also names the items that a list has already", () => {
  const list = new Forms.ListBox();
  list.Items.AddRange([{ Name: "Ada" }, { Name: "Bob" }]);
  list.SelectedIndex = 1;
  list.DisplayMember = "Name";
  expect([list.FindStringExact("Ada"), list.SelectedIndex]).toEqual([0, 1]);
});
