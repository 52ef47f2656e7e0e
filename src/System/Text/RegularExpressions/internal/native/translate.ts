// Spells a tree as the source of a RegExp that has no `u` flag, and so matches by UTF-16 unit.
import { INT32_MAX } from "../../../../internal/runtime/guards.js";
import { CharSet } from "../characters/char-set.js";
import type { Substitutions } from "../matching/engine.js";
import type { Anchor, Node, NodeOf } from "../syntax/tree.js";
import type { Equivalence } from "./equivalence.js";

export interface Translation {
  readonly source: string;
  /** By slot, the number of the RegExp's group that holds the same text. Undefined where none does. */
  readonly groupNumbers: readonly (number | undefined)[];
}

export const ASCII_LIMIT = 128;

/** @param forAscii The text is all ASCII, where JavaScript's `\b` is right and sets are small. */
export function translate(root: Node, equivalence: Equivalence, forAscii: boolean): Translation {
  const writer = new Writer(equivalence, forAscii);
  const source = writer.spell(root, false);
  const groupNumbers: (number | undefined)[] = [0];
  for (const slot of equivalence.reliable) groupNumbers[slot] = writer.groupNumbers.get(slot);
  return {
    source: source.replace(REFERENCE, (_, slot) => `\\${writer.groupNumbers.get(Number(slot)) ?? 0}`),
    groupNumbers,
  };
}

/** A replacement for `String.prototype.replace`. Undefined when it needs a group that cannot be named there. */
export function spellReplacement(parts: Substitutions, groupNumbers: Translation["groupNumbers"]): string | undefined {
  const spellings = parts.map((part) => {
    if (typeof part === "string") return part.replaceAll("$", () => "$$");
    const number = groupNumbers[part];
    if (number === undefined || number > 99) return undefined;
    return number === 0 ? "$&" : `$${String(number).padStart(2, "0")}`;
  });
  return spellings.includes(undefined) ? undefined : spellings.join("");
}

/** In a lookbehind a reference is written before its group has a number, so references are filled in last. */
const REFERENCE = /@(\d+)/g;

const ANCHORS: Readonly<Record<Anchor, string>> = {
  start: "^",
  end: "$",
  endOrFinalNewline: "(?=\\n?$)",
  lineStart: "(?<![^\\n])",
  lineEnd: "(?![^\\n])",
  searchStart: "",
};

class Writer {
  readonly groupNumbers = new Map<number, number>();
  #groupCount = 0;

  constructor(
    private readonly equivalence: Equivalence,
    private readonly forAscii: boolean,
  ) {}

  /** The result can stand in a sequence as it is. */
  spell(node: Node, backward: boolean): string {
    switch (node.kind) {
      case "set":
        return spellSet(this.forAscii ? node.set.below(ASCII_LIMIT) : node.set);
      case "sequence":
        return this.#sequence(node.items, backward);
      case "choice":
        return `(?:${node.branches.map((branch) => this.spell(branch, backward)).join("|")})`;
      case "repeat":
        return this.#repeat(node, backward);
      case "capture":
        return this.#capture(node, backward);
      case "atomic": {
        // A lookaround never gives back, and a reference then consumes what it matched.
        const group = ++this.#groupCount;
        const body = this.spell(node.body, backward);
        return backward ? `\\${group}(?<=(${body}))` : `(?=(${body}))(?:\\${group})`;
      }
      case "look":
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${this.spell(node.body, node.behind)})`;
      case "anchor":
        return ANCHORS[node.anchor];
      case "boundary":
        return this.#boundary(node);
      case "backreference":
        return `(?:@${node.slot})`;
      default:
        throw new Error(`A RegExp has no ${node.kind}.`);
    }
  }

  #sequence(items: readonly Node[], backward: boolean): string {
    let source = "";
    for (const [i, item] of items.entries()) {
      source +=
        item.kind === "boundary" ? this.#boundary(item, items[i - 1], items[i + 1]) : this.spell(item, backward);
    }
    return source;
  }

  #repeat({ body, min, max, lazy }: NodeOf<"repeat">, backward: boolean): string {
    const source = this.spell(body, backward);
    // As a choice, an optional part keeps the empty match that a quantifier would reject.
    if (max === 1 && body.shortest === 0) return lazy ? `(?:|${source})` : `(?:${source}|)`;
    const counts = `{${Math.min(min, INT32_MAX)},${max >= INT32_MAX ? "" : max}}`;
    return `${body.kind === "set" ? source : `(?:${source})`}${counts}${lazy ? "?" : ""}`;
  }

  #capture({ body, slot }: NodeOf<"capture">, backward: boolean): string {
    const { reliable, referenced } = this.equivalence;
    if (!reliable.has(slot) && !referenced.has(slot)) return this.spell(body, backward);
    this.groupNumbers.set(slot, ++this.#groupCount);
    return `(${this.spell(body, backward)})`;
  }

  /** Where a neighbour settles one side of the boundary, only the other side is tested. */
  #boundary({ word, negated }: NodeOf<"boundary">, previous?: Node, next?: Node): string {
    if (this.forAscii) return negated ? "\\B" : "\\b";
    const set = spellSet(word);
    const opposite = (look: string, isWord: boolean): string => `(?${look}${isWord === negated ? "=" : "!"}${set})`;
    const nextIsWord = isWithin(next && edgeOf(next, 0), word);
    if (nextIsWord !== undefined) return opposite("<", nextIsWord);
    const previousIsWord = isWithin(previous && edgeOf(previous, -1), word);
    if (previousIsWord !== undefined) return opposite("", previousIsWord);
    return `(?:(?<=${set})${opposite("", true)}|(?<!${set})${opposite("", false)})`;
  }
}

/** The units that can be first (0) or last (-1) in a match of the node. Undefined when that is not plain to see. */
function edgeOf(node: Node, side: 0 | -1): CharSet | undefined {
  if (node.shortest === 0) return undefined;
  if (node.kind === "set") return node.set;
  if (node.kind === "sequence") return edgeOf(node.items.at(side) as Node, side);
  if (node.kind !== "choice") return "body" in node ? edgeOf(node.body, side) : undefined;
  const edges = node.branches.map((branch) => edgeOf(branch, side));
  return edges.every((edge) => edge !== undefined) ? CharSet.union(edges) : undefined;
}

/** True when all of `set` is in `word`, false when none is, and otherwise undefined. */
function isWithin(set: CharSet | undefined, word: CharSet): boolean | undefined {
  if (set?.isSubsetOf(word)) return true;
  return !set || set.overlaps(word) ? undefined : false;
}

const spellings = new WeakMap<CharSet, string>();

export function spellSet(set: CharSet): string {
  if (set.single !== undefined) return spellUnit(set.single);
  let spelling = spellings.get(set);
  if (spelling === undefined) {
    const ranges = set
      .ranges()
      .map(([start, end]) => spellUnit(start) + (end > start + 1 ? `-${spellUnit(end - 1)}` : ""));
    spellings.set(set, (spelling = `[${ranges.join("")}]`));
  }
  return spelling;
}

/** Only ASCII is escaped, since V8 stops optimising a source that is very long. */
function spellUnit(unit: number): string {
  const char = String.fromCharCode(unit);
  return unit >= ASCII_LIMIT || /\w/.test(char) ? char : `\\x${unit.toString(16).padStart(2, "0")}`;
}
