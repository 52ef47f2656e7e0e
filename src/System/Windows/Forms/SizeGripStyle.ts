import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Whether a window has a sizing grip. */
export class SizeGripStyle extends Enum<"SizeGripStyle"> {
  static override [fullName] = "System.Windows.Forms.SizeGripStyle";

  /** Where it can be resized. */
  static readonly Auto = new SizeGripStyle(0);
  /** Always. */
  static readonly Show = new SizeGripStyle(1);
  /** Never. */
  static readonly Hide = new SizeGripStyle(2);
}
