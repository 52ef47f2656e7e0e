import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { DataReceivedEventArgs } from "./DataReceivedEventArgs.js";

/** A method that takes a line of a process's output. */
export class DataReceivedEventHandler extends Delegate<[sender: unknown, e: DataReceivedEventArgs]> {
  static override [fullName] = "System.Diagnostics.DataReceivedEventHandler";
}
