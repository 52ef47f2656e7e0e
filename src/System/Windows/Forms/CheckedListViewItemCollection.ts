import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { ItemSnapshot } from "./ItemSnapshot.js";
import type { ListViewItem } from "./ListViewItem.js";

/** The checked items of a ListView. */
export class CheckedListViewItemCollection extends ItemSnapshot<ListViewItem> {
  static override [fullName] = "System.Windows.Forms.ListView+CheckedListViewItemCollection";

  static {
    implement(this, IList);
  }
}
