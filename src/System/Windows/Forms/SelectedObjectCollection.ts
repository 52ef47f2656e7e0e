import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { ItemSnapshot } from "./ItemSnapshot.js";

/** The selected items of a ListBox. */
export class SelectedObjectCollection<T = unknown> extends ItemSnapshot<T> {
  static override [fullName] = "System.Windows.Forms.ListBox+SelectedObjectCollection";

  static {
    implement(this, IList);
  }
}
