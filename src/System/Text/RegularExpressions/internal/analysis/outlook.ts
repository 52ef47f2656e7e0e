// Predicts, from the next unit alone, whether a part of a pattern can match. The engines use it to pass over places
// where no match starts, and to leave out choices that are bound to fail. A prediction may allow too much, never too little.
import { NEWLINE, type CharSet } from "../characters/char-set.js";
import type { Anchor, Node } from "../syntax/tree.js";

/** A set of symbols, one bit for each. A symbol is an ASCII unit, any other unit, or the edge of the text. */
export type Outlook = bigint;

const OTHER_UNIT = 128;
const EDGE = 129;
export const SYMBOLS = 130;

export const ANYTHING: Outlook = (1n << BigInt(SYMBOLS)) - 1n;
const AT_EDGE: Outlook = 1n << BigInt(EDGE);
const AT_LINE_EDGE: Outlook = AT_EDGE | (1n << BigInt(NEWLINE));

/** The symbol for the unit at `index`, which may lie outside the text. */
export function symbolAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) return EDGE;
  const unit = text.charCodeAt(index);
  return unit < OTHER_UNIT ? unit : OTHER_UNIT;
}

/** For each symbol, 1 if the outlook allows it, and 0 if not. */
export function tabulate(outlook: Outlook): number[] {
  return Array.from(outlook.toString(2).padStart(SYMBOLS, "0"), Number).reverse();
}

export function outlookOfSet(set: CharSet): Outlook {
  let outlook = 0n;
  for (const [start, end] of set.below(OTHER_UNIT).ranges()) outlook |= (1n << BigInt(end)) - (1n << BigInt(start));
  return (set.bounds.at(-1) ?? 0) > OTHER_UNIT ? outlook | (1n << BigInt(OTHER_UNIT)) : outlook;
}

/** The symbols that a node can consume first, and those in front of which it can match without consuming any. */
interface Opening {
  consumes: Outlook;
  passes: Outlook;
}

const ANCHORS_AHEAD: Partial<Record<Anchor, Outlook>> = {
  end: AT_EDGE,
  endOrFinalNewline: AT_LINE_EDGE,
  lineEnd: AT_LINE_EDGE,
};
const ANCHORS_BEHIND: Partial<Record<Anchor, Outlook>> = { start: AT_EDGE, lineStart: AT_LINE_EDGE };

/** Makes predictions for one direction of matching. */
export class Forecast {
  readonly #known = new Map<Node, Opening>();

  constructor(readonly backward: boolean) {}

  /** What can come next where `node` is to match, and then something whose outlook is `after`. */
  before(node: Node, after: Outlook): Outlook {
    const { consumes, passes } = this.#opening(node);
    return consumes | (passes & after);
  }

  #opening(node: Node): Opening {
    let opening = this.#known.get(node);
    if (!opening) this.#known.set(node, (opening = this.#compute(node)));
    return opening;
  }

  #compute(node: Node): Opening {
    switch (node.kind) {
      case "set":
        return { consumes: outlookOfSet(node.set), passes: 0n };
      case "sequence":
        return this.#inTurn(this.backward ? node.items.toReversed() : node.items);
      case "choice":
        return this.#anyOf(node.branches);
      case "ifCaptured":
      case "ifMatches":
        return this.#anyOf([node.yes, node.no]);
      case "repeat":
        return { ...this.#opening(node.body), ...(node.min === 0 && { passes: ANYTHING }) };
      case "capture":
      case "balance":
      case "atomic":
        return this.#opening(node.body);
      case "anchor":
        return { consumes: 0n, passes: (this.backward ? ANCHORS_BEHIND : ANCHORS_AHEAD)[node.anchor] ?? ANYTHING };
      case "backreference":
        return { consumes: ANYTHING, passes: ANYTHING };
      case "look":
      case "boundary":
        return { consumes: 0n, passes: ANYTHING };
    }
  }

  #inTurn(nodes: readonly Node[]): Opening {
    const whole = { consumes: 0n, passes: ANYTHING };
    for (const node of nodes) {
      const { consumes, passes } = this.#opening(node);
      whole.consumes |= consumes & whole.passes;
      whole.passes &= passes;
      if (whole.passes === 0n) break;
    }
    return whole;
  }

  #anyOf(nodes: readonly Node[]): Opening {
    const whole = { consumes: 0n, passes: 0n };
    for (const node of nodes) {
      const { consumes, passes } = this.#opening(node);
      whole.consumes |= consumes;
      whole.passes |= passes;
    }
    return whole;
  }
}
