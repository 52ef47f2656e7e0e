import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DateRangeEventArgs } from "./DateRangeEventArgs.js";

/** A method that handles an event with {@link DateRangeEventArgs}. */
export class DateRangeEventHandler extends Delegate<[sender: unknown, e: DateRangeEventArgs]> {
  static override [fullName] = "System.Windows.Forms.DateRangeEventHandler";
}
