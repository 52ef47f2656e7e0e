import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { ItemSnapshot } from "./ItemSnapshot.js";

/** The positions of a list's checked items. */
export class CheckedIndexCollection extends ItemSnapshot<number> {
  static override [fullName] = "System.Windows.Forms.CheckedListBox+CheckedIndexCollection";

  static {
    implement(this, IList);
  }
}
