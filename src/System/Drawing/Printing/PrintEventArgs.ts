import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The data of BeginPrint and EndPrint. Cancelling BeginPrint prints nothing. */
export class PrintEventArgs extends CancelEventArgs {
  static override [fullName] = "System.Drawing.Printing.PrintEventArgs";
}
