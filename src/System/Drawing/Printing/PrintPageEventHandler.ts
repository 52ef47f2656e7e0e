import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { PrintPageEventArgs } from "./PrintPageEventArgs.js";

/** A method that handles the printing of a page. */
export class PrintPageEventHandler extends Delegate<[sender: unknown, e: PrintPageEventArgs]> {
  static override [fullName] = "System.Drawing.Printing.PrintPageEventHandler";
}
