// `#culture-tables` under the condition `tscorlib-chosen-cultures`: the invariant culture, and what the program includes.
import type { CultureData, Table, TableName } from "./language-data.js";
import { languageOf } from "./names.js";

const INVARIANT_NAMES =
  "Sunday;Monday;Tuesday;Wednesday;Thursday;Friday;Saturday|<3;<3;<3;<3;<3;<3;<3|Su;Mo;Tu;We;Th;Fr;Sa|" +
  "January;February;March;April;May;June;July;August;September;October;November;December|" +
  "<3;<3;<3;<3;;<3;<3;<3;<3;<3;<3;<3|||A.D.|AD|AM|PM|Gregorian Calendar";
const INVARIANT_PATTERNS =
  "MM/dd/yyyy;yyyy-MM-dd|dddd, dd MMMM yyyy|HH:mm;hh:mm tt;H:mm;h:mm tt|HH:mm:ss|yyyy MMMM|MMMM dd|/|:|0|0";

/** The other tables are not asked for the invariant culture. Each language brings the row that it inherits. */
const rows: Record<TableName, readonly unknown[]> = {
  identities: [],
  numbers: [],
  currencies: [],
  dateNames: [["", [INVARIANT_NAMES]]],
  datePatterns: [["", [INVARIANT_PATTERNS]]],
  ownCalendars: [["", 0]],
  writing: [["", [",", false, 1252, 437, 10000, 37]]],
};

const languages = new Set([""]);

export const identities: Table = () => rows.identities;
export const numbers: Table = () => rows.numbers;
export const currencies: Table = () => rows.currencies;
export const dateNames: Table = () => rows.dateNames;
export const datePatterns: Table = () => rows.datePatterns;
export const ownCalendars: Table = () => rows.ownCalendars;
export const writing: Table = () => rows.writing;

export const hasCulture = (name: string): boolean => languages.has(languageOf(name).toLowerCase());

export function addLanguage(data: CultureData): void {
  for (const language of data.languages) languages.add(language);
  for (const table of Object.keys(rows) as TableName[]) rows[table] = [...rows[table], ...data.rows[table]];
}
