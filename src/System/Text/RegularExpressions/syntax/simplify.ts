// Builds the compound nodes in their simplest form, so that no engine has to.
import { CharSet } from "../characters/char-set.js";
import { EMPTY, NEVER, node, times, type Node } from "./tree.js";

export function sequence(parts: readonly Node[]): Node {
  const items = parts.flatMap((part) => (part.kind === "sequence" ? part.items : part));
  if (items.includes(NEVER)) return NEVER;
  return items.length > 1 ? node({ kind: "sequence", items }) : (items[0] ?? EMPTY);
}

/** Neighbouring branches of one unit each become one set, which leaves nothing to backtrack to. */
export function choice(parts: readonly Node[]): Node {
  const branches: Node[] = [];
  for (const branch of parts.flatMap((part) => (part.kind === "choice" ? part.branches : part))) {
    if (branch === NEVER) continue;
    const previous = branches.at(-1);
    if (branch.kind === "set" && previous?.kind === "set") {
      branches[branches.length - 1] = node({ kind: "set", set: CharSet.union([previous.set, branch.set]) });
    } else branches.push(branch);
  }
  return branches.length > 1 ? node({ kind: "choice", branches }) : (branches[0] ?? NEVER);
}

export function repeat(body: Node, min: number, max: number, lazy: boolean): Node {
  if (max === 0 || body === EMPTY) return EMPTY;
  if (min === 1 && max === 1) return body;
  // Directly nested loops are one loop when no count is lost by it. `(?:a+)+` is then not exponential, as in .NET.
  if (body.kind === "repeat" && body.lazy === lazy && (min > 0 || body.min <= 1) && body.max >= 2 * body.min) {
    return repeat(body.body, times(min, body.min), times(max, body.max), lazy);
  }
  return node({ kind: "repeat", body, min, max, lazy });
}

export function look(body: Node, behind: boolean, negated: boolean): Node {
  if (body === EMPTY) return negated ? NEVER : EMPTY;
  return node({ kind: "look", body, behind, negated });
}
