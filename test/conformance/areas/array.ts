import { Array as SystemArray } from "tscorlib/System";
import { Act, type Area, type Chance } from "../harness/index.js";
import { scriptProbe } from "../harness/sequences.js";

const OPERATIONS = [
  "do Array.Copy(c, i, c, j, k)",
  "do Array.Copy(Ints(i, j), c, k)",
  "do Array.ConstrainedCopy(Ints(6, 1), i, c, j, k)",
  "do Array.Clear(c, i, j)",
  "do Array.Fill(c, i, j, k)",
  "do Array.Reverse(c, i, j)",
  "do Array.Reverse(c)",
  "do Array.Sort(c)",
  "do Array.Sort(c, i, j)",
  "do Array.Sort<int>(c, i, j, new ByThree())",
  "do Array.Sort(Ints(i, j), c)",
  "do Array.Sort<int, int>(Ints(9, k), c, i, j, new ByThree())",
  "Array.BinarySearch(c, i)",
  "Array.BinarySearch<int>(c, i, j, k, new ByThree())",
  "Array.IndexOf(c, i, j)",
  "Array.IndexOf(c, i, j, k)",
  "Array.LastIndexOf(c, i)",
  "Array.LastIndexOf(c, i, j)",
  "Array.LastIndexOf(c, i, j, k)",
  "Array.FindIndex(c, i, j, (x) => x > k)",
  "Array.FindIndex(c, i, (x) => x > k)",
  "Array.FindLastIndex(c, i, j, (x) => x > k)",
  "Array.FindLastIndex(c, i, (x) => x > k)",
  "Seq(Array.FindAll(c, (x) => x > i), Array.Exists(c, (x) => x > i), Array.TrueForAll(c, (x) => x > i))",
  "c.GetValue(i) ||| Array.GetValue(c, i)",
  "do c.SetValue(i, j) ||| Array.SetValue(c, i, j)",
  "do Ints(i, j).CopyTo(c, k) ||| Array.CopyTo(Ints(i, j), c, k)",
  "Array.AsReadOnly(c).get_Item(i)",
];

/** Few distinct keys, in the shapes that steer an introsort down each of its ways. */
function keys(chance: Chance): number[] {
  const length = chance.int(0, chance.pick([4, 20, 120]));
  const spread = chance.pick([2, 8, 50]);
  const keyAt = chance.pick([() => chance.int(0, spread), (n) => n % spread, (n) => Math.min(n, length - n) >> 1]);
  return Array.from({ length }, (_, n) => keyAt(n));
}

/** Keys that make every partition as lopsided as it can be, so that the sort ends in its heap. */
function worstKeys(length: number): number[] {
  const values = Array(length).fill(length);
  let [fixed, candidate] = [0, 0];
  SystemArray.Sort([...values.keys()], (x, y) => {
    if (values[x] === length && values[y] === length) values[x === candidate ? x : y] = fixed++;
    if (values[x] === length) candidate = x;
    else if (values[y] === length) candidate = y;
    return values[x] - values[y];
  });
  return values.map((value) => (value > length / 2 ? length + (value % 5) : value));
}

function orderOf(sort) {
  return (values) => {
    const indexes = [...values.keys()];
    return [Act(() => sort(values, indexes)), indexes];
  };
}

export default {
  "T[]": scriptProbe({ start: "Ints(i, 1)", operations: OPERATIONS, recorded: 30 }),
  Int32Array: scriptProbe({ start: "Ints(i, 1) ||| Int32Array.from(Ints(i, 1))", operations: OPERATIONS }),
  "order of equal items": {
    dotnet: `(int[] keys) => { var order = Enumerable.Range(0, keys.Length).ToArray(); return Seq(Act(() => Array.Sort(order, (x, y) => keys[x] - keys[y])), order); }`,
    tscorlib: orderOf((values, indexes) => SystemArray.Sort(indexes, (x, y) => values[x] - values[y])),
    cases: [[worstKeys(200)]],
    generate: (chance) => [chance.odds(0.05) ? worstKeys(chance.int(60, 200)) : keys(chance)],
    recorded: 25,
  },
  "order of the items of equal keys": {
    dotnet: `(double[] keys) => { var order = Enumerable.Range(0, keys.Length).ToArray(); return Seq(Act(() => Array.Sort(keys, order)), order); }`,
    tscorlib: orderOf((values, indexes) => SystemArray.Sort(values, indexes)),
    generate: (chance) => [keys(chance).map((key) => (key === 1 ? chance.pick([NaN, -0, 0.5]) : key))],
    recorded: 25,
  },
  "a comparer that never says equal": {
    dotnet: `(int[] keys) => { Array.Sort(keys, (x, y) => x <= y ? -1 : 1); return keys; }`,
    tscorlib: (values) => (SystemArray.Sort(values, (x, y) => (x <= y ? -1 : 1)), values),
    generate: (chance) => [keys(chance)],
    recorded: 20,
  },
} satisfies Area;
