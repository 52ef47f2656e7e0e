import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  AggregateException,
  ArgumentOutOfRangeException,
  Array,
  FormatException,
  OutOfMemoryException,
  String,
} from "tscorlib/System";
import { ArrayList, Hashtable, Queue } from "tscorlib/System/Collections";
import {
  Dictionary,
  HashSet,
  KeyValuePair,
  LinkedList,
  List,
  SortedDictionary,
  SortedList,
} from "tscorlib/System/Collections/Generic";
import { File } from "tscorlib/System/IO";
import { Enumerable } from "tscorlib/System/Linq";
import { StringBuilder } from "tscorlib/System/Text";
import { expect, test } from "vitest";
import { folderWith } from "../../translator/scratch.js";

/** Has GetEnumerator, and no iterator. */
const bagOf = <T>(...items: T[]) => ({ GetEnumerator: () => new List(items).GetEnumerator() });

test("whatever takes a sequence takes an object that has only GetEnumerator", () => {
  const bag = bagOf("a", "b");
  expect([String.Join(",", bag), String.Concat(bag), new StringBuilder().AppendJoin("-", bag).ToString()]).toEqual([
    "a,b",
    "ab",
    "a-b",
  ]);
  for (const made of [new List(bag), new ArrayList(bag), new Queue(bag), new HashSet(bag), new LinkedList(bag)]) {
    expect([...made]).toEqual(["a", "b"]);
  }
  expect(new HashSet(["b", "a"]).SetEquals(bag)).toBe(true);
  expect(
    Enumerable.Range(0, 2)
      .SelectMany(() => bag)
      .Concat(bag)
      .Count(),
  ).toBe(6);
  const pairs = bagOf(new KeyValuePair("k", 1));
  expect([new Dictionary(pairs).get_Item("k"), new Hashtable(pairs).get_Item("k")]).toEqual([1, 1]);
  expect(new AggregateException(bagOf(new FormatException())).InnerExceptions.Count).toBe(1);
  const path = join(folderWith(), "lines.txt");
  File.WriteAllLines(path, bag);
  expect(readFileSync(path, "utf8")).toBe("a\nb\n");
});

test.each([Dictionary, SortedDictionary, SortedList])("%o is a collection of pairs", (Type) => {
  const pairs = new Type();
  pairs.Add(new KeyValuePair("a", 1));
  expect(pairs.get_Item("a")).toBe(1);
  expect([1, 2].map((value) => pairs.Contains(new KeyValuePair("a", value)))).toEqual([true, false]);
  expect([2, 1].map((value) => pairs.Remove(new KeyValuePair("a", value)))).toEqual([false, true]);
  expect(pairs.Count).toBe(0);
});

test("a pair may still be a key", () => {
  const byPair = new Dictionary<KeyValuePair<number, number>, null>();
  byPair.Add(new KeyValuePair(1, 2), null);
  expect(byPair.Remove(new KeyValuePair(1, 2))).toBe(true);
});

test("Array takes an Int64 where .NET does", () => {
  const target = [0, 0, 0];
  Array.Copy([1, 2], target, 1n);
  Array.Copy([1, 2], 1n, target, 1n, 1n);
  Array.SetValue(target, 3, 2n);
  expect([target, Array.GetValue(target, 1n)]).toEqual([[1, 2, 3], 2]);
  expect(() => Array.Copy(target, target, 2n ** 32n)).toThrow(ArgumentOutOfRangeException);
});

test("thousands of unions make one pass", () => {
  let all = Enumerable.Empty<number>();
  for (let i = 0; i < 5000; i++) all = all.Union([i, i + 1]);
  expect(all.Count()).toBe(5001);
});

test("a range that no array can hold is refused before it is read", () => {
  expect(() => Enumerable.Range(0, 2147483647).ToArray()).toThrow(
    new OutOfMemoryException("Cannot make room for 2147483647 items: the limit is 67108864."),
  );
});
