import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How tabs are drawn. */
export class TabAppearance extends Enum<"TabAppearance"> {
  static override [fullName] = "System.Windows.Forms.TabAppearance";

  /** As tabs. */
  static readonly Normal = new TabAppearance(0);
  /** As buttons. */
  static readonly Buttons = new TabAppearance(1);
  /** As flat buttons. */
  static readonly FlatButtons = new TabAppearance(2);
}
