import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What designer code asks a form to scale by. Forms are never scaled, since the browser's zoom does that. */
export class AutoScaleMode extends Enum<"AutoScaleMode"> {
  static override [fullName] = "System.Windows.Forms.AutoScaleMode";

  /** Nothing. */
  static readonly None = new AutoScaleMode(0);
  /** The font. */
  static readonly Font = new AutoScaleMode(1);
  /** The resolution. */
  static readonly Dpi = new AutoScaleMode(2);
  /** What the parent scales by. */
  static readonly Inherit = new AutoScaleMode(3);
}
