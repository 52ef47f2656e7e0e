import fc from "fast-check";
import { inspect } from "node:util";
import { box, ref } from "tscorlib/language";
import { ArgumentException, DateTime, Decimal, Guid, Int16, Int32, StringComparer, ValueType } from "tscorlib/System";
import { Hashtable } from "tscorlib/System/Collections";
import { Dictionary, EqualityComparer, HashSet, KeyValuePair } from "tscorlib/System/Collections/Generic";
import { describe, expect, test } from "vitest";

class Point extends ValueType {
  constructor(public x) {
    super();
  }
}

const GUID = "0f8fad5b-d9cb-469f-a165-70867728950e";

describe.each([Hashtable, Dictionary])("%o", (type) => {
  test.each([
    ["dates", new DateTime(2003, 9, 28), new DateTime(2003, 9, 28)],
    ["decimals", Decimal.Parse("1.50"), Decimal.Parse("1.5")],
    ["GUIDs", Guid.Parse(GUID), Guid.Parse(GUID)],
    ["value types", new Point(1), new Point(1)],
    ["pairs", new KeyValuePair(1, "a"), new KeyValuePair(1, "a")],
    ["a box and a bare value", box(5, Int32), 5],
    ["boxes", box(5, Int16), box(5, Int16)],
    ["NaNs", NaN, NaN],
    ["zeros", 0, -0],
    ["the name of the prototype", "__proto__", "__proto__"],
  ])("takes equal %s for one key", (_, first, second) => {
    const table = new type([[first, "value"]]);
    expect(table.get_Item(second)).toBe("value");
    expect(() => table.Add(second, "other")).toThrow(ArgumentException);
    table.Remove(second);
    expect([table.Count, table.ContainsKey(first)]).toEqual([0, false]);
  });

  test("tells apart values of different types, and objects without Equals", () => {
    const keys = [5, 5n, "5", box(5, Int16), new Decimal(5), [5], [5]];
    const table = new type(keys.map((key, n) => [key, n]));
    expect(keys.map((key) => table.get_Item(key))).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  test("stores undefined as null, which is not the same as missing", () => {
    const table = new type([["key", undefined]]);
    expect([table.get_Item("key"), table.ContainsKey("key"), table.ContainsValue(undefined)]).toEqual([
      null,
      true,
      true,
    ]);
  });

  test("copies a value on the way out", () => {
    const table = new type([["key", new Point(1)]]);
    table.get_Item("key").x = 2;
    [...table.Values][0].x = 3;
    expect(table.get_Item("key").x).toBe(1);
  });

  test("agrees with a Map over thousands of changes, when many hash codes collide", () => {
    const colliding = EqualityComparer.Create(Object.is, (n) => n % 500);
    const change = fc.tuple(fc.nat(3), fc.nat(5000));
    const property = fc.property(fc.array(change, { minLength: 6000, maxLength: 6000 }), (changes) => {
      const [table, model] = [new type(colliding), new Map()];
      for (const [value, key] of changes) {
        if (value === 0) {
          table.Remove(key);
          model.delete(key);
        } else {
          table.set_Item(key, value);
          model.set(key, value);
        }
      }
      table.TrimExcess?.();
      expect([...new Map(table)].sort()).toEqual([...model].sort());
      expect([...model].every(([key, value]) => table.get_Item(key) === value)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 2, endOnFailure: true });
  });

  test("is at home in JavaScript", () => {
    const table = new type(new Map([["__proto__", 1]]));
    const [[key, value]] = table;
    expect([key, value]).toEqual(["__proto__", 1]);
    expect(JSON.stringify(table)).toBe('{"__proto__":1}');
    expect(inspect(table)).toBe(`${type.name}(1) { '__proto__' => 1 }`);
    expect(JSON.stringify(new type([[true, 1]]))).toBe('[{"Key":true,"Value":1}]');
  });

  test("refuses a comparer that is none, and entries that are no pairs", () => {
    expect(() => new type((x, y) => x === y)).toThrow(ArgumentException);
    expect(() => new type([1, 2])).toThrow(ArgumentException);
  });
});

test("a Hashtable enumerates in the order of adding, under the spelling that came first", () => {
  const table = new Hashtable(StringComparer.OrdinalIgnoreCase);
  for (const key of ["a", "b", "c", "B"]) table.set_Item(key, 0);
  table.Remove("A");
  table.Add("d", 0);
  expect([...table.Keys]).toEqual(["b", "c", "d"]);
});

test("a miss reads null, never undefined", () => {
  const value = ref("stale");
  expect([new Dictionary().TryGetValue("key", value), value.value]).toEqual([false, null]);
  expect([...new HashSet([null, undefined], StringComparer.Ordinal)]).toEqual([null]);
});
