import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** When an error icon blinks. */
export class ErrorBlinkStyle extends Enum<"ErrorBlinkStyle"> {
  static override [fullName] = "System.Windows.Forms.ErrorBlinkStyle";

  /** Blink if different error. */
  static readonly BlinkIfDifferentError = new ErrorBlinkStyle(0);
  /** Always blink. */
  static readonly AlwaysBlink = new ErrorBlinkStyle(1);
  /** Never blink. */
  static readonly NeverBlink = new ErrorBlinkStyle(2);
}
