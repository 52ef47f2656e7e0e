import { textOf } from "../../internal/composite-format/text-of.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ComboBox } from "./ComboBox.js";
import { DataGridViewCell } from "./DataGridViewCell.js";
import type { DataGridViewComboBoxColumn } from "./DataGridViewComboBoxColumn.js";
import type { CellView } from "./internal/desktop/views.js";
import { cellLook, choices, editedBy } from "./internal/grid/hooks.js";
import { itemsOf } from "./internal/rows/data-source.js";
import { ObjectCollection } from "./ObjectCollection.js";

/** A cell whose value is chosen from a list. */
export class DataGridViewComboBoxCell extends DataGridViewCell {
  static override [fullName] = "System.Windows.Forms.DataGridViewComboBoxCell";

  /** The class of `Items`. */
  static readonly ObjectCollection = ObjectCollection;

  #items: ObjectCollection | null = null;

  /** The values to choose from. At first they are those of its column. */
  get Items(): ObjectCollection {
    if (this.#items) return this.#items;
    this.#items = new ComboBox().Items;
    this.#items.AddRange((this.OwningColumn as Partial<DataGridViewComboBoxColumn> | null)?.Items ?? []);
    return this.#items;
  }

  override get [editedBy](): "list" {
    return "list";
  }

  /** The values, without making a list of its own. */
  get [choices](): Iterable<unknown> {
    const column = this.OwningColumn as Partial<DataGridViewComboBoxColumn> | null;
    return this.#items ?? (column?.DataSource ? itemsOf(column.DataSource) : (column?.Items ?? []));
  }

  override [cellLook](shown: unknown): CellView {
    return { text: textOf(shown), style: "choice" };
  }
}
