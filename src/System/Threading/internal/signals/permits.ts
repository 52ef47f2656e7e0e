import { checkRange, INT32_MAX } from "../../../internal/runtime/guards.js";
import type { Block } from "../memory/block.js";
import { Header } from "../memory/layout.js";
import { SemaphoreFullException } from "../../SemaphoreFullException.js";
import { blockFor } from "../sharing/identity.js";
import type { Claim } from "../waiting/claim.js";
import { syncHooks } from "../waiting/sync-hooks.js";

const Word = { count: Header.size, maximum: Header.size + 1, size: Header.size + 2 } as const;

/** The count behind both kinds of semaphore. */
export class Permits {
  readonly block: Block;

  constructor(owner: object, initial: number, maximum: number) {
    this.block = blockFor(owner, Word.size, (block) => {
      block.store(Word.count, initial);
      block.store(Word.maximum, maximum);
    });
  }

  get count(): number {
    return this.block.load(Word.count);
  }

  /** Returns the count before. */
  release(amount: number): number {
    checkRange(amount, 1, INT32_MAX, "releaseCount");
    syncHooks.beforeRelease?.();
    const maximum = this.block.load(Word.maximum);
    const before = this.block.update(Word.count, (count) => (amount > maximum - count ? count : count + amount));
    if (amount > maximum - before)
      throw new SemaphoreFullException(`Cannot release ${amount}: the count is ${before}, and its maximum ${maximum}.`);
    this.block.wake();
    return before;
  }

  claim(): Claim {
    const { block } = this;
    return {
      watch: () => block.watch(),
      isReady: () => this.count > 0,
      attempt: () => block.update(Word.count, (count) => Math.max(count - 1, 0)) > 0,
      undo: () => {
        block.update(Word.count, (count) => Math.min(count + 1, block.load(Word.maximum)));
        block.wake();
      },
    };
  }
}
