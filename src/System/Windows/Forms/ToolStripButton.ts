import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { defineCheck, type CheckProperties } from "./CheckProperties.js";
import type { ItemView } from "./internal/desktop/views.js";
import { itemLook, ToolStripItem } from "./ToolStripItem.js";

export interface ToolStripButton extends CheckProperties {}

/** A button on a tool strip. */
export class ToolStripButton extends ToolStripItem {
  static override [fullName] = "System.Windows.Forms.ToolStripButton";

  static {
    defineCheck(this);
  }

  /** Changes `Checked` if `CheckOnClick` asks for that, then raises Click. */
  protected override OnClick(e: EventArgs): void {
    if (this.CheckOnClick) this.Checked = !this.Checked;
    super.OnClick(e);
  }

  [itemLook](): Partial<ItemView> {
    return { checked: this.Checked };
  }
}
