import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { RunWorkerCompletedEventArgs } from "./RunWorkerCompletedEventArgs.js";

/** A method that handles the end of a BackgroundWorker's work. */
export class RunWorkerCompletedEventHandler extends Delegate<[sender: unknown, e: RunWorkerCompletedEventArgs]> {
  static override [fullName] = "System.ComponentModel.RunWorkerCompletedEventHandler";
}
