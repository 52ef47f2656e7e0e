// The two counters of a batch. Its maker can add items without sending a message, until someone finds it empty and seals
// it; any number of workers take items from it.
import type { Address } from "../memory/block.js";

const ADDED = 0;
const TAKEN = 1;
const SEALED = 1 << 30;

export const COUNTERS_SIZE = 2;
export const MOST_ITEMS = SEALED - 1;

export function openWith({ words, at }: Address, count: number): void {
  words[at + ADDED] = count;
}

/** Makes item number `count` the last. Returns false if the batch is sealed. */
export function append({ words, at }: Address, count: number): boolean {
  return Atomics.compareExchange(words, at + ADDED, count, count + 1) === count;
}

export const added = ({ words, at }: Address): number => Atomics.load(words, at + ADDED) & ~SEALED;
export const taken = ({ words, at }: Address): number => Atomics.load(words, at + TAKEN);

/** How many items nobody has taken. If there are none, there never will be. */
export function leftOrSeal(counters: Address): number {
  for (;;) {
    // In this order, so that the difference is never negative.
    const gone = taken(counters);
    const count = added(counters);
    if (count > gone) return count - gone;
    const found = Atomics.compareExchange(counters.words, counters.at + ADDED, count, count | SEALED);
    if ((found & ~SEALED) === count) return 0;
  }
}

/** The number of the next item, which is now the caller's; or -1 when the batch is finished. */
export function take(counters: Address): number {
  for (;;) {
    const next = taken(counters);
    if (next >= added(counters)) {
      if (leftOrSeal(counters) === 0) return -1;
    } else if (Atomics.compareExchange(counters.words, counters.at + TAKEN, next, next + 1) === next) return next;
  }
}
