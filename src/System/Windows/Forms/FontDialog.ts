import { Decimal } from "../../Decimal.js";
import { Color } from "../../Drawing/Color.js";
import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Font } from "../../Drawing/Font.js";
import { FontStyle } from "../../Drawing/FontStyle.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { CheckBox } from "./CheckBox.js";
import { ComboBox } from "./ComboBox.js";
import { ComboBoxStyle } from "./ComboBoxStyle.js";
import { CommonDialog } from "./CommonDialog.js";
import { Control } from "./Control.js";
import { asDialog, ask, MARGIN, put, putLabelled } from "./internal/dialogs/parts.js";
import { Form } from "./Form.js";
import { Label } from "./Label.js";
import { ListBox } from "./ListBox.js";
import { NumericUpDown } from "./NumericUpDown.js";

/** Families that every browser has, or has a close match for. */
const FAMILIES = ["Arial", "Courier New", "Georgia", "Microsoft Sans Serif", "Tahoma", "Times New Roman", "Verdana"];
const STYLES = [FontStyle.Bold, FontStyle.Italic, FontStyle.Underline, FontStyle.Strikeout];
const COLORS = [
  "Black",
  "Maroon",
  "Green",
  "Olive",
  "Navy",
  "Purple",
  "Teal",
  "Gray",
  "Silver",
  "Red",
  "Lime",
  "Yellow",
  "Blue",
  "Fuchsia",
  "Aqua",
  "White",
];
const LARGEST_SIZE = 1638;

/** Lets the user choose a font. */
export class FontDialog extends CommonDialog {
  static override [fullName] = "System.Windows.Forms.FontDialog";

  /** The font that is offered at first, and then the chosen one. */
  Font: Font = Control.DefaultFont;
  /** The colour that is offered at first, and then the chosen one. */
  Color: Color = Color.Black;
  /** Whether the user can choose a colour. */
  ShowColor = false;
  /** Whether the user can choose underline and strikeout. */
  ShowEffects = true;
  /** The smallest size in points, or 0 for no limit. */
  MinSize = 0;
  /** The largest size in points, or 0 for no limit. */
  MaxSize = 0;

  /** Shows the family, the size, the style and a sample. */
  protected RunDialog(): boolean {
    const form = asDialog(new Form(), "Font", 340, 270);
    const family = putLabelled(form, "&Font", new ListBox<string>(), [MARGIN, MARGIN, 190, 130], { Sorted: true });
    family.Items.AddRange(new Set([...FAMILIES, this.Font.Name]));
    family.SelectedItem = this.Font.Name;
    const size = putLabelled(form, "&Size", new NumericUpDown(), [218, MARGIN, 110, 20], { DecimalPlaces: 2 });
    [size.Maximum, size.Minimum] = [this.MaxSize || LARGEST_SIZE, this.MinSize || 1];
    size.Value = Math.max(
      Decimal.ToDouble(size.Minimum),
      Math.min(this.Font.SizeInPoints, Decimal.ToDouble(size.Maximum)),
    );
    const styles = STYLES.map((style, i) =>
      put(form, new CheckBox(), [218, 54 + i * 20, 110, 20], {
        Text: FontStyle[style],
        Checked: (this.Font.Style & style) !== 0,
        Visible: i < 2 || this.ShowEffects,
      }),
    );
    const color = put(form, new ComboBox<Color>(), [218, 137, 110, 21], {
      DropDownStyle: ComboBoxStyle.DropDownList,
      DisplayMember: "Name",
      AccessibleName: "Color",
      Visible: this.ShowColor,
    });
    color.Items.AddRange(COLORS.map((name) => Color.FromName(name)));
    if (!color.Items.Contains(this.Color)) color.Items.Add(this.Color);
    color.SelectedItem = this.Color;

    const sample = put(form, new Label(), [MARGIN, 168, 316, 54], {
      Text: "AaBbYyZz",
      BorderStyle: BorderStyle.FixedSingle,
      TextAlign: ContentAlignment.MiddleCenter,
    });
    const update = (): void => {
      const style = STYLES.reduce((all, one, i) => (styles[i]?.Checked ? all | one : all), FontStyle.Regular);
      sample.Font = new Font(family.SelectedItem ?? this.Font.Name, Decimal.ToDouble(size.Value), style);
      sample.ForeColor = color.SelectedItem ?? this.Color;
    };
    for (const list of [family, color]) list.add_SelectedIndexChanged(update);
    for (const box of styles) box.add_CheckedChanged(update);
    size.add_ValueChanged(update);
    update();
    if (!ask(form)) return false;
    [this.Font, this.Color] = [sample.Font, sample.ForeColor];
    return true;
  }
}
