import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire, raise } from "../../ComponentModel/internal/events/events.js";
import { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { CheckState } from "./CheckState.js";
import { DrawItemEventArgs } from "./DrawItemEventArgs.js";
import { DrawItemState } from "./DrawItemState.js";
import { DrawMode } from "./DrawMode.js";
import { paintsItself } from "./internal/controls/painting.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";
import { mouse } from "./internal/controls/screen.js";
import { look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import { textSize } from "./internal/controls/text-size.js";
import { clamp, textOrEmpty } from "./internal/controls/text.js";
import { FULL_WIDTH, type CellView, type Look } from "./internal/desktop/views.js";
import { Offsets } from "./internal/rows/offsets.js";
import {
  range,
  rowAfterKey,
  rowStartingWith,
  SCROLL_BAR_WIDTH,
  selectionAfter,
  Viewport,
} from "./internal/rows/viewport.js";
import { snapshot } from "./ItemSnapshot.js";
import { Keys } from "./Keys.js";
import { ListControl, replaceSelection, select } from "./ListControl.js";
import { MeasureItemEventArgs } from "./MeasureItemEventArgs.js";
import { MouseButtons } from "./MouseButtons.js";
import { entries, entryAt, selected, selectedIndexes, type ListEntry } from "./ObjectCollection.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";
import { SelectedIndexCollection } from "./SelectedIndexCollection.js";
import { SelectedObjectCollection } from "./SelectedObjectCollection.js";
import { SelectionMode } from "./SelectionMode.js";

/** A method that gives the cell that shows an item. */
export const cellFor = Symbol("cellFor");
/** The position of the item that the keys act on. */
export const cursor = Symbol("cursor");

const DEFAULT_COLUMN_WIDTH = 120;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged declarations must repeat the type parameter.
export interface ListBox<T = unknown> extends Events<{
  /** Raised to paint an item, when `DrawMode` leaves that to the program. */
  DrawItem: DrawItemEventArgs;
  /** Raised for the height of an item, when `DrawMode` is `OwnerDrawVariable`. */
  MeasureItem: MeasureItemEventArgs;
}> {
  /** How many items can be selected. */
  SelectionMode: SelectionMode;
  /** Who draws the items. */
  DrawMode: DrawMode;
  /** The height of an item that the program draws. Others have the height of the font. */
  ItemHeight: number;
  /** The border. */
  BorderStyle: BorderStyle;
  /** Whether the items go on in further columns, rather than below the bottom. */
  MultiColumn: boolean;
  /** The width of each of several columns. 0 stands for 120. */
  ColumnWidth: number;
  /** Whether a text that is too wide can be scrolled to. */
  HorizontalScrollbar: boolean;
  /** The width that can be scrolled to. With 0, it is that of the widest text in view. */
  HorizontalExtent: number;
  /** Stored, with no effect. */
  ScrollAlwaysVisible: boolean;
  /** Stored, with no effect. */
  UseTabStops: boolean;
}

/** A list to choose one or more items from. */
export class ListBox<T = unknown> extends ListControl<T> {
  static override [fullName] = "System.Windows.Forms.ListBox";

  static {
    defineEvents<ListBox>(this, "DrawItem", "MeasureItem");
    defineProperties<ListBox>(this, { SelectionMode: SelectionMode.One }, (list) => {
      list[select](selectedIndexes(list.Items));
    });
    defineProperties<ListBox>(this, {
      DrawMode: DrawMode.Normal,
      ItemHeight: ranged(13, 1, 255),
      BorderStyle: BorderStyle.Fixed3D,
      MultiColumn: false,
      ColumnWidth: ranged(0, 0),
      HorizontalScrollbar: false,
      HorizontalExtent: 0,
      ScrollAlwaysVisible: false,
      UseTabStops: true,
    });
  }

  /** What `FindString` and `IndexFromPoint` give when there is no such item. */
  static readonly NoMatches = -1;

  [cursor] = 0;
  /** Where a selection by Shift starts. */
  #anchor = -1;
  readonly #viewport = new Viewport(this);

  /** 120 by 96. */
  protected override get DefaultSize(): Size {
    return new Size(120, 96);
  }

  /** The text of the first selected item. Setting it selects the item that has that text. */
  override get Text(): string {
    return this.Items[entries][this.SelectedIndex]?.text ?? "";
  }

  override set Text(value: string | null) {
    const index = this.FindStringExact(textOrEmpty(value));
    if (index >= 0) this.SelectedIndex = index;
  }

  /** The positions of the selected items, in order, as they are now. */
  get SelectedIndices(): SelectedIndexCollection {
    return snapshot(new SelectedIndexCollection(), selectedIndexes(this.Items), this.ClearSelected.bind(this));
  }

  /** The selected items, in order, as they are now. */
  get SelectedItems(): SelectedObjectCollection<T> {
    const chosen = selectedIndexes(this.Items).map((index) => this.Items.get_Item(index));
    return snapshot(new SelectedObjectCollection<T>(), chosen, this.ClearSelected.bind(this));
  }

  /** The position of the first item in view. */
  get TopIndex(): number {
    return Math.max(0, this.IndexFromPoint(0, 0));
  }

  set TopIndex(value: number) {
    const { X, Y } = this.#boundsOf()(clamp(value, 0, this.Items.Count - 1));
    this.#viewport.scrollTo(X, Y);
  }

  /** Whether the item at a position is selected. */
  GetSelected(index: number): boolean {
    return this.Items[selected].has(entryAt(this.Items, index));
  }

  /** Selects the item at a position, or ends its selection. */
  SetSelected(index: number, value: boolean): void {
    entryAt(this.Items, index);
    const others = selectedIndexes(this.Items).filter((other) => other !== index);
    this[select](value ? [index, ...others] : others);
  }

  /** Selects nothing. */
  ClearSelected(): void {
    this[select]([]);
  }

  /** Where an item is in the client area. */
  GetItemRectangle(index: number): Rectangle {
    entryAt(this.Items, index);
    return this.#viewport.toClient(this.#boundsOf()(index));
  }

  /** The height of an item. */
  GetItemHeight(index: number): number {
    return this.Items.Count === 0 ? this.#rowHeight() : this.GetItemRectangle(index).Height;
  }

  /** The position of the item at a point of the client area, or -1. */
  IndexFromPoint(p: Point): number;
  /** The same, from coordinates. */
  IndexFromPoint(x: number, y: number): number;
  IndexFromPoint(first: Point | number, y = 0): number {
    const at = this.#viewport.toContent(typeof first === "number" ? new Point(first, y) : first);
    const boundsOf = this.#boundsOf();
    return this.#inView().find((index) => boundsOf(index).Contains(at)) ?? -1;
  }

  /** Raises DrawItem. */
  protected OnDrawItem(e: DrawItemEventArgs): void {
    raise(this, "DrawItem", e);
  }

  /** Has the items in view drawn, if the program draws them. */
  protected override OnPaint(e: PaintEventArgs): void {
    const boundsOf = this.#boundsOf();
    for (const index of this.DrawMode === DrawMode.Normal ? [] : this.#inView()) {
      const state =
        (this.GetSelected(index) ? DrawItemState.Selected : 0) |
        (this.Focused && index === this[cursor] ? DrawItemState.Focus : 0);
      this.OnDrawItem(
        new DrawItemEventArgs(
          e.Graphics,
          this.Font,
          this.#viewport.toClient(boundsOf(index)),
          index,
          state,
          this.ForeColor,
          this.BackColor,
        ),
      );
    }
    super.OnPaint(e);
  }

  override [select](indexes: readonly number[]): void {
    const most =
      this.SelectionMode === SelectionMode.None ? 0 : this.SelectionMode === SelectionMode.One ? 1 : Infinity;
    const isChange = replaceSelection(this.Items, indexes.slice(0, most));
    if (indexes[0] !== undefined) this.#moveCursor(indexes[0]);
    this.Invalidate();
    if (isChange) this.OnSelectedIndexChanged(EventArgs.Empty);
  }

  override [paintsItself](): boolean {
    return this.DrawMode !== DrawMode.Normal;
  }

  override get [traits](): Traits {
    return { takesFocus: true, isField: true, takesArrows: true, border: this.BorderStyle };
  }

  [cellFor](entry: ListEntry<T>): CellView {
    return { text: entry.text };
  }

  override [look](): Look {
    const [boundsOf, indexes, { Count }] = [this.#boundsOf(), this.#inView(), this.Items];
    const end = Count === 0 ? Rectangle.Empty : boundsOf(Count - 1);
    const widthOf = (index: number): number => textSize(entryAt(this.Items, index).text, this.Font).Width + 6;
    const wide = this.HorizontalScrollbar ? this.HorizontalExtent || Math.max(0, ...indexes.map(widthOf)) : 0;
    return {
      kind: "rows",
      role: "listbox",
      multiple: this.SelectionMode.value > SelectionMode.One.value,
      count: Count,
      extent: this.MultiColumn ? [end.Right, 0] : [wide, end.Bottom],
      scroll: [this.#viewport.x, this.#viewport.y],
      header: null,
      lineColor: "",
      rows: indexes.map((index) => {
        const { X, Y, Width, Height } = boundsOf(index);
        const cells = [this[cellFor](entryAt(this.Items, index))];
        return {
          index,
          bounds: [X, Y, this.MultiColumn ? Width : FULL_WIDTH, Height],
          cells,
          selected: this.GetSelected(index),
          current: index === this[cursor],
        };
      }),
    };
  }

  override [receive](input: Input): void {
    this.#viewport.receive(input);
    const { Count } = this.Items;
    const isSimple = this.SelectionMode === SelectionMode.MultiSimple;
    if (input.type === "mouseDown" && input.e.Button === MouseButtons.Left)
      this.#goTo(this.IndexFromPoint(input.e.Location), isSimple ? Keys.Control : input.modifiers);
    else if (input.type === "char" && input.char === " ")
      this.#goTo(this[cursor], isSimple ? Keys.Control : mouse.modifiers);
    else if (input.type === "char")
      this.#goTo(
        rowStartingWith(input.char, this.SelectedIndex, Count, (index) => entryAt(this.Items, index).text),
        Keys.None,
      );
    else if (input.type === "key") {
      const from = this.Items[selected].size === 0 && !isSimple && this[cursor] === 0 ? -1 : this[cursor];
      const index = rowAfterKey(input.keys, from, Count, this.#rowsInColumn());
      if (index !== null && isSimple) this.#moveCursor(index);
      else this.#goTo(index, input.keys & Keys.Shift);
    }
  }

  #goTo(index: number | null, modifiers: Keys): void {
    if (index === null || !this.Items[entries][index]) return;
    const keys = this.SelectionMode === SelectionMode.One ? Keys.None : modifiers;
    const chosen = selectionAfter(selectedIndexes(this.Items), this.#anchor, index, keys);
    if (!(keys & Keys.Shift)) this.#anchor = index;
    this[select](chosen.includes(index) ? [index, ...chosen] : chosen);
    this.#moveCursor(index);
  }

  #moveCursor(index: number): void {
    if (!this.Items[entries][index]) return;
    this[cursor] = index;
    const bounds = this.#boundsOf()(index);
    this.#viewport.reveal(this.MultiColumn ? bounds : new Rectangle(this.#viewport.x, bounds.Y, 0, bounds.Height));
  }

  #rowHeight(): number {
    const forMark =
      this[cellFor]({ item: null as T, text: "", checkState: CheckState.Unchecked }).checked === undefined ? 0 : 2;
    return this.DrawMode === DrawMode.Normal ? this.Font.Height + forMark : this.ItemHeight;
  }

  #rowsInColumn(): number {
    return Math.max(
      1,
      Math.floor((this.ClientSize.Height - (this.MultiColumn ? SCROLL_BAR_WIDTH : 0)) / this.#rowHeight()),
    );
  }

  /** The offsets of items that have heights of their own, or null. */
  #offsets(): Offsets | null {
    if (this.DrawMode !== DrawMode.OwnerDrawVariable) return null;
    const measure = (index: number): number =>
      fire(this, "MeasureItem", new MeasureItemEventArgs(this.CreateGraphics(), index, this.ItemHeight)).ItemHeight;
    return new Offsets(this.Items.Count, (index) => (entryAt(this.Items, index).height ??= measure(index)));
  }

  /** A function that gives the bounds of an item in the content. */
  #boundsOf(): (index: number) => Rectangle {
    const [offsets, height, rows] = [this.#offsets(), this.#rowHeight(), this.#rowsInColumn()];
    const width = this.MultiColumn
      ? this.ColumnWidth || DEFAULT_COLUMN_WIDTH
      : this.ClientSize.Width + this.#viewport.x;
    if (offsets) return (index) => new Rectangle(0, offsets.startOf(index), width, offsets.sizeOf(index));
    if (this.MultiColumn)
      return (index) => new Rectangle(Math.floor(index / rows) * width, (index % rows) * height, width, height);
    return (index) => new Rectangle(0, index * height, width, height);
  }

  #inView(): number[] {
    const [offsets, { Count }] = [this.#offsets(), this.Items];
    if (offsets) return offsets.between(...this.#viewport.span(offsets.total));
    if (!this.MultiColumn) return this.#viewport.indexes(Count, this.#rowHeight());
    const columnAt = (x: number): number => Math.floor(x / (this.ColumnWidth || DEFAULT_COLUMN_WIDTH));
    const [first, last] = [columnAt(this.#viewport.x), columnAt(this.#viewport.x + this.Width) + 1];
    return range(first * this.#rowsInColumn(), Math.min(Count, (last + 1) * this.#rowsInColumn()));
  }
}
