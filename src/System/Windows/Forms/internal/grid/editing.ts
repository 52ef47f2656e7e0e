// The editing of a grid's current cell: in a text box or a list that lies over it, or for a check box in place.
import { fire, hasHandlers } from "../../../../ComponentModel/internal/events/events.js";
import { textOf } from "../../../../internal/composite-format/text-of.js";
import { Exception } from "../../../../internal/exceptions/base.js";
import { ComboBoxStyle } from "../../ComboBoxStyle.js";
import type { DataGridView } from "../../DataGridView.js";
import type { DataGridViewCell } from "../../DataGridViewCell.js";
import { DataGridViewCellCancelEventArgs } from "../../DataGridViewCellCancelEventArgs.js";
import { DataGridViewCellEventArgs } from "../../DataGridViewCellEventArgs.js";
import { DataGridViewCellValidatingEventArgs } from "../../DataGridViewCellValidatingEventArgs.js";
import { DataGridViewComboBoxEditingControl } from "../../DataGridViewComboBoxEditingControl.js";
import { DataGridViewDataErrorContexts } from "../../DataGridViewDataErrorContexts.js";
import { DataGridViewDataErrorEventArgs } from "../../DataGridViewDataErrorEventArgs.js";
import { DataGridViewEditingControlShowingEventArgs } from "../../DataGridViewEditingControlShowingEventArgs.js";
import { DataGridViewRowEventArgs } from "../../DataGridViewRowEventArgs.js";
import type { DataGridViewTextBoxColumn } from "../../DataGridViewTextBoxColumn.js";
import { DataGridViewTextBoxEditingControl } from "../../DataGridViewTextBoxEditingControl.js";
import { MessageBox } from "../../MessageBox.js";
import { MessageBoxButtons } from "../../MessageBoxButtons.js";
import { MessageBoxIcon } from "../../MessageBoxIcon.js";
import { moveFocus } from "../controls/focus.js";
import { fit, unfit } from "../controls/state.js";
import { editedBy, grid } from "./hooks.js";
import { choicesOf, formatCell, parseEntry } from "./values.js";

export class Editing {
  /** The cell that is being edited, and the control for that. */
  cell: DataGridViewCell | null = null;
  control: DataGridViewTextBoxEditingControl | DataGridViewComboBoxEditingControl | null = null;
  /** Whether something has been entered and not committed. */
  isDirty = false;
  readonly #owner: DataGridView;
  #isChecked = false;
  #isEnding = false;

  constructor(owner: DataGridView) {
    this.#owner = owner;
  }

  get entered(): unknown {
    return this.control ? this.control.Text : this.#isChecked;
  }

  begin(selectsAll: boolean): boolean {
    const [owner, cell] = [this.#owner, this.#owner.CurrentCell];
    if (this.cell) return true;
    if (!cell || cell.ReadOnly || !cell[editedBy]) return false;
    if (fire(owner, "CellBeginEdit", new DataGridViewCellCancelEventArgs(cell.ColumnIndex, cell.RowIndex)).Cancel)
      return false;
    const { shown, style } = formatCell(cell);
    [this.cell, this.#isChecked] = [cell, shown === true];
    if (cell[editedBy] === "check") return true;
    const control = (this.control = cell[editedBy] === "list" ? listFor(cell) : boxFor(cell));
    [control.Font, control.Text, control.AccessibleName] = [
      style.Font,
      textOf(shown),
      cell.OwningColumn?.HeaderText ?? null,
    ];
    control.Select(selectsAll ? 0 : control.Text.length, selectsAll ? control.Text.length : 0);
    control.add_TextChanged(() => {
      this.#setDirty(true);
    });
    fit(owner, control);
    this.follow();
    fire(owner, "EditingControlShowing", new DataGridViewEditingControlShowingEventArgs(control, style));
    moveFocus(control);
    return true;
  }

  /** Keeps the control over its cell. */
  follow(): void {
    if (this.cell && this.control)
      this.control.Bounds = this.#owner.GetCellDisplayRectangle(this.cell.ColumnIndex, this.cell.RowIndex, false);
  }

  toggle(): void {
    if (!this.begin(false)) return;
    this.#isChecked = !this.#isChecked;
    this.#owner.Invalidate();
    this.#setDirty(true);
  }

  /** Stores what was entered, and returns whether it could be converted. */
  commit(): boolean {
    const { cell } = this;
    if (!cell || !this.isDirty) return true;
    let value: unknown;
    try {
      value = parseEntry(cell, this.entered);
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      return !this.#refuses(cell, error);
    }
    cell.Value = value;
    this.#setDirty(false);
    return true;
  }

  /** Validates, commits and stops. Returns false when the entry is refused, and the editing goes on. */
  end(): boolean {
    const [owner, { cell }] = [this.#owner, this];
    if (!cell || this.#isEnding) return true;
    const { ColumnIndex, RowIndex } = cell;
    this.#isEnding = true;
    try {
      if (
        fire(owner, "CellValidating", new DataGridViewCellValidatingEventArgs(ColumnIndex, RowIndex, this.entered))
          .Cancel ||
        !this.commit()
      )
        return false;
      fire(owner, "CellValidated", new DataGridViewCellEventArgs(ColumnIndex, RowIndex));
      this.stop();
      return true;
    } finally {
      this.#isEnding = false;
    }
  }

  /** Stops, dropping what has not been committed. */
  stop(): void {
    const { cell, control } = this;
    this.cell = this.control = null;
    if (control?.Focused) moveFocus(this.#owner);
    if (control) unfit(control);
    this.#setDirty(false);
    this.#owner.Invalidate();
    if (cell?.DataGridView)
      fire(this.#owner, "CellEndEdit", new DataGridViewCellEventArgs(cell.ColumnIndex, cell.RowIndex));
  }

  #refuses({ ColumnIndex, RowIndex }: DataGridViewCell, error: Exception): boolean {
    const e = new DataGridViewDataErrorEventArgs(
      error,
      ColumnIndex,
      RowIndex,
      DataGridViewDataErrorContexts.Parsing | DataGridViewDataErrorContexts.Commit,
    );
    e.Cancel = true;
    if (!hasHandlers(this.#owner, "DataError"))
      MessageBox.Show(error.Message, "Invalid value", MessageBoxButtons.OK, MessageBoxIcon.Error);
    if (fire(this.#owner, "DataError", e).ThrowException) throw error;
    return e.Cancel;
  }

  #setDirty(isDirty: boolean): void {
    const workings = this.#owner[grid];
    if (isDirty === this.isDirty) return;
    this.isDirty = isDirty;
    // The first entry makes the empty row at the end a real one.
    if (isDirty && this.cell?.OwningRow?.IsNewRow) {
      workings.newRow = null;
      workings.offerNewRow();
      fire(
        this.#owner,
        "UserAddedRow",
        new DataGridViewRowEventArgs(this.#owner.Rows.get_Item(this.#owner.RowCount - 1)),
      );
    }
    fire(this.#owner, "CurrentCellDirtyStateChanged");
  }
}

function boxFor(cell: DataGridViewCell): DataGridViewTextBoxEditingControl {
  const { MaxInputLength = 0 } = (cell.OwningColumn ?? {}) as Partial<DataGridViewTextBoxColumn>;
  return Object.assign(new DataGridViewTextBoxEditingControl(), { AutoSize: false, MaxLength: MaxInputLength });
}

function listFor(cell: DataGridViewCell): DataGridViewComboBoxEditingControl {
  const list = Object.assign(new DataGridViewComboBoxEditingControl(), { DropDownStyle: ComboBoxStyle.DropDownList });
  list.Items.AddRange(choicesOf(cell).map(({ text }) => text));
  return list;
}
