import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import { checkEnum } from "../../Enum.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { borderInsets } from "./internal/controls/borders.js";
import { insets, traits, type Insets, type Traits } from "./internal/controls/state.js";
import { textSize } from "./internal/controls/text-size.js";
import type { View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";

const AUTO_SIZE_PADDING = 6;

/** Shows a text. It names the field that follows it in the tab order, and `&` marks that field's access key. */
export class Label extends Control {
  static override [fullName] = "System.Windows.Forms.Label";

  #textAlign = ContentAlignment.TopLeft;
  #borderStyle = BorderStyle.None;
  #useMnemonic = true;
  #autoSize = false;

  /** 100 by 23. */
  protected override get DefaultSize(): Size {
    return new Size(100, 23);
  }

  /** Where the text sits. */
  get TextAlign(): ContentAlignment {
    return this.#textAlign;
  }

  set TextAlign(value: ContentAlignment) {
    checkEnum(value, ContentAlignment, "value");
    this.#textAlign = value;
    markChanged(this);
  }

  /** The border. */
  get BorderStyle(): BorderStyle {
    return this.#borderStyle;
  }

  set BorderStyle(value: BorderStyle) {
    checkEnum(value, BorderStyle, "value");
    this.#borderStyle = value;
    markChanged(this);
  }

  /** Whether `&` marks an access key, so that `&&` shows one ampersand. */
  get UseMnemonic(): boolean {
    return this.#useMnemonic;
  }

  set UseMnemonic(value: boolean) {
    this.#useMnemonic = value;
    markChanged(this);
  }

  /** Whether the label takes the size of its text, rather than wrap it. The size is an estimate. */
  get AutoSize(): boolean {
    return this.#autoSize;
  }

  set AutoSize(value: boolean) {
    this.#autoSize = value;
    this.#fit();
  }

  /** Raises TextChanged. */
  protected override OnTextChanged(e: EventArgs): void {
    this.#fit();
    super.OnTextChanged(e);
  }

  /** Raises FontChanged. */
  protected override OnFontChanged(e: EventArgs): void {
    this.#fit();
    super.OnFontChanged(e);
  }

  /** Sets the position and, unless `AutoSize` is on, the size. */
  override SetBounds(x: number, y: number, width: number, height: number): void {
    const { Width, Height } = this.#autoSize
      ? Size.Add(
          textSize(this.Text, this.Font),
          new Size(AUTO_SIZE_PADDING + this.Padding.Horizontal, this.Padding.Vertical),
        )
      : new Size(width, height);
    super.SetBounds(x, y, Width, Height);
  }

  override get [traits](): Traits {
    return { isLabel: true, hasAccessKey: this.#useMnemonic };
  }

  override get [insets](): Insets {
    return borderInsets(this.#borderStyle);
  }

  override [view](): View {
    const look = { align: this.#textAlign.value, border: this.#borderStyle.value, wraps: !this.#autoSize };
    return { ...super[view](), ...look, kind: "label", mnemonic: this.#useMnemonic };
  }

  #fit(): void {
    if (this.#autoSize) this.Size = Size.Empty;
    markChanged(this);
  }
}
