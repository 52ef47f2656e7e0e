import fc from "fast-check";
import { configure } from "tscorlib/language";
import {
  ArgumentException,
  Double,
  FormatException,
  Int16,
  Int32,
  Int64,
  OverflowException,
  Single,
  UInt32,
} from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { afterEach, describe, expect, test } from "vitest";

test("every double and single survives a trip through text, in any culture", () => {
  const culture = fc.constantFrom(...CultureInfo.GetCultures(7));
  const roundTrips = (type) => (value, provider) =>
    Object.is(type.Parse(type.ToString(value, provider), provider), value);
  fc.assert(fc.property(fc.double(), culture, roundTrips(Double)), { seed: 1, numRuns: 2000 });
  fc.assert(fc.property(fc.float(), culture, roundTrips(Single)), { seed: 2, numRuns: 2000 });
});

test("an absurd precision is refused at once", () => {
  expect(() => Double.ToString(1, "F999999999")).toThrow(FormatException);
  expect(() => Int32.ToString(1, "D10000000")).toThrow(/9999999/);
  expect(Int32.ToString(1, "D9999999")).toHaveLength(9_999_999);
});

test("a megabyte of digits is read", () => {
  expect(Double.Parse(`0.${"3".repeat(1e6)}`)).toBe(1 / 3);
  expect(Int32.Parse(`${"0".repeat(1e6)}7`)).toBe(7);
  expect(() => Int64.Parse("1,".repeat(5e5), 111)).toThrow(OverflowException);
});

test("a value that is not of the type is refused", () => {
  expect(() => Int32.op_Division(7.5, 2)).toThrow(ArgumentException);
  expect(() => Int16.ToString(70_000)).toThrow(OverflowException);
  expect(() => Int64.op_Addition(2 ** 60, 1)).toThrow(/safe integer/);
  expect(() => Double.ToString("1")).toThrow(ArgumentException);
});

test("wrapping operators take any integer", () => {
  expect(Int32.op_Multiply(3, 0x9e3779b9)).toBe(-626627285);
  expect(UInt32.op_Addition(0, -1)).toBe(4294967295);
});

test("Parse works as a callback, and never takes an index for a style", () => {
  expect(Int32.Parse).toHaveLength(1);
  expect([" -1", "-2"].map(Int32.Parse)).toEqual([-1, -2]);
});

describe("under the framework profile, as Mono answers", () => {
  afterEach(() => configure({ profile: "modern" }));

  test.each([
    [0.1 + 0.2, null, "0.3"],
    [0.1 + 0.2, "R", "0.30000000000000004"],
    [1e15, null, "1E+15"],
    [2.675, "F2", "2.68"],
    [2.5, "F0", "3"],
    [-0.001, "F1", "0.0"],
    [-0, null, "0"],
    [1234.5, "N", "1,234.50"],
    [-1.5, "C", "($1.50)"],
    [0.5, "P", "50.00 %"],
    [Infinity, null, "Infinity"],
  ])("%d as %s is %s", (value, format, expected) => {
    configure({ profile: "framework" });
    expect(Double.ToString(value, format, CultureInfo.GetCultureInfo("en-US"))).toBe(expected);
  });

  test("a double that is too large overflows", () => {
    configure({ profile: "framework" });
    expect(() => Double.Parse("1e999")).toThrow(OverflowException);
  });
});
