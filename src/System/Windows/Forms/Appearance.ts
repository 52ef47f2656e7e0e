import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a check box or a radio button is drawn. */
export class Appearance extends Enum<"Appearance"> {
  static override [fullName] = "System.Windows.Forms.Appearance";

  /** As a mark beside its text. */
  static readonly Normal = new Appearance(0);
  /** As a button that stays down. */
  static readonly Button = new Appearance(1);
}
