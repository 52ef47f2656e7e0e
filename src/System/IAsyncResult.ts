import { defineInterface } from "./internal/types/declarations.js";
import type { WaitHandle } from "./Threading/WaitHandle.js";

/** A call that `BeginInvoke` has begun. Pass it to `EndInvoke` for the result. */
export interface IAsyncResult {
  /** The state that was given when the call was begun, or null. */
  readonly AsyncState: unknown;
  /** A handle that is set when the call has ended. */
  readonly AsyncWaitHandle: WaitHandle;
  /** Whether the call was made at once, by the thread that began it. */
  readonly CompletedSynchronously: boolean;
  /** Whether the call has ended, with a result or an exception. */
  readonly IsCompleted: boolean;
}

/** The interface at run time, for casts and `declareType`. */
export const IAsyncResult = /* @__PURE__ */ defineInterface<IAsyncResult>("System.IAsyncResult");
