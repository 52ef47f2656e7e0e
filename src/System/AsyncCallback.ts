import { Delegate } from "./Delegate.js";
import type { IAsyncResult } from "./IAsyncResult.js";
import { fullName } from "./internal/runtime/symbols.js";

/** The method to call when a call that `beginInvoke` has begun ends. */
export class AsyncCallback extends Delegate<[ar: IAsyncResult]> {
  static override [fullName] = "System.AsyncCallback";
}
