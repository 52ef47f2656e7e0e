import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import { checkEnum } from "../../Enum.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ButtonBase } from "./ButtonBase.js";
import { traits, type Traits } from "./internal/controls/state.js";
import type { View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";
import { DialogResult } from "./DialogResult.js";

/** A push button. */
export class Button extends ButtonBase {
  static override [fullName] = "System.Windows.Forms.Button";

  #dialogResult = DialogResult.None;

  constructor() {
    super();
    this.TextAlign = ContentAlignment.MiddleCenter;
  }

  /** 75 by 23. */
  protected override get DefaultSize(): Size {
    return new Size(75, 23);
  }

  /** What a click gives the form as its DialogResult, before the Click handlers run. They can veto with `None`. */
  get DialogResult(): DialogResult {
    return this.#dialogResult;
  }

  set DialogResult(value: DialogResult) {
    checkEnum(value, DialogResult, "value");
    this.#dialogResult = value;
    markChanged(this);
  }

  /** Gives the form the button's DialogResult, then raises Click. */
  protected override OnClick(e: EventArgs): void {
    const form = this.FindForm();
    if (form) form.DialogResult = this.#dialogResult;
    super.OnClick(e);
  }

  override get [traits](): Traits {
    return { ...super[traits], isPushButton: true };
  }

  override [view](): View {
    return { ...super[view](), kind: "button", isDefault: this.FindForm()?.AcceptButton === this };
  }
}
