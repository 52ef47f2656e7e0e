import { box, unbox } from "tscorlib/language";
import {
  ArgumentException,
  BitConverter,
  Convert,
  DateOnly,
  DayOfWeek,
  FormatException,
  Int16,
  InvalidCastException,
  OverflowException,
  Type,
  TypeCode,
} from "tscorlib/System";
import { GregorianCalendar } from "tscorlib/System/Globalization";
import { expect, test } from "vitest";

test("one-argument methods work as callbacks", () => {
  const names = Object.getOwnPropertyNames(Convert).filter((name) => /^To(?!Base64CharArray)/.test(name));
  expect(names.filter((name) => Convert[name].length !== 1)).toEqual([]);
  expect(names).toContain("ToInt32");
  // The third item has the index 2, which is also a base.
  expect(["10", "10", "10"].map(Convert.ToInt32)).toEqual([10, 10, 10]);
  expect([5, 5, 5].map(Convert.ToString)).toEqual(["5", "5", "5"]);
  expect(["1", "2"].map(Convert.ToDouble)).toEqual([1, 2]);
  const bytes = [Uint8Array.of(1), Uint8Array.of(255)];
  expect([bytes.map(Convert.ToHexString), bytes.map(Convert.ToBase64String)]).toEqual([
    ["01", "FF"],
    ["AQ==", "/w=="],
  ]);
});

test("an enum gives its number, and null gives zero", () => {
  expect([Convert.ToInt32(DayOfWeek.Friday), Convert.ToInt64(undefined), Convert.ToString(null)]).toEqual([5, 0n, ""]);
});

test("an object converts through its own methods", () => {
  const celsius = { GetTypeCode: () => TypeCode.Object, ToDouble: () => 21.5 };
  expect([Convert.ToDouble(celsius), Convert.ChangeType(celsius, TypeCode.Double)]).toEqual([21.5, 21.5]);
  expect(() => Convert.ToInt32(celsius)).toThrow(InvalidCastException);
});

test("ChangeType boxes what a bare value would not tell", () => {
  expect(unbox(Convert.ChangeType("7", Type.of(Int16)), Int16)).toBe(7);
  expect(Convert.ChangeType("7", TypeCode.Int32)).toBe(7);
});

test("a base takes integers alone, as wide as they count", () => {
  expect([-1, -(2 ** 40), box(-1, Int16)].map((n) => Convert.ToString(n, 16))).toEqual([
    "ffffffff",
    "ffffff0000000000",
    "ffff",
  ]);
  expect(() => Convert.ToString(1.5, 2)).toThrow(ArgumentException);
  expect(() => Convert.ToString(-(2n ** 64n), 16)).toThrow(OverflowException);
  expect(() => Convert.ToInt64("1".repeat(1e6), 10)).toThrow(OverflowException);
});

test("Base64 agrees with Node's on a megabyte, and names a stray character", () => {
  const bytes = new Uint8Array(1e6).map((_, i) => Math.imul(i, i) >> 7);
  const text = Convert.ToBase64String(bytes);
  expect(text === Buffer.from(bytes).toString("base64")).toBe(true);
  expect(Buffer.compare(Convert.FromBase64String(text), bytes)).toBe(0);
  expect(() => Convert.FromBase64String("QU-D")).toThrow(FormatException);
  expect(() => Convert.FromBase64String("QU-D")).toThrow('"-" at offset 2');
});

test("BitConverter refuses a bare number, and reads a view where it starts", () => {
  expect(() => BitConverter.GetBytes(1)).toThrow(/box\(x, Int32\)/);
  expect(() => BitConverter.GetBytes(2n ** 64n)).toThrow(OverflowException);
  expect([true, "A", -2n].map((value) => BitConverter.ToString(BitConverter.GetBytes(value)))).toEqual([
    "01",
    "41-00",
    "FE-FF-FF-FF-FF-FF-FF-FF",
  ]);
  expect(BitConverter.ToInt16(Uint8Array.of(9, 1, 2).subarray(1))).toBe(0x201);
});

test("the library's own methods named ToDateTime are no conversions", () => {
  expect(() => Convert.ToDateTime(DateOnly.MinValue)).toThrow(InvalidCastException);
  expect(() => Convert.ToDateTime(new GregorianCalendar())).toThrow(InvalidCastException);
});
