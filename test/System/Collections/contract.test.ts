// What every collection promises, whatever its kind.
import { inspect } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { ArgumentException, ArgumentNullException, ArgumentOutOfRangeException } from "tscorlib/System";
import { InvalidOperationException, Type, ValueType } from "tscorlib/System";
import * as Classic from "tscorlib/System/Collections";
import * as Generic from "tscorlib/System/Collections/Generic";
import * as Specialized from "tscorlib/System/Collections/Specialized";
import { describe, expect, test } from "vitest";

class Cell extends ValueType {
  constructor(public n) {
    super();
  }

  CompareTo(other) {
    return this.n - other.n;
  }
}

class Ranked {
  constructor(public n) {}

  CompareTo(other) {
    return this.n - other.n;
  }
}

const list = { add: (c, item) => c.Add(item), remove: (c, item) => c.Remove(item), itemOf: (item) => item };
const stack = { ...list, add: (c, item) => c.Push(item), remove: (c) => c.Pop(), removesAny: true };
const queue = { ...stack, add: (c, item) => c.Enqueue(item), remove: (c) => c.Dequeue() };
const dictionary = { ...list, add: (c, item) => c.Add(item, item), itemOf: (entry) => entry.Key };
const strings = { make: (n) => String(n).padStart(7, "0") };

class OwnList extends Classic.CollectionBase {
  Add = (item) => this.List.Add(item);
  Remove = (item) => this.List.Remove(item);
  CopyTo = (array, index) => this.List.CopyTo(array, index);
}

class OwnDictionary extends Classic.DictionaryBase {
  Add = (key, value) => this.Dictionary.Add(key, value);
  Remove = (key) => this.Dictionary.Remove(key);
}

const KINDS = [
  { ...list, type: Classic.ArrayList },
  { ...stack, type: Classic.Stack },
  { ...queue, type: Classic.Queue },
  { ...dictionary, type: Classic.Hashtable },
  { ...dictionary, type: Classic.SortedList, isSorted: true },
  { ...list, type: OwnList, isOwn: true },
  { ...dictionary, type: OwnDictionary, isOwn: true },
  { ...list, type: Generic.List },
  { ...stack, type: Generic.Stack },
  { ...queue, type: Generic.Queue },
  { ...list, type: Generic.LinkedList },
  { ...list, type: Generic.HashSet },
  { ...list, type: Generic.SortedSet, isSorted: true },
  { ...dictionary, type: Generic.Dictionary },
  { ...dictionary, type: Generic.SortedList, isSorted: true },
  { ...dictionary, type: Generic.SortedDictionary, isSorted: true },
  {
    ...queue,
    type: Generic.PriorityQueue,
    add: (c, item) => c.Enqueue(item, item),
    itemOf: ([element]) => element,
    isSorted: true,
  },
  { ...list, ...strings, type: Specialized.StringCollection },
  { ...dictionary, ...strings, type: Specialized.StringDictionary },
  { ...dictionary, ...strings, type: Specialized.NameValueCollection, itemOf: (name) => name },
].map((kind) => ({ name: Type.of(kind.type).FullName, holdsObjects: !("make" in kind), make: (n) => n, ...kind }));

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** A promise that does not apply to a kind is no test of it, rather than a skipped one. */
const testIf = (applies) => (applies ? test : () => {});

describe.each(KINDS)("$name", ({ name, type, add, remove, itemOf, make, holdsObjects, ...traits }) => {
  const filled = (items, ...args) => items.reduce((c, item) => (add(c, item), c), new type(...args));
  const upTo = (count) => Array.from({ length: count }, (_, n) => make(n));
  const itemsOf = (c) => Array.from(c, itemOf).sort((a, b) => (a.n ?? a) - (b.n ?? b));

  test("holds what was added, until it is removed or cleared", () => {
    const items = upTo(300);
    const c = filled(items);
    expect([c.Count, itemsOf(c)]).toEqual([300, items]);
    for (const item of items.slice(100)) remove(c, item);
    expect([c.Count, [...c].length]).toEqual([100, 100]);
    if (!traits.removesAny) expect(itemsOf(c)).toEqual(items.slice(0, 100));
    c.Clear();
    expect([c.Count, [...c]]).toEqual([0, []]);
  });

  test("gives the same items to an enumerator as to for…of, and again after Reset", () => {
    const c = filled(upTo(5));
    const enumerator = c.GetEnumerator();
    for (let pass = 0; pass < 2; pass++, enumerator.Reset()) {
      const seen = [];
      while (enumerator.MoveNext()) seen.push(itemOf(enumerator.Current));
      expect(seen).toEqual(Array.from(c, itemOf));
      expect(enumerator.MoveNext()).toBe(false);
    }
  });

  test("ends its enumerations when an item is added", () => {
    const c = filled(upTo(3));
    const [enumerator, iterator] = [c.GetEnumerator(), c[Symbol.iterator]()];
    add(c, make(3));
    expect(() => enumerator.MoveNext()).toThrow(InvalidOperationException);
    expect(() => enumerator.Reset()).toThrow(InvalidOperationException);
    expect(() => iterator.next()).toThrow(InvalidOperationException);
  });

  testIf("CopyTo" in new type())("copies itself into an array, or refuses before it writes", () => {
    const c = filled(upTo(3));
    const array = Array(5).fill(null);
    expect(() => c.CopyTo(array, 3)).toThrow(ArgumentException);
    expect(() => c.CopyTo(array, -1)).toThrow(ArgumentOutOfRangeException);
    expect(() => c.CopyTo(array, 0.5)).toThrow(ArgumentOutOfRangeException);
    expect(() => c.CopyTo(null, 0)).toThrow(ArgumentNullException);
    expect(array).toEqual(Array(5).fill(null));
    c.CopyTo(array, 1);
    expect([array[0], array.slice(1, 4).map(itemOf), array[4]]).toEqual([null, Array.from(c, itemOf), null]);
  });

  testIf(!traits.isOwn)("is built from any iterable, and refuses what is none", () => {
    const c = filled(upTo(4));
    const source = type === Specialized.NameValueCollection ? c : [...c].values();
    expect(itemsOf(new type(source))).toEqual(upTo(4));
    expect(() => new type({})).toThrow(ArgumentException);
  });

  test("prints its type, its size and its items, and shows no fields", () => {
    const c = filled([make(1234567)]);
    expect(`${c}`).toBe(name);
    expect(inspect(c)).toMatch(/^\w+\(1\) [[{].*1234567/s);
    expect(JSON.stringify(c)).toContain("1234567");
    if (!traits.isOwn) expect(Object.keys(c)).toEqual([]);
  });

  testIf(holdsObjects)("copies a value type on the way in and out", () => {
    const cell = new Cell(1);
    const c = filled([cell]);
    cell.n = 2;
    itemsOf(c)[0].n = 3;
    expect(itemsOf(c)).toEqual([new Cell(1)]);
  });

  testIf(holdsObjects)("keeps no removed item alive", async () => {
    const c = new type();
    const references = (() => {
      const items = Array.from({ length: 500 }, (_, n) => new Ranked(n));
      for (const item of items) add(c, item);
      for (const item of items) if (item.n % 3 !== 0) remove(c, item);
      return items.map((item) => new WeakRef(item));
    })();
    const countAlive = async () => {
      await new Promise((resolve) => setImmediate(resolve));
      collectGarbage();
      return references.filter((reference) => reference.deref()).length;
    };
    // Polled, since the engine's compiler may hold on to an item while it works in the background.
    await expect.poll(countAlive, { timeout: 30_000 }).toBe(c.Count);
    c.Clear();
    await expect.poll(countAlive, { timeout: 30_000 }).toBe(0);
  });

  testIf(traits.isSorted)("keeps every item when the comparer throws", () => {
    let isBroken = false;
    const c = filled(upTo(200), { Compare: (x, y) => (isBroken ? BigInt("broken") : x - y) });
    isBroken = true;
    expect(() => add(c, -1)).toThrow(/broken/);
    expect(() => remove(c, 7)).toThrow(/broken/);
    expect(itemsOf(c)).toEqual(upTo(200));
  });

  testIf(traits.isSorted)("keeps every item when the comparer contradicts itself", () => {
    let calls = 0;
    const c = filled(upTo(500), { Compare: () => (Math.imul(++calls, 0x9e3779b1) < 0 ? -1 : 1) });
    expect(itemsOf(c)).toEqual(upTo(500));
  });
});
