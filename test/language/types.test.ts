// What has no counterpart to record from .NET. The rest is in conformance/areas/run-time-types.ts.
import { inspect } from "node:util";
import { System } from "tscorlib";
import {
  arrayType,
  box,
  cast,
  declareFlags,
  declareInterface,
  declareType,
  isInstance,
  itemsOf,
  newArray,
  rectangular,
  staticConstructor,
  tryCast,
  typed,
} from "tscorlib/language";
import { ArgumentException, Byte, Char, Double, Enum, Int16, Int32, String, Type } from "tscorlib/System";
import { DictionaryEntry } from "tscorlib/System/Collections";
import { List } from "tscorlib/System/Collections/Generic";
import { expect, test } from "vitest";

test("declaring a type, and asking about it, runs no static constructor", () => {
  let runs = 0;
  class Inner extends System.Object {
    static count = 0;
    static {
      staticConstructor(this, () => runs++);
      declareType(this, "Shop.Outer+Inner", [System.IDisposable]);
    }
  }
  const { Name, Namespace, IsNested } = Type.of(Inner);
  expect({ Name, Namespace, IsNested }).toEqual({ Name: "Inner", Namespace: "Shop", IsNested: true });
  expect([isInstance(5, Inner), isInstance(new Inner(), System.IDisposable)]).toEqual([false, true]);
  expect(Type.GetType("shop.outer+inner[,][], Shop", true, true)).toBe(arrayType(arrayType(Inner, 2)));
  expect(runs).toBe(0);
});

test("an exception, a delegate and an enum can be declared", () => {
  class Oops extends System.Exception {}
  class Notify extends System.Delegate {}
  class Suit extends Enum {
    static readonly Clubs = new Suit();
  }
  for (const type of [Oops, Notify, Suit]) declareType(type, `Game.${type.name}`);
  expect(new Oops("x").ToString()).toMatch(/^Game.Oops: x/);
  expect(new Notify(() => {}).ToString()).toBe("Game.Notify");
  expect(Enum.Parse(Type.GetType("Game.Suit"), "Clubs")).toBe(Suit.Clubs);
});

test("bad declarations are refused", () => {
  class Once {}
  expect(() => declareType(Once, "")).toThrow(ArgumentException);
  expect(() => declareType(Once, "Once", [Once])).toThrow(ArgumentException);
  expect(() => declareInterface("IBad", [undefined])).toThrow(ArgumentException);
  expect(() => declareFlags("Wide", { Big: 256 }, Byte)).toThrow(ArgumentException);
  expect(() => declareFlags("Odd", { One: 1 }, Double)).toThrow(ArgumentException);
  expect(() => box(1, { One: 1 })).toThrow(ArgumentException);
  declareType(Once, "Once");
  expect(() => declareType(Once, "Twice")).toThrow(System.InvalidOperationException);
  expect(() => Type.GetType("No.Such", true)).toThrow(System.TypeLoadException);
  expect(Type.GetType("No.Such")).toBeNull();
});

test("every flags enum of the library keeps its type in a box", () => {
  const namespaces = (name, space) => [
    [name, space],
    ...Object.entries(space).flatMap(([key, value]) =>
      value[Symbol.toStringTag] === "Module" ? namespaces(`${name}.${key}`, value) : [],
    ),
  ];
  const isTable = (value) => typeof value === "object" && Object.keys(value).some((key) => /^\d+$/.test(key));
  const tables = namespaces("System", System).flatMap(([name, space]) =>
    Object.keys(space).flatMap((key) => (isTable(space[key]) ? [[`${name}.${key}`, space[key]]] : [])),
  );
  expect(tables.length).toBeGreaterThan(15);
  for (const [name, table] of tables) expect(box(0, table).GetType().FullName).toBe(name);
});

test("an array that does not know its type passes the casts that its items fit", () => {
  const fitting = (array) => [Int32, Int16, Double, Char, String].filter((type) => isInstance(array, arrayType(type)));
  expect(fitting([1, 70_000])).toEqual([Int32, Double]);
  expect(fitting(["a"])).toEqual([Char, String]);
  expect(fitting(["a", null])).toEqual([String]);
  expect(tryCast([[1], null], arrayType(arrayType(Int32)))).toEqual([[1], null]);
  expect(() => cast(typed([1], Int16), arrayType(Int32))).toThrow(System.InvalidCastException);
});

test("a mark is invisible to JavaScript", () => {
  expect(newArray(Int32, 2, 1)).toStrictEqual([[0], [0]]);
  expect(inspect(typed([1], Int16), { showHidden: true })).toBe(inspect([1], { showHidden: true }));
  expect(newArray(Byte, 1, 2)).toStrictEqual([new Uint8Array(2)]);
});

test("each struct in a new array is its own", () => {
  const [[a, b]] = newArray(System.Drawing.Point, 1, 2);
  a.X = 1;
  expect(b.X).toBe(0);
});

test("rectangular measures, pads and checks its rows", () => {
  expect(rectangular(String, [["a"], ["b", "c"]])).toEqual([["a", null], ["b", "c"]]); // prettier-ignore
  expect([...itemsOf(rectangular(Int32, [[[1]], [[2], [3]]]))]).toEqual([1, 0, 2, 3]);
  expect(rectangular(Int32, [[1]], 2, 2)).toEqual([[1, 0], [0, 0]]); // prettier-ignore
  expect(`${Type.ofValue(rectangular(arrayType(Int32), [[typed([1], Int32)]]))}`).toBe("System.Int32[][,]");
  expect(() => rectangular(Int32, [[1, 2]], 1, 1)).toThrow(ArgumentException);
  expect(() => rectangular(Int32, [["a"]])).toThrow(System.InvalidCastException);
});

test("typed refuses what cannot have those types", () => {
  expect(() => typed(new List(), Int32, Int32)).toThrow(ArgumentException);
  expect(() => typed(new Uint8Array(1), Int32)).toThrow(ArgumentException);
  expect(() => typed(new System.Random(), Int32)).toThrow(System.InvalidOperationException);
});

test("only an array of Char is written as text", () => {
  const writer = new System.IO.StringWriter();
  for (const type of [Char, String]) writer.Write(typed(["a", "b"], type));
  expect(writer.ToString()).toBe("abSystem.String[]");
});

test("a bare -0 is an Int32, and a boxed Double keeps its sign", () => {
  expect(String.Format("{0} {0:X} {1}", -0, box(-0, Double))).toBe("0 0 -0");
  expect(Type.ofValue(-0)).toBe(Type.of(Int32));
});

test("the entries of Exception.Data are DictionaryEntries", () => {
  const { Data } = new System.Exception();
  Data.Add("a", true);
  const [entry] = Data;
  expect(cast(entry, DictionaryEntry).ToString()).toBe("[a, True]");
  expect([entry.GetType(), new DictionaryEntry("a", true).Equals(entry)]).toEqual([Type.of(DictionaryEntry), true]);
});
