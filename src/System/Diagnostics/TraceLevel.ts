import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** How much a TraceSwitch lets through. */
export class TraceLevel extends Enum<"TraceLevel"> {
  static override [fullName] = "System.Diagnostics.TraceLevel";

  /** Nothing. */
  static readonly Off = new TraceLevel(0);
  /** Errors. */
  static readonly Error = new TraceLevel(1);
  /** Warnings too. */
  static readonly Warning = new TraceLevel(2);
  /** Information too. */
  static readonly Info = new TraceLevel(3);
  /** Everything. */
  static readonly Verbose = new TraceLevel(4);
}
