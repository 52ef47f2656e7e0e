import { describe, expect, test } from "vitest";
import {
  ArgumentException,
  ArgumentOutOfRangeException,
  Char,
  FormatException,
  IndexOutOfRangeException,
  InvalidOperationException,
  NullReferenceException,
  OutOfMemoryException,
  String,
  StringComparison,
  StringSplitOptions,
  Type,
} from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { box, ref, unbox } from "tscorlib/language";

describe("String", () => {
  test("is the type of JavaScript's strings", () => {
    expect(Type.of(String)).toBe(Type.ofValue("text"));
    expect(Type.of(String).FullName).toBe("System.String");
  });

  test("refuses what is no index, and a null string", () => {
    for (const bad of [0.5, NaN, -1, 4]) {
      expect(() => String.Substring("abc", bad)).toThrow(ArgumentOutOfRangeException);
      expect(() => String.IndexOf("abc", "b", bad)).toThrow(ArgumentOutOfRangeException);
      expect(() => String.get_Chars("abc", bad)).toThrow(IndexOutOfRangeException);
    }
    expect(() => String.IndexOf("abc", "b", "1")).toThrow(ArgumentException);
    expect(() => String.PadLeft("abc", 5, "ab")).toThrow(ArgumentException);
    expect(() => String.Trim(undefined)).toThrow(NullReferenceException);
  });

  test("refuses a result that no string can hold", () => {
    const long = "a".repeat(2 ** 15);
    expect(() => String.PadLeft("", 2 ** 31 - 1)).toThrow(OutOfMemoryException);
    expect(() => String.create("-", 2 ** 30)).toThrow(OutOfMemoryException);
    expect(() => String.Replace(long, "a", long)).toThrow(OutOfMemoryException);
    expect(() => String.Join(long, long.split(""))).toThrow(OutOfMemoryException);
    expect(() => String.Format("{0,2000000000}", 1)).toThrow(FormatException);
  });

  test("takes boxed characters, and separators one by one", () => {
    const comma = box(",", Char);
    expect(String.Split("a,b;c", comma, ";")).toEqual(["a", "b", "c"]);
    expect(String.Split("a,,b", comma, StringSplitOptions.RemoveEmptyEntries)).toEqual(["a", "b"]);
    expect(String.Split("a b\tc")).toEqual(["a", "b", "c"]);
    expect(String.Trim(",a;", comma, ";")).toBe("a");
    expect(String.Join(comma, new Set([1, 2]))).toBe("1,2");
  });

  test("seeks one unit by ordinal, and a longer value by culture", () => {
    expect(String.IndexOf("xe\u0301", "e")).toBe(1);
    expect(String.IndexOf("xe\u0301", "xe")).toBe(-1);
    expect(String.IndexOf("xe\u0301", "e", StringComparison.InvariantCulture)).toBe(-1);
  });

  test("finds a match at any distance, in every kind of search", () => {
    const { OrdinalIgnoreCase, InvariantCultureIgnoreCase } = StringComparison;
    for (let distance = 0; distance < 300; distance++) {
      for (const filler of ["x".repeat(distance), "\u00e9 x".repeat(100).slice(0, distance)]) {
        for (const how of [OrdinalIgnoreCase, InvariantCultureIgnoreCase]) {
          expect(String.IndexOf(`${filler}Word${filler}`, "wORD", how)).toBe(distance);
          expect(String.LastIndexOf(`${filler}Word${filler}`, "wORD", how)).toBe(distance);
        }
        expect(String.IndexOf(`${filler}word\u0301`, "word", InvariantCultureIgnoreCase)).toBe(-1);
      }
    }
  });

  test("follows the current culture", () => {
    const before = CultureInfo.CurrentCulture;
    try {
      CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
      expect(String.ToUpper("i")).toBe("\u0130");
      CultureInfo.CurrentCulture = new CultureInfo("cs-CZ");
      expect(String.StartsWith("ach", "ac")).toBe(false);
    } finally {
      CultureInfo.CurrentCulture = before;
    }
  });

  test("enumerates UTF-16 units", () => {
    expect([...String.GetEnumerator("a\u{1f600}")]).toEqual(["a", "\ud83d", "\ude00"]);
    const cursor = String.GetEnumerator("a");
    expect(() => cursor.Current).toThrow(InvalidOperationException);
    expect([cursor.MoveNext(), cursor.Clone().Current, cursor.MoveNext()]).toEqual([true, "a", false]);
    expect(() => cursor.Current).toThrow(InvalidOperationException);
  });
});

describe("Char", () => {
  test("can be boxed", () => {
    expect(box("a", Char).GetType().FullName).toBe("System.Char");
    expect(box("a", Char).CompareTo(box("d", Char))).toBe(-3);
    expect(unbox(box("a", Char), Char)).toBe("a");
    expect(() => box("ab", Char)).toThrow(ArgumentException);
  });

  test("parses exactly one unit", () => {
    const result = ref<string>();
    expect([Char.TryParse("x", result), result.value]).toEqual([true, "x"]);
    expect([Char.TryParse("xy", result), result.value]).toEqual([false, "\0"]);
    expect(() => Char.Parse("")).toThrow(FormatException);
  });

  test("maps case as whole strings do, whichever path they take", () => {
    const chars = Array.from({ length: 0xd800 }, (_, code) => Char.ConvertFromUtf32(code));
    expect(chars.filter((c) => String.ToUpperInvariant(c) !== Char.ToUpperInvariant(c))).toEqual([]);
    expect(chars.filter((c) => String.ToLowerInvariant(c) !== Char.ToLowerInvariant(c))).toEqual([]);
  });
});
