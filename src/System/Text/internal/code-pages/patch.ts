// The compact form in which the generated table says how one array of numbers differs from another.

/**
 * Runs, with commas between. A run is `gap value` or `gap value length`, in base 36: the gap counts from the end of the
 * run before, and the value from that run's first value. The values rise by one, or stay when the length is negative.
 */
export type Patch = string;

export function applyPatch(table: Int32Array, patch: Patch): Int32Array {
  let [index, value] = [0, 0];
  for (const run of patch === "" ? [] : patch.split(",")) {
    const [gap = 0, change = 0, length = 1] = run.split(" ").map((number) => parseInt(number, 36));
    index += gap;
    value += change;
    for (let i = 0; i < Math.abs(length); i++) table[index++] = length > 0 ? value + i : value;
  }
  return table;
}
