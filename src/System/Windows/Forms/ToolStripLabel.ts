import { fullName } from "../../internal/runtime/symbols.js";
import { defineProperties } from "./internal/controls/properties.js";
import { withoutMnemonic } from "./internal/controls/text.js";
import type { ItemView } from "./internal/desktop/views.js";
import { itemLook, ToolStripItem } from "./ToolStripItem.js";

export interface ToolStripLabel {
  /** Whether it looks like a link. */
  IsLink: boolean;
}

/** A text or an image on a tool strip. */
export class ToolStripLabel extends ToolStripItem {
  static override [fullName] = "System.Windows.Forms.ToolStripLabel";

  static {
    defineProperties(this, { IsLink: false });
  }

  [itemLook](): Partial<ItemView> {
    return {
      role: "label",
      text: withoutMnemonic(this.Text),
      ...(this.IsLink && { foreColor: "blue", decoration: "underline" }),
    };
  }
}
