import { IAsyncResult } from "../../../IAsyncResult.js";
import { fullName } from "../../../internal/runtime/symbols.js";
import type { Yielding } from "../../../internal/runtime/yielding.js";
import { implement } from "../../../internal/types/declarations.js";
import { Object as SystemObject } from "../../../Object.js";
import { ManualResetEvent } from "../../ManualResetEvent.js";
import type { WaitHandle } from "../../WaitHandle.js";
import { hostContext } from "../memory/context.js";
import { waiterBit, wakeThreads } from "../memory/layout.js";
import { apartFromModule } from "../sharing/call-site.js";
import { sharedParts } from "../sharing/identity.js";
import { isDisposed } from "../signals/shared-resource.js";
import { giveTurn } from "../waiting/blocking.js";
import { shouldYieldWhenPolled } from "../waiting/time-slice.js";
import { callYielding, type Callable } from "./callables.js";

type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** What `beginInvoke` returns. Cast the IAsyncResult to it to find the delegate. */
export class AsyncResult extends SystemObject implements IAsyncResult {
  static override [fullName] = "System.Runtime.Remoting.Messaging.AsyncResult";

  static {
    implement(this, IAsyncResult);
  }

  /** The delegate that was begun. */
  readonly AsyncDelegate: unknown;
  /** The state that was given when the call was begun, or null. */
  readonly AsyncState: unknown;
  /** Always false: another thread makes the call. */
  readonly CompletedSynchronously: boolean = false;
  /** Whether `endInvoke` has been called for it. */
  EndInvokeCalled = false;
  /** @internal */
  readonly args: readonly unknown[];
  /** @internal */
  hasBegun = false;
  /** @internal */
  outcome: Outcome | undefined;
  #handle: ManualResetEvent | undefined;

  /** @internal */
  constructor(callable: Callable, args: readonly unknown[], state: unknown = null) {
    super();
    this.AsyncDelegate = callable;
    this.args = args;
    this.AsyncState = state;
  }

  /** A handle that is set when the call has ended. */
  get AsyncWaitHandle(): WaitHandle {
    return (this.#handle ??= apartFromModule(() => new ManualResetEvent(this.outcome !== undefined)));
  }

  /** Whether the call has ended, with a result or an exception. */
  get IsCompleted(): boolean {
    if (!this.outcome && shouldYieldWhenPolled()) giveTurn();
    return this.outcome !== undefined;
  }

  /**
   * Makes the call, and keeps what it returns or throws.
   * @internal
   */
  *run(): Yielding {
    this.hasBegun = true;
    try {
      this.outcome = { value: (yield* callYielding(this.AsyncDelegate as Callable, this.args)) ?? null };
    } catch (error) {
      this.outcome = { error };
    }
    // The caller may have closed the handle, having given up on it.
    if (this.#handle && !isDisposed(this.#handle[sharedParts][0])) this.#handle.Set();
    const { arena, token } = hostContext();
    wakeThreads(arena, waiterBit(token));
  }

  /**
   * Returns or throws what the ended call did.
   * @internal
   */
  result(): unknown {
    const outcome = this.outcome as Outcome;
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  }
}
