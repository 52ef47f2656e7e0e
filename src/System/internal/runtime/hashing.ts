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

/** FNV-1a over the UTF-16 units. .NET's string hashes change from run to run, so there is nothing to match. */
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
