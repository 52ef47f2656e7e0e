// Hash codes of JavaScript's own values. Those of numbers and booleans are the ones that .NET gives.

const doubleBits = new Float64Array(1);
const singleBits = new Float32Array(doubleBits.buffer);
const words = new Int32Array(doubleBits.buffer);

export function hashDouble(value: number): number {
  if (value === 0) return 0; // Both zeros are equal, and so is every NaN.
  if (Number.isNaN(value)) return 0x7ff00000;
  doubleBits[0] = value;
  return (words[0] as number) ^ (words[1] as number);
}

export function hashSingle(value: number): number {
  if (value === 0) return 0;
  if (Number.isNaN(value)) return 0x7f800000;
  singleBits[0] = value;
  return words[0] as number;
}

export function hashLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

/**
 * `String.GetHashCode` of the 32-bit Framework: two running hashes take pairs of units in turn. It serves both profiles,
 * since .NET 10's changes from run to run.
 */
export function stringHashCode(value: string): number {
  const { length } = value;
  let even = 0x15051505;
  let odd = even;
  for (let i = 0; i < length; i += 2) {
    const pair = value.charCodeAt(i) | (i + 1 < length ? value.charCodeAt(i + 1) << 16 : 0);
    if (i & 2) odd = ((odd << 5) + odd + (odd >> 27)) ^ pair;
    else even = ((even << 5) + even + (even >> 27)) ^ pair;
  }
  return (even + Math.imul(odd, 1566083941)) | 0;
}

/** FNV-1a over the UTF-16 units. It spreads better, so it serves wherever there is no value of .NET's to match. */
export function hashString(value: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < value.length; i++) hash = Math.imul(hash ^ value.charCodeAt(i), 0x01000193);
  return hash;
}

/** Folds one more hash code into a running one. The order matters. */
export function combineHashes(hash: number, next: number): number {
  return (Math.imul((hash << 5) | (hash >>> 27), 0x9e3779b1) + next) | 0;
}

const identities = new WeakMap<object, number>();
let identitiesGiven = 0;

/** A hash code that stays the same for the life of the object. */
export function hashIdentity(value: object): number {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = Math.imul(++identitiesGiven, 0x9e3779b1) >>> 1));
  return hash;
}
