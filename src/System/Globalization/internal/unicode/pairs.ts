/**
 * Reads a generated table of code points and their values, in order. A row is `gap,value` or `gap,value,repeats`, where
 * the gap is the distance from the code point before.
 */
export function readPairs(table: string): [code: number, value: number][] {
  const pairs: [number, number][] = [];
  let code = 0;
  for (const row of table.split(" ")) {
    const [gap, value, repeats = 1] = row.split(",").map(Number) as [number, number, number?];
    for (let i = 0; i < repeats; i++) pairs.push([(code += gap), value]);
  }
  return pairs;
}
