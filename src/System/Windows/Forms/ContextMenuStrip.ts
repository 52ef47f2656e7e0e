import type { IContainer } from "../../ComponentModel/IContainer.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import { menuSource } from "./internal/menus/entries.js";
import { ToolStripDropDownMenu } from "./ToolStripDropDownMenu.js";

/** The menu of the right button: assign it to a control's `ContextMenuStrip`. */
export class ContextMenuStrip extends ToolStripDropDownMenu {
  static override [fullName] = "System.Windows.Forms.ContextMenuStrip";

  /** An empty menu, which the container, if one is given, disposes. */
  constructor(container: IContainer | null = null) {
    super();
    container?.Add(this);
  }

  /** The control for which it was last opened, or null. */
  get SourceControl(): Control | null {
    return this[menuSource];
  }
}
