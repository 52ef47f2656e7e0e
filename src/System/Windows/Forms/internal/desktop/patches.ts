// The difference between two views of one thing.
import type { Patch, Splice } from "./protocol.js";

/** Below these lengths, a splice saves too little. */
const [SHORT_TEXT, SHORT_LIST] = [256, 8];

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));

/** Null when nothing changed. */
export function patchBetween(before: Patch, now: Patch): Patch | null {
  // The page builds a thing of another kind from nothing.
  if (before.kind !== now.kind) return now;
  const changed = Object.entries(now).flatMap(([field, value]) => {
    const old = before[field];
    if (isLong(old) && isLong(value)) return old === value ? [] : spliceOf(field, old, value);
    return isSame(old, value) ? [] : [[field, value] as const];
  });
  return changed.length > 0 ? Object.fromEntries(changed) : null;
}

type Sequence = string | readonly unknown[];

const isLong = (value: unknown): value is Sequence =>
  typeof value === "string"
    ? value.length > SHORT_TEXT && !value.startsWith("data:")
    : Array.isArray(value) && value.length > SHORT_LIST;

function spliceOf(field: string, before: Sequence, now: Sequence): (readonly [string, Splice])[] {
  const shorter = Math.min(before.length, now.length);
  // A log grows at its end, and comparing whole strings is many times faster than the loop.
  let head = typeof now === "string" && now.slice(0, before.length) === before ? shorter : 0;
  while (head < shorter && isSame(before[head], now[head])) head++;
  if (head === before.length && head === now.length) return [];
  let tail = 0;
  while (tail < shorter - head && isSame(before.at(-1 - tail), now.at(-1 - tail))) tail++;
  return [[field, { splice: [head, before.length - head - tail, now.slice(head, now.length - tail)] }]];
}
