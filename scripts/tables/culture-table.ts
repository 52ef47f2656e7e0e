// Writes the tables that src/System/Globalization/internal/cultures/table.ts reads, from what .NET says of each culture.
import { parentName } from "../../src/System/Globalization/internal/cultures/names.js";
import { askList, writeRows } from "./generated.js";

/** The cultures that .NET lists, and those that it only gives out by LCID, such as zh-CN. */
const KNOWN_CULTURES = `
  static CultureInfo ByLcid(int lcid) { try { return new CultureInfo(lcid); } catch (ArgumentException) { return null; } }
  static IEnumerable<CultureInfo> Known() => CultureInfo.GetCultures(CultureTypes.AllCultures).Concat(
    Enumerable.Range(1, 0x60000).Where(i => i < 0x10000 || (i & 0x3ff) < 0x100).Select(ByLcid).Where(c => c != null)
  ).DistinctBy(c => c.CompareInfo.Name.ToLowerInvariant());`;

/** Evaluates a C# expression over `c` for each culture. */
export function askEachCulture<Row>(expression: string): Row[] {
  return askList(`Known().Select(c => ${expression})`, KNOWN_CULTURES);
}

/**
 * Writes a row for each culture, leaving out those that equal their parent's and sharing the rest where it can.
 * @param encode Turns what the C# expression gives into the row that is written.
 */
export function writeCultureTable(
  path: string,
  rowExpression: string,
  encode: (row: never) => unknown = (row) => row,
): void {
  const answers = askEachCulture<[string, unknown]>(`Seq(c.Name.ToLowerInvariant(), ${rowExpression})`);
  const rows = new Map(answers.map(([name, row]) => [name, JSON.stringify(row)]));
  const inherited = (name: string): string => rows.get(parentName(name)) ?? inherited(parentName(name));
  const namesByRow = new Map<string, string[]>();
  for (const [name, row] of rows) {
    if (name === "" || row !== inherited(name)) namesByRow.set(row, [...(namesByRow.get(row) ?? []), name]);
  }
  writeRows(
    path,
    [...namesByRow].map(([row, names]) => [names.join(" "), encode(JSON.parse(row) as never)]),
  );
}
