import { askList, writeGenerated } from "./generated.js";

// The order is that of `Row` in lunisolar.ts.
const ROW = `
  static IEnumerable<string> Years(Calendar c) {
    for (var start = c.MinSupportedDateTime; start < c.MaxSupportedDateTime; ) {
      var (code, month) = (0, 0);
      var (year, era) = (c.GetYear(start), c.GetEra(start));
      for (; month < c.GetMonthsInYear(year, era); month++) code |= (c.GetDaysInMonth(year, month + 1, era) - 29) << month;
      yield return (code | c.GetLeapMonth(year, era) << 16).ToString("x5");
      start = start.AddDays(c.GetDaysInYear(year, era));
    }
  }
  static object Row(Calendar c) => Seq(c.GetType().Name, DateOnly.FromDateTime(c.MinSupportedDateTime).DayNumber,
    c.MinSupportedDateTime.Year, c.TwoDigitYearMax, string.Concat(Years(c)));`;

const calendars = ["Chinese", "Japanese", "Taiwan"].map((name) => `Row(new ${name}LunisolarCalendar())`);
writeGenerated(
  "src/System/Globalization/internal/calendars/lunisolar.generated.ts",
  `export default \`${JSON.stringify(askList(`Seq(${calendars.join(", ")})`, ROW))}\` as string;`,
);
