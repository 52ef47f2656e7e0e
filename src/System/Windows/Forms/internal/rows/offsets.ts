import { range } from "./viewport.js";

/** Where each row starts, for rows of different heights. */
export class Offsets {
  /** One more than there are rows: the last is their total height. */
  readonly #starts: Float64Array;

  constructor(count: number, heightOf: (index: number) => number) {
    this.#starts = new Float64Array(count + 1);
    for (let i = 0; i < count; i++) this.#starts[i + 1] = this.startOf(i) + heightOf(i);
  }

  get total(): number {
    return this.#starts.at(-1) ?? 0;
  }

  startOf(index: number): number {
    return this.#starts[index] ?? this.total;
  }

  sizeOf(index: number): number {
    return this.startOf(index + 1) - this.startOf(index);
  }

  /** The row at a distance from the start, or -1. */
  indexAt(position: number): number {
    return position < 0 || position >= this.total ? -1 : this.#countUpTo(position) - 1;
  }

  /** The rows that reach into a stretch, without those that have no height. */
  between(top: number, bottom: number): number[] {
    const end = Math.min(this.#countUpTo(bottom), this.#starts.length - 1);
    return range(Math.max(0, this.#countUpTo(top) - 1), end).filter((index) => this.sizeOf(index) > 0);
  }

  /** How many starts lie at or before a position. */
  #countUpTo(position: number): number {
    let [low, high] = [0, this.#starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.startOf(middle) <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
