import { expect, test } from "vitest";
import { ArgumentException, DateTime, Double, FormatException, Int32, OverflowException, Type } from "tscorlib/System";
import {
  Calendar,
  CultureInfo,
  DateTimeFormatInfo,
  NumberFormatInfo,
  NumberStyles,
  TextInfo,
} from "tscorlib/System/Globalization";

test.each([Calendar, CultureInfo, DateTimeFormatInfo, NumberFormatInfo, TextInfo])(
  "$name.ReadOnly refuses another type",
  (type) => {
    expect(() => type.ReadOnly("a" as never)).toThrow(ArgumentException);
  },
);

test.each(["NumberGroupSizes", "NativeDigits"] as const)("%s refuses what is no array, or has holes", (name) => {
  for (const value of [3, "0123456789", new Array(10)]) {
    expect(() => (new NumberFormatInfo()[name] = value as never)).toThrow(ArgumentException);
  }
});

test("every culture that has an LCID can be copied", () => {
  expect(new CultureInfo(0x1007f).Clone().LCID).toBe(0x1007f);
});

test("a provider of one's own is asked for the type of DateTimeFormatInfo", () => {
  const german = new CultureInfo("de-DE").DateTimeFormat;
  const provider = { GetFormat: (type: Type | null) => (type === Type.of(DateTimeFormatInfo) ? german : null) };
  expect(new DateTime(2003, 10, 28).ToString("MMMM", provider)).toBe("Oktober");
});

test("a huge text is refused as a short one is", () => {
  expect(() => Double.Parse("\u044f".repeat(20_000_000))).toThrow(FormatException);
  expect(() => Int32.Parse("f".repeat(2 ** 28 + 1), NumberStyles.HexNumber)).toThrow(OverflowException);
});

test("NativeDigits takes only decimal digits, each in its place", () => {
  const withZero = (zero) => Object.assign(new NumberFormatInfo(), { NativeDigits: [zero, ..."123456789"] });
  for (const zero of ["\u0660", "\u{1d7ce}"]) expect(withZero(zero).NativeDigits[0]).toBe(zero);
  for (const zero of ["1", "\u00bd", "\u3007"]) expect(() => withZero(zero)).toThrow(ArgumentException);
});

test("the word for infinity is read in any case, but a dotless i is another letter", () => {
  expect(Double.Parse("iNFINITy")).toBe(Infinity);
  expect(() => Double.Parse("\u0131nf\u0131n\u0131ty")).toThrow(FormatException);
});
