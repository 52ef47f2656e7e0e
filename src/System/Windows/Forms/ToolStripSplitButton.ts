import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ItemView } from "./internal/desktop/views.js";
import { menuEntry, type MenuEntry } from "./internal/menus/entries.js";
import { ToolStripDropDownItem } from "./ToolStripDropDownItem.js";
import { itemLook } from "./ToolStripItem.js";

export interface ToolStripSplitButton extends Events<{
  /** Raised when the button, rather than its arrow, is clicked. */
  ButtonClick: EventArgs;
}> {}

/** A button on a tool strip with an arrow that opens a menu. */
export class ToolStripSplitButton extends ToolStripDropDownItem {
  static override [fullName] = "System.Windows.Forms.ToolStripSplitButton";

  static {
    defineEvents(this, "ButtonClick");
  }

  /** Raises ButtonClick, then Click. */
  protected override OnClick(e: EventArgs): void {
    raise(this, "ButtonClick", e);
    super.OnClick(e);
  }

  override get [menuEntry](): MenuEntry {
    return { ...super[menuEntry], isSplit: true };
  }

  [itemLook](): Partial<ItemView> {
    return {};
  }
}
