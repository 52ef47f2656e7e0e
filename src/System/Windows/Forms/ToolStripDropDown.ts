import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { coordinates } from "../../Drawing/internal/geometry/arguments.js";
import { Point } from "../../Drawing/Point.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { defineProperties } from "./internal/controls/properties.js";
import { mouse } from "./internal/controls/screen.js";
import { partOf } from "./internal/desktop/scene.js";
import { menuBar, menuEntry, menuSource, type MenuEntry } from "./internal/menus/entries.js";
import { closeMenus, openMenus, popUp } from "./internal/menus/tracking.js";
import { Keys } from "./Keys.js";
import { ToolStrip } from "./ToolStrip.js";
import { defaultItem, ToolStripMenuItem } from "./ToolStripDropDownItem.js";

export interface ToolStripDropDown extends Events<{
  /** Raised before it opens. A handler can keep it closed. */
  Opening: CancelEventArgs;
  /** Raised when it opens. */
  Opened: EventArgs;
}> {
  /** Stored, with no effect. */
  AutoClose: boolean;
  /** Stored, with no effect. */
  ShowCheckMargin: boolean;
  /** Stored, with no effect. */
  ShowImageMargin: boolean;
}

/** A menu that opens at a point, or from an item. */
export class ToolStripDropDown extends ToolStrip {
  static override [fullName] = "System.Windows.Forms.ToolStripDropDown";

  static {
    defineEvents(this, "Opening", "Opened");
    defineProperties(this, { AutoClose: true, ShowCheckMargin: false, ShowImageMargin: true });
  }

  [menuSource]: Control | null = null;
  /** A change to an item shows in the open menu. */
  readonly [partOf]: object = openMenus;

  /** Opens it at a point of the page, by default where the mouse is. */
  override Show(screenLocation?: Point): void;
  /** Opens it at coordinates of the page. */
  override Show(x: number, y: number): void;
  /** Opens it at a point of a control's client area. */
  override Show(control: Control, position: Point): void;
  /** Opens it at coordinates of a control's client area. */
  override Show(control: Control, x: number, y: number): void;
  override Show(...where: unknown[]): void {
    this[menuSource] = where[0] instanceof Control ? (where.shift() as Control) : null;
    const [x, y] = coordinates(where.length > 0 ? where : [mouse.position], 2) as [number, number];
    popUp(this[menuEntry], this[menuSource], new Point(x, y));
  }

  /** Closes it. */
  Close(): void {
    closeMenus();
  }

  override get [defaultItem](): typeof ToolStripMenuItem {
    return ToolStripMenuItem;
  }

  get [menuEntry](): MenuEntry {
    return {
      isVisible: true,
      isUsable: this.Enabled,
      text: "",
      shortcut: Keys.None,
      describe: () => ({ role: "menuitem", name: this.Name, text: "", enabled: this.Enabled }),
      entries: () => this[menuBar]()?.entries ?? [],
      choose: () => undefined,
      open: () => {
        if (fire(this, "Opening", new CancelEventArgs(this.Items.Count === 0)).Cancel) return false;
        fire(this, "Opened");
        return true;
      },
      close: () => undefined,
    };
  }
}
