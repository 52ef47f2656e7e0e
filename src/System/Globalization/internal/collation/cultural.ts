// A culture's rules. Most languages read plain ASCII unit by unit, so there the engine's own search serves.
import { CompareOptions } from "../../CompareOptions.js";
import { chosenCulture } from "../cultures/current.js";
import { environmentCultureName } from "../cultures/environment.js";
import { languageOf, withoutSortOrder } from "../cultures/names.js";
import { hasPrefix, hasSuffix } from "./affixes.js";
import { Alphabet } from "./alphabet.js";
import { Collation } from "./collation.js";
import { cacheByText } from "../../../internal/runtime/bounded-cache.js";
import { findFirst, findLast } from "./search.js";
import { firstWindowSize, type Span, type TextRules } from "./text-rules.js";

/** Anything but printable ASCII and white space. The other control characters are ignorable. */
const NOT_PLAIN = /[^\t-\r -~]/;

const shifted = (span: Span | null, by: number): Span | null => span && { start: span.start + by, end: span.end + by };

class CulturalRules implements TextRules {
  readonly #collation: Collation;

  constructor(collation: Collation) {
    this.#collation = collation;
  }

  compare(a: string, b: string): number {
    return this.#collation.compare(a, b);
  }

  hash(text: string): number {
    return this.#collation.hash(text);
  }

  first(text: string, value: string, from: number, to: number): Span | null {
    const wanted = this.#plain(value);
    let start = from;
    for (let size = firstWindowSize(value); wanted !== null; size *= 2) {
      const end = Math.min(to, start + size);
      const window = this.#plain(text.slice(start, end));
      if (window === null) break;
      const index = window.indexOf(wanted);
      const matchEnd = start + index + wanted.length;
      // A match at the edge of the window may yet be followed by an accent.
      if (index >= 0 && (matchEnd < end || end === to)) return { start: start + index, end: matchEnd };
      if (end === to) return null;
      start = end - wanted.length;
    }
    return shifted(findFirst(this.#collation, text.slice(start, to), value), start);
  }

  last(text: string, value: string, from: number, to: number): Span | null {
    const wanted = this.#plain(value);
    let end = to;
    for (let size = firstWindowSize(value); wanted !== null; size *= 2) {
      const start = Math.max(from, end - size);
      const window = this.#plain(text.slice(start, end));
      if (window === null) break;
      const index = window.lastIndexOf(wanted);
      if (index >= 0) return { start: start + index, end: start + index + wanted.length };
      if (start === from) return null;
      end = start + wanted.length;
    }
    return shifted(findLast(this.#collation, text.slice(from, end), value), from);
  }

  startsWith(text: string, value: string): boolean {
    const wanted = this.#plain(value);
    const head = wanted === null ? null : this.#plain(text.slice(0, wanted.length + 1));
    return wanted === null || head === null ? hasPrefix(this.#collation, text, value) : head.startsWith(wanted);
  }

  endsWith(text: string, value: string): boolean {
    const wanted = this.#plain(value);
    const tail = wanted === null ? null : this.#plain(text.slice(-wanted.length - 1));
    return wanted === null || tail === null ? hasSuffix(this.#collation, text, value) : tail.endsWith(wanted);
  }

  /** The text in a form that matches unit for unit, or null if it has none. */
  #plain(text: string): string | null {
    const { options, alphabet } = this.#collation;
    if (options & CompareOptions.IgnoreSymbols || !alphabet.keepsAsciiPlain || NOT_PLAIN.test(text)) return null;
    return options & CompareOptions.IgnoreCase ? text.toLowerCase() : text;
  }
}

/** A list that ends in English, whose order is the root's: Intl would otherwise fall back on the machine's locale. */
function localesOf(sortName: string): string[] {
  const name = withoutSortOrder(sortName);
  if (name === "en-US-POSIX") return ["en-US-u-va-posix", "en"];
  if (name === "" || languageOf(name) === "en") return ["en"];
  // Of Windows' names for sort orders, this is the one that ICU knows, and so the one that .NET heeds.
  const order = sortName.endsWith("_stroke") ? "-u-co-stroke" : "";
  try {
    return [...Intl.getCanonicalLocales(name.replace("-CHS", "-Hans").replace("-CHT", "-Hant") + order), "en"];
  } catch {
    return ["en"]; // Intl is stricter about names than .NET.
  }
}

/** Gives a culture's rules for each set of options, making them on first use. */
function culturalRules(sortName: string): (options: CompareOptions) => TextRules {
  const made: (TextRules | undefined)[] = [];
  let alphabet: Alphabet | undefined;
  const make = (options: CompareOptions): TextRules => {
    const locales = localesOf(sortName);
    return new CulturalRules(new Collation(locales, options, () => (alphabet ??= new Alphabet(locales))));
  };
  return (options) => (made[options] ??= make(options));
}

/** A collator is costly to make, so all the instances of a culture share theirs. */
export const sharedRules = /* @__PURE__ */ cacheByText(1000, culturalRules);

/** Orders by the current culture. It makes no CultureInfo, whose tables a bundle of a List would then hold. */
export function compareInCurrentCulture(a: string, b: string): number {
  return (
    chosenCulture()?.CompareInfo.Compare(a, b) ??
    sharedRules(environmentCultureName())(CompareOptions.None).compare(a, b)
  );
}
