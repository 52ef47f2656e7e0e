// Builds the compound nodes in their simplest form, so that no engine has to.
import { CharSet } from "../characters/char-set.js";
import { EMPTY, NEVER, node, times, type Node, type NodeOf } from "./tree.js";

export function sequence(parts: readonly Node[]): Node {
  const items: Node[] = [];
  for (const item of parts.flatMap((part) => (part.kind === "sequence" ? part.items : part))) {
    if (item === NEVER) return NEVER;
    const joined = joinRuns(items.at(-1) ?? EMPTY, item);
    if (joined) items[items.length - 1] = joined;
    else items.push(item);
  }
  return items.length > 1 ? node({ kind: "sequence", items }) : (items[0] ?? EMPTY);
}

/** Neighbouring runs of one set are one run: `\d\d*` is `\d+`, and `a*a*` is not quadratic. */
function joinRuns(first: Node, second: Node): Node | undefined {
  const loop = first.kind === "repeat" ? first : second;
  if (loop.kind !== "repeat") return undefined;
  const asLoop = (item: Node) => (item.kind === "repeat" ? item : { body: item, min: 1, max: 1, lazy: loop.lazy });
  const [a, b] = [asLoop(first), asLoop(second)];
  if (a.lazy !== b.lazy || a.body.kind !== "set" || b.body.kind !== "set" || !a.body.set.equals(b.body.set))
    return undefined;
  return repeat(a.body, a.min + b.min, a.max + b.max, a.lazy);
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
  // Directly nested loops are one loop when no count is lost by it, so `(?:a+)+` is not exponential. .NET merges through
  // an atomic run as well, although that makes the outer loop atomic too: `(?>a+)?` is `(?>a*)`.
  const inner = isAtomicRun(body) ? body.body : body;
  if (inner.kind === "repeat" && inner.lazy === lazy && (min > 0 || inner.min <= 1) && inner.max >= 2 * inner.min) {
    const merged = repeat(inner.body, times(min, inner.min), times(max, inner.max), lazy);
    return inner === body ? merged : atomic(merged);
  }
  return node({ kind: "repeat", body, min, max, lazy });
}

export const atomic = (body: Node): Node => (body.kind === "atomic" ? body : node({ kind: "atomic", body }));

function isAtomicRun(group: Node): group is NodeOf<"atomic"> {
  return group.kind === "atomic" && group.body.kind === "repeat" && !group.body.lazy && group.body.body.kind === "set";
}

export function look(body: Node, behind: boolean, negated: boolean): Node {
  if (body === EMPTY) return negated ? NEVER : EMPTY;
  return node({ kind: "look", body, behind, negated });
}
