import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridView } from "./DataGridView.js";
import { DataGridViewColumn } from "./DataGridViewColumn.js";
import { newCellFor } from "./DataGridViewRow.js";
import { DataGridViewTextBoxColumn } from "./DataGridViewTextBoxColumn.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { grid } from "./internal/grid/hooks.js";
import { implement } from "../../internal/types/declarations.js";
import { admit, append, itemsChanged } from "./ItemCollection.js";
import { PartCollection } from "./PartCollection.js";

/** The columns of a grid. */
export class DataGridViewColumnCollection extends PartCollection<DataGridViewColumn> {
  static override [fullName] = "System.Windows.Forms.DataGridViewColumnCollection";

  static {
    implement(this, IList);
  }

  readonly #owner: DataGridView;

  /** The columns of a grid. */
  constructor(dataGridView: DataGridView) {
    super(dataGridView, DataGridViewColumn);
    this.#owner = dataGridView;
  }

  /**
   * Adds a column, and returns its position.
   * @throws {@link InvalidOperationException} when it has no `CellTemplate`.
   */
  Add(dataGridViewColumn: DataGridViewColumn): number;
  /** Makes a column of texts, and returns its position. */
  Add(columnName: string | null, headerText: string | null): number;
  Add(first: DataGridViewColumn | string | null, HeaderText: string | null = null): number {
    return append<DataGridViewColumn>(
      this,
      first instanceof DataGridViewColumn
        ? first
        : Object.assign(new DataGridViewTextBoxColumn(), {
            Name: textOrEmpty(first),
            HeaderText: textOrEmpty(HeaderText),
          }),
    );
  }

  /** Adds each column in turn. */
  override AddRange(...columns: (DataGridViewColumn | Iterable<DataGridViewColumn>)[]): void {
    super.AddRange(columns.flatMap((each) => (each instanceof DataGridViewColumn ? each : [...each])));
  }

  /** Whether the grid has a column, or one of that name. */
  override Contains(column: DataGridViewColumn | string | null): boolean {
    return typeof column === "string" ? this.ContainsKey(column) : super.Contains(column);
  }

  /** Takes out a column, or the one of that name. */
  override Remove(column: DataGridViewColumn | string | null): void {
    super.Remove(typeof column === "string" ? this.get_Item(column) : column);
  }

  override [admit](column: DataGridViewColumn): void {
    super[admit](column);
    newCellFor(column);
  }

  override [itemsChanged](
    added: readonly DataGridViewColumn[],
    removed: readonly DataGridViewColumn[],
    index: number,
  ): void {
    super[itemsChanged](added, removed, index);
    this.#owner[grid].spliceColumns(index, removed.length, added);
  }
}
