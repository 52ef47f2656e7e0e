import { fullName } from "../../internal/runtime/symbols.js";
import { ProgressBar } from "./ProgressBar.js";
import { forwardMembers, ToolStripControlHost } from "./ToolStripControlHost.js";

export interface ToolStripProgressBar extends Pick<
  ProgressBar,
  "Minimum" | "Maximum" | "Value" | "Step" | "Style" | "MarqueeAnimationSpeed" | "Increment" | "PerformStep"
> {}

/** A progress bar on a tool strip. */
export class ToolStripProgressBar extends ToolStripControlHost {
  static override [fullName] = "System.Windows.Forms.ToolStripProgressBar";

  static {
    forwardMembers(
      this,
      "Minimum",
      "Maximum",
      "Value",
      "Step",
      "Style",
      "MarqueeAnimationSpeed",
      "Increment",
      "PerformStep",
    );
  }

  /** An empty bar. */
  constructor(name: string | null = null) {
    super(Object.assign(new ProgressBar(), { Height: 16 }), name);
  }

  /** The bar itself. */
  get ProgressBar(): ProgressBar {
    return this.Control as ProgressBar;
  }
}
