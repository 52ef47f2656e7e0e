import { EventArgs } from "../EventArgs.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The data of an event whose action a handler can prevent. */
export class CancelEventArgs extends EventArgs {
  static override [fullName] = "System.ComponentModel.CancelEventArgs";

  /** Set it to prevent the action. */
  Cancel: boolean;

  /** Starts with `Cancel` as given. */
  constructor(cancel = false) {
    super();
    this.Cancel = cancel;
  }
}
