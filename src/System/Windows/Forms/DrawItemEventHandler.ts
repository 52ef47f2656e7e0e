import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DrawItemEventArgs } from "./DrawItemEventArgs.js";

/** A method that handles DrawItem. */
export class DrawItemEventHandler extends Delegate<[sender: unknown, e: DrawItemEventArgs]> {
  static override [fullName] = "System.Windows.Forms.DrawItemEventHandler";
}
