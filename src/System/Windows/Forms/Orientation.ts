import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A direction. */
export class Orientation extends Enum<"Orientation"> {
  static override [fullName] = "System.Windows.Forms.Orientation";

  /** Across. */
  static readonly Horizontal = new Orientation(0);
  /** Down. */
  static readonly Vertical = new Orientation(1);
}
