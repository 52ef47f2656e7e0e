import type { Events } from "../../ComponentModel/Events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import type { Image } from "../../Drawing/Image.js";
import { Size } from "../../Drawing/Size.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DockStyle } from "./DockStyle.js";
import { ImageList } from "./ImageList.js";
import { refit } from "./internal/controls/layout.js";
import { defineProperties, optional, preset } from "./internal/controls/properties.js";
import {
  contentSize,
  fit,
  look,
  receive,
  stateOf,
  traits,
  type Input,
  type Traits,
} from "./internal/controls/state.js";
import { stripFont } from "./internal/controls/style.js";
import { idOf, view } from "./internal/desktop/scene.js";
import { ARROW_PART, type Look, type SceneView } from "./internal/desktop/views.js";
import { menuBar, menuEntry, type Bar } from "./internal/menus/entries.js";
import { barViews, pointAtBar } from "./internal/menus/tracking.js";
import { items } from "./ItemCollection.js";
import { Orientation } from "./Orientation.js";
import { Padding } from "./Padding.js";
import { ScrollableControl } from "./ScrollableControl.js";
import { ToolStripButton } from "./ToolStripButton.js";
import { ToolStripControlHost } from "./ToolStripControlHost.js";
import { defaultItem, hostControls, ToolStripItemCollection } from "./ToolStripDropDownItem.js";
import { ToolStripGripStyle } from "./ToolStripGripStyle.js";
import type { ToolStripItem } from "./ToolStripItem.js";
import type { ToolStripItemClickedEventArgs } from "./ToolStripItemClickedEventArgs.js";
import { ToolStripLayoutStyle } from "./ToolStripLayoutStyle.js";
import { ToolStripRenderMode } from "./ToolStripRenderMode.js";

/** What a strip adds to the size of its largest image, or of its font. */
const [IMAGE_ROOM, TEXT_ROOM] = [9, 10];

export interface ToolStrip extends Events<{
  /** Raised when one of its own items is clicked, before that item's Click. */
  ItemClicked: ToolStripItemClickedEventArgs;
}> {
  /** The size to which the items' images are scaled. */
  ImageScalingSize: Size;
  /** The list from which the items' images come, or null. */
  ImageList: ImageList | null;
  /** Whether the items are in a row or in a column. */
  LayoutStyle: ToolStripLayoutStyle;
  /** Stored, with no effect: items that do not fit are cut off. */
  CanOverflow: boolean;
  /** Stored, with no effect. */
  GripStyle: ToolStripGripStyle;
  /** Stored, with no effect. */
  GripMargin: Padding;
  /** Stored, with no effect. */
  RenderMode: ToolStripRenderMode;
  /** Stored, with no effect. */
  ShowItemToolTips: boolean;
  /** Stored, with no effect. */
  Stretch: boolean;
  /** Stored, with no effect. */
  AllowItemReorder: boolean;
  /** Stored, with no effect. */
  AllowMerge: boolean;
}

/** A bar of buttons, labels and fields, docked at the top. */
export class ToolStrip extends ScrollableControl {
  static override [fullName] = "System.Windows.Forms.ToolStrip";

  static {
    defineEvents(this, "ItemClicked");
    defineProperties(this, {
      ImageScalingSize: new Size(16, 16),
      ImageList: optional(ImageList),
      LayoutStyle: ToolStripLayoutStyle.StackWithOverflow,
      CanOverflow: true,
      GripStyle: ToolStripGripStyle.Visible,
      GripMargin: new Padding(2),
      RenderMode: ToolStripRenderMode.ManagerRenderMode,
      ShowItemToolTips: true,
      Stretch: false,
      AllowItemReorder: false,
      AllowMerge: true,
    });
  }

  /** The items. */
  readonly Items: ToolStripItemCollection = new ToolStripItemCollection(this);
  #hovered: ToolStripItem | undefined;

  /** A strip with the given items. */
  constructor(...given: (ToolStripItem | readonly ToolStripItem[])[]) {
    super();
    const state = stateOf(this);
    [state.dock, state.style.font] = [DockStyle.Top, stripFont];
    preset<ToolStrip>(this, { AutoSize: true, TabStop: false });
    this.Items.AddRange(given.flat());
  }

  /** 100 by 25. */
  protected override get DefaultSize(): Size {
    return new Size(100, 25);
  }

  /** Whether the items are in a row or in a column. */
  get Orientation(): Orientation {
    const isAtSide = this.Dock === DockStyle.Left || this.Dock === DockStyle.Right;
    const isVertical =
      this.LayoutStyle === ToolStripLayoutStyle.VerticalStackWithOverflow ||
      (this.LayoutStyle === ToolStripLayoutStyle.StackWithOverflow && isAtSide);
    return isVertical ? Orientation.Vertical : Orientation.Horizontal;
  }

  /** Raises MouseLeave, also for the item that the mouse was over. */
  protected override OnMouseLeave(e: EventArgs): void {
    this.#hover(undefined);
    super.OnMouseLeave(e);
  }

  get [defaultItem](): new (text: string | null, image: Image | null, onClick: Handler | null) => ToolStripItem {
    return ToolStripButton;
  }

  [hostControls](): void {
    const { fittings } = stateOf(this);
    for (const control of fittings.splice(0)) stateOf(control).parent = null;
    for (const item of this.Items) if (item instanceof ToolStripControlHost) fit(this, item.Control);
    refit(this);
  }

  override get [traits](): Traits {
    return { hasContent: true };
  }

  /** The length that the designer wrote stays, since the items are measured only on the page. */
  override [contentSize](): Size {
    const { Width, Height } = stateOf(this).placed.bounds;
    if (this.Orientation === Orientation.Vertical) return new Size(Width, Height);
    const hasImages = this.Items[items].some((item) => item.Image);
    const least = Math.max(hasImages ? this.ImageScalingSize.Height + IMAGE_ROOM : 0, this.Font.Height + TEXT_ROOM - 2);
    return new Size(Width, Math.max(least, Height));
  }

  override [menuBar](): Bar | null {
    return { entries: this.Items[items].map((item) => item[menuEntry]), isMain: false };
  }

  override [look](): Look & { kind: "strip" } {
    return {
      kind: "strip",
      role: "toolbar",
      isVertical: this.Orientation === Orientation.Vertical,
      items: barViews(this),
    };
  }

  override [view](): SceneView {
    // The control of a hidden item has no place on the page.
    const hosted = this.Items[items].flatMap((item) =>
      item instanceof ToolStripControlHost && item.Visible ? idOf(item.Control) : [],
    );
    return Object.assign(super[view](), { children: hosted });
  }

  override [receive](input: Input): void {
    if (!("part" in input)) return;
    if (input.type === "mouseMove")
      this.#hover(this.Items[items].filter((item) => item.Visible)[input.part % ARROW_PART]);
    pointAtBar(this, input);
  }

  #hover(item: ToolStripItem | undefined): void {
    const before = this.#hovered;
    this.#hovered = item;
    if (before && before !== item) fire(before, "MouseLeave");
    if (item && before !== item) fire(item, "MouseEnter");
  }
}
