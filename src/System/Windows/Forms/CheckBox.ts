import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import { checkEnum, Enum } from "../../Enum.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ButtonBase } from "./ButtonBase.js";
import { CheckState } from "./CheckState.js";
import type { View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";

export interface CheckBox {
  /** Adds a handler that is called when `Checked` changes. */
  add_CheckedChanged(handler: Handler): void;
  /** Removes a handler of CheckedChanged. */
  remove_CheckedChanged(handler: Handler): void;
  /** Adds a handler that is called when `CheckState` changes. */
  add_CheckStateChanged(handler: Handler): void;
  /** Removes a handler of CheckStateChanged. */
  remove_CheckStateChanged(handler: Handler): void;
}

/** A box that is ticked or not. */
export class CheckBox extends ButtonBase {
  static override [fullName] = "System.Windows.Forms.CheckBox";

  static {
    defineEvents(this, "CheckedChanged", "CheckStateChanged");
  }

  /** Whether a click changes the state. */
  AutoCheck = true;
  /** Whether clicks go through `Indeterminate` too. */
  ThreeState = false;

  #checkState = CheckState.Unchecked;
  #checkAlign = ContentAlignment.MiddleLeft;

  /** 104 by 24. */
  protected override get DefaultSize(): Size {
    return new Size(104, 24);
  }

  /** Whether the state is other than `Unchecked`. */
  get Checked(): boolean {
    return this.#checkState !== CheckState.Unchecked;
  }

  set Checked(value: boolean) {
    if (value !== this.Checked) this.CheckState = value ? CheckState.Checked : CheckState.Unchecked;
  }

  /** The state. */
  get CheckState(): CheckState {
    return this.#checkState;
  }

  set CheckState(value: CheckState) {
    checkEnum(value, CheckState, "value");
    if (value === this.#checkState) return;
    const wasChecked = this.Checked;
    this.#checkState = value;
    markChanged(this);
    if (wasChecked !== this.Checked) this.OnCheckedChanged(EventArgs.Empty);
    this.OnCheckStateChanged(EventArgs.Empty);
  }

  /** Where the mark sits. */
  get CheckAlign(): ContentAlignment {
    return this.#checkAlign;
  }

  set CheckAlign(value: ContentAlignment) {
    checkEnum(value, ContentAlignment, "value");
    this.#checkAlign = value;
    markChanged(this);
  }

  /** Moves to the next state, then raises Click. */
  protected override OnClick(e: EventArgs): void {
    const next = this.#checkState.value + 1;
    if (this.AutoCheck) this.CheckState = Enum.ToObject(CheckState, next < (this.ThreeState ? 3 : 2) ? next : 0);
    super.OnClick(e);
  }

  /** Raises CheckedChanged. */
  protected OnCheckedChanged(e: EventArgs): void {
    raise(this, "CheckedChanged", e);
  }

  /** Raises CheckStateChanged. */
  protected OnCheckStateChanged(e: EventArgs): void {
    raise(this, "CheckStateChanged", e);
  }

  override [view](): View {
    return { ...super[view](), kind: "checkbox", checkAlign: this.#checkAlign.value, checked: this.#checkState.value };
  }
}
