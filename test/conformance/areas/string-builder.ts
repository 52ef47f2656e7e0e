import { StringBuilder } from "tscorlib/System/Text";
import { Act, Try, type Area, type Chance } from "../harness/index.js";

const chars = (text) => text?.split("") ?? null;

/** Each step in C# and in TypeScript, on the builder `b`, the texts `s` and `t`, and the numbers `i`, `j` and `k`. */
const STEPS = [
  ["b.Append(s)", (b, { s }) => b.Append(s)],
  [
    "b.Append(i).Append(j * 99991).Append(k / 4.0)",
    (b, { i, j, k }) =>
      b
        .Append(i)
        .Append(j * 99991)
        .Append(k / 4),
  ],
  ["b.Append('x', i * 40)", (b, { i }) => b.Append("x", i * 40)],
  ["b.Append(s, i, j)", (b, { s, i, j }) => b.Append(s, i, j)],
  ['b.Append((s ?? "").ToCharArray(), i, j)', (b, { s, i, j }) => b.Append(chars(s ?? ""), i, j)],
  ["b.Append(new StringBuilder(s), i, j)", (b, { s, i, j }) => b.Append(new StringBuilder(s), i, j)],
  ["b.AppendLine(s)", (b, { s }) => b.AppendLine(s)],
  ["b.AppendJoin(s, t, i, null)", (b, { s, t, i }) => b.AppendJoin(s, t, i, null)],
  ['b.AppendFormat("{0,3}{1:X}", s, i)', (b, { s, i }) => b.AppendFormat("{0,3}{1:X}", s, i)],
  ["b.Insert(i, s)", (b, { s, i }) => b.Insert(i, s)],
  ["b.Insert(i, s, j)", (b, { s, i, j }) => b.Insert(i, s, j)],
  ["b.Insert(i, s?.ToCharArray(), j, k)", (b, { s, i, j, k }) => b.Insert(i, chars(s), j, k)],
  ["b.Remove(i, j)", (b, { i, j }) => b.Remove(i, j)],
  ["b.Replace(s, t)", (b, { s, t }) => b.Replace(s, t)],
  ["b.Replace(s, t, i, j)", (b, { s, t, i, j }) => b.Replace(s, t, i, j)],
  ["b.ToString(i, j)", (b, { i, j }) => b.ToString(i, j)],
  ["b.ToString().Length", (b) => b.ToString().length],
  ["b[i]", (b, { i }) => b.get_Chars(i)],
  ["Act(() => b[i] = '#')", (b, { i }) => Act(() => b.set_Chars(i, "#"))],
  ["b.Length = i", (b, { i }) => (b.Length = i)],
  [
    '{ var a = "......".ToCharArray(); b.CopyTo(i, a, j, k + 1); return a; }',
    (b, { i, j, k }, a = chars("......")) => (b.CopyTo(i, a, j, k + 1), a),
  ],
];

const text = (chance: Chance) => (chance.odds(0.08) ? null : chance.text(["a", "b", "ab", "xx", "$&", "\ud83d"], 0, 4));
const small = (chance: Chance) => chance.int(-1, chance.pick([2, 8]));

export default {
  "a sequence of edits": {
    dotnet: `(object[][] steps) => { var b = new StringBuilder();
      return Seq(steps.Select(x => Try(() => { var r = Step(b, (int)x[0], (string)x[1], (string)x[2], (int)x[3], (int)x[4], (int)x[5]);
        return r == b ? b.Length : r; })).ToArray(), b); }`,
    declarations: `static object Step(StringBuilder b, int step, string s, string t, int i, int j, int k) => new Func<object>[] {
      ${STEPS.map(([code]) => `() => ${code}`)} }[step]();`,
    tscorlib(steps) {
      const b = new StringBuilder();
      const lengthIfBuilder = (result) => (result === b ? b.Length : result);
      return [
        steps.map(([step, s, t, i, j, k]) => Try(() => lengthIfBuilder(STEPS[step][1](b, { s, t, i, j, k })))),
        b,
      ];
    },
    generate: (chance) => [
      chance.list(1, 12, () => [
        chance.int(0, STEPS.length - 1),
        text(chance),
        text(chance),
        small(chance),
        small(chance),
        small(chance),
      ]),
    ],
    recorded: 200,
  },
  constructors: {
    dotnet: `(string s, int i, int j, int k) => new Func<StringBuilder>[] { () => new(s), () => new(i), () => new(i, j), () => new(s, i), () => new(s, i, j, k) }
      .Select(make => Try(() => { var b = make(); return Seq(b, b.Capacity, b.MaxCapacity, Try(() => b.EnsureCapacity(k))); }))`,
    tscorlib: (s, i, j, k) =>
      [[s], [i], [i, j], [s, i], [s, i, j, k]].map((args) =>
        Try(() => {
          const b = new StringBuilder(...args);
          return [b, b.Capacity, b.MaxCapacity, Try(() => b.EnsureCapacity(k))];
        }),
      ),
    generate: (chance) => [text(chance), small(chance), small(chance), small(chance)],
    recorded: 60,
  },
} satisfies Area;
