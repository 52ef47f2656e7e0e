import { TimeSpan } from "tscorlib/System";
import { anyCulture, anySpan, mistyped, tried } from "../harness/dates.js";
import { culture, Try, type Area, type Chance } from "../harness/index.js";

const UNITS = ["Days", "Hours", "Minutes", "Seconds", "Milliseconds", "Microseconds"];
const PROPERTIES = [...UNITS, "Nanoseconds"].flatMap((unit) => [unit, `Total${unit}`]);

function anyFormat(chance: Chance): string {
  if (chance.odds(0.4)) return chance.pick([..."cgGtTx", "", null]);
  const piece = () =>
    chance.pick(
      chance.odds(0.9)
        ? "d dd ddd h hh m mm s ss f fff fffffff F FFFF".split(" ")
        : "hhh %h % : ' \\ ddddddddd ffffffff y".split(" "),
    );
  return chance.list(1, 4, () => piece() + chance.pick(["\\:", "\\.", "' '", "", '"x"'])).join("");
}

function anyText(chance: Chance): string {
  const number = () =>
    chance.pick([
      "0",
      "1",
      "05",
      "23",
      "24",
      "59",
      "60",
      "007",
      "10675199",
      "10675200",
      chance.digits(1, 10),
      "0" + chance.digits(6, 12),
    ]);
  const gap = () => chance.pick([":", ":", ":", ":", ".", ".", ",", ":.", ":,"]);
  const text = chance.pick(["", "", "-", " "]) + chance.list(0, 5, () => number() + gap()).join("") + number();
  return chance.odds(0.2) ? mistyped(chance, text) : text;
}

const anyCount = (chance: Chance) => (chance.odds(0.8) ? chance.int(-999, 999) : Number(chance.integer(32, true)));

export default {
  parts: {
    dotnet: `(long ticks) => { var t = new TimeSpan(ticks); return Seq(${PROPERTIES.map((name) => `t.${name}`).join(", ")}, t.GetHashCode()); }`,
    tscorlib: (ticks) => [...PROPERTIES.map((name) => new TimeSpan(ticks)[name]), new TimeSpan(ticks).GetHashCode()],
    generate: (chance) => [anySpan(chance)],
    recorded: 40,
  },
  arithmetic: {
    dotnet: `(long x, long y, double factor) => { TimeSpan a = new(x), b = new(y); return Seq(Try(() => a.Add(b)), Try(() => a.Subtract(b)),
      Try(() => a.Negate()), Try(() => a.Duration()), Try(() => a.Multiply(factor)), Try(() => a.Divide(factor)), a.Divide(b), a.CompareTo(b)); }`,
    tscorlib(x, y, factor) {
      const [a, b] = [new TimeSpan(x), new TimeSpan(y)];
      const calls = [
        ["Add", b],
        ["Subtract", b],
        ["Negate"],
        ["Duration"],
        ["Multiply", factor],
        ["Divide", factor],
        ["Divide", b],
        ["CompareTo", b],
      ];
      return calls.map(([name, argument]: [string, unknown]) => Try(() => a[name](argument)));
    },
    cases: [
      [0n, 0n, 0],
      [0n, 1n, Infinity],
      [5n, 1n, 0.5],
    ],
    generate: (chance) => [anySpan(chance), anySpan(chance), chance.double()],
    recorded: 50,
  },
  "from a double": {
    dotnet: `(double x) => Seq(${UNITS.map((unit) => `Try(() => TimeSpan.From${unit}(x))`).join(", ")})`,
    tscorlib: (x) => UNITS.map((unit) => Try(() => TimeSpan[`From${unit}`](x))),
    generate: (chance) => [chance.double()],
    // A bare integer picks the integer overload.
    except: ([x]: [number]) => (x | 0) === x,
    recorded: 60,
  },
  "from whole parts": {
    dotnet: `(int[] n, long big) => Seq(Try(() => new TimeSpan(n[0], n[1], n[2])), Try(() => new TimeSpan(n[0], n[1], n[2], n[3], n[4], n[5])),
      Try(() => TimeSpan.FromDays(n[0])), Try(() => TimeSpan.FromHours(n[0], n[1], big)), Try(() => TimeSpan.FromMilliseconds(big)))`,
    tscorlib: (n, big) => [
      Try(() => new TimeSpan(n[0], n[1], n[2])),
      Try(() => new TimeSpan(n[0], n[1], n[2], n[3], n[4], n[5])),
      Try(() => TimeSpan.FromDays(n[0])),
      Try(() => TimeSpan.FromHours(n[0], n[1], big)),
      Try(() => TimeSpan.FromMilliseconds(big)),
    ],
    generate: (chance) => [chance.list(6, 6, () => anyCount(chance)), chance.integer(64, true)],
    // Beyond this, the constructor of .NET wraps round.
    except: ([[days]]: number[][]) => Math.abs(days) > 100_000_000,
    recorded: 40,
  },
  ToString: {
    dotnet: "(long ticks, string format, CultureInfo c) => new TimeSpan(ticks).ToString(format, c)",
    tscorlib: (ticks, format, name) => new TimeSpan(ticks).ToString(format, culture(name)),
    generate: (chance) => [anySpan(chance), anyFormat(chance), anyCulture(chance)],
  },
  Parse: {
    dotnet: `(string s, CultureInfo c) => Seq(Try(() => TimeSpan.Parse(s, c)), Seq(TimeSpan.TryParse(s, c, out var t), t),
      "cgG".Select(format => Try(() => TimeSpan.ParseExact(s, format.ToString(), c))))`,
    tscorlib: (s, name) => [
      Try(() => TimeSpan.Parse(s, culture(name))),
      tried(TimeSpan.TryParse, s, culture(name)),
      [..."cgG"].map((format) => Try(() => TimeSpan.ParseExact(s, format, culture(name)))),
    ],
    cases: [
      [null, ""],
      ["", ""],
      ["-10675199.02:48:05.4775808", ""],
      ["10675199.02:48:05.4775808", ""],
    ],
    generate: (chance) => [anyText(chance), chance.pick(["", "fr-FR", anyCulture(chance)])],
  },
  ParseExact: {
    dotnet: `(string s, string format, CultureInfo c, TimeSpanStyles styles) => Seq(
      Try(() => TimeSpan.ParseExact(s, format, c, styles)), Try(() => TimeSpan.ParseExact(s, new[] { "%d", format }, c, styles)))`,
    tscorlib: (s, format, name, styles) =>
      [format, ["%d", format]].map((f) => Try(() => TimeSpan.ParseExact(s, f, culture(name), styles))),
    generate(chance) {
      const [format, name] = [anyFormat(chance), anyCulture(chance)];
      const spelled = Try(() => new TimeSpan(anySpan(chance)).ToString(format, culture(name))).json;
      const text = typeof spelled === "string" ? spelled : "1";
      return [chance.odds(0.4) ? mistyped(chance, text) : text, format, name, chance.pick([0, 0, 0, 1, 1, 2])];
    },
    // When optional decimals come first and are missing, .NET skips a character.
    except: ([s, format]: string[]) => /^F/.test(format) && /^\D/.test(s),
  },
} satisfies Area;
