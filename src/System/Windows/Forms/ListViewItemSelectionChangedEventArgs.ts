import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ListViewItem } from "./ListViewItem.js";

/** An item was selected, or its selection ended. */
export class ListViewItemSelectionChangedEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.ListViewItemSelectionChangedEventArgs";

  /** The item. */
  readonly Item: ListViewItem;
  /** Its position. */
  readonly ItemIndex: number;
  /** Whether it is selected now. */
  readonly IsSelected: boolean;

  /** Describes the event. */
  constructor(item: ListViewItem, itemIndex: number, isSelected: boolean) {
    super();
    this.Item = item;
    this.ItemIndex = itemIndex;
    this.IsSelected = isSelected;
  }
}
