// Knuth's subtractive generator, x[n] = x[n-55] - x[n-34], seeded so that it gives .NET's sequence.
import { INT32_MAX } from "../runtime/guards.js";

const LENGTH = 55;
/** How far the subtrahend lies ahead in the ring. */
const STRIDE = 21;
/** Digits of the golden ratio. */
const SEED_BASE = 161_803_398;

/** A difference modulo 2^31 - 1. It first wraps to 32 bits, which shows for seeds above SEED_BASE. */
function difference(a: number, b: number): number {
  const wrapped = (a - b) | 0;
  return wrapped < 0 ? wrapped + INT32_MAX : wrapped;
}

function seededRing(seed: number): Int32Array {
  const ring = new Int32Array(LENGTH);
  let [previous, current] = [SEED_BASE - Math.min(Math.abs(seed), INT32_MAX), 1];
  ring[LENGTH - 1] = previous;
  for (let i = 1; i < LENGTH; i++) {
    ring[((STRIDE * i) % LENGTH) - 1] = current;
    [previous, current] = [current, difference(previous, current)];
  }
  // Four rounds of stirring.
  for (let i = 0; i < 4 * LENGTH; i++) {
    ring[i % LENGTH] = difference(ring[i % LENGTH] as number, ring[(i + 31) % LENGTH] as number);
  }
  return ring;
}

export class SubtractiveGenerator {
  readonly #ring: Int32Array;
  #position = 0;

  /** Without a seed the whole ring is random, so that two generators all but never coincide. */
  constructor(seed?: number) {
    this.#ring = seed === undefined ? new Int32Array(LENGTH).map(() => Math.random() * INT32_MAX) : seededRing(seed);
  }

  /** An integer from 0 up to, but not including, 2^31 - 1. */
  next(): number {
    const ring = this.#ring;
    const position = this.#position;
    const ahead = position + STRIDE < LENGTH ? position + STRIDE : position + STRIDE - LENGTH;
    this.#position = position + 1 < LENGTH ? position + 1 : 0;
    return (ring[position] = Math.min(difference(ring[position] as number, ring[ahead] as number), INT32_MAX - 1));
  }
}
