import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Appearance } from "./Appearance.js";
import { ButtonBase, buttonLook } from "./ButtonBase.js";
import { captionOf } from "./internal/controls/caption.js";
import { defineProperties } from "./internal/controls/properties.js";
import { look, traits, type Traits } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";

export interface RadioButton extends Events<{
  /** Raised when `Checked` changes. */
  CheckedChanged: EventArgs;
}> {
  /** Whether it is the chosen one. */
  Checked: boolean;
  /** Whether a click checks it, and checking it clears the others. */
  AutoCheck: boolean;
  /** Where the mark sits. */
  CheckAlign: ContentAlignment;
  /** Whether it has a mark, or looks like a button. */
  Appearance: Appearance;
}

/** One of a set of choices. The radio buttons of one parent exclude each other, and Tab visits the checked one. */
export class RadioButton extends ButtonBase {
  static override [fullName] = "System.Windows.Forms.RadioButton";

  static {
    defineEvents(this, "CheckedChanged");
    defineProperties(this, { AutoCheck: true, CheckAlign: ContentAlignment.MiddleLeft, Appearance: Appearance.Normal });
    defineProperties(this, { Checked: false }, (radio) => {
      if (radio.Checked && radio.AutoCheck) for (const other of radio.#others()) other.Checked = false;
    });
  }

  /** 104 by 24. */
  protected override get DefaultSize(): Size {
    return new Size(104, 24);
  }

  /** Checks it, then raises Click. */
  protected override OnClick(e: EventArgs): void {
    if (this.AutoCheck) this.Checked = true;
    super.OnClick(e);
  }

  /** Raises CheckedChanged. */
  protected OnCheckedChanged(e: EventArgs): void {
    raise(this, "CheckedChanged", e);
  }

  override get [traits](): Traits {
    const skipsTab = !this.Checked && this.#others().some((other) => other.Checked && other.Enabled);
    return { ...super[traits], isRadio: true, skipsTab };
  }

  override [look](): Look {
    if (this.Appearance === Appearance.Button) return buttonLook(this, this.Checked);
    return { kind: "radio", ...captionOf(this), checkAlign: this.CheckAlign.value, checked: Number(this.Checked) };
  }

  #others(): RadioButton[] {
    return [...(this.Parent?.Controls ?? [])].filter(
      (other): other is RadioButton => other instanceof RadioButton && other !== this && other.AutoCheck,
    );
  }
}
