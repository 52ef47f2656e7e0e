// Probes that run a random sequence of operations on one object. Each operation is written once, in the TypeScript
// spelling, and translated to C#. It may use the object `c`, an enumerator `e`, small integers `i`, `j` and `k`, and the
// functions below. One that returns nothing starts with "do". Where the two spellings differ more, write "C# ||| TS".
import { ref } from "tscorlib/language";
import * as System from "tscorlib/System";
import * as Classic from "tscorlib/System/Collections";
import * as Generic from "tscorlib/System/Collections/Generic";
import * as Specialized from "tscorlib/System/Collections/Specialized";
import { Enumerable } from "tscorlib/System/Linq";
import type { Probe } from "./area.js";
import { Act, Try } from "./values.js";

const WORDS = ["pear", "Pear", "PEAR", "fig", "Fig", "", "10", "9", "__proto__", "\u00e9clair", "date", "_id", null];

const DECLARATIONS = `
  static string Word(int n) => new[] { ${WORDS.map((word) => JSON.stringify(word))} }[Math.Abs(n) % ${WORDS.length}];
  static object Mixed(int n) => (Math.Abs(n) % 6) switch { 0 => Word(n / 2), 1 => n > 4, 2 => new DateTime(2003, 9, 1 + n % 4), 3 => n / 4 + 0.5m, 4 => (long)n, _ => n / 6 };
  static int[] Ints(int length, int seed) => Enumerable.Range(0, Math.Abs(length)).Select(n => (n * n * 7 + n * seed + seed + 26) % 13).ToArray();
  static T[] Room<T>(int length, T filler) => Enumerable.Repeat(filler, Math.Abs(length)).ToArray();
  static T Into<T>(T array, Action<T> fill) { fill(array); return array; }
  static object Got(bool found, params object[] values) => found ? values : null;
  static object Sorted(IEnumerable items) => items.Cast<object>().Select(item => item is DictionaryEntry e ? $"{e.Key}={e.Value}" : $"{item}").Order(StringComparer.Ordinal).ToArray();
  class ByThree : IComparer<int>, IComparer, IEqualityComparer<int> {
    public int Compare(int x, int y) => x / 3 - y / 3;
    public int Compare(object x, object y) => Compare((int)x, (int)y);
    public bool Equals(int x, int y) => x / 3 == y / 3;
    public int GetHashCode(int x) => x / 6;
  }`;

const third = (n) => Math.trunc(n / 3);
const text = (item) => System.String.Format("{0}", [item]);
const Word = (n) => WORDS[Math.abs(n) % WORDS.length];

const scope = {
  ...Generic,
  ...Specialized,
  ...Classic,
  ...System,
  Generic,
  Enumerable,
  Word,
  Mixed: (n) =>
    [
      () => Word(Math.trunc(n / 2)),
      () => n > 4,
      () => new System.DateTime(2003, 9, 1 + (n % 4)),
      () => System.Decimal.Add(Math.trunc(n / 4), System.Decimal.Parse("0.5")),
      () => BigInt(n),
      () => Math.trunc(n / 6),
    ][Math.abs(n) % 6](),
  Ints: (length, seed) => Array.from({ length: Math.abs(length) }, (_, n) => (n * n * 7 + n * seed + seed + 26) % 13),
  Room: (length, filler) => Array(Math.abs(length)).fill(filler),
  Into: (array, fill) => (fill(array), array),
  Got: (found, ...refs) => (found ? refs.map((result) => result.value) : null),
  Seq: (...items) => items,
  Sorted: (items) =>
    Array.from(items, (e) =>
      e instanceof Classic.DictionaryEntry ? `${text(e.Key)}=${text(e.Value)}` : text(e),
    ).sort(),
  ByThree: class {
    Compare = (x, y) => third(x) - third(y);
    Equals = (x, y) => third(x) === third(y);
    GetHashCode = (x) => Math.trunc(x / 6);
  },
};

function toCSharp(code: string): string {
  if (code.includes("|||")) return code.split("|||")[0];
  return code
    .replace(/\.set_Item\((\w+(?:\(\w+\))?), (.*)\)$/, "[$1] = $2")
    .replace(/\.get_Item\((\w+(?:\(\w+\))?)\)/g, "[$1]")
    .replace(/\bEnumerable\.from\b|\bGeneric\./g, "");
}

function toTypeScript(code: string): string {
  return (code.split("|||")[1] ?? code).replace(/\bout var /g, "").replace(/(?<=\w)<[\w, ]+>(?=[(.])/g, "");
}

export interface Script {
  /** Makes the object, from `i`. */
  start: string;
  /** List one more than once to favour it. */
  operations: string[];
  /** What is compared at the end. The default is the object. */
  end?: string;
  declarations?: string;
  /** The TypeScript side of `declarations`. */
  scope?: Record<string, unknown>;
  steps?: number;
  recorded?: number;
  ignoreParamName?: boolean;
}

const isAction = (operation: string) => operation.startsWith("do ");
const bodyOf = (operation: string) => operation.replace(/^do /, "");

/** A step is `[operation, i, j, k]`, where the first is an index among the distinct operations. */
export function scriptProbe(script: Script): Probe {
  const { start, operations, end = "c", steps = 20, recorded = 12 } = script;
  const distinct = [...new Set(operations)];
  const hasEnumerator = operations.some((operation) => /\be\./.test(operation));
  const names = { ...scope, ...script.scope };
  const compiled = new Map<string, (state: object) => unknown>();
  const run = (code: string, state: object) => {
    if (!compiled.has(code)) {
      const make = new Function(
        ...Object.keys(names),
        `return (state) => { with (state) return ${toTypeScript(code)}; }`,
      );
      compiled.set(code, make(...Object.values(names)));
    }
    return compiled.get(code)(state);
  };
  const arms = distinct.map((op, n) => `${n} => ${isAction(op) ? "Act" : "Try"}(() => ${toCSharp(bodyOf(op))}),`);
  return {
    declarations: DECLARATIONS + (script.declarations ?? ""),
    dotnet: `(int first, int[][] steps) => {
      int i = first, j = 0, k = 0;
      var c = ${toCSharp(start)};
      ${hasEnumerator ? "var e = c.GetEnumerator();" : ""}
      var outcomes = steps.Select(step => { (i, j, k) = (step[1], step[2], step[3]); return step[0] switch { ${arms.join("\n")} }; }).ToArray();
      return Seq(outcomes, Try(() => ${toCSharp(end)}));
    }`,
    tscorlib(first, sequence) {
      const state = { i: first, j: 0, k: 0, c: null, e: null, v: ref(), w: ref() };
      state.c = run(start, state);
      if (hasEnumerator) state.e = state.c.GetEnumerator();
      const outcomes = sequence.map(([n, i, j, k]) =>
        (isAction(distinct[n]) ? Act : Try)(() => run(bodyOf(distinct[n]), Object.assign(state, { i, j, k }))),
      );
      return [outcomes, Try(() => run(end, state))];
    },
    generate(chance) {
      const small = () => (chance.odds(0.08) ? -1 : chance.int(0, chance.pick([2, 5, 12])));
      const step = () => [distinct.indexOf(chance.pick(operations)), small(), small(), small()];
      return [chance.int(0, 9), chance.list(1, steps, step)];
    },
    recorded,
    ignoreParamName: script.ignoreParamName,
    operations: distinct,
  } as Probe;
}
