import { Double } from "tscorlib/System";
import { CultureInfo, NumberFormatInfo } from "tscorlib/System/Globalization";
import { Act, Try, type Area } from "../harness/index.js";

const NAMES = [
  ...CultureInfo.GetCultures(7).map((culture) => culture.Name),
  "zh-CN",
  "zh-TW",
  "zh-HK",
  "pa-IN",
  "ha-Latn-NG",
];
const PROPERTIES = [
  "Name",
  "LCID",
  "EnglishName",
  "NativeName",
  "DisplayName",
  "IetfLanguageTag",
  "IsNeutralCulture",
  "TwoLetterISOLanguageName",
  "ThreeLetterISOLanguageName",
  "ThreeLetterWindowsLanguageName",
];

export default {
  "by name": {
    dotnet: `(string name) => { var c = new CultureInfo(name); return Seq(${PROPERTIES.map((name) => `c.${name}`)}, c.Parent.Name,
      CultureInfo.CreateSpecificCulture(name).Name, (-1234567.891).ToString("C", c), (-0.256).ToString("P", c), 1234567.891.ToString("N", c)); }`,
    tscorlib(name) {
      const c = new CultureInfo(name);
      const numbers = [
        Double.ToString(-1234567.891, "C", c),
        Double.ToString(-0.256, "P", c),
        Double.ToString(1234567.891, "N", c),
      ];
      return [
        ...PROPERTIES.map((property) => c[property]),
        c.Parent.Name,
        CultureInfo.CreateSpecificCulture(name).Name,
        ...numbers,
      ];
    },
    cases: [[null], ["x"], ["en-"], ["en--US"], ["not a culture!"], ["C"], ["zh-CN"]],
    generate: (chance) => [chance.pick([(name) => name, (name) => name.toUpperCase()])(chance.pick(NAMES))],
  },
  "by LCID": {
    dotnet:
      "(int lcid) => Seq(Try(() => new CultureInfo(lcid).Name), Try(() => CultureInfo.GetCultureInfo(lcid).LCID))",
    tscorlib: (lcid) => [Try(() => new CultureInfo(lcid).Name), Try(() => CultureInfo.GetCultureInfo(lcid).LCID)],
    cases: [[-1], [0], [4], [127], [1034], [2052], [4096], [0x10407]],
    generate: (chance) => [chance.int(0, 8) * 0x400 + chance.int(1, 0x92)],
  },
  "with a sort order": {
    dotnet: `(string name) => { var c = CultureInfo.GetCultureInfo(name); return Seq(c.Name, c.ToString(), c.LCID, c.Parent.Name,
      c.IsNeutralCulture, c.TextInfo.CultureName, c.TextInfo.ToUpper("i"), c.DateTimeFormat.GetMonthName(1), 1234.5.ToString("C", c),
      c.CompareInfo.Name, c.CompareInfo.Compare("\u4e00", "\u554a"), c.CompareInfo.Compare("\u00e4", "z")); }`,
    tscorlib(name) {
      const c = CultureInfo.GetCultureInfo(name);
      return [
        c.Name,
        c.ToString(),
        c.LCID,
        c.Parent.Name,
        c.IsNeutralCulture,
        c.TextInfo.CultureName,
        c.TextInfo.ToUpper("i"),
        c.DateTimeFormat.GetMonthName(1),
        Double.ToString(1234.5, "C", c),
        c.CompareInfo.Name,
        c.CompareInfo.Compare("\u4e00", "\u554a"),
        c.CompareInfo.Compare("\u00e4", "z"),
      ];
    },
    cases: [
      ["de_DE"],
      ["tr_TR"],
      ["sv_SE"],
      ["sr-Latn_RS"],
      ["DE-at_PHONEB"],
      ["de-DE_phoneb"],
      ["zh-CN"],
      ["zh-CN_stroke"],
    ],
  },
  NativeDigits: {
    dotnet: "(string[] digits) => new NumberFormatInfo { NativeDigits = digits }.NativeDigits",
    tscorlib: (digits) => Object.assign(new NumberFormatInfo(), { NativeDigits: digits }).NativeDigits,
    cases: [[null], ...["\u0660", "\ue000", "x", "00", null].map((zero) => [[zero, ..."123456789"]])],
  },
  "read-only parts": {
    dotnet: `(string name) => new[] { new CultureInfo(name), CultureInfo.GetCultureInfo(name), CultureInfo.ReadOnly(new CultureInfo(name)),
      (CultureInfo)CultureInfo.GetCultureInfo(name).Clone() }.Select(c => Seq(c.IsReadOnly, c.TextInfo.IsReadOnly, c.DateTimeFormat.IsReadOnly,
      Act(() => c.NumberFormat.NegativeSign = "~"), Act(() => c.NumberFormat = c.NumberFormat), (-1.0).ToString(c), c.Equals(new CultureInfo(name))))`,
    tscorlib: (name) =>
      [
        new CultureInfo(name),
        CultureInfo.GetCultureInfo(name),
        CultureInfo.ReadOnly(new CultureInfo(name)),
        CultureInfo.GetCultureInfo(name).Clone(),
      ].map((c) => [
        c.IsReadOnly,
        c.TextInfo.IsReadOnly,
        c.DateTimeFormat.IsReadOnly,
        Act(() => (c.NumberFormat.NegativeSign = "~")),
        Act(() => (c.NumberFormat = c.Clone().NumberFormat)),
        Double.ToString(-1, c),
        c.Equals(new CultureInfo(name)),
      ]),
    cases: [[""], ["fr-FR"]],
  },
  GetCultures: {
    dotnet:
      "(CultureTypes types) => { var all = CultureInfo.GetCultures(types); return Seq(all.Length, all.Take(3).Select(c => c.Name)); }",
    tscorlib(types) {
      const all = CultureInfo.GetCultures(types);
      return [all.length, all.slice(0, 3).map((c) => c.Name)];
    },
    cases: [[0], [1], [2], [4], [7], [128]],
  },
} satisfies Area;
