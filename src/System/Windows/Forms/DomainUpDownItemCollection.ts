import { ArrayList } from "../../Collections/ArrayList.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The items of a DomainUpDown. */
export class DomainUpDownItemCollection extends ArrayList {
  static override [fullName] = "System.Windows.Forms.DomainUpDown+DomainUpDownItemCollection";
}
