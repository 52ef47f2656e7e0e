import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import { Size } from "../../Drawing/Size.js";
import type { EventArgs } from "../../EventArgs.js";
import { INT32_MIN } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Control } from "./Control.js";
import { defineLimits, limitsOf } from "./internal/controls/limits.js";
import { defineProperties, preset, ranged } from "./internal/controls/properties.js";
import { contentSize, look, receive, stateOf, traits, type Input, type Traits } from "./internal/controls/state.js";
import { clamp } from "./internal/controls/text.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { Look } from "./internal/desktop/views.js";
import { rowAfterKey } from "./internal/rows/viewport.js";
import { Keys } from "./Keys.js";
import { Orientation } from "./Orientation.js";
import { TickStyle } from "./TickStyle.js";

const THICKNESS = 45;

export interface TrackBar extends Events<{
  /** Raised when the user moves the thumb, before ValueChanged. */
  Scroll: EventArgs;
  /** Raised when `Value` changes. */
  ValueChanged: EventArgs;
}> {
  /** The value at the start. It pushes `Maximum` and `Value` up. */
  Minimum: number;
  /** The value at the end. It pushes `Minimum` and `Value` down. */
  Maximum: number;
  /** The position of the thumb. Setting it outside the limits throws {@link ArgumentOutOfRangeException}. */
  Value: number;
  /** The step of an arrow key. */
  SmallChange: number;
  /** The step of Page Up and Page Down. */
  LargeChange: number;
  /** The distance between ticks. */
  TickFrequency: number;
  /** Whether there are ticks. The browser chooses their side. */
  TickStyle: TickStyle;
  /** The direction. A vertical bar has its minimum at the bottom. */
  Orientation: Orientation;
}

/** A slider for a whole number. */
export class TrackBar extends Control implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.TrackBar";

  static {
    implement(this, ISupportInitialize);
    defineEvents(this, "Scroll", "ValueChanged");
    defineLimits(this, INT32_MIN, 10);
    defineProperties(this, {
      SmallChange: ranged(1, 0),
      LargeChange: ranged(5, 0),
      TickFrequency: 1,
      TickStyle: TickStyle.BottomRight,
    });
    defineProperties(
      this,
      { Orientation: Orientation.Horizontal },
      (bar) => (bar.Size = new Size(bar.Height, bar.Width)),
    );
  }

  /** 104 by 45. */
  protected override get DefaultSize(): Size {
    return new Size(104, THICKNESS);
  }

  /** Sets both limits. */
  SetRange(minValue: number, maxValue: number): void {
    [this.Maximum, this.Minimum] = [maxValue, minValue];
  }

  /** Called by designer code, which sets the limits before the value anyway. */
  BeginInit(): void {
    // Nothing has to wait.
  }

  /** The counterpart of `BeginInit`. */
  EndInit(): void {
    // Nothing has waited.
  }

  override get [traits](): Traits {
    return { takesFocus: true, takesArrows: true, hasContent: true };
  }

  override [contentSize](): Size {
    return stateOf(this).placed.bounds.Size;
  }

  override [look](): Look {
    const tickStep = this.TickStyle === TickStyle.None ? 0 : this.TickFrequency;
    return { kind: "slider", range: limitsOf(this), isVertical: this.Orientation === Orientation.Vertical, tickStep };
  }

  override [receive](input: Input): void {
    const value = clamp(
      input.type === "choose" ? input.value : this.Value + this.#stepOf(input),
      this.Minimum,
      this.Maximum,
    );
    if (value === this.Value) return;
    preset<TrackBar>(this, { Value: value });
    markChanged(this);
    fire(this, "Scroll");
    fire(this, "ValueChanged");
  }

  #stepOf(input: Input): number {
    if (input.type === "wheel") return this.Focused ? Math.sign(input.e.Delta) : 0;
    if (input.type !== "key") return 0;
    const isPage = input.keys === Keys.PageUp || input.keys === Keys.PageDown;
    const isUpOrDown = isPage || input.keys === Keys.Up || input.keys === Keys.Down;
    const direction = (rowAfterKey(input.keys, 1, 3, 1) ?? 1) - 1;
    const size = isPage
      ? this.LargeChange
      : input.keys === Keys.Home || input.keys === Keys.End
        ? Infinity
        : this.SmallChange;
    return direction === 0 ? 0 : direction * size * (isUpOrDown && this.Orientation === Orientation.Vertical ? -1 : 1);
  }
}
