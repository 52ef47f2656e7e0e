import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { CloseReason } from "./CloseReason.js";

/** A form is about to close. Setting `Cancel` keeps it open. */
export class FormClosingEventArgs extends CancelEventArgs {
  static override [fullName] = "System.Windows.Forms.FormClosingEventArgs";

  /** Why it is closing. */
  readonly CloseReason: CloseReason;

  /** Describes the closing. */
  constructor(closeReason: CloseReason, cancel: boolean) {
    super(cancel);
    this.CloseReason = closeReason;
  }
}
