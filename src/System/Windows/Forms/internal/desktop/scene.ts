// Keeps track of what the page has been told, so that only changes are sent.
import type { Frame, View } from "./protocol.js";

/** The method that describes an object to the page. */
export const view = Symbol("view");

export interface Shown {
  [view](): View;
}

const ids = new WeakMap<Shown, number>();
const named = new Map<number, Shown>();
let idsGiven = 0;

/** The objects that the page knows of, each with the fields that it has for it. */
const sent = new Map<Shown, Partial<View>>();
const dirty = new Set<Shown>();

export const sceneHooks: { onChange: (() => void) | null } = { onChange: null };

export function idOf(shown: Shown): number {
  let id = ids.get(shown);
  if (id === undefined) ids.set(shown, (id = ++idsGiven));
  return id;
}

/** The ids for the `children` of a view. The frame then brings along those that the page does not know. */
export function childIds(children: readonly Shown[]): number[] {
  for (const child of children) named.set(idOf(child), child);
  return children.map(idOf);
}

export function shownWithId(id: number): Shown | undefined {
  return named.get(id);
}

export function markChanged(shown: Shown): void {
  if (!sent.has(shown)) return;
  dirty.add(shown);
  sceneHooks.onChange?.();
}

/** Notes what the user changed on the page, so that it is sent back only if the program disagrees. */
export function notePageHas(shown: Shown, fields: Partial<View>): void {
  const known = sent.get(shown);
  if (known) sent.set(shown, { ...known, ...fields });
  markChanged(shown);
}

/** For a page that has just loaded. */
export function forgetSent(): void {
  sent.clear();
  named.clear();
  dirty.clear();
}

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));

/** What changed since the last frame, from the root down. */
export function takeChanges(root: Shown): Omit<Frame, "handled"> {
  const changes: [number, Partial<View>][] = [];
  const pending = new Set([root, ...dirty]);
  dirty.clear();
  for (const shown of pending) {
    const [before, now] = [sent.get(shown) ?? {}, shown[view]()];
    const changed = Object.entries(now).filter(([field, value]) => !isSame(value, before[field as keyof View]));
    if (changed.length > 0) changes.push([idOf(shown), Object.fromEntries(changed)]);
    sent.set(shown, now);
    for (const child of childrenOf(shown)) if (!sent.has(child)) pending.add(child);
  }
  return { changes, removed: changes.some(([, { children }]) => children) ? sweep(root) : [] };
}

function childrenOf(shown: Shown): Shown[] {
  return sent.get(shown)?.children?.flatMap((id) => named.get(id) ?? []) ?? [];
}

/** Forgets what can no longer be reached from the root, and returns the ids. */
function sweep(root: Shown): number[] {
  const reached = new Set([root]);
  for (const shown of reached) for (const child of childrenOf(shown)) reached.add(child);
  const gone = [...sent.keys()].filter((shown) => !reached.has(shown));
  for (const shown of gone) {
    sent.delete(shown);
    named.delete(idOf(shown));
  }
  return gone.map(idOf);
}
