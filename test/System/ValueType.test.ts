import { box, unbox } from "tscorlib/language";
import { Object as SystemObject, TypeLoadException, ValueType } from "tscorlib/System";
import { expect, test } from "vitest";

class Point extends ValueType {
  constructor(
    public x = 0,
    public y = 0,
  ) {
    super();
  }
}

class Label extends ValueType {
  at = new Point();
  lines = ["a"];
}

test("a copy has its own nested value types, and shares references", () => {
  const original = new Label();
  const copy = original.copy();
  copy.at.x = 6;
  expect(original.at.x).toBe(0);
  expect(copy.lines).toBe(original.lines);
  expect(copy).toBeInstanceOf(Label);
});

test("equality and hashing go field by field", () => {
  expect(new Point(1, NaN).Equals(new Point(1, NaN))).toBe(true);
  expect(SystemObject.Equals(new Point(1, 2), new Point(2, 1))).toBe(false);
  expect(new Point(0, 2).GetHashCode()).toBe(new Point(-0, 2).GetHashCode());
  expect(new Label().Equals(new Label())).toBe(false); // Two arrays are two references.
});

test("points on a grid rarely share a hash code", () => {
  const hashes = new Set(
    Array.from({ length: 10_000 }, (_, i) => new Point(i % 100, Math.floor(i / 100)).GetHashCode()),
  );
  expect(hashes.size).toBeGreaterThan(9_990);
});

test("boxing and unboxing copy", () => {
  const point = new Point(1, 1);
  const boxed = box(point);
  point.x = 2;
  unbox(boxed, Point).y = 2;
  expect(boxed).toEqual(new Point(1, 1));
});

test("a class derived from a value type is refused", () => {
  class Point3 extends Point {}
  expect(() => new Point3()).toThrow(TypeLoadException);
});

test("the source text of a class changes nothing", () => {
  class Tag extends ValueType {
    text = "this.#code";
  }
  expect(new Tag().copy().Equals(new Tag())).toBe(true);
});
