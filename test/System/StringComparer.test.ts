import { describe, expect, test } from "vitest";
import { ArgumentException, ArgumentNullException, Int32, StringComparer, StringComparison } from "tscorlib/System";
import { CompareOptions, CultureInfo } from "tscorlib/System/Globalization";
import { box } from "tscorlib/language";

const charsFrom = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));

describe("StringComparer", () => {
  test("leaves other values to their own rules", () => {
    const { Ordinal } = StringComparer;
    expect([Ordinal.Compare(2, 10), Ordinal.Compare(10, box(2, Int32)), Ordinal.Compare(null, "")]).toEqual([
      -1, 1, -1,
    ]);
    expect([Ordinal.Equals(1, 1), Ordinal.Equals("1", 1), Ordinal.GetHashCode(7)]).toEqual([true, false, 7]);
    expect(() => Ordinal.Compare("1", 1)).toThrow(ArgumentException);
    expect(() => Ordinal.Compare({}, {})).toThrow(ArgumentException);
    expect(() => Ordinal.GetHashCode(null)).toThrow(ArgumentNullException);
  });

  test("equals a comparer with the same rules", () => {
    const made = StringComparer.Create(CultureInfo.InvariantCulture, true);
    const named = StringComparer.FromComparison(StringComparison.InvariantCultureIgnoreCase);
    expect([made.Equals(named), made.GetHashCode() === named.GetHashCode()]).toEqual([true, true]);
    expect(made.Equals(StringComparer.InvariantCulture)).toBe(false);
  });

  test.each(["", "da-DK", "hu-HU", "ja-JP"])("hashes equal texts alike in the culture '%s'", (name) => {
    const letters = charsFrom(0x61, 0x7a);
    const texts = [
      ...charsFrom(0, 0x33ff),
      ...charsFrom(0xa640, 0xa7ff),
      ...charsFrom(0xfb00, 0xffee),
      ...letters.flatMap((a) => letters.map((b) => a + b)),
      ...["ccs", "cscs", "ddzs", "dzsdzs", "ffi", "a\u0323\u030a"],
    ];
    const comparer = StringComparer.Create(
      new CultureInfo(name),
      CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace,
    );
    texts.sort((a, b) => comparer.Compare(a, b));
    const equalPairs = texts.slice(1).flatMap((text, i) => (comparer.Equals(texts[i], text) ? [[texts[i], text]] : []));
    expect(equalPairs.length).toBeGreaterThan(4000);
    expect(equalPairs.filter(([a, b]) => comparer.GetHashCode(a) !== comparer.GetHashCode(b))).toEqual([]);
  });

  test.each(["OrdinalIgnoreCase", "InvariantCulture", "InvariantCultureIgnoreCase"])(
    "%s spreads its hashes",
    (name) => {
      const keys = charsFrom(0x430, 0x437).flatMap((letter) =>
        Array.from({ length: 2000 }, (_, i) => `key ${letter}${i}`),
      );
      const hashes = keys.map((key) => StringComparer[name].GetHashCode(key));
      expect(new Set(hashes).size).toBeGreaterThan(keys.length - 5);
      expect(new Set(hashes.map((hash) => hash & 1023)).size).toBe(1024);
    },
  );
});
