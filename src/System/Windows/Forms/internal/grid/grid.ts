// What a DataGridView keeps to itself, and the changes to its rows and columns.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { InvalidOperationException } from "../../../../internal/exceptions/base.js";
import type { DataGridView } from "../../DataGridView.js";
import type { DataGridViewCell } from "../../DataGridViewCell.js";
import type { DataGridViewColumn } from "../../DataGridViewColumn.js";
import { completeCells, newCellFor, type DataGridViewRow } from "../../DataGridViewRow.js";
import { DataGridViewRowsAddedEventArgs } from "../../DataGridViewRowsAddedEventArgs.js";
import { DataGridViewRowsRemovedEventArgs } from "../../DataGridViewRowsRemovedEventArgs.js";
import { items } from "../../ItemCollection.js";
import { Keys } from "../../Keys.js";
import { clamp } from "../controls/text.js";
import { partOf } from "../desktop/scene.js";
import { lastSeenAt } from "../rows/positions.js";
import { Viewport } from "../rows/viewport.js";
import { Editing } from "./editing.js";
import { Geometry } from "./geometry.js";
import { Selection } from "./selection.js";

export class Grid {
  readonly viewport: Viewport;
  readonly geometry: Geometry;
  readonly selection: Selection;
  readonly editing: Editing;
  /** The empty row at the end, if the user can add rows. */
  newRow: DataGridViewRow | null = null;
  sorted: { readonly column: DataGridViewColumn; readonly isDescending: boolean } | null = null;

  constructor(readonly owner: DataGridView) {
    this.viewport = new Viewport(owner);
    this.geometry = new Geometry(owner, this.viewport);
    this.selection = new Selection(owner);
    this.editing = new Editing(owner);
  }

  cellAt(column: number, row: number): DataGridViewCell | null {
    return this.owner.Rows[items][row]?.Cells[items][column] ?? null;
  }

  spliceRows(index: number, count: number, added: readonly DataGridViewRow[]): void {
    const rows = this.owner.Rows[items];
    const [column, row] = [this.selection.current?.ColumnIndex ?? 0, this.selection.current?.RowIndex ?? -1];
    const tail = rows.splice(index + count);
    const removed = rows.splice(index);
    for (const each of removed) each[partOf] = null;
    for (const each of [...added, ...tail]) [each[partOf], each[lastSeenAt]] = [this.owner, rows.push(each) - 1];
    this.geometry.forget();
    if (removed.length > 0) {
      this.#dropLost();
      fire(this.owner, "RowsRemoved", new DataGridViewRowsRemovedEventArgs(index, removed.length));
    }
    if (added.length > 0) fire(this.owner, "RowsAdded", new DataGridViewRowsAddedEventArgs(index, added.length));
    // As in Windows, a grid that shows rows has a current cell.
    if (!this.selection.current && this.owner.IsHandleCreated) this.enter(column, clamp(row, 0, rows.length - 1));
  }

  spliceColumns(index: number, count: number, added: readonly DataGridViewColumn[]): void {
    const { Rows, Columns } = this.owner;
    for (const { Cells } of Rows[items]) {
      for (let i = 0; i < count; i++) Cells.RemoveAt(index);
      added.forEach((column, i) => {
        Cells.Insert(index + i, newCellFor(column));
      });
    }
    this.geometry.forget();
    if (Columns.Count === 0) {
      this.newRow = null;
      this.spliceRows(0, Rows.Count, []);
    }
    this.#dropLost();
    this.offerNewRow();
  }

  /** Adds or removes the empty row at the end, as the settings ask. */
  offerNewRow(): void {
    const { AllowUserToAddRows, ColumnCount, DataSource, Rows, RowTemplate } = this.owner;
    const isWanted = AllowUserToAddRows && ColumnCount > 0 && DataSource == null;
    if (isWanted === (this.newRow !== null)) return;
    this.newRow = isWanted ? RowTemplate.Clone() : null;
    if (this.newRow) completeCells(this.newRow, this.owner);
    this.spliceRows(Rows.Count - (isWanted ? 0 : 1), isWanted ? 0 : 1, this.newRow ? [this.newRow] : []);
  }

  /** Makes the first visible cell from a column on the current one, and selects it. */
  enter(column: number, row: number): void {
    const cell = this.cellAt(
      this.owner.Columns[items].findIndex((each, i) => i >= column && each.Visible),
      row,
    );
    if (cell?.OwningRow?.Visible) this.selection.goTo(cell, Keys.None);
  }

  sort(compare: (a: DataGridViewRow, b: DataGridViewRow) => number): void {
    if (this.owner.DataSource != null)
      throw new InvalidOperationException("Cannot sort a bound grid: sort its DataSource.");
    this.owner.Rows[items].sort((a, b) => Number(a === this.newRow) - Number(b === this.newRow) || compare(a, b));
    this.geometry.forget();
    fire(this.owner, "Sorted");
  }

  #dropLost(): void {
    if (this.editing.cell && this.editing.cell.DataGridView !== this.owner) this.editing.stop();
    this.selection.dropLost();
  }
}
