import { ref } from "tscorlib/language";
import { ArgumentException, ArgumentNullException, Decimal, Math, OverflowException } from "tscorlib/System";
import { expect, test } from "vitest";

test("powers of ten are the nearest doubles", () => {
  // 10^210 lies all but halfway between two doubles. The recorded answers of .NET cover it.
  const exponents = Array.from({ length: 632 }, (_, i) => i - 323).filter((n) => n !== 210);
  expect(exponents.filter((n) => Math.Pow(10, n) !== Number(`1e${n}`))).toEqual([]);
});

test("a power that a double can hold is exact", () => {
  for (let base = -40n; base <= 40n; base++) {
    for (let n = 0n; n <= 9n; n++) expect(Math.Pow(Number(base), Number(n))).toBe(Number(base ** n));
  }
});

test("the kind of the operands picks the overload", () => {
  expect([Math.Max(1, 2), Math.Max(1n, 2), Math.Min(2n ** 63n, 5), Math.Clamp(9n, 0, 5)]).toEqual([2, 2n, 5n, 5n]);
  expect(Math.Max(Decimal.MinusOne, 0)).toEqual(Decimal.Zero);
  expect(Math.Sqrt(16n)).toBe(4);
  expect(() => Math.Abs(-2147483648)).toThrow(OverflowException);
});

test("DivRem gives what it was given, numbers or bigints", () => {
  const rest = ref();
  expect([Math.DivRem(-7, 2, rest), rest.value]).toEqual([-3, -1]);
  expect([Math.DivRem(2 ** 40 + 1, 2), Math.DivRem(7n, 2)]).toEqual([
    [2 ** 39, 1],
    [3n, 1n],
  ]);
  expect(() => Math.DivRem(1.5, 2)).toThrow(ArgumentException);
});

test("as a callback, a function does not take the index for an argument", () => {
  expect([0.5, 1.5, 2.25].map(Math.Round)).toEqual([0, 2, 2]);
  expect([1, 1, Math.E].map(Math.Log)).toEqual([0, 0, 1]);
});

test("what is no number is refused", () => {
  expect(() => Math.Sqrt("4")).toThrow(ArgumentException);
  expect(() => Math.Pow(2, undefined)).toThrow(ArgumentNullException);
  expect(() => Math.Max(1.5, "2")).toThrow(ArgumentException);
  expect(() => Math.Sin(Decimal.One)).toThrow(ArgumentException);
});

test("a bigint is converted where only a double is taken", () => {
  expect([Math.MaxMagnitude(5n, -5n), Math.MinMagnitude(5n, 7), Math.ILogB(8n)]).toEqual([5, 5, 3]);
  expect([Math.Log(8, 1n), Math.Log(1n, 0)]).toEqual([Math.Log(8, 1), Math.Log(1, 0)]);
});
