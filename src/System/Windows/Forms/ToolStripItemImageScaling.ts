import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The size of an item's image. */
export class ToolStripItemImageScaling extends Enum<"ToolStripItemImageScaling"> {
  static override [fullName] = "System.Windows.Forms.ToolStripItemImageScaling";

  /** Its own. */
  static readonly None = new ToolStripItemImageScaling(0);
  /** The strip's `ImageScalingSize`. */
  static readonly SizeToFit = new ToolStripItemImageScaling(1);
}
