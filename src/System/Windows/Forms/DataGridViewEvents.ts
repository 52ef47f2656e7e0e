import type { Events } from "../../ComponentModel/Events.js";
import type { EventArgs } from "../../EventArgs.js";
import type { DataGridViewCellCancelEventArgs } from "./DataGridViewCellCancelEventArgs.js";
import type { DataGridViewCellEventArgs } from "./DataGridViewCellEventArgs.js";
import type { DataGridViewCellFormattingEventArgs } from "./DataGridViewCellFormattingEventArgs.js";
import type { DataGridViewCellMouseEventArgs } from "./DataGridViewCellMouseEventArgs.js";
import type { DataGridViewCellPaintingEventArgs } from "./DataGridViewCellPaintingEventArgs.js";
import type { DataGridViewCellValidatingEventArgs } from "./DataGridViewCellValidatingEventArgs.js";
import type { DataGridViewCellValueEventArgs } from "./DataGridViewCellValueEventArgs.js";
import type { DataGridViewDataErrorEventArgs } from "./DataGridViewDataErrorEventArgs.js";
import type { DataGridViewEditingControlShowingEventArgs } from "./DataGridViewEditingControlShowingEventArgs.js";
import type { DataGridViewRowCancelEventArgs } from "./DataGridViewRowCancelEventArgs.js";
import type { DataGridViewRowEventArgs } from "./DataGridViewRowEventArgs.js";
import type { DataGridViewRowsAddedEventArgs } from "./DataGridViewRowsAddedEventArgs.js";
import type { DataGridViewRowsRemovedEventArgs } from "./DataGridViewRowsRemovedEventArgs.js";

/** The events of a {@link DataGridView}. */
export type DataGridViewEvents = Events<{
  /** Raised when a cell or a header is clicked. */
  CellClick: DataGridViewCellEventArgs;
  /** Raised when a cell or a header is clicked twice. */
  CellDoubleClick: DataGridViewCellEventArgs;
  /** Raised after CellClick for a cell, and for Space on a button, a link or a check box. */
  CellContentClick: DataGridViewCellEventArgs;
  /** Raised after CellClick, for any mouse button. */
  CellMouseClick: DataGridViewCellMouseEventArgs;
  /** Raised after CellDoubleClick, for any mouse button. */
  CellMouseDoubleClick: DataGridViewCellMouseEventArgs;
  /** Raised when a mouse button goes down on a cell. */
  CellMouseDown: DataGridViewCellMouseEventArgs;
  /** Raised when a mouse button goes up on a cell. */
  CellMouseUp: DataGridViewCellMouseEventArgs;
  /** Raised when the mouse moves over a cell. */
  CellMouseMove: DataGridViewCellMouseEventArgs;
  /** Raised when the mouse comes over a cell. */
  CellMouseEnter: DataGridViewCellEventArgs;
  /** Raised when the mouse leaves a cell. */
  CellMouseLeave: DataGridViewCellEventArgs;
  /** Raised when a column's header is clicked. */
  ColumnHeaderMouseClick: DataGridViewCellMouseEventArgs;
  /** Raised when a column's header is clicked twice. */
  ColumnHeaderMouseDoubleClick: DataGridViewCellMouseEventArgs;
  /** Raised when a row's header is clicked. */
  RowHeaderMouseClick: DataGridViewCellMouseEventArgs;
  /** Raised when a row's header is clicked twice. */
  RowHeaderMouseDoubleClick: DataGridViewCellMouseEventArgs;
  /** Raised when a cell becomes the current one. */
  CellEnter: DataGridViewCellEventArgs;
  /** Raised when a cell stops being the current one. */
  CellLeave: DataGridViewCellEventArgs;
  /** Raised before CellEnter, when the row is another. */
  RowEnter: DataGridViewCellEventArgs;
  /** Raised after CellLeave, when the row is left too. */
  RowLeave: DataGridViewCellEventArgs;
  /** Raised when `CurrentCell` changes. */
  CurrentCellChanged: EventArgs;
  /** Raised when the selection changes. */
  SelectionChanged: EventArgs;
  /** Raised before a cell is edited. A handler can prevent that. */
  CellBeginEdit: DataGridViewCellCancelEventArgs;
  /** Raised when the editor of a cell is about to be shown. */
  EditingControlShowing: DataGridViewEditingControlShowingEventArgs;
  /** Raised when `IsCurrentCellDirty` changes. */
  CurrentCellDirtyStateChanged: EventArgs;
  /** Raised before the editing of a cell ends. A handler can keep it going. */
  CellValidating: DataGridViewCellValidatingEventArgs;
  /** Raised when an entry has been accepted. */
  CellValidated: DataGridViewCellEventArgs;
  /** Raised when the editing of a cell has ended. */
  CellEndEdit: DataGridViewCellEventArgs;
  /** Raised when a cell's value changes. */
  CellValueChanged: DataGridViewCellEventArgs;
  /** Raised when an entry cannot be converted. Without a handler, a message is shown. */
  DataError: DataGridViewDataErrorEventArgs;
  /** Raised whenever a cell's value is formatted. */
  CellFormatting: DataGridViewCellFormattingEventArgs;
  /** Raised to paint over a cell. */
  CellPainting: DataGridViewCellPaintingEventArgs;
  /** Raised when a virtual grid needs a value. */
  CellValueNeeded: DataGridViewCellValueEventArgs;
  /** Raised when a virtual grid has a value to store. */
  CellValuePushed: DataGridViewCellValueEventArgs;
  /** Raised when rows have been added. */
  RowsAdded: DataGridViewRowsAddedEventArgs;
  /** Raised when rows have been removed. */
  RowsRemoved: DataGridViewRowsRemovedEventArgs;
  /** Raised when the user has started a row. */
  UserAddedRow: DataGridViewRowEventArgs;
  /** Raised before the user deletes a row. A handler can prevent that. */
  UserDeletingRow: DataGridViewRowCancelEventArgs;
  /** Raised when the user has deleted a row. */
  UserDeletedRow: DataGridViewRowEventArgs;
  /** Raised when the rows have been sorted. */
  Sorted: EventArgs;
  /** Raised when `DataSource` changes. */
  DataSourceChanged: EventArgs;
}>;

// prettier-ignore
export const GRID_EVENTS = [
  "CellClick", "CellDoubleClick", "CellContentClick", "CellMouseClick", "CellMouseDoubleClick", "CellMouseDown",
  "CellMouseUp", "CellMouseMove", "CellMouseEnter", "CellMouseLeave", "ColumnHeaderMouseClick",
  "ColumnHeaderMouseDoubleClick", "RowHeaderMouseClick", "RowHeaderMouseDoubleClick", "CellEnter", "CellLeave", "RowEnter",
  "RowLeave", "CurrentCellChanged", "SelectionChanged", "CellBeginEdit", "EditingControlShowing",
  "CurrentCellDirtyStateChanged", "CellValidating", "CellValidated", "CellEndEdit", "CellValueChanged", "DataError",
  "CellFormatting", "CellPainting", "CellValueNeeded", "CellValuePushed", "RowsAdded", "RowsRemoved", "UserAddedRow",
  "UserDeletingRow", "UserDeletedRow", "Sorted", "DataSourceChanged",
] as const;
