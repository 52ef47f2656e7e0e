import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import { checkEnum, Enum } from "../../Enum.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Appearance } from "./Appearance.js";
import { ButtonBase, buttonLook } from "./ButtonBase.js";
import { CheckState } from "./CheckState.js";
import { captionOf } from "./internal/controls/caption.js";
import { defineProperties } from "./internal/controls/properties.js";
import { look } from "./internal/controls/state.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { Look } from "./internal/desktop/views.js";

export interface CheckBox extends Events<{
  /** Raised when `Checked` changes. */
  CheckedChanged: EventArgs;
  /** Raised when `CheckState` changes. */
  CheckStateChanged: EventArgs;
}> {
  /** Whether a click changes the state. */
  AutoCheck: boolean;
  /** Whether clicks go through `Indeterminate` too. */
  ThreeState: boolean;
  /** Where the mark sits. */
  CheckAlign: ContentAlignment;
  /** Whether it has a mark, or looks like a button. */
  Appearance: Appearance;
}

/** A box that is ticked or not. */
export class CheckBox extends ButtonBase {
  static override [fullName] = "System.Windows.Forms.CheckBox";

  static {
    defineEvents(this, "CheckedChanged", "CheckStateChanged");
    defineProperties(this, {
      AutoCheck: true,
      ThreeState: false,
      CheckAlign: ContentAlignment.MiddleLeft,
      Appearance: Appearance.Normal,
    });
  }

  #checkState = CheckState.Unchecked;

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

  override [look](): Look {
    if (this.Appearance === Appearance.Button) return buttonLook(this, this.Checked);
    return { kind: "checkbox", ...captionOf(this), checkAlign: this.CheckAlign.value, checked: this.#checkState.value };
  }
}
