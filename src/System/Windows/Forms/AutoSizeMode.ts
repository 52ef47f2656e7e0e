import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a control follows the size of its content. */
export class AutoSizeMode extends Enum<"AutoSizeMode"> {
  static override [fullName] = "System.Windows.Forms.AutoSizeMode";

  /** It always fits the content. */
  static readonly GrowAndShrink = new AutoSizeMode(0);
  /** It never gets smaller than the size that was set. */
  static readonly GrowOnly = new AutoSizeMode(1);
}
