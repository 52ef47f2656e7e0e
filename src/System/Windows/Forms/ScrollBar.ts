import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { EventArgs } from "../../EventArgs.js";
import { INT32_MIN } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { defineLimits, limitsOf } from "./internal/controls/limits.js";
import { defineProperties, preset, ranged } from "./internal/controls/properties.js";
import { look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import { clamp } from "./internal/controls/text.js";
import type { Look, Pair } from "./internal/desktop/views.js";
import { rowAfterKey, SCROLL_BAR_WIDTH } from "./internal/rows/viewport.js";
import { Keys } from "./Keys.js";
import { ScrollEventArgs } from "./ScrollEventArgs.js";
import { ScrollEventType } from "./ScrollEventType.js";
import { ScrollOrientation } from "./ScrollOrientation.js";

/** A member for whether a scroll bar runs down. */
export const isVertical = Symbol("isVertical");

const LEAST_THUMB = 10;

export interface ScrollBar extends Events<{
  /** Raised when the user scrolls, before `Value` changes. */
  Scroll: ScrollEventArgs;
  /** Raised when `Value` changes. */
  ValueChanged: EventArgs;
}> {
  /** The value at the start. It pushes `Maximum` and `Value` up. */
  Minimum: number;
  /** The end of the range. As in Windows, the user reaches only `Maximum - LargeChange + 1`. */
  Maximum: number;
  /** The position of the thumb. Setting it outside the limits throws {@link ArgumentOutOfRangeException}. */
  Value: number;
  /** The step of an arrow. */
  SmallChange: number;
  /** The step of a click beside the thumb, and the length of the thumb. */
  LargeChange: number;
}

/** The base of HScrollBar and VScrollBar. */
export abstract class ScrollBar extends Control {
  static override [fullName] = "System.Windows.Forms.ScrollBar";

  static {
    defineEvents(this, "Scroll", "ValueChanged");
    defineLimits(this, INT32_MIN, 100);
    defineProperties(this, { SmallChange: ranged(1, 0), LargeChange: ranged(10, 0) });
  }

  /** While the thumb is dragged: where in it the mouse went down. */
  #grip: number | null = null;

  constructor() {
    super();
    preset<ScrollBar>(this, { TabStop: false });
  }

  /** Raises Scroll. */
  protected OnScroll(se: ScrollEventArgs): void {
    raise(this, "Scroll", se);
  }

  abstract readonly [isVertical]: boolean;

  override get [traits](): Traits {
    return { takesFocus: this.TabStop, takesArrows: true, hasContent: true };
  }

  override [look](): Look {
    return { kind: "scrollbar", range: limitsOf(this), isVertical: this[isVertical], thumb: this.#thumb() };
  }

  override [receive](input: Input): void {
    const { SmallDecrement, SmallIncrement, LargeDecrement, LargeIncrement, ThumbTrack, ThumbPosition, EndScroll } =
      ScrollEventType;
    const step = (by: number, isLarge: boolean): void => {
      const type = by < 0 ? (isLarge ? LargeDecrement : SmallDecrement) : isLarge ? LargeIncrement : SmallIncrement;
      this.#scroll(type, this.Value + by * (isLarge ? this.LargeChange : this.SmallChange));
    };
    if (input.type === "spin") step(Math.sign(input.by), false);
    if (input.type === "key" && input.keys >= Keys.PageUp && input.keys <= Keys.Down)
      step((rowAfterKey(input.keys, 1, 3, 1) ?? 1) - 1, input.keys < Keys.Left);
    if (!("e" in input)) return;
    const [[start, length], at] = [this.#thumb(), this[isVertical] ? input.e.Y : input.e.X];
    if (input.type === "wheel") step(-Math.sign(input.e.Delta), false);
    else if (input.type === "mouseDown" && at >= start && at < start + length) this.#grip = at - start;
    else if (input.type === "mouseDown" && at >= SCROLL_BAR_WIDTH && at < SCROLL_BAR_WIDTH + this.#track())
      step(at < start ? -1 : 1, true);
    else if (input.type === "mouseMove" && this.#grip !== null) {
      const share = (at - this.#grip - SCROLL_BAR_WIDTH) / Math.max(1, this.#track() - length);
      this.#scroll(ThumbTrack, this.Minimum + Math.round(share * (this.#last() - this.Minimum)));
    } else if (input.type === "mouseUp") {
      if (this.#grip !== null) this.#scroll(ThumbPosition, this.Value);
      this.#grip = null;
      this.#scroll(EndScroll, this.Value);
    }
  }

  #scroll(type: ScrollEventType, value: number): void {
    const orientation = this[isVertical] ? ScrollOrientation.VerticalScroll : ScrollOrientation.HorizontalScroll;
    const e = new ScrollEventArgs(type, this.Value, clamp(value, this.Minimum, this.#last()), orientation);
    this.OnScroll(e);
    this.Value = e.NewValue;
  }

  /** The greatest value that the user can reach. */
  #last(): number {
    return clamp(this.Maximum - this.LargeChange + 1, this.Minimum, this.Maximum);
  }

  #track(): number {
    return Math.max(0, (this[isVertical] ? this.Height : this.Width) - 2 * SCROLL_BAR_WIDTH);
  }

  #thumb(): Pair {
    const length = Math.min(
      this.#track(),
      Math.max(LEAST_THUMB, Math.round((this.#track() * this.LargeChange) / (this.Maximum - this.Minimum + 1))),
    );
    const share = Math.min(1, (this.Value - this.Minimum) / Math.max(1, this.#last() - this.Minimum));
    return [SCROLL_BAR_WIDTH + Math.round(share * (this.#track() - length)), length];
  }
}
