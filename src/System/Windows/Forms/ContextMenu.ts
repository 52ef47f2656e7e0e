import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents } from "../../ComponentModel/internal/events/events.js";
import type { Point } from "../../Drawing/Point.js";
import type { EventArgs } from "../../EventArgs.js";
import { checkNotNull } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import { menuEntry } from "./internal/menus/entries.js";
import { popUp } from "./internal/menus/tracking.js";
import { Menu, type MenuItem } from "./Menu.js";

export interface ContextMenu extends Events<{
  /** Raised before the menu opens. */
  Popup: EventArgs;
  /** Raised when the menu closes. */
  Collapse: EventArgs;
}> {}

/** The menu of the right button: assign it to a control's `ContextMenu`. */
export class ContextMenu extends Menu {
  static override [fullName] = "System.Windows.Forms.ContextMenu";

  static {
    defineEvents(this, "Popup", "Collapse");
  }

  #source: Control | null = null;

  /** A menu with the given items. */
  constructor(menuItems: readonly MenuItem[] | null = null) {
    super();
    this.MenuItems.AddRange(menuItems ?? []);
  }

  /** The control for which it was last opened, or null. */
  get SourceControl(): Control | null {
    return this.#source;
  }

  /** Opens it at a point of a control's client area. Unlike in Windows, it returns at once. */
  Show(control: Control, pos: Point): void {
    checkNotNull(control, "control");
    this.#source = control;
    popUp(this[menuEntry], control, pos);
  }
}
