import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { CloseReason } from "./CloseReason.js";

/** A form has closed. */
export class FormClosedEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.FormClosedEventArgs";

  /** Why it closed. */
  readonly CloseReason: CloseReason;

  /** Describes the closing. */
  constructor(closeReason: CloseReason) {
    super();
    this.CloseReason = closeReason;
  }
}
