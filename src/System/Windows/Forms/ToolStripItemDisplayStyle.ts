import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What an item shows. */
export class ToolStripItemDisplayStyle extends Enum<"ToolStripItemDisplayStyle"> {
  static override [fullName] = "System.Windows.Forms.ToolStripItemDisplayStyle";

  /** Nothing. */
  static readonly None = new ToolStripItemDisplayStyle(0);
  /** Its text. */
  static readonly Text = new ToolStripItemDisplayStyle(1);
  /** Its image. */
  static readonly Image = new ToolStripItemDisplayStyle(2);
  /** Both. */
  static readonly ImageAndText = new ToolStripItemDisplayStyle(3);
}
