import fc from "fast-check";
import { ArgumentException, InvalidOperationException, ValueType } from "tscorlib/System";
import { Comparer, SortedDictionary, SortedList, SortedSet } from "tscorlib/System/Collections/Generic";
import { CultureInfo } from "tscorlib/System/Globalization";
import { expect, onTestFinished, test } from "vitest";

const ascending = (x, y) => x - y;

test.each([null, Comparer.Create(ascending)])("a deep tree stays in order as it grows and shrinks (%#)", (comparer) => {
  const keys = fc.sample(fc.noBias(fc.integer({ min: -40_000, max: 40_000 })), { seed: 1, numRuns: 30_000 });
  const [list, model] = [new SortedList(comparer), new Set()];
  const expectAgreement = () => {
    const expected = [...model].sort(ascending);
    expect([...list.Keys].join()).toBe(expected.join());
    expect(expected.every((key, n) => list.IndexOfKey(key) === n && list.GetValueAtIndex(n) === ~key)).toBe(true);
  };
  for (const key of keys) {
    list.set_Item(key, ~key);
    model.add(key);
  }
  expectAgreement();
  keys.forEach((key, n) => {
    if (list.Remove(key) !== model.delete(key)) expect.unreachable(`Remove(${key})`);
    if (n % 5000 === 4950) expectAgreement();
  });
  expect(list.Count).toBe(0);
});

test("a search compares a logarithmic number of keys", () => {
  let comparisons = 0;
  const counting = Comparer.Create((x, y) => (comparisons++, x - y));
  const set = new SortedSet(Array(2 ** 16).keys(), counting);
  expect(comparisons / set.Count).toBeLessThan(20);
});

test("a view and its set see each other's changes", () => {
  const set = new SortedSet([1, 3, 5, 7, 9]);
  const view = set.GetViewBetween(2, 8);
  set.Add(4);
  view.ExceptWith([7, 9]);
  view.SymmetricExceptWith([3, 6]);
  expect([[...view], [...set], view.Count]).toEqual([[4, 5, 6], [1, 4, 5, 6, 9], 3]);
  view.Clear();
  expect([[...set], view.Min]).toEqual([[1, 9], null]);
});

test("NaN and null come first, and mixed types throw", () => {
  expect([...new SortedSet([2, 1.5, NaN, -Infinity, NaN, null])]).toEqual([null, NaN, -Infinity, 1.5, 2]);
  expect(() => new SortedDictionary([[1, 0]]).Add("1", 0)).toThrow(ArgumentException);
  expect(() => new SortedList([[1, 0]]).Add("1", 0)).toThrow(InvalidOperationException);
});

test("strings go by the current culture", () => {
  const before = CultureInfo.CurrentCulture;
  onTestFinished(() => void (CultureInfo.CurrentCulture = before));
  expect([...new SortedSet(["z", "\u00e4"])]).toEqual(["\u00e4", "z"]);
  CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("sv-SE");
  expect([...new SortedSet(["z", "\u00e4"])]).toEqual(["z", "\u00e4"]);
});

test("a comparer that changes the collection is found out", () => {
  const set = new SortedSet([1], { Compare: (x, y) => (set.Clear(), x - y) });
  expect(() => set.Add(2)).toThrow(InvalidOperationException);
});

test("SortedSet.Reverse hands out copies of a mutable value type", () => {
  class Score extends ValueType {
    points = 1;
  }
  const set = new SortedSet([new Score()], { Compare: (x, y) => x.points - y.points });
  for (const score of set.Reverse()) score.points = 9;
  expect(set.Min.points).toBe(1);
});
