import type { Handler } from "../../ComponentModel/Handler.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import type { ControlEvents } from "./ControlEvents.js";
import { stripFont } from "./internal/controls/style.js";
import { idOf } from "./internal/desktop/scene.js";
import type { ItemView } from "./internal/desktop/views.js";
import { menuEntry, type MenuEntry } from "./internal/menus/entries.js";
import { itemLook, ToolStripItem } from "./ToolStripItem.js";

export interface ToolStripControlHost extends Pick<
  ControlEvents,
  `${"add" | "remove"}_${"KeyDown" | "KeyPress" | "KeyUp" | "Enter" | "Leave"}`
> {}

/** A control on a tool strip. In a menu, only its text is shown. */
export class ToolStripControlHost extends ToolStripItem {
  static override [fullName] = "System.Windows.Forms.ToolStripControlHost";

  static {
    defineEvents(this, "KeyDown", "KeyPress", "KeyUp", "Enter", "Leave");
    forwardMembers(this, "Text", "Enabled", "Size", "Font", "ForeColor", "BackColor");
  }

  /** The control. */
  readonly Control: Control;

  /** An item that shows a control, and passes on its events. */
  constructor(c: Control, name: string | null = null) {
    super(null, null, null, name);
    this.Control = usable(c, Control, "c");
    this.Control.Font = stripFont;
    relayEvents(this, "Click", "TextChanged", "KeyDown", "KeyPress", "KeyUp", "Enter", "Leave");
  }

  /** Gives the control the focus. */
  Focus(): void {
    this.Control.Focus();
  }

  override get [menuEntry](): MenuEntry {
    return { ...super[menuEntry], isUsable: false };
  }

  [itemLook](isInMenu: boolean): Partial<ItemView> {
    return isInMenu
      ? { role: "label" }
      : { role: "host", width: undefined, backColor: "", control: idOf(this.Control) };
  }
}

/** Gives a host properties and methods that stand for those of its control. */
export function forwardMembers<Host extends ToolStripControlHost>(
  type: { readonly prototype: Host },
  ...names: (keyof Host & string)[]
): void {
  for (const name of names)
    Object.defineProperty(type.prototype, name, {
      get(this: Host) {
        const member: unknown = Reflect.get(this.Control, name);
        return typeof member === "function" ? (member.bind(this.Control) as unknown) : member;
      },
      set(this: Host, value: unknown) {
        Reflect.set(this.Control, name, value);
      },
    });
}

/** Has a host raise events of its control as its own. */
export function relayEvents(host: ToolStripControlHost, ...names: string[]): void {
  for (const name of names)
    (Reflect.get(host.Control, `add_${name}`) as (handler: Handler) => void).call(host.Control, (_, e) => {
      raise(host, name, e);
    });
}
