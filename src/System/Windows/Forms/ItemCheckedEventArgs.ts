import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ListViewItem } from "./ListViewItem.js";

/** An item's check changed. */
export class ItemCheckedEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.ItemCheckedEventArgs";

  /** The item. */
  readonly Item: ListViewItem;

  /** Describes the event. */
  constructor(item: ListViewItem) {
    super();
    this.Item = item;
  }
}
