import { Char, Enum, String, StringComparison, StringSplitOptions } from "tscorlib/System";
import { CharUnicodeInfo } from "tscorlib/System/Globalization";
import { NormalizationForm } from "tscorlib/System/Text";
import { culture, Try, type Area, type Chance, type Probe } from "../harness/index.js";
import { anyText, indexIn, similarTexts, textAndValue, textMaker } from "../harness/texts.js";

/** A probe of several calls that are spelled alike in both languages. In C#, `String.X(s, ...)` becomes `s.X(...)`. */
function calls(parameters: string, list: string[], generate: Probe["generate"], more: Partial<Probe> = {}): Probe {
  const names = parameters.split(", ").map((parameter) => parameter.split(" ")[1]);
  const inCSharp = (call: string) => call.replace(/^String\.(\w+)\(s(?:, |(?=\)))/, "s.$1(");
  const scope = { Char, CharUnicodeInfo, String };
  const compiled = list.map((call) => new Function(...Object.keys(scope), ...names, `return ${call}`));
  const read = (value, i: number) => READERS[parameters.split(", ")[i].split(" ")[0]]?.(value) ?? value;
  return {
    dotnet: `(${parameters}) => Seq(${list.map((call) => `Try(() => ${inCSharp(call)})`).join(", ")})`,
    tscorlib: (...args) => compiled.map((call) => Try(() => call(...Object.values(scope), ...args.map(read)))),
    generate,
    recorded: 60,
    ...more,
  };
}

const READERS = {
  CultureInfo: culture,
  StringComparison: (value) => Enum.ToObject(StringComparison, value),
  StringSplitOptions: (value) => Enum.ToObject(StringSplitOptions, value),
  NormalizationForm: (value) => Enum.ToObject(NormalizationForm, value),
};

const each = (names: string, spell: (name: string) => string[]) => names.split(" ").flatMap(spell);
const comparison = (chance: Chance) => chance.int(0, chance.odds(0.02) ? 6 : 5);
const orNull = <T>(chance: Chance, value: T) => (chance.odds(0.05) ? null : value);
const unit = (chance: Chance) =>
  globalThis.String.fromCharCode(chance.int(0, chance.pick([0x7f, 0x24f, 0x2fff, 0xffff])));
const anyChar = (chance: Chance) =>
  chance.odds(0.2) ? globalThis.String.fromCodePoint(chance.int(0x10000, 0x1efff)) : unit(chance);
const unitsOf = (chance: Chance, text: string, min: number) => chance.list(min, 3, () => chance.pick(`${text}, `));
const casingCulture = (chance: Chance) =>
  chance.pick(["", "en-US", "tr-TR", "az", "nl-NL", "lt-LT", "el-GR", "en-US-POSIX"]);
const withIndexes = (chance: Chance, s: string) => [indexIn(chance, s), indexIn(chance, s)];

export default {
  parts: calls(
    "string s, int i, int n",
    [
      ...each("Substring Remove", (name) => [`String.${name}(s, i)`, `String.${name}(s, i, n)`]),
      ...[
        "String.ToCharArray(s, i, n)",
        'String.Insert(s, i, "$&")',
        "String.PadLeft(s, n)",
        "String.PadRight(s, n, '*')",
      ],
    ],
    (chance, s = anyText(chance)) => [orNull(chance, s), ...withIndexes(chance, s)],
  ),
  "search for a string": calls(
    "string s, string v, int i, int n, StringComparison how",
    [
      ...each("IndexOf LastIndexOf", (name) =>
        ["", ", i", ", i, n"].map((range) => `String.${name}(s, v${range}, how)`),
      ),
      ...each("Contains StartsWith EndsWith", (name) => [`String.${name}(s, v, how)`]),
      'String.Replace(s, v, "$1", how)',
    ],
    (chance, [s, v] = textAndValue(chance)) => [s, v, ...withIndexes(chance, s), chance.int(0, 5)],
    { recorded: 200 },
  ),
  "search for a char": calls(
    "string s, char c, char[] any, int i, int n",
    ["", ", i", ", i, n"].flatMap((range) =>
      each("IndexOf LastIndexOf", (name) => [`String.${name}(s, c${range})`, `String.${name}Any(s, any${range})`]),
    ),
    (chance, s = anyText(chance)) => [s, chance.pick(`${s}a`), unitsOf(chance, s, 0), ...withIndexes(chance, s)],
  ),
  compare: calls(
    "string a, string b, StringComparison how",
    [
      "String.Compare(a, b)",
      "String.Compare(a, b, true)",
      "String.Compare(a, b, how)",
      "String.CompareOrdinal(a, b)",
      "String.Equals(a, b, how)",
    ],
    (chance) => [...similarTexts(chance).map((text) => orNull(chance, text)), comparison(chance)],
    // Against a text that starts with NUL, .NET's ordinal result depends on the memory after an empty string.
    { recorded: 200, except: ([a, b]) => (a === "" || b === "") && (a || b)?.startsWith("\0") },
  ),
  "compare parts": calls(
    "string a, string b, int i, int j, int n, StringComparison how",
    ["String.Compare(a, i, b, j, n)", "String.Compare(a, i, b, j, n, how)", "String.CompareOrdinal(a, i, b, j, n)"],
    (chance, [a, b] = similarTexts(chance)) => [
      orNull(chance, a),
      orNull(chance, b),
      indexIn(chance, a),
      indexIn(chance, b),
      chance.int(-1, 6),
      comparison(chance),
    ],
    { ignoreParamName: true },
  ),
  split: calls(
    "string s, char[] chars, string[] texts, string text, int n, StringSplitOptions options",
    each("chars texts text", (by) => [`String.Split(s, ${by}, options)`, `String.Split(s, ${by}, n, options)`]),
    (chance, make = textMaker(chance), s = make(0, 9)) => [
      s,
      orNull(chance, unitsOf(chance, s, 0)),
      orNull(
        chance,
        chance.list(0, 3, () => orNull(chance, make(0, 2))),
      ),
      make(0, 2),
      chance.int(-1, 5),
      chance.int(0, chance.odds(0.02) ? 4 : 3),
    ],
    { recorded: 100 },
  ),
  trim: calls(
    "string s, char[] chars",
    [
      ...each("Trim TrimStart TrimEnd", (name) => [`String.${name}(s)`, `String.${name}(s, chars)`]),
      ...['String.ReplaceLineEndings(s, "$&")', "String.IsNullOrWhiteSpace((s))"],
    ],
    (chance, s = anyText(chance)) => [s, orNull(chance, unitsOf(chance, s, 0))],
  ),
  casing: calls(
    "string s, CultureInfo culture",
    ["String.ToUpper(s, culture)", "String.ToLower(s, culture)", "culture.TextInfo.ToTitleCase(s)"],
    (chance) => [
      chance
        .list(0, 8, () =>
          chance.either(
            () => anyChar(chance),
            () => chance.pick("aAiIjJ' 1\u0130\u0131\u03a3\u00df\u01c6"),
          ),
        )
        .join(""),
      casingCulture(chance),
    ],
    { recorded: 150 },
  ),
  normalize: calls(
    "string s, NormalizationForm form",
    ["String.Normalize(s, form)", "String.IsNormalized(s, form)"],
    (chance) => [
      anyText(chance) + (chance.odds(0.1) ? chance.pick(["\ud800", "\udc00", "\ufffe", "\uffff"]) : ""),
      chance.pick([1, 2, 5, 6, 1, 2, 5, 6, 3]),
    ],
  ),
  "one char": calls(
    "char c, CultureInfo culture",
    [
      ...each(
        "IsLetter IsDigit IsLetterOrDigit IsNumber IsUpper IsLower IsPunctuation IsSymbol IsSeparator IsControl IsWhiteSpace IsSurrogate IsAscii IsAsciiLetterOrDigit IsAsciiHexDigit GetUnicodeCategory GetNumericValue ToUpperInvariant ToLowerInvariant",
        (name) => [`Char.${name}(c)`],
      ),
      ...["Char.ToUpper(c, culture)", "Char.ToLower(c, culture)", "Char.IsBetween(c, 'z', 'a')"],
    ],
    (chance) => [unit(chance), orNull(chance, casingCulture(chance))],
    { recorded: 150 },
  ),
  "char at an index": calls(
    "string text, int i",
    [
      ...each(
        "IsLetter IsDigit IsNumber IsUpper IsLower IsSymbol IsWhiteSpace IsSurrogate IsHighSurrogate IsLowSurrogate IsSurrogatePair GetUnicodeCategory GetNumericValue ConvertToUtf32",
        (name) => [`Char.${name}(text, i)`],
      ),
      ...each("GetDigitValue GetDecimalDigitValue", (name) => [`CharUnicodeInfo.${name}(text, i)`]),
    ],
    (chance) => [anyChar(chance) + anyChar(chance), chance.int(0, chance.odds(0.1) ? 4 : 1)],
  ),
  create: {
    dotnet: `(char[] chars, int i, int n) => Seq(Try(() => new string(chars)), Try(() => new string(chars, i, n)), Try(() => new string('-', n)),
      Try(() => string.Join("-", chars?.Select(c => c.ToString()).ToArray() ?? [], i, n)), Try(() => { var to = "....".ToCharArray(); new string(chars).CopyTo(i, to, 1, n); return to; }))`,
    tscorlib: (chars, i, n) =>
      [
        () => String.create(chars),
        () => String.create(chars, i, n),
        () => String.create("-", n),
        () => String.Join("-", chars ?? [], i, n),
        (to = [..."...."]) => (String.CopyTo(String.create(chars), i, to, 1, n), to),
      ].map(Try),
    generate: (chance, s = anyText(chance)) => [orNull(chance, s.split("")), ...withIndexes(chance, s)],
    recorded: 40,
  },
} satisfies Area;
