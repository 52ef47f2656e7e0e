import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { ListChangedEventArgs } from "./ListChangedEventArgs.js";

/** A method that handles an event with {@link ListChangedEventArgs}. */
export class ListChangedEventHandler extends Delegate<[sender: unknown, e: ListChangedEventArgs]> {
  static override [fullName] = "System.ComponentModel.ListChangedEventHandler";
}
