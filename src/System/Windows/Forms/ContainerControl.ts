import { SCREEN_DPI } from "../../Drawing/internal/rendering/units.js";
import { SizeF } from "../../Drawing/SizeF.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { AutoScaleMode } from "./AutoScaleMode.js";
import { AutoValidate } from "./AutoValidate.js";
import type { Control } from "./Control.js";
import type { Form } from "./Form.js";
import { BY_TAB, focusedBeside, moveFocus, nextToSelect, validates } from "./internal/controls/focus.js";
import { navigates } from "./internal/controls/keyboard.js";
import { defineProperties } from "./internal/controls/properties.js";
import { designScale, scale } from "./internal/controls/scaling.js";
import { ancestryOf, stateOf, traits, treeOf } from "./internal/controls/state.js";
import type { Keys } from "./Keys.js";
import { ScrollableControl } from "./ScrollableControl.js";

export interface ContainerControl {
  /** The size of an average character on the screen where the layout was designed. */
  AutoScaleDimensions: SizeF;
  /** What the layout is scaled by, when it was designed at another resolution. */
  AutoScaleMode: AutoScaleMode;
  /** What happens when the focus leaves a control. Only a form's setting counts. */
  AutoValidate: AutoValidate;
}

/** The base of forms and user controls, which keep track of the focus among their children. */
export class ContainerControl extends ScrollableControl {
  static override [fullName] = "System.Windows.Forms.ContainerControl";

  static {
    defineProperties(this, {
      AutoScaleDimensions: SizeF.Empty,
      AutoScaleMode: AutoScaleMode.Inherit,
      AutoValidate: AutoValidate.EnablePreventFocusChange,
    });
  }

  /** The control in it that has the focus, or null. */
  get ActiveControl(): Control | null {
    const focused = focusedBeside(this);
    return this.Contains(focused) ? focused : null;
  }

  set ActiveControl(value: Control | null) {
    if (value) moveFocus(value);
  }

  /** The form that holds it, or null. */
  get ParentForm(): Form | null {
    return this.Parent?.FindForm() ?? null;
  }

  /** Gives the focus to the first control in it, or else takes it. */
  override Focus(): boolean {
    return this.ActiveControl?.Focus() ?? nextToSelect(this, null, BY_TAB)?.Focus() ?? super.Focus();
  }

  /** Validates the focused control, and those between it and this one. Returns whether all passed. */
  Validate(): boolean {
    const chain = ancestryOf(this.ActiveControl);
    return chain.slice(0, chain.indexOf(this)).every(validates);
  }

  /** Validates every control in it that takes the focus. Returns whether all passed. */
  ValidateChildren(): boolean {
    return treeOf(this)
      .slice(1)
      .filter((control) => control[traits].takesFocus)
      .map(validates)
      .every(Boolean);
  }

  /** Scales the layout from `AutoScaleDimensions` to this screen. `ResumeLayout` does so too. */
  PerformAutoScale(): void {
    const { Width, Height } = this.AutoScaleDimensions;
    if (Width <= 0 || Height <= 0 || ![AutoScaleMode.Font, AutoScaleMode.Dpi].includes(this.AutoScaleMode)) return;
    const byDpi = new SizeF(SCREEN_DPI / Width, SCREEN_DPI / Height);
    const factor =
      this.AutoScaleMode === AutoScaleMode.Dpi ? byDpi : designScale(this.Font, this.AutoScaleDimensions, false);
    if (factor.Width === 1 && factor.Height === 1) return;
    this.AutoScaleDimensions = new SizeF(Width * factor.Width, Height * factor.Height);
    scale(this, factor, false);
  }

  /** Ends `SuspendLayout`, and scales a layout that was designed at another resolution. */
  override ResumeLayout(performLayout = true): void {
    super.ResumeLayout(performLayout);
    if (stateOf(this).layoutHolds === 0) this.PerformAutoScale();
  }

  /** Moves the focus for Tab and the arrow keys. */
  protected override ProcessDialogKey(keyData: Keys): boolean {
    return navigates(this, keyData) || super.ProcessDialogKey(keyData);
  }
}
