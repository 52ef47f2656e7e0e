import { EventArgs } from "../EventArgs.js";
import { fullName } from "../internal/runtime/symbols.js";

/** A line of a process's output. */
export class DataReceivedEventArgs extends EventArgs {
  static override [fullName] = "System.Diagnostics.DataReceivedEventArgs";

  /** The line, or null at the end of the output. */
  readonly Data: string | null;

  /** @internal */
  constructor(data: string | null) {
    super();
    this.Data = data;
  }
}
