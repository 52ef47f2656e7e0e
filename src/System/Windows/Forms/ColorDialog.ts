import { Convert } from "../../Convert.js";
import { Decimal } from "../../Decimal.js";
import { Color } from "../../Drawing/Color.js";
import type { Box } from "../../Drawing/internal/geometry/arguments.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Appearance } from "./Appearance.js";
import { BorderStyle } from "./BorderStyle.js";
import { CommonDialog } from "./CommonDialog.js";
import { Form } from "./Form.js";
import { asDialog, ask, MARGIN, put, putLabelled } from "./internal/dialogs/parts.js";
import { Label } from "./Label.js";
import { NumericUpDown } from "./NumericUpDown.js";
import { RadioButton } from "./RadioButton.js";

// prettier-ignore
const BASIC_COLORS = [
  "LightCoral", "LightSalmon", "Khaki", "LightGreen", "PaleTurquoise", "LightSkyBlue", "Plum", "Pink",
  "Red", "Orange", "Yellow", "Lime", "Cyan", "DodgerBlue", "Magenta", "HotPink",
  "Firebrick", "Chocolate", "Gold", "Green", "Teal", "Blue", "DarkViolet", "DeepPink",
  "Maroon", "SaddleBrown", "Olive", "DarkGreen", "DarkSlateGray", "Navy", "Purple", "Indigo",
  "Black", "DimGray", "Gray", "DarkGray", "Silver", "LightGray", "WhiteSmoke", "White",
];
const COLUMNS = 8;
const SWATCH_STEP = 27;

/** Lets the user choose a colour. */
export class ColorDialog extends CommonDialog {
  static override [fullName] = "System.Windows.Forms.ColorDialog";

  /** The colour that is offered at first, and then the chosen one. */
  Color: Color = Color.Black;
  /** Whether the user can mix a colour from red, green and blue. */
  AllowFullOpen = true;
  /** Set by designer code. It has no effect, since the mixer is always shown where it is allowed. */
  FullOpen = false;
  /** Stored, with no effect: every colour is available. */
  AnyColor = false;
  /** Stored, with no effect: every colour is solid. */
  SolidColorOnly = false;

  /** Shows the swatches, and the mixer. */
  protected RunDialog(): boolean {
    const form = asDialog(new Form(), "Color", 320, 218);
    let chosen = this.Color;
    const swatches = BASIC_COLORS.map((name, i) => {
      const bounds: Box = [
        MARGIN + (i % COLUMNS) * SWATCH_STEP,
        MARGIN + Math.floor(i / COLUMNS) * SWATCH_STEP,
        24,
        24,
      ];
      // A radio button, so that Enter still means OK, and the arrows move among the swatches.
      return put(form, new RadioButton(), bounds, {
        Appearance: Appearance.Button,
        BackColor: Color.FromName(name),
        AccessibleName: name,
      });
    });
    const sample = put(form, new Label(), [MARGIN, 152, 213, 20], { BorderStyle: BorderStyle.FixedSingle });
    const parts = ["&Red", "&Green", "&Blue"].map((label, i) =>
      putLabelled(form, label, new NumericUpDown(), [244, MARGIN + i * 44, 64, 20], {
        Maximum: Convert.ToDecimal(255),
        Enabled: this.AllowFullOpen,
      }),
    );
    const mixed = (): Color =>
      Color.FromArgb(...(parts.map(({ Value }) => Decimal.ToInt32(Value)) as [number, number, number]));
    const choose = (color: Color): void => {
      parts.forEach((part, i) => (part.Value = [color.R, color.G, color.B][i] ?? 0));
      sample.BackColor = chosen = color;
    };
    for (const part of parts) part.add_ValueChanged(() => (sample.BackColor = chosen = mixed()));
    for (const swatch of swatches) swatch.add_Click(choose.bind(null, swatch.BackColor));
    choose(chosen);
    if (!ask(form)) return false;
    this.Color = chosen;
    return true;
  }
}
