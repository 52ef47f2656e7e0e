// Keeps track of what the page has been told, so that only changes are sent.
import { patchBetween } from "./patches.js";
import type { Frame, Patch } from "./protocol.js";
import type { SceneView } from "./views.js";

/** The method that describes an object to the page. */
export const view = Symbol("view");
/** A member of an item, a cell or the like: the object whose view includes it, directly or through its own. */
export const partOf = Symbol("partOf");

export interface Shown {
  [view](): SceneView;
}

const ids = new WeakMap<Shown, number>();
let idsGiven = 0;

/** The objects that the page knows of: the view that it has of each, and the others that the view refers to. */
const sent = new Map<Shown, { view: Patch; readonly references: readonly Shown[] }>();
const byId = new Map<number, Shown>();
const dirty = new Set<Shown>();
/** What the view that is being made has referred to. */
let references: Shown[] = [];

export const sceneHooks: { onChange: (() => void) | null } = { onChange: null };

export function idOf(shown: Shown): number {
  let id = ids.get(shown);
  if (id === undefined) ids.set(shown, (id = ++idsGiven));
  return id;
}

/** The id of something that a view needs on the page. The frame brings it along, unless the page has it. */
export function refer(shown: Shown): number {
  references.push(shown);
  return idOf(shown);
}

export const shownWithId = (id: number): Shown | undefined => byId.get(id);

export function markChanged(changed: object | null | undefined): void {
  if (!changed) return;
  if (sent.has(changed as Shown)) {
    dirty.add(changed as Shown);
    sceneHooks.onChange?.();
  }
  markChanged((changed as { [partOf]?: object | null })[partOf]);
}

/** Notes what the user changed on the page, so that it is sent back only if the program disagrees. */
export function notePageHas(shown: Shown, fields: Patch): void {
  const known = sent.get(shown);
  if (known) known.view = { ...known.view, ...fields };
  markChanged(shown);
}

/** For a page that has just loaded. */
export function forgetSent(): void {
  sent.clear();
  byId.clear();
  dirty.clear();
}

/** What changed since the last frame, from the root down. */
export function takeChanges(root: Shown): Omit<Frame, "handled"> {
  const changes: [number, Patch][] = [];
  const pending = new Set([root, ...dirty]);
  let mayHaveOrphans = false;
  dirty.clear();
  for (const shown of pending) {
    const before = sent.get(shown);
    references = [];
    const now = { ...shown[view]() };
    const patch = patchBetween(before?.view ?? {}, now);
    if (patch) changes.push([idOf(shown), patch]);
    mayHaveOrphans ||= before?.references.some((old, i) => old !== references[i]) ?? false;
    sent.set(shown, { view: now, references });
    byId.set(idOf(shown), shown);
    for (const other of references) if (!sent.has(other)) pending.add(other);
  }
  references = [];
  return { changes, removed: mayHaveOrphans ? sweep(root) : [] };
}

/** Forgets what can no longer be reached from the root, and returns the ids. */
function sweep(root: Shown): number[] {
  const reached = new Set([root]);
  for (const shown of reached) for (const other of sent.get(shown)?.references ?? []) reached.add(other);
  const gone = [...sent.keys()].filter((shown) => !reached.has(shown));
  for (const shown of gone) {
    sent.delete(shown);
    byId.delete(idOf(shown));
  }
  return gone.map(idOf);
}
