// The helpers that translated programs call. The translator's own tests compare the arithmetic with g++'s.
import {
  Char,
  Convert,
  DivideByZeroException,
  FormatException,
  IndexOutOfRangeException,
  Int16,
  NotSupportedException,
  NullReferenceException,
  OverflowException,
  Single,
  String,
  Type,
  TypeCode,
  ValueType,
} from "tscorlib/System";
import { ArrayList } from "tscorlib/System/Collections";
import { CultureInfo } from "tscorlib/System/Globalization";
import {
  asClassicList,
  asList,
  asObject,
  at,
  box,
  boxAs,
  caught,
  concat,
  configure,
  dispose,
  div,
  float,
  int,
  iterate,
  long,
  notSupported,
  rem,
  setAt,
  typed,
  uint,
  unbox,
} from "tscorlib/language";
import { afterEach, expect, test } from "vitest";

afterEach(() => configure({ profile: "modern" }));

test("a double that is out of range is cast by the profile's rule", () => {
  const casts = () => [int(3e9), int(NaN), uint(-1), long(1e19)];
  expect(casts()).toEqual([2147483647, 0, 0, 2n ** 63n - 1n]);
  configure({ profile: "framework" });
  expect(casts()).toEqual([-2147483648, -2147483648, 4294967295, -(2n ** 63n)]);
});

test("a long is rounded to a float once", () => {
  expect(float(2n ** 60n + 2n ** 36n + 1n)).toBe(2 ** 60 + 2 ** 37);
});

test("division throws as .NET does, and gives no negative zero", () => {
  expect([div(-1, 2), rem(-4, 2), rem(-0, 3), div(4294967295, 1)]).toEqual([0, 0, 0, 4294967295]);
  expect(() => div(1, 0)).toThrow(DivideByZeroException);
  expect(() => rem(1n, 0n)).toThrow(DivideByZeroException);
  expect(() => div(-2147483648, -1)).toThrow(OverflowException);
});

test("a checked index throws, and leaves the array as it was", () => {
  const items = [1];
  expect(() => at(items, -1)).toThrow(IndexOutOfRangeException);
  expect(() => setAt(items, 1, 2)).toThrow(IndexOutOfRangeException);
  expect(items).toEqual([1]);
});

test("concat prints each value as .NET does", () => {
  expect(concat`${null}|${false}|${1e21}|${box(0.1, Single)}`).toBe("|False|1E+21|0.1");
});

test("what is caught is the same exception each time", () => {
  const [error, own] = [new TypeError("of null"), new FormatException()];
  expect(caught(error)).toBeInstanceOf(NullReferenceException);
  expect([caught(error) === caught(error), caught(own) === own]).toEqual([true, true]);
  expect(() => notSupported("why")).toThrow(NotSupportedException);
});

test("asObject gives any value the members of Object, and refuses null", () => {
  expect([asObject(5).ToString("D2"), asObject("a").GetType().Name, asObject(2).CompareTo(3)]).toEqual([
    "05",
    "String",
    -1,
  ]);
  expect(() => asObject(null)).toThrow(NullReferenceException);
  expect([asObject(boxAs("c", Char)).GetType().Name, boxAs("c", String)]).toEqual(["Char", "c"]);
});

test("an array as a list is a view of it, which boxes only for the classic interfaces", () => {
  const items = typed([1, 2], Int16);
  asList(items).set_Item(0, 7);
  expect([[...asList(items)], unbox(asClassicList(items).get_Item(0), Int16)]).toEqual([[7, 2], 7]);
  expect(() => asList(items).Add(3)).toThrow(NotSupportedException);
});

test("leaving a loop early disposes of the enumerator", () => {
  const enumerator = { Current: 1, disposals: 0, MoveNext: () => true, Dispose: () => void enumerator.disposals++ };
  const [first] = iterate(enumerator);
  dispose(null);
  expect([first, enumerator.disposals]).toEqual([1, 1]);
});

test("a collection keeps the very box of a struct, and unbox gives a copy", () => {
  class Tally extends ValueType {
    count = 0;
  }
  const list = new ArrayList<Tally>([box(new Tally())]);
  list.get_Item(0).count++;
  unbox(list.get_Item(0), Tally).count++;
  expect(list.get_Item(0).count).toBe(1);
});

test("Convert passes the provider to a class's own ToString", () => {
  const own = { GetTypeCode: () => TypeCode.Object, ToString: (provider: CultureInfo) => provider.Name };
  expect(Convert.ChangeType(own, Type.of(String), new CultureInfo("fr-FR"))).toBe("fr-FR");
});
