// Whatever text a parser is given, it answers or throws a .NET exception: never a raw TypeError or RangeError.
import fc from "fast-check";
import * as System from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { Path } from "tscorlib/System/IO";
import { Encoding } from "tscorlib/System/Text";
import { Regex, RegexOptions } from "tscorlib/System/Text/RegularExpressions";
import { test } from "vitest";

const {
  Convert,
  DateOnly,
  DateTime,
  DateTimeOffset,
  Decimal,
  Double,
  Exception,
  Guid,
  Int64,
  TimeOnly,
  TimeSpan,
  Version,
} = System;

/** `ROUNDS=100000 SEED=7 npx vitest run test/robustness` goes deeper. */
const OPTIONS = { numRuns: Number(process.env.ROUNDS ?? 1500), seed: Number(process.env.SEED ?? 1) };

const ODD = [
  "",
  " ",
  "\0",
  "\n",
  "\\",
  "'",
  '"',
  "\ud800",
  "\u{1f600}",
  "\u00a0",
  "\u0663",
  "0",
  "1",
  "12",
  "99999999999999999999",
  "2147483648",
  "-",
  "+",
  ".",
  ",",
];
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...ODD, ...pieces), { maxLength: 10 }).map((parts) => parts.join(""));
const culture = fc.constantFrom(
  ...["", "en-US", "de-DE", "ja-JP", "ar-SA", "th-TH", "fa-IR", "he-IL"].map((name) =>
    CultureInfo.GetCultureInfo(name),
  ),
);

const numberText = textOf(..."eE()$#%;xNFCPGDR", "E+", "NaN", "1e400");
const dateText = textOf(
  ..."/:TZ#",
  "2003",
  "09",
  "31",
  "PM",
  "Sep",
  "Sunday",
  "GMT",
  "+14:00",
  "\u5e74",
  "0001-01-01",
  "9999-12-31T23:59:59.9999999",
);
const dateFormat = textOf(..."dMyhHmsfFtzKg%:/oRuUc", "yyyy", "MMMM", "zzz", "fffffff");
const pattern = textOf(
  ..."a()[]{}|*?^$<>=!:#kp",
  "(?",
  "(?<a>",
  "(?<-a>",
  "(?(",
  "\\1",
  "\\k<a>",
  "\\p{L}",
  "[^",
  "{2,}",
  "{99999}",
  "\\b",
  "\\G",
);
const dates = [DateTime, DateTimeOffset, DateOnly, TimeOnly, TimeSpan];
const extreme = (type, isMax) => (isMax ? type.MaxValue : type.MinValue);

const SUBJECTS = {
  "number parsing": [
    (type, text, styles, c) => type.Parse(text, styles, c),
    fc.constantFrom(Int64, Double, Decimal),
    numberText,
    fc.nat(1100),
    culture,
  ],
  "number formats": [
    (value, format, c) => System.String.Format(c, `{0:${format}}`, value),
    fc.oneof(fc.double(), fc.constantFrom(Int64.MinValue, Decimal.MinValue, Decimal.Zero)),
    numberText,
    culture,
  ],
  "composite formats": [(format) => System.String.Format(format, 1, "a"), textOf(..."{}:", "{0", "{1,", "{0:N")],
  "date parsing": [(type, text, c) => type.Parse(text, c), fc.constantFrom(...dates), dateText, culture],
  "exact date parsing": [
    (type, text, format, c) => type.ParseExact(text, format, c),
    fc.constantFrom(...dates),
    dateText,
    dateFormat,
    culture,
  ],
  "date formats": [
    (type, isMax, format, c) => extreme(type, isMax).ToString(format, c),
    fc.constantFrom(...dates),
    fc.boolean(),
    dateFormat,
    culture,
  ],
  patterns: [
    (source, options, input, replacement) =>
      new Regex(source, options, TimeSpan.FromSeconds(1)).Replace(input, replacement),
    pattern,
    fc.constantFrom(
      0,
      RegexOptions.IgnoreCase,
      RegexOptions.RightToLeft,
      RegexOptions.ECMAScript,
      RegexOptions.IgnorePatternWhitespace,
      RegexOptions.NonBacktracking,
    ),
    textOf("a", "aa"),
    textOf("$", "${", "}", "a", "$&"),
  ],
  "other texts": [
    (parse, text) => parse(text),
    fc.constantFrom(
      Guid.Parse,
      Version.Parse,
      Convert.FromBase64String,
      Convert.FromHexString,
      Regex.Unescape,
      Path.GetFullPath,
      CultureInfo.GetCultureInfo,
      Encoding.GetEncoding,
    ),
    textOf(..."{}=/_aF", "0x", "en", "utf-8", "..", "00000000-0000-"),
  ],
};

test.each(Object.entries(SUBJECTS))("%s", (_, [call, ...inputs]) => {
  const failsCleanly = (...args) => {
    try {
      call(...args);
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
    }
  };
  fc.assert(fc.property(...inputs, failsCleanly), OPTIONS);
});
