import type { Block } from "../memory/block.js";
import { currentContext } from "../memory/context.js";
import { DEAD_TOKEN, isAlive, TOKEN_BITS } from "../memory/layout.js";
import { blockUntil, FATAL_REQUESTS } from "./blocking.js";
import type { Claim } from "./claim.js";

/** Flags beside the owner's token, which tell it to do more than let go. */
const AWAITED = TOKEN_BITS + 1;
const OVERDUE = AWAITED * 2;

/** After this many milliseconds, a waiter asks the owner not to take the lock straight back. */
const PATIENCE = 1;
/** The longest that the owner then stands aside. */
const COURTESY = 2;

/** A recursive lock in two shared words: the owner's token, and how often it has entered beyond the first time. */
export class RecursiveLock {
  static readonly size = 2;

  readonly #block: Block;
  readonly #words: Int32Array;
  readonly #owner: number;
  readonly #token = currentContext().token;

  constructor(block: Block, word: number) {
    this.#block = block;
    this.#words = block.words;
    this.#owner = block.at + word;
  }

  /** A plain read is enough, since only this thread ever puts its token there or takes it away. */
  get isHeld(): boolean {
    return ((this.#words[this.#owner] as number) & TOKEN_BITS) === this.#token;
  }

  /** Takes the lock if nobody has it. */
  tryFree(): boolean {
    return Atomics.compareExchange(this.#words, this.#owner, 0, this.#token) === 0;
  }

  /** Lets go if this thread has entered once, and nobody waits. */
  tryQuickRelease(): boolean {
    const words = this.#words;
    const at = this.#owner;
    const token = this.#token;
    return words[at + 1] === 0 && Atomics.compareExchange(words, at, token, 0) === token;
  }

  /** Makes the two methods above fail in every thread, so that their callers need no check of their own for disposal. */
  closeQuickPaths(): void {
    Atomics.or(this.#words, this.#owner, AWAITED);
  }

  /** Returns false if this thread does not hold the lock. */
  release(): boolean {
    if (this.tryQuickRelease()) return true;
    if (!this.isHeld) return false;
    const reentries = this.#words[this.#owner + 1] as number;
    if (reentries !== 0) this.#words[this.#owner + 1] = reentries - 1;
    else this.#handOver(Atomics.exchange(this.#words, this.#owner, 0));
    return true;
  }

  #handOver(owner: number): void {
    this.#block.wake();
    if ((owner & OVERDUE) !== 0) Atomics.wait(this.#words, this.#owner, 0, COURTESY);
  }

  /** Lets go, however often the lock was entered. Returns the function that takes it back as it was. */
  suspend(): () => void {
    const reentries = this.#words[this.#owner + 1] as number;
    this.#words[this.#owner + 1] = 0;
    this.release();
    return () => {
      this.acquire();
      this.#words[this.#owner + 1] = reentries;
    };
  }

  /** Takes the lock, deaf to Interrupt and Abort. */
  acquire(): void {
    if (!this.tryFree()) blockUntil(this.claim(), Infinity, FATAL_REQUESTS);
  }

  /** Runs a short step under the lock. */
  guard<T>(step: () => T): T {
    this.acquire();
    try {
      return step();
    } finally {
      this.release();
    }
  }

  /** @param mayReenter False makes the claim wait even for this thread to let go. */
  claim(mayReenter = true): Claim {
    const [words, at, token] = [this.#words, this.#owner, this.#token];
    let waitingSince: number | undefined;
    let isOverdue = false;

    /** The owner's word if the lock can be had. Otherwise the owner has been told to wake its waiters. */
    const vacancy = (): number | undefined => {
      for (;;) {
        const word = Atomics.load(words, at);
        const owner = word & TOKEN_BITS;
        if (word === 0 || (owner === token ? mayReenter : !isAlive(currentContext().arena, owner))) return word;
        const flagged = word | AWAITED | (isOverdue && owner !== token ? OVERDUE : 0);
        if (Atomics.compareExchange(words, at, word, flagged) === word) return undefined;
      }
    };

    const claim = {
      wasAbandoned: false,
      watch: () => {
        this.#block.watch();
        isOverdue = performance.now() - (waitingSince ??= performance.now()) >= PATIENCE;
        return isOverdue ? Infinity : PATIENCE;
      },
      isReady: () => vacancy() !== undefined,
      attempt: () => {
        for (let word = vacancy(); word !== undefined; word = vacancy()) {
          if (this.isHeld) words[at + 1] = (words[at + 1] as number) + 1;
          // A dead owner's flags stay, for the sake of the other waiters.
          else if (Atomics.compareExchange(words, at, word, token | (word & AWAITED)) !== word) continue;
          else {
            words[at + 1] = 0;
            claim.wasAbandoned = word !== 0;
            if (isOverdue) Atomics.notify(words, at);
          }
          return true;
        }
        return false;
      },
      undo: () => {
        if (claim.wasAbandoned) {
          Atomics.store(words, at, DEAD_TOKEN);
          this.#block.wake();
        } else this.release();
      },
    };
    return claim;
  }
}
