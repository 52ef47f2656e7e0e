// The words of a BitArray. Whole-array operations go through a 64-bit view, four words to a step, which V8 compiles to
// plain machine words without making a BigInt.

const BITS_IN_STEP = 256;

/** Zeroed words for `length` bits, in whole steps. */
export function allocateWords(length: number): Int32Array {
  return new Int32Array(Math.ceil(length / BITS_IN_STEP) * (BITS_IN_STEP / 32));
}

/** Zeroes every bit from `length` on, as all the operations expect. */
export function clearBeyond(words: Int32Array, length: number): void {
  const last = length >>> 5;
  if (last < words.length) (words[last] as number) &= ~(-1 << (length & 31));
  words.fill(0, last + 1);
}

// One function for each operator: passing the operator in would keep it from being compiled in place.

export function andWords(target: BigInt64Array, source: BigInt64Array): void {
  for (let i = 0, { length } = target; i < length; i += 4) {
    (target[i] as bigint) &= source[i] as bigint;
    (target[i + 1] as bigint) &= source[i + 1] as bigint;
    (target[i + 2] as bigint) &= source[i + 2] as bigint;
    (target[i + 3] as bigint) &= source[i + 3] as bigint;
  }
}

export function orWords(target: BigInt64Array, source: BigInt64Array): void {
  for (let i = 0, { length } = target; i < length; i += 4) {
    (target[i] as bigint) |= source[i] as bigint;
    (target[i + 1] as bigint) |= source[i + 1] as bigint;
    (target[i + 2] as bigint) |= source[i + 2] as bigint;
    (target[i + 3] as bigint) |= source[i + 3] as bigint;
  }
}

export function xorWords(target: BigInt64Array, source: BigInt64Array): void {
  for (let i = 0, { length } = target; i < length; i += 4) {
    (target[i] as bigint) ^= source[i] as bigint;
    (target[i + 1] as bigint) ^= source[i + 1] as bigint;
    (target[i + 2] as bigint) ^= source[i + 2] as bigint;
    (target[i + 3] as bigint) ^= source[i + 3] as bigint;
  }
}

/** It uses `^`, since V8 makes a BigInt for `~`. */
export function invertWords(target: BigInt64Array): void {
  for (let i = 0, { length } = target; i < length; i += 4) {
    (target[i] as bigint) ^= -1n;
    (target[i + 1] as bigint) ^= -1n;
    (target[i + 2] as bigint) ^= -1n;
    (target[i + 3] as bigint) ^= -1n;
  }
}

/** The 32 bits from any bit offset on. Those outside the words are zero. */
function wordAt(words: Int32Array, offset: number): number {
  const index = Math.floor(offset / 32);
  const shift = offset & 31;
  const low = (words[index] ?? 0) >>> shift;
  return shift === 0 ? low : low | ((words[index + 1] ?? 0) << (32 - shift));
}

/** Moves each bit to a higher index. */
export function shiftUp(words: Int32Array, count: number): void {
  for (let i = words.length - 1; i >= 0; i--) words[i] = wordAt(words, i * 32 - count);
}

/** Moves each bit to a lower index. */
export function shiftDown(words: Int32Array, count: number): void {
  for (let i = 0; i < words.length; i++) words[i] = wordAt(words, i * 32 + count);
}
