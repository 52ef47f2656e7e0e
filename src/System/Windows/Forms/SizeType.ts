import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a row or a column of a table gets its size. */
export class SizeType extends Enum<"SizeType"> {
  static override [fullName] = "System.Windows.Forms.SizeType";

  /** From its controls. */
  static readonly AutoSize = new SizeType(0);
  /** In pixels. */
  static readonly Absolute = new SizeType(1);
  /** As a share of what is left. */
  static readonly Percent = new SizeType(2);
}
