import type { Yielding } from "../../../internal/runtime/yielding.js";
import type { Block } from "../memory/block.js";
import { currentContext, hostContext } from "../memory/context.js";
import { DEAD_TOKEN, hostOf, isAlive, TOKEN_BITS } from "../memory/layout.js";
import { runToEnd } from "./blocking.js";
import type { Claim } from "./claim.js";
import { FATAL_REQUESTS } from "./requests.js";
import { waitUntil, type Subject } from "./wait.js";

/** Flags beside the owner's token. The first makes it wake the waiters, and the second also pause for one of them. */
const CONTENDED = TOKEN_BITS + 1;
const STARVING = CONTENDED * 2;

/** Milliseconds after which a waiter on another host counts as starving. */
const STARVATION_TIME = 1;
/** The most milliseconds that the owner then pauses, so that it does not take the lock straight back. */
const HANDOFF_PAUSE = 2;

/** A recursive lock in two shared words: the owner's token, and how often it has entered beyond the first time. */
export class RecursiveLock {
  static readonly size = 2;

  readonly #block: Block;
  readonly #words: Int32Array;
  readonly #owner: number;

  constructor(block: Block, word: number) {
    this.#block = block;
    this.#words = block.words;
    this.#owner = block.at + word;
  }

  /** A plain read is enough, since only this thread ever puts its token there or takes it away. */
  get isHeld(): boolean {
    return ((this.#words[this.#owner] as number) & TOKEN_BITS) === currentContext().token;
  }

  /** Takes the lock if nobody has it. */
  tryFree(token = currentContext().token): boolean {
    return Atomics.compareExchange(this.#words, this.#owner, 0, token) === 0;
  }

  /** Releases the lock if this thread has entered once, and nobody waits. */
  tryQuickRelease(token = currentContext().token): boolean {
    const words = this.#words;
    const at = this.#owner;
    return words[at + 1] === 0 && Atomics.compareExchange(words, at, token, 0) === token;
  }

  /** Makes the two methods above fail in every thread, so that their callers need no check of their own for disposal. */
  closeQuickPaths(): void {
    Atomics.or(this.#words, this.#owner, CONTENDED);
  }

  /** Returns false if this thread does not hold the lock. */
  release(): boolean {
    if (this.tryQuickRelease()) return true;
    if (!this.isHeld) return false;
    const reentries = this.#words[this.#owner + 1] as number;
    if (reentries !== 0) this.#words[this.#owner + 1] = reentries - 1;
    else this.#wakeWaiters(Atomics.exchange(this.#words, this.#owner, 0));
    return true;
  }

  #wakeWaiters(flags: number): void {
    this.#block.wake();
    if ((flags & STARVING) !== 0) Atomics.wait(this.#words, this.#owner, 0, HANDOFF_PAUSE);
  }

  /** Releases the lock, however often it was entered. Returns the count that {@link reacquire} takes. */
  releaseAll(): number {
    const reentries = this.#words[this.#owner + 1] as number;
    this.#words[this.#owner + 1] = 0;
    this.release();
    return reentries;
  }

  /** Takes the lock back as it was held before {@link releaseAll}. Interrupt and Abort stay pending. */
  *reacquire(reentries: number, subject: Subject): Yielding {
    if (!this.tryFree()) yield* waitUntil(this.claim(), Infinity, subject, FATAL_REQUESTS);
    this.#words[this.#owner + 1] = reentries;
  }

  /** Takes a lock that guards a short step. Other fibers run meanwhile only if one of them holds it. */
  acquire(): void {
    if (this.tryFree()) return;
    runToEnd(waitUntil(this.claim(), Infinity, undefined, FATAL_REQUESTS), !this.#isOwnerLocal);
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

  get #ownerToken(): number {
    return Atomics.load(this.#words, this.#owner) & TOKEN_BITS;
  }

  get #isOwnerLocal(): boolean {
    const { arena, token } = hostContext();
    const owner = this.#ownerToken;
    return owner !== 0 && hostOf(arena, owner) === token;
  }

  /** @param mayReenter False makes the claim wait even for this thread to release the lock. */
  claim(mayReenter = true): Claim {
    const [words, at, { arena, token }] = [this.#words, this.#owner, currentContext()];
    let waitingSince: number | undefined;
    let isStarving = false;

    /** The owner's word if the lock can be taken. Otherwise it flags the lock, so that the owner wakes its waiters. */
    const availableWord = (): number | undefined => {
      for (;;) {
        const word = Atomics.load(words, at);
        const owner = word & TOKEN_BITS;
        if (word === 0 || (owner === token ? mayReenter : !isAlive(arena, owner))) return word;
        const flagged = word | CONTENDED | (isStarving ? STARVING : 0);
        if (Atomics.compareExchange(words, at, word, flagged) === word) return undefined;
      }
    };

    const claim = {
      wasAbandoned: false,
      owner: () => this.#ownerToken,
      watch: () => {
        this.#block.watch();
        // On one heap the scheduler is fair, and a pause would stop the waiter too.
        const isLocal = this.#isOwnerLocal;
        isStarving = !isLocal && performance.now() - (waitingSince ??= performance.now()) >= STARVATION_TIME;
        return isLocal || isStarving ? Infinity : STARVATION_TIME;
      },
      isReady: () => availableWord() !== undefined,
      attempt: () => {
        for (let word = availableWord(); word !== undefined; word = availableWord()) {
          if ((word & TOKEN_BITS) === token) words[at + 1] = (words[at + 1] as number) + 1;
          // A dead owner's flags stay, for the sake of the other waiters.
          else if (Atomics.compareExchange(words, at, word, token | (word & CONTENDED)) !== word) continue;
          else {
            words[at + 1] = 0;
            claim.wasAbandoned = word !== 0;
            if (isStarving) Atomics.notify(words, at);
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
