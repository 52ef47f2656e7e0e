import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The line of a border. */
export class ButtonBorderStyle extends Enum<"ButtonBorderStyle"> {
  static override [fullName] = "System.Windows.Forms.ButtonBorderStyle";

  /** No line. */
  static readonly None = new ButtonBorderStyle(0);
  /** A line that is dotted. */
  static readonly Dotted = new ButtonBorderStyle(1);
  /** A line that is dashed. */
  static readonly Dashed = new ButtonBorderStyle(2);
  /** A line that is solid. */
  static readonly Solid = new ButtonBorderStyle(3);
  /** A line that is inset. */
  static readonly Inset = new ButtonBorderStyle(4);
  /** A line that is outset. */
  static readonly Outset = new ButtonBorderStyle(5);
}
