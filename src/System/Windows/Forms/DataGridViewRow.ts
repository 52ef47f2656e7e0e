import { InvalidOperationException } from "../../internal/exceptions/base.js";
import { describe } from "../../internal/runtime/describe.js";
import { checkNotNull } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridView } from "./DataGridView.js";
import { bandResized, DataGridViewBand } from "./DataGridViewBand.js";
import type { DataGridViewCell } from "./DataGridViewCell.js";
import { DataGridViewCellCollection } from "./DataGridViewCellCollection.js";
import { existingStyle } from "./DataGridViewCellStyle.js";
import type { DataGridViewColumn } from "./DataGridViewColumn.js";
import { DataGridViewRowHeaderCell } from "./DataGridViewRowHeaderCell.js";
import { defineProperties, preset, ranged, settingsOf } from "./internal/controls/properties.js";
import { partOf } from "./internal/desktop/scene.js";
import { boundItem, grid } from "./internal/grid/hooks.js";
import { positionIn } from "./internal/rows/positions.js";
import { items } from "./ItemCollection.js";

export interface DataGridViewRow {
  /** The height. The grid's `AutoSizeRowsMode` can overrule it. */
  Height: number;
  /** A message about what is wrong with it, which shows on its header. */
  ErrorText: string;
  /** Stored, with no effect. */
  MinimumHeight: number;
  /** Stored, with no effect. */
  DividerHeight: number;
}

/** A row of a grid. */
export class DataGridViewRow extends DataGridViewBand {
  static override [fullName] = "System.Windows.Forms.DataGridViewRow";

  static {
    defineProperties(this, { Height: ranged(22, 0) }, bandResized);
    defineProperties(this, { ErrorText: "", MinimumHeight: 3, DividerHeight: 0 });
  }

  /** The cells. */
  readonly Cells: DataGridViewCellCollection = new DataGridViewCellCollection(this);
  [boundItem]: unknown = null;
  #header: DataGridViewRowHeaderCell | null = null;

  /** Its position in its grid, or -1. */
  get Index(): number {
    return positionIn(this.DataGridView?.Rows[items], this);
  }

  /** The header. */
  get HeaderCell(): DataGridViewRowHeaderCell {
    return (this.#header ??= Object.assign(new DataGridViewRowHeaderCell(), { [partOf]: this }));
  }

  /** Whether it is the empty row at the end, in which the user starts a new one. */
  get IsNewRow(): boolean {
    return this.DataGridView?.[grid].newRow === this;
  }

  /** The item that it shows in a bound grid, or null. */
  get DataBoundItem(): unknown {
    return this[boundItem];
  }

  /** Gives a row that is in no grid yet a cell for each column of a grid, and values. */
  CreateCells(dataGridView: DataGridView, ...values: unknown[]): void {
    checkNotNull(dataGridView, "dataGridView");
    this.Cells.Clear();
    completeCells(this, dataGridView);
    this.SetValues(...values);
  }

  /** Sets the values from the first cell on, and returns whether there was a cell for each. They may be in one array. */
  SetValues(...values: unknown[]): boolean {
    const given = valuesIn(values);
    given.slice(0, this.Cells.Count).forEach((value, i) => (this.Cells.get_Item(i).Value = value));
    return given.length <= this.Cells.Count;
  }

  /** A row with the same settings and kinds of cell, and no values. */
  Clone(): DataGridViewRow {
    const [copy, style] = [new DataGridViewRow(), existingStyle(this, "DefaultCellStyle")];
    preset(copy, settingsOf(this));
    if (style) copy.DefaultCellStyle = style.Clone();
    for (const cell of this.Cells[items]) copy.Cells.Add(cell.Clone());
    return copy;
  }
}

/** The arguments of a `params` method, which may have come as one array. */
export const valuesIn = (args: readonly unknown[]): readonly unknown[] =>
  args.length === 1 && Array.isArray(args[0]) ? (args[0] as unknown[]) : args;

export function newCellFor({ CellTemplate, Name }: DataGridViewColumn): DataGridViewCell {
  if (!CellTemplate) throw new InvalidOperationException(`The column ${describe(Name)} has no CellTemplate.`);
  return CellTemplate.Clone();
}

export function completeCells(row: DataGridViewRow, { Columns }: DataGridView): void {
  for (const column of Columns[items].slice(row.Cells.Count)) row.Cells.Add(newCellFor(column));
}
