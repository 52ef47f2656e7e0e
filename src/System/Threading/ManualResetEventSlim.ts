import { fullName } from "../internal/runtime/symbols.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import type { TimeSpan } from "../TimeSpan.js";
import type { CancellationToken } from "./CancellationToken.js";
import type { Block } from "./internal/memory/block.js";
import { blockFor, crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { EVENT_SIZE, fillEvent, ManualEvent } from "./internal/signals/event.js";
import { handleOf, observe } from "./internal/signals/handle-view.js";
import { checkOpen, SharedResource, shown } from "./internal/signals/shared-resource.js";
import { unlessCanceled, waitLimits, type WaitLimit } from "./internal/waiting/tokens.js";
import { waitUntil } from "./internal/waiting/wait.js";
import type { WaitHandle } from "./WaitHandle.js";
import { runToEnd } from "./internal/waiting/blocking.js";
import type { Claim } from "./internal/waiting/claim.js";

/** An event that lets every thread through from `Set` until `Reset`, and whose waits can be cancelled. */
export class ManualResetEventSlim extends SharedResource {
  static override [fullName] = "System.Threading.ManualResetEventSlim";

  static {
    crossesThreads(this);
  }

  readonly #block: Block;
  readonly #state: ManualEvent;

  /** @param _spinCount Has no effect. */
  constructor(initialState = false, _spinCount?: number) {
    super();
    this.#block = blockFor(this, EVENT_SIZE, (block) => {
      fillEvent(block, initialState);
    });
    this.#state = new ManualEvent(this.#block);
  }

  /** @internal */
  get [sharedParts](): [Block] {
    return [this.#block];
  }

  /** @internal */
  override get [shown](): ["IsSet"] {
    return ["IsSet"];
  }

  /** Whether threads are let through. */
  get IsSet(): boolean {
    return this.#state.isSet;
  }

  /** A handle that is set while this event is. */
  get WaitHandle(): WaitHandle {
    checkOpen(this);
    return handleOf(this);
  }

  /** Lets every thread through. */
  Set(): void {
    this.#state.set();
  }

  /** Makes threads wait again. */
  Reset(): void {
    checkOpen(this);
    this.#state.reset();
  }

  /** Blocks until the event is set. */
  Wait(cancellationToken?: CancellationToken): boolean;
  /** Returns false when the time runs out. */
  Wait(timeout: number | TimeSpan, cancellationToken?: CancellationToken): boolean;
  Wait(first?: WaitLimit, second?: CancellationToken): boolean {
    return runToEnd(this.waitYielding(first as number, second));
  }

  /** `Wait` for a thread on one heap: call it with `yield*`. */
  waitYielding(cancellationToken?: CancellationToken): Yielding<boolean>;
  /** Gives false when the time runs out. */
  waitYielding(timeout: number | TimeSpan, cancellationToken?: CancellationToken): Yielding<boolean>;
  waitYielding(first?: WaitLimit, second?: CancellationToken): Yielding<boolean> {
    const [timeout, token] = waitLimits(first, second);
    checkOpen(this);
    return waitUntil(unlessCanceled(this[observe](), token), timeout, this);
  }

  /** @internal */
  [observe](): Claim {
    return this.#state.claim();
  }
}
