import { ArgumentOutOfRangeException, OutOfMemoryException, Random } from "tscorlib/System";
import { expect, test } from "vitest";

test("instances without a seed differ, and cover the range evenly", () => {
  const first = Array.from({ length: 3000 }, () => new Random().Next(3));
  for (const face of [0, 1, 2]) expect(first.filter((value) => value === face).length).toBeGreaterThan(800);
  expect(Random.Shared).toBe(Random.Shared);
});

test("a seed and a limit must be Int32s", () => {
  for (const bad of [1.5, NaN, 2 ** 31]) {
    expect(() => new Random(bad)).toThrow(ArgumentOutOfRangeException);
    expect(() => new Random(1).Next(bad)).toThrow(ArgumentOutOfRangeException);
  }
});

test("more items than an array can hold are refused", () => {
  expect(() => new Random(1).GetItems([1], 2 ** 31 - 1)).toThrow(OutOfMemoryException);
});
