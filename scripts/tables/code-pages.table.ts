// Writes the names of the code pages, and how .NET's tables differ from iconv-lite's. It also needs glibc's `iconv`.
import { execFileSync } from "node:child_process";
import iconv from "iconv-lite";
import { inverted, unitsInIconv } from "../../src/System/Text/internal/code-pages/iconv.js";
import { applyPatch, type Patch } from "../../src/System/Text/internal/code-pages/patch.js";
import type { Row } from "../../src/System/Text/internal/code-pages/tables.js";
import { LEAD, UNMAPPED } from "../../src/System/Text/internal/codecs/mapped.js";
import { askDotnet } from "../../test/conformance/harness/dotnet.js";
import { askList, writeGenerated } from "./generated.js";

/** The encodings that are rules, and need no table. */
const COMPUTED = [1200, 1201, 12000, 12001, 20127, 65001];

/** The East Asian pages that are built, each with the encoding of iconv-lite that comes closest. */
const DOUBLE_BYTE: Record<number, string> = {
  932: "cp932",
  936: "cp936",
  949: "cp949",
  950: "cp950",
  10001: "cp932",
  10002: "cp950",
  10003: "cp949",
  10008: "cp936",
  20936: "cp936",
  20949: "cp949",
  50227: "cp936",
  51932: "eucjp",
  51936: "cp936",
  51949: "cp949",
  54936: "gb18030",
};

/** Names to try besides glibc's, and besides those that are made from a page's number. */
const LABELS = `unicode unicodeFFFE ucs-2 iso-10646-ucs-2 utf-16le utf-32le unicode-1-1-utf-7 unicode-1-1-utf-8
  unicode-2-0-utf-7 unicode-2-0-utf-8 x-unicode-1-1-utf-7 x-unicode-1-1-utf-8 x-unicode-2-0-utf-7 x-unicode-2-0-utf-8
  csUnicode11UTF7 x-ansi x-sjis x-ms-cp932 shift-jis x-euc x-euc-jp x-euc-cn x-x-big5 cn-big5 csBig5 chinese korean
  cn-gb gb2312-80 gb231280 gb_2312-80 csGB231280 csISO58GB231280 iso-ir-58 iso-ir-149 csKSC56011987 ks_c_5601 ks-c-5601
  ks-c5601 ks_c_5601-1989 ks_c_5601_1987 ksc5601 ksc_5601 koi koi8r koi8-ru logical visual iso-8859-8-i latin9 l9
  csISOLatin9 iso-2022-jpeuc iso-2022-kr-7 iso-2022-kr-7bit iso-2022-kr-8 iso-2022-kr-8bit irv german swedish norwegian
  din_66003 sen_850200_b ns_4551-1 PC-Multilingual-850+euro Extended_UNIX_Code_Packed_Format_for_Japanese`.split(/\s+/);
const PREFIXES = ["cp", "ibm", "ibm-", "dos-", "windows-", "x-cp", "csibm", "ccsid", "ms", ""];

function ask<T>(lambda: string, cases: unknown[][]): T[] {
  return askDotnet([{ lambda, cases }])[0] as T[];
}

type Maybe<T> = T | { throws: string };
type Description = [
  codePage: number,
  webName: string,
  displayName: string,
  bodyName: Maybe<string>,
  headerName: Maybe<string>,
  windowsCodePage: Maybe<number>,
  isSingleByte: boolean,
];

const descriptions = askList<Description>(
  `Enumerable.Range(4, 65530).Select(n => CodePagesEncodingProvider.Instance.GetEncoding(n)).Where(e => e != null)
    .Concat(new[] { 28591, ${COMPUTED.join()} }.Select(Encoding.GetEncoding)).OrderBy(e => e.CodePage).Select(e => Seq(
      e.CodePage, e.WebName, e.EncodingName, Try(() => e.BodyName), Try(() => e.HeaderName), Try(() => e.WindowsCodePage),
      e.IsSingleByte))`,
);
const isBuilt = ([codePage, , , , , , isSingleByte]: Description): boolean =>
  isSingleByte || codePage in DOUBLE_BYTE || COMPUTED.includes(codePage);

function nameRows(): unknown[] {
  const numbers = descriptions.flatMap(([n]) =>
    [n, n % 1000].flatMap((m) => [3, 4, 5].map((w) => `${m}`.padStart(w, "0"))),
  );
  const candidates = [
    ...execFileSync("iconv", ["-l"], { encoding: "utf8" }).split(/[\s/]+/),
    ...LABELS,
    ...descriptions.map(([, web]) => web),
    ...["37", ...numbers].flatMap((number) => PREFIXES.map((prefix) => prefix + number)),
  ];
  const names = [...new Set(candidates.map((name) => name.toLowerCase()))].sort();
  const answers = ask<Maybe<number>>(
    "(string name) => Encoding.GetEncoding(name).CodePage",
    names.map((name) => [name]),
  );
  const rows = descriptions.map((description) => {
    const [codePage, web, display, body, header, windows] = description;
    const aliases = names.filter((_, i) => answers[i] === codePage).join(" ");
    const brief = (value: unknown): unknown => (typeof value === "object" ? null : value === web ? "" : value);
    return isBuilt(description)
      ? [codePage, aliases, web, display, ...[body, header, windows].map(brief)]
      : [codePage, aliases];
  });
  const utf7 = names.filter((_, i) => JSON.stringify(answers[i]).includes("NotSupportedException"));
  return [...rows, [65000, utf7.join(" ")]];
}

/** For one page, flat lists of keys and values: strict units, strict codes, best-fit units and best-fit codes. */
const TABLES = `(int codePage, int size) => {
  var usual = Encoding.GetEncoding(codePage);
  var strict = Encoding.GetEncoding(codePage, new EncoderReplacementFallback(""), new DecoderReplacementFallback("##"));
  byte[] Bytes(int code) => code < 256 ? new[] { (byte)code } : new[] { (byte)(code >> 8), (byte)code };
  bool Leads(int code) => code < 256 && strict.GetDecoder().GetCharCount(Bytes(code), 0, 1, false) == 0;
  int Unit(Encoding e, int code) => e.GetString(Bytes(code)) is [var unit] ? unit : ${UNMAPPED};
  int Code(Encoding e, int unit) => e.GetBytes($"{(char)unit}") switch { [var a] => a, [var a, var b] => a << 8 | b, _ => ${UNMAPPED} };
  int[] Flat(IEnumerable<int> keys, Func<int, int> value, int usually) =>
    keys.Where(key => value(key) != usually).SelectMany(key => new[] { key, value(key) }).ToArray();
  var codes = Enumerable.Range(0, size).Where(code => code < 256 || Leads(code >> 8)).ToArray();
  var units = Enumerable.Range(0, 65536);
  var unknown = codes.Where(code => Unit(strict, code) < 0 && Unit(usual, code) >= 0);
  var defaultUnit = unknown.GroupBy(code => Unit(usual, code)).MaxBy(group => group.Count())?.Key ?? '?';
  return Seq(
    Flat(codes, code => Leads(code) ? ${LEAD} : Unit(strict, code), ${UNMAPPED}),
    Flat(units, unit => Code(strict, unit), ${UNMAPPED}),
    Flat(unknown, code => Unit(usual, code), defaultUnit),
    codePage == 54936 ? new int[0] : Flat(units.Where(unit => Code(strict, unit) < 0), unit => Code(usual, unit), Code(strict, '?')),
    defaultUnit);
}`;

function tableOf(flat: number[], size = 0x10000): Int32Array {
  const table = new Int32Array(size).fill(UNMAPPED);
  for (let i = 0; i < flat.length; i += 2) table[flat[i] as number] = flat[i + 1] as number;
  return table;
}

/** The patch that turns `from` into `to`, at the indexes that matter. */
function difference(from: Int32Array, to: Int32Array, matters = (_index: number) => true): Patch {
  const runs: string[] = [];
  for (let index = 0, end = 0, previous = 0; index < to.length; index++) {
    if (from[index] === to[index] || !matters(index)) continue;
    const value = to[index] as number;
    const reach = (step: number): number => {
      let length = 1;
      while (to[index + length] === value + step * length) length++;
      while (from[index + length - 1] === to[index + length - 1]) length--;
      return length;
    };
    const length = reach(0) > reach(1) ? -reach(0) : reach(1);
    runs.push([index - end, value - previous, ...(length === 1 ? [] : [length])].map((n) => n.toString(36)).join(" "));
    [end, previous] = [index + Math.abs(length), value];
    index = end - 1;
  }
  return runs.join();
}

/** The base that needs the shortest patch, with that patch. */
function closest<Key>(bases: Map<Key, Int32Array>, to: Int32Array, matters?: (index: number) => boolean): [Key, Patch] {
  return [...bases]
    .filter(([, from]) => from.length === to.length)
    .map(([key, from]): [Key, Patch] => [key, difference(from, to, matters)])
    .reduce((best, next) => (next[1].length < best[1].length ? next : best));
}

function tableRows(): Row[] {
  const pages = descriptions.filter((description) => isBuilt(description) && !COMPUTED.includes(description[0]));
  const sizeOf = (codePage: number): number => (codePage in DOUBLE_BYTE ? 0x10000 : 256);
  const answers = ask<[number[], number[], number[], number[], number]>(
    TABLES,
    pages.map(([codePage]) => [codePage, sizeOf(codePage)]),
  );
  const knownUnits = new Map<string | number, Int32Array>([["latin1", unitsInIconv("latin1", 256)]]);
  const knownLookAlikes = new Map([[0, tableOf([])]]);
  return pages.map(([codePage, web], page): Row => {
    const [flatUnits, flatCodes, spareCodes, bestFits, defaultUnit] = answers[page] as (typeof answers)[number];
    const size = sizeOf(codePage);
    const [units, codes] = [tableOf(flatUnits, size), tableOf(flatCodes)];
    const name = DOUBLE_BYTE[codePage] ?? [`cp${codePage}`, web].find((known) => iconv.encodingExists(known));
    const ownBase = name === undefined ? [] : [[name, unitsInIconv(name, size)] as const];
    const [base, unitsPatch] = closest(new Map([...ownBase, ...knownUnits]), units);
    knownUnits.set(codePage, units);

    const unitOfCode = inverted(codes);
    const lookAlikes = tableOf(bestFits).map((code) => unitOfCode[code] ?? UNMAPPED);
    const [lookAlikesBase, lookAlikesPatch] = closest(knownLookAlikes, lookAlikes, (unit) => codes[unit] === UNMAPPED);
    knownLookAlikes.set(
      codePage,
      applyPatch(Int32Array.from(knownLookAlikes.get(lookAlikesBase) ?? []), lookAlikesPatch),
    );

    const codesPatch = difference(inverted(units), codes);
    const sparePatch = difference(tableOf([]), tableOf(spareCodes));
    const bytesPerCode = size === 256 ? 1 : 2;
    return [
      codePage,
      bytesPerCode,
      base,
      unitsPatch,
      codesPatch,
      lookAlikesBase,
      lookAlikesPatch,
      sparePatch,
      defaultUnit,
    ];
  });
}

function write(name: string, rows: unknown[]): void {
  const lines = rows.map((row) => JSON.stringify(row)).join(",\n");
  writeGenerated(
    `src/System/Text/internal/code-pages/${name}.generated.ts`,
    `export default \`[\n${lines}\n]\` as string;`,
  );
}

write("names", nameRows());
write("tables", tableRows());
