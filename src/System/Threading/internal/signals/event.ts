import type { Block } from "../memory/block.js";
import { Header } from "../memory/layout.js";
import type { Claim } from "../waiting/claim.js";
import { Ownership } from "../waiting/ownership.js";

const Word = {
  passes: Header.size,
  sleepers: Header.size + 1,
  round: Header.size + 2,
  guard: Header.size + 3,
} as const;

export const EVENT_SIZE = Word.guard + Ownership.size;

/** The state of an event. `Set` lets through those who are waiting at that moment, however late they wake. */
export interface EventState {
  set(): void;
  reset(): void;
  claim(): Claim;
}

export function fillEvent(block: Block, isSet: boolean): void {
  block.store(Word.passes, Number(isSet));
}

/** Its one word counts each change, and is odd while the event is set. So a sleeper notices a `Set` even after a `Reset`. */
export class ManualEvent implements EventState {
  constructor(private readonly block: Block) {}

  get isSet(): boolean {
    return (this.block.load(Word.passes) & 1) === 1;
  }

  set(): void {
    this.block.update(Word.passes, (changes) => changes | 1);
    this.block.wake();
  }

  reset(): void {
    this.block.update(Word.passes, (changes) => (changes + 1) & ~1);
  }

  claim(): Claim {
    const { block } = this;
    let seen: number | undefined;
    return {
      watch: () => block.watch(),
      enlist: () => (seen ??= block.load(Word.passes) & ~1),
      isReady: () => this.isSet,
      attempt: () => (seen === undefined ? this.isSet : block.load(Word.passes) !== seen),
      undo: () => undefined,
    };
  }
}

/**
 * Each `Set` adds a pass, up to one for each sleeper and one to spare. The event counts as set while there is a spare.
 * The other passes are kept for those who were asleep when they were added.
 */
export class AutoEvent implements EventState {
  readonly #guard: Ownership;

  constructor(private readonly block: Block) {
    this.#guard = new Ownership(block, Word.guard);
  }

  get #hasSpare(): boolean {
    return this.block.load(Word.passes) > this.block.load(Word.sleepers);
  }

  set(): void {
    this.#guard.guard(() => {
      if (!this.#hasSpare) this.block.add(Word.passes, 1);
      this.block.add(Word.round, 1);
    });
    this.block.wake();
  }

  reset(): void {
    this.#guard.guard(() => {
      if (this.#hasSpare) this.block.add(Word.passes, -1);
    });
  }

  claim(): Claim {
    const { block } = this;
    /** The round in which this wait fell asleep. */
    let round: number | undefined;
    const rise = (): void => {
      if (round !== undefined) block.add(Word.sleepers, -1);
      round = undefined;
    };
    const take = (): boolean => {
      const isDue = round !== undefined && round !== block.load(Word.round) && block.load(Word.passes) > 0;
      if (!isDue && !this.#hasSpare) return false;
      block.add(Word.passes, -1);
      rise();
      return true;
    };
    const enlist = (): void => {
      // A spare that has come since the first attempt must stay within this wait's reach.
      round = block.load(Word.round) - Number(this.#hasSpare);
      block.add(Word.sleepers, 1);
    };
    const leave = (): void => {
      rise();
      // A pass that was kept for this wait goes to whoever else wants it.
      block.store(Word.passes, Math.min(block.load(Word.passes), block.load(Word.sleepers) + 1));
      block.add(Word.round, 1);
    };
    return {
      watch: () => block.watch(),
      isReady: () => this.#hasSpare,
      attempt: () => block.load(Word.passes) > 0 && this.#guard.guard(take),
      undo: () => {
        this.set();
      },
      enlist: () => {
        this.#guard.guard(enlist);
      },
      leave: () => {
        if (round === undefined) return;
        this.#guard.guard(leave);
        if (block.load(Word.passes) > 0) block.wake();
      },
    };
  }
}
