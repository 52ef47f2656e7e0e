import { IList } from "../../Collections/IList.js";
import type { Color } from "../../Drawing/Color.js";
import type { Font } from "../../Drawing/Font.js";
import { checkNotNull } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { append } from "./ItemCollection.js";
import type { ListViewItem } from "./ListViewItem.js";
import { ListViewSubItem } from "./ListViewSubItem.js";
import { PartCollection } from "./PartCollection.js";

/** The columns of an item of a ListView. */
export class ListViewSubItemCollection extends PartCollection<ListViewSubItem> {
  static override [fullName] = "System.Windows.Forms.ListViewItem+ListViewSubItemCollection";

  static {
    implement(this, IList);
  }

  /** The columns of `owner`. */
  constructor(owner: ListViewItem) {
    super(owner, ListViewSubItem);
  }

  /** Adds a column's content, or makes it from a text, and returns it. */
  Add(
    item: ListViewSubItem | string | null,
    foreColor?: Color,
    backColor?: Color,
    font?: Font | null,
  ): ListViewSubItem {
    return this.get_Item(
      append(
        this,
        item instanceof ListViewSubItem ? item : new ListViewSubItem(null, item, foreColor, backColor, font),
      ),
    );
  }

  /** Adds each in turn. */
  override AddRange(values: Iterable<ListViewSubItem | string>): void {
    checkNotNull(values, "values");
    for (const value of [...values]) this.Add(value);
  }

  /** Takes out all but an empty first one. */
  override Clear(): void {
    super.Clear();
    this.Add("");
  }
}
