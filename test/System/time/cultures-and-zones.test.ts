import { ref } from "tscorlib/language";
import {
  ArgumentException,
  ArgumentNullException,
  ArgumentOutOfRangeException,
  DateTime,
  DayOfWeek,
} from "tscorlib/System";
import { InvalidOperationException, TimeSpan, TimeZoneInfo, TimeZoneNotFoundException, Type } from "tscorlib/System";
import {
  Calendar,
  CultureInfo,
  CultureTypes,
  DateTimeFormatInfo,
  GregorianCalendar,
  PersianCalendar,
} from "tscorlib/System/Globalization";
import { afterEach, describe, expect, test } from "vitest";

const meeting = new DateTime(2003, 9, 28, 14, 30, 0);
const find = TimeZoneInfo.FindSystemTimeZoneById;

afterEach(() => void (CultureInfo.CurrentCulture = CultureInfo.InvariantCulture));

describe("DateTimeFormatInfo", () => {
  test("every culture reads back its own full date and time", () => {
    const cultures = CultureInfo.GetCultures(CultureTypes.AllCultures);
    const misread = cultures.filter((c) => !DateTime.ParseExact(meeting.ToString("F", c), "F", c).Equals(meeting));
    expect([cultures.length > 800, misread]).toEqual([true, []]);
  });

  test("a change shows at once in formatting and parsing, and not in a clone made before", () => {
    const culture = (CultureInfo.CurrentCulture = new CultureInfo("en-US"));
    const clone = culture.Clone();
    expect(DateTime.Parse("3/4/50").toJSON()).toBe("1950-03-04T00:00:00");
    culture.DateTimeFormat.ShortDatePattern = "dd/MM/yy";
    culture.Calendar.TwoDigitYearMax = 2099;
    expect([DateTime.Parse("3/4/50").toJSON(), meeting.ToShortDateString()]).toEqual([
      "2050-04-03T00:00:00",
      "28/09/03",
    ]);
    expect(DateTime.Parse("3/4/50", clone).toJSON()).toBe("1950-03-04T00:00:00");
    expect(DateTimeFormatInfo.CurrentInfo).toBe(culture.DateTimeFormat);
  });

  test("a culture takes its own calendar or the Gregorian, and no other", () => {
    const thai = new CultureInfo("th-TH");
    expect(meeting.ToString("yyyy", thai)).toBe("2546");
    thai.DateTimeFormat.Calendar = thai.OptionalCalendars[1];
    expect(meeting.ToString("yyyy", thai)).toBe("2003");
    expect(() => (thai.DateTimeFormat.Calendar = new PersianCalendar())).toThrow(ArgumentOutOfRangeException);
  });

  test("shared settings refuse changes", () => {
    const shared = CultureInfo.GetCultureInfo("de-DE");
    for (const info of [
      shared.DateTimeFormat,
      DateTimeFormatInfo.InvariantInfo,
      DateTimeFormatInfo.ReadOnly(new DateTimeFormatInfo()),
    ]) {
      expect(() => (info.AMDesignator = "x")).toThrow(InvalidOperationException);
      expect(() => (info.Calendar.TwoDigitYearMax = 2099)).toThrow(InvalidOperationException);
      expect([info.Clone().IsReadOnly, info.Clone().Calendar.IsReadOnly]).toEqual([false, false]);
    }
    shared.DateTimeFormat.MonthNames[0] = "x";
    expect(shared.DateTimeFormat.GetMonthName(1)).toBe("Januar");
    expect(Calendar.ReadOnly(new GregorianCalendar())).toBeInstanceOf(GregorianCalendar);
  });

  test("names and patterns can be replaced, and are checked", () => {
    const info = new DateTimeFormatInfo();
    info.DayNames = [..."ABCDEFG"];
    info.SetAllDateTimePatterns(["dddd!", "yyyy"], "D");
    expect([info.GetDayName(DayOfWeek.Monday), meeting.GetDateTimeFormats("D", info)]).toEqual(["B", ["A!", "2003"]]);
    expect([info.GetEra("a.d."), info.GetEra("BC")]).toEqual([1, -1]);
    expect(() => (info.DayNames = ["A"])).toThrow(ArgumentException);
    expect(() => (info.DayNames = new Array(7))).toThrow(ArgumentNullException);
    expect(() => info.SetAllDateTimePatterns(["yyyy"], "G")).toThrow(ArgumentException);
  });

  test("any provider is asked for it by type", () => {
    const french = new CultureInfo("fr-FR").DateTimeFormat;
    const provider = { GetFormat: (type) => (type === Type.of(DateTimeFormatInfo) ? french : null) };
    expect(meeting.ToString("MMMM", provider)).toBe("septembre");
    expect(meeting.ToString("MMMM", { GetFormat: () => null })).toBe("September");
  });
});

describe("TimeZoneInfo", () => {
  test("an id is found in any case, and keeps its proper one", () => {
    expect(["asia/TOKYO", "tokyo standard time", "utc"].map((id) => find(id).Id)).toEqual([
      "Asia/Tokyo",
      "Tokyo Standard Time",
      "UTC",
    ]);
    expect(find("UTC")).toBe(TimeZoneInfo.Utc);
  });

  test.each(["Mars/Olympus", "PST", "+05:00", "x+05", "constructor", "9".repeat(2 ** 20)])("id %# is unknown", (id) => {
    const zone = ref(TimeZoneInfo.Utc);
    expect([TimeZoneInfo.TryFindSystemTimeZoneById(id, zone), zone.value]).toEqual([false, null]);
    expect(() => find(id)).toThrow(TimeZoneNotFoundException);
  });

  test("the system's zones are listed from west to east", () => {
    const zones = [...TimeZoneInfo.GetSystemTimeZones()];
    const offsets = zones.map((zone) => zone.BaseUtcOffset.TotalHours);
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    expect([zones[0].Id, offsets.at(-1), zones.length > 400]).toEqual(["Pacific/Niue", 14, true]);
  });

  test("zones are equal by id, and have the same rules by history", () => {
    const newYork = find("America/New_York");
    expect([TimeZoneInfo.Local, find("US/Eastern")].map((zone) => zone.Equals(newYork))).toEqual([true, false]);
    expect(
      ["US/Eastern", "Eastern Standard Time", "America/Toronto"].map((id) => find(id).HasSameRules(newYork)),
    ).toEqual([true, true, false]);
    TimeZoneInfo.ClearCachedData();
    expect(find("America/New_York")).not.toBe(newYork);
    expect(find("America/New_York").GetHashCode()).toBe(newYork.GetHashCode());
  });

  test("a custom zone has a fixed offset", () => {
    const zone = TimeZoneInfo.CreateCustomTimeZone("Ship", new TimeSpan(-3, -30, 0), "At sea", "Ship time");
    expect(TimeZoneInfo.ConvertTimeToUtc(meeting, zone).toJSON()).toBe("2003-09-28T18:00:00Z");
    expect([`${zone}`, JSON.stringify(zone), zone.HasIanaId]).toEqual(["At sea", '"Ship"', false]);
    expect(() => TimeZoneInfo.CreateCustomTimeZone("Far", TimeSpan.FromHours(15), null, null)).toThrow(
      ArgumentOutOfRangeException,
    );
  });
});
