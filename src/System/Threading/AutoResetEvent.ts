import { fullName } from "../internal/runtime/symbols.js";
import { EventResetMode } from "./EventResetMode.js";
import { EventWaitHandle } from "./EventWaitHandle.js";
import { crossesThreads } from "./internal/sharing/identity.js";

/** An event that lets one thread through for each `Set`. */
export class AutoResetEvent extends EventWaitHandle {
  static override [fullName] = "System.Threading.AutoResetEvent";

  static {
    crossesThreads(this);
  }

  /** An event that is set, or is not. */
  constructor(initialState: boolean) {
    super(initialState, EventResetMode.AutoReset);
  }
}
