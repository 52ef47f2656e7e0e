import { leadingRun } from "../analysis/starts.js";
import type { CharSet } from "../characters/char-set.js";
import { Engine, type Hit, type Substitutions } from "../matching/engine.js";
import { descendantsOf, type Node } from "../syntax/tree.js";
import { suitsIgnoreCaseFlag } from "./ascii.js";
import { equivalenceOf } from "./equivalence.js";
import { spellReplacement, spellSet, translate, type Translation } from "./translate.js";

/** On less text than this, a quadratic search is still quick. */
const LONG_TEXT = 1000;

/** Matches by a RegExp, and turns to the backtracking engine for what a RegExp cannot report or cannot finish. */
export class NativeEngine extends Engine {
  readonly groupNumbers: readonly (number | undefined)[];
  readonly #fallback: () => Engine;
  readonly #source: string;
  readonly #flags: string;
  readonly #isSticky: boolean;
  readonly #canBeEmpty: boolean;
  readonly #leadingRun: CharSet | null;
  readonly #regexp: RegExp;
  /** For a pattern with a leading run: one that matches only where a run starts, and one that stays in place. */
  #skipping: { atRunStart: RegExp; inPlace: RegExp } | undefined;
  #latest: { substitutions: Substitutions; replacement: string | undefined } | undefined;
  #isRefused = false;

  private constructor(root: Node, translation: Translation, flags: string, isSticky: boolean, fallback: () => Engine) {
    super(false);
    this.groupNumbers = translation.groupNumbers;
    this.#fallback = fallback;
    this.#source = translation.source;
    this.#flags = flags;
    this.#isSticky = isSticky;
    this.#canBeEmpty = root.shortest === 0;
    this.#leadingRun = isLoneLoop(root) ? null : leadingRun(root, false);
    this.#regexp = new RegExp(this.#source, flags + (isSticky ? "gy" : "g"));
  }

  /**
   * Returns null when no RegExp is sure to match as .NET does.
   * @param forAscii The engine will only be given ASCII text.
   */
  static create(root: Node, forAscii: boolean, fallback: () => Engine): NativeEngine | null {
    const nodes = descendantsOf(root);
    const ignoresCase = nodes.some((node) => node.kind === "backreference" && node.casing !== null);
    if (ignoresCase && !(forAscii && nodes.every(suitsIgnoreCaseFlag))) return null;
    const equivalence = equivalenceOf(root);
    if (!equivalence) return null;
    const translation = translate(root, equivalence, forAscii);
    try {
      return new NativeEngine(root, translation, ignoresCase ? "i" : "", equivalence.isSticky, fallback);
    } catch {
      return null; // It has more groups than a RegExp may.
    }
  }

  find(text: string, from: number, searchStart: number, _deadline: unknown, needsGroups: boolean): Hit | null {
    if (this.#isSticky && from !== searchStart) return null;
    if (!this.#isRefused) {
      try {
        const found = this.#regexpAt(text, from).exec(text);
        return found && new NativeHit(this, found);
      } catch (error) {
        this.#note(error);
      }
    }
    return this.#fallback().find(text, from, searchStart, null, needsGroups);
  }

  override test(text: string, from: number): boolean {
    if (!this.#isRefused) {
      try {
        return this.#regexpAt(text, from).test(text);
      } catch (error) {
        this.#note(error);
      }
    }
    return this.#fallback().test(text, from, null);
  }

  override count(text: string, from: number): number {
    if (this.#canBeEmpty || this.#isRefused) return super.count(text, from, null);
    let count = 0;
    try {
      for (let regexp; (regexp = this.#regexpAt(text, from)).test(text); from = regexp.lastIndex) count++;
      return count;
    } catch (error) {
      this.#note(error);
      return count + this.#fallback().count(text, from, null);
    }
  }

  override replaceAll(text: string, substitutions: Substitutions): string | undefined {
    if (this.#isRefused || this.#isSticky || this.#skipsRuns(text, 0)) return undefined;
    if (this.#latest?.substitutions !== substitutions) {
      this.#latest = { substitutions, replacement: spellReplacement(substitutions, this.groupNumbers) };
    }
    const { replacement } = this.#latest;
    if (replacement === undefined) return undefined;
    try {
      return text.replace(this.#regexp, replacement);
    } catch (error) {
      this.#note(error);
      return undefined;
    }
  }

  /** The same match again, with the positions and the earlier captures that a RegExp does not keep. */
  retrace({ input, index }: RegExpExecArray): Hit {
    return this.#fallback().find(input, index, index, null, true) as Hit;
  }

  #skipsRuns(text: string, from: number): boolean {
    return this.#leadingRun !== null && text.length - from > LONG_TEXT;
  }

  /** The RegExp that finds the first match from `from` on, ready to run. */
  #regexpAt(text: string, from: number): RegExp {
    const regexp = this.#skipsRuns(text, from) ? this.#skippingRegexp(text, from) : this.#regexp;
    regexp.lastIndex = from;
    return regexp;
  }

  #skippingRegexp(text: string, from: number): RegExp {
    const run = this.#leadingRun as CharSet;
    const { atRunStart, inPlace } = (this.#skipping ??= {
      atRunStart: new RegExp(`(?<!${spellSet(run)})${this.#source}`, `${this.#flags}g`),
      inPlace: new RegExp(this.#source, `${this.#flags}y`),
    });
    if (from === 0 || !run.has(text.charCodeAt(from - 1))) return atRunStart;
    inPlace.lastIndex = from;
    return inPlace.test(text) ? inPlace : atRunStart;
  }

  /** V8 compiles on first use, and only then refuses a huge pattern. Any other error means that its stack ran out. */
  #note(error: unknown): void {
    this.#isRefused = error instanceof SyntaxError;
  }
}

/** Nothing follows it that could fail, so no run is ever read twice. */
const isLoneLoop = (node: Node): boolean => (node.kind === "capture" ? isLoneLoop(node.body) : node.kind === "repeat");

class NativeHit implements Hit {
  readonly index: number;
  readonly end: number;
  #retraced: Hit | undefined;

  constructor(
    private readonly engine: NativeEngine,
    private readonly found: RegExpExecArray,
  ) {
    this.index = found.index;
    this.end = found.index + found[0].length;
  }

  textOf(slot: number): string | undefined {
    const number = this.engine.groupNumbers[slot];
    return number === undefined ? this.#details.textOf(slot) : this.found[number];
  }

  spansOf(slot: number): readonly number[] {
    return slot === 0 ? [this.index, this.end] : this.#details.spansOf(slot);
  }

  get #details(): Hit {
    return (this.#retraced ??= this.engine.retrace(this.found));
  }
}
