import { DateOnly, DateTime, DateTimeOffset, TimeOnly } from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { anyCulture, anyOffset, anyTicks, customFormat, dateTime, dateTimeOffset } from "../harness/dates.js";
import { mistyped, STANDARD_FORMATS, ticksIn, tried } from "../harness/dates.js";
import { culture, Try, type Area, type Chance, type Probe } from "../harness/index.js";

// What a text leaves out comes from today's date. So a case ends with the hour in which it was put to .NET, and is
// answered as of that hour.
const NOW = Date.now() - (Date.now() % 3_600_000);

function asOf<T>(now: number | undefined, answer: () => T): T {
  const realNow = Date.now;
  if (now !== undefined) Date.now = () => now;
  try {
    return answer();
  } finally {
    Date.now = realNow;
  }
}

/** .NET matches names by the culture's collation, which has rules of its own in these. */
const hasOddCollation = (name: string) => /^ff-Adlm|POSIX/.test(name);

function styles(chance: Chance): number {
  if (chance.odds(0.02)) return chance.int(-1, 300);
  return (
    chance.pick([0, 0, 0, 16, 32, 48, 64, 80, 128]) | chance.pick([0, 0, 8]) | chance.pick([0, 0, 7, chance.int(0, 7)])
  );
}

const freeForm = (generate: (chance: Chance, cultureName: string) => string, cases: unknown[][] = []): Probe => ({
  dotnet: `(string s, CultureInfo c, DateTimeStyles styles) => Seq(
    Try(() => DateTime.Parse(s, c, styles)), Try(() => DateTimeOffset.Parse(s, c, styles & ~DateTimeStyles.NoCurrentDateDefault)),
    Try(() => DateOnly.Parse(s, c)), Try(() => TimeOnly.Parse(s, c)))`,
  tscorlib: (s, name, style, now) =>
    asOf(now, () => [
      Try(() => DateTime.Parse(s, culture(name), style)),
      Try(() => DateTimeOffset.Parse(s, culture(name), style & ~8)),
      Try(() => DateOnly.Parse(s, culture(name))),
      Try(() => TimeOnly.Parse(s, culture(name))),
    ]),
  cases,
  generate(chance) {
    const name = anyCulture(chance);
    const text = generate(chance, name);
    return [chance.odds(0.25) ? mistyped(chance, text) : text, name, styles(chance), NOW];
  },
  // A Japanese era without a year makes .NET put this year's number into that era.
  except: ([s, name]: string[]) =>
    hasOddCollation(name) || (/^ja/.test(name) && /(^|\P{L})[MTSHR](\P{L}|$)/iu.test(s) && !/^H\d\d\./.test(s)),
  recorded: 100,
});

/** Words, numbers and signs in any order, to find where the grammar ends. */
function jumble(chance: Chance, name: string): string {
  const info = culture(name).DateTimeFormat;
  const number = () => chance.pick(["1", "2", "03", "7", "11", "12", "13", "0", "28", "31", "45", "99"]);
  const month = () =>
    chance.pick([info.MonthNames, info.AbbreviatedMonthNames, info.MonthGenitiveNames, ["Sep"]].flat());
  const rare = [
    info.AMDesignator,
    info.PMDesignator,
    "am",
    "PM",
    "Z",
    "GMT",
    "Sun",
    "AD",
    info.GetEraName(1),
    "+01:30",
    "-5",
    "de",
    "#",
  ];
  const part = () =>
    chance.either(
      number,
      number,
      number,
      month,
      () => chance.pick(["2003", "1399", "003", number()]),
      () => chance.pick([...rare, number()]),
    );
  const plain = [" ", " ", " ", "/", "-", ":", ":", ".", ", ", "", info.DateSeparator, info.TimeSeparator];
  const gaps = chance.odds(0.2)
    ? [...plain, ..."\u5e74\u6708\u65e5\u6642\u5206\u79d2\u5e74\u6708\u65e5", "T", " h "]
    : plain;
  return chance
    .list(1, 6, () => part() + chance.pick(gaps))
    .join("")
    .slice(0, chance.odds(0.7) ? -1 : undefined);
}

const DATES =
  "yyyy-MM-dd|M/d/yyyy|d.M.yy|d MMM yyyy|MMMM d, yyyy|ddd, dd MMM yy|yyyyMMdd|dd-MMM-yy|ddMMMyyyy|MMM yyyy|yyyy/M|MMM d|d MMMM|yy-M-d|yyyy MMM d|M d yyyy|yyyy\u5e74M\u6708d\u65e5|\\Hyy.M.d|\u5e73\u6210yy\u5e74M\u6708d\u65e5|\u4ee4\u548c\u5143\u5e74M\u6708d\u65e5|\u4e2d\u83ef\u6c11\u570byy\u5e74M\u6708d\u65e5|''";
const TIMES =
  "HH:mm|H:m:s|h:mm tt|htt|tt h:mm|HH:mm:ss.FFFFFFF|HH:mm:ss,fff|HH:mm:ss.fffffff5|HH':'mm':'ss.fffffff49|HH.mm|HHmm|24:00:00|24:00|H\u6642m\u5206|''";
const ZONES = ["", "", "", "Z", " GMT", "+02:00", " -0800", "-5", " +14:01", " UTC", "+0530", " GMT+1", "z", "+1:5"];

function everyday(chance: Chance, name: string): string {
  const time = dateTime(chance.odds(0.9) ? ticksIn(chance, 1950, 2020) : anyTicks(chance));
  const spell = (formats: string) =>
    Try(() => time.ToString(chance.pick(formats.split("|")), culture(chance.pick([name, ""])))).json;
  const [date, clock] = [spell(DATES), spell(TIMES) + chance.pick(ZONES)];
  const text = chance.odds(0.85) ? date + chance.pick([" ", " ", "T", ", "]) + clock : `${clock} ${date}`;
  return chance.odds(0.03) ? `#${text}#` : text;
}

function ownFormat(chance: Chance, name: string): string {
  const info = culture(name).DateTimeFormat;
  return dateTime(ticksIn(chance, 1901, 2020), chance.int(0, 2)).ToString(
    chance.pick(info.GetAllDateTimePatterns()),
    info,
  );
}

const FIXED_WIDTH = [
  "yyyy-MM-dd HH:mm:ss",
  "yyyyMMddHHmmssfff",
  "dd/MM/yyyy",
  "yyyy-MM-dd'T'HH:mm:ss.fffffff\\Z",
  "MM.dd.yyyy, HH",
  "yyyy-MM-dd dd",
];

function exactCase(chance: Chance): unknown[] {
  const name = anyCulture(chance);
  const format = chance.odds(0.35)
    ? chance.pick(STANDARD_FORMATS)
    : chance.odds(0.25)
      ? chance.pick(FIXED_WIDTH)
      : chance.pick(["", "", " ", "' '"]) + customFormat(chance);
  const ticks = chance.odds(0.9) ? ticksIn(chance, 1901, 2020) : anyTicks(chance);
  const spelled = Try(() =>
    (chance.odds(0.5) ? dateTime(ticks, chance.int(0, 2)) : dateTimeOffset(ticks, anyOffset(chance))).ToString(
      format,
      culture(name),
    ),
  ).json;
  const text = typeof spelled === "string" ? spelled : "1";
  return [chance.odds(0.4) ? mistyped(chance, text) : text, format, name, styles(chance), NOW];
}

function changed(name: string, settings: string[]) {
  const f = new CultureInfo(name).DateTimeFormat;
  [f.DateSeparator, f.TimeSeparator, f.AMDesignator, f.PMDesignator, f.ShortDatePattern] = settings;
  f.Calendar.TwoDigitYearMax = 2010;
  return f;
}

export default {
  "Parse of everyday spellings": freeForm(everyday, [
    [null, "", 0],
    ["", "", 0],
    ["9".repeat(400), "", 0],
    ["2003-09-28 7:30 AM -0800", "ky-KG", 0, NOW],
    ["2003-09-28 7 AM -0800", "ky-KG", 0, NOW],
    ["7:30 AM - 2003-09-28", "ky-KG", 0, NOW],
    ["7, PM0", "yrl-VE", 0, NOW],
    ["2003-09-28", "constructor", 0, NOW],
  ]),
  "Parse of each culture's own formats": freeForm(ownFormat),
  "Parse of jumbled parts": freeForm(jumble),
  ParseExact: {
    dotnet: `(string s, string format, CultureInfo c, DateTimeStyles styles) => Seq(
      Try(() => DateTime.ParseExact(s, format, c, styles)),
      Try(() => DateTimeOffset.ParseExact(s, format, c, styles & ~DateTimeStyles.NoCurrentDateDefault)),
      Try(() => DateOnly.ParseExact(s, format, c, styles & DateTimeStyles.AllowWhiteSpaces)),
      Try(() => TimeOnly.ParseExact(s, format, c, styles & DateTimeStyles.AllowWhiteSpaces)))`,
    tscorlib: (s, format, name, style, now) =>
      asOf(now, () => [
        Try(() => DateTime.ParseExact(s, format, culture(name), style)),
        Try(() => DateTimeOffset.ParseExact(s, format, culture(name), style & ~8)),
        Try(() => DateOnly.ParseExact(s, format, culture(name), style & 7)),
        Try(() => TimeOnly.ParseExact(s, format, culture(name), style & 7)),
      ]),
    cases: [
      [null, "d", "", 0],
      ["1", null, "", 0],
      ["1", "", "", 0],
      ["", "%K", "", 0],
    ],
    generate: exactCase,
    except: ([, , name]: string[]) => hasOddCollation(name),
    recorded: 200,
  },
  "parsing under changed settings": {
    dotnet: `(string s, string format, string name, string[] settings) => {
      var f = new CultureInfo(name).DateTimeFormat;
      (f.DateSeparator, f.TimeSeparator, f.AMDesignator, f.PMDesignator, f.ShortDatePattern) = (settings[0], settings[1], settings[2], settings[3], settings[4]);
      f.Calendar.TwoDigitYearMax = 2010;
      return Seq(Try(() => DateTime.Parse(s, f)), Try(() => DateTime.ParseExact(s, format, f)));
    }`,
    tscorlib(s, format, name, settings, now) {
      const f = changed(name, settings);
      return asOf(now, () => [Try(() => DateTime.Parse(s, f)), Try(() => DateTime.ParseExact(s, format, f))]);
    },
    generate(chance) {
      const [name, format] = [
        chance.pick(["", "en-US", "de-DE"]),
        chance.pick(["G", "g", "d", "T", "M/d/yy h:mm tt", "yyyy/MM/dd HH:mm:ss", "d MMM yy h t"]),
      ];
      const separator = () => chance.pick(["/", ":", "-", ".", ",", " ", "--", "::", "h", ""]);
      const datePattern = chance.pick([
        "d/M/yy",
        "yy/M/d",
        "yy/d/M",
        "MM/dd/yyyy",
        "M/yyyy/d",
        "dd",
        "d 'of' MMMM yyyy.",
      ]);
      const settings = [
        separator(),
        separator(),
        chance.pick(["AM", "a", ""]),
        chance.pick(["PM", "p.m.", ""]),
        datePattern,
      ];
      const text = dateTime(ticksIn(chance, 1950, 2020)).ToString(
        format,
        chance.odds(0.8) ? changed(name, settings) : null,
      );
      return [text, format, name, settings, NOW];
    },
    recorded: 40,
  },
  "ParseExact of damaged o and r": {
    dotnet: `(string s, string format, DateTimeStyles styles) => Seq(
      Try(() => DateTime.ParseExact(s, format, null, styles)), Try(() => DateTimeOffset.ParseExact(s, format, null, styles)))`,
    tscorlib: (s, format, style) =>
      [DateTime, DateTimeOffset].map((type) => Try(() => type.ParseExact(s, format, null, style))),
    cases: ["-05:90", "-5:90", "+13:60", "+13:99", "+09:65", "+99:99"].flatMap((offset) =>
      [0, 16, 32, 128].map((styles) => [`2003-09-28T11:21:28.9999999${offset}`, "o", styles]),
    ),
    generate(chance) {
      const [format, ticks] = [chance.pick("or"), ticksIn(chance, 2, 9998)];
      const time = chance.odds(0.5) ? dateTime(ticks, chance.int(0, 2)) : dateTimeOffset(ticks, anyOffset(chance));
      return [mistyped(chance, time.ToString(format)), format, chance.pick([0, 0, 0, 16, 32, 128])];
    },
    recorded: 60,
  },
  ...Object.fromEntries(
    Object.entries({ DateTime, DateTimeOffset, DateOnly, TimeOnly }).map(([name, type]): [string, Probe] => [
      `${name}'s other overloads`,
      {
        dotnet: `(string s, string[] formats, DateTimeStyles styles) => Seq(
          Try(() => ${name}.Parse(s, null, styles)), Try(() => ${name}.ParseExact(s, formats, null, styles)),
          Try(() => Seq(${name}.TryParse(s, null, styles, out var a), a)),
          Try(() => Seq(${name}.TryParseExact(s, formats, null, styles, out var b), b)))`,
        tscorlib: (s, formats, style) => [
          Try(() => type.Parse(s, null, style)),
          Try(() => type.ParseExact(s, formats, null, style)),
          Try(() => tried(type.TryParse, s, null, style)),
          Try(() => tried(type.TryParseExact, s, formats, null, style)),
        ],
        generate(chance) {
          const [text, format] = name === "TimeOnly" ? ["14:30", "HH:mm"] : ["2003-09-28", "yyyy-MM-dd"];
          const formats = chance.list(0, 3, () => chance.pick([format, format, "yyyy", "x", "'a", "", null]));
          return [
            chance.pick([text, text, text, "", "x", null]),
            formats,
            chance.pick([0, 0, 0, 7, 8, 16, 96, 144, 256]),
          ];
        },
        recorded: 30,
      },
    ]),
  ),
} satisfies Area;
