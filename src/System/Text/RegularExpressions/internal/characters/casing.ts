// Which units IgnoreCase treats as the same.
import { chosenCulture } from "../../../../Globalization/internal/cultures/current.js";
import { environmentCultureName } from "../../../../Globalization/internal/cultures/environment.js";
import { isTurkic } from "../../../../Globalization/internal/cultures/names.js";
import table from "./cases.generated.js";
import { CharSet, type Range } from "./char-set.js";

/** Cultures differ only in how they relate i, I, the dotted capital and the dotless small letter. */
const FAMILIES_OF_I = {
  invariant: ["iI"],
  turkic: ["i\u0130", "I\u0131"],
  other: ["iI\u0130"],
};

export type CasingName = keyof typeof FAMILIES_OF_I;

export function currentCasingName(): CasingName {
  const culture = chosenCulture()?.Name ?? environmentCultureName();
  if (culture === "") return "invariant";
  return isTurkic(culture) ? "turkic" : "other";
}

const casings: Partial<Record<CasingName, Casing>> = {};

export class Casing {
  /** For each unit that has other cases, all of them and itself. */
  readonly #families = new Map<number, string>();

  private constructor(readonly name: CasingName) {
    const [invariant] = JSON.parse(table) as [string];
    for (const family of invariant.split(" ").concat(FAMILIES_OF_I[name])) {
      for (let i = 0; i < family.length; i++) this.#families.set(family.charCodeAt(i), family);
    }
  }

  static named(name: CasingName): Casing {
    return (casings[name] ??= new Casing(name));
  }

  areAlike(a: number, b: number): boolean {
    return a === b || (this.#families.get(a)?.includes(String.fromCharCode(b)) ?? false);
  }

  /** The set, with every other case of each member. */
  widen(set: CharSet): CharSet {
    const ranges: Range[] = set.ranges();
    for (const [start, end] of set.ranges()) {
      for (let unit = start; unit < end; unit++) {
        for (const relative of this.#families.get(unit) ?? "") {
          const code = relative.charCodeAt(0);
          if (code < start || code >= end) ranges.push([code, code + 1]);
        }
      }
    }
    return CharSet.ofRanges(ranges);
  }
}
