import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import { checkEnum } from "../../Enum.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ButtonBase } from "./ButtonBase.js";
import type { View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";

export interface RadioButton {
  /** Adds a handler that is called when `Checked` changes. */
  add_CheckedChanged(handler: Handler): void;
  /** Removes a handler of CheckedChanged. */
  remove_CheckedChanged(handler: Handler): void;
}

/** One of a set of choices. The radio buttons of one parent exclude each other. */
export class RadioButton extends ButtonBase {
  static override [fullName] = "System.Windows.Forms.RadioButton";

  static {
    defineEvents(this, "CheckedChanged");
  }

  /** Whether a click checks it, and checking it clears the others. */
  AutoCheck = true;

  #checked = false;
  #checkAlign = ContentAlignment.MiddleLeft;

  /** 104 by 24. */
  protected override get DefaultSize(): Size {
    return new Size(104, 24);
  }

  /** Whether it is the chosen one. */
  get Checked(): boolean {
    return this.#checked;
  }

  set Checked(value: boolean) {
    if (value === this.#checked) return;
    this.#checked = value;
    markChanged(this);
    if (value && this.AutoCheck) for (const other of this.#others()) if (other.AutoCheck) other.Checked = false;
    this.OnCheckedChanged(EventArgs.Empty);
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

  /** Checks it, then raises Click. */
  protected override OnClick(e: EventArgs): void {
    if (this.AutoCheck) this.Checked = true;
    super.OnClick(e);
  }

  /** Raises CheckedChanged. */
  protected OnCheckedChanged(e: EventArgs): void {
    raise(this, "CheckedChanged", e);
  }

  override [view](): View {
    return { ...super[view](), kind: "radio", checkAlign: this.#checkAlign.value, checked: Number(this.#checked) };
  }

  #others(): RadioButton[] {
    return [...(this.Parent?.Controls ?? [])].filter(
      (other): other is RadioButton => other instanceof RadioButton && other !== this,
    );
  }
}
