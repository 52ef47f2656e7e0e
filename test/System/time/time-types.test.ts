import fc from "fast-check";
import { inspect } from "node:util";
import { configure, ref } from "tscorlib/language";
import {
  ArgumentException,
  ArgumentNullException,
  ArgumentOutOfRangeException,
  DateOnly,
  DateTime,
} from "tscorlib/System";
import { DateTimeKind, DateTimeOffset, FormatException, OverflowException, TimeOnly, TimeSpan } from "tscorlib/System";
import { CultureInfo, DateTimeStyles, PersianCalendar } from "tscorlib/System/Globalization";
import { afterEach, describe, expect, test, vi } from "vitest";

const SEEDED = { seed: 2003, numRuns: 500 };
const anyTicks = fc.bigInt({ min: 0n, max: DateTime.MaxValue.Ticks });
const meeting = new DateTime(2003, 9, 28, 14, 30, 0, 250);

afterEach(() => {
  configure({ profile: "modern" });
  vi.useRealTimers();
});

describe("exactness", () => {
  test("the parts of any moment are those that Date gives", () => {
    const property = fc.property(anyTicks, (ticks) => {
      const time = new DateTime(ticks, DateTimeKind.Utc);
      const date = new Date(Number(ticks / 10_000n) - 62_135_596_800_000);
      expect(time.ToString("yyyy-MM-ddTHH:mm:ss.fffK")).toBe(date.toISOString());
      expect([time.DayOfWeek.value, time.toDate(), time.Ticks]).toEqual([date.getUTCDay(), date, ticks]);
    });
    fc.assert(property, SEEDED);
  });

  test("subtracting and adding agree with bigint", () => {
    const property = fc.property(anyTicks, anyTicks, (a, b) => {
      const span = new DateTime(a).Subtract(new DateTime(b));
      expect([span.Ticks, new DateTime(b).Add(span).Ticks]).toEqual([a - b, a]);
      expect(TimeSpan.Parse(span.ToString()).Ticks).toBe(a - b);
    });
    fc.assert(property, SEEDED);
  });

  test("JSON reads back to the tick, with the kind", () => {
    const property = fc.property(
      anyTicks,
      fc.constantFrom(DateTimeKind.Utc, DateTimeKind.Unspecified),
      (ticks, kind) => {
        const time = new DateTime(ticks, kind);
        expect(DateTime.Parse(time.toJSON(), null, DateTimeStyles.RoundtripKind)).toEqual(time);
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe("in JavaScript", () => {
  const values = [
    [meeting, meeting.AddTicks(1), "2003-09-28T14:30:00.25"],
    [
      new DateTimeOffset(meeting, TimeSpan.FromHours(2)),
      new DateTimeOffset(meeting, TimeSpan.Zero),
      "2003-09-28T14:30:00.25+02:00",
    ],
    [new DateOnly(2003, 9, 28), new DateOnly(2003, 9, 29), "2003-09-28"],
    [new TimeOnly(14, 30), new TimeOnly(14, 31), "14:30:00"],
    [new TimeSpan(-1, 0, 0, 5), TimeSpan.Zero, "-23:59:55"],
  ] as const;

  test.each(values)("%s compares, prints and serialises", (value, later, json) => {
    expect([value < later, value > later, value <= value]).toEqual([true, false, true]);
    expect(value).not.toEqual(later);
    expect(`${value}`).toBe(value.ToString());
    expect(JSON.stringify(value)).toBe(`"${json}"`);
    expect(inspect(value)).toBe(`${value.GetType().Name} ${json}`);
    expect(value.copy()).toBe(value);
    expect(value.CompareTo(null)).toBe(1);
    expect(() => value.CompareTo(5)).toThrow(ArgumentException);
  });

  test("the present follows the system's clock", () => {
    vi.useFakeTimers({ now: Date.UTC(2003, 8, 28, 2, 30), toFake: ["Date"] });
    expect([DateTime.UtcNow, DateTime.Now, DateTime.Today, DateTimeOffset.Now].map((time) => time.toJSON())).toEqual([
      "2003-09-28T02:30:00Z",
      "2003-09-27T22:30:00-04:00",
      "2003-09-27T00:00:00-04:00",
      "2003-09-27T22:30:00-04:00",
    ]);
  });

  test("a Date converts both ways, and an unspecified time counts as local", () => {
    const date = new Date("1969-07-20T20:17:40.123Z");
    expect(DateTime.fromDate(date).toJSON()).toBe("1969-07-20T20:17:40.123Z");
    expect(DateTimeOffset.fromDate(date).ToOffset(TimeSpan.FromHours(-5)).toDate()).toEqual(date);
    expect(meeting.toDate().toISOString()).toBe("2003-09-28T18:30:00.250Z");
  });

  test("a calendar may follow the parts in a constructor", () => {
    const persian = new PersianCalendar();
    expect(new DateTime(1382, 7, 6, 14, 30, 0, 250, persian, DateTimeKind.Utc).toJSON()).toBe(
      "2003-09-28T14:30:00.25Z",
    );
    expect(new DateTimeOffset(1382, 7, 6, 14, 30, 0, 250, persian, TimeSpan.Zero).DateTime).toEqual(meeting);
    expect(new DateOnly(1382, 7, 6, persian)).toEqual(new DateOnly(2003, 9, 28));
  });

  test("an optional argument may be passed as undefined", () => {
    expect(new DateTime(2003, 9, 28, 14, 30, 0, 250, undefined)).toEqual(meeting);
    expect(new DateTime(meeting.Ticks, undefined)).toEqual(meeting);
    expect(TimeSpan.FromHours(1, undefined, 5).ToString()).toBe("01:00:05");
  });
});

describe("the framework profile", () => {
  test("rounds to whole milliseconds, half away from zero", () => {
    const ticks = () => [TimeSpan.FromMilliseconds(-2.5).Ticks, new DateTime().AddSeconds(0.0015).Ticks];
    expect(ticks()).toEqual([-25_000n, 15_000n]);
    configure({ profile: "framework" });
    expect(ticks()).toEqual([-30_000n, 20_000n]);
  });

  test("ends two-digit years at 2029, and has the American patterns of 2003", () => {
    const answers = () => [
      DateTime.Parse("1/2/30").Year,
      new DateTime(2003, 9, 8).ToString("f", new CultureInfo("en-US")),
    ];
    expect(answers()).toEqual([2030, "Monday, September 8, 2003 12:00\u202fAM"]);
    configure({ profile: "framework" });
    expect(answers()).toEqual([1930, "Monday, September 08, 2003 12:00 AM"]);
  });
});

describe("bad input", () => {
  test.each<[string, () => unknown, unknown, RegExp]>([
    ["30 February", () => new DateTime(2003, 2, 30), ArgumentOutOfRangeException, /day is 30.*1 to 28/],
    ["the year 10000", () => new DateTime(10_000, 1, 1), ArgumentOutOfRangeException, /year is 10000/],
    ["a fraction of a day", () => new DateTime(2003, 1, 1.5), ArgumentOutOfRangeException, /1\.5/],
    ["a missing day", () => new DateTime(2003, 1 as never), ArgumentNullException, /day/],
    ["a text for ticks", () => new DateTime("2003-01-01" as never), ArgumentException, /"2003-01-01"/],
    ["a Date for ticks", () => new DateTime(new Date() as never), ArgumentException, /Date/],
    ["ticks that have lost digits", () => new DateTime(6.3e17), ArgumentException, /safe integer/],
    ["a fraction of a month", () => meeting.AddMonths(0.5), ArgumentOutOfRangeException, /0\.5/],
    ["no days to add", () => meeting.AddDays(undefined), ArgumentNullException, /number/],
    ["a number for a span", () => meeting.Add(5 as never), ArgumentException, /TimeSpan/],
    ["a fraction of an hour", () => new TimeSpan(1.5, 0, 0), ArgumentException, /1\.5/],
    ["an Invalid Date", () => DateTime.fromDate(new Date(NaN)), ArgumentException, /Invalid Date/],
    [
      "a Date in the year 10000",
      () => DateTime.fromDate(new Date("+010000-01-01")),
      ArgumentOutOfRangeException,
      /9999/,
    ],
    ["a culture's name for a culture", () => meeting.ToString("d", "de-DE" as never), ArgumentException, /CultureInfo/],
    ["a lone custom specifier", () => meeting.ToString("H"), FormatException, /"%H"/],
    ["an unquoted colon", () => TimeSpan.Zero.ToString("hh:mm"), FormatException, /quoted or escaped/],
    ["30 February in a text", () => DateTime.Parse("2003-02-30T00:00"), FormatException, /no day 30/],
    ["a result that is no ref", () => DateTime.TryParse("2003-01-01", 0 as never), ArgumentException, /ref\(\)/],
  ])("%s is refused", (_, call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });

  test.each(["9", " ", "#", "1:", "Sun ", ",", "\0", "-"])(
    "a megabyte of %j is refused, with a short message",
    (piece) => {
      const text = piece.repeat(2 ** 20 / piece.length);
      for (const type of [DateTime, DateTimeOffset, DateOnly, TimeOnly, TimeSpan]) {
        expect(() => type.Parse(text)).toThrow(
          type === TimeSpan && piece === "9" ? OverflowException : FormatException,
        );
        expect(() => type.Parse(text)).toThrow(/^.{1,700}$/);
        expect(type.TryParseExact(text, "dd", null, 0, ref())).toBe(false);
      }
    },
  );

  test("a megabyte of decimals is read", () => {
    expect(DateTime.Parse(`2003-09-28 14:30:00.25${"0".repeat(2 ** 20)}`)).toEqual(meeting);
  });
});

test("a DateTimeOffset converts the DateTime that it is compared with", () => {
  const moment = DateTimeOffset.UnixEpoch.ToOffset(TimeSpan.FromHours(2));
  expect(moment.Equals(DateTime.UnixEpoch)).toBe(true);
  expect(moment.Equals(DateTime.UnixEpoch.ToLocalTime())).toBe(true);
  expect(moment.CompareTo(DateTime.UnixEpoch.AddTicks(1))).toBe(-1);
});
