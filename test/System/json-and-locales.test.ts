import { box, withCulture } from "tscorlib/language";
import {
  DateOnly,
  DateTime,
  DateTimeOffset,
  Decimal,
  FormatException,
  Guid,
  Int64,
  TimeOnly,
  TimeSpan,
} from "tscorlib/System";
import { Dictionary } from "tscorlib/System/Collections/Generic";
import { CultureInfo } from "tscorlib/System/Globalization";
import { describe, expect, test } from "vitest";
import { COLLECTIONS, DICTIONARIES, SCALARS } from "../testing/values.js";

describe.each(["de-DE", "ar-SA"])("fromJSON reads what toJSON writes, in %s", (culture) => {
  const withReaders = (values, ...readers) => Object.entries(values).map(([name, each]) => [name, each, readers]);
  test.each([
    ...withReaders(SCALARS),
    ...withReaders(COLLECTIONS, Decimal.fromJSON),
    ...withReaders(DICTIONARIES, null, Decimal.fromJSON),
  ])("%s", (_, values, readers) => {
    const across = (value) => value.constructor.fromJSON(JSON.parse(JSON.stringify(value)), ...readers);
    expect(withCulture(new CultureInfo(culture), () => values.map(across))).toStrictEqual(values);
  });
});

test("keys that are no strings come back by their reader", () => {
  const across = (table, readKey) => Dictionary.fromJSON(JSON.parse(JSON.stringify(table)), readKey);
  expect(across(new Dictionary([[Guid.Empty, 1]]), Guid.fromJSON).get_Item(Guid.Empty)).toBe(1);
  expect(across(new Dictionary([[5, 1]]), Number).get_Item(5)).toBe(1);
  expect(across(new Dictionary([["__proto__", 1]])).get_Item("__proto__")).toBe(1);
});

test("fromJSON refuses a culture's spelling, and a number that has lost digits", () => {
  expect(() => Decimal.fromJSON("1,10")).toThrow(FormatException);
  expect(() => DateTime.fromJSON("09/28/2003")).toThrow(FormatException);
  expect(() => DateOnly.fromJSON("2003-02-30")).toThrow(FormatException);
  expect(() => Decimal.fromJSON(1.1)).toThrow(/Expected a string/);
});

test("toLocaleString heeds its arguments", () => {
  const large = Decimal.fromJSON("12345678901234567890.10");
  const noon = DateTimeOffset.fromJSON("2003-09-28T12:00:00+02:00");
  const values = [
    large,
    noon,
    noon.DateTime,
    new DateOnly(3, 9, 28),
    new TimeOnly(13, 5),
    TimeSpan.FromSeconds(1.5),
    box(1234n, Int64),
  ];
  expect(values.map((value) => value.toLocaleString("de-DE"))).toEqual([
    "12.345.678.901.234.567.890,10",
    "28.9.2003, 12:00:00",
    "28.9.2003, 12:00:00",
    "28.9.3",
    "13:05:00",
    "0:00:01,5",
    "1.234",
  ]);
  expect(Decimal.One.toLocaleString("en-US", { style: "currency", currency: "USD" })).toBe("$1.00");
  expect(noon.toLocaleString("de-DE", { timeZone: "Asia/Tokyo" })).toBe("28.9.2003, 19:00:00");
});
