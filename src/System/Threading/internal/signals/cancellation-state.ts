import { AggregateException } from "../../../AggregateException.js";
import { cancellation, type Cancellation, type CancellationToken } from "../../../internal/cancellation/token.js";
import { asException } from "../../../Exception.js";
import type { CancellationTokenSource } from "../../CancellationTokenSource.js";
import type { Block } from "../memory/block.js";
import { Cell } from "../memory/cell.js";
import { Header, now } from "../memory/layout.js";
import type { WaitHandle } from "../../WaitHandle.js";
import { whenever } from "../waiting/promises.js";
import { handleOf } from "./handle-view.js";
import { isDisposed } from "./shared-resource.js";
import { watchToken } from "../waiting/tokens.js";

const Word = { deadline: Header.size, isRequested: Header.size + 2 } as const;

export const CANCELLATION_SIZE = Header.size + 3;

const deadlineIn = ({ words, at }: Block): Cell => new Cell({ words, at: at + Word.deadline, isLong: false });

export function fillCancellation(block: Block, delay: number): void {
  deadlineIn(block).write(now() + delay);
}

/** Each read of the state checks the deadline and the linked tokens, so neither needs a timer. */
export class CancellationState implements Cancellation {
  readonly #deadline: Cell;
  /** This thread's callbacks. */
  readonly #callbacks = new Set<{ readonly call: () => void }>();
  #subscriptions: (() => unknown)[] = [];

  constructor(
    readonly source: CancellationTokenSource,
    readonly block: Block,
    readonly parents: readonly CancellationToken[],
  ) {
    this.#deadline = deadlineIn(block);
  }

  get #timeLeft(): number {
    const deadline = this.#deadline.read() as number;
    return deadline === Infinity ? Infinity : deadline - now();
  }

  isRequested(): boolean {
    const isRequested =
      this.block.load(Word.isRequested) === 1 ||
      (!isDisposed(this.block) &&
        (this.#timeLeft <= 0 || this.parents.some((parent) => parent.IsCancellationRequested)));
    if (isRequested) this.cancel();
    return isRequested;
  }

  /** Runs this thread's callbacks, the latest first. */
  cancel(throwsAtOnce = false): void {
    if (this.block.replace(Word.isRequested, 0, 1)) this.block.wake();
    // Only the call that stops the listening runs them, so a callback that looks at the token does not run the rest.
    if (!this.#stopListening()) return;
    const failures = [];
    for (const callback of [...this.#callbacks].reverse()) {
      try {
        if (this.#callbacks.delete(callback)) callback.call();
      } catch (error) {
        if (throwsAtOnce) throw error;
        failures.push(asException(error));
      }
    }
    if (failures.length > 0) throw new AggregateException("A callback for cancellation failed.", failures);
  }

  cancelAfter(delay: number): void {
    if (this.isRequested()) return;
    this.#deadline.update(() => now() + delay);
    this.block.wake();
  }

  watch(): number {
    this.block.watch();
    return isDisposed(this.block) ? Infinity : Math.min(this.#timeLeft, ...this.parents.map(watchToken));
  }

  register(call: () => void): () => boolean {
    const callback = { call };
    this.#callbacks.add(callback);
    if (this.#callbacks.size === 1) this.#listen();
    return () => {
      const wasThere = this.#callbacks.delete(callback);
      if (this.#callbacks.size === 0) this.#stopListening();
      return wasThere;
    };
  }

  waitHandle(): WaitHandle {
    return handleOf(this.source);
  }

  #listen(): void {
    const look = (): boolean => this.isRequested();
    // Never empty, since the first look below may already find the token cancelled.
    this.#subscriptions = [() => undefined];
    for (const { [cancellation]: parent } of this.parents)
      if (typeof parent !== "boolean") this.#subscriptions.push(parent.register(look));
    const stop = whenever(
      { watch: () => this.watch(), attempt: () => look() || isDisposed(this.block) },
      { holdsLoop: false, whileBlocked: true },
      () => this.#stopListening(),
      (error) => {
        throw error;
      },
    );
    this.#subscriptions.push(stop);
  }

  /** Returns whether it was listening. */
  #stopListening(): boolean {
    if (this.#subscriptions.length === 0) return false;
    for (const stop of this.#subscriptions.splice(0)) stop();
    return true;
  }
}
