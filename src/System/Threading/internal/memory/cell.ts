import type { Address } from "./block.js";

/** What a cell can hold. */
export type Scalar = number | bigint | boolean | null | undefined;

/** A cell of numbers holds these as NaNs that no arithmetic makes. */
const SPECIALS = [NaN, false, true, null, undefined] as const;
const FIRST_SPECIAL = 0x7ff9_0000_0000_0000n;

interface Views {
  readonly doubles: Float64Array;
  readonly longs: BigInt64Array;
}

const viewsOver = (buffer: ArrayBufferLike): Views => ({
  doubles: new Float64Array(buffer),
  longs: new BigInt64Array(buffer),
});

const knownViews = new WeakMap<Int32Array, Views>();
const scratch = /* @__PURE__ */ viewsOver(new ArrayBuffer(8));

function toBits(value: Scalar): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value !== "number" || Number.isNaN(value))
    return FIRST_SPECIAL + BigInt(SPECIALS.findIndex((special) => Object.is(special, value)));
  scratch.doubles[0] = value;
  return scratch.longs[0] as bigint;
}

function fromBits(bits: bigint): Scalar {
  if (bits >= FIRST_SPECIAL) return SPECIALS[Number(bits - FIRST_SPECIAL)];
  scratch.longs[0] = bits;
  return scratch.doubles[0];
}

/** A {@link Cell} as `postMessage` delivers it, without its methods. */
export interface CellAddress extends Address {
  readonly isLong: boolean;
}

/** A variable in two shared words: either an Int64, or else any number, a boolean or null. */
export class Cell implements CellAddress {
  readonly words: Int32Array;
  readonly at: number;
  readonly isLong: boolean;
  readonly #doubles: Float64Array;
  readonly #longs: BigInt64Array;
  readonly #index: number;

  constructor({ words, at, isLong }: CellAddress) {
    let views = knownViews.get(words);
    if (!views) knownViews.set(words, (views = viewsOver(words.buffer)));
    this.words = words;
    this.at = at;
    this.isLong = isLong;
    this.#doubles = views.doubles;
    this.#longs = views.longs;
    this.#index = at / 2;
  }

  accepts(value: unknown): value is Scalar {
    if (this.isLong) return typeof value === "bigint" && BigInt.asIntN(64, value) === value;
    return typeof value === "number" || typeof value === "boolean" || value == null;
  }

  read(): Scalar {
    if (this.isLong) return Atomics.load(this.#longs, this.#index);
    // Doubles have no atomic load. This one keeps the compiler from lifting the plain read out of a polling loop.
    Atomics.load(this.words, this.at);
    const value = this.#doubles[this.#index] as number;
    return Number.isNaN(value) ? fromBits(Atomics.load(this.#longs, this.#index)) : value;
  }

  write(value: Scalar): void {
    if (typeof value === "number" && !Number.isNaN(value)) this.#doubles[this.#index] = value;
    else Atomics.store(this.#longs, this.#index, toBits(value));
  }

  /** Stores what `change` makes of the value, in one step. Returns what it held. `change` may be called again. */
  update(change: (value: Scalar) => Scalar): Scalar {
    for (;;) {
      const bits = Atomics.load(this.#longs, this.#index);
      const value = this.isLong ? bits : fromBits(bits);
      if (Atomics.compareExchange(this.#longs, this.#index, bits, toBits(change(value))) === bits) return value;
    }
  }
}
