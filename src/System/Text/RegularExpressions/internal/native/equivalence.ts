// Decides whether a RegExp finds exactly the matches that .NET finds, and for which groups it gives the same text.
// The two backtrack in the same order, and differ in three things that spelling cannot mend:
// - JavaScript rejects a round of a loop that matches nothing. .NET accepts it, and leaves the loop.
// - JavaScript unsets a loop's groups at each round. .NET keeps their captures.
// - In JavaScript, a reference to an unset group matches. In .NET it fails.
import { leadingNode } from "../analysis/starts.js";
import { descendantsOf, type Node, type NodeOf } from "../syntax/tree.js";

export interface Equivalence {
  /** The slots whose last capture a RegExp reports as .NET does. */
  readonly reliable: ReadonlySet<number>;
  /** The slots that backreferences read. */
  readonly referenced: ReadonlySet<number>;
  /** The pattern begins with `\G`, which only the sticky flag can express. */
  readonly isSticky: boolean;
}

/** Returns null when a RegExp might match differently. */
export function equivalenceOf(root: Node): Equivalence | null {
  const nodes = descendantsOf(root);
  const first = leadingNode(root, false);
  const isSearchStart = (node: Node): boolean => node.kind === "anchor" && node.anchor === "searchStart";
  if (nodes.some((node) => node !== first && isSearchStart(node))) return null;

  const [unique, repeated] = [new Set<number>(), new Set<number>()];
  for (const node of nodes) if (node.kind === "capture") (unique.has(node.slot) ? repeated : unique).add(node.slot);
  for (const slot of repeated) unique.delete(slot);

  const proof = new Proof(unique);
  if (!proof.holdsFor(root, false)) return null;
  return { reliable: proof.reliable, referenced: proof.referenced, isSticky: isSearchStart(first) };
}

/** Walks a tree in the order of matching. */
class Proof {
  readonly reliable: Set<number>;
  readonly referenced = new Set<number>();
  /** The slots that exactly one group captures into. */
  readonly #unique: ReadonlySet<number>;
  /** The groups passed so far. */
  readonly #passed: number[] = [];
  /** Those of them that are sure to be set here, and to the same text in both dialects. */
  readonly #certain: number[] = [];

  constructor(unique: ReadonlySet<number>) {
    this.#unique = unique;
    this.reliable = new Set(unique);
  }

  holdsFor(node: Node, backward: boolean): boolean {
    switch (node.kind) {
      case "set":
      case "anchor":
      case "boundary":
        return true;
      case "sequence":
        for (const item of backward ? node.items.toReversed() : node.items)
          if (!this.holdsFor(item, backward)) return false;
        return true;
      case "choice":
        for (const branch of node.branches) if (!this.#holdsAside(branch, backward)) return false;
        return true;
      case "repeat":
        return this.#holdsForLoop(node, backward);
      case "capture":
        if (!this.holdsFor(node.body, backward)) return false;
        this.#passed.push(node.slot);
        if (this.#unique.has(node.slot)) this.#certain.push(node.slot);
        return true;
      case "atomic":
        return this.holdsFor(node.body, backward);
      case "look":
        return node.negated ? this.#holdsAside(node.body, node.behind) : this.holdsFor(node.body, node.behind);
      case "backreference":
        this.referenced.add(node.slot);
        return this.#certain.includes(node.slot);
      case "balance":
      case "ifCaptured":
      case "ifMatches":
        return false;
    }
  }

  /** For a node that a match may not have gone through. */
  #holdsAside(node: Node, backward: boolean): boolean {
    const height = this.#certain.length;
    const holds = this.holdsFor(node, backward);
    this.#certain.length = height;
    return holds;
  }

  #holdsForLoop({ body, min, max }: NodeOf<"repeat">, backward: boolean): boolean {
    if (max === 1) return this.#holdsAside(body, backward);
    const mayRejectRound = body.shortest === 0 && min < max;
    if (mayRejectRound && !triesEmptyLast(body)) return false;
    const [passed, certain] = [this.#passed.length, this.#certain.length];
    if (!this.holdsFor(body, backward)) return false;
    const setEachRound = new Set(mayRejectRound ? [] : this.#certain.slice(certain));
    for (const slot of this.#passed.slice(passed)) if (!setEachRound.has(slot)) this.reliable.delete(slot);
    if (min === 0 || mayRejectRound) this.#certain.length = certain;
    return true;
  }
}

/**
 * Whether the node matches nothing only once all its other ways have failed. A loop over it then ends at the same place,
 * whether it accepts that last round or rejects it.
 */
function triesEmptyLast(node: Node): boolean {
  if (node.shortest > 0) return true;
  switch (node.kind) {
    case "sequence":
      return node.items.every(triesEmptyLast);
    case "choice":
      return node.branches.every((branch, i) =>
        i < node.branches.length - 1 ? branch.shortest > 0 : triesEmptyLast(branch),
      );
    case "repeat":
      return !node.lazy && triesEmptyLast(node.body);
    case "capture":
      return triesEmptyLast(node.body);
    default:
      return true; // It matches in one way at most.
  }
}
