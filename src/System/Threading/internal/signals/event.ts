import type { Block } from "../memory/block.js";
import { Header } from "../memory/layout.js";
import type { Claim } from "../waiting/claim.js";
import { RecursiveLock } from "../waiting/recursive-lock.js";
import { syncHooks } from "../waiting/sync-hooks.js";

const Word = {
  signals: Header.size,
  waiters: Header.size + 1,
  round: Header.size + 2,
  guard: Header.size + 3,
} as const;

export const EVENT_SIZE = Word.guard + RecursiveLock.size;

/** The state of an event. `Set` releases the threads that are waiting at that moment, however late they wake. */
export interface EventState {
  set(): void;
  reset(): void;
  claim(): Claim;
}

export function fillEvent(block: Block, isSet: boolean): void {
  block.store(Word.signals, Number(isSet));
}

/** Its one word counts each change, and is odd while the event is set. So a waiter notices a `Set` even after a `Reset`. */
export class ManualEvent implements EventState {
  constructor(private readonly block: Block) {}

  get isSet(): boolean {
    return (this.block.load(Word.signals) & 1) === 1;
  }

  set(): void {
    syncHooks.beforeRelease?.();
    this.block.update(Word.signals, (changes) => changes | 1);
    this.block.wake();
  }

  reset(): void {
    this.block.update(Word.signals, (changes) => (changes + 1) & ~1);
  }

  claim(): Claim {
    const { block } = this;
    let seen: number | undefined;
    return {
      watch: () => block.watch(),
      beginWait: () => (seen ??= block.load(Word.signals) & ~1),
      isReady: () => this.isSet,
      attempt: () => (seen === undefined ? this.isSet : block.load(Word.signals) !== seen),
      undo: () => undefined,
    };
  }
}

/**
 * Each `Set` adds a signal, up to one for each waiter and one extra. The event counts as set while it has the extra one.
 * The other signals are reserved for the threads that were waiting when they were added.
 */
export class AutoEvent implements EventState {
  readonly #guard: RecursiveLock;

  constructor(private readonly block: Block) {
    this.#guard = new RecursiveLock(block, Word.guard);
  }

  get #hasExtraSignal(): boolean {
    return this.block.load(Word.signals) > this.block.load(Word.waiters);
  }

  set(): void {
    syncHooks.beforeRelease?.();
    this.#guard.guard(() => {
      if (!this.#hasExtraSignal) this.block.add(Word.signals, 1);
      this.block.add(Word.round, 1);
    });
    this.block.wake();
  }

  reset(): void {
    this.#guard.guard(() => {
      if (this.#hasExtraSignal) this.block.add(Word.signals, -1);
    });
  }

  claim(): Claim {
    const { block } = this;
    /** The value of the round counter when this wait began. */
    let round: number | undefined;
    const stopWaiting = (): void => {
      if (round !== undefined) block.add(Word.waiters, -1);
      round = undefined;
    };
    const take = (): boolean => {
      const isDue = round !== undefined && round !== block.load(Word.round) && block.load(Word.signals) > 0;
      if (!isDue && !this.#hasExtraSignal) return false;
      block.add(Word.signals, -1);
      stopWaiting();
      return true;
    };
    const beginWait = (): void => {
      // An extra signal that has come since the first attempt must stay available to this wait.
      round = block.load(Word.round) - Number(this.#hasExtraSignal);
      block.add(Word.waiters, 1);
    };
    const endWait = (): void => {
      stopWaiting();
      // A signal that was reserved for this wait passes to another.
      block.store(Word.signals, Math.min(block.load(Word.signals), block.load(Word.waiters) + 1));
      block.add(Word.round, 1);
    };
    return {
      watch: () => block.watch(),
      isReady: () => this.#hasExtraSignal,
      attempt: () => block.load(Word.signals) > 0 && this.#guard.guard(take),
      undo: () => {
        this.set();
      },
      beginWait: () => {
        this.#guard.guard(beginWait);
      },
      endWait: () => {
        if (round === undefined) return;
        this.#guard.guard(endWait);
        if (block.load(Word.signals) > 0) block.wake();
      },
    };
  }
}
