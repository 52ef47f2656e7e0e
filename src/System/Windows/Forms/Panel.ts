import { Size } from "../../Drawing/Size.js";
import { checkEnum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { borderInsets } from "./internal/controls/borders.js";
import { insets, traits, type Insets, type Traits } from "./internal/controls/state.js";
import type { View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";

/** Holds other controls. */
export class Panel extends Control {
  static override [fullName] = "System.Windows.Forms.Panel";

  #borderStyle = BorderStyle.None;
  #autoScroll = false;

  /** 200 by 100. */
  protected override get DefaultSize(): Size {
    return new Size(200, 100);
  }

  /** The border. */
  get BorderStyle(): BorderStyle {
    return this.#borderStyle;
  }

  set BorderStyle(value: BorderStyle) {
    checkEnum(value, BorderStyle, "value");
    this.#borderStyle = value;
    this.Invalidate();
    this.PerformLayout();
  }

  /** Whether scroll bars appear when the children do not fit. */
  get AutoScroll(): boolean {
    return this.#autoScroll;
  }

  set AutoScroll(value: boolean) {
    this.#autoScroll = value;
    markChanged(this);
  }

  override get [traits](): Traits {
    return {};
  }

  override get [insets](): Insets {
    return borderInsets(this.#borderStyle);
  }

  override [view](): View {
    return { ...super[view](), border: this.#borderStyle.value, scrolls: this.#autoScroll };
  }
}
