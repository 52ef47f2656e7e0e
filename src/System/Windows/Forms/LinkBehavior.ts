import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** When a link is underlined. */
export class LinkBehavior extends Enum<"LinkBehavior"> {
  static override [fullName] = "System.Windows.Forms.LinkBehavior";

  /** Always. */
  static readonly SystemDefault = new LinkBehavior(0);
  /** Always. */
  static readonly AlwaysUnderline = new LinkBehavior(1);
  /** Under the mouse. */
  static readonly HoverUnderline = new LinkBehavior(2);
  /** Never. */
  static readonly NeverUnderline = new LinkBehavior(3);
}
