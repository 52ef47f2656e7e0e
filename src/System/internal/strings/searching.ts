// The overloads of IndexOf and its kin. A value of one unit is a `char`, and so is sought by ordinal unless told otherwise.
import { ORDINAL } from "../../Globalization/internal/collation/ordinal.js";
import { backwardCharRange, backwardRange, forwardEnd } from "../../Globalization/internal/collation/ranges.js";
import type { TextRules } from "../../Globalization/internal/collation/text-rules.js";
import { unwrap } from "../runtime/boxed.js";
import { checkString } from "../runtime/guards.js";
import { joinChars } from "./chars.js";
import { rulesOf } from "./comparison.js";
import { checkReceiver } from "./receiver.js";

export function soughtText(value: unknown): string {
  if (typeof value === "string") return value;
  const bare = unwrap(value);
  checkString(bare, "value");
  return bare;
}

export function searchRules(value: string, how: unknown, culture?: unknown): TextRules {
  return how === undefined && value.length === 1 ? ORDINAL : rulesOf(how, culture);
}

/** The comparison comes after however many numbers there are. */
function comparisonAmong(first: unknown, second: unknown, third: unknown): unknown {
  return third ?? (isIndex(second) ? (isIndex(first) ? undefined : first) : second);
}

function isIndex(argument: unknown): argument is number | undefined {
  return argument === undefined || typeof argument === "number";
}

const asIndex = (argument: unknown): number | undefined => (isIndex(argument) ? argument : undefined);

export function indexOf(s: string, sought: unknown, first: unknown, second: unknown, third: unknown): number {
  checkReceiver(s);
  const value = soughtText(sought);
  const rules = searchRules(value, comparisonAmong(first, second, third));
  const from = asIndex(first) ?? 0;
  const to = forwardEnd(s, from, asIndex(second));
  if (rules === ORDINAL && to === s.length) return s.indexOf(value, from);
  return rules.first(s, value, from, to)?.start ?? -1;
}

export function lastIndexOf(s: string, sought: unknown, first: unknown, second: unknown, third: unknown): number {
  checkReceiver(s);
  const value = soughtText(sought);
  const comparison = comparisonAmong(first, second, third);
  const rules = searchRules(value, comparison);
  if (rules === ORDINAL && asIndex(first) === undefined) return s.lastIndexOf(value);
  const rangeOf = comparison === undefined && value.length === 1 ? backwardCharRange : backwardRange;
  const [from, to] = rangeOf(s, asIndex(first), asIndex(second));
  return rules.last(s, value, from, to)?.start ?? -1;
}

export function indexOfAny(s: string, anyOf: unknown, startIndex: number, count: number | undefined): number {
  checkReceiver(s);
  const chars = joinChars(anyOf, "anyOf");
  const to = forwardEnd(s, startIndex, count);
  for (let i = startIndex; i < to; i++) if (holds(chars, s.charCodeAt(i))) return i;
  return -1;
}

export function lastIndexOfAny(s: string, anyOf: unknown, startIndex?: number, count?: number): number {
  checkReceiver(s);
  const chars = joinChars(anyOf, "anyOf");
  const [from, to] = backwardCharRange(s, startIndex, count);
  for (let i = to - 1; i >= from; i--) if (holds(chars, s.charCodeAt(i))) return i;
  return -1;
}

/** For the few characters that a set usually has, a loop is quicker than a call to `includes`. */
export function holds(chars: string, code: number): boolean {
  for (let i = 0; i < chars.length; i++) if (chars.charCodeAt(i) === code) return true;
  return false;
}
