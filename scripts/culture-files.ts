// Cuts the culture tables into a file for each language, which `tscorlib/cultures/de` and its like export.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import * as all from "../src/System/Globalization/internal/cultures/all-tables.js";
import { languageOf } from "../src/System/Globalization/internal/cultures/names.js";

type Identity = [name: string, lcid: number, parent: string];
type Group = [names: string, row: unknown];

const identities = all.identities() as Identity[];
const TABLES = ["numbers", "currencies", "dateNames", "datePatterns", "ownCalendars", "writing"] as const;

/** The parent of a culture may be of another language, as `no` is of `nb`. */
function dataOf(language: string): object {
  const parents = identities
    .filter(([name]) => languageOf(name) === language)
    .map(([, , parent]) => languageOf(parent));
  const languages = new Set([language, ...parents, ""]);
  const isWanted = (name: string): boolean => languages.has(languageOf(name));
  const rowsOf = (groups: Group[]): Group[] =>
    groups.flatMap(([names, row]): Group[] => {
      const wanted = names.split(" ").filter(isWanted);
      return wanted.length === 0 ? [] : [[wanted.join(" "), row]];
    });
  const tables = TABLES.map((table) => [table, rowsOf(all[table]() as Group[])] as const);
  const rows = { identities: identities.filter(([name]) => isWanted(name)), ...Object.fromEntries(tables) };
  return { languages: [...languages], rows };
}

/** They are CommonJS, which every loader can read. */
export function writeCultureFiles(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const language of new Set(identities.map(([name]) => languageOf(name))))
    if (language !== "")
      writeFileSync(`${folder}/${language}.cjs`, `module.exports = ${JSON.stringify(dataOf(language))};\n`);
  writeFileSync(
    `${folder}/any.d.cts`,
    "declare const data: { readonly languages: readonly string[] };\nexport = data;\n",
  );
}
