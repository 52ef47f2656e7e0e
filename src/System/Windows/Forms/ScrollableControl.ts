import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Point } from "../../Drawing/Point.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { AutoSizeMode } from "./AutoSizeMode.js";
import { Control } from "./Control.js";
import { DockPaddingEdges } from "./DockPaddingEdges.js";
import { extentOfChildren, refit } from "./internal/controls/layout.js";
import { defineProperties } from "./internal/controls/properties.js";
import { look, receive, stateOf, traits, type Input, type Traits } from "./internal/controls/state.js";
import { clamp } from "./internal/controls/text.js";
import type { Look, Pair } from "./internal/desktop/views.js";
import { SCROLL_BAR_WIDTH } from "./internal/rows/viewport.js";
import { ScrollEventArgs } from "./ScrollEventArgs.js";
import { ScrollEventType } from "./ScrollEventType.js";
import { ScrollOrientation } from "./ScrollOrientation.js";

export interface ScrollableControl extends Events<{
  /** Raised when the user scrolls. */
  Scroll: ScrollEventArgs;
}> {
  /** Whether scroll bars appear when the children do not fit. Scrolling does not change the children's `Location`. */
  AutoScroll: boolean;
  /** The least size of the area that scrolls. Setting it switches `AutoScroll` on. */
  AutoScrollMinSize: Size;
  /** The room that is left beyond the last children. */
  AutoScrollMargin: Size;
  /** Whether `AutoSize` can make the control smaller than it was set. */
  AutoSizeMode: AutoSizeMode;
}

/** The base of controls that hold others, and can scroll them. */
export class ScrollableControl extends Control {
  static override [fullName] = "System.Windows.Forms.ScrollableControl";

  static {
    defineEvents(this, "Scroll");
    defineProperties(this, { AutoScroll: false, AutoScrollMargin: Size.Empty });
    defineProperties(this, { AutoScrollMinSize: Size.Empty }, (control) => (control.AutoScroll = true));
    defineProperties(this, { AutoSizeMode: AutoSizeMode.GrowOnly }, refit);
  }

  /** The sides of `Padding`, one at a time. */
  get DockPadding(): DockPaddingEdges {
    return new DockPaddingEdges(this);
  }

  /** How far the content is scrolled. As in .NET, it is set as positive distances and read as negative ones. */
  get AutoScrollPosition(): Point {
    const [x, y] = stateOf(this).scroll;
    return new Point(0 - x, 0 - y);
  }

  set AutoScrollPosition(value: Point) {
    const [[width, height], { Width, Height }] = [this.#extent() ?? [0, 0], this.ClientSize];
    const within = (position: number, beyond: number): number =>
      clamp(position, 0, beyond > 0 ? beyond + SCROLL_BAR_WIDTH : 0);
    stateOf(this).scroll = [within(usable(value, Point, "value").X, width - Width), within(value.Y, height - Height)];
    this.Invalidate();
  }

  /** Scrolls as little as shows a control that it holds. */
  ScrollControlIntoView(activeControl: Control | null): void {
    if (!activeControl || !this.Contains(activeControl)) return;
    const { Left, Top, Right, Bottom } = this.RectangleToClient(
      activeControl.RectangleToScreen(activeControl.ClientRectangle),
    );
    const [[x, y], { Width, Height }] = [stateOf(this).scroll, this.ClientSize];
    this.AutoScrollPosition = new Point(
      x + Math.min(Left, Math.max(0, Right - Width)),
      y + Math.min(Top, Math.max(0, Bottom - Height)),
    );
  }

  /** Raises Scroll. */
  protected OnScroll(se: ScrollEventArgs): void {
    raise(this, "Scroll", se);
  }

  override get [traits](): Traits {
    return { onlyGrows: this.AutoSizeMode === AutoSizeMode.GrowOnly };
  }

  override [look](): Look {
    return { kind: "panel", role: "", scroll: stateOf(this).scroll, extent: this.#extent() };
  }

  override [receive](input: Input): void {
    if (input.type !== "scroll") return;
    const [x, y] = stateOf(this).scroll;
    stateOf(this).scroll = [input.x, input.y];
    this.Invalidate();
    const { ThumbTrack } = ScrollEventType;
    if (x !== input.x) this.OnScroll(new ScrollEventArgs(ThumbTrack, x, input.x, ScrollOrientation.HorizontalScroll));
    if (y !== input.y) this.OnScroll(new ScrollEventArgs(ThumbTrack, y, input.y, ScrollOrientation.VerticalScroll));
  }

  #extent(): Pair | null {
    if (!this.AutoScroll) return null;
    const { Width, Height } = Size.Add(extentOfChildren(this, false), this.AutoScrollMargin);
    return [Math.max(Width, this.AutoScrollMinSize.Width), Math.max(Height, this.AutoScrollMinSize.Height)];
  }
}
