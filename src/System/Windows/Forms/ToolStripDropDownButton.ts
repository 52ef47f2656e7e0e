import { fullName } from "../../internal/runtime/symbols.js";
import { defineProperties } from "./internal/controls/properties.js";
import type { ItemView } from "./internal/desktop/views.js";
import { ToolStripDropDownItem } from "./ToolStripDropDownItem.js";
import { itemLook } from "./ToolStripItem.js";

export interface ToolStripDropDownButton {
  /** Stored, with no effect. */
  ShowDropDownArrow: boolean;
}

/** A button on a tool strip that opens a menu. */
export class ToolStripDropDownButton extends ToolStripDropDownItem {
  static override [fullName] = "System.Windows.Forms.ToolStripDropDownButton";

  static {
    defineProperties(this, { ShowDropDownArrow: true });
  }

  [itemLook](): Partial<ItemView> {
    return {};
  }
}
