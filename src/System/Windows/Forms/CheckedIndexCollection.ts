import { fullName } from "../../internal/runtime/symbols.js";
import { ItemSnapshot } from "./ItemSnapshot.js";

/** The positions of a list's checked items. */
export class CheckedIndexCollection extends ItemSnapshot<number> {
  static override [fullName] = "System.Windows.Forms.CheckedListBox+CheckedIndexCollection";
}
