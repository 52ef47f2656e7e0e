import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { coordinates } from "../../Drawing/internal/geometry/arguments.js";
import { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import type { EventArgs } from "../../EventArgs.js";
import { checkRange, checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { CheckedIndexCollection } from "./CheckedIndexCollection.js";
import { CheckedListViewItemCollection } from "./CheckedListViewItemCollection.js";
import { ColumnClickEventArgs } from "./ColumnClickEventArgs.js";
import type { ColumnHeader } from "./ColumnHeader.js";
import type { ColumnHeaderAutoResizeStyle } from "./ColumnHeaderAutoResizeStyle.js";
import { ColumnHeaderCollection } from "./ColumnHeaderCollection.js";
import { ColumnHeaderStyle } from "./ColumnHeaderStyle.js";
import { Control } from "./Control.js";
import { ImageList } from "./ImageList.js";
import { boundsOf } from "./internal/controls/appearance.js";
import { defineProperties, optional } from "./internal/controls/properties.js";
import { look, receive, traits, type Input, type MouseInput, type Traits } from "./internal/controls/state.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { Look } from "./internal/desktop/views.js";
import {
  arrangementOf,
  cellsOf,
  headerOf,
  indexesInView,
  isOnMark,
  itemBounds,
} from "./internal/rows/list-view-layout.js";
import { Offsets } from "./internal/rows/offsets.js";
import { ColumnResizer } from "./internal/rows/positions.js";
import { rowAfterKey, rowStartingWith, selectionAfter, Viewport } from "./internal/rows/viewport.js";
import { ItemActivation } from "./ItemActivation.js";
import type { ItemCheckedEventArgs } from "./ItemCheckedEventArgs.js";
import type { ItemCheckEventArgs } from "./ItemCheckEventArgs.js";
import { items } from "./ItemCollection.js";
import { snapshot } from "./ItemSnapshot.js";
import { Keys } from "./Keys.js";
import type { LabelEditEventArgs } from "./LabelEditEventArgs.js";
import { ListViewHitTestInfo } from "./ListViewHitTestInfo.js";
import { ListViewItem } from "./ListViewItem.js";
import { ListViewItemCollection, orderOf } from "./ListViewItemCollection.js";
import type { ListViewItemSelectionChangedEventArgs } from "./ListViewItemSelectionChangedEventArgs.js";
import type { ListViewSubItem } from "./ListViewSubItem.js";
import { MouseButtons } from "./MouseButtons.js";
import { SelectedIndexCollection } from "./SelectedIndexCollection.js";
import { SelectedListViewItemCollection } from "./SelectedListViewItemCollection.js";
import { SortOrder } from "./SortOrder.js";
import { View } from "./View.js";

export interface ListView extends Events<{
  /** Raised each time that an item is selected, or its selection ends. */
  SelectedIndexChanged: EventArgs;
  /** Raised just before SelectedIndexChanged, with the item. */
  ItemSelectionChanged: ListViewItemSelectionChangedEventArgs;
  /** Raised for Enter, and for the clicks that `Activation` names. */
  ItemActivate: EventArgs;
  /** Raised before an item's check changes. */
  ItemCheck: ItemCheckEventArgs;
  /** Raised after an item's check has changed. */
  ItemChecked: ItemCheckedEventArgs;
  /** Raised when the header of a column is clicked. */
  ColumnClick: ColumnClickEventArgs;
  /** Raised before the text of an item is edited. */
  BeforeLabelEdit: LabelEditEventArgs;
  /** Raised when the editing of a text ends. */
  AfterLabelEdit: LabelEditEventArgs;
}> {
  /** How the items are shown. */
  View: View;
  /** Whether several items can be selected. */
  MultiSelect: boolean;
  /** Whether a selected item is marked in all its columns. */
  FullRowSelect: boolean;
  /** Whether there are lines between the cells. */
  GridLines: boolean;
  /** Whether each item has a check box. */
  CheckBoxes: boolean;
  /** Whether the user can edit an item's text, with F2. */
  LabelEdit: boolean;
  /** Whether the items' `ToolTipText` is shown. */
  ShowItemToolTips: boolean;
  /** Whether the headers are shown, and can be clicked. */
  HeaderStyle: ColumnHeaderStyle;
  /** What raises ItemActivate. */
  Activation: ItemActivation;
  /** The order in which the items are kept, by their texts. */
  Sorting: SortOrder;
  /** What keeps the items in order instead, or null. */
  ListViewItemSorter: {
    /** Negative if `x` comes first, positive if `y` does, and 0 for a tie. */
    Compare(x: unknown, y: unknown): number;
  } | null;
  /** The images for the views with small icons, or null. */
  SmallImageList: ImageList | null;
  /** The images for the views with large icons, or null. */
  LargeImageList: ImageList | null;
  /** The size of a tile. Empty stands for the usual. */
  TileSize: Size;
  /** The border. */
  BorderStyle: BorderStyle;
  /** The item that the keys act on, or null. */
  FocusedItem: ListViewItem | null;
  /** Stored, with no effect: the selection always shows. */
  HideSelection: boolean;
  /** Stored, with no effect. */
  StateImageList: ImageList | null;
  /** Stored, with no effect. */
  AllowColumnReorder: boolean;
  /** Stored, with no effect. */
  AutoArrange: boolean;
  /** Stored, with no effect. */
  HotTracking: boolean;
  /** Stored, with no effect. */
  HoverSelection: boolean;
  /** Stored, with no effect. */
  LabelWrap: boolean;
  /** Stored, with no effect. */
  Scrollable: boolean;
  /** Stored, with no effect. */
  ShowGroups: boolean;
  /** Stored, with no effect. */
  UseCompatibleStateImageBehavior: boolean;
}

/** Items with icons, or in a table with columns. */
export class ListView extends Control {
  static override [fullName] = "System.Windows.Forms.ListView";

  static {
    defineEvents(this, "SelectedIndexChanged", "ItemSelectionChanged", "ItemActivate", "ItemCheck", "ItemChecked");
    defineEvents(this, "ColumnClick", "BeforeLabelEdit", "AfterLabelEdit");
    defineProperties(this, { Sorting: SortOrder.None, ListViewItemSorter: null }, (list) => {
      list.Sort();
    });
    defineProperties(this, {
      View: View.LargeIcon,
      MultiSelect: true,
      FullRowSelect: false,
      GridLines: false,
      CheckBoxes: false,
      LabelEdit: false,
      ShowItemToolTips: false,
      HeaderStyle: ColumnHeaderStyle.Clickable,
      Activation: ItemActivation.Standard,
      SmallImageList: optional(ImageList),
      LargeImageList: optional(ImageList),
      TileSize: Size.Empty,
      BorderStyle: BorderStyle.Fixed3D,
      FocusedItem: optional(ListViewItem),
      HideSelection: true,
      StateImageList: optional(ImageList),
      AllowColumnReorder: false,
      AutoArrange: true,
      HotTracking: false,
      HoverSelection: false,
      LabelWrap: true,
      Scrollable: true,
      ShowGroups: true,
      UseCompatibleStateImageBehavior: true,
    });
  }

  /** The items. */
  readonly Items: ListViewItemCollection = new ListViewItemCollection(this);
  /** The columns of the Details view. */
  readonly Columns: ColumnHeaderCollection = new ColumnHeaderCollection(this);

  readonly #viewport = new Viewport(this);
  readonly #resizer = new ColumnResizer();
  /** Where a selection by Shift starts. */
  #anchor = -1;

  /** 121 by 97. */
  protected override get DefaultSize(): Size {
    return new Size(121, 97);
  }

  /** The selected items, in order, as they are now. */
  get SelectedItems(): SelectedListViewItemCollection {
    return snapshot(
      new SelectedListViewItemCollection(),
      this.Items[items].filter((item) => item.Selected),
      this.#select.bind(this, []),
    );
  }

  /** Their positions. */
  get SelectedIndices(): SelectedIndexCollection {
    return snapshot(
      new SelectedIndexCollection(),
      this.SelectedItems.map((item) => item.Index),
      this.#select.bind(this, []),
    );
  }

  /** The checked items, in order, as they are now. */
  get CheckedItems(): CheckedListViewItemCollection {
    return snapshot(
      new CheckedListViewItemCollection(),
      this.Items[items].filter((item) => item.Checked),
    );
  }

  /** Their positions. */
  get CheckedIndices(): CheckedIndexCollection {
    return snapshot(
      new CheckedIndexCollection(),
      this.CheckedItems.map((item) => item.Index),
    );
  }

  /** The first item in view, or null. */
  get TopItem(): ListViewItem | null {
    return this.GetItemAt(0, arrangementOf(this).headerHeight);
  }

  set TopItem(value: ListViewItem | null) {
    const arrangement = arrangementOf(this);
    if (value?.ListView === this)
      this.#viewport.scrollTo(0, itemBounds(arrangement, value.Index).Y - arrangement.headerHeight);
  }

  /** Takes out every item and every column. */
  Clear(): void {
    this.Items.Clear();
    this.Columns.Clear();
  }

  /** Puts the items in order again. */
  Sort(): void {
    const compare = orderOf(this);
    if (compare) this.Items[items].sort(compare);
    markChanged(this);
  }

  /** Fits every column to what it holds now. */
  AutoResizeColumns(headerAutoResize: ColumnHeaderAutoResizeStyle): void {
    for (const column of this.Columns) column.AutoResize(headerAutoResize);
  }

  /** Fits a column to what it holds now. */
  AutoResizeColumn(columnIndex: number, headerAutoResize: ColumnHeaderAutoResizeStyle): void {
    this.Columns.get_Item(columnIndex).AutoResize(headerAutoResize);
  }

  /** Scrolls the item at a position into view. */
  EnsureVisible(index: number): void {
    checkRange(index, 0, this.Items.Count - 1, "index");
    const arrangement = arrangementOf(this);
    const bounds = itemBounds(arrangement, index);
    this.#viewport.reveal(
      this.View === View.Details ? new Rectangle(this.#viewport.x, bounds.Y, 0, bounds.Height) : bounds,
      arrangement.headerHeight,
    );
  }

  /** The first item whose text, or that of one of its columns, starts with `text`, in any case; or null. */
  FindItemWithText(text: string, includeSubItemsInSearch = true, startIndex = 0): ListViewItem | null {
    checkString(text, "text");
    const matches = ({ Text }: ListViewSubItem, i: number): boolean =>
      (i === 0 || includeSubItemsInSearch) && Text.toUpperCase().startsWith(text.toUpperCase());
    return this.Items[items].slice(startIndex).find((item) => item.SubItems[items].some(matches)) ?? null;
  }

  /** Where the item at a position is in the client area. */
  GetItemRect(index: number): Rectangle {
    checkRange(index, 0, this.Items.Count - 1, "index");
    return this.#viewport.toClient(itemBounds(arrangementOf(this), index));
  }

  /** The item at a point of the client area, or null. */
  GetItemAt(x: number, y: number): ListViewItem | null {
    const [arrangement, at] = [arrangementOf(this), this.#viewport.toContent(new Point(x, y))];
    const index = indexesInView(this, arrangement, this.#viewport).find((each) =>
      itemBounds(arrangement, each).Contains(at),
    );
    return y < arrangement.headerHeight ? null : (this.Items[items][index ?? -1] ?? null);
  }

  /** The item and the column at a point of the client area. */
  HitTest(point: Point): ListViewHitTestInfo;
  /** The same, from coordinates. */
  HitTest(x: number, y: number): ListViewHitTestInfo;
  HitTest(...where: unknown[]): ListViewHitTestInfo {
    const [x = 0, y = 0] = coordinates(where, 2);
    const item = this.GetItemAt(x, y);
    return new ListViewHitTestInfo(item, item?.SubItems[items][Math.max(0, this.#columnAt(x))] ?? null);
  }

  /** Has nothing to hold off, since the page is only updated between events. */
  BeginUpdate(): void {
    // Changes are always batched.
  }

  /** The counterpart of `BeginUpdate`. */
  EndUpdate(): void {
    // Changes are always batched.
  }

  override get [traits](): Traits {
    return { takesFocus: true, isField: true, takesArrows: true, border: this.BorderStyle };
  }

  override [look](): Look {
    const [arrangement, { Count }] = [arrangementOf(this), this.Items];
    const { Right, Bottom } = itemBounds(arrangement, Math.max(0, Count - 1));
    const rows = indexesInView(this, arrangement, this.#viewport).map((index) => {
      const item = this.Items.get_Item(index);
      return {
        index,
        bounds: boundsOf(itemBounds(arrangement, index)),
        cells: cellsOf(this, item, arrangement),
        selected: item.Selected,
        current: item.Focused,
      };
    });
    return {
      kind: "rows",
      role: this.View === View.Details ? "grid" : "listbox",
      multiple: this.MultiSelect,
      count: Count,
      extent: arrangement.runsDown ? [Right, 0] : [this.View === View.Details ? Right : 0, Bottom],
      scroll: [this.#viewport.x, this.#viewport.y],
      header: headerOf(this, arrangement),
      rows,
      lineColor: this.GridLines ? "#e3e3e3" : "",
    };
  }

  override [receive](input: Input): void {
    this.#viewport.receive(input);
    const [current, { Count }] = [this.FocusedItem?.ListView === this ? this.FocusedItem : null, this.Items];
    if ("e" in input) this.#point(input);
    else if (input.type === "char" && input.char === " " && current && this.CheckBoxes)
      current.Checked = !current.Checked;
    else if (input.type === "char")
      this.#goTo(
        rowStartingWith(input.char, current?.Index ?? -1, Count, (i) => this.Items.get_Item(i).Text),
        Keys.None,
      );
    else if (input.type !== "key") return;
    else if (input.keys === Keys.Enter && current) fire(this, "ItemActivate");
    else if (input.keys === Keys.F2 && this.LabelEdit) current?.BeginEdit();
    else {
      const { cell, perLine, runsDown } = arrangementOf(this);
      const page = Math.max(1, Math.floor(this.Height / cell.Height) - 2);
      this.#goTo(
        rowAfterKey(input.keys, current?.Index ?? -1, Count, page, runsDown || !current ? 1 : perLine),
        input.keys & Keys.Shift,
      );
    }
  }

  #point(input: MouseInput): void {
    const [{ type, e, modifiers }, { headerHeight, widths }] = [input, arrangementOf(this)];
    const edges = (): [ColumnHeader, number][] => {
      let right = -this.#viewport.x;
      return widths.map((width, i) => [this.Columns.get_Item(i), (right += width)]);
    };
    if (this.#resizer.receive(input, e.Y < headerHeight, edges)) return;
    const [item, column] = [this.GetItemAt(e.X, e.Y), this.#columnAt(e.X)];
    if (e.Y < headerHeight) {
      if (type === "mouseUp" && column >= 0 && this.HeaderStyle === ColumnHeaderStyle.Clickable)
        fire(this, "ColumnClick", new ColumnClickEventArgs(column));
    } else if (type === "mouseDown" && !item) this.#select([]);
    else if (!item) return;
    else if (type === "mouseDown" && isOnMark(this, Point.Subtract(e.Location, new Size(item.Bounds.Location))))
      item.Checked = !item.Checked;
    else if (type === "mouseDown" && (e.Button === MouseButtons.Left || !item.Selected))
      this.#goTo(item.Index, modifiers);
    else if (type === "mouseUp" && e.Clicks === (this.Activation === ItemActivation.OneClick ? 1 : 2))
      fire(this, "ItemActivate");
  }

  #columnAt(x: number): number {
    const { widths } = arrangementOf(this);
    return new Offsets(widths.length, (i) => widths[i] ?? 0).indexAt(x + this.#viewport.x);
  }

  #goTo(index: number | null, modifiers: Keys): void {
    if (index === null) return;
    const keys = this.MultiSelect ? modifiers : Keys.None;
    this.FocusedItem = this.Items.get_Item(index);
    this.EnsureVisible(index);
    const chosen = selectionAfter(this.SelectedIndices, this.#anchor, index, keys);
    if (!(keys & Keys.Shift)) this.#anchor = index;
    this.#select(chosen);
  }

  /** As in Windows, the old selection ends first, with an event for each item. */
  #select(indexes: readonly number[]): void {
    const chosen = new Set(indexes.flatMap((index) => this.Items[items][index] ?? []));
    for (const item of this.SelectedItems) if (!chosen.has(item)) item.Selected = false;
    for (const item of chosen) item.Selected = true;
  }
}
