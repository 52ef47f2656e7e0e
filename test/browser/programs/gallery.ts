// Every kind of control on one form. It prints the events that the tests look for.
import { Console } from "tscorlib/System";
import { Bitmap, Brushes, Graphics, Size } from "tscorlib/System/Drawing";
import { SmoothingMode } from "tscorlib/System/Drawing/Drawing2D";
import { PrintDocument } from "tscorlib/System/Drawing/Printing";
import * as Forms from "tscorlib/System/Windows/Forms";

const { AnchorStyles, DialogResult, MenuItem, MessageBox, Shortcut } = Forms;
const log = (...parts) => Console.WriteLine(parts.join(" "));

const form = Object.assign(new Forms.Form(), { Text: "Order entry", ClientSize: new Size(470, 300) });

function add(Type, Name, bounds, settings = {}, parent = form) {
  const control = Object.assign(new Type(), { Name, ...settings });
  control.SetBounds(...bounds);
  parent.Controls.Add(control);
  return control;
}

function field(label, Type, name, top, settings = {}) {
  add(Forms.Label, "", [12, top + 3, 70, 16], { Text: label });
  return add(Type, name, [84, top, 150, 21], settings);
}

field("&Customer", Forms.TextBox, "customer", 12, { Text: "Ada Lovelace" });
const zip = field("&ZIP code", Forms.TextBox, "zip", 40);
zip.add_KeyPress((_, e) => (e.Handled = !/[\d\b]/.test(e.KeyChar)));
const city = field("City", Forms.ComboBox, "city", 68);
city.Items.AddRange(["London", "Paris"]);
const quantity = field("Quantity", Forms.NumericUpDown, "quantity", 96, { Value: 3 });
quantity.add_ValueChanged(() => log("quantity", quantity.Value));
const gift = add(Forms.CheckBox, "gift", [84, 122, 150, 22], { Text: "Gift wrap" });
gift.add_CheckedChanged(() => log("gift", gift.Checked));

const shipping = add(Forms.GroupBox, "shipping", [12, 148, 222, 48], { Text: "Shipping" });
const post = add(Forms.RadioButton, "post", [10, 18, 80, 22], { Text: "Post", Checked: true }, shipping);
add(Forms.RadioButton, "courier", [110, 18, 80, 22], { Text: "Courier" }, shipping);
post.add_CheckedChanged(() => log("post", post.Checked));

const notes = add(Forms.TextBox, "notes", [12, 204, 222, 52], {
  Multiline: true,
  AcceptsReturn: true,
  AccessibleName: "Notes",
});
const products = add(Forms.ListBox, "products", [250, 12, 208, 132], {
  AccessibleName: "Products",
  Anchor: AnchorStyles.Top | AnchorStyles.Left | AnchorStyles.Right,
});
products.Items.AddRange(["Difference engine", "Punched cards", process.argv[3] ?? "Brass gears"]);
products.add_SelectedIndexChanged(() => log("product", products.SelectedIndex));

const chart = new Bitmap(100, 100);
const g = Object.assign(Graphics.FromImage(chart), { SmoothingMode: SmoothingMode.AntiAlias });
g.FillPie(Brushes.SteelBlue, 4, 4, 92, 92, -90, 250);
g.FillPie(Brushes.Orange, 4, 4, 92, 92, 160, 110);
add(Forms.PictureBox, "chart", [250, 152, 208, 104], {
  Image: chart,
  SizeMode: Forms.PictureBoxSizeMode.CenterImage,
  BorderStyle: Forms.BorderStyle.FixedSingle,
  AccessibleName: "Chart",
});
const progress = add(Forms.ProgressBar, "progress", [12, 268, 222, 20], { Value: 40, AccessibleName: "Progress" });

const corner = { Anchor: AnchorStyles.Bottom | AnchorStyles.Right };
form.AcceptButton = add(Forms.Button, "save", [302, 266, 75, 23], { Text: "&Save", ...corner });
form.AcceptButton.add_Click(() => log("saved", JSON.stringify([zip.Text, city.Text, city.SelectedIndex, notes.Text])));
add(Forms.Button, "delete", [383, 266, 75, 23], { Text: "Delete", Enabled: false, ...corner }).add_Click(() =>
  log("deleted"),
);

function showing(dialog, describe) {
  return () => log(dialog.ShowDialog() === DialogResult.OK ? describe(dialog) : "cancelled");
}

const files = { InitialDirectory: process.argv[2] ?? "", Filter: "Text files|*.txt|All files|*.*" };
const Document = new PrintDocument();
const timer = Object.assign(new Forms.Timer(), { Interval: 5 });
timer.add_Tick(() => (progress.PerformStep(), (timer.Enabled = progress.Value < 100)));

form.Menu = new Forms.MainMenu([
  new MenuItem("&File", [
    new MenuItem(
      "&Open...",
      showing(Object.assign(new Forms.OpenFileDialog(), files), (d) => d.FileName),
      Shortcut.CtrlO,
    ),
    new MenuItem(
      "Save &as...",
      showing(Object.assign(new Forms.SaveFileDialog(), files), (d) => d.FileName),
    ),
    new MenuItem("-"),
    new MenuItem(
      "Page setup...",
      showing(Object.assign(new Forms.PageSetupDialog(), { Document }), (d) => d.PageSettings.Bounds),
    ),
    new MenuItem(
      "Print...",
      showing(Object.assign(new Forms.PrintDialog(), { Document }), () => (Document.Print(), "printed")),
    ),
  ]),
  new MenuItem("&Tools", [
    new MenuItem(
      "Font...",
      showing(new Forms.FontDialog(), (d) => `${d.Font.Name} ${d.Font.Size} ${d.Font.Bold}`),
    ),
    new MenuItem("Ask", () =>
      log(
        MessageBox.Show(
          "Delete the order?",
          "Order entry",
          Forms.MessageBoxButtons.YesNo,
          Forms.MessageBoxIcon.Question,
        ),
      ),
    ),
    new MenuItem("Fail", () => products.Items.get_Item(99)),
    new MenuItem("Work", () => timer.Start()),
  ]),
]);
form.add_Resize(() => log("size", form.Width, form.Height));

Forms.Application.Run(form);
log("ended");
