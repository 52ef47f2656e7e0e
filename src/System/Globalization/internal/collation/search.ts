// Searching any text under a collation, in time linear in the text that is read.
import type { Collation } from "./collation.js";
import { safeStart } from "./graphemes.js";
import { firstWindowSize, type Span } from "./text-rules.js";

/** In a list of where each key's unit starts: the key is not the first of its unit, so no match starts there. */
const INSIDE_UNIT = -1;

/** For each prefix of the keys, the length of its longest proper prefix that is also its suffix (Knuth-Morris-Pratt). */
function bordersOf(keys: readonly number[]): number[] {
  const borders = [0];
  for (let i = 1, length = 0; i < keys.length; i++) {
    while (length > 0 && keys[i] !== keys[length]) length = borders[length - 1] as number;
    if (keys[i] === keys[length]) length++;
    borders.push(length);
  }
  return borders;
}

/** The runs of whole units, from `from` on, that have the keys of a value. They may overlap. */
function* candidates(collation: Collation, text: string, from: number, wanted: readonly number[]): Generator<Span> {
  const { alphabet } = collation;
  const borders = bordersOf(wanted);
  const starts = wanted.map(() => INSIDE_UNIT); // A ring, for the latest keys.
  let [matched, next] = [0, 0];
  for (let start = from, end; start < text.length; start = end) {
    end = alphabet.unitEnd(text, start);
    const keys = collation.keysAt(text, start, end);
    for (let i = 0; i < keys.length; i++) {
      starts[next] = i === 0 ? start : INSIDE_UNIT;
      next = (next + 1) % wanted.length;
      while (matched > 0 && keys[i] !== wanted[matched]) matched = borders[matched - 1] as number;
      if (keys[i] === wanted[matched]) matched++;
      if (matched < wanted.length) continue;
      if (i === keys.length - 1 && starts[next] !== INSIDE_UNIT) yield { start: starts[next] as number, end };
      matched = borders[matched - 1] as number;
    }
  }
}

export function findFirst(collation: Collation, text: string, value: string): Span | null {
  const wanted = collation.keysOf(value);
  if (wanted.length === 0) return { start: 0, end: 0 };
  for (const span of candidates(collation, text, 0, wanted)) {
    if (collation.compare(text.slice(span.start, span.end), value) === 0) return span;
  }
  return null;
}

export function findLast(collation: Collation, text: string, value: string): Span | null {
  const wanted = collation.keysOf(value);
  if (wanted.length === 0) return { start: text.length, end: text.length };
  for (let from = text.length, size = firstWindowSize(value); from > 0; size = 2 * (text.length - from)) {
    from = safeStart(text, text.length - size);
    const spans = [...candidates(collation, text, from, wanted)];
    const found = spans.findLast(({ start, end }) => collation.compare(text.slice(start, end), value) === 0);
    if (found) return found;
  }
  return null;
}
