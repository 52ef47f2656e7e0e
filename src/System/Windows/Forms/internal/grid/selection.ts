// The current cell of a grid, and which cells, rows and columns are selected.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import type { DataGridView } from "../../DataGridView.js";
import type { DataGridViewCell } from "../../DataGridViewCell.js";
import { DataGridViewCellEventArgs } from "../../DataGridViewCellEventArgs.js";
import { DataGridViewEditMode } from "../../DataGridViewEditMode.js";
import type { DataGridViewElement } from "../../DataGridViewElement.js";
import { DataGridViewSelectionMode } from "../../DataGridViewSelectionMode.js";
import { Keys } from "../../Keys.js";
import { selectionAfter } from "../rows/viewport.js";
import { grid } from "./hooks.js";

export class Selection {
  current: DataGridViewCell | null = null;
  readonly #owner: DataGridView;
  /** In the order of selecting. */
  #chosen = new Set<DataGridViewElement>();
  /** Where a selection by Shift, or by dragging, starts. */
  #anchor: DataGridViewCell | null = null;

  constructor(owner: DataGridView) {
    this.#owner = owner;
  }

  get elements(): DataGridViewElement[] {
    return [...this.#chosen];
  }

  has(element: DataGridViewElement): boolean {
    return this.#chosen.has(element);
  }

  set(element: DataGridViewElement, isSelected: boolean): void {
    const unit = "OwningRow" in element ? this.#unitOf(element as DataGridViewCell) : element;
    const others = this.elements.filter((each) => each !== unit);
    this.replace(isSelected ? [...(this.#owner.MultiSelect ? others : []), unit] : others);
  }

  replace(elements: readonly DataGridViewElement[]): void {
    const now = new Set(elements);
    if (now.size === this.#chosen.size && elements.every((element) => this.#chosen.has(element))) return;
    this.#chosen = now;
    this.#owner.Invalidate();
    fire(this.#owner, "SelectionChanged");
  }

  /** Forgets what has left the grid. */
  dropLost(): void {
    if (this.current && this.current.DataGridView !== this.#owner) this.current = this.#anchor = null;
    this.replace(this.elements.filter((element) => element.DataGridView === this.#owner));
  }

  /** Returns false when what was entered in the current cell is refused. `whole` selects rows or columns, in any mode. */
  goTo(cell: DataGridViewCell | null, modifiers: Keys, whole?: "OwningRow" | "OwningColumn"): boolean {
    const [owner, before] = [this.#owner, this.current];
    const at = (each: DataGridViewCell): DataGridViewCellEventArgs =>
      new DataGridViewCellEventArgs(each.ColumnIndex, each.RowIndex);
    if (cell !== before && !owner[grid].editing.end()) return false;
    const changesRow = cell?.OwningRow !== before?.OwningRow;
    if (before && cell !== before)
      for (const event of changesRow ? ["CellLeave", "RowLeave"] : ["CellLeave"]) fire(owner, event, at(before));
    this.current = cell;
    const keys = owner.MultiSelect ? modifiers : Keys.None;
    if (!(keys & Keys.Shift)) this.#anchor = cell;
    this.replace(cell ? this.#after(cell, keys, whole) : []);
    if (cell === before) return true;
    owner.Invalidate();
    fire(owner, "CurrentCellChanged");
    if (!cell || cell !== this.current) return true;
    // Before its window opens, finding the cell would measure every row each time that one is added.
    if (owner.IsHandleCreated)
      owner[grid].viewport.reveal(
        owner[grid].geometry.boundsOf(cell.ColumnIndex, cell.RowIndex),
        owner[grid].geometry.headerHeight,
      );
    for (const event of changesRow ? ["RowEnter", "CellEnter"] : ["CellEnter"]) fire(owner, event, at(cell));
    if (owner.EditMode === DataGridViewEditMode.EditOnEnter && owner.ContainsFocus) owner[grid].editing.begin(true);
    return true;
  }

  #after(cell: DataGridViewCell, keys: Keys, whole?: "OwningRow" | "OwningColumn"): DataGridViewElement[] {
    const unitOf = (each: DataGridViewCell): DataGridViewElement => (whole && each[whole]) ?? this.#unitOf(each);
    const unit = unitOf(cell);
    if (keys & Keys.Shift && this.#anchor) {
      const between = (side: "RowIndex" | "ColumnIndex"): number[] =>
        selectionAfter([], this.#anchor?.[side] ?? 0, cell[side], Keys.Shift);
      return between("RowIndex")
        .flatMap((row) => between("ColumnIndex").flatMap((column) => this.#owner[grid].cellAt(column, row) ?? []))
        .map(unitOf);
    }
    if (!(keys & Keys.Control)) return [unit];
    return this.has(unit) ? this.elements.filter((each) => each !== unit) : [...this.#chosen, unit];
  }

  /** What selecting a cell selects. */
  #unitOf(cell: DataGridViewCell): DataGridViewElement {
    const { FullRowSelect, FullColumnSelect } = DataGridViewSelectionMode;
    const mode = this.#owner.SelectionMode;
    return (mode === FullRowSelect ? cell.OwningRow : mode === FullColumnSelect ? cell.OwningColumn : null) ?? cell;
  }
}
