// Reads what stands for a set of units: brackets, `\p{...}` and the shorthands such as `\d`.
import type { Casing } from "../characters/casing.js";
import { CharSet, NO_UNIT, type Range } from "../characters/char-set.js";
import { block, category, shorthand } from "../characters/classes.js";
import { RegexOptions } from "../../RegexOptions.js";
import { RegexParseError } from "../../RegexParseError.js";
import { readEscapedUnit } from "./escapes.js";
import { checkDepth, type Reader } from "./reader.js";

const DASH = 0x2d;

export const isClassEscape = (char: string): boolean => char !== "" && "dDsSwWpP".includes(char);

/** Reads what follows a backslash outside brackets, where {@link isClassEscape} holds. */
export function readClassEscape(reader: Reader, casing: Casing | null): CharSet {
  const letter = reader.next();
  return escapedSet(reader, letter, /p/i.test(letter) ? casing : null);
}

/** Reads what follows `[`. */
export function readBrackets(reader: Reader, casing: Casing | null, depth = 1): CharSet {
  checkDepth(reader, depth);
  const negated = reader.take("^");
  const ranges: Range[] = [];
  const classes: CharSet[] = [];
  let excluded = NO_UNIT;

  const readExclusion = (): void => {
    excluded = readBrackets(reader, casing, depth + 1);
    if (reader.atEnd || reader.sees("]")) return;
    throw reader.error(RegexParseError.ExclusionGroupNotLast, "a subtraction must come last in its class");
  };

  let rangeStart: number | null = null;
  for (let isFirst = mayStartWithBracket(reader, negated); !takeClose(reader, isFirst); isFirst = false) {
    const isEscaped = reader.remaining > 1 && reader.take("\\");
    if (isEscaped && isClassEscape(reader.peek())) {
      const letter = reader.next();
      if (rangeStart !== null) {
        throw reader.error(RegexParseError.ShorthandClassInCharacterRange, `a range cannot end in \\${letter}`);
      }
      classes.push(escapedSet(reader, letter, casing));
      continue;
    }
    const mayStartRange = !isEscaped || !reader.sees("-");
    const unit = isEscaped ? readEscapedUnit(reader) : reader.next().charCodeAt(0);
    if (rangeStart !== null) {
      const isExclusion = !isEscaped && unit === "[".charCodeAt(0);
      if (isExclusion) readExclusion();
      else if (unit < rangeStart) {
        throw reader.error(RegexParseError.ReversedCharacterRange, "a range ends before it starts");
      }
      ranges.push([rangeStart, (isExclusion ? rangeStart : unit) + 1]);
      rangeStart = null;
    } else if (mayStartRange && takeRangeDash(reader)) rangeStart = unit;
    else if (unit === DASH && !isEscaped && !isFirst && reader.take("[")) readExclusion();
    else ranges.push([unit, unit + 1]);
  }

  const listed = CharSet.ofRanges(ranges);
  const members = CharSet.union([casing?.widen(listed) ?? listed, ...classes]);
  const set = negated ? members.complement() : members;
  return excluded.isEmpty ? set : set.minus(excluded);
}

/**
 * Passes over what follows `[`, for the survey of groups. It finds only the faults of spelling, which .NET reports
 * before any fault of meaning, and takes the `[` of `[a-[b]]` for the end of a range.
 */
export function skipBrackets(reader: Reader, depth = 1): void {
  checkDepth(reader, depth);
  let inRange = false;
  for (let isFirst = mayStartWithBracket(reader, reader.take("^")); !takeClose(reader, isFirst); isFirst = false) {
    const isEscaped = reader.remaining > 1 && reader.take("\\");
    if (isEscaped && (isClassEscape(reader.peek()) || reader.sees("-"))) {
      const letter = reader.next();
      if (letter === "-") inRange = false;
      if (/p/i.test(letter)) readPropertyName(reader);
      continue;
    }
    const unit = isEscaped ? readEscapedUnit(reader) : reader.next().charCodeAt(0);
    if (inRange) inRange = false;
    else if (takeRangeDash(reader)) inRange = true;
    else if (unit === DASH && !isEscaped && !isFirst && reader.take("[")) skipBrackets(reader, depth + 1);
  }
}

/** A `]` that comes first is a member, but for ECMAScript's `[^]`. */
const mayStartWithBracket = (reader: Reader, negated: boolean): boolean =>
  !(negated && reader.has(RegexOptions.ECMAScript) && reader.sees("]"));

function takeClose(reader: Reader, isFirst: boolean): boolean {
  if (reader.atEnd) throw reader.error(RegexParseError.UnterminatedBracket, "a [ is never closed");
  return !isFirst && reader.take("]");
}

const takeRangeDash = (reader: Reader): boolean => reader.remaining > 1 && !reader.sees("-]") && reader.take("-");

/** IgnoreCase widens whatever is defined by ranges, and does so after a capital letter has negated it. */
function escapedSet(reader: Reader, letter: string, casing: Casing | null): CharSet {
  const widened = (set: CharSet): CharSet => casing?.widen(set) ?? set;
  if (letter !== "p" && letter !== "P") {
    return reader.has(RegexOptions.ECMAScript) ? widened(shorthand(letter, true)) : shorthand(letter, false);
  }
  const name = readPropertyName(reader);
  const signed = (set: CharSet): CharSet => (letter === "P" ? set.complement() : set);
  const byCategory = category(name, casing !== null);
  if (byCategory) return signed(byCategory);
  const byBlock = block(name);
  if (byBlock) return widened(signed(byBlock));
  const cause = `"${name}" is neither a category, such as Lu, nor a block, such as IsGreek`;
  throw reader.error(RegexParseError.UnrecognizedUnicodeProperty, cause);
}

function readPropertyName(reader: Reader): string {
  const cause = "\\p needs a name in braces, as in \\p{Lu}";
  if (reader.remaining < 3) throw reader.error(RegexParseError.InvalidUnicodePropertyEscape, cause);
  if (reader.next() !== "{") throw reader.error(RegexParseError.MalformedUnicodePropertyEscape, cause);
  let name = reader.name();
  while (reader.take("-")) name += `-${reader.name()}`;
  if (reader.next() !== "}") throw reader.error(RegexParseError.InvalidUnicodePropertyEscape, cause);
  return name;
}
