import { fullName } from "../../internal/runtime/symbols.js";
import type { ItemView } from "./internal/desktop/views.js";
import { menuEntry, type MenuEntry } from "./internal/menus/entries.js";
import { itemLook, ToolStripItem } from "./ToolStripItem.js";

/** A line between the items of a strip or a menu. */
export class ToolStripSeparator extends ToolStripItem {
  static override [fullName] = "System.Windows.Forms.ToolStripSeparator";

  override get [menuEntry](): MenuEntry {
    return { ...super[menuEntry], isUsable: false };
  }

  [itemLook](): Partial<ItemView> {
    return { role: "separator", width: undefined };
  }
}
