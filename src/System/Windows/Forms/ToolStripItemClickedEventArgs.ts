import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ToolStripItem } from "./ToolStripItem.js";

/** An item of a strip or a menu was clicked. */
export class ToolStripItemClickedEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.ToolStripItemClickedEventArgs";

  /** The item. */
  readonly ClickedItem: ToolStripItem;

  /** Describes the event. */
  constructor(clickedItem: ToolStripItem) {
    super();
    this.ClickedItem = clickedItem;
  }
}
