import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { defineProperties } from "./internal/controls/properties.js";
import { look } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import { menuBar, type Bar } from "./internal/menus/entries.js";
import { ToolStrip } from "./ToolStrip.js";
import { defaultItem, ToolStripMenuItem } from "./ToolStripDropDownItem.js";

export interface MenuStrip {
  /** Stored, with no effect: the child windows are not listed. */
  MdiWindowListItem: ToolStripMenuItem | null;
}

/** The menu bar of a form, as a control that is docked at its top. */
export class MenuStrip extends ToolStrip {
  static override [fullName] = "System.Windows.Forms.MenuStrip";

  static {
    defineProperties(this, { MdiWindowListItem: null });
  }

  /** 200 by 24. */
  protected override get DefaultSize(): Size {
    return new Size(200, 24);
  }

  override get [defaultItem](): typeof ToolStripMenuItem {
    return ToolStripMenuItem;
  }

  override [menuBar](): Bar | null {
    return { entries: super[menuBar]()?.entries ?? [], isMain: true };
  }

  override [look](): Look & { kind: "strip" } {
    return { ...super[look](), role: "menubar" };
  }
}
