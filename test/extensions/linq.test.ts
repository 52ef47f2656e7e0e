import "tscorlib/extensions";
import { ArgumentException } from "tscorlib/System";
import { Dictionary, LinkedList, List, SortedSet } from "tscorlib/System/Collections/Generic";
import { Regex } from "tscorlib/System/Text/RegularExpressions";
import { expect, test } from "vitest";

test.each([[[3, 1, 2]], [Int32Array.of(3, 1, 2)], [new List([3, 1, 2])], [new Dictionary([3, 1, 2].entries()).Values]])(
  "the operators work on %o",
  (items) => {
    const large = items.Where((n) => n > 1);
    expect([large.Order().ToArray(), large.Count(), items.Max()]).toEqual([[2, 3], 2, 3]);
  },
);

test("they work on the results of a Regex", () => {
  expect([...Regex.Matches("1 22", "\\d+").Select((match) => match.Length)]).toEqual([1, 2]);
});

test("a collection's own members win", () => {
  const list = new List([1, 2, 3]);
  expect([list.Count, list.AsEnumerable().Count((n) => n > 1), [1, 2].Count()]).toEqual([3, 2, 2]);
  list.Reverse();
  expect([...list]).toEqual([3, 2, 1]);
  expect([new SortedSet(list).Max, new LinkedList(list).First.Value]).toEqual([3, 3]);
});

test("Reverse leaves an array alone, and no operator shows in for…in", () => {
  const array = [1, 2];
  expect([[...array.Reverse()], array]).toEqual([
    [2, 1],
    [1, 2],
  ]);
  const names = [];
  for (const name in array) names.push(name);
  expect(names).toEqual(["0", "1"]);
});

test("mixed types still have no order", () => {
  expect(() => [1, 2n].Max()).toThrow(ArgumentException);
});
