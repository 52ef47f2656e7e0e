// Which units IgnoreCase treats as the same.
import { chosenCulture } from "../../../Globalization/cultures/current.js";
import { environmentCultureName } from "../../../Globalization/cultures/names.js";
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
  return /^(tr|az)(-|$)/.test(culture) ? "turkic" : "other";
}

const casings: Partial<Record<CasingName, Casing>> = {};

export class Casing {
  /** For each unit that has other cases, all of them and itself. */
  readonly #families = new Map<number, CharSet>();

  private constructor(readonly name: CasingName) {
    const [invariant] = JSON.parse(table) as [string];
    for (const family of [...invariant.split(" "), ...FAMILIES_OF_I[name]]) {
      const units = Array.from(family, (char) => char.charCodeAt(0));
      const set = CharSet.ofRanges(units.map((unit) => [unit, unit + 1]));
      for (const unit of units) this.#families.set(unit, set);
    }
  }

  static named(name: CasingName): Casing {
    return (casings[name] ??= new Casing(name));
  }

  areAlike(a: number, b: number): boolean {
    return a === b || (this.#families.get(a)?.has(b) ?? false);
  }

  /** The set, with every other case of each member. */
  widen(set: CharSet): CharSet {
    if (set.single !== undefined) return this.#families.get(set.single) ?? set;
    const ranges: Range[] = set.ranges();
    for (const [start, end] of set.ranges()) {
      for (let unit = start; unit < end; unit++) {
        const family = this.#families.get(unit);
        if (family) ranges.push(...family.ranges());
      }
    }
    return CharSet.ofRanges(ranges);
  }
}
