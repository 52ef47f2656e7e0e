import { ArgumentException } from "../ArgumentException.js";
import { CancellationToken } from "../internal/cancellation/token.js";
import { wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { checkToken } from "./internal/waiting/tokens.js";
import type { TimeSpan } from "../TimeSpan.js";
import type { Block } from "./internal/memory/block.js";
import { blockFor, crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { CANCELLATION_SIZE, CancellationState, fillCancellation } from "./internal/signals/cancellation-state.js";
import { observe } from "./internal/signals/handle-view.js";
import { checkOpen, SharedResource, shown } from "./internal/signals/shared-resource.js";
import { observing, type Claim } from "./internal/waiting/claim.js";
import { LONGEST_DELAY, millisecondsOf } from "./internal/waiting/timeouts.js";

/** The token of a source, even a disposed one. */
export const ownToken = Symbol("ownToken");

const delayOf = (delay: unknown): number => millisecondsOf(delay, "millisecondsDelay", "delay", LONGEST_DELAY);

/**
 * Gives out a token, and cancels it. It is the same object in every thread.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { CancellationTokenSource } from "tscorlib/System/Threading";
 *
 * const source = new CancellationTokenSource();
 * source.Token.Register(() => Console.WriteLine("Stopping")); // Stopping
 * source.CancelAfter(10);
 * Console.WriteLine(source.Token.WaitHandle.WaitOne()); // True
 * ```
 */
export class CancellationTokenSource extends SharedResource {
  static override [fullName] = "System.Threading.CancellationTokenSource";

  static {
    crossesThreads(this);
  }

  readonly #state: CancellationState;
  readonly #token: CancellationToken;

  /** A source that cancels itself after `delay`, if that is given. */
  constructor(delay?: number | TimeSpan);
  /** @internal */
  constructor(delay: number, ...parents: CancellationToken[]);
  constructor(delay: number | TimeSpan = -1, ...parents: CancellationToken[]) {
    super();
    const milliseconds = delayOf(delay);
    const block = blockFor(this, CANCELLATION_SIZE, (fresh) => {
      fillCancellation(fresh, milliseconds);
    });
    this.#state = new CancellationState(this, block, parents);
    this.#token = new CancellationToken(this.#state);
  }

  /** A source that is cancelled when any of the tokens is. */
  static CreateLinkedTokenSource(...tokens: CancellationToken[]): CancellationTokenSource;
  /** A source that is cancelled when any token of the array is. */
  static CreateLinkedTokenSource(tokens: readonly CancellationToken[]): CancellationTokenSource;
  static CreateLinkedTokenSource(...args: unknown[]): CancellationTokenSource {
    if (args[0] === null) throw wrongType(null, "tokens", "tokens");
    const tokens = args.flat();
    if (tokens.length === 0) throw new ArgumentException("There are no tokens to link to.");
    for (const token of tokens) checkToken(token, "tokens");
    return new CancellationTokenSource(-1, ...(tokens as CancellationToken[]));
  }

  /** @internal */
  get [sharedParts](): [Block, number, ...CancellationToken[]] {
    return [this.#state.block, -1, ...this.#state.parents];
  }

  /** @internal */
  get [ownToken](): CancellationToken {
    return this.#token;
  }

  /** @internal */
  override get [shown](): ["IsCancellationRequested"] {
    return ["IsCancellationRequested"];
  }

  /** The token to give to the work. */
  get Token(): CancellationToken {
    checkOpen(this, this.#state.block);
    return this.#token;
  }

  /** Whether cancellation has been asked for. */
  get IsCancellationRequested(): boolean {
    return this.#state.isRequested();
  }

  /**
   * Cancels the token, and runs the callbacks that this thread has registered, the latest first.
   * @throws {@link AggregateException} with what they threw; with `throwOnFirstException`, the first as it is.
   */
  Cancel(throwOnFirstException = false): void {
    checkOpen(this);
    this.#state.cancel(throwOnFirstException);
  }

  /** Cancels the token after `delay`, in place of any earlier delay. */
  CancelAfter(delay: number | TimeSpan): void {
    const milliseconds = delayOf(delay);
    checkOpen(this);
    this.#state.cancelAfter(milliseconds);
  }

  /** Ends the use of this source. A delay or a link no longer cancels its token. */
  override Dispose(): void {
    this.#state.isRequested(); // What is due by now still counts.
    super.Dispose();
    this.#state.block.wake();
  }

  /** @internal */
  [observe](): Claim {
    return observing(this.#state, () => this.IsCancellationRequested);
  }
}
