import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The scroll bars of a text box. The browser shows them when they are needed, whatever is set. */
export class ScrollBars extends Enum<"ScrollBars"> {
  static override [fullName] = "System.Windows.Forms.ScrollBars";

  /** None. */
  static readonly None = new ScrollBars(0);
  /** One across. */
  static readonly Horizontal = new ScrollBars(1);
  /** One down. */
  static readonly Vertical = new ScrollBars(2);
  /** Both. */
  static readonly Both = new ScrollBars(3);
}
