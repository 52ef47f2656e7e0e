// The larger controls on one form. It prints the events that the tests look for.
import { Console, DateTime } from "tscorlib/System";
import { Bitmap, Brushes, Color, Font, FontStyle, Graphics, Size } from "tscorlib/System/Drawing";
import * as Forms from "tscorlib/System/Windows/Forms";

const { DockStyle, Keys, ToolStripMenuItem: Item } = Forms;
const log = (...parts) => Console.WriteLine(parts.join(" "));
const ROWS = 100_000;

const form = Object.assign(new Forms.Form(), { Text: "Workbench", ClientSize: new Size(760, 480) });
const put = (Type, parent, settings = {}) => Object.assign(new Type(), settings, { Parent: parent });

const dot = new Bitmap(16, 16);
Graphics.FromImage(dot).FillEllipse(Brushes.SeaGreen, 1, 1, 14, 14);
const images = new Forms.ImageList();
images.Images.Add(dot);

const split = put(Forms.SplitContainer, form, { Dock: DockStyle.Fill });
const tree = put(Forms.TreeView, split.Panel1, { Dock: DockStyle.Fill, ImageList: images, AccessibleName: "Places" });
tree.Nodes.Add("Europe").Nodes.AddRange([new Forms.TreeNode("Lisbon"), new Forms.TreeNode("<b>Oslo</b>")]);
tree.Nodes.Add("Asia");
tree.add_AfterSelect((_, e) => log("node", e.Node.FullPath));

const tabs = put(Forms.TabControl, split.Panel2, { Dock: DockStyle.Fill });
const [fields, gridPage, listPage] = ["Fields", "Grid", "List"].map((Text) =>
  put(Forms.TabPage, tabs, { Text, UseVisualStyleBackColor: true }),
);

const flow = put(Forms.FlowLayoutPanel, fields, { Dock: DockStyle.Fill, AutoScroll: true });
const slow = put(Forms.TextBox, flow, { Name: "slow" });
const cable = put(Forms.TextBox, flow, { Name: "cable" });
slow.add_KeyPress((_, e) => {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  e.Handled = cable.Focus();
});
const digits = put(Forms.TextBox, flow, { Name: "digits", MaxLength: 5 });
digits.add_KeyPress((_, e) => (e.Handled = !/\d/.test(e.KeyChar)));
new Forms.ErrorProvider().SetError(Object.assign(digits, { Margin: new Forms.Padding(3, 3, 20, 3) }), "Digits only");
put(Forms.MaskedTextBox, flow, { Name: "phone", Mask: "(000) 000-0000" });
const date = put(Forms.DateTimePicker, flow, { Name: "date", Value: new DateTime(2003, 9, 28) });
[date.Format, date.CustomFormat] = [Forms.DateTimePickerFormat.Custom, "MMMM d, yyyy"];
date.add_ValueChanged(() => log("date", date.Value.ToString("yyyy-MM-dd")));
const track = put(Forms.TrackBar, flow, { AccessibleName: "Volume" });
track.add_Scroll(() => log("volume", track.Value));
put(Forms.HScrollBar, flow, { Width: 140, Value: 30 });
put(Forms.LinkLabel, flow, {
  Text: "Read the manual",
  AutoSize: true,
  LinkArea: new Forms.LinkArea(9, 6),
}).add_LinkClicked(() => log("link"));
put(Forms.MonthCalendar, flow, {
  SelectionStart: new DateTime(2003, 9, 28),
  SelectionEnd: new DateTime(2003, 9, 28),
}).add_DateSelected((_, e) => log("day", e.Start.Day));
put(Forms.CheckedListBox, flow, { CheckOnClick: true }).Items.AddRange(["Milk", "Eggs"]);
const rich = put(Forms.RichTextBox, flow, { Name: "rich", Text: "Plain and bold", Width: 150 });
rich.Select(10, 4);
[rich.SelectionFont, rich.SelectionColor] = [new Font(rich.Font, FontStyle.Bold), Color.Firebrick];

const grid = put(Forms.DataGridView, gridPage, { Dock: DockStyle.Fill });
grid.Columns.Add("name", "Name");
grid.Columns.Add("number", "Number");
grid.Columns.Add(Object.assign(new Forms.DataGridViewCheckBoxColumn(), { HeaderText: "Paid" }));
for (let i = 0; i < ROWS; i++) grid.Rows.Add(`Order ${i}`, i, i % 3 === 0);
grid.add_CellValueChanged((_, e) =>
  log("cell", e.ColumnIndex, e.RowIndex, grid.get_Item(e.ColumnIndex, e.RowIndex).Value),
);

const list = put(Forms.ListView, listPage, {
  Dock: DockStyle.Fill,
  View: Forms.View.Details,
  FullRowSelect: true,
  GridLines: true,
  SmallImageList: images,
});
list.Columns.Add("File", 140);
list.Columns.Add("Size", 80, Forms.HorizontalAlignment.Right);
list.Items.AddRange([new Forms.ListViewItem(["notes.txt", "12"], 0), new Forms.ListViewItem(["plan.doc", "340"], 0)]);
list.add_ItemActivate(() => log("open", list.SelectedItems.get_Item(0).Text));
list.ContextMenuStrip = new Forms.ContextMenuStrip();
list.ContextMenuStrip.Items.Add("&Rename", null, () => log("rename", list.SelectedItems.length));

function showNote() {
  const note = Object.assign(new Forms.Form(), { Text: "Note" });
  put(Forms.TextBox, note, { Name: "note" });
  note.Show();
}

const tools = put(Forms.ToolStrip, form);
tools.Items.AddRange([
  new Forms.ToolStripButton("Run", dot, () => log("run")),
  new Forms.ToolStripSeparator(),
  new Forms.ToolStripTextBox(),
]);
put(Forms.MenuStrip, form).Items.AddRange([
  new Item("&File", null, [
    new Item("&Note", dot, showNote, Keys.Control | Keys.S),
    new Forms.ToolStripSeparator(),
    new Item("&Recent", null, [new Item("&One", null, () => log("one"))]),
  ]),
  new Item("&Edit", null, [
    new Item("&Paste", null, () => log("pasted", Forms.Clipboard.GetText()), Keys.Control | Keys.V),
  ]),
]);
put(Forms.StatusStrip, form).Items.AddRange([
  new Forms.ToolStripStatusLabel("Ready"),
  Object.assign(new Forms.ToolStripProgressBar(), { Value: 60 }),
]);
split.SplitterDistance = 150;
form.ActiveControl = slow;

Forms.Application.Run(form);
