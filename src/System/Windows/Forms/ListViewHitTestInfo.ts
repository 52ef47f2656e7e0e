import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import type { ListViewItem } from "./ListViewItem.js";
import type { ListViewSubItem } from "./ListViewSubItem.js";

/** What is at a point of a ListView. */
export class ListViewHitTestInfo extends SystemObject {
  static override [fullName] = "System.Windows.Forms.ListViewHitTestInfo";

  /** The item, or null. */
  readonly Item: ListViewItem | null;
  /** Its column, or null. */
  readonly SubItem: ListViewSubItem | null;

  /** Describes a hit. */
  constructor(hitItem: ListViewItem | null, hitSubItem: ListViewSubItem | null) {
    super();
    [this.Item, this.SubItem] = [hitItem, hitSubItem];
  }
}
