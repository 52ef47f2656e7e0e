import { ref } from "tscorlib/language";
import * as System from "tscorlib/System";
import { ArgumentException, ArrayTypeMismatchException, InvalidCastException, ValueType } from "tscorlib/System";
import { expect, test } from "vitest";

class Cell extends ValueType {
  n = 5;
  name = "five";
}

test("it is the type of arrays", () => {
  expect(System.Type.of(System.Array)).toBe(System.Type.ofValue([]));
  expect([[], new Float64Array(), "text"].map((value) => value instanceof System.Array)).toEqual([true, true, false]);
});

test("Clear gives each item the default of its type", () => {
  const items = [5, 5n, true, "text", System.DayOfWeek.Friday, System.DateTime.Now, System.Decimal.One];
  System.Array.Clear(items);
  expect(items.map(String)).toEqual(["0", "0", "false", "null", "Sunday", `${System.DateTime.MinValue}`, "0"]);
  const cells = [new Cell()];
  System.Array.Clear(cells);
  expect({ ...cells[0] }).toEqual({ n: 0, name: null });
});

test("Resize keeps the kind of array, and leaves the old one alone", () => {
  const [numbers, bytes, none] = [[1, 2], Uint8Array.of(1, 2), null].map((array) => ref(array));
  const old = numbers.value;
  for (const array of [numbers, bytes, none]) System.Array.Resize(array, 3);
  expect([old, numbers.value, bytes.value]).toEqual([[1, 2], [1, 2, 0], Uint8Array.of(1, 2, 0)]);
  expect(none.value).toEqual([null, null, null]);
});

test("Copy, Clone and Fill copy value types", () => {
  const cell = new Cell();
  const [copied, filled] = [[null], [null, null]];
  System.Array.Copy([cell], copied, 1);
  System.Array.Fill(filled, cell);
  expect(new Set([cell, ...copied, ...filled, ...System.Array.Clone([cell])]).size).toBe(5);
});

test("a typed array takes only what it can hold, and is unchanged when it refuses", () => {
  const bytes = Uint8Array.of(7, 7);
  expect(() => System.Array.Copy([1, 256], bytes, 2)).toThrow(InvalidCastException);
  expect(() => System.Array.Copy(Float64Array.of(1, 0.5), bytes, 2)).toThrow(ArrayTypeMismatchException);
  expect(() => System.Array.Fill(bytes, -1)).toThrow(InvalidCastException);
  expect(() => System.Array.SetValue(bytes, 1n, 0)).toThrow(InvalidCastException);
  expect([...bytes]).toEqual([7, 7]);
  const longs = new BigInt64Array(2);
  System.Array.Copy(bytes, longs, 2);
  expect([...longs]).toEqual([7n, 7n]);
});

test("Find gives null for no match, and 0 in a typed array", () => {
  expect([[1], Int32Array.of(1)].map((array) => System.Array.Find(array, (n) => n > 1))).toEqual([null, 0]);
});

test("ConvertAll gives its converter no index", () => {
  expect(System.Array.ConvertAll(["10", "10", "10"], System.Convert.ToInt32)).toEqual([10, 10, 10]);
});

test("what is no array is refused", () => {
  expect(() => System.Array.Sort("cba")).toThrow(ArgumentException);
  expect(() => System.Array.IndexOf(new Set([1]), 1)).toThrow(ArgumentException);
  expect(() => System.Array.Sort([2, 1], {})).toThrow(ArgumentException);
});
