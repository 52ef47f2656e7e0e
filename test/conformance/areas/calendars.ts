import { calls, quote } from "../harness/calls.js";
import type { Area, Chance } from "../harness/index.js";

const namespaces = ["Globalization"];

/** By calendar: the range of its years, and that of the Gregorian years that it covers. */
const CALENDARS = {
  Julian: [1, 9999, 1, 9999],
  Korean: [2334, 12332, 1, 9999],
  Taiwan: [1, 8088, 1911, 2100],
  Japanese: [1, 70, 1868, 2030],
  Hijri: [1, 9666, 622, 9999],
  ChineseLunisolar: [1901, 2100, 1901, 2100],
  JapaneseLunisolar: [1, 70, 1960, 2049],
  TaiwanLunisolar: [1, 139, 1912, 2050],
  Hebrew: [5343, 5999, 1583, 2239],
};

function questions(name: string, chance: Chance): string {
  const [min, max, first, last] = CALENDARS[name];
  const [year, month, day] = [chance.int(min - 1, max + 1), chance.int(1, 13), chance.pick([1, 15, 29, 30, 31])];
  const era = name.startsWith("Japanese") ? chance.int(0, 6) : chance.pick([0, 1, 1, 1, 2]);
  return `c = new ${name}Calendar()
    ${name === "Hijri" ? `c.HijriAdjustment = ${chance.int(-2, 2)}` : ""}
    t = new DateTime(${chance.int(first, last)}, ${chance.int(1, 12)}, ${chance.int(1, 28)}, 5, 6, 7)
    c.GetEra(t); c.GetYear(t); c.GetMonth(t); c.GetDayOfMonth(t); c.GetDayOfYear(t)
    c.GetWeekOfYear(t, CalendarWeekRule.FirstFourDayWeek, DayOfWeek.Monday)
    c.AddMonths(t, ${chance.int(-30, 30)}); c.AddYears(t, ${chance.int(-20, 20)})
    c.GetMonthsInYear(${year}, ${era}); c.GetDaysInYear(${year}, ${era}); c.IsLeapYear(${year}, ${era})
    c.GetDaysInMonth(${year}, ${month}, ${era}); c.IsLeapMonth(${year}, ${month}, ${era})
    c.IsLeapDay(${year}, ${month}, ${day}, ${era}); c.ToDateTime(${year}, ${month}, ${day}, 1, 2, 3, 4, ${era})
    ${name.endsWith("Lunisolar") ? `c.GetLeapMonth(${year}, ${era}); y = c.GetSexagenaryYear(t); c.GetCelestialStem(y); c.GetTerrestrialBranch(y)` : `c.ToFourDigitYear(${chance.int(1, 99)})`}`;
}

const calendar = (name: string) =>
  calls({
    namespaces,
    ignoreParamName: true,
    recorded: 12,
    cases: [
      `c = new ${name}Calendar(); c.ToString(); c.Eras; c.AlgorithmType; c.TwoDigitYearMax
      a = c.MinSupportedDateTime; c.GetYear(a); c.GetMonth(a); c.GetDayOfMonth(a)
      z = c.MaxSupportedDateTime; c.GetYear(z); c.GetMonth(z); c.GetDayOfMonth(z)`,
    ],
    generate: (chance) => questions(name, chance),
    // .NET's Hebrew calendar throws for some steps back by months. See docs/differences.md.
    except: ([steps], answer) =>
      name === "Hebrew" && answer[(steps as string[][]).findIndex(([, call]) => call === "c.AddMonths()")]?.throws,
  });

const REGION = `Name EnglishName NativeName DisplayName GeoId IsMetric TwoLetterISORegionName ThreeLetterISORegionName
  ThreeLetterWindowsRegionName CurrencySymbol ISOCurrencySymbol CurrencyEnglishName CurrencyNativeName`.split(/\s+/);

const ELEMENTS = [
  "a",
  "e",
  "\u0301",
  "\u0308",
  "\r",
  "\n",
  " ",
  "😀",
  "\u200d",
  "🇸",
  "🇪",
  "\ud800",
  "한",
  "\u1100",
  "\u1161",
  "क",
  "ि",
];

export default {
  ...Object.fromEntries(Object.keys(CALENDARS).map((name) => [name, calendar(name)])),
  RegionInfo: calls({
    namespaces,
    cases: ["'US'", "'se'", "'sv-FI'", "'de-CH'", "'CH'", "'zh-CN'", "'en'", "''", "'QQ'", "null", "1033", "9"].map(
      (name) => `r = new RegionInfo(${name}); ${REGION.map((member) => `r.${member}`).join("; ")}`,
    ),
  }),
  StringInfo: calls({
    namespaces,
    recorded: 40,
    generate(chance) {
      const [text, index] = [quote(chance.text(ELEMENTS, 0, 6)), chance.int(0, 3)];
      return `StringInfo.ParseCombiningCharacters(${text}); StringInfo.GetNextTextElement(${text}, ${index})
        s = new StringInfo(${text}); s.SubstringByTextElements(${index}); s.SubstringByTextElements(${index}, 1)
        e = StringInfo.GetTextElementEnumerator(${text}, ${index}); e.Current; e.MoveNext(); e.MoveNext(); e.ElementIndex; e.GetTextElement()`;
    },
  }),
} satisfies Area;
