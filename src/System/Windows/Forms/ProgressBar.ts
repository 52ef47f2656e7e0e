import { Size } from "../../Drawing/Size.js";
import { checkNonNegative, checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { traits, type Traits } from "./internal/controls/state.js";
import type { View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";

/** Shows how far a task has come. During a long handler, call `Refresh()` or `Application.DoEvents()` to show it. */
export class ProgressBar extends Control {
  static override [fullName] = "System.Windows.Forms.ProgressBar";

  /** What `PerformStep` adds. */
  Step = 10;

  #minimum = 0;
  #maximum = 100;
  #value = 0;

  /** 100 by 23. */
  protected override get DefaultSize(): Size {
    return new Size(100, 23);
  }

  /** The value of an empty bar. It pushes `Maximum` and `Value` up. */
  get Minimum(): number {
    return this.#minimum;
  }

  set Minimum(value: number) {
    checkNonNegative(value, "value");
    this.#minimum = value;
    this.#maximum = Math.max(this.#maximum, value);
    this.Increment(0);
  }

  /** The value of a full bar. It pushes `Minimum` and `Value` down. */
  get Maximum(): number {
    return this.#maximum;
  }

  set Maximum(value: number) {
    checkNonNegative(value, "value");
    this.#maximum = value;
    this.#minimum = Math.min(this.#minimum, value);
    this.Increment(0);
  }

  /** The progress. Setting it outside the limits throws {@link ArgumentOutOfRangeException}. */
  get Value(): number {
    return this.#value;
  }

  set Value(value: number) {
    checkRange(value, this.#minimum, this.#maximum, "value");
    this.#value = value;
    markChanged(this);
  }

  /** Adds to the value, as far as the limits. */
  Increment(value: number): void {
    this.Value = Math.max(this.#minimum, Math.min(this.#value + value, this.#maximum));
  }

  /** Adds `Step`. */
  PerformStep(): void {
    this.Increment(this.Step);
  }

  override get [traits](): Traits {
    return {};
  }

  override [view](): View {
    return { ...super[view](), kind: "progress", range: [this.#minimum, this.#value, this.#maximum] };
  }
}
