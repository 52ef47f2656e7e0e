import { fullName } from "../../internal/runtime/symbols.js";
import { Panel } from "./Panel.js";

/** One of the two panels of a SplitContainer. */
export class SplitterPanel extends Panel {
  static override [fullName] = "System.Windows.Forms.SplitterPanel";
}
