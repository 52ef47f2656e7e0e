import { DateOnly, TimeOnly } from "tscorlib/System";
import { CultureInfo, GregorianCalendar } from "tscorlib/System/Globalization";
import {
  anyCulture,
  anyOffset,
  anyTicks,
  customFormat,
  DAY,
  dateTime,
  dateTimeOffset,
  STANDARD_FORMATS,
} from "../harness/dates.js";
import { culture, Try, type Area, type Chance } from "../harness/index.js";

const SETTINGS =
  `AMDesignator PMDesignator DateSeparator TimeSeparator ShortDatePattern LongDatePattern ShortTimePattern
  LongTimePattern MonthDayPattern YearMonthPattern FullDateTimePattern FirstDayOfWeek CalendarWeekRule NativeCalendarName
  DayNames AbbreviatedDayNames ShortestDayNames MonthNames AbbreviatedMonthNames MonthGenitiveNames
  AbbreviatedMonthGenitiveNames`.split(/\s+/);

const TEXT_SETTINGS = SETTINGS.slice(0, 11);

const anyFormat = (chance: Chance) =>
  chance.odds(0.45) ? chance.pick([...STANDARD_FORMATS, "", null, "x", "h"]) : customFormat(chance);

export default {
  ToString: {
    dotnet: `(long ticks, DateTimeKind kind, int offset, string format, CultureInfo c) => Seq(
      Try(() => new DateTime(ticks, kind).ToString(format, c)),
      Try(() => new DateTimeOffset(ticks, TimeSpan.FromMinutes(offset)).ToString(format, c)),
      Try(() => DateOnly.FromDateTime(new DateTime(ticks)).ToString(format, c)),
      Try(() => TimeOnly.FromDateTime(new DateTime(ticks)).ToString(format, c)))`,
    tscorlib: (ticks, kind, offset, format, name) => [
      Try(() => dateTime(ticks, kind).ToString(format, culture(name))),
      Try(() => dateTimeOffset(ticks, offset).ToString(format, culture(name))),
      Try(() => DateOnly.FromDateTime(dateTime(ticks)).ToString(format, culture(name))),
      Try(() => TimeOnly.FromDateTime(dateTime(ticks)).ToString(format, culture(name))),
    ],
    cases: [
      [0n, 0, 0, null, "ar-SA"],
      [0n, 0, 0, "d", "fa-IR"],
      [0n, 0, 0, "t", "ar-SA"],
    ],
    generate: (chance) => [
      anyTicks(chance),
      chance.int(0, 2),
      anyOffset(chance),
      anyFormat(chance),
      anyCulture(chance),
    ],
    // On the first day, z gives today's offset.
    except: ([ticks, , , format]: [bigint, 0, 0, string]) => ticks < DAY && /z/.test(format),
    recorded: 300,
  },
  GetDateTimeFormats: {
    dotnet: "(long ticks, char format, CultureInfo c) => new DateTime(ticks).GetDateTimeFormats(format, c)",
    tscorlib: (ticks, format, name) => dateTime(ticks).GetDateTimeFormats(format, culture(name)),
    generate: (chance) => [anyTicks(chance), chance.pick([...STANDARD_FORMATS, "x"]), anyCulture(chance)],
    recorded: 20,
  },
  "a culture's settings": {
    dotnet: `(string name, bool inGregorian) => {
      var f = new CultureInfo(name).DateTimeFormat;
      if (inGregorian) f.Calendar = new GregorianCalendar();
      return Seq(${SETTINGS.map((name) => `f.${name}`).join(", ")}, f.Calendar.ToString(), f.GetEraName(1), f.GetAbbreviatedEraName(0),
        "dDtTy".Select(letter => f.GetAllDateTimePatterns(letter)));
    }`,
    tscorlib(name, inGregorian) {
      const f = new CultureInfo(name).DateTimeFormat;
      if (inGregorian) f.Calendar = new GregorianCalendar();
      const patterns = [..."dDtTy"].map((letter) => f.GetAllDateTimePatterns(letter));
      return [
        ...SETTINGS.map((key) => f[key]),
        f.Calendar.ToString(),
        f.GetEraName(1),
        f.GetAbbreviatedEraName(0),
        patterns,
      ];
    },
    cases: [
      ["th-TH", true],
      ["ar-SA", false],
      ["ru-RU", false],
    ],
    generate: (chance) => [anyCulture(chance), chance.odds(0.3)],
    recorded: 8,
  },
  "changed settings": {
    dotnet: `(string name, string[] keys, string[] values, string format) => {
      var f = new CultureInfo(name).DateTimeFormat;
      for (int i = 0; i < keys.Length; i++) typeof(DateTimeFormatInfo).GetProperty(keys[i]).SetValue(f, values[i]);
      return Seq(new DateTime(2003, 9, 28, 14, 5, 6).ToString(format, f), f.GetAllDateTimePatterns('d'));
    }`,
    tscorlib(name, keys, values, format) {
      const f = new CultureInfo(name).DateTimeFormat;
      keys.forEach((key, i) => (f[key] = values[i]));
      return [dateTime(632003547060000000n).ToString(format, f), f.GetAllDateTimePatterns("d")];
    },
    generate: (chance) => [
      chance.pick(["", "en-US", "de-DE"]),
      chance.list(3, 3, () => chance.pick(TEXT_SETTINGS)),
      chance.list(3, 3, () => chance.pick(["yyyy-MM-dd", "M/d/yy", "h:mm tt", "--", ""])),
      chance.pick([...STANDARD_FORMATS, ""]),
    ],
    recorded: 50,
  },
} satisfies Area;
