import { Random } from "tscorlib/System";
import { Try, type Area, type Chance } from "../harness/index.js";

const CALLS = {
  "r.Next()": (r) => r.Next(),
  "r.Next((int)a)": (r, a) => r.Next(int(a)),
  "r.Next((int)a, (int)b)": (r, a, b) => r.Next(int(a), int(b)),
  "r.Next(int.MinValue, (int)b)": (r, _, b) => r.Next(-(2 ** 31), int(b)),
  "r.NextInt64()": (r) => r.NextInt64(),
  "r.NextInt64(a)": (r, a) => r.NextInt64(a),
  "r.NextInt64(a, b)": (r, a, b) => r.NextInt64(a, b),
  "r.NextDouble()": (r) => r.NextDouble(),
  "r.NextSingle()": (r) => r.NextSingle(),
  "Filled(new byte[60], r.NextBytes)[55..]": (r) => filled(new Uint8Array(60), (bytes) => r.NextBytes(bytes)).slice(55),
  "Filled(new[] { 1, 2, 3, 4, 5 }, r.Shuffle)": (r) => filled([1, 2, 3, 4, 5], (items) => r.Shuffle(items)),
  "r.GetItems(new[] { 1, 2, 3, 4 }[..(int)(a & 3)], (int)(b % 5))": (r, a, b) =>
    r.GetItems([1, 2, 3, 4].slice(0, Number(a & 3n)), Number(b % 5n)),
  "r.GetItems(new[] { 1, 2, 3, 4 }, 3)": (r) => r.GetItems([1, 2, 3, 4], 3),
};

const int = (value: bigint) => Number(BigInt.asIntN(32, value));

function filled(items, fill) {
  fill(items);
  return items;
}

class Skewed extends Random {
  protected override Sample() {
    return super.Sample() * super.Sample();
  }
}

const sequence = (name: string, type: typeof Random) => ({
  dotnet: `(int seed, int[] calls, long a, long b) => { var r = new ${name}(seed); var all = new Func<object>[] {
    ${Object.keys(CALLS).map((call) => `() => ${call}`)} }; return calls.Select(call => Try(all[call])).ToArray(); }`,
  declarations: `static T[] Filled<T>(T[] items, Action<T[]> fill) { fill(items); return items; }
    class Skewed(int seed) : Random(seed) { protected override double Sample() => base.Sample() * base.Sample(); }`,
  tscorlib(seed, calls, a, b) {
    const random = new type(seed);
    return calls.map((call) => Try(() => Object.values(CALLS)[call](random, a, b)));
  },
  generate: (chance: Chance) => [
    chance.odds(0.5) ? Number(chance.integer(32, true)) : chance.bits() | 0,
    chance.list(6, 6, () => chance.int(0, Object.keys(CALLS).length - 1)),
    chance.integer(64, true),
    chance.integer(64, true),
  ],
  recorded: 60,
});

export default { seeded: sequence("Random", Random), subclass: sequence("Skewed", Skewed) } satisfies Area;
