import { String, StringComparer } from "tscorlib/System";
import { CompareInfo, CompareOptions, CultureInfo } from "tscorlib/System/Globalization";
import { culture, Try, type Area, type Chance } from "../harness/index.js";
import { COLLATING_CULTURES, indexIn, similarTexts, textAndValue } from "../harness/texts.js";

const { IgnoreCase, IgnoreNonSpace, IgnoreSymbols, NumericOrdering, StringSort, Ordinal, OrdinalIgnoreCase } =
  CompareOptions;
// Under IgnoreNonSpace alone, .NET's searches ignore case for some texts and not for others.
const SEARCH_OPTIONS = [
  0,
  0,
  IgnoreCase,
  IgnoreCase,
  IgnoreCase | IgnoreNonSpace,
  IgnoreSymbols,
  31,
  Ordinal,
  OrdinalIgnoreCase,
];
const ORDER_OPTIONS = [
  ...SEARCH_OPTIONS,
  IgnoreNonSpace,
  NumericOrdering,
  NumericOrdering | IgnoreCase,
  StringSort,
  Ordinal | IgnoreCase,
];
const KANA = [..."aA\uff41\uff21!\uff01\u3042\u30a2\uff71\u304b\u30ab\uff76"];

const anyCulture = (chance: Chance) => chance.pick(COLLATING_CULTURES);

export default {
  order: {
    dotnet: `(string a, string b, CultureInfo culture, CompareOptions options) => Seq(culture.CompareInfo.Compare(a, b, options),
      Try(() => StringComparer.Create(culture, options).Equals(a, b)))`,
    tscorlib(a, b, name, options) {
      const order = culture(name).CompareInfo.Compare(a, b, options);
      const areAlike = (comparer) => comparer.Equals(a, b) && comparer.GetHashCode(a) === comparer.GetHashCode(b);
      return [order, Try(() => areAlike(StringComparer.Create(culture(name), options)))];
    },
    generate: (chance) => [...similarTexts(chance), anyCulture(chance), chance.pick(ORDER_OPTIONS)],
    // .NET also ignores the symbol inside a character, such as the slash of a fraction.
    except: ([a, b, , options]: [string, string, string, number]) =>
      options & IgnoreSymbols && (a + b).includes("\u00bd"),
    recorded: 400,
  },
  "kana and width": {
    dotnet:
      "(string a, string b, CompareOptions options) => CultureInfo.InvariantCulture.CompareInfo.Compare(a, b, options) == 0",
    tscorlib: (a, b, options) => CultureInfo.InvariantCulture.CompareInfo.Compare(a, b, options) === 0,
    generate: (chance) => [chance.pick(KANA), chance.pick(KANA), chance.int(0, 31)],
  },
  search: {
    dotnet: `(string s, string v, CultureInfo culture, CompareOptions options) => { var info = culture.CompareInfo;
      return Seq(info.IndexOf(s, v, options), info.LastIndexOf(s, v, options), info.IsPrefix(s, v, options), info.IsSuffix(s, v, options)); }`,
    tscorlib: (s, v, name, options) =>
      ["IndexOf", "LastIndexOf", "IsPrefix", "IsSuffix"].map((method) =>
        culture(name).CompareInfo[method](s, v, options),
      ),
    generate: (chance) => [...textAndValue(chance), anyCulture(chance), chance.pick(SEARCH_OPTIONS)],
    // With more to ignore than case, ICU's search errs on contractions, and with symbols ignored, beyond ASCII.
    // And in .NET, a suffix may start inside a doubled Hungarian digraph.
    except: ([s, v, name, options]: [string, string, string, number]) =>
      (name === "hu-HU" && /ccs/i.test(s + v)) ||
      (options & IgnoreNonSpace && /^(sv|da|cs|hu)/.test(name)) ||
      (options & IgnoreSymbols && (name !== "" || /[^\0-~]/.test(s + v))),
    recorded: 400,
  },
  replace: {
    dotnet: '(string s, string v, bool ignoreCase, CultureInfo culture) => s.Replace(v, "#", ignoreCase, culture)',
    tscorlib: (s, v, ignoreCase, name) => String.Replace(s, v, "#", ignoreCase, culture(name)),
    generate: (chance) => [...textAndValue(chance), chance.odds(0.5), anyCulture(chance)],
  },
  ranges: {
    dotnet: `(string a, string b, int i, int n, int j, int m, CompareOptions options) => { var info = CompareInfo.GetCompareInfo("en"); return Seq(
      Try(() => info.Compare(a, i, b, j, options)), Try(() => info.Compare(a, i, n, b, j, m, options)),
      Try(() => info.IndexOf(a, b, i, n, options)), Try(() => info.LastIndexOf(a, b, i, n, options)),
      Try(() => info.IndexOf(a, b, i, options)), Try(() => info.LastIndexOf(a, b, i, options))); }`,
    tscorlib: (a, b, i, n, j, m, options, info = CompareInfo.GetCompareInfo("en")) =>
      [
        () => info.Compare(a, i, b, j, options),
        () => info.Compare(a, i, n, b, j, m, options),
        () => info.IndexOf(a, b, i, n, options),
        () => info.LastIndexOf(a, b, i, n, options),
        () => info.IndexOf(a, b, i, null, options),
        () => info.LastIndexOf(a, b, i, null, options),
      ].map(Try),
    generate: (chance, [a, b] = [chance.text("abA", 0, 6), chance.text("abA", 0, 2)]) => [
      ...[a, b, ...[a, a, b, b].map((text) => indexIn(chance, text))],
      chance.pick([0, IgnoreCase, OrdinalIgnoreCase, NumericOrdering, StringSort, 64]),
    ],
    ignoreParamName: true,
    recorded: 60,
  },
  TextInfo: {
    dotnet: `(CultureInfo culture) => { var t = culture.TextInfo; return Seq(t.ToString(), t.LCID, t.ListSeparator, t.IsRightToLeft,
      t.ANSICodePage, t.OEMCodePage, t.MacCodePage, t.EBCDICCodePage, t.ToUpper("i"), culture.CompareInfo.ToString()); }`,
    tscorlib: (name, t = culture(name).TextInfo) => [
      ...[t.ToString(), t.LCID, t.ListSeparator, t.IsRightToLeft, t.ANSICodePage, t.OEMCodePage, t.MacCodePage],
      ...[t.EBCDICCodePage, t.ToUpper("i"), culture(name).CompareInfo.ToString()],
    ],
    generate: (chance) => [chance.pick(CultureInfo.GetCultures(7)).Name],
    recorded: 40,
  },
} satisfies Area;
