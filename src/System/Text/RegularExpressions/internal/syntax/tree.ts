// The syntax tree that every engine starts from. The options are already applied: IgnoreCase has widened each set, and
// a group is known by its slot, which is its place in `Match.Groups`.
import type { Casing } from "../characters/casing.js";
import { NO_UNIT, type CharSet } from "../characters/char-set.js";

export type Anchor = "start" | "end" | "endOrFinalNewline" | "lineStart" | "lineEnd" | "searchStart";

type Shape =
  | { kind: "set"; set: CharSet }
  | { kind: "sequence"; items: readonly Node[] }
  | { kind: "choice"; branches: readonly Node[] }
  | { kind: "repeat"; body: Node; min: number; max: number; lazy: boolean }
  | { kind: "capture"; body: Node; slot: number }
  | { kind: "balance"; body: Node; slot: number | null; popped: number }
  | { kind: "atomic"; body: Node }
  | { kind: "look"; body: Node; behind: boolean; negated: boolean }
  | { kind: "anchor"; anchor: Anchor }
  | { kind: "boundary"; word: CharSet; negated: boolean }
  | { kind: "backreference"; slot: number; casing: Casing | null; matchesWhenUnset: boolean }
  | { kind: "ifCaptured"; slot: number; yes: Node; no: Node }
  | { kind: "ifMatches"; test: Node; yes: Node; no: Node };

/** Bounds on the number of units that a node consumes. */
interface Extent {
  shortest: number;
  longest: number;
}

export type Node = Readonly<Shape & Extent>;
export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

export const EMPTY: Node = { kind: "sequence", items: [], shortest: 0, longest: 0 };
export const NEVER: Node = { kind: "set", set: NO_UNIT, shortest: 1, longest: 1 };

export function node(shape: Shape): Node {
  return Object.assign(shape, extentOf(shape));
}

/** A product in which zero times infinity is zero. */
export const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

function extentOf(shape: Shape): Extent {
  switch (shape.kind) {
    case "set":
      return { shortest: 1, longest: 1 };
    case "sequence":
      return {
        shortest: shape.items.reduce((sum, item) => sum + item.shortest, 0),
        longest: shape.items.reduce((sum, item) => sum + item.longest, 0),
      };
    case "choice":
      return extentOfAny(shape.branches);
    case "ifCaptured":
    case "ifMatches":
      return extentOfAny([shape.yes, shape.no]);
    case "repeat":
      return { shortest: times(shape.body.shortest, shape.min), longest: times(shape.body.longest, shape.max) };
    case "capture":
    case "balance":
    case "atomic":
      return extentOfAny([shape.body]);
    case "backreference":
      return { shortest: 0, longest: Infinity };
    default:
      return { shortest: 0, longest: 0 };
  }
}

function extentOfAny(nodes: readonly Node[]): Extent {
  return {
    shortest: nodes.reduce((least, { shortest }) => Math.min(least, shortest), Infinity),
    longest: nodes.reduce((most, { longest }) => Math.max(most, longest), 0),
  };
}

export function childrenOf(parent: Node): readonly Node[] {
  switch (parent.kind) {
    case "sequence":
      return parent.items;
    case "choice":
      return parent.branches;
    case "ifCaptured":
      return [parent.yes, parent.no];
    case "ifMatches":
      return [parent.test, parent.yes, parent.no];
    default:
      return "body" in parent ? [parent.body] : [];
  }
}

/** The node and everything below it. */
export function descendantsOf(root: Node): Node[] {
  const found = [root];
  for (const parent of found) for (const child of childrenOf(parent)) found.push(child);
  return found;
}
