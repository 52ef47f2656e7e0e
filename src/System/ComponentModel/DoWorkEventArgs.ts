import { fullName } from "../internal/runtime/symbols.js";
import { CancelEventArgs } from "./CancelEventArgs.js";

/** The input and the output of a BackgroundWorker's work. Set `Cancel` to report that the work was cancelled. */
export class DoWorkEventArgs extends CancelEventArgs {
  static override [fullName] = "System.ComponentModel.DoWorkEventArgs";

  /** What was passed to `RunWorkerAsync`, or null. */
  readonly Argument: unknown;
  /** What the RunWorkerCompleted handlers are to get. */
  Result: unknown = null;

  /** Holds the argument, and no result. */
  constructor(argument: unknown) {
    super();
    this.Argument = argument ?? null;
  }
}
