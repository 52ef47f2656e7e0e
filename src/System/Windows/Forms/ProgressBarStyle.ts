import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How progress is shown. */
export class ProgressBarStyle extends Enum<"ProgressBarStyle"> {
  static override [fullName] = "System.Windows.Forms.ProgressBarStyle";

  /** As a bar. */
  static readonly Blocks = new ProgressBarStyle(0);
  /** As a bar. */
  static readonly Continuous = new ProgressBarStyle(1);
  /** As movement, without a value. */
  static readonly Marquee = new ProgressBarStyle(2);
}
