import { IList } from "../../Collections/IList.js";
import { ArgumentException } from "../../internal/exceptions/base.js";
import { describe } from "../../internal/runtime/describe.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewCell } from "./DataGridViewCell.js";
import type { DataGridViewRow } from "./DataGridViewRow.js";
import { implement } from "../../internal/types/declarations.js";
import { append } from "./ItemCollection.js";
import { PartCollection } from "./PartCollection.js";

/** The cells of a row. */
export class DataGridViewCellCollection extends PartCollection<DataGridViewCell> {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellCollection";

  static {
    implement(this, IList);
  }

  readonly #row: DataGridViewRow;

  /** The cells of a row. */
  constructor(dataGridViewRow: DataGridViewRow) {
    super(dataGridViewRow, DataGridViewCell);
    this.#row = dataGridViewRow;
  }

  /**
   * The cell in a column, by the column's position or name.
   * @throws {@link ArgumentException} when there is no such column.
   */
  override get_Item(column: number | string): DataGridViewCell {
    return super.get_Item(this.#positionOf(column));
  }

  /** Replaces the cell in a column. */
  override set_Item(column: number | string, value: DataGridViewCell): void {
    super.set_Item(this.#positionOf(column), value);
  }

  /** Adds a cell to a row that is in no grid yet, and returns its position. */
  Add(dataGridViewCell: DataGridViewCell): number {
    return append(this, dataGridViewCell);
  }

  #positionOf(column: number | string): number {
    const index = typeof column === "string" ? (this.#row.DataGridView?.Columns.IndexOfKey(column) ?? -1) : column;
    if (index < 0 && typeof column === "string")
      throw new ArgumentException(`The grid has no column named ${describe(column)}.`, "columnName");
    return index;
  }
}
