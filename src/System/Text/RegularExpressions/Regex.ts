import { Object as SystemObject } from "../../Object.js";
import {
  checkNonNegative,
  checkRange,
  checkString,
  INT32_MAX,
  INT32_MIN,
  wrongType,
} from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { TimeSpan } from "../../TimeSpan.js";
import { Match, matchOf } from "./Match.js";
import { MatchCollection } from "./MatchCollection.js";
import { checkOptions, INFINITE_MILLISECONDS, timeoutOf } from "./internal/matching/arguments.js";
import { cacheSize, patternFor, resizeCache } from "./internal/matching/cache.js";
import type { Pattern } from "./internal/matching/pattern.js";
import { Search } from "./internal/matching/search.js";
import { RegexOptions } from "./RegexOptions.js";
import { replaceByTemplate, replaceEach } from "./internal/replacement/replace.js";
import { split } from "./internal/replacement/split.js";
import { escape, unescape } from "./internal/syntax/escapes.js";

let infiniteTimeout: TimeSpan | undefined;

/**
 * A regular expression in .NET's dialect. It is immutable, and keeps no position between calls.
 *
 * The static methods take `(input, pattern, options, matchTimeout)`. The instance methods take no options: a number
 * there is a position or a count. Any search throws {@link RegexMatchTimeoutException} when it runs out of time.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Regex, RegexOptions } from "tscorlib/System/Text/RegularExpressions";
 *
 * const size = new Regex(String.raw`(?<n>\d+) ?(?<unit>kb|mb)\b`, RegexOptions.IgnoreCase);
 * Console.WriteLine(size.Match("Free: 640 KB").Groups.get_Item("n").Value); // 640
 * Console.WriteLine(size.Replace("2MB or 16 kb", "${unit}:${n}")); // MB:2 or kb:16
 * ```
 */
export class Regex extends SystemObject {
  static override [fullName] = "System.Text.RegularExpressions.Regex";

  readonly #pattern: Pattern;

  /**
   * @param matchTimeout How long one call may take. The default is `regexMatchTimeout` of `configure`, as it is now.
   * @throws {@link RegexParseException} when the pattern is not valid.
   * @throws {@link NotSupportedException} when NonBacktracking cannot match it.
   */
  constructor(pattern: string, options: RegexOptions = RegexOptions.None, matchTimeout?: TimeSpan) {
    super();
    checkString(pattern, "pattern");
    checkOptions(options);
    this.#pattern = patternFor(pattern, options, timeoutOf(matchTimeout));
  }

  /**
   * Reads what `toJSON` writes: the pattern. JSON does not hold the options.
   * @throws {@link ArgumentException} when it is no valid pattern.
   */
  static fromJSON(this: void, json: unknown): Regex {
    checkString(json, "json");
    return new Regex(json);
  }

  /** The timeout that sets no limit. */
  static get InfiniteMatchTimeout(): TimeSpan {
    return (infiniteTimeout ??= TimeSpan.FromMilliseconds(INFINITE_MILLISECONDS));
  }

  /** How many parsed patterns are kept for the static methods and the constructor to use again. It starts at 15. */
  static get CacheSize(): number {
    return cacheSize();
  }

  static set CacheSize(value: number) {
    checkNonNegative(value, "value");
    resizeCache(value);
  }

  /** A pattern that matches `str` literally. */
  static Escape(str: string): string {
    checkString(str, "str");
    return escape(str);
  }

  /**
   * Turns each escape into the character that it stands for.
   * @throws {@link RegexParseException} for one that stands for no single character, such as `\w`.
   */
  static Unescape(str: string): string {
    checkString(str, "str");
    return unescape(str);
  }

  /** Whether the pattern matches anywhere in the input. */
  static IsMatch(input: string, pattern: string, options?: RegexOptions, matchTimeout?: TimeSpan): boolean {
    return new Regex(pattern, options, matchTimeout).IsMatch(input);
  }

  /** The first match of the pattern. */
  static Match(input: string, pattern: string, options?: RegexOptions, matchTimeout?: TimeSpan): Match {
    return new Regex(pattern, options, matchTimeout).Match(input);
  }

  /** Every match of the pattern, found as they are read. */
  static Matches(input: string, pattern: string, options?: RegexOptions, matchTimeout?: TimeSpan): MatchCollection {
    return new Regex(pattern, options, matchTimeout).Matches(input);
  }

  /** The number of matches of the pattern. */
  static Count(input: string, pattern: string, options?: RegexOptions, matchTimeout?: TimeSpan): number {
    return new Regex(pattern, options, matchTimeout).Count(input);
  }

  /** The pieces between the matches of the pattern, with the text of each group that captured. */
  static Split(input: string, pattern: string, options?: RegexOptions, matchTimeout?: TimeSpan): string[] {
    return new Regex(pattern, options, matchTimeout).Split(input);
  }

  /** Replaces every match of the pattern. The replacement may hold substitutions, such as `$1` and `${name}`. */
  static Replace(
    input: string,
    pattern: string,
    replacement: string,
    options?: RegexOptions,
    matchTimeout?: TimeSpan,
  ): string;
  /** Replaces every match of the pattern by what a {@link MatchEvaluator} or a function returns for it. */
  static Replace(
    input: string,
    pattern: string,
    evaluator: (match: Match) => string | null | undefined,
    options?: RegexOptions,
    matchTimeout?: TimeSpan,
  ): string;
  static Replace(input: string, pattern: string, by: unknown, options?: RegexOptions, matchTimeout?: TimeSpan): string {
    return new Regex(pattern, options, matchTimeout).Replace(input, by as string);
  }

  /** The options given to the constructor. Inline options do not show here. */
  get Options(): RegexOptions {
    return this.#pattern.options;
  }

  /** Whether searches start at the end of the input. */
  get RightToLeft(): boolean {
    return this.#pattern.rightToLeft;
  }

  /** How long one call may take, or {@link Regex.InfiniteMatchTimeout}. */
  get MatchTimeout(): TimeSpan {
    return this.#pattern.timeout ?? Regex.InfiniteMatchTimeout;
  }

  /** Whether there is a match, from `startat` on. Anchors and lookbehinds still see the whole input. */
  IsMatch(input: string, startat?: number): boolean {
    const from = this.#startOf(input, startat);
    return this.#pattern.engineFor(input, false).test(input, from, this.#pattern.deadline(input));
  }

  /** The first match, from `startat` on. Anchors and lookbehinds still see the whole input. */
  Match(input: string, startat?: number): Match;
  /** The first match in a part of the input. The pattern sees that part alone, but indexes count from the input's start. */
  Match(input: string, beginning: number, length: number): Match;
  Match(input: string, start?: number, length?: number): Match {
    if (length !== undefined) return this.#matchWithin(input, start, length);
    const from = this.#startOf(input, start);
    const search = new Search(this.#pattern, input, false);
    return matchOf(search, search.first(from));
  }

  /** Every match from `startat` on, found as they are read. */
  Matches(input: string, startat?: number): MatchCollection {
    const from = this.#startOf(input, startat);
    return new MatchCollection(Search.throughout(this.#pattern, input, from), from);
  }

  /** The number of matches from `startat` on. */
  Count(input: string, startat?: number): number {
    const from = this.#startOf(input, startat);
    return Search.throughout(this.#pattern, input, from).engine.count(input, from, this.#pattern.deadline(input));
  }

  /**
   * The pieces between the matches from `startat` on, with the text of each group that captured.
   * @param count The most pieces to make, not counting those of groups. 0 sets no limit.
   */
  Split(input: string, count = 0, startat?: number): string[] {
    checkString(input, "input");
    checkNonNegative(count, "count");
    const from = this.#startOf(input, startat);
    return split(Search.throughout(this.#pattern, input, from), from, count === 0 ? Infinity : count - 1);
  }

  /**
   * Replaces the matches from `startat` on. The replacement may hold substitutions, such as `$1` and `${name}`.
   * @param count The most matches to replace. -1 sets no limit.
   */
  Replace(input: string, replacement: string, count?: number, startat?: number): string;
  /**
   * Replaces the matches from `startat` on by what a {@link MatchEvaluator} or a function returns for each.
   * @param count The most matches to replace. -1 sets no limit.
   */
  Replace(
    input: string,
    evaluator: (match: Match) => string | null | undefined,
    count?: number,
    startat?: number,
  ): string;
  Replace(input: string, by: string | ((match: Match) => unknown), count = -1, startat?: number): string {
    checkString(input, "input");
    if (typeof by !== "function") checkString(by, "replacement");
    const replacer = typeof by === "function" ? by : this.#pattern.template(by);
    checkRange(count, -1, INT32_MAX, "count");
    const from = this.#startOf(input, startat);
    const search = Search.throughout(this.#pattern, input, from);
    const most = count === -1 ? Infinity : count;
    if (typeof replacer !== "function") return replaceByTemplate(search, from, most, replacer);
    return replaceEach(search, from, most, (hit) => {
      const text = replacer(new Match(search, hit)) ?? "";
      if (typeof text !== "string") throw wrongType(text, "evaluator", "the evaluator to return a string");
      return text;
    });
  }

  /** The names of the groups, in the order of their numbers. One with no name is called by its number. */
  GetGroupNames(): string[] {
    return [...this.#pattern.groups.names];
  }

  /** The numbers of the groups, in order. Named groups are numbered after all the others. */
  GetGroupNumbers(): number[] {
    return [...this.#pattern.groups.numbers];
  }

  /** The name of the group with this number, or an empty string if there is none. */
  GroupNameFromNumber(i: number): string {
    checkRange(i, INT32_MIN, INT32_MAX, "i");
    const { groups } = this.#pattern;
    return groups.names[groups.slotOfNumber(i) ?? -1] ?? "";
  }

  /** The number of the group with this name, or -1 if there is none. */
  GroupNumberFromName(name: string): number {
    checkString(name, "name");
    const { groups } = this.#pattern;
    return groups.numbers[groups.slotOfName(name) ?? -1] ?? -1;
  }

  /** The pattern. */
  override ToString(): string {
    return this.#pattern.source;
  }

  /** The pattern. */
  toJSON(): string {
    return this.ToString();
  }

  [inspect](): string {
    const flags = Object.entries(RegexOptions).filter(([, flag]) => typeof flag === "number" && this.Options & flag);
    return `Regex /${this.ToString()}/ ${flags.map(([name]) => name).join(", ")}`.trimEnd();
  }

  /** Checks the input, and returns where its search starts. */
  #startOf(input: string, startat: number | undefined): number {
    checkString(input, "input");
    if (startat === undefined) return this.#pattern.rightToLeft ? input.length : 0;
    checkRange(startat, 0, input.length, "startat");
    return startat;
  }

  #matchWithin(input: string, beginning: number | undefined, length: number): Match {
    checkString(input, "input");
    checkRange(beginning, 0, input.length, "beginning");
    checkRange(length, 0, input.length - beginning, "length");
    const search = new Search(this.#pattern, input, false, input.slice(beginning, beginning + length), beginning);
    return matchOf(search, search.first(this.RightToLeft ? length : 0));
  }
}
