import { ArgumentException } from "../ArgumentException.js";
import { sharedRules } from "./internal/collation/cultural.js";
import { Object as SystemObject } from "../Object.js";
import { describe } from "../internal/runtime/describe.js";
import { checkRange, checkString, INT32_MAX, wrongType } from "../internal/runtime/guards.js";
import { hashString } from "../internal/runtime/hashing.js";
import { forCulture, fullName, inspect } from "../internal/runtime/symbols.js";
import { ORDINAL_IGNORE_CASE, ORDINAL_PARTS } from "./internal/collation/ordinal.js";
import { backwardRange, forwardEnd } from "./internal/collation/ranges.js";
import { compareNullable, type TextRules } from "./internal/collation/text-rules.js";
import { CompareOptions } from "./CompareOptions.js";
import { CultureNotFoundException } from "./CultureNotFoundException.js";
import { identityByLcid, identityByName, type CultureIdentity } from "./internal/cultures/identity.js";

/** The flags from `IgnoreCase` to `IgnoreWidth`. */
const SEARCH_OPTIONS = 0b11111;

/** The key of the method by which String and StringComparer reach a culture's rules. */
export const rulesFor = Symbol("rulesFor");

/**
 * A culture's rules for ordering and searching text. Unlike String's, its searches follow the culture for one character
 * too. Options and indexes are both numbers, so to search from an index, give a count as well. It may be null.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { CompareInfo, CompareOptions } from "tscorlib/System/Globalization";
 *
 * const french = CompareInfo.GetCompareInfo("fr-FR");
 * Console.WriteLine(french.Compare("côte", "COTE", CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace)); // 0
 * Console.WriteLine(french.Compare("file9", "file10", CompareOptions.NumericOrdering)); // -1
 * ```
 */
export class CompareInfo extends SystemObject {
  static override [fullName] = "System.Globalization.CompareInfo";

  readonly #culture: CultureIdentity;
  readonly #rules: (options: CompareOptions) => TextRules;

  private constructor(culture: CultureIdentity) {
    super();
    this.#culture = culture;
    this.#rules = sharedRules(culture.sortName);
  }

  static [forCulture](culture: CultureIdentity): CompareInfo {
    return new CompareInfo(culture);
  }

  /**
   * The rules of a culture, by name.
   * @throws {@link CultureNotFoundException} when the name is malformed.
   */
  static GetCompareInfo(name: string): CompareInfo;
  /**
   * The rules of a culture, by LCID.
   * @throws {@link CultureNotFoundException} when no culture has it.
   */
  static GetCompareInfo(culture: number): CompareInfo;
  static GetCompareInfo(nameOrLcid: string | number): CompareInfo {
    const isLcid = typeof nameOrLcid === "number";
    if (isLcid) checkRange(nameOrLcid, 1, INT32_MAX, "culture");
    else checkString(nameOrLcid, "name");
    const culture = isLcid ? identityByLcid(nameOrLcid) : identityByName(nameOrLcid);
    if (!culture) throw new CultureNotFoundException(isLcid ? "culture" : "name", nameOrLcid, null);
    return new CompareInfo(culture);
  }

  /** The name of the culture, with its sort order if that is not the usual one. */
  get Name(): string {
    return this.#culture.sortName;
  }

  /** The number by which Windows knows the culture. */
  get LCID(): number {
    return this.#culture.lcid;
  }

  /** Negative when `string1` comes first, zero when the two are equal, and else positive. Null comes before any text. */
  Compare(string1: string | null, string2: string | null, options?: CompareOptions): number;
  /** Compares the two strings from an offset of each. */
  Compare(
    string1: string | null,
    offset1: number,
    string2: string | null,
    offset2: number,
    options?: CompareOptions,
  ): number;
  /** Compares a part of each string. */
  Compare(
    string1: string | null,
    offset1: number,
    length1: number,
    string2: string | null,
    offset2: number,
    length2: number,
    options?: CompareOptions,
  ): number;
  Compare(...args: unknown[]): number {
    const [first, second, third, fourth, fifth, sixth, seventh] = args;
    if (typeof second !== "number")
      return this.#compare(nullableText(first, "string1"), nullableText(second, "string2"), third);
    if (typeof third !== "number") return this.#compare(part(1, first, second), part(2, third, fourth), fifth);
    return this.#compare(part(1, first, second, third), part(2, fourth, fifth, sixth), seventh);
  }

  /** Whether `source` starts with `prefix`. */
  IsPrefix(source: string, prefix: string, options: CompareOptions = CompareOptions.None): boolean {
    checkString(source, "source");
    checkString(prefix, "prefix");
    return prefix === "" || this.#searchRules(options).startsWith(source, prefix);
  }

  /** Whether `source` ends with `suffix`. */
  IsSuffix(source: string, suffix: string, options: CompareOptions = CompareOptions.None): boolean {
    checkString(source, "source");
    checkString(suffix, "suffix");
    return suffix === "" || this.#searchRules(options).endsWith(source, suffix);
  }

  /** The index of the first match, or -1. A lone number is the options, and never an index. */
  IndexOf(source: string, value: string, options?: CompareOptions): number;
  /** The index of the first match within `count` units from `startIndex`, or -1. A null count takes the rest. */
  IndexOf(source: string, value: string, startIndex: number, count: number | null, options?: CompareOptions): number;
  IndexOf(source: string, value: string, ...rest: (number | null | undefined)[]): number {
    const { startIndex = 0, count, options } = searchArguments(source, value, rest);
    const to = forwardEnd(source, startIndex, count);
    return this.#searchRules(options).first(source, value, startIndex, to)?.start ?? -1;
  }

  /** The index of the last match, or -1. A lone number is the options, and never an index. */
  LastIndexOf(source: string, value: string, options?: CompareOptions): number;
  /** The index of the last match within the `count` units that end at `startIndex`, or -1. A null count takes the rest. */
  LastIndexOf(
    source: string,
    value: string,
    startIndex: number,
    count: number | null,
    options?: CompareOptions,
  ): number;
  LastIndexOf(source: string, value: string, ...rest: (number | null | undefined)[]): number {
    const { startIndex, count, options } = searchArguments(source, value, rest);
    const [from, to] = backwardRange(source, startIndex, count);
    return this.#searchRules(options).last(source, value, from, to)?.start ?? -1;
  }

  /** Whether `value` holds the rules of the same culture. */
  override Equals(value: unknown): boolean {
    return value instanceof CompareInfo && value.Name === this.Name;
  }

  /** A hash code of the name. */
  override GetHashCode(): number;
  /** A hash code that is the same for all strings that are equal under `options`, while the program runs. */
  override GetHashCode(source: string, options: CompareOptions): number;
  override GetHashCode(...args: [] | [source: string, options: CompareOptions]): number {
    if (args.length === 0) return hashString(this.Name);
    checkString(args[0], "source");
    return this[rulesFor](args[1]).hash(args[0]);
  }

  /** `CompareInfo - ` and the name. */
  override ToString(): string {
    return `CompareInfo - ${this.Name}`;
  }

  [inspect](): string {
    return `CompareInfo ${JSON.stringify(this.Name)}`;
  }

  [rulesFor](options: CompareOptions): TextRules {
    if (options === CompareOptions.Ordinal) return ORDINAL_PARTS;
    if (options === CompareOptions.OrdinalIgnoreCase) return ORDINAL_IGNORE_CASE;
    const effective = options & (SEARCH_OPTIONS | CompareOptions.NumericOrdering);
    if (options !== effective && options !== (effective | CompareOptions.StringSort))
      throw badOptions(options, "comparison");
    return this.#rules(effective);
  }

  #compare(a: string | null, b: string | null, options: unknown): number {
    return compareNullable(this[rulesFor]((options ?? CompareOptions.None) as CompareOptions), a, b);
  }

  #searchRules(options: CompareOptions): TextRules {
    if (options & (CompareOptions.NumericOrdering | CompareOptions.StringSort)) throw badOptions(options, "search");
    return this[rulesFor](options);
  }
}

function badOptions(options: unknown, action: string): ArgumentException {
  return new ArgumentException(
    `${describe(options)} is not a set of CompareOptions that a ${action} takes.`,
    "options",
  );
}

/** Reads a string parameter that may be null. */
export function nullableText(value: unknown, name: string): string | null {
  if (typeof value === "string" || value == null) return value ?? null;
  throw wrongType(value, name, "a string or null");
}

function part(which: 1 | 2, value: unknown, offset: unknown, length?: unknown): string | null {
  const text = nullableText(value, `string${which}`);
  const size = text?.length ?? 0;
  checkRange(offset, 0, size, `offset${which}`);
  const count = length ?? size - offset;
  checkRange(count, 0, size - offset, `length${which}`);
  return text?.slice(offset, offset + count) ?? null;
}

function searchArguments(
  source: string,
  value: string,
  numbers: (number | null | undefined)[],
): { startIndex?: number | undefined; count?: number | undefined; options: CompareOptions } {
  checkString(source, "source");
  checkString(value, "value");
  const [first, second, third] = numbers;
  if (second === undefined && third === undefined) return { options: first ?? CompareOptions.None };
  const startIndex = first ?? undefined;
  const isOrdinal = second === CompareOptions.Ordinal || second === CompareOptions.OrdinalIgnoreCase;
  if (isOrdinal && third === undefined) return { startIndex, options: second };
  return { startIndex, count: second ?? undefined, options: third ?? CompareOptions.None };
}
