// The sets that a pattern can name. Each is built on first use.
import { CATEGORY_NAMES, categoryRuns } from "../../../../Globalization/internal/unicode/categories.js";
import blockTable from "./blocks.generated.js";
import { CharSet, UNIT_LIMIT } from "./char-set.js";

const built = new Map<string, CharSet>();

function once(key: string, build: () => CharSet): CharSet {
  let set = built.get(key);
  if (!set) built.set(key, (set = build()));
  return set;
}

/** The units whose category is one of those named. A single letter names all that start with it. */
function categories(...names: string[]): CharSet {
  return once(`\\p{${names.join()}}`, () => {
    const isWanted = CATEGORY_NAMES.map((category) => names.some((name) => category.startsWith(name)));
    const runs = categoryRuns().filter(([first, , category]) => first < UNIT_LIMIT && isWanted[category]);
    return CharSet.ofRanges(runs.map(([first, last]) => [first, last + 1])).below(UNIT_LIMIT);
  });
}

/** A general category, such as `L` or `Lu`. Where case is ignored, each of the three cases stands for all of them. */
export function category(name: string, ignoresCase: boolean): CharSet | undefined {
  const cased = ["Lu", "Ll", "Lt"];
  if (ignoresCase && cased.includes(name)) return categories(...cased);
  return CATEGORY_NAMES.some((known) => name === known || name === known[0]) ? categories(name) : undefined;
}

let blocks: ReadonlyMap<string, number[]> | undefined;

/** A named block, such as `IsGreek`. */
export function block(name: string): CharSet | undefined {
  const bounds = (blocks ??= new Map(JSON.parse(blockTable) as [string, number[]][])).get(name);
  return bounds && new CharSet(bounds);
}

/** The set for pairs of units, each the first and the last of a range. */
function spans(...pairs: string[]): CharSet {
  return CharSet.ofRanges(pairs.map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1) + 1]));
}

/** `\d`, `\s` or `\w` by its letter. A capital gives the complement. */
export function shorthand(letter: string, isEcmaScript: boolean): CharSet {
  return once(isEcmaScript ? `ECMAScript \\${letter}` : letter, () => {
    switch (letter) {
      case "d":
        return isEcmaScript ? spans("09") : categories("Nd");
      case "s":
        return isEcmaScript ? spans("\t\r", "  ") : CharSet.union([spans("\t\r", "\x85\x85"), categories("Z")]);
      case "w":
        return isEcmaScript ? spans("09", "AZ", "__", "az", "\u0130\u0130") : categories("L", "Mn", "Nd", "Pc");
      default:
        return shorthand(letter.toLowerCase(), isEcmaScript).complement();
    }
  });
}

/** What `\b` counts as part of a word: `\w`, and the two zero-width joiners. */
export function boundaryWord(isEcmaScript: boolean): CharSet {
  if (isEcmaScript) return shorthand("w", true);
  return once("b", () => CharSet.union([shorthand("w", false), spans("\u200c\u200d")]));
}

/** Whether a group's name may hold the unit. ASCII is answered without loading a table. */
export function isNameUnit(unit: number): boolean {
  return unit < 0x80 ? /\w/.test(String.fromCharCode(unit)) : boundaryWord(false).has(unit);
}
