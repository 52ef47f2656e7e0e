// Reads the places where a pattern names a group: backreferences, the heads of named groups, and conditions.
import { RegexOptions } from "../../RegexOptions.js";
import { RegexParseError } from "../../RegexParseError.js";
import type { GroupTable } from "./groups.js";
import type { Reader } from "./reader.js";

const CLOSERS: Readonly<Partial<Record<string, string>>> = { "<": ">", "'": "'" };

/** Reads what follows a backslash, and returns the slot that it refers to. If it is no reference, nothing is read. */
export function readBackreference(reader: Reader, groups: GroupTable): number | undefined {
  const group = readDelimitedGroup(reader);
  if (group !== undefined) return existingSlot(reader, groups, group);
  const start = reader.position;
  const slot = reader.atDigit ? readBareNumber(reader, groups) : undefined;
  if (slot === undefined) reader.position = start;
  return slot;
}

/** `\1` to `\9` must be references. A higher number that no group has is an octal escape. */
function readBareNumber(reader: Reader, groups: GroupTable): number | undefined {
  if (reader.sees("0")) return undefined;
  if (reader.has(RegexOptions.ECMAScript)) return readEcmaScriptNumber(reader, groups);
  const number = reader.number();
  return number <= 9 ? existingSlot(reader, groups, number) : groups.slotOfNumber(number);
}

/** The longest run of digits that names a group that has already opened. */
function readEcmaScriptNumber(reader: Reader, groups: GroupTable): number | undefined {
  const backslash = reader.position - 1;
  let slot: number | undefined;
  for (let number = 0; reader.atDigit; reader.next()) {
    number = number * 10 + Number(reader.peek());
    if (number > groups.highestNumber + 1) break;
    if (groups.opensBefore(number, backslash)) slot = groups.slotOfNumber(number);
  }
  return slot;
}

/** Reads the group of `\k<name>` or `\k'name'`, in which the `k` may be left out. If it is neither, nothing is read. */
export function readDelimitedGroup(reader: Reader): number | string | undefined {
  const start = reader.position;
  const hasK = reader.sees("k");
  if (hasK && reader.remaining > 1) reader.next();
  const closer = reader.position > start || !hasK ? CLOSERS[reader.next()] : undefined;
  if (hasK && (closer === undefined || reader.atEnd)) {
    throw reader.error(RegexParseError.MalformedNamedReference, "\\k needs a group, as in \\k<name>");
  }
  const group = closer !== undefined && reader.atName ? readGroup(reader) : undefined;
  if (group !== undefined && reader.next() === closer) return group;
  reader.position = start;
  return undefined;
}

/** What `(?<name>`, `(?<name-other>` or `(?<-other>` says. */
export interface GroupHead {
  slot: number | null;
  popped: number | null;
}

/** Reads what follows `(?<` or `(?'`. Returns undefined when it is no such head. */
export function readGroupHead(reader: Reader, groups: GroupTable, closer: string): GroupHead | undefined {
  const invalid = (): Error =>
    reader.error(RegexParseError.CaptureGroupNameInvalid, "a group's name must be a number or a word");
  const atCloser = (): boolean => reader.atEnd || reader.sees(closer);
  const head: GroupHead = { slot: null, popped: null };
  if (reader.atEnd) return undefined;

  const isNameless = reader.sees("-");
  if (!isNameless) {
    if (!reader.atName) throw invalid();
    const group = readGroup(reader);
    if (!atCloser() && !reader.sees("-")) throw invalid();
    if (group === 0) throw reader.error(RegexParseError.CaptureGroupOfZero, "group 0 is the whole match");
    head.slot = slotOf(groups, group) ?? null;
  }
  if ((isNameless || head.slot !== null) && reader.remaining > 1 && reader.take("-")) {
    if (!reader.atName) throw invalid();
    head.popped = existingSlot(reader, groups, readGroup(reader));
    if (!atCloser()) throw invalid();
  }
  return (head.slot ?? head.popped) !== null && reader.next() === closer ? head : undefined;
}

/** Reads the `(1)` or `(name)` of a conditional, and returns its slot. If it is an expression, nothing is read. */
export function readCondition(reader: Reader, groups: GroupTable): number | undefined {
  const start = reader.position++;
  const group = readGroup(reader);
  const slot = slotOf(groups, group);
  const isClosed = reader.next() === ")";
  if (isClosed && slot !== undefined) return slot;
  if (typeof group === "number") {
    throw isClosed
      ? reader.error(RegexParseError.AlternationHasUndefinedReference, `there is no group ${group} to test`)
      : reader.error(RegexParseError.AlternationHasMalformedReference, `a ) must follow the group number ${group}`);
  }
  reader.position = start;
  if (reader.sees("(?#")) throw reader.error(RegexParseError.AlternationHasComment, "a comment is no condition");
  if (/^\(\?('|<[^=!])/.test(reader.text.slice(start, start + 4))) {
    throw reader.error(RegexParseError.AlternationHasNamedCapture, "a named group is no condition");
  }
  return undefined;
}

export const readGroup = (reader: Reader): number | string => (reader.atDigit ? reader.number() : reader.name());

export const slotOf = (groups: GroupTable, group: number | string): number | undefined =>
  typeof group === "number" ? groups.slotOfNumber(group) : groups.slotOfName(group);

function existingSlot(reader: Reader, groups: GroupTable, group: number | string): number {
  const slot = slotOf(groups, group);
  if (slot !== undefined) return slot;
  throw typeof group === "number"
    ? reader.error(RegexParseError.UndefinedNumberedReference, `there is no group ${group}`)
    : reader.error(RegexParseError.UndefinedNamedReference, `there is no group named "${group}"`);
}
