import type { Ref } from "../../../language/ref.js";
import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire, raise } from "../../ComponentModel/internal/events/events.js";
import type { Image } from "../../Drawing/Image.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { EventArgs } from "../../EventArgs.js";
import { checkRange, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { childrenChanged } from "./ControlCollection.js";
import { DrawItemEventArgs } from "./DrawItemEventArgs.js";
import { DrawItemState } from "./DrawItemState.js";
import { ImageList, listedImage } from "./ImageList.js";
import { boundsOf } from "./internal/controls/appearance.js";
import { BY_TAB, moveFocus, nextToSelect } from "./internal/controls/focus.js";
import { inset, layOut, move } from "./internal/controls/layout.js";
import { paintsItself } from "./internal/controls/painting.js";
import { Checked, defineProperties, optional } from "./internal/controls/properties.js";
import { arrange, look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import { textSize } from "./internal/controls/text-size.js";
import { imageId } from "./internal/desktop/images.js";
import type { Look } from "./internal/desktop/views.js";
import { rowAfterKey } from "./internal/rows/viewport.js";
import { items } from "./ItemCollection.js";
import { Keys } from "./Keys.js";
import type { Message } from "./Message.js";
import { Padding } from "./Padding.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";
import { TabAlignment } from "./TabAlignment.js";
import { TabAppearance } from "./TabAppearance.js";
import { TabControlAction } from "./TabControlAction.js";
import { TabControlCancelEventArgs } from "./TabControlCancelEventArgs.js";
import { TabControlEventArgs } from "./TabControlEventArgs.js";
import { TabDrawMode } from "./TabDrawMode.js";
import type { TabPage } from "./TabPage.js";
import { TabPageCollection } from "./TabPageCollection.js";
import { TabSizeMode } from "./TabSizeMode.js";

const [EDGE, PAGE_MARGIN, LEAST_TAB_WIDTH, FIXED_TAB_WIDTH] = [2, 4, 42, 96];

export interface TabControl extends Events<{
  /** Raised when another page has been selected. */
  SelectedIndexChanged: EventArgs;
  /** Raised before a page is selected. A handler can prevent that. */
  Selecting: TabControlCancelEventArgs;
  /** Raised when a page has been selected, before SelectedIndexChanged. */
  Selected: TabControlEventArgs;
  /** Raised before a page is left. A handler can prevent that. */
  Deselecting: TabControlCancelEventArgs;
  /** Raised when a page has been left. */
  Deselected: TabControlEventArgs;
  /** Raised to paint a tab, when `DrawMode` leaves that to the program. */
  DrawItem: DrawItemEventArgs;
}> {
  /** The room round a tab's text. It can be set from a Point, as in .NET. */
  get Padding(): Padding;
  set Padding(value: Padding | Point);
  /** The side on which the tabs are. */
  Alignment: TabAlignment;
  /** Whether tabs that do not fit go into further rows. Otherwise they are made narrower. */
  Multiline: boolean;
  /** How the tabs get their widths. */
  SizeMode: TabSizeMode;
  /** The height of a tab, and its width where that is fixed. 0 stands for the usual. */
  ItemSize: Size;
  /** The list from which the tabs' images come, or null. */
  ImageList: ImageList | null;
  /** Whether the pages' `ToolTipText` is shown. */
  ShowToolTips: boolean;
  /** Who draws the tabs. */
  DrawMode: TabDrawMode;
  /** Stored, with no effect. */
  Appearance: TabAppearance;
  /** Stored, with no effect. */
  HotTrack: boolean;
}

/** Pages of which one shows at a time, with a tab for each. */
export class TabControl extends Control {
  static override [fullName] = "System.Windows.Forms.TabControl";

  static {
    defineEvents(this, "SelectedIndexChanged", "Selecting", "Selected", "Deselecting", "Deselected", "DrawItem");
    const shape = {
      Alignment: TabAlignment.Top,
      Multiline: false,
      SizeMode: TabSizeMode.Normal,
      ItemSize: Size.Empty,
      ImageList: optional(ImageList),
    };
    defineProperties(this, shape, layOut);
    defineProperties(this, {
      ShowToolTips: false,
      DrawMode: TabDrawMode.Normal,
      Appearance: TabAppearance.Normal,
      HotTrack: false,
    });
    // .NET gives this name to the room round a tab's text, as a Point.
    defineProperties(
      this,
      {
        Padding: new Checked(Padding.Empty, (value) =>
          value instanceof Point ? new Padding(value.X, value.Y, value.X, value.Y) : usable(value, Padding, "value"),
        ),
      },
      layOut,
    );
  }

  /** The pages. */
  readonly TabPages: TabPageCollection = new TabPageCollection(this);
  #selected: TabPage | null = null;
  /** A position that designer code selected before it added the pages. */
  #awaited = 0;

  /** 200 by 100. */
  protected override get DefaultSize(): Size {
    return new Size(200, 100);
  }

  /** The number of pages. */
  get TabCount(): number {
    return this.TabPages.Count;
  }

  /** The number of rows of tabs. */
  get RowCount(): number {
    return (this.#tabs().at(-1)?.row ?? 0) + 1;
  }

  /** The position of the page that shows, or -1. */
  get SelectedIndex(): number {
    return this.TabPages.IndexOf(this.#selected);
  }

  set SelectedIndex(value: number) {
    checkRange(value, -1, INT32_MAX, "value");
    if (value >= this.TabCount) this.#awaited = value;
    else this.SelectedTab = this.TabPages[items][value] ?? null;
  }

  /** The page that shows, or null. */
  get SelectedTab(): TabPage | null {
    return this.#selected;
  }

  set SelectedTab(value: TabPage | null) {
    const [before, index] = [this.#selected, this.TabPages.IndexOf(value)];
    if (value === before || (value && index < 0)) return;
    const { Deselecting, Deselected, Selecting, Selected } = TabControlAction;
    const refuses = (action: TabControlAction, page: TabPage | null): boolean =>
      fire(this, action.ToString(), new TabControlCancelEventArgs(page, this.TabPages.IndexOf(page), false, action))
        .Cancel;
    // As in Windows, there are no events until the control is in an open window.
    const isLive = this.IsHandleCreated;
    if (isLive && (refuses(Deselecting, before) || refuses(Selecting, value))) return;
    if (isLive) fire(this, "Deselected", new TabControlEventArgs(before, this.SelectedIndex, Deselected));
    this.#show(value);
    if (!isLive) return;
    fire(this, "Selected", new TabControlEventArgs(value, index, Selected));
    this.OnSelectedIndexChanged(EventArgs.Empty);
  }

  /** The area of the pages. */
  override get DisplayRectangle(): Rectangle {
    const { X, Y, Width, Height } = this.#frame();
    const [left, top] = [
      this.Alignment === TabAlignment.Left ? EDGE : PAGE_MARGIN,
      this.Alignment === TabAlignment.Top ? EDGE : PAGE_MARGIN,
    ];
    const [right, bottom] = [
      this.Alignment === TabAlignment.Right ? EDGE : PAGE_MARGIN,
      this.Alignment === TabAlignment.Bottom ? EDGE : PAGE_MARGIN,
    ];
    return new Rectangle(X + left, Y + top, Width - left - right, Height - top - bottom);
  }

  /**
   * Selects a page, by itself, by position or by name.
   * @throws {@link ArgumentOutOfRangeException} when there is no such page.
   */
  SelectTab(page: TabPage | number | string): void {
    const index =
      typeof page === "number"
        ? page
        : typeof page === "string"
          ? this.TabPages.IndexOfKey(page)
          : this.TabPages.IndexOf(page);
    this.SelectedTab = this.TabPages.get_Item(index);
  }

  /** Where a tab is in the client area. */
  GetTabRect(index: number): Rectangle {
    checkRange(index, 0, this.TabCount - 1, "index");
    return this.#tabBounds()[index] as Rectangle;
  }

  /** Raises SelectedIndexChanged. */
  protected OnSelectedIndexChanged(e: EventArgs): void {
    raise(this, "SelectedIndexChanged", e);
  }

  /** Has the tabs drawn, if the program draws them. */
  protected override OnPaint(e: PaintEventArgs): void {
    for (const [i, bounds] of this[paintsItself]() ? this.#tabBounds().entries() : [])
      fire(
        this,
        "DrawItem",
        new DrawItemEventArgs(
          e.Graphics,
          this.Font,
          bounds,
          i,
          i === this.SelectedIndex ? DrawItemState.Selected : DrawItemState.None,
        ),
      );
  }

  /** Turns the pages for Ctrl+Tab, wherever in the control the focus is. */
  protected override ProcessCmdKey(msg: Ref<Message>, keyData: Keys): boolean {
    if ((keyData & ~Keys.Shift) !== (Keys.Control | Keys.Tab) || this.TabCount === 0)
      return super.ProcessCmdKey(msg, keyData);
    this.SelectedIndex = (this.SelectedIndex + (keyData & Keys.Shift ? this.TabCount - 1 : 1)) % this.TabCount;
    return true;
  }

  [childrenChanged](): void {
    const pages = this.TabPages[items];
    const isLost = this.#selected !== null && !pages.includes(this.#selected);
    if (pages.length > this.#awaited && (isLost || !this.#selected || this.#awaited > 0)) {
      this.#show(pages[this.#awaited] ?? null);
      this.#awaited = 0;
    } else this.#show(isLost ? null : this.#selected);
    if (isLost && this.IsHandleCreated) this.OnSelectedIndexChanged(EventArgs.Empty);
  }

  override [paintsItself](): boolean {
    return this.DrawMode === TabDrawMode.OwnerDrawFixed;
  }

  override get [traits](): Traits {
    return { takesFocus: true, takesArrows: true, hasContent: true, flows: true };
  }

  override [arrange](): void {
    for (const page of this.TabPages) move(page, this.DisplayRectangle);
  }

  override [look](): Look {
    const bounds = this.#tabBounds();
    const tabs = this.TabPages[items].map((page, i) => ({
      text: page.Text,
      bounds: boundsOf(bounds[i] as Rectangle),
      image: imageId(this.#imageOf(page)),
      toolTip: this.ShowToolTips ? page.ToolTipText : "",
    }));
    return {
      kind: "tabs",
      side: this.Alignment.value,
      frame: boundsOf(this.#frame()),
      selected: this.SelectedIndex,
      tabs,
    };
  }

  override [receive](input: Input): void {
    if (input.type === "key")
      this.SelectedIndex = rowAfterKey(input.keys, this.SelectedIndex, this.TabCount, 1) ?? this.SelectedIndex;
    if (input.type !== "mouseDown" || input.part < 0 || input.part >= this.TabCount || !moveFocus(this)) return;
    this.SelectedIndex = input.part;
  }

  #show(page: TabPage | null): void {
    const hadFocus = page !== this.#selected && this.#selected?.ContainsFocus;
    this.#selected = page;
    if (page) page.Visible = true;
    if (hadFocus) moveFocus((page && nextToSelect(page, null, BY_TAB)) ?? this);
    for (const other of this.TabPages) if (other !== page) other.Visible = false;
    this.Invalidate();
  }

  #imageOf(page: TabPage): Image | null {
    return listedImage(this.ImageList, page.ImageKey, page.ImageIndex);
  }

  #isAtSide(): boolean {
    return this.Alignment === TabAlignment.Left || this.Alignment === TabAlignment.Right;
  }

  #tabHeight(): number {
    return (
      this.ItemSize.Height ||
      Math.max(this.Font.Height + (this.Padding.Vertical || 6) - 1, (this.ImageList?.ImageSize.Height ?? 0) + 3)
    );
  }

  /** Each tab's place along its side. */
  #tabs(): { start: number; length: number; row: number }[] {
    const room = Math.max(1, (this.#isAtSide() ? this.Height : this.Width) - 2 * EDGE);
    const lengths = this.TabPages[items].map((page) => {
      if (this.SizeMode === TabSizeMode.Fixed) return this.ItemSize.Width || FIXED_TAB_WIDTH;
      const forImage = this.#imageOf(page)?.Width ?? 0;
      return Math.max(
        LEAST_TAB_WIDTH,
        textSize(page.Text, this.Font).Width + forImage + (this.Padding.Horizontal || 12),
      );
    });
    const wraps = this.Multiline || this.#isAtSide();
    const squeeze = wraps ? 1 : Math.min(1, room / lengths.reduce((sum, length) => sum + length, 0));
    let [end, row] = [0, 0];
    return lengths.map((natural) => {
      const length = Math.floor(natural * squeeze);
      if (end > 0 && end + length > room) [end, row] = [0, row + 1];
      end += length;
      return { start: EDGE + end - length, length, row };
    });
  }

  #tabBounds(): Rectangle[] {
    const [height, across] = [this.#tabHeight(), this.#isAtSide() ? this.Width : this.Height];
    const isFar = this.Alignment === TabAlignment.Bottom || this.Alignment === TabAlignment.Right;
    return this.#tabs().map(({ start, length, row }) => {
      const offset = isFar ? across - EDGE - (row + 1) * height : EDGE + row * height;
      return this.#isAtSide()
        ? new Rectangle(offset, start, height, length)
        : new Rectangle(start, offset, length, height);
    });
  }

  /** The client area without the tabs. */
  #frame(): Rectangle {
    const [strip, { Top, Bottom, Left, Right }] = [EDGE + this.RowCount * this.#tabHeight(), TabAlignment];
    const on = (side: TabAlignment): number => (this.Alignment === side ? strip : 0);
    return inset(this.ClientRectangle, new Padding(on(Left), on(Top), on(Right), on(Bottom)));
  }
}
