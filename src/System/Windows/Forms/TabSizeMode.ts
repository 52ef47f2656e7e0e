import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How tabs get their widths. */
export class TabSizeMode extends Enum<"TabSizeMode"> {
  static override [fullName] = "System.Windows.Forms.TabSizeMode";

  /** From their texts. */
  static readonly Normal = new TabSizeMode(0);
  /** Stretched to fill each of several rows. */
  static readonly FillToRight = new TabSizeMode(1);
  /** From `ItemSize`. */
  static readonly Fixed = new TabSizeMode(2);
}
