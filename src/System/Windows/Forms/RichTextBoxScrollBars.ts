import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The scroll bars of a RichTextBox. */
export class RichTextBoxScrollBars extends Enum<"RichTextBoxScrollBars"> {
  static override [fullName] = "System.Windows.Forms.RichTextBoxScrollBars";

  /** The setting "none". */
  static readonly None = new RichTextBoxScrollBars(0);
  /** The setting "horizontal". */
  static readonly Horizontal = new RichTextBoxScrollBars(1);
  /** The setting "vertical". */
  static readonly Vertical = new RichTextBoxScrollBars(2);
  /** The setting "both". */
  static readonly Both = new RichTextBoxScrollBars(3);
  /** The setting "forced horizontal". */
  static readonly ForcedHorizontal = new RichTextBoxScrollBars(17);
  /** The setting "forced vertical". */
  static readonly ForcedVertical = new RichTextBoxScrollBars(18);
  /** The setting "forced both". */
  static readonly ForcedBoth = new RichTextBoxScrollBars(19);
}
