// The category, the cases and the numeric value of every code point.
import { askList, writeGenerated } from "./generated.js";

const CODE_POINTS = `
  static IEnumerable<int> All() => Enumerable.Range(0, 0x110000);
  static string Text(int code) => code < 0x10000 ? ((char)code).ToString() : char.ConvertFromUtf32(code);
  static int Code(string text) => text.Length == 1 ? text[0] : char.ConvertToUtf32(text, 0);
  static object Changes(Func<string, string> change) =>
    All().Select(code => new[] { code, Code(change(Text(code))) - code }).Where(pair => pair[1] != 0);
  static object Values(Func<string, int, double> value) =>
    All().Select(code => new[] { code, value(Text(code), 0) }).Where(pair => pair[1] != -1);`;

type Pair = [code: number, value: number];

/** Spells the pairs as `readPairs` in pairs.ts reads them. */
function pack(pairs: Pair[]): string {
  const rows: [gap: number, value: number, repeats: number][] = [];
  pairs.forEach(([code, value], i) => {
    const [gap, last] = [code - (pairs[i - 1]?.[0] ?? 0), rows.at(-1)];
    if (last?.[0] === gap && last[1] === value) last[2]++;
    else rows.push([gap, value, 1]);
  });
  return rows.map(([gap, value, repeats]) => `${gap},${value}${repeats > 1 ? `,${repeats}` : ""}`).join(" ");
}

function write(name: string, tables: Record<string, string>): void {
  const lines = Object.entries(tables).map(
    ([key, asked]) => `export const ${key} = "${pack(askList(asked, CODE_POINTS))}" as string;`,
  );
  writeGenerated(`src/System/Globalization/internal/unicode/${name}.generated.ts`, lines.join("\n"), "Unicode");
}

write("categories", {
  CATEGORY_STARTS: `All()
    .Where(code => code == 0 || CharUnicodeInfo.GetUnicodeCategory(code) != CharUnicodeInfo.GetUnicodeCategory(code - 1))
    .Select(code => Seq(code, (int)CharUnicodeInfo.GetUnicodeCategory(code)))`,
});

write("casing", {
  TO_UPPER: "Changes(text => text.ToUpperInvariant())",
  TO_LOWER: "Changes(text => text.ToLowerInvariant())",
  // The member of each set of equal characters that sorts where its own code does.
  ORDINAL_FOLD: `All().GroupBy(Text, StringComparer.OrdinalIgnoreCase).Where(set => set.Count() > 1).SelectMany(set => {
    var upper = set.Select(code => Code(Text(code).ToUpperInvariant())).Min(code => (char.IsLower(Text(code), 0), code)).code;
    return set.Where(code => code != upper).Select(code => new[] { code, upper - code });
  }).OrderBy(pair => pair[0])`,
});

write("numerals", {
  NUMERIC_VALUES: "Values(CharUnicodeInfo.GetNumericValue)",
  DIGITS: "Values((text, index) => CharUnicodeInfo.GetDigitValue(text, index) < 0 ? -1 : 1)",
});
