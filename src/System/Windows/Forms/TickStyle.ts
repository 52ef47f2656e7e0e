import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Where a track bar has its ticks. */
export class TickStyle extends Enum<"TickStyle"> {
  static override [fullName] = "System.Windows.Forms.TickStyle";

  /** Nowhere. */
  static readonly None = new TickStyle(0);
  /** Above or to the left. */
  static readonly TopLeft = new TickStyle(1);
  /** Below or to the right. */
  static readonly BottomRight = new TickStyle(2);
  /** On both sides. */
  static readonly Both = new TickStyle(3);
}
