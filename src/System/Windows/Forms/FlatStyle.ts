import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a button is drawn. */
export class FlatStyle extends Enum<"FlatStyle"> {
  static override [fullName] = "System.Windows.Forms.FlatStyle";

  /** With square corners and a border in its text colour. */
  static readonly Flat = new FlatStyle(0);
  /** Here, the same as `Flat`. */
  static readonly Popup = new FlatStyle(1);
  /** In the page's own look. */
  static readonly Standard = new FlatStyle(2);
  /** Here, the same as `Standard`. */
  static readonly System = new FlatStyle(3);
}
