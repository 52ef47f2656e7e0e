import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { PrintEventArgs } from "./PrintEventArgs.js";

/** A method that handles the start or the end of printing. */
export class PrintEventHandler extends Delegate<[sender: unknown, e: PrintEventArgs]> {
  static override [fullName] = "System.Drawing.Printing.PrintEventHandler";
}
