import { cssColor, type Color } from "../../Drawing/Color.js";
import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { CaptionProperties } from "./CaptionProperties.js";
import { Control } from "./Control.js";
import { FlatButtonAppearance } from "./FlatButtonAppearance.js";
import { FlatStyle } from "./FlatStyle.js";
import { CAPTION_PROPERTIES, captionOf, captionSize } from "./internal/controls/caption.js";
import { validatesFor } from "./internal/controls/focus.js";
import { refit } from "./internal/controls/layout.js";
import { defineProperties } from "./internal/controls/properties.js";
import { contentSize, isUsable, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import { TextImageRelation } from "./TextImageRelation.js";

const BUTTON_ROOM = new Size(16, 10);
const MARK_ROOM = new Size(21, 4);

export interface ButtonBase extends CaptionProperties {
  /** Where the image sits beside the text. */
  TextImageRelation: TextImageRelation;
  /** Whether a push button has the colour of the theme, rather than its parent's, until `BackColor` is set. */
  UseVisualStyleBackColor: boolean;
}

/** The base of buttons, check boxes and radio buttons. In their text, `&` marks an access key. */
export abstract class ButtonBase extends Control {
  static override [fullName] = "System.Windows.Forms.ButtonBase";

  static {
    const own = {
      TextAlign: ContentAlignment.MiddleLeft,
      TextImageRelation: TextImageRelation.Overlay,
      UseVisualStyleBackColor: true,
    };
    defineProperties(this, { ...CAPTION_PROPERTIES, ...own }, refit);
  }

  /** How it looks when `FlatStyle` is `Flat`. */
  readonly FlatAppearance: FlatButtonAppearance = new FlatButtonAppearance(this);

  /** Does what a click does, unless it is disabled or hidden, or the focused field is invalid. The form need not be shown. */
  PerformClick(): void {
    if (isUsable(this) && validatesFor(this)) this.OnClick(EventArgs.Empty);
  }

  override get [traits](): Traits {
    return { takesFocus: true, isButton: true, hasAccessKey: this.UseMnemonic, hasContent: true };
  }

  override [contentSize](): Size {
    return captionSize(this, this[traits].isPushButton ? BUTTON_ROOM : MARK_ROOM);
  }

  override [receive](input: Input): void {
    if (input.type === "press" || (input.type === "char" && input.char === " ")) this.PerformClick();
  }
}

/** `pressed` is null for a button that does not stay down. */
export function buttonLook(button: ButtonBase, pressed: boolean | null): Look {
  const { BorderSize, BorderColor, MouseOverBackColor, MouseDownBackColor } = button.FlatAppearance;
  const css = (color: Color): string => (color.IsEmpty ? "" : cssColor(color));
  const flat = {
    border: `${BorderSize}px solid ${css(BorderColor)}`,
    hover: css(MouseOverBackColor),
    down: css(MouseDownBackColor),
  };
  return {
    kind: "button",
    ...captionOf(button, button.TextImageRelation),
    isDefault: button.FindForm()?.AcceptButton === button,
    pressed,
    flat: button.FlatStyle === FlatStyle.Flat || button.FlatStyle === FlatStyle.Popup ? flat : null,
  };
}
