// The names of the code pages, and the page that a name or a number asks for.
import table from "./names.generated.js";
import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkRange } from "../../../internal/runtime/guards.js";
import { profile } from "../../../internal/runtime/profile.js";
import { NotSupportedException } from "../../../NotSupportedException.js";

export interface Names {
  readonly web: string;
  readonly display: string;
  /** Null where .NET has none. */
  readonly body: string | null;
  readonly header: string | null;
  readonly windowsCodePage: number | null;
}

/** An empty body or header name is the web name. A page that is known but not built has its aliases alone. */
type Row =
  | [codePage: number, aliases: string]
  | [
      codePage: number,
      aliases: string,
      web: string,
      display: string,
      body: string | null,
      header: string | null,
      windowsCodePage: number | null,
    ];

/** Windows' numbers for "the OEM page", "the Mac page", "the thread's page" and "symbols". */
const PLACEHOLDERS = [1, 2, 3, 42];

const UTF7 = 65000;
const UTF7_NAMES = { web: "utf-7", display: "Unicode (UTF-7)", body: "utf-7", header: "utf-7", windowsCodePage: 1200 };

let parsed: Map<number, Row> | undefined;
let byName: Map<string, number> | undefined;

const rows = (): Map<number, Row> => (parsed ??= new Map((JSON.parse(table) as Row[]).map((row) => [row[0], row])));

export function supportedCodePages(): number[] {
  return [...rows().values()].flatMap((row) => (row.length > 2 ? row[0] : []));
}

export function namesOf(codePage: number): Names {
  if (codePage === UTF7) return UTF7_NAMES;
  const row = rows().get(codePage);
  if (!row) throw new NotSupportedException(`There is no code page ${codePage}.`);
  if (row.length === 2) throw new NotSupportedException(`tscorlib lacks code page ${codePage} (${row[1]}).`);
  const [, , web, display, body, header, windowsCodePage] = row;
  return { web, display, body: body === "" ? web : body, header: header === "" ? web : header, windowsCodePage };
}

/** The supported code page that an argument of `GetEncoding` stands for. */
export function resolveCodePage(wanted: unknown): number {
  const codePage = typeof wanted === "number" ? numbered(wanted) : named(wanted);
  if (codePage === UTF7)
    throw new NotSupportedException("GetEncoding refuses UTF-7, which is unsafe. Use UTF7Encoding.");
  namesOf(codePage);
  return codePage;
}

function numbered(codePage: number): number {
  checkRange(codePage, 0, 65535, "codepage");
  if (PLACEHOLDERS.includes(codePage))
    throw new ArgumentException(`${codePage} stands for a setting of Windows, and is no code page.`, "codepage");
  return codePage === 0 ? profile.defaultCodePage : codePage;
}

function named(name: unknown): number {
  ArgumentException.ThrowIfNullOrEmpty(name as string, "name");
  byName ??= new Map(
    [...rows().values()].flatMap(([codePage, aliases]) => aliases.split(" ").map((alias) => [alias, codePage])),
  );
  const codePage = typeof name === "string" ? byName.get(name.toLowerCase()) : undefined;
  if (codePage === undefined) throw new ArgumentException(`No encoding has the name ${describe(name)}.`, "name");
  return codePage;
}
