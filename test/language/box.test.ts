import { inspect } from "node:util";
import { box, ref, unbox } from "tscorlib/language";
import {
  Byte,
  Double,
  Int16,
  Int32,
  Int64,
  InvalidCastException,
  NullReferenceException,
  Object as SystemObject,
  OverflowException,
  Single,
  Type,
} from "tscorlib/System";
import { expect, test } from "vitest";

test("a box remembers its type", () => {
  expect(box(-1, Int16).ToString("X")).toBe("FFFF");
  expect(`${box(0.1, Single)} ${inspect(box(5, Int64))}`).toBe("0.1 box(5, Int64)");
  expect(box(1, Byte).GetType()).toBe(Type.of(Byte));
});

test("unbox wants exactly the boxed type", () => {
  expect([unbox(box(5, Int16), Int16), unbox(5, Int32), unbox(5, Double), unbox(box(5, Int64), Int64)]).toEqual([
    5,
    5,
    5,
    5n,
  ]);
  expect(() => unbox(box(5, Int16), Int32)).toThrow(InvalidCastException);
  expect(() => unbox(1.5, Int32)).toThrow(InvalidCastException);
  expect(() => unbox("5", Int32)).toThrow(InvalidCastException);
  expect(() => unbox(null, Int32)).toThrow(NullReferenceException);
});

test("a box equals a bare value only of its own type", () => {
  const equal = (a, b) => SystemObject.Equals(a, b) && SystemObject.Equals(b, a);
  expect([equal(box(5, Int32), 5), equal(box(1.5, Double), 1.5), equal(box(5, Int16), box(5, Int16))]).toEqual([
    true,
    true,
    true,
  ]);
  expect([equal(box(5, Int16), 5), equal(box(5, Double), 5), equal(5n, 5)]).toEqual([false, false, false]);
});

test("a value that does not fit is not boxed", () => {
  expect(() => box(256, Byte)).toThrow(OverflowException);
});

test("a ref to a field writes the field", () => {
  const totals = { count: 1 };
  expect(Int32.TryParse("7", ref(totals, "count"))).toBe(true);
  expect(totals.count).toBe(7);
  expect(ref().value).toBeNull();
  expect(() => Int32.TryParse("7", 0)).toThrow(/ref\(\)/);
});
