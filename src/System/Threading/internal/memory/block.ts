import { endSlice } from "../waiting/time-slice.js";
import { hostContext } from "./context.js";
import { waiterBit, Header, newWords, wakeThreads, serialOf } from "./layout.js";

/** A {@link Block} as `postMessage` delivers it, without its methods. */
export interface Address {
  readonly words: Int32Array;
  readonly at: number;
}

const SLAB_SIZE = 1024;

let slab: Int32Array | undefined;
let used = 0;

/**
 * The shared words of one object. Blocks are cut from small slabs, and the garbage collector frees a slab once no
 * thread can reach it. A free list would need finalizers, which never run in a program that blocks.
 */
export class Block implements Address {
  constructor(
    readonly words: Int32Array,
    readonly at: number,
  ) {}

  /** Allocates `size` zeroed words, aligned to 8 bytes. */
  static allocate(size: number): Block {
    if (!slab || used + size > SLAB_SIZE) [slab, used] = [newWords(hostContext().arena, SLAB_SIZE), 0];
    const block = new Block(slab, used);
    used += size + (size & 1);
    return block;
  }

  static at({ words, at }: Address): Block {
    return new Block(words, at);
  }

  /** The same in every thread. */
  get id(): number {
    return serialOf(this.words) * 2 ** 20 + this.at;
  }

  load(word: number): number {
    return Atomics.load(this.words, this.at + word);
  }

  store(word: number, value: number): void {
    Atomics.store(this.words, this.at + word, value);
  }

  /** Returns the sum. */
  add(word: number, amount: number): number {
    return (Atomics.add(this.words, this.at + word, amount) + amount) | 0;
  }

  /** Stores `value` if the word holds `expected`, and says whether it did. */
  replace(word: number, expected: number, value: number): boolean {
    return Atomics.compareExchange(this.words, this.at + word, expected, value) === expected;
  }

  /** Stores what `change` makes of the word, in one step. Returns what it held. `change` may be called again. */
  update(word: number, change: (value: number) => number): number {
    for (;;) {
      const value = this.load(word);
      if (this.replace(word, value, change(value))) return value;
    }
  }

  /** Asks for this thread to be woken by the next {@link wake}. Returns the longest that it may sleep. */
  watch(): number {
    Atomics.or(this.words, this.at + Header.waiters, waiterBit(hostContext().token));
    return Infinity;
  }

  /** Wakes the threads that watch this block. Those on this heap get their turn before this thread next waits. */
  wake(): void {
    if (this.load(Header.waiters) === 0) return;
    wakeThreads(hostContext().arena, Atomics.exchange(this.words, this.at + Header.waiters, 0));
    endSlice();
  }
}
