import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { ItemSnapshot } from "./ItemSnapshot.js";

/** The checked items of a CheckedListBox. */
export class CheckedItemCollection<T = unknown> extends ItemSnapshot<T> {
  static override [fullName] = "System.Windows.Forms.CheckedListBox+CheckedItemCollection";

  static {
    implement(this, IList);
  }
}
