import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** How a program's window should first appear. */
export class ProcessWindowStyle extends Enum<"ProcessWindowStyle"> {
  static override [fullName] = "System.Diagnostics.ProcessWindowStyle";

  /** As the program likes. */
  static readonly Normal = new ProcessWindowStyle(0);
  /** Not at all. */
  static readonly Hidden = new ProcessWindowStyle(1);
  /** Minimised. */
  static readonly Minimized = new ProcessWindowStyle(2);
  /** Maximised. */
  static readonly Maximized = new ProcessWindowStyle(3);
}
