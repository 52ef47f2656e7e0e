import { inspect } from "node:util";
import { expect, test } from "vitest";
import {
  ArgumentException,
  ArgumentOutOfRangeException,
  InvalidOperationException,
  String,
  TimeSpan,
} from "tscorlib/System";
import { Group, Match, MatchEvaluator, Regex, RegexOptions } from "tscorlib/System/Text/RegularExpressions";

test("a MatchEvaluator binds a method to its target", () => {
  const counter = {
    count: 0,
    next(match: Match) {
      return `${match.Value}${++this.count}`;
    },
  };
  expect(Regex.Replace("x y", "\\w", new MatchEvaluator(counter, counter.next))).toBe("x1 y2");
});

test("Matches searches no further than it is read", () => {
  const matches = Regex.Matches(`b${"a".repeat(99)}!`, "b|(a+)+$", RegexOptions.None, TimeSpan.FromSeconds(5));
  const [first] = matches;
  expect(first).toBe(matches.get_Item(0));
});

test("a match is its own group 0, and a group its own last capture", () => {
  const match = Regex.Match("xy", "(.)+");
  const group = match.Groups.get_Item(1);
  expect(match.Groups.get_Item(0)).toBe(match);
  expect(match.Groups.get_Item("1")).toBe(group);
  expect(group.Captures.get_Item(1)).toBe(group);
  expect(Regex.Match("x", "y")).toBe(Match.Empty);
  expect([Match.Synchronized(match), Group.Synchronized(group)]).toEqual([match, group]);
});

test("groups whose numbers have gaps keep their names, and are all enumerated", () => {
  const regex = new Regex("(?<7>x)(?<n>y)");
  expect(Array.from(regex.Match("xy").Groups, (group) => `${group.Name}=${group}`)).toEqual(["0=xy", "n=y", "7=x"]);
  expect(regex.Split("1xy2")).toEqual(["1", "y", "x", "2"]);
});

test("a loop gives back a unit so that \\B can match", () => {
  expect(Regex.Match("-- x", "\\W+\\B").Value).toBe("--");
});

test("the collections copy, enumerate and serialise", () => {
  const matches = Regex.Matches("p q", "\\w");
  const array = [null, null, null];
  matches.CopyTo(array, 1);
  expect(JSON.stringify([array, matches])).toBe('[[null,"p","q"],["p","q"]]');
  expect(() => matches.CopyTo(array, 2)).toThrow(ArgumentException);
  expect(() => matches.GetEnumerator().Current).toThrow(InvalidOperationException);
  expect([matches.IsReadOnly, matches.IsSynchronized]).toEqual([true, false]);
});

test("everything prints readably", () => {
  const regex = new Regex("(?<c>.)+(!)?", RegexOptions.IgnoreCase | RegexOptions.Multiline);
  const { Groups } = regex.Match("pq");
  expect(inspect(regex)).toBe("Regex /(?<c>.)+(!)?/ IgnoreCase, Multiline");
  expect(inspect(Groups)).toBe('GroupCollection(3) [ Match "pq" at 0, Group 1: (failed), Group c: "q" at 1 ]');
  expect(inspect(Groups.get_Item("c").Captures.get_Item(0))).toBe('Capture "p" at 0');
  expect(String.Format("{0} {1}", regex, Groups.get_Item("c"))).toBe("(?<c>.)+(!)? q");
});

test("the cache can be resized or turned off, and tells options apart", () => {
  try {
    for (const size of [2, 0]) {
      Regex.CacheSize = size;
      const found = [0, 1, 0, 2, 3, 1].map((options) => Regex.IsMatch("X", "x", options));
      expect([Regex.CacheSize, found]).toEqual([size, [false, true, false, false, true, true]]);
    }
  } finally {
    Regex.CacheSize = 15;
  }
});

test.each<[string, typeof ArgumentException, () => unknown]>([
  ["pattern", ArgumentException, () => new Regex(/x/ as never)],
  ["options", ArgumentException, () => new Regex("x", "gi" as never)],
  ["matchTimeout", ArgumentException, () => new Regex("x", 0, 500 as never)],
  ["startat", ArgumentException, () => new Regex("x").IsMatch("x", "x" as never)],
  ["startat", ArgumentOutOfRangeException, () => new Regex("x").Match("xx", 0.5)],
  ["length", ArgumentOutOfRangeException, () => new Regex("x").Match("xx", 1, 2)],
  ["count", ArgumentOutOfRangeException, () => new Regex("x").Split("x", NaN)],
  ["groupnum", ArgumentOutOfRangeException, () => Regex.Match("x", "x").Groups.get_Item(0.5)],
  ["evaluator", ArgumentException, () => Regex.Replace("x", "x", (() => 1) as never)],
])("a bad %s is refused by name", (ParamName, type, call) => {
  expect(call).toThrow(type);
  expect(call).toThrow(expect.objectContaining({ ParamName }));
});
