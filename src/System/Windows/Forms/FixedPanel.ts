import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The panel that keeps its size when a SplitContainer is resized. */
export class FixedPanel extends Enum<"FixedPanel"> {
  static override [fullName] = "System.Windows.Forms.FixedPanel";

  /** Neither. */
  static readonly None = new FixedPanel(0);
  /** The first. */
  static readonly Panel1 = new FixedPanel(1);
  /** The second. */
  static readonly Panel2 = new FixedPanel(2);
}
