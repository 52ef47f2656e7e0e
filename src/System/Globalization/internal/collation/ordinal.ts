// Comparing and searching by UTF-16 unit.
import { hashString, stringHashCode } from "../../../internal/runtime/hashing.js";
import { ORDINAL_CASE_FOLD } from "../unicode/casing.js";
import { firstWindowSize, type Span, type TextRules } from "./text-rules.js";

/** The difference of the first units that differ, or else of the lengths. */
function compareUnits(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** .NET reads whole strings two units at a time, so it may set the zero after the shorter against a unit of the longer. */
function compareWhole(a: string, b: string): number {
  const difference = compareUnits(a, b);
  const shared = Math.min(a.length, b.length);
  if (difference === 0 || difference !== a.length - b.length || (shared % 2 === 0 && shared > 0)) return difference;
  if (difference < 0) return b.startsWith(a) ? -b.charCodeAt(shared) || difference : difference;
  return b === a.slice(0, shared) ? a.charCodeAt(shared) || difference : difference;
}

function compareIgnoringCase(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.codePointAt(i) as number;
    const y = b.codePointAt(i) as number;
    if (x > 0xffff !== y > 0xffff) return x > 0xffff ? 1 : -1;
    const difference = x === y ? 0 : ORDINAL_CASE_FOLD.code(x) - ORDINAL_CASE_FOLD.code(y);
    if (difference !== 0) return difference;
    if (x > 0xffff) i++;
  }
  return a.length - b.length;
}

const fold = (text: string): string => ORDINAL_CASE_FOLD.text(text);

/** The span of a match at `index` of a slice that began at `offset`. */
function spanAt(offset: number, index: number, value: string): Span | null {
  return index < 0 ? null : { start: offset + index, end: offset + index + value.length };
}

export const ORDINAL: TextRules = {
  compare: compareWhole,
  hash: stringHashCode,
  first: (text, value, from, to) => spanAt(0, text.slice(0, to).indexOf(value, from), value),
  last: (text, value, from, to) => spanAt(from, text.slice(from, to).lastIndexOf(value), value),
  startsWith: (text, value) => text.startsWith(value),
  endsWith: (text, value) => text.endsWith(value),
};

/** For parts of strings, and for CompareInfo. It differs from `ORDINAL` only in the size of a comparison's result. */
export const ORDINAL_PARTS: TextRules = { ...ORDINAL, compare: compareUnits };

export const ORDINAL_IGNORE_CASE: TextRules = {
  compare: compareIgnoringCase,
  hash: (text) => hashString(fold(text)),
  first(text, value, from, to) {
    const wanted = fold(value);
    for (let size = firstWindowSize(value), start = from; ; size *= 2) {
      const end = Math.min(to, start + size);
      const found = spanAt(start, fold(text.slice(start, end)).indexOf(wanted), value);
      if (found || end === to) return found;
      start = end - value.length;
    }
  },
  last(text, value, from, to) {
    const wanted = fold(value);
    for (let size = firstWindowSize(value), end = to; ; size *= 2) {
      const start = Math.max(from, end - size);
      const found = spanAt(start, fold(text.slice(start, end)).lastIndexOf(wanted), value);
      if (found || start === from) return found;
      end = start + value.length;
    }
  },
  startsWith: (text, value) => compareIgnoringCase(text.slice(0, value.length), value) === 0,
  endsWith: (text, value) => compareIgnoringCase(text.slice(Math.max(0, text.length - value.length)), value) === 0,
};
