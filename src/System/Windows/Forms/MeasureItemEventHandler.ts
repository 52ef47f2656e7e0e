import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { MeasureItemEventArgs } from "./MeasureItemEventArgs.js";

/** A method that handles an event with {@link MeasureItemEventArgs}. */
export class MeasureItemEventHandler extends Delegate<[sender: unknown, e: MeasureItemEventArgs]> {
  static override [fullName] = "System.Windows.Forms.MeasureItemEventHandler";
}
