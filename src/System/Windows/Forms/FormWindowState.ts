import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The state of a window. */
export class FormWindowState extends Enum<"FormWindowState"> {
  static override [fullName] = "System.Windows.Forms.FormWindowState";

  /** At its own size. */
  static readonly Normal = new FormWindowState(0);
  /** Reduced to its title bar. */
  static readonly Minimized = new FormWindowState(1);
  /** Filling the page. */
  static readonly Maximized = new FormWindowState(2);
}
