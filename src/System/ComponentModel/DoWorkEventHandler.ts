import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { DoWorkEventArgs } from "./DoWorkEventArgs.js";

/** The method that does a BackgroundWorker's work. */
export class DoWorkEventHandler extends Delegate<[sender: unknown, e: DoWorkEventArgs]> {
  static override [fullName] = "System.ComponentModel.DoWorkEventHandler";
}
