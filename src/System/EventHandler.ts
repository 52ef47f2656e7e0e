import { Delegate } from "./Delegate.js";
import type { EventArgs } from "./EventArgs.js";
import { fullName } from "./internal/runtime/symbols.js";

/**
 * A method that handles an event: `new EventHandler(this, this.OnClick)`. Wherever one is expected, a plain function
 * will do too.
 */
export class EventHandler<Args = EventArgs> extends Delegate<[sender: unknown, e: Args]> {
  static override [fullName] = "System.EventHandler";
}
