import { Color, cssColor } from "../../Drawing/Color.js";
import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { AutoSizeMode } from "./AutoSizeMode.js";
import { ButtonBase, buttonLook } from "./ButtonBase.js";
import { DialogResult } from "./DialogResult.js";
import { FlatStyle } from "./FlatStyle.js";
import { refit } from "./internal/controls/layout.js";
import { defineProperties, preset } from "./internal/controls/properties.js";
import { look, stateOf, traits, type Traits } from "./internal/controls/state.js";
import { view } from "./internal/desktop/scene.js";
import type { Look, SceneView } from "./internal/desktop/views.js";

const THEME_COLOR = Color.FromArgb(253, 253, 253);

export interface Button {
  /** What a click gives the form as its DialogResult, before the Click handlers run. They can veto with `None`. */
  DialogResult: DialogResult;
  /** Whether `AutoSize` can make the button smaller than it was set. */
  AutoSizeMode: AutoSizeMode;
}

/** A push button. */
export class Button extends ButtonBase {
  static override [fullName] = "System.Windows.Forms.Button";

  static {
    defineProperties(this, { DialogResult: DialogResult.None, AutoSizeMode: AutoSizeMode.GrowOnly }, refit);
  }

  constructor() {
    super();
    preset<Button>(this, { TextAlign: ContentAlignment.MiddleCenter });
  }

  /** 75 by 23. */
  protected override get DefaultSize(): Size {
    return new Size(75, 23);
  }

  /** Gives the form the button's DialogResult, then raises Click. */
  protected override OnClick(e: EventArgs): void {
    const form = this.FindForm();
    if (form) form.DialogResult = this.DialogResult;
    super.OnClick(e);
  }

  override get [traits](): Traits {
    return { ...super[traits], isPushButton: true, onlyGrows: this.AutoSizeMode === AutoSizeMode.GrowOnly };
  }

  override [look](): Look {
    return buttonLook(this, null);
  }

  override [view](): SceneView {
    const isThemed =
      this.UseVisualStyleBackColor && this.FlatStyle !== FlatStyle.Flat && !stateOf(this).style.backColor;
    return { ...super[view](), ...(isThemed && { backColor: cssColor(THEME_COLOR) }) };
  }
}
