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

/** A call that another thread on this heap makes, and its outcome. */
export class AsyncCall extends SystemObject implements IAsyncResult {
  static override [fullName] = "System.Runtime.Remoting.Messaging.AsyncResult";

  static {
    implement(this, IAsyncResult);
  }

  readonly CompletedSynchronously = false;
  hasBegun = false;
  outcome: Outcome | undefined;
  #handle: ManualResetEvent | undefined;

  constructor(
    readonly callable: Callable,
    readonly args: readonly unknown[],
    readonly AsyncState: unknown = null,
  ) {
    super();
  }

  get AsyncWaitHandle(): WaitHandle {
    return (this.#handle ??= apartFromModule(() => new ManualResetEvent(this.outcome !== undefined)));
  }

  get IsCompleted(): boolean {
    if (!this.outcome && shouldYieldWhenPolled()) giveTurn();
    return this.outcome !== undefined;
  }

  /** Makes the call, and keeps what it returns or throws. */
  *run(): Yielding {
    this.hasBegun = true;
    try {
      this.outcome = { value: (yield* callYielding(this.callable, this.args)) ?? null };
    } catch (error) {
      this.outcome = { error };
    }
    // The caller may have closed the handle, having given up on it.
    if (this.#handle && !isDisposed(this.#handle[sharedParts][0])) this.#handle.Set();
    const { arena, token } = hostContext();
    wakeThreads(arena, waiterBit(token));
  }

  /** Returns or throws what the ended call did. */
  result(): unknown {
    const outcome = this.outcome as Outcome;
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  }
}
