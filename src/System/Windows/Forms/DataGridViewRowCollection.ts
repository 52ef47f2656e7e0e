import { IList } from "../../Collections/IList.js";
import { InvalidOperationException } from "../../internal/exceptions/base.js";
import { checkRange, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridView } from "./DataGridView.js";
import { completeCells, DataGridViewRow } from "./DataGridViewRow.js";
import { grid } from "./internal/grid/hooks.js";
import { range } from "./internal/rows/viewport.js";
import { implement } from "../../internal/types/declarations.js";
import { admit } from "./ItemCollection.js";
import { PartCollection } from "./PartCollection.js";

/** The rows of a grid. While the user can add rows, the last is the empty one for that, and stays last. */
export class DataGridViewRowCollection extends PartCollection<DataGridViewRow> {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowCollection";

  static {
    implement(this, IList);
  }

  readonly #owner: DataGridView;

  /** The rows of a grid. */
  constructor(dataGridView: DataGridView) {
    super(dataGridView, DataGridViewRow);
    this.#owner = dataGridView;
  }

  /**
   * Adds a row, or so many empty ones, and returns the position of the last. To add a row whose only value is a number,
   * pass an array.
   * @throws {@link InvalidOperationException} when the grid has no columns, or is bound.
   */
  Add(rowOrCount?: DataGridViewRow | number): number;
  /** Adds a row with values, which may be in one array, and returns its position. */
  Add(...values: unknown[]): number;
  Add(...args: unknown[]): number {
    this.Insert(this.#realCount(), ...args);
    return this.#realCount() - 1;
  }

  /** Adds a row, so many empty ones, or a row with values, at a position. */
  override Insert(rowIndex: number, ...args: unknown[]): void {
    checkRange(rowIndex, 0, this.#realCount(), "rowIndex");
    this.#checkUnbound();
    if (this.#owner.ColumnCount === 0)
      throw new InvalidOperationException("Cannot add a row to a grid that has no columns.");
    const [first] = args;
    const count = args.length === 1 && typeof first === "number" ? first : null;
    if (count !== null) checkRange(count, 1, INT32_MAX, "count");
    const rows =
      first instanceof DataGridViewRow ? [first] : range(0, count ?? 1).map(() => this.#owner.RowTemplate.Clone());
    for (const row of rows) {
      this[admit](row);
      completeCells(row, this.#owner);
      if (count === null && row !== first) row.SetValues(...args);
    }
    this.#owner[grid].spliceRows(rowIndex, 0, rows);
  }

  /** Adds each row in turn. */
  override AddRange(...rows: (DataGridViewRow | Iterable<DataGridViewRow>)[]): void {
    for (const row of rows.flatMap((each) => (each instanceof DataGridViewRow ? each : [...each]))) this.Add(row);
  }

  /** Adds copies of a row, without its values, and returns the position of the last. */
  AddCopies(indexSource: number, count: number): number {
    const source = this.get_Item(indexSource);
    this.AddRange(range(0, count).map(() => source.Clone()));
    return this.#realCount() - 1;
  }

  /** Adds a copy of a row, without its values, and returns its position. */
  AddCopy(indexSource: number): number {
    return this.AddCopies(indexSource, 1);
  }

  /**
   * Takes out the row at a position; in a bound grid, also its item.
   * @throws {@link InvalidOperationException} for the empty row at the end.
   */
  override RemoveAt(index: number): void {
    if (this.get_Item(index).IsNewRow)
      throw new InvalidOperationException("Cannot remove the empty row for new entries.");
    const source = this.#owner.DataSource as { RemoveAt?(index: number): void; add_ListChanged?: unknown } | null;
    if (source?.RemoveAt && source.add_ListChanged) source.RemoveAt(index);
    else {
      this.#checkUnbound();
      this.#owner[grid].spliceRows(index, 1, []);
    }
  }

  /** Takes out every row but the empty one at the end. */
  override Clear(): void {
    this.#checkUnbound();
    this.#owner[grid].spliceRows(0, this.#realCount(), []);
  }

  #realCount(): number {
    return this.Count - (this.#owner[grid].newRow ? 1 : 0);
  }

  #checkUnbound(): void {
    if (this.#owner.DataSource != null)
      throw new InvalidOperationException("Cannot change the rows of a bound grid: change its DataSource.");
  }
}
