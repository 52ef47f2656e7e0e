import { ref } from "tscorlib/language";
import { DateOnly, DateTime, DateTimeKind, DateTimeOffset, DayOfWeek, Enum, TimeOnly, TimeSpan } from "tscorlib/System";
import * as Globalization from "tscorlib/System/Globalization";
import { anyOffset, anySpan, anyTicks, dateTime, dateTimeOffset, DAY, MINUTE } from "../harness/dates.js";
import { Try, type Area, type Chance, type Probe } from "../harness/index.js";

const { CalendarWeekRule, ISOWeek } = Globalization;

/** A probe of expressions that are spelled alike in both languages, over variables that each sets up in its own way. */
function alike(parameters: string, setUp: string, variables: (...args) => object, expressions: string[]): Probe {
  const library = { DateOnly, DateTime, DateTimeOffset, TimeOnly, TimeSpan, ISOWeek };
  return {
    dotnet: `(${parameters}) => { ${setUp} return Seq(${expressions.map((text) => `Try(() => ${text})`).join(", ")}); }`,
    tscorlib(...args) {
      const scope = { ...library, ...variables(...args) };
      return expressions.map((text) =>
        Try(() => new Function(...Object.keys(scope), `return ${text}`)(...Object.values(scope))),
      );
    },
    recorded: 30,
  };
}

const members = (owner: string, names: string) => names.split(" ").map((name) => `${owner}.${name}`);

const PARTS = "Year Month Day DayOfYear DayOfWeek Hour Minute Second Millisecond Microsecond Nanosecond Date TimeOfDay";
const ADDITIONS =
  "AddDays(x) AddHours(x) AddMinutes(x) AddSeconds(x) AddMilliseconds(x) AddMicroseconds(x) AddMonths(n) AddYears(n) AddTicks(span.Ticks) Add(span) Subtract(span)";

const anyCount = (chance: Chance) =>
  chance.pick([chance.int(-30, 30), chance.int(-12_000, 12_000), Number(chance.integer(32, true))]);
const near = (chance: Chance, min: number, max: number) =>
  chance.odds(0.93) ? chance.int(min, max) : chance.pick([min - 1, max + 1, max]);

const calendars = [
  ["Gregorian", 1, 9999],
  ["ThaiBuddhist", 544, 10_542],
  ["Persian", 1, 9378],
  ["UmAlQura", 1318, 1500],
] as const;

const calendarProbes = calendars.flatMap(([name, first, last]): [string, Probe][] => {
  const setUp = `var c = new ${name}Calendar();`;
  const make = () => new Globalization[`${name}Calendar`]();
  const ofMoments = alike(
    "long ticks, int n, CalendarWeekRule rule, DayOfWeek first",
    `${setUp} var d = new DateTime(ticks, DateTimeKind.Utc);`,
    (ticks, n, rule, first) => ({
      c: make(),
      d: dateTime(ticks, 1),
      n,
      rule: Enum.ToObject(CalendarWeekRule, rule),
      first: Enum.ToObject(DayOfWeek, first),
    }),
    members(
      "c",
      "GetYear(d) GetMonth(d) GetDayOfMonth(d) GetDayOfYear(d) GetDayOfWeek(d) GetEra(d) GetWeekOfYear(d,rule,first) AddMonths(d,n) AddYears(d,n) AddDays(d,n) AddWeeks(d,n) AddMinutes(d,n) AddMilliseconds(d,n/8.0)",
    ),
  );
  const ofParts = alike("int y, int m, int day, int era", setUp, (y, m, day, era) => ({ c: make(), y, m, day, era }), [
    ...members(
      "c",
      "GetDaysInMonth(y,m,era) GetDaysInYear(y) GetMonthsInYear(y) IsLeapYear(y) IsLeapMonth(y,m) IsLeapDay(y,m,day) GetLeapMonth(y) ToDateTime(y,m,day,1,2,3,4,era) ToFourDigitYear(y) ToFourDigitYear(y%100)",
    ),
    "new DateTime(y, m, day, c)",
  ]);
  return [
    [
      `${name}Calendar on moments`,
      {
        ...ofMoments,
        cases: [0n, 1n].map((ticks) => [ticks, 0, 1, 4]),
        ignoreParamName: true,
        generate: (chance) => [
          anyTicks(chance),
          chance.pick([chance.int(-30, 30), chance.int(-12_000, 12_000)]),
          near(chance, 0, 2),
          near(chance, 0, 6),
        ],
        recorded: 15,
      },
    ],
    [
      `${name}Calendar on parts`,
      {
        ...ofParts,
        ignoreParamName: true,
        generate: (chance) => [near(chance, first, last), near(chance, 1, 12), chance.int(27, 31), near(chance, 0, 1)],
        recorded: 15,
      },
    ],
  ];
});

export default {
  constructors: {
    ...alike(
      "int y, int mo, int d, int h, int m, int s, int ms, int us, DateTimeKind kind, long ticks",
      "var offset = new TimeSpan(ticks);",
      (y, mo, d, h, m, s, ms, us, kind, ticks) => ({
        y,
        mo,
        d,
        h,
        m,
        s,
        ms,
        us,
        kind: Enum.ToObject(DateTimeKind, kind),
        offset: new TimeSpan(ticks),
      }),
      [
        "new DateTime(y, mo, d)",
        "new DateTime(y, mo, d, h, m, s, kind)",
        "new DateTime(y, mo, d, h, m, s, ms, us)",
        "new DateTime(new DateOnly(y, mo, d), new TimeOnly(h, m, s, ms, us), kind)",
        "new DateTimeOffset(y, mo, d, h, m, s, ms, offset)",
        "new DateTimeOffset(new DateTime(y, mo, d, h, m, s, kind), offset)",
        "new DateTimeOffset(new DateTime(y, mo, d, h, m, s, kind))",
        "DateTime.DaysInMonth(y, mo)",
        "DateTime.IsLeapYear(y)",
      ],
    ),
    generate: (chance) => [
      ...[
        [1, 9999],
        [1, 12],
        [1, 31],
        [0, 23],
        [0, 59],
        [0, 59],
        [0, 999],
        [0, 999],
        [0, 2],
      ].map(([min, max]) => near(chance, min, max)),
      BigInt(anyOffset(chance)) * MINUTE + chance.pick([0n, 0n, 0n, 0n, 1n, DAY]),
    ],
    // With two bad arguments, either may be the one that is blamed.
    except: ([y, mo, d, h, m, s, ms, us, kind]: number[]) =>
      [
        y < 1 ||
          y > 9999 ||
          mo < 1 ||
          mo > 12 ||
          d < 1 ||
          d > 28 ||
          h < 0 ||
          h > 23 ||
          m < 0 ||
          m > 59 ||
          s < 0 ||
          s > 59,
        ms < 0 || ms > 999,
        us < 0 || us > 999,
        kind < 0 || kind > 2,
      ].filter(Boolean).length > 1,
  },
  "DateTime's parts and conversions": {
    ...alike(
      "long ticks, DateTimeKind kind",
      "var d = new DateTime(ticks, kind);",
      (ticks, kind) => ({ d: dateTime(ticks, kind) }),
      [
        ...members(
          "d",
          `${PARTS} GetHashCode() ToBinary() ToFileTime() ToFileTimeUtc() ToOADate() ToLocalTime() ToUniversalTime() IsDaylightSavingTime()`,
        ),
        "DateTime.FromBinary(d.ToBinary())",
        ...members(
          "ISOWeek",
          "GetYear(d) GetWeekOfYear(d) GetWeeksInYear(d.Year) GetYearStart(d.Year) GetYearEnd(d.Year) ToDateTime(d.Year,d.Second,d.DayOfWeek)",
        ),
      ],
    ),
    generate: (chance) => [anyTicks(chance), chance.int(0, 2)],
  },
  "dates from numbers": {
    ...alike("long n, double x", "", (n, x) => ({ n, x }), [
      ...members("DateTime", "FromBinary(n) FromFileTime(n) FromFileTimeUtc(n) FromOADate(x)"),
      ...members("DateTimeOffset", "FromFileTime(n) FromUnixTimeSeconds(n) FromUnixTimeMilliseconds(n)"),
      "new DateTime(n)",
      "new TimeOnly(n)",
    ]),
    cases: [
      [0n, -657_435],
      [-1n, -657_434.9],
      [0n, 2_958_465.9999999995],
      [0n, -1.25],
    ],
    generate: (chance) => [chance.integer(64, true), chance.double()],
  },
  "DateTime's arithmetic": {
    ...alike(
      "long ticks, double x, int n, long length",
      "var d = new DateTime(ticks); var span = new TimeSpan(length);",
      (ticks, x, n, length) => ({ d: dateTime(ticks), x, n, span: new TimeSpan(length) }),
      members("d", ADDITIONS),
    ),
    generate: (chance) => [anyTicks(chance), chance.double(), anyCount(chance), anySpan(chance)],
  },
  DateTimeOffset: {
    ...alike(
      "long ticks, int offset, int other, double x, int n, long length",
      "var d = new DateTimeOffset(ticks, TimeSpan.FromMinutes(offset)); var span = new TimeSpan(length);",
      (ticks, offset, other, x, n, length) => ({
        d: dateTimeOffset(ticks, offset),
        other,
        x,
        n,
        span: new TimeSpan(length),
      }),
      members(
        "d",
        `${PARTS} ${ADDITIONS} UtcDateTime LocalDateTime ToLocalTime() ToUniversalTime() ToOffset(TimeSpan.FromMinutes(other)) ToOffset(span) ToUnixTimeSeconds() ToUnixTimeMilliseconds() ToFileTime() GetHashCode() Subtract(DateTimeOffset.UnixEpoch)`,
      ),
    ),
    generate: (chance) => [
      anyTicks(chance),
      anyOffset(chance),
      anyOffset(chance),
      chance.double(),
      anyCount(chance),
      anySpan(chance),
    ],
    except: (_, answer) => !Array.isArray(answer),
    recorded: 20,
  },
  "DateOnly and TimeOnly": {
    ...alike(
      "long ticks, long other, double x, int n, long length",
      "var d = DateOnly.FromDateTime(new DateTime(ticks)); var t = TimeOnly.FromDateTime(new DateTime(ticks)); var u = TimeOnly.FromDateTime(new DateTime(other)); var span = new TimeSpan(length);",
      (ticks, other, x, n, length) => ({
        d: DateOnly.FromDateTime(dateTime(ticks)),
        t: TimeOnly.FromDateTime(dateTime(ticks)),
        u: TimeOnly.FromDateTime(dateTime(other)),
        x,
        n,
        span: new TimeSpan(length),
      }),
      [
        ...members("d", "DayOfYear DayOfWeek AddDays(n) AddMonths(n) AddYears(n) ToDateTime(t) GetHashCode()"),
        ...members("t", "Add(span) AddHours(x) AddMinutes(x) IsBetween(u,u.Add(span)) CompareTo(u) GetHashCode()"),
        "DateOnly.FromDayNumber(n)",
        "TimeOnly.FromTimeSpan(span)",
      ],
    ),
    generate: (chance) => [anyTicks(chance), anyTicks(chance), chance.double(), anyCount(chance), anySpan(chance)],
  },
  "TimeOnly round the clock": {
    dotnet:
      "(long x, long y, long length) => Seq(new TimeOnly(x).Add(new TimeSpan(length), out var days), days, new TimeOnly(x) - new TimeOnly(y))",
    tscorlib(x, y, length) {
      const days = ref<number>();
      return [
        new TimeOnly(x).Add(new TimeSpan(length), days),
        days.value,
        TimeOnly.op_Subtraction(new TimeOnly(x), new TimeOnly(y)),
      ];
    },
    generate: (chance) => [anyTicks(chance) % DAY, anyTicks(chance) % DAY, anySpan(chance)],
    recorded: 20,
  },
  ...Object.fromEntries(calendarProbes),
} satisfies Area;
