import { IList } from "../../Collections/IList.js";
import { fire } from "../../ComponentModel/internal/events/events.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { StringComparer } from "../../StringComparer.js";
import { lastSeenAt, sortedPosition } from "./internal/rows/positions.js";
import { isNamed, items, itemsChanged } from "./ItemCollection.js";
import type { ListView } from "./ListView.js";
import { ListViewItem } from "./ListViewItem.js";
import { PartCollection } from "./PartCollection.js";
import { SortOrder } from "./SortOrder.js";

/** The items of a ListView. */
export class ListViewItemCollection extends PartCollection<ListViewItem> {
  static override [fullName] = "System.Windows.Forms.ListView+ListViewItemCollection";

  static {
    implement(this, IList);
  }

  readonly #list: ListView;

  /** The items of `owner`. */
  constructor(owner: ListView) {
    super(owner, ListViewItem);
    this.#list = owner;
  }

  /** Adds an item, or makes one with a text and perhaps an image, and returns it. */
  Add(value: ListViewItem | string | null, image?: number | string): ListViewItem;
  /** Makes an item with a name, a text and an image, and returns it. */
  Add(key: string, text: string, image: number | string): ListViewItem;
  Add(first: ListViewItem | string | null, second?: number | string, third?: number | string): ListViewItem {
    if (third === undefined) return this.Insert(this.Count, first, second);
    return Object.assign(this.Insert(this.Count, second as string, third), { Name: first });
  }

  /** Adds an item at a position, unless the list is sorted, or makes one there. It returns the item. */
  override Insert(index: number, value: ListViewItem | string | null, image?: number | string): ListViewItem {
    const item = typeof value === "object" && value ? value : new ListViewItem(value, image);
    const compare = orderOf(this.#list);
    super.Insert(compare ? sortedPosition(this[items], item, compare) : index, item);
    item[lastSeenAt] = index;
    return item;
  }

  /** The items of that `Name`, in any case. */
  Find(key: string, _searchAllSubItems: boolean): ListViewItem[] {
    return this[items].filter((item) => isNamed(item, key));
  }

  override [itemsChanged](added: readonly ListViewItem[], removed: readonly ListViewItem[], index: number): void {
    super[itemsChanged](added, removed, index);
    if (removed.some((item) => item.Selected)) fire(this.#list, "SelectedIndexChanged");
  }
}

/** How the items are kept in order, or null. */
export function orderOf({
  ListViewItemSorter,
  Sorting,
}: ListView): ((a: ListViewItem, b: ListViewItem) => number) | null {
  if (ListViewItemSorter) return (a, b) => ListViewItemSorter.Compare(a, b);
  const sign = Sorting === SortOrder.Descending ? -1 : 1;
  return Sorting === SortOrder.None ? null : (a, b) => sign * StringComparer.CurrentCulture.Compare(a.Text, b.Text);
}
