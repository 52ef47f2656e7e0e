// What the mouse and the keys do in a grid.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { ListSortDirection } from "../../../../ComponentModel/ListSortDirection.js";
import { textOf } from "../../../../internal/composite-format/text-of.js";
import type { DataGridView } from "../../DataGridView.js";
import type { DataGridViewBand } from "../../DataGridViewBand.js";
import type { DataGridViewCell } from "../../DataGridViewCell.js";
import { DataGridViewCellEventArgs } from "../../DataGridViewCellEventArgs.js";
import { DataGridViewCellMouseEventArgs } from "../../DataGridViewCellMouseEventArgs.js";
import type { DataGridViewColumn } from "../../DataGridViewColumn.js";
import { DataGridViewColumnSortMode } from "../../DataGridViewColumnSortMode.js";
import { DataGridViewEditMode } from "../../DataGridViewEditMode.js";
import { DataGridViewRowCancelEventArgs } from "../../DataGridViewRowCancelEventArgs.js";
import { DataGridViewRowEventArgs } from "../../DataGridViewRowEventArgs.js";
import { DataGridViewSelectionMode } from "../../DataGridViewSelectionMode.js";
import { DataGridViewTriState } from "../../DataGridViewTriState.js";
import { items } from "../../ItemCollection.js";
import { Keys } from "../../Keys.js";
import { MouseButtons } from "../../MouseButtons.js";
import { SortOrder } from "../../SortOrder.js";
import { typeChar } from "../controls/keyboard.js";
import type { Input, MouseInput } from "../controls/state.js";
import { copyText } from "../desktop/clipboard.js";
import { ColumnResizer } from "../rows/positions.js";
import { rowAfterKey } from "../rows/viewport.js";
import { editedBy, grid } from "./hooks.js";

export class GridInput {
  readonly #owner: DataGridView;
  readonly #resizer = new ColumnResizer();
  /** The cell on which the button went down, and whether that was the current one already. */
  #pressed: { readonly at: string; readonly wasCurrent: boolean } | null = null;
  #hovered: DataGridViewCellEventArgs | null = null;

  constructor(owner: DataGridView) {
    this.#owner = owner;
  }

  receive(input: Input): void {
    const { viewport, editing } = this.#owner[grid];
    viewport.receive(input);
    if (input.type === "scroll") editing.follow();
    else if (input.type === "key") this.key(input.keys);
    else if (input.type === "char") this.#type(input.char);
    else if ("e" in input && input.type !== "wheel") this.#point(input);
  }

  hover(at: readonly [column: number, row: number] | null): void {
    const before = this.#hovered;
    if (before?.ColumnIndex === at?.[0] && before?.RowIndex === at?.[1]) return;
    this.#hovered = at && new DataGridViewCellEventArgs(...at);
    if (before) fire(this.#owner, "CellMouseLeave", before);
    if (this.#hovered) fire(this.#owner, "CellMouseEnter", this.#hovered);
  }

  /** Returns whether the key had a use. */
  key(keys: Keys): boolean {
    const [owner, { editing, selection }] = [this.#owner, this.#owner[grid]];
    const { EditOnF2, EditOnKeystrokeOrF2 } = DataGridViewEditMode;
    if (keys === Keys.Escape) return editing.cell !== null && owner.CancelEdit();
    if (keys === Keys.F2) return [EditOnF2, EditOnKeystrokeOrF2].includes(owner.EditMode) && editing.begin(false);
    if (keys === (Keys.Control | Keys.A)) owner.SelectAll();
    else if (keys === (Keys.Control | Keys.C)) copyText(selectedText(owner));
    else if (keys === Keys.Delete) this.#deleteRows();
    else {
      const next = this.#cellAfter(keys);
      if (next) selection.goTo(next, (keys & Keys.KeyCode) === Keys.Tab ? Keys.None : keys & Keys.Shift);
      // In the last row, Enter has nowhere to go, and still ends the editing.
      if (keys === Keys.Enter && next === editing.cell) editing.end();
      return next !== null;
    }
    return true;
  }

  #cellAfter(keys: Keys): DataGridViewCell | null {
    const [owner, key] = [this.#owner, keys & Keys.KeyCode];
    const shown = (bands: readonly DataGridViewBand[]): number[] => bands.flatMap((band, i) => (band.Visible ? i : []));
    const [columns, rows] = [shown(owner.Columns[items]), shown(owner.Rows[items])];
    let [x, y] = [
      columns.indexOf(owner.CurrentCell?.ColumnIndex ?? -1),
      rows.indexOf(owner.CurrentCell?.RowIndex ?? -1),
    ];
    const isAcross = [Keys.Left, Keys.Right, Keys.Home, Keys.End].includes(key);
    const moved = (from: number, count: number): number | null =>
      rowAfterKey(
        key === Keys.Enter ? Keys.Down : keys,
        from,
        count,
        Math.max(1, Math.floor(owner.Height / owner.RowTemplate.Height) - 2),
      );
    if (key === Keys.Tab) {
      const next = y * columns.length + x + (keys & Keys.Shift ? -1 : 1);
      [x, y] = [next % columns.length, Math.floor(next / columns.length)];
    } else if (moved(0, 1) === null) return null;
    else {
      if (isAcross) x = moved(x, columns.length) ?? x;
      if (!isAcross || (keys & Keys.Control && (key === Keys.Home || key === Keys.End))) y = moved(y, rows.length) ?? y;
      [x, y] = [Math.max(0, x), Math.max(0, y)];
    }
    return owner[grid].cellAt(columns[x] ?? -1, rows[y] ?? -1);
  }

  #type(char: string): void {
    const [owner, cell, { editing }] = [this.#owner, this.#owner.CurrentCell, this.#owner[grid]];
    const { EditProgrammatically, EditOnF2 } = DataGridViewEditMode;
    if (!cell || char < " ") return;
    if (char === " " && cell[editedBy] !== "text") this.#useContent(cell);
    else if (
      cell[editedBy] !== "check" &&
      ![EditProgrammatically, EditOnF2].includes(owner.EditMode) &&
      editing.begin(true) &&
      editing.control
    )
      typeChar(editing.control, char);
  }

  #useContent(cell: DataGridViewCell): void {
    if (cell[editedBy] === "check" && this.#owner.EditMode !== DataGridViewEditMode.EditProgrammatically)
      this.#owner[grid].editing.toggle();
    fire(this.#owner, "CellContentClick", new DataGridViewCellEventArgs(cell.ColumnIndex, cell.RowIndex));
  }

  #deleteRows(): void {
    const owner = this.#owner;
    const canRemove = owner.DataSource == null || "add_ListChanged" in Object(owner.DataSource);
    for (const row of owner.AllowUserToDeleteRows && canRemove ? owner.SelectedRows : []) {
      if (row.IsNewRow || fire(owner, "UserDeletingRow", new DataGridViewRowCancelEventArgs(row)).Cancel) continue;
      owner.Rows.Remove(row);
      fire(owner, "UserDeletedRow", new DataGridViewRowEventArgs(row));
    }
  }

  #point(input: MouseInput): void {
    const [owner, { geometry }, { type, e }] = [this.#owner, this.#owner[grid], input];
    const canResize = ({ Visible, Resizable }: DataGridViewColumn): boolean =>
      Visible &&
      (Resizable === DataGridViewTriState.NotSet
        ? owner.AllowUserToResizeColumns
        : Resizable === DataGridViewTriState.True);
    const edges = (): [DataGridViewColumn, number][] =>
      owner.Columns[items]
        .filter(canResize)
        .map((column) => [column, owner.GetCellDisplayRectangle(column.Index, -1, false).Right]);
    if (this.#resizer.receive(input, e.Y < geometry.headerHeight, edges)) return;
    const at = geometry.hit(e.Location);
    this.hover(at);
    if (!at) return;
    const { X, Y } = owner.GetCellDisplayRectangle(...at, false);
    const [args, cell] = [new DataGridViewCellMouseEventArgs(...at, e.X - X, e.Y - Y, e), owner[grid].cellAt(...at)];
    if (type === "mouseDown") this.#pressed = { at: at.join(), wasCurrent: cell === owner.CurrentCell };
    fire(owner, type === "mouseDown" ? "CellMouseDown" : type === "mouseUp" ? "CellMouseUp" : "CellMouseMove", args);
    if (type === "mouseUp" && this.#pressed?.at === at.join()) this.#click(args, cell, this.#pressed.wasCurrent);
    else if (
      e.Button === MouseButtons.Left &&
      (type === "mouseDown" || (type === "mouseMove" && this.#pressed && this.#pressed.at !== at.join()))
    )
      this.#select(...at, type === "mouseDown" ? input.modifiers : Keys.Shift);
    if (type === "mouseUp") this.#pressed = null;
  }

  #select(column: number, row: number, modifiers: Keys): void {
    const [owner, workings] = [this.#owner, this.#owner[grid]];
    const { RowHeaderSelect, FullRowSelect, ColumnHeaderSelect, FullColumnSelect } = DataGridViewSelectionMode;
    const cell = workings.cellAt(column < 0 ? (owner.CurrentCell?.ColumnIndex ?? 0) : column, Math.max(0, row));
    if (!cell) return;
    if (column < 0 && row < 0) owner.SelectAll();
    else if (column >= 0 && row >= 0) workings.selection.goTo(cell, modifiers);
    else if (
      (column < 0 ? [RowHeaderSelect, FullRowSelect] : [ColumnHeaderSelect, FullColumnSelect]).includes(
        owner.SelectionMode,
      )
    )
      workings.selection.goTo(cell, modifiers, column < 0 ? "OwningRow" : "OwningColumn");
  }

  #click(e: DataGridViewCellMouseEventArgs, cell: DataGridViewCell | null, wasCurrent: boolean): void {
    const [owner, double] = [this.#owner, e.Clicks === 2 ? "Double" : ""];
    const column = e.RowIndex < 0 ? owner.Columns[items][e.ColumnIndex] : undefined;
    if (e.Button === MouseButtons.Left) {
      fire(owner, `Cell${double}Click`, new DataGridViewCellEventArgs(e.ColumnIndex, e.RowIndex));
      const isEditable = owner.EditMode !== DataGridViewEditMode.EditProgrammatically && cell === owner.CurrentCell;
      if (cell?.DataGridView && (cell[editedBy] === "check" || !double)) this.#useContent(cell);
      if (isEditable && (cell?.[editedBy] === "list" || (cell?.[editedBy] === "text" && wasCurrent)))
        owner.BeginEdit(true);
      if (
        column?.SortMode === DataGridViewColumnSortMode.Automatic &&
        owner.DataSource == null &&
        !owner.VirtualMode &&
        owner.EndEdit()
      ) {
        const isReversed = owner.SortedColumn === column && owner.SortOrder === SortOrder.Ascending;
        owner.Sort(column, isReversed ? ListSortDirection.Descending : ListSortDirection.Ascending);
      }
    }
    fire(owner, `CellMouse${double}Click`, e);
    if (column) fire(owner, `ColumnHeaderMouse${double}Click`, e);
    else if (e.RowIndex >= 0 && e.ColumnIndex < 0) fire(owner, `RowHeaderMouse${double}Click`, e);
  }
}

/** The selected cells as lines, with tabs between them. */
function selectedText(owner: DataGridView): string {
  const lines = owner.Rows[items].map(({ Cells }) =>
    Cells[items].filter((cell) => cell.Selected).map((cell) => textOf(cell.FormattedValue)),
  );
  return lines
    .filter((line) => line.length > 0)
    .map((line) => line.join("\t"))
    .join("\r\n");
}
