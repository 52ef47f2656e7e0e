import { fullName } from "../../internal/runtime/symbols.js";
import { ItemSnapshot } from "./ItemSnapshot.js";
import type { ListViewItem } from "./ListViewItem.js";

/** The selected items of a ListView. */
export class SelectedListViewItemCollection extends ItemSnapshot<ListViewItem> {
  static override [fullName] = "System.Windows.Forms.ListView+SelectedListViewItemCollection";
}
