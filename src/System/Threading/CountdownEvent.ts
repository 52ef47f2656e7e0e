import type { Yielding } from "../internal/runtime/yielding.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { checkNonNegative, checkRange, INT32_MAX } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { TimeSpan } from "../TimeSpan.js";
import type { CancellationToken } from "./CancellationToken.js";
import type { Block } from "./internal/memory/block.js";
import { Header } from "./internal/memory/layout.js";
import { blockFor, crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { handleOf, observe } from "./internal/signals/handle-view.js";
import { checkOpen, SharedResource, shown } from "./internal/signals/shared-resource.js";
import { syncHooks } from "./internal/waiting/sync-hooks.js";
import { unlessCanceled, waitLimits, type WaitLimit } from "./internal/waiting/tokens.js";
import { waitUntil } from "./internal/waiting/wait.js";
import type { WaitHandle } from "./WaitHandle.js";
import { runToEnd } from "./internal/waiting/blocking.js";
import { observing, type Claim } from "./internal/waiting/claim.js";

const Word = { count: Header.size, initial: Header.size + 1, size: Header.size + 2 } as const;

function restart(block: Block, count: number): void {
  block.store(Word.initial, count);
  block.store(Word.count, count);
}

/** An event that is set once it has been signalled a given number of times. */
export class CountdownEvent extends SharedResource {
  static override [fullName] = "System.Threading.CountdownEvent";

  static {
    crossesThreads(this);
  }

  readonly #block: Block;

  /** An event that needs `initialCount` signals. */
  constructor(initialCount: number) {
    super();
    checkNonNegative(initialCount, "initialCount");
    this.#block = blockFor(this, Word.size, (block) => {
      restart(block, initialCount);
    });
  }

  /** @internal */
  get [sharedParts](): [Block, number] {
    return [this.#block, 0];
  }

  /** @internal */
  override get [shown](): ["CurrentCount", "InitialCount"] {
    return ["CurrentCount", "InitialCount"];
  }

  /** How many signals are still needed. */
  get CurrentCount(): number {
    return this.#block.load(Word.count);
  }

  /** How many were needed at the start, or at the last `Reset`. */
  get InitialCount(): number {
    return this.#block.load(Word.initial);
  }

  /** Whether the count has reached zero. */
  get IsSet(): boolean {
    return this.CurrentCount === 0;
  }

  /** A handle that is set while the count is zero. */
  get WaitHandle(): WaitHandle {
    checkOpen(this);
    return handleOf(this);
  }

  /**
   * Takes from the count, and returns whether that set the event.
   * @throws {@link InvalidOperationException} when the count is smaller than `signalCount`.
   */
  Signal(signalCount = 1): boolean {
    checkRange(signalCount, 1, INT32_MAX, "signalCount");
    checkOpen(this, this.#block);
    syncHooks.beforeRelease?.();
    const before = this.#block.update(Word.count, (count) => (count < signalCount ? count : count - signalCount));
    if (before < signalCount)
      throw new InvalidOperationException(`Cannot take ${signalCount} from the count: it is ${before}.`);
    if (before === signalCount) this.#block.wake();
    return before === signalCount;
  }

  /**
   * Adds to the count.
   * @throws {@link InvalidOperationException} when the event is set already.
   */
  AddCount(signalCount = 1): void {
    if (!this.TryAddCount(signalCount))
      throw new InvalidOperationException("Cannot add to the count: it has reached zero. Call Reset first.");
  }

  /** Adds to the count, unless the event is set already. Returns whether it did. */
  TryAddCount(signalCount = 1): boolean {
    checkRange(signalCount, 1, INT32_MAX, "signalCount");
    checkOpen(this, this.#block);
    const before = this.#block.update(Word.count, (count) => {
      if (count > INT32_MAX - signalCount)
        throw new InvalidOperationException(`Adding ${signalCount} to the count, ${count}, would overflow it.`);
      return count === 0 ? 0 : count + signalCount;
    });
    return before > 0;
  }

  /** Starts again, from `count` or else from `InitialCount`. */
  Reset(count: number = this.InitialCount): void {
    checkOpen(this);
    checkNonNegative(count, "count");
    restart(this.#block, count);
    this.#block.wake();
  }

  /** Blocks until the count is zero. */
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
    return observing(this.#block, () => this.IsSet);
  }
}
