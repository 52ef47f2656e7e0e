import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { checkEnum } from "../../Enum.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { isUsable, receive, traits, type Traits } from "./internal/controls/state.js";
import type { Input, View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";
import { FlatStyle } from "./FlatStyle.js";

/** The base of buttons, check boxes and radio buttons. In their text, `&` marks an access key. */
export abstract class ButtonBase extends Control {
  static override [fullName] = "System.Windows.Forms.ButtonBase";

  /** Set by designer code. It has no effect. */
  UseVisualStyleBackColor = true;

  #textAlign = ContentAlignment.MiddleLeft;
  #autoSize = false;
  #flatStyle = FlatStyle.Standard;

  /** Where the text sits. */
  get TextAlign(): ContentAlignment {
    return this.#textAlign;
  }

  set TextAlign(value: ContentAlignment) {
    checkEnum(value, ContentAlignment, "value");
    this.#textAlign = value;
    markChanged(this);
  }

  /** Whether the text stays on one line, and may reach past the control's right edge. */
  get AutoSize(): boolean {
    return this.#autoSize;
  }

  set AutoSize(value: boolean) {
    this.#autoSize = value;
    markChanged(this);
  }

  /** How a push button is drawn. It has no effect on a check box or a radio button. */
  get FlatStyle(): FlatStyle {
    return this.#flatStyle;
  }

  set FlatStyle(value: FlatStyle) {
    checkEnum(value, FlatStyle, "value");
    this.#flatStyle = value;
    markChanged(this);
  }

  /** Does what a click does, unless the control or a parent is disabled or hidden. The form need not be shown. */
  PerformClick(): void {
    if (isUsable(this)) this.OnClick(EventArgs.Empty);
  }

  override get [traits](): Traits {
    return { takesFocus: true, isButton: true, hasAccessKey: true };
  }

  override [view](): View {
    const isFlat = this.#flatStyle === FlatStyle.Flat || this.#flatStyle === FlatStyle.Popup;
    return { ...super[view](), isFlat, align: this.#textAlign.value, mnemonic: true, wraps: !this.#autoSize };
  }

  override [receive](input: Input): void {
    if (input.type === "press") this.PerformClick();
  }
}
