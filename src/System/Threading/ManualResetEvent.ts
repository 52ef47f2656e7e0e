import { fullName } from "../internal/runtime/symbols.js";
import { EventResetMode } from "./EventResetMode.js";
import { EventWaitHandle } from "./EventWaitHandle.js";
import { crossesThreads } from "./internal/sharing/identity.js";

/** An event that lets every thread through, from `Set` until `Reset`. */
export class ManualResetEvent extends EventWaitHandle {
  static override [fullName] = "System.Threading.ManualResetEvent";

  static {
    crossesThreads(this);
  }

  /** An event that is set, or is not. */
  constructor(initialState: boolean) {
    super(initialState, EventResetMode.ManualReset);
  }
}
