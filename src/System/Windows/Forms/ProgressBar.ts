import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { defineLimits, limitsOf } from "./internal/controls/limits.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";
import { look, traits, type Traits } from "./internal/controls/state.js";
import { clamp } from "./internal/controls/text.js";
import type { Look } from "./internal/desktop/views.js";
import { ProgressBarStyle } from "./ProgressBarStyle.js";

export interface ProgressBar {
  /** The value of an empty bar. It pushes `Maximum` and `Value` up. */
  Minimum: number;
  /** The value of a full bar. It pushes `Minimum` and `Value` down. */
  Maximum: number;
  /** What `PerformStep` adds. */
  Step: number;
  /** Whether it shows a value, or only movement. */
  Style: ProgressBarStyle;
  /** Stored, with no effect. */
  MarqueeAnimationSpeed: number;
}

/** Shows how far a task has come. During a long handler, call `Refresh()` or `Application.DoEvents()` to show it. */
export class ProgressBar extends Control {
  static override [fullName] = "System.Windows.Forms.ProgressBar";

  static {
    defineProperties(this, { Step: 10, Style: ProgressBarStyle.Blocks, MarqueeAnimationSpeed: ranged(100, 0) });
    defineLimits(this, 0, 100);
  }

  /** The progress. Setting it outside the limits throws {@link ArgumentOutOfRangeException}. */
  declare Value: number;

  /** 100 by 23. */
  protected override get DefaultSize(): Size {
    return new Size(100, 23);
  }

  /** Adds to the value, as far as the limits. */
  Increment(value: number): void {
    this.Value = clamp(this.Value + value, this.Minimum, this.Maximum);
  }

  /** Adds `Step`. */
  PerformStep(): void {
    this.Increment(this.Step);
  }

  override get [traits](): Traits {
    return { hasContent: true };
  }

  override [look](): Look {
    return { kind: "progress", range: this.Style === ProgressBarStyle.Marquee ? null : limitsOf(this) };
  }
}
