// Prefixes and suffixes under a collation. Only as much of the text is read as the value needs.
import { CompareOptions } from "../../CompareOptions.js";
import { BARRIER } from "./alphabet.js";
import { LONE_MARK, type Collation } from "./collation.js";
import { safeStart } from "./graphemes.js";

/**
 * With more to ignore than case, .NET searches for an affix. Then only whole units match, and what lies between the match
 * and the edge of the text must weigh nothing even without the options.
 */
const seeksAffixes = ({ options }: Collation): boolean => (options & ~CompareOptions.IgnoreCase) !== 0;

/** Longer than any ligature or syllable. Trying each cut of a letter with thousands of accents would take minutes. */
const LONGEST_CUT_UNIT = 64;

/** The ways to cut a unit in two without changing what it means, as a ligature or a Hangul syllable allows. */
function* cutsOf(collation: Collation, unit: string): Generator<[head: string, tail: string]> {
  if (unit.length > LONGEST_CUT_UNIT) return;
  for (const form of new Set([unit.normalize("NFD"), unit.normalize("NFKD")])) {
    let head = "";
    for (const char of Array.from(form).slice(0, -1)) {
      head += char;
      const tail = form.slice(head.length);
      if (collation.compare(head + BARRIER + tail, unit) === 0) yield [head, tail];
    }
  }
}

export function hasPrefix(collation: Collation, text: string, value: string): boolean {
  const { alphabet } = collation;
  const wanted = collation.keysOf(value).length;
  let [start, end, skipped] = [0, 0, 0];
  for (let read = 0; read < wanted && end < text.length;) {
    start = end;
    end = alphabet.unitEnd(text, start);
    read += collation.keysAt(text, start, end).length;
    if (read === 0) skipped = end;
  }
  const isMatch = collation.compare(text.slice(0, end), value) === 0;
  if (seeksAffixes(collation)) return isMatch && text !== "" && alphabet.isWeightless(text.slice(0, skipped));
  if (isMatch) return true;
  for (const [head, tail] of cutsOf(collation, text.slice(start, end))) {
    const partsAccentFromLetter = collation.keysOf(Array.from(tail)[0] ?? "")[0] === LONE_MARK;
    if (!partsAccentFromLetter && collation.compare(text.slice(0, start) + head, value) === 0) return true;
  }
  return false;
}

export function hasSuffix(collation: Collation, text: string, value: string): boolean {
  const { alphabet } = collation;
  const wanted = collation.keysOf(value).length;
  let [start, end, skipped] = [text.length, text.length, wanted === 0 ? text.length - 1 : text.length];
  const unitStarts: number[] = [];
  for (let read = 0; read < wanted && start > 0;) {
    if (unitStarts.length === 0) {
      for (let i = safeStart(text, start - 1); i < start; i = alphabet.unitEnd(text, i)) unitStarts.push(i);
    }
    end = start;
    start = unitStarts.pop() as number;
    read += collation.keysAt(text, start, end).length;
    if (read === 0) skipped = start;
  }
  const isMatch = collation.compare(text.slice(start), value) === 0;
  if (seeksAffixes(collation)) return isMatch && text !== "" && alphabet.isWeightless(text.slice(skipped));
  if (isMatch) return true;
  return tailsOf(collation, text.slice(start, end)).some(
    (tail) => collation.compare(tail + text.slice(end), value) === 0,
  );
}

/** With case ignored, a double letter such as a sharp s also ends in its second letter. */
function tailsOf(collation: Collation, unit: string): string[] {
  const tails = Array.from(cutsOf(collation, unit), ([, tail]) => tail);
  const mayBeDouble = tails.length === 0 && unit.length === 1 && collation.options === CompareOptions.IgnoreCase;
  return mayBeDouble ? collation.alphabet.lettersOf(unit).slice(1) : tails;
}
