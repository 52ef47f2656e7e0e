// Turns a tree into a graph of states, in which counted loops are written out.
import { describe } from "../../../../internal/runtime/describe.js";
import { NotSupportedException } from "../../../../NotSupportedException.js";
import type { CharSet } from "../characters/char-set.js";
import { childrenOf, descendantsOf, times, type Node, type NodeOf } from "../syntax/tree.js";

/** `depth` counts the loops around a state whose round could be empty. */
export type State = { readonly id: number } & (
  | { kind: "consume"; set: CharSet; next: State }
  | { kind: "fork"; next: State; otherwise: State }
  | { kind: "assert"; test: NodeOf<"anchor" | "boundary">; next: State }
  | { kind: "open"; mark: number; next: State }
  | { kind: "close"; mark: number; slot: number; next: State }
  | { kind: "enterRound"; depth: number; next: State }
  | { kind: "leaveRound"; depth: number; next: State; ifEmpty: State }
  | { kind: "accept" }
);

export interface Automaton {
  readonly start: State;
  /** Each state owns the ids from its own on: one, and one more for each level of its depth. */
  readonly idCount: number;
  /** A thread's marks: a start and an end for each slot, then where each group was last opened. */
  readonly markCount: number;
}

/** .NET's limit on the size of a pattern. An anchor makes each state count five times. */
const MOST_STATES = 10_000;

const UNSUPPORTED: Partial<Record<Node["kind"], string>> = {
  atomic: "an atomic group",
  backreference: "a backreference",
  balance: "a balancing group",
  ifCaptured: "a conditional",
  ifMatches: "a conditional",
  look: "a lookaround",
};

/** Throws for what cannot be matched in linear time. */
export function checkLinear(root: Node, pattern: string): void {
  const refusal = (cause: string): Error =>
    new NotSupportedException(`RegexOptions.NonBacktracking cannot match ${describe(pattern)}: ${cause}.`);
  const nodes = descendantsOf(root);
  for (const node of nodes) {
    const construct = node.kind === "anchor" && node.anchor === "searchStart" ? "\\G" : UNSUPPORTED[node.kind];
    if (construct) throw refusal(`it holds ${construct}`);
  }
  const size = (1 + countSets(root)) * (nodes.some(({ kind }) => kind === "anchor" || kind === "boundary") ? 5 : 1);
  if (size > MOST_STATES)
    throw refusal(`with its loops written out it has ${size} states, above the limit of ${MOST_STATES}`);
}

function countSets(node: Node): number {
  if (node.kind === "set") return 1;
  if (node.kind === "repeat") return times(node.max === Infinity ? node.min + 1 : node.max, countSets(node.body));
  let count = 0;
  for (const child of childrenOf(node)) count += countSets(child);
  return count;
}

export function buildAutomaton(root: Node, groupCount: number): Automaton {
  const marks = new Map<Node, number>();
  let idCount = 0;
  let depth = 0;

  const newId = (): number => (idCount += depth + 1) - depth - 1;
  const fork = (next: State, otherwise: State): State => ({ id: newId(), kind: "fork", next, otherwise });

  /** The state that matches `node`, and then goes on to `next`. */
  function build(node: Node, next: State): State {
    switch (node.kind) {
      case "set":
        return { id: newId(), kind: "consume", set: node.set, next };
      case "sequence":
        for (const item of node.items.toReversed()) next = build(item, next);
        return next;
      case "choice":
        return node.branches.map((branch) => build(branch, next)).reduceRight((rest, branch) => fork(branch, rest));
      case "repeat":
        return loop(node, next);
      case "capture": {
        const mark = marks.get(node) ?? 2 * groupCount + marks.size;
        marks.set(node, mark);
        const body = build(node.body, { id: newId(), kind: "close", mark, slot: node.slot, next });
        return { id: newId(), kind: "open", mark, next: body };
      }
      default:
        return { id: newId(), kind: "assert", test: node as NodeOf<"anchor" | "boundary">, next };
    }
  }

  function loop({ body, min, max, lazy }: NodeOf<"repeat">, exit: State): State {
    // What consumes nothing does the same in every round.
    if (body.longest === 0) [min, max] = [Math.min(min, 1), 1];
    const optional = (taken: State): State => (lazy ? fork(exit, taken) : fork(taken, exit));
    let state = exit;
    if (max === Infinity) {
      state = optional(exit);
      const again = round(body, state, exit);
      Object.assign(state, lazy ? { otherwise: again } : { next: again });
      if (min > 0) state = again;
    } else {
      for (let rounds = max; rounds > min; rounds--) state = optional(round(body, state, exit));
      if (min > 0) state = round(body, state, exit);
    }
    for (let rounds = 1; rounds < min; rounds++) state = build(body, state);
    return state;
  }

  /** A round that ends the loop if it consumes nothing. */
  function round(body: Node, next: State, ifEmpty: State): State {
    if (body.shortest > 0 || next === ifEmpty) return build(body, next);
    depth++;
    const first = build(body, { id: newId(), kind: "leaveRound", depth, next, ifEmpty });
    depth--;
    return { id: newId(), kind: "enterRound", depth: depth + 1, next: first };
  }

  const start = build(root, { id: newId(), kind: "accept" });
  return { start, idCount, markCount: 2 * groupCount + marks.size };
}
