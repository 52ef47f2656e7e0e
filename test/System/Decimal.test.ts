import { Decimal as DecimalJs } from "decimal.js";
import { inspect } from "node:util";
import { box, unbox } from "tscorlib/language";
import {
  ArgumentException,
  ArgumentNullException,
  ArgumentOutOfRangeException,
  Decimal,
  DivideByZeroException,
  InvalidOperationException,
  OverflowException,
  ValueType,
} from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { afterEach, describe, expect, test } from "vitest";

const m = (text) => Decimal.Parse(text, CultureInfo.InvariantCulture);

describe("arithmetic", () => {
  test.each([
    ["Add", "1.10", "2.20", "3.30"],
    ["Multiply", "1.10", "2.0", "2.200"],
    ["Divide", "10", "3", "3.3333333333333333333333333333"],
    ["Divide", "1.00", "1", "1.00"],
    ["Divide", "1", "536870912", "0.0000000018626451492309570312"],
    ["Remainder", "79228162514264337593543950335", "0.0000000000000000000000000007", "0.0000000000000000000000000000"],
  ])("%s of %s and %s is %s", (name, a, b, expected) => {
    expect(Decimal[name](m(a), m(b)).toJSON()).toBe(expected);
  });

  test("integers convert implicitly, and nothing else does", () => {
    expect(Decimal.Multiply(m("1.50"), 3)).toEqual(m("4.50"));
    expect(Decimal.Add(2n ** 63n, 1)).toEqual(m("9223372036854775809"));
    for (const bad of [0.1, NaN, 2 ** 53, "1"]) expect(() => Decimal.Add(1, bad)).toThrow(ArgumentException);
    expect(() => Decimal.Add(1, undefined)).toThrow(ArgumentNullException);
    expect(() => new Decimal("1.5")).toThrow(/Decimal\.Parse/);
    expect(() => Decimal.Round(Decimal.One, 1.5)).toThrow(ArgumentOutOfRangeException);
  });

  test("errors name the operands", () => {
    expect(() => Decimal.op_Increment(Decimal.MaxValue)).toThrow(OverflowException);
    expect(() => Decimal.op_Decrement(Decimal.MinValue)).toThrow("-79228162514264337593543950335 + -1");
    expect(() => Decimal.Divide(m("1.5"), 0)).toThrow(DivideByZeroException);
    expect(() => new Decimal(2n ** 96n)).toThrow(OverflowException);
  });
});

test("equality ignores the scale, and takes integers as C# does", () => {
  expect(m("1.0").Equals(m("1.00"))).toBe(true);
  expect(m("1.0").GetHashCode()).toBe(m("1.00").GetHashCode());
  expect([0, 0n, 1, 0.5, "0", null, 10n ** 40n].map((other) => m("0.00").Equals(other))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  expect([Decimal.Equals(2, m("2.0")), Decimal.Equals(m("2.5"), 2)]).toEqual([true, false]);
});

test("a megabyte of digits is rounded or refused", () => {
  expect(() => m("9".repeat(1e6))).toThrow(OverflowException);
  expect(m(`0.${"6".repeat(1e6)}`).toJSON()).toBe("0.6666666666666666666666666667");
  expect(m(`0.${"0".repeat(28)}5${"0".repeat(1e6)}1`).toJSON()).toBe("0.0000000000000000000000000001");
});

test("it is at home in JavaScript", () => {
  const price = m("-1.50");
  expect([inspect(price), JSON.stringify(price), `${price}`, "" + price]).toEqual([
    "-1.50m",
    '"-1.50"',
    "-1.50",
    "-1.50",
  ]);
  expect(price).not.toEqual(m("1.50"));
  expect(() => price < Decimal.One).toThrow(InvalidOperationException);
  expect(() => price < Decimal.One).toThrow(/CompareTo/);
  expect(price).toBeInstanceOf(ValueType);
  expect(price.GetType().FullName).toBe("System.Decimal");
  expect(unbox(box(price), Decimal)).toBe(price);
  expect(new Decimal()).toEqual(Decimal.Zero);
});

describe("decimal.js", () => {
  afterEach(() => DecimalJs.set({ defaults: true }));

  test("a user's settings change no answer", () => {
    const settings = { precision: 3, rounding: DecimalJs.ROUND_UP, maxE: 5 };
    const bundled = Decimal.One.toDecimalJs().constructor;
    for (const type of [DecimalJs, bundled]) type.set(settings);
    const quotient = Decimal.Divide(Decimal.MaxValue, 11);
    bundled.set({ defaults: true });
    expect(quotient.toJSON()).toBe("7202560228569485235776722757.7");
  });

  test("values cross in both directions", () => {
    expect(new DecimalJs(1).plus(m("1.50").toDecimalJs()).toString()).toBe("2.5");
    expect(Decimal.MaxValue.toDecimalJs(DecimalJs)).toBeInstanceOf(DecimalJs);
    expect(Decimal.fromDecimalJs(Decimal.MinValue.toDecimalJs())).toEqual(Decimal.MinValue);
    expect(Decimal.fromDecimalJs(new DecimalJs("1.2e3"))).toEqual(m("1200"));
    expect(Decimal.fromDecimalJs(new DecimalJs("2.5e-28"))).toEqual(m("0.0000000000000000000000000002"));
  });

  test("what does not fit is refused", () => {
    for (const text of ["1e29", "1e9000000000", "NaN", "-Infinity"])
      expect(() => Decimal.fromDecimalJs(new DecimalJs(text))).toThrow(OverflowException);
    expect(() => Decimal.fromDecimalJs(1.5)).toThrow(ArgumentException);
  });
});

test("Round can be passed to map", () => {
  expect(["1.25", "2.5", "3.55"].map(Decimal.Parse).map(Decimal.Round).join(" ")).toBe("1 2 4");
});
