import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import type { CaptionProperties } from "./CaptionProperties.js";
import { Control } from "./Control.js";
import { CAPTION_PROPERTIES, captionOf, captionSize } from "./internal/controls/caption.js";
import { refit } from "./internal/controls/layout.js";
import { defineProperties, preset } from "./internal/controls/properties.js";
import { contentSize, look, traits, type Traits } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import { Padding } from "./Padding.js";

const SIDE_ROOM = new Size(6, 0);

export interface Label extends CaptionProperties {
  /** The border. */
  BorderStyle: BorderStyle;
}

/** Shows a text. It names the field that follows it in the tab order, and `&` marks that field's access key. */
export class Label extends Control {
  static override [fullName] = "System.Windows.Forms.Label";

  static {
    defineProperties(
      this,
      { ...CAPTION_PROPERTIES, TextAlign: ContentAlignment.TopLeft, BorderStyle: BorderStyle.None },
      refit,
    );
  }

  constructor() {
    super();
    preset<Label>(this, { Margin: new Padding(3, 0, 3, 0) });
  }

  /** 100 by 23. */
  protected override get DefaultSize(): Size {
    return new Size(100, 23);
  }

  /** The width that the text needs. */
  get PreferredWidth(): number {
    return this.PreferredSize.Width;
  }

  /** The height that the text needs. */
  get PreferredHeight(): number {
    return this.PreferredSize.Height;
  }

  override get [traits](): Traits {
    return { isLabel: true, hasAccessKey: this.UseMnemonic, hasContent: true, border: this.BorderStyle };
  }

  override [contentSize](): Size {
    return captionSize(this, this.Text === "" ? Size.Empty : SIDE_ROOM);
  }

  override [look](): Look {
    return { kind: "label", ...captionOf(this) };
  }
}
