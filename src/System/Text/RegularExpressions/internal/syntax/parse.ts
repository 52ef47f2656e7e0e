// Turns a pattern into a tree, or throws the error that .NET reports, at the same offset.
import { INT32_MAX } from "../../../../internal/runtime/guards.js";
import { Casing, currentCasingName, type CasingName } from "../characters/casing.js";
import { ANY_UNIT, CharSet, NEWLINE } from "../characters/char-set.js";
import { boundaryWord } from "../characters/classes.js";
import { RegexOptions } from "../../RegexOptions.js";
import { RegexParseError } from "../../RegexParseError.js";
import { isClassEscape, readBrackets, readClassEscape } from "./char-class.js";
import { readEscapedUnit } from "./escapes.js";
import type { GroupTable } from "./groups.js";
import { checkDepth, Reader } from "./reader.js";
import { readBackreference, readCondition, readGroupHead } from "./references.js";
import { atomic, choice, look, repeat, sequence } from "./simplify.js";
import { surveyGroups } from "./survey.js";
import { EMPTY, node, type Anchor, type Node } from "./tree.js";

export interface Syntax {
  readonly root: Node;
  readonly groups: GroupTable;
  /** The current culture's casing, if the tree depends on it. */
  readonly casingName: CasingName | null;
}

export function parse(pattern: string, options: RegexOptions): Syntax {
  const groups = surveyGroups(new Reader(pattern, options));
  return new Parser(new Reader(pattern, options), groups).parse();
}

const QUANTIFIER = /[*+?]|\{\d+(,\d*)?\}/y;

const ESCAPED_ANCHORS: Readonly<Partial<Record<string, Anchor>>> = {
  A: "start",
  G: "searchStart",
  Z: "endOrFinalNewline",
  z: "end",
};

class Parser {
  readonly #reader: Reader;
  readonly #groups: GroupTable;
  #casingName: CasingName | null = null;
  #depth = 0;
  #plainGroups = 0;
  /**
   * The parentheses of a condition do not capture. When the condition is `(?=...)` or the like, .NET takes that from the
   * next plain group instead, wherever it is.
   */
  #skipsNextCapture = false;

  constructor(reader: Reader, groups: GroupTable) {
    this.#reader = reader;
    this.#groups = groups;
  }

  parse(): Syntax {
    const root = choice(this.#branches(true));
    if (this.#reader.take(")")) {
      throw this.#reader.error(RegexParseError.InsufficientOpeningParentheses, "a ) closes nothing");
    }
    return { root, groups: this.#groups, casingName: this.#casingName };
  }

  get #casing(): Casing | null {
    if (!this.#reader.has(RegexOptions.IgnoreCase)) return null;
    if (this.#reader.has(RegexOptions.CultureInvariant)) return Casing.named("invariant");
    return Casing.named((this.#casingName ??= currentCasingName()));
  }

  /** Reads up to a `)` or the end. */
  #branches(allowsOptions: boolean): Node[] {
    const reader = this.#reader;
    const branches: Node[] = [];
    let items: Node[] = [];
    while (reader.seekSyntax() && !reader.sees(")")) {
      if (reader.take("|")) {
        branches.push(sequence(items));
        items = [];
        continue;
      }
      if (this.#atQuantifier()) {
        throw this.#quantifierError(RegexParseError.QuantifierAfterNothing, "has nothing to repeat");
      }
      const atom = reader.take("(") ? this.#group(allowsOptions) : this.#atom();
      if (atom) items.push(this.#quantified(atom));
    }
    branches.push(sequence(items));
    return branches;
  }

  #atQuantifier(): boolean {
    QUANTIFIER.lastIndex = this.#reader.position;
    return QUANTIFIER.test(this.#reader.text);
  }

  #quantifierError(error: RegexParseError, fault: string): Error {
    const char = this.#reader.next();
    return this.#reader.error(error, `the quantifier ${char} ${fault}`);
  }

  #quantified(atom: Node): Node {
    const reader = this.#reader;
    reader.skipIgnored();
    if (!this.#atQuantifier()) return atom;
    const [min, max] = this.#counts();
    reader.skipIgnored();
    const lazy = reader.take("?");
    if (min > max) throw reader.error(RegexParseError.ReversedQuantifierRange, `{${min},${max}} counts backwards`);
    reader.skipIgnored();
    if (this.#atQuantifier()) {
      throw this.#quantifierError(RegexParseError.NestedQuantifiersNotParenthesized, "follows another quantifier");
    }
    return repeat(atom, min, max === INT32_MAX ? Infinity : max, lazy);
  }

  #counts(): [min: number, max: number] {
    const reader = this.#reader;
    const char = reader.next();
    if (char !== "{") return [char === "+" ? 1 : 0, char === "?" ? 1 : Infinity];
    const min = reader.number();
    const max = !reader.take(",") ? min : reader.atDigit ? reader.number() : Infinity;
    reader.next();
    return [min, max];
  }

  #atom(): Node {
    const reader = this.#reader;
    const char = reader.next();
    switch (char) {
      case "\\":
        return this.#escape();
      case "[":
        return oneOf(readBrackets(reader, this.#casing));
      case ".":
        return oneOf(reader.has(RegexOptions.Singleline) ? ANY_UNIT : CharSet.of(NEWLINE).complement());
      case "^":
        return node({ kind: "anchor", anchor: reader.has(RegexOptions.Multiline) ? "lineStart" : "start" });
      case "$":
        return node({ kind: "anchor", anchor: reader.has(RegexOptions.Multiline) ? "lineEnd" : "endOrFinalNewline" });
      default:
        return this.#literal(char.charCodeAt(0));
    }
  }

  #literal(unit: number): Node {
    const set = CharSet.of(unit);
    return oneOf(this.#casing?.widen(set) ?? set);
  }

  #escape(): Node {
    const reader = this.#reader;
    if (reader.atEnd) throw reader.error(RegexParseError.UnescapedEndingBackslash, "a backslash escapes nothing");
    const isEcmaScript = reader.has(RegexOptions.ECMAScript);
    const char = reader.peek();
    if (isClassEscape(char)) return oneOf(readClassEscape(reader, this.#casing));
    if (reader.take("b") || reader.take("B")) {
      return node({ kind: "boundary", word: boundaryWord(isEcmaScript), negated: char === "B" });
    }
    const anchor = ESCAPED_ANCHORS[char];
    if (anchor && reader.take(char)) return node({ kind: "anchor", anchor });
    const slot = readBackreference(reader, this.#groups);
    if (slot === undefined) return this.#literal(readEscapedUnit(reader));
    return node({ kind: "backreference", slot, casing: this.#casing, matchesWhenUnset: isEcmaScript });
  }

  /** Reads what follows `(`. Returns null for `(?i)` and its kin, whose options last to the end of the outer group. */
  #group(allowsOptions: boolean): Node | null {
    const reader = this.#reader;
    const outerOptions = reader.options;
    checkDepth(reader, ++this.#depth);
    const group = reader.sees("?)") || !reader.take("?") ? this.#plainGroup() : this.#specialGroup(allowsOptions);
    this.#depth--;
    if (group) reader.options = outerOptions;
    return group;
  }

  #plainGroup(): Node {
    const captures = !this.#skipsNextCapture && !this.#reader.has(RegexOptions.ExplicitCapture);
    this.#skipsNextCapture = false;
    if (!captures) return this.#body();
    const slot = this.#groups.slotOfNumber(++this.#plainGroups) as number;
    return node({ kind: "capture", slot, body: this.#body() });
  }

  /** Reads what follows `(?`. */
  #specialGroup(allowsOptions: boolean): Node | null {
    const reader = this.#reader;
    if (reader.take("=")) return look(this.#body(), false, false);
    if (reader.take("!")) return look(this.#body(), false, true);
    if (reader.take("<=")) return look(this.#body(), true, false);
    if (reader.take("<!")) return look(this.#body(), true, true);
    if (reader.take(">")) return atomic(this.#body());
    if (reader.take("<")) return this.#namedGroup(">");
    if (reader.take("'=") || reader.take("'!")) throw this.#unknownGroup();
    if (reader.take("'")) return this.#namedGroup("'");
    if (reader.sees("(")) return this.#conditional();
    if (allowsOptions) reader.inlineOptions();
    const char = reader.next();
    if (char === ":") return this.#body();
    if (char === ")") return null;
    throw this.#unknownGroup();
  }

  #namedGroup(closer: string): Node {
    const head = readGroupHead(this.#reader, this.#groups, closer);
    if (!head) throw this.#unknownGroup();
    const { slot, popped } = head;
    const body = this.#body();
    return node(
      popped === null ? { kind: "capture", slot: slot as number, body } : { kind: "balance", slot, popped, body },
    );
  }

  #conditional(): Node {
    const slot = readCondition(this.#reader, this.#groups);
    if (slot !== undefined) return node({ kind: "ifCaptured", slot, ...this.#outcomes(true) });
    this.#skipsNextCapture = true;
    this.#reader.next();
    const test = this.#group(false) as Node;
    return node({ kind: "ifMatches", test, ...this.#outcomes(false) });
  }

  #outcomes(allowsOptions: boolean): { yes: Node; no: Node } {
    const [yes = EMPTY, no = EMPTY, extra] = this.#branches(allowsOptions);
    this.#close();
    if (!extra) return { yes, no };
    throw this.#reader.error(RegexParseError.AlternationHasTooManyConditions, "a conditional has at most two branches");
  }

  #body(): Node {
    const body = choice(this.#branches(true));
    this.#close();
    return body;
  }

  #close(): void {
    if (this.#reader.take(")")) return;
    throw this.#reader.error(RegexParseError.InsufficientClosingParentheses, "a ( is never closed");
  }

  #unknownGroup(): Error {
    return this.#reader.error(RegexParseError.InvalidGroupingConstruct, "(? starts no known kind of group");
  }
}

const oneOf = (set: CharSet): Node => node({ kind: "set", set });
