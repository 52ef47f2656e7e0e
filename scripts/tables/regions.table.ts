import { askEachCulture } from "./culture-table.js";
import { writeRows } from "./generated.js";

// The order is that of `Row` in RegionInfo.ts.
const fields = `Name ThreeLetterISORegionName ThreeLetterWindowsRegionName EnglishName NativeName GeoId IsMetric
  CurrencySymbol ISOCurrencySymbol CurrencyEnglishName CurrencyNativeName`.split(/\s+/);
const row = `new[] { n == "" ? RegionInfo.CurrentRegion : new RegionInfo(n) }
  .Select(r => Seq(${fields.map((name) => `r.${name}`).join(", ")})).Single()`;

// Each culture, and the last part of its name, which may be a region's code.
const answers = askEachCulture<[name: string, row: unknown][]>(
  `new[] { c.Name, c.Name.Split('-').Last() }.Select(n => Seq(n == "" ? "iv" : n.ToLowerInvariant(), Try(() => ${row})))`,
);

const namesByRow = new Map<string, string[]>();
for (const [name, answer] of new Map(answers.flat().filter(([, answer]) => Array.isArray(answer)))) {
  const text = JSON.stringify(answer);
  namesByRow.set(text, [...(namesByRow.get(text) ?? []), name]);
}
writeRows(
  "src/System/Globalization/internal/cultures/regions.generated.ts",
  [...namesByRow].map(([text, names]) => [names.join(" "), JSON.parse(text) as unknown]),
);
