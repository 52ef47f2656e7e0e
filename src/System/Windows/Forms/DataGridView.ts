import type { Ref } from "../../../language/ref.js";
import { Comparer } from "../../Collections/Generic/Comparer.js";
import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { defineEvents, hasHandlers } from "../../ComponentModel/internal/events/events.js";
import { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import { ListSortDirection } from "../../ComponentModel/ListSortDirection.js";
import type { Color } from "../../Drawing/Color.js";
import { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import type { EventArgs } from "../../EventArgs.js";
import { textOf } from "../../internal/composite-format/text-of.js";
import { ArgumentException, InvalidOperationException } from "../../internal/exceptions/base.js";
import { checkNonNegative, checkNotNull, checkRange, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { DataGridViewAutoSizeColumnMode } from "./DataGridViewAutoSizeColumnMode.js";
import { DataGridViewAutoSizeColumnsMode } from "./DataGridViewAutoSizeColumnsMode.js";
import { DataGridViewAutoSizeRowsMode } from "./DataGridViewAutoSizeRowsMode.js";
import type { DataGridViewCell } from "./DataGridViewCell.js";
import { DataGridViewCellBorderStyle } from "./DataGridViewCellBorderStyle.js";
import { defineStyles, type DataGridViewCellStyle } from "./DataGridViewCellStyle.js";
import { DataGridViewColumn } from "./DataGridViewColumn.js";
import { DataGridViewColumnCollection } from "./DataGridViewColumnCollection.js";
import { DataGridViewColumnHeadersHeightSizeMode } from "./DataGridViewColumnHeadersHeightSizeMode.js";
import type { DataGridViewDataErrorContexts } from "./DataGridViewDataErrorContexts.js";
import { DataGridViewEditMode } from "./DataGridViewEditMode.js";
import { GRID_EVENTS, type DataGridViewEvents } from "./DataGridViewEvents.js";
import { DataGridViewHeaderBorderStyle } from "./DataGridViewHeaderBorderStyle.js";
import { DataGridViewRow } from "./DataGridViewRow.js";
import { DataGridViewRowCollection } from "./DataGridViewRowCollection.js";
import { DataGridViewRowHeadersWidthSizeMode } from "./DataGridViewRowHeadersWidthSizeMode.js";
import { DataGridViewSelectedCellCollection } from "./DataGridViewSelectedCellCollection.js";
import { DataGridViewSelectedColumnCollection } from "./DataGridViewSelectedColumnCollection.js";
import { DataGridViewSelectedRowCollection } from "./DataGridViewSelectedRowCollection.js";
import { DataGridViewSelectionMode } from "./DataGridViewSelectionMode.js";
import { DataGridViewTextBoxColumn } from "./DataGridViewTextBoxColumn.js";
import { paintsItself } from "./internal/controls/painting.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";
import { arrange, look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import { bind, dropGeneratedColumns } from "./internal/grid/binding.js";
import { fittedHeight } from "./internal/grid/geometry.js";
import { Grid } from "./internal/grid/grid.js";
import { grid } from "./internal/grid/hooks.js";
import { GridInput } from "./internal/grid/input.js";
import { gridLook, paintCells } from "./internal/grid/look.js";
import { dataSource, SourceWatcher } from "./internal/rows/data-source.js";
import { items } from "./ItemCollection.js";
import { snapshot } from "./ItemSnapshot.js";
import { Keys } from "./Keys.js";
import type { Message } from "./Message.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";
import { ScrollBars } from "./ScrollBars.js";
import { SortOrder } from "./SortOrder.js";
import { TextBox } from "./TextBox.js";

export interface DataGridView extends DataGridViewEvents {
  /** The style of all cells. */
  DefaultCellStyle: DataGridViewCellStyle;
  /** The style of all rows, which goes before those of the columns. */
  RowsDefaultCellStyle: DataGridViewCellStyle;
  /** The style of every second row. */
  AlternatingRowsDefaultCellStyle: DataGridViewCellStyle;
  /** The style of the column headers. */
  ColumnHeadersDefaultCellStyle: DataGridViewCellStyle;
  /** The style of the row headers. */
  RowHeadersDefaultCellStyle: DataGridViewCellStyle;
  /** An array or a list whose items are the rows, or null. Only a list with a ListChanged event is read again. */
  DataSource: unknown;
  /** Whether a bound grid makes a column for each property of its first item. */
  AutoGenerateColumns: boolean;
  /** Whether the values come from CellValueNeeded, and go to CellValuePushed. */
  VirtualMode: boolean;
  /** Whether an unbound grid ends in an empty row, in which the user starts a new one. */
  AllowUserToAddRows: boolean;
  /** Whether Delete removes the selected rows. */
  AllowUserToDeleteRows: boolean;
  /** Whether the user can drag the edges of the column headers. */
  AllowUserToResizeColumns: boolean;
  /** Whether the user is kept from editing. */
  ReadOnly: boolean;
  /** Whether several cells or rows can be selected. */
  MultiSelect: boolean;
  /** What a click selects. */
  SelectionMode: DataGridViewSelectionMode;
  /** What starts the editing of a cell. */
  EditMode: DataGridViewEditMode;
  /** Whether Tab leaves the grid, rather than go to the next cell. */
  StandardTab: boolean;
  /** What the columns are fitted to, by their first 1,000 rows. */
  AutoSizeColumnsMode: DataGridViewAutoSizeColumnsMode;
  /** Any but `None` fits the first 1,000 rows to their cells. */
  AutoSizeRowsMode: DataGridViewAutoSizeRowsMode;
  /** Whether the columns have headers. */
  ColumnHeadersVisible: boolean;
  /** The height of the column headers. */
  ColumnHeadersHeight: number;
  /** Whether that height comes from their font instead. */
  ColumnHeadersHeightSizeMode: DataGridViewColumnHeadersHeightSizeMode;
  /** Whether the rows have headers. */
  RowHeadersVisible: boolean;
  /** The width of the row headers. */
  RowHeadersWidth: number;
  /** Whether that width comes from their texts instead. */
  RowHeadersWidthSizeMode: DataGridViewRowHeadersWidthSizeMode;
  /** Whether the headers have the colours of the theme, rather than of their styles. */
  EnableHeadersVisualStyles: boolean;
  /** The colour of the area that the cells leave. */
  BackgroundColor: Color;
  /** The colour of the lines. */
  GridColor: Color;
  /** Any but `None` draws lines between the cells. */
  CellBorderStyle: DataGridViewCellBorderStyle;
  /** The border. */
  BorderStyle: BorderStyle;
  /** Stored, with no effect: scroll bars appear when they are needed. */
  ScrollBars: ScrollBars;
  /** Stored, with no effect. */
  AllowUserToOrderColumns: boolean;
  /** Stored, with no effect. */
  AllowUserToResizeRows: boolean;
  /** Stored, with no effect. */
  ColumnHeadersBorderStyle: DataGridViewHeaderBorderStyle;
  /** Stored, with no effect. */
  RowHeadersBorderStyle: DataGridViewHeaderBorderStyle;
  /** Stored, with no effect. */
  ShowCellErrors: boolean;
  /** Stored, with no effect. */
  ShowCellToolTips: boolean;
  /** Stored, with no effect. */
  ShowEditingIcon: boolean;
  /** Stored, with no effect. */
  ShowRowErrors: boolean;
}

/** A table of cells that the user can select, edit and sort. Only the rows in view reach the page. */
export class DataGridView extends Control implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.DataGridView";

  static {
    implement(this, ISupportInitialize);
    defineEvents(this, ...GRID_EVENTS);
    defineStyles(this, "DefaultCellStyle", "RowsDefaultCellStyle", "AlternatingRowsDefaultCellStyle");
    defineStyles(this, "ColumnHeadersDefaultCellStyle", "RowHeadersDefaultCellStyle");
    defineProperties(this, { DataSource: dataSource }, (owner) => {
      owner.#watcher.watch(owner.DataSource);
      dropGeneratedColumns(owner);
      bind(owner);
    });
    defineProperties(this, { AllowUserToAddRows: true }, (owner) => {
      owner[grid].offerNewRow();
    });
    const sizes = {
      AutoSizeColumnsMode: DataGridViewAutoSizeColumnsMode.None,
      AutoSizeRowsMode: DataGridViewAutoSizeRowsMode.None,
      ColumnHeadersVisible: true,
      ColumnHeadersHeight: ranged(23, 4),
      ColumnHeadersHeightSizeMode: DataGridViewColumnHeadersHeightSizeMode.EnableResizing,
      RowHeadersVisible: true,
      RowHeadersWidth: ranged(41, 4),
      RowHeadersWidthSizeMode: DataGridViewRowHeadersWidthSizeMode.EnableResizing,
      BorderStyle: BorderStyle.FixedSingle,
    };
    defineProperties(this, sizes, (owner) => {
      owner[grid].geometry.forget();
    });
    defineProperties(this, {
      AutoGenerateColumns: true,
      VirtualMode: false,
      AllowUserToDeleteRows: true,
      AllowUserToResizeColumns: true,
      ReadOnly: false,
      MultiSelect: true,
      SelectionMode: DataGridViewSelectionMode.RowHeaderSelect,
      EditMode: DataGridViewEditMode.EditOnKeystrokeOrF2,
      StandardTab: false,
      EnableHeadersVisualStyles: true,
      BackgroundColor: SystemColors.AppWorkspace,
      GridColor: SystemColors.ControlDark,
      CellBorderStyle: DataGridViewCellBorderStyle.Single,
      ScrollBars: ScrollBars.Both,
      AllowUserToOrderColumns: false,
      AllowUserToResizeRows: true,
      ColumnHeadersBorderStyle: DataGridViewHeaderBorderStyle.Raised,
      RowHeadersBorderStyle: DataGridViewHeaderBorderStyle.Raised,
      ShowCellErrors: true,
      ShowCellToolTips: true,
      ShowEditingIcon: true,
      ShowRowErrors: true,
    });
  }

  /** The columns. */
  readonly Columns: DataGridViewColumnCollection = new DataGridViewColumnCollection(this);
  /** The rows. */
  readonly Rows: DataGridViewRowCollection = new DataGridViewRowCollection(this);
  /** The row of which each new one is a copy. */
  RowTemplate: DataGridViewRow = new DataGridViewRow();

  readonly [grid]: Grid = new Grid(this);
  readonly #input = new GridInput(this);
  readonly #watcher = new SourceWatcher(bind.bind(null, this));

  /** 240 by 150. */
  protected override get DefaultSize(): Size {
    return new Size(240, 150);
  }

  /** The number of columns. Setting it adds columns of texts, or removes the last ones. */
  get ColumnCount(): number {
    return this.Columns.Count;
  }

  set ColumnCount(value: number) {
    checkNonNegative(value, "value");
    while (this.ColumnCount > value) this.Columns.RemoveAt(this.ColumnCount - 1);
    while (this.ColumnCount < value) this.Columns.Add(new DataGridViewTextBoxColumn());
  }

  /** The number of rows, with the empty one at the end. Setting it adds rows, or removes the last ones. */
  get RowCount(): number {
    return this.Rows.Count;
  }

  set RowCount(value: number) {
    checkRange(value, this.AllowUserToAddRows ? 1 : 0, INT32_MAX, "value");
    if (value > 0) this.ColumnCount ||= 1;
    const surplus = this.RowCount - value;
    if (surplus < 0) this.Rows.Add(-surplus);
    else if (surplus > 0) this[grid].spliceRows(value - (this[grid].newRow ? 1 : 0), surplus, []);
  }

  /** The position of the empty row at the end, or -1. */
  get NewRowIndex(): number {
    return this[grid].newRow?.Index ?? -1;
  }

  /**
   * The cell that the keys act on, or null. Setting it selects the cell.
   * @throws {@link InvalidOperationException} when what was entered in the present one is refused.
   */
  get CurrentCell(): DataGridViewCell | null {
    return this[grid].selection.current;
  }

  set CurrentCell(value: DataGridViewCell | null) {
    if (value && value.DataGridView !== this) throw new ArgumentException("The cell is not in this grid.", "value");
    if (!this[grid].selection.goTo(value ?? null, Keys.None))
      throw new InvalidOperationException("Cannot leave the cell: its entry was refused.");
  }

  /** Its column and its row, or -1 and -1. */
  get CurrentCellAddress(): Point {
    return new Point(this.CurrentCell?.ColumnIndex ?? -1, this.CurrentCell?.RowIndex ?? -1);
  }

  /** Its row, or null. */
  get CurrentRow(): DataGridViewRow | null {
    return this.CurrentCell?.OwningRow ?? null;
  }

  /** The rows that are selected whole, the latest first, as they are now. */
  get SelectedRows(): DataGridViewSelectedRowCollection {
    return snapshot(
      new DataGridViewSelectedRowCollection(),
      this[grid].selection.elements.filter((each) => each instanceof DataGridViewRow).reverse(),
    );
  }

  /** The columns that are selected whole, as they are now. */
  get SelectedColumns(): DataGridViewSelectedColumnCollection {
    return snapshot(
      new DataGridViewSelectedColumnCollection(),
      this.Columns[items].filter((column) => column.Selected),
    );
  }

  /** The selected cells, as they are now. */
  get SelectedCells(): DataGridViewSelectedCellCollection {
    const cells = this[grid].selection.elements.reverse().flatMap((each) => {
      if (each instanceof DataGridViewColumn) return this.Rows[items].map((row) => row.Cells.get_Item(each.Index));
      return each instanceof DataGridViewRow ? each.Cells[items] : (each as DataGridViewCell);
    });
    return snapshot(new DataGridViewSelectedCellCollection(), new Set(cells));
  }

  /** The box or the list in which a cell is being edited, or null. */
  get EditingControl(): Control | null {
    return this[grid].editing.control;
  }

  /** Whether the current cell is being edited. */
  get IsCurrentCellInEditMode(): boolean {
    return this[grid].editing.cell !== null;
  }

  /** Whether something has been entered in it, and not committed. */
  get IsCurrentCellDirty(): boolean {
    return this[grid].editing.isDirty;
  }

  /** The position of the first row in view. Setting it scrolls there. */
  get FirstDisplayedScrollingRowIndex(): number {
    return this[grid].geometry.rows.indexAt(this[grid].viewport.y);
  }

  set FirstDisplayedScrollingRowIndex(value: number) {
    checkRange(value, 0, this.RowCount - 1, "value");
    this[grid].viewport.scrollTo(this[grid].viewport.x, this[grid].geometry.rows.startOf(value));
  }

  /** The column by which the rows were last sorted, or null. */
  get SortedColumn(): DataGridViewColumn | null {
    return this[grid].sorted?.column ?? null;
  }

  /** The direction of that sorting. */
  get SortOrder(): SortOrder {
    return !this[grid].sorted
      ? SortOrder.None
      : this[grid].sorted.isDescending
        ? SortOrder.Descending
        : SortOrder.Ascending;
  }

  /** The cell in a column, by position or name, and a row. */
  get_Item(column: number | string, rowIndex: number): DataGridViewCell {
    return this.Rows.get_Item(rowIndex).Cells.get_Item(column);
  }

  /** Replaces a cell. */
  set_Item(column: number | string, rowIndex: number, value: DataGridViewCell): void {
    this.Rows.get_Item(rowIndex).Cells.set_Item(column, value);
  }

  /** Selects nothing. The current cell stays. */
  ClearSelection(): void {
    this[grid].selection.replace([]);
  }

  /** Selects every row, if several can be. */
  SelectAll(): void {
    if (this.MultiSelect) this[grid].selection.replace(this.Rows[items]);
  }

  /** Starts editing the current cell, and returns whether that can be. */
  BeginEdit(selectAll: boolean): boolean {
    return this[grid].editing.begin(selectAll);
  }

  /** Stores what was entered, without ending the editing, and returns whether that worked. */
  CommitEdit(_context: DataGridViewDataErrorContexts): boolean {
    return this[grid].editing.commit();
  }

  /** Stores what was entered and ends the editing, and returns whether that worked. */
  EndEdit(): boolean {
    return this[grid].editing.end();
  }

  /** Ends the editing, dropping what was entered. It returns true. */
  CancelEdit(): boolean {
    this[grid].editing.stop();
    return true;
  }

  /**
   * Sorts the rows by the values in a column.
   * @throws {@link InvalidOperationException} when the grid is bound.
   */
  Sort(dataGridViewColumn: DataGridViewColumn, direction: ListSortDirection): void;
  /** Sorts the rows by a comparer of rows. */
  Sort(comparer: { Compare(x: unknown, y: unknown): number }): void;
  Sort(
    by: DataGridViewColumn | { Compare(x: unknown, y: unknown): number },
    direction = ListSortDirection.Ascending,
  ): void {
    checkNotNull(by, "dataGridViewColumn");
    const isDescending = direction === ListSortDirection.Descending;
    this[grid].sorted = by instanceof DataGridViewColumn ? { column: by, isDescending } : null;
    this[grid].sort((a, b) =>
      by instanceof DataGridViewColumn
        ? (isDescending ? -1 : 1) * compareValues(a.Cells.get_Item(by.Index).Value, b.Cells.get_Item(by.Index).Value)
        : by.Compare(a, b),
    );
  }

  /** Where a cell is in the client area. -1 stands for a header. With `cutOverflow`, only the part in view counts. */
  GetCellDisplayRectangle(columnIndex: number, rowIndex: number, cutOverflow: boolean): Rectangle {
    checkRange(columnIndex, -1, this.ColumnCount - 1, "columnIndex");
    checkRange(rowIndex, -1, this.RowCount - 1, "rowIndex");
    const bounds = this[grid].viewport.toClient(this[grid].geometry.boundsOf(columnIndex, rowIndex));
    return cutOverflow ? Rectangle.Intersect(bounds, this.ClientRectangle) : bounds;
  }

  /** Fits a column to what it holds now. */
  AutoResizeColumn(
    columnIndex: number,
    mode: DataGridViewAutoSizeColumnMode | DataGridViewAutoSizeColumnsMode = DataGridViewAutoSizeColumnMode.AllCells,
  ): void {
    const column = this.Columns.get_Item(columnIndex);
    column.Width = this[grid].geometry.fittedWidth(column, mode.value);
  }

  /** Fits every column to what it holds now. */
  AutoResizeColumns(autoSizeColumnsMode = DataGridViewAutoSizeColumnsMode.AllCells): void {
    for (const { Index } of this.Columns) this.AutoResizeColumn(Index, autoSizeColumnsMode);
  }

  /** Fits every row to its cells. */
  AutoResizeRows(_autoSizeRowsMode?: DataGridViewAutoSizeRowsMode): void {
    for (const row of this.Rows) row.Height = fittedHeight(row);
  }

  /** Has a row shown afresh. So is every other. */
  InvalidateRow(_rowIndex: number): void {
    this.Invalidate();
  }

  /** Has a cell shown afresh. So is every other. */
  InvalidateCell(_cell: DataGridViewCell | number, _rowIndex?: number): void {
    this.Invalidate();
  }

  /** Called by designer code. The order of its settings does not matter anyway. */
  BeginInit(): void {
    // Nothing depends on the order.
  }

  /** The counterpart of `BeginInit`. */
  EndInit(): void {
    // Nothing has waited.
  }

  /** Makes the first cell the current one, then raises HandleCreated. */
  protected override OnHandleCreated(e: EventArgs): void {
    if (!this.CurrentCell) this[grid].enter(0, 0);
    super.OnHandleCreated(e);
  }

  /** Ends the editing, and keeps the focus if the entry is refused. */
  protected override OnValidating(e: CancelEventArgs): void {
    e.Cancel ||= !this.EndEdit();
    super.OnValidating(e);
  }

  /** Raises CellMouseLeave, then MouseLeave. */
  protected override OnMouseLeave(e: EventArgs): void {
    this.#input.hover(null);
    super.OnMouseLeave(e);
  }

  /** Raises CellPainting for the cells in view, then Paint. */
  protected override OnPaint(e: PaintEventArgs): void {
    if (this[paintsItself]()) paintCells(this, e.Graphics);
    super.OnPaint(e);
  }

  /** Lets the up and down keys leave a cell whose text is being edited. */
  protected override ProcessCmdKey(msg: Ref<Message>, keyData: Keys): boolean {
    const leavesText = this.EditingControl instanceof TextBox && (keyData === Keys.Up || keyData === Keys.Down);
    return (leavesText && this.#input.key(keyData)) || super.ProcessCmdKey(msg, keyData);
  }

  /** Uses Tab, and Enter and Escape from the editor of a cell. */
  protected override ProcessDialogKey(keyData: Keys): boolean {
    const isTab = (keyData & ~Keys.Shift) === Keys.Tab && !this.StandardTab;
    const isOurs = isTab || (this.IsCurrentCellInEditMode && (keyData === Keys.Enter || keyData === Keys.Escape));
    return (isOurs && this.#input.key(keyData)) || super.ProcessDialogKey(keyData);
  }

  override [paintsItself](): boolean {
    return hasHandlers(this, "CellPainting");
  }

  override get [traits](): Traits {
    return {
      takesFocus: true,
      isField: true,
      takesArrows: true,
      takesEnter: true,
      border: this.BorderStyle,
      backColor: this.BackgroundColor,
    };
  }

  override [arrange](): void {
    this[grid].geometry.forget();
    this[grid].editing.follow();
    super[arrange]();
  }

  override [look](): Look {
    return gridLook(this);
  }

  override [receive](input: Input): void {
    this.#input.receive(input);
  }
}

/** Values of different types are ordered by their texts, where .NET would throw. */
function compareValues(a: unknown, b: unknown): number {
  const isAlike =
    a == null || b == null || (typeof a === typeof b && (typeof a !== "object" || a.constructor === b.constructor));
  return isAlike ? Comparer.Default.Compare(a, b) : Comparer.Default.Compare(textOf(a), textOf(b));
}
