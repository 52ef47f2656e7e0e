import { fullName } from "../../internal/runtime/symbols.js";
import { Border3DStyle } from "./Border3DStyle.js";
import { defineProperties } from "./internal/controls/properties.js";
import type { ItemView } from "./internal/desktop/views.js";
import { itemLook } from "./ToolStripItem.js";
import { ToolStripLabel } from "./ToolStripLabel.js";
import { ToolStripStatusLabelBorderSides } from "./ToolStripStatusLabelBorderSides.js";

export interface ToolStripStatusLabel {
  /** Whether it takes the width that the other items leave. */
  Spring: boolean;
  /** Any but `None` draws a line after the label. */
  BorderSides: ToolStripStatusLabelBorderSides;
  /** Stored, with no effect. */
  BorderStyle: Border3DStyle;
}

/** A text on a StatusStrip. */
export class ToolStripStatusLabel extends ToolStripLabel {
  static override [fullName] = "System.Windows.Forms.ToolStripStatusLabel";

  static {
    defineProperties(this, {
      Spring: false,
      BorderSides: ToolStripStatusLabelBorderSides.None,
      BorderStyle: Border3DStyle.Flat,
    });
  }

  override [itemLook](): Partial<ItemView> {
    return {
      ...super[itemLook](),
      springs: this.Spring,
      framed: this.BorderSides !== ToolStripStatusLabelBorderSides.None,
    };
  }
}
