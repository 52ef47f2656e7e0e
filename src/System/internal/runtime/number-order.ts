// The order of `CompareTo` on numbers, in which NaN comes first and equals itself.

export function compareFloats(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

/** Takes bigints too. It is apart so that sorting, which calls `compareFloats`, stays compiled for numbers alone. */
export function compareNumerics(a: number | bigint, b: number | bigint): number {
  return a < b ? -1 : a > b ? 1 : compareFloats(Number(a), Number(b));
}
