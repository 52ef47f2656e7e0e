import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import { Size } from "../../Drawing/Size.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { ContainerControl } from "./ContainerControl.js";
import { layOut } from "./internal/controls/layout.js";
import { defineProperties } from "./internal/controls/properties.js";
import { traits, treeOf, type Traits } from "./internal/controls/state.js";

export interface UserControl extends Events<{
  /** Raised before the control is first seen. */
  Load: EventArgs;
}> {
  /** The border. */
  BorderStyle: BorderStyle;
}

/** The base of a control that is put together from others, or that paints itself. */
export class UserControl extends ContainerControl {
  static override [fullName] = "System.Windows.Forms.UserControl";

  static {
    defineEvents(this, "Load");
    defineProperties(this, { BorderStyle: BorderStyle.None }, layOut);
  }

  /** 150 by 150. */
  protected override get DefaultSize(): Size {
    return new Size(150, 150);
  }

  /** Raises Load. */
  protected OnLoad(e: EventArgs): void {
    raise(this, "Load", e);
  }

  override get [traits](): Traits {
    const takesFocus = !treeOf(this)
      .slice(1)
      .some((child) => child[traits].takesFocus);
    return { ...super[traits], takesFocus, border: this.BorderStyle, loads: true };
  }
}
