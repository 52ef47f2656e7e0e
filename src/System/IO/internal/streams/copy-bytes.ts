/** Below this many bytes, a loop is quicker than the view that `set` needs. */
const SHORT = 48;

/** The two arrays must be the same one, or not overlap. */
export function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, count: number): void {
  if (count >= SHORT || source === target) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i] as number;
}
