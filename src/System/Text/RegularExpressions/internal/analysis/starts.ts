// Where in a text a match can start.
import type { CharSet } from "../characters/char-set.js";
import { descendantsOf, type Node } from "../syntax/tree.js";
import { ANYTHING, Forecast, symbolAt, tabulate } from "./outlook.js";

/** The node that every match begins with, inside whatever groups enclose it. */
export function leadingNode(root: Node, backward: boolean): Node {
  if (root.kind === "capture") return leadingNode(root.body, backward);
  const item = root.kind === "sequence" && root.items.at(backward ? -1 : 0);
  return item ? leadingNode(item, backward) : root;
}

/**
 * The set of the unbounded loop that a pattern such as `\w+@` begins with. When a match fails at one unit of a run of that
 * set, it fails at all the later ones, and to skip them keeps the search from being quadratic.
 */
export function leadingRun(root: Node, backward: boolean): CharSet | null {
  const first = leadingNode(root, backward);
  if (first.kind !== "repeat" || first.max !== Infinity || first.body.kind !== "set") return null;
  return descendantsOf(root).some(({ kind }) => kind === "backreference") ? null : first.body.set;
}

/** The text that every match begins with. */
function literalPrefix(root: Node): string {
  let prefix = "";
  for (const item of root.kind === "sequence" ? root.items : [root]) {
    if (item.kind !== "set" || item.set.single === undefined) break;
    prefix += String.fromCharCode(item.set.single);
  }
  return prefix;
}

export const NO_START = -1;

export class StartFinder {
  readonly #backward: boolean;
  readonly #shortest: number;
  readonly #pinnedTo: "edge" | "searchStart" | null = null;
  readonly #prefix: string;
  readonly #firstSymbols: Uint8Array;

  constructor(root: Node, backward: boolean) {
    this.#backward = backward;
    this.#shortest = root.shortest;
    this.#prefix = backward ? "" : literalPrefix(root);
    this.#firstSymbols = Uint8Array.from(tabulate(new Forecast(backward).before(root, ANYTHING)));
    const first = leadingNode(root, backward);
    if (first.kind !== "anchor") return;
    if (first.anchor === "searchStart") this.#pinnedTo = "searchStart";
    if (first.anchor === (backward ? "end" : "start")) this.#pinnedTo = "edge";
  }

  /** The first position from `from` on that is worth trying, or {@link NO_START}. */
  next(text: string, from: number, searchStart: number): number {
    if (this.#pinnedTo !== null) {
      const edge = this.#backward ? text.length : 0;
      return from === (this.#pinnedTo === "edge" ? edge : searchStart) ? from : NO_START;
    }
    if (this.#prefix.length > 1) return text.indexOf(this.#prefix, from);
    const firstSymbols = this.#firstSymbols;
    if (this.#backward) {
      for (let at = from; at >= this.#shortest; at--) if (firstSymbols[symbolAt(text, at - 1)] === 1) return at;
    } else {
      const last = text.length - this.#shortest;
      for (let at = from; at <= last; at++) if (firstSymbols[symbolAt(text, at)] === 1) return at;
    }
    return NO_START;
  }
}
