import { ref } from "tscorlib/language";
import { TimeSpan } from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { Regex, RegexOptions, RegexParseException, type Match } from "tscorlib/System/Text/RegularExpressions";
import { Act, culture, Try, type Area, type Chance, type Probe } from "../harness/index.js";
import { damagedPattern, randomOptions, randomPattern, randomReplacement, randomText } from "../harness/patterns.js";

const { raw } = String;
const { ECMAScript, ExplicitCapture, IgnoreCase, NonBacktracking, RightToLeft } = RegexOptions;

/**
 * .NET's optimiser errs on some exotic patterns, and its interpreter can loop until memory runs out. `Agreed` therefore
 * takes an answer only when RegexOptions.Compiled gives it too. Two errors are common to both: a loop before `\B` is made
 * atomic, and a negative lookaround loses the captures that its balancing groups need. So the answer must also be that of
 * `Respelt`, an equivalent pattern that escapes those two rewrites.
 */
const declarations = raw`
  static Probe() { AppContext.SetData("GCHeapHardLimit", 1UL << 29); GC.RefreshMemoryLimit(); }
  static Regex Make(string pattern, RegexOptions options) => new(pattern, options, TimeSpan.FromMilliseconds(250));
  static string Respelt(string pattern) =>
    (Regex.IsMatch(pattern, @"<\w*-") ? Regex.Replace(pattern, @"\(\?<?!", "$&(?(0)(?!))") : pattern).Replace(@"\B", @"(?!\b)");
  static object Agreed(string pattern, RegexOptions options, Func<Regex, object> use) {
    Outcome With(string p, RegexOptions o) => Try(() => use(Make(p, o)));
    var answer = With(pattern, options);
    var isSound = !Regex.IsMatch(answer.Json, "Timeout|IndexOutOfRange|OutOfMemory|Overflow")
      && answer == With(pattern, options & ~RegexOptions.NonBacktracking | RegexOptions.Compiled)
      && (Respelt(pattern) == pattern || answer == With(Respelt(pattern), options & ~RegexOptions.NonBacktracking));
    return isSound ? answer : "unsound";
  }
  static string Spans(IEnumerable<Capture> captures) => string.Join(' ', captures.Select(c => $"{c.Index}:{c.Value}"));
  static object Show(Regex r, Match m) => r.GetGroupNumbers().Select(n => Spans(m.Groups[n].Captures));
  static object Last(Regex r, Match m) => r.GetGroupNumbers().Select(n => Spans(m.Groups[n].Captures.TakeLast(1)));`;

const agreed = { declarations, except: (_args, answer) => answer === "unsound" } satisfies Partial<Probe>;

const show = (regex: Regex, match: Match) =>
  regex
    .GetGroupNumbers()
    .map((n) => Array.from(match.Groups.get_Item(n).Captures, (c) => `${c.Index}:${c.Value}`).join(" "));

const showAll = (regex: Regex, text: string) => Array.from(regex.Matches(text), (match) => show(regex, match));

const search = (chance: Chance) => [randomPattern(chance, "whole"), randomOptions(chance, "whole"), randomText(chance)];

/** Patterns that .NET matches soundly, for the probes that are about something else. */
const TAME = [
  "",
  "a*",
  "b",
  "(a)|(?<x>b)",
  raw`\b`,
  raw`\G\w`,
  raw`\w\G`,
  "^.",
  ".$",
  "(?<=a)(.)",
  raw`(?<2>\w)(?<y>.)?`,
  "(?:(a)|b)+",
];
const tame = (chance: Chance) => [chance.pick(TAME), chance.pick([0, 0, RightToLeft, ECMAScript]), randomText(chance)];

const ALL_UNITS = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join("");
const CLASSES = raw`\w \W \d \D \s \S \b.(?:) . [\w] [\W] [\D] [^\s] \p{L} \p{Lu} \P{Ll} \p{Lt} \p{M} \p{N} \p{P} \p{S} \p{Z} \p{C} \p{Cn}
  \p{IsBasicLatin} \P{IsBasicLatin} \p{IsGreek} \p{IsLatinExtended-B} \p{_xmlI} [\p{Lu}-[A-Z]] [\0-\u1fff] [^\u2000-\uffff]`;

function underCulture<T>(name: string, body: () => T): T {
  const before = CultureInfo.CurrentCulture;
  CultureInfo.CurrentCulture = culture(name);
  try {
    return body();
  } finally {
    CultureInfo.CurrentCulture = before;
  }
}

export default {
  Matches: {
    ...agreed,
    dotnet: `(string pattern, RegexOptions options, string text) =>
      Agreed(pattern, options, r => r.Matches(text).Take(99).Select(m => Show(r, m)))`,
    tscorlib: (pattern, options, text) => showAll(new Regex(pattern, options), text),
    cases: [
      ["(?(?=x)(x)|y)(z)", 0, "xz"],
      ["(?=...(?<p>t))(?<q-p>r)", 0, "rust"],
      [raw`(?<open><)+\w*(?<inner-open>>)+`, 0, "<<ab>>"],
      [raw`(?:(x)|y)+\1`, 0, "xyx"],
      [raw`(x)?\1y`, ECMAScript, "y"],
      ["(x*)*y|(|z)+", 0, "xxy zz"],
      [raw`\b(\w+) \1\b`, IgnoreCase, "It it is"],
      [raw`(?<=\1(\w))!`, 0, "ab! cc!"],
      [raw`(?<=(?>x+)y)z`, 0, "xxyz"],
      ["(?>x+)?x", 0, "xx"],
      ["(?>xx*)?x", 0, "xx"],
    ],
    generate: search,
    recorded: 1200,
  },
  NonBacktracking: {
    ...agreed,
    dotnet: `(string pattern, RegexOptions options, string text) =>
      Agreed(pattern, options, r => r.Matches(text).Take(99).Select(m => Last(r, m)))`,
    tscorlib: (pattern, options, text) => showAll(new Regex(pattern, options), text),
    generate: (chance) => [
      randomPattern(chance, "regular"),
      randomOptions(chance, "regular") | NonBacktracking,
      randomText(chance),
    ],
    recorded: 300,
  },
  "what NonBacktracking refuses": {
    dotnet: "(string pattern) => Act(() => new Regex(pattern, RegexOptions.NonBacktracking))",
    tscorlib: (pattern) => Act(() => new Regex(pattern, NonBacktracking)),
    cases:
      raw`(?>x) (?=x) (?<!x) \G (x)\1 (?<a>)(?<-a>) (?(x)y) (?!) (?=) (?=x){0} (?>) x{9999} x{10000} x{9998,} x{9999,} ^x{1999}
      x{2000}\b (x|y){9999} (?:xy|zw){2500} (){100000} (x+){4999} (x+){5000}`
        .split(/\s+/)
        .map((pattern) => [pattern]),
  },
  syntax: {
    dotnet: `(string pattern, RegexOptions options) => {
      try { var r = new Regex(pattern, options); return Seq(r.GetGroupNames(), r.GetGroupNumbers()); }
      catch (RegexParseException e) { return Seq(e.Error, e.Offset); }
    }`,
    tscorlib(pattern, options) {
      try {
        const regex = new Regex(pattern, options);
        return [regex.GetGroupNames(), regex.GetGroupNumbers()];
      } catch (error) {
        if (!(error instanceof RegexParseException)) throw error;
        return [error.Error, error.Offset];
      }
    },
    cases: [
      [raw`x\c[y`, 0],
      [raw`x\k`, 0],
      [raw`*\p{`, 0],
      [raw`)\x`, 0],
    ],
    generate: (chance) => [
      damagedPattern(chance),
      randomOptions(chance, "whole") | (chance.odds(0.1) ? ExplicitCapture : 0),
    ],
    recorded: 900,
    // .NET reads past the end of `[^` under ECMAScript.
    except: (_args, answer) => JSON.stringify(answer).includes("IndexOutOfRange"),
  },
  "Replace and Split": {
    dotnet: `(string pattern, RegexOptions options, string text, string by, int count, int start) => {
      var r = new Regex(pattern, options);
      return Seq(Try(() => r.Replace(text, by)), Try(() => r.Replace(text, by, count)), Try(() => r.Replace(text, by, count, start)),
        Try(() => r.Replace(text, m => $"<{m.Index}>", count, start)),
        r.Split(text), Try(() => r.Split(text, count)), Try(() => r.Split(text, count, start)), r.Count(text));
    }`,
    tscorlib(pattern, options, text, by, count, start) {
      const r = new Regex(pattern, options);
      return [
        Try(() => r.Replace(text, by)),
        Try(() => r.Replace(text, by, count)),
        Try(() => r.Replace(text, by, count, start)),
        Try(() => r.Replace(text, (m) => `<${m.Index}>`, count, start)),
        r.Split(text),
        Try(() => r.Split(text, count)),
        Try(() => r.Split(text, count, start)),
        r.Count(text),
      ];
    },
    generate: (chance) => [...tame(chance), randomReplacement(chance), chance.int(-2, 4), chance.int(-1, 6)],
    recorded: 200,
  },
  "part of the input": {
    ignoreParamName: true,
    declarations,
    dotnet: `(string pattern, RegexOptions options, string text, int start, int length, string by) => {
      var r = new Regex(pattern, options);
      return Seq(Try(() => r.IsMatch(text, start)), Try(() => r.Matches(text, start).Count),
        Try(() => r.Matches(text, start).Select(m => Show(r, m))), Try(() => Show(r, r.Match(text, start, length))),
        Try(() => Show(r, r.Match(text, start, length).NextMatch())), Try(() => r.Match(text, start, length).Result(by)));
    }`,
    tscorlib(pattern, options, text, start, length, by) {
      const r = new Regex(pattern, options);
      return [
        Try(() => r.IsMatch(text, start)),
        Try(() => r.Count(text, start)),
        Try(() => Array.from(r.Matches(text, start), (m) => show(r, m))),
        Try(() => show(r, r.Match(text, start, length))),
        Try(() => show(r, r.Match(text, start, length).NextMatch())),
        Try(() => r.Match(text, start, length).Result(by)),
      ];
    },
    generate: (chance) => [...tame(chance), chance.int(-1, 4), chance.int(-1, 5), randomReplacement(chance)],
    recorded: 150,
  },
  groups: {
    dotnet: `(string pattern, string name, int number) => {
      var r = new Regex(pattern);
      var groups = r.Match("aaaa").Groups;
      return Seq(r.GroupNumberFromName(name), r.GroupNameFromNumber(number), groups.Count, groups.Keys, groups.Values.Select(g => g.Index),
        groups.ContainsKey(name), groups.TryGetValue(name, out var found), found?.Name, groups[name].Success, groups[number].Name,
        Try(() => groups[0].Captures[number].Value), Try(() => r.Matches("aaaa")[number].Index));
    }`,
    tscorlib(pattern, name, number) {
      const r = new Regex(pattern);
      const groups = r.Match("aaaa").Groups;
      const found = ref<Match>();
      return [
        ...[r.GroupNumberFromName(name), r.GroupNameFromNumber(number), groups.Count, groups.Keys],
        ...[groups.Values.map((g) => g.Index), groups.ContainsKey(name), groups.TryGetValue(name, found)],
        ...[found.value?.Name ?? null, groups.get_Item(name).Success, groups.get_Item(number).Name],
        Try(() => groups.get_Item(0).Captures.get_Item(number).Value),
        Try(() => r.Matches("aaaa").get_Item(number).Index),
      ];
    },
    generate: (chance) => [
      chance.text(["(a)", "(b)?", "(?<x>a)", "(?<__proto__>a)", "(?<2>a)", "(?<5>a)"], 0, 3),
      chance.pick(["x", "X", "", "0", "1", "01", "2", "5", "__proto__", "constructor"]),
      chance.int(-1, 5),
    ],
    // .NET confuses the number of a group with its place when the numbers have gaps.
    except: ([pattern]) => new Regex(pattern as string).GetGroupNumbers().some((number, slot) => number !== slot),
  },
  classes: {
    declarations: "static readonly string All = new(Enumerable.Range(0, 0x10000).Select(i => (char)i).ToArray());",
    dotnet: `(string pattern, RegexOptions options) =>
      Regex.Matches(All, pattern + "+", options).Aggregate(0, (hash, m) => unchecked(hash * 31 + m.Index * 7 + m.Length))`,
    tscorlib: (pattern, options) =>
      [...Regex.Matches(ALL_UNITS, `${pattern}+`, options)].reduce(
        (hash, m) => (Math.imul(hash, 31) + m.Index * 7 + m.Length) | 0,
        0,
      ),
    cases: CLASSES.split(/\s+/).flatMap((pattern) => [0, IgnoreCase, IgnoreCase | ECMAScript].map((o) => [pattern, o])),
  },
  "IgnoreCase by culture": {
    dotnet: `(CultureInfo culture, string pattern, RegexOptions options, string text) => {
      CultureInfo.CurrentCulture = culture;
      try { return Regex.Replace(text, pattern, "*", options); } finally { CultureInfo.CurrentCulture = CultureInfo.InvariantCulture; }
    }`,
    tscorlib: (name, pattern, options, text) => underCulture(name, () => Regex.Replace(text, pattern, "*", options)),
    generate: (chance) => [
      chance.pick(["", "en-US", "tr-TR", "az-Latn", "lt-LT"]),
      `(?i)${chance.pick(["i", "I", "\u0130", "\u0131", "[h-j]", "[^I]", "k", raw`(.)\1`, raw`[\W]`, raw`\w`])}`,
      chance.pick([0, 0, RegexOptions.CultureInvariant, ECMAScript]),
      chance.text(chance.odds(0.3) ? "iIkK" : "iI\u0130\u0131kK\u212a", 2, 8),
    ],
  },
  "Escape and Unescape": {
    dotnet: "(string text) => Seq(Regex.Escape(text), Try(() => Regex.Unescape(text)))",
    tscorlib: (text) => [Regex.Escape(text), Try(() => Regex.Unescape(text))],
    cases: [[ALL_UNITS.slice(0, 0xa1)], ["x\\"], [raw`\~`]],
    generate: (chance) => [damagedPattern(chance)],
  },
  constructor: {
    dotnet: `(string pattern, RegexOptions options, long ticks) => {
      var r = new Regex(pattern, options, new TimeSpan(ticks));
      return Seq((int)r.Options, r.RightToLeft, r.MatchTimeout);
    }`,
    tscorlib(pattern, options, ticks) {
      const r = new Regex(pattern, options, new TimeSpan(ticks));
      return [r.Options, r.RightToLeft, r.MatchTimeout];
    },
    generate: (chance: Chance) => [
      chance.pick(["a", "a", "a", "(", null]),
      chance.odds(0.9) ? chance.int(0, 2047) & chance.int(0, 2047) : chance.pick([-1, 2048]),
      chance.pick([-10_000n, -10_000n, -1n, 0n, 1n, 50_000n, 21_474_836_460_000n, 21_474_836_460_001n]),
    ],
  },
} satisfies Area;
