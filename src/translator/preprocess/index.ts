// The second pass of preprocessing. It expands the text that the directives left in force, and leaves out each header
// that an earlier source file has already given.
import { limits } from "../source/limits.js";
import type { Problem } from "../source/problem.js";
import type { SourceFile } from "../source/source-file.js";
import { isConstantOperand } from "./constants.js";
import { DirectiveRunner, type Inclusion, type Piece, type PreprocessOptions } from "./directives.js";
import { Expander } from "./expander.js";
import type { Macro } from "./macros.js";
import type { Text } from "./outline.js";
import { type Comment, type ConstantMacro, Token } from "./token.js";

export type { PreprocessOptions, SourceSettings } from "./directives.js";

/** What stands between declarations without being one. `position` is the index of the token that follows it. */
export type Aside = { readonly position: number } & (
  { readonly constant: ConstantMacro } | { readonly comments: readonly Comment[] }
);

/** One source file, with its headers. */
export interface Unit {
  /** The last is an `end` token. */
  readonly tokens: Token[];
  readonly asides: Aside[];
  /** The `#pragma pack` in force from each position on. */
  readonly packings: { readonly position: number; readonly packing: number | undefined }[];
}

/** The text that one reading of a file gave, with the macros that each piece used. */
type Reading = readonly { readonly text: Text; readonly uses: ReadonlySet<Macro> }[];

export class Preprocessor {
  /** The files that gave their text more than once, because macros or their place changed its meaning. */
  readonly repeatedFiles = new Set<SourceFile>();
  readonly #expander = new Expander();
  readonly #directives: DirectiveRunner;
  readonly #readings = new Map<SourceFile, Reading[]>();
  readonly #emitted = new WeakSet<Inclusion>();
  readonly #seenMacros = new Set<Macro>();
  readonly #problems: Problem[] = [];
  #repeatedTokens = 0;

  #unit: Unit = { tokens: [], asides: [], packings: [] };
  /** How many braces are open at the end of the output. */
  #depth = 0;
  /** Comments above a directive inside braces. They go to the next token. */
  #pending: Comment[] = [];

  constructor(options: PreprocessOptions) {
    this.#directives = new DirectiveRunner(options, this.#expander);
  }

  get problems(): readonly Problem[] {
    return [...this.#directives.problems, ...this.#problems];
  }

  get absentHeaders(): ReadonlySet<string> {
    return this.#directives.absentHeaders;
  }

  preprocess(source: SourceFile): Unit {
    this.#unit = { tokens: [], asides: [], packings: [] };
    this.#depth = 0;
    this.#pending = [];
    for (const inclusion of this.#directives.run(source)) this.#emit(inclusion);
    const end = source.text.trimEnd().length;
    this.#unit.tokens.push(Object.assign(new Token("end", "", source, end, end), { startsLine: true }));
    return this.#unit;
  }

  #emit(inclusion: Inclusion): void {
    if (this.#emitted.has(inclusion) && this.#depth === 0) return;
    this.#emitted.add(inclusion);
    const { file, pieces } = inclusion;
    const texts = pieces.filter((piece) => piece.kind === "text");
    const earlier = this.#readings.get(file) ?? [];
    const isFirst = earlier.length === 0;
    const isNew = isFirst || (texts.length > 0 && this.#isNew(file, texts, earlier));
    const reading: Reading[number][] = [];
    if (isNew) this.#readings.set(file, [...earlier, reading]);

    for (const piece of pieces) {
      if (piece.kind === "inclusion") this.#emit(piece);
      else if (piece.kind === "define") this.#define(piece, file);
      else if (piece.kind === "comments" && isFirst) this.#comments(piece.comments);
      else if (piece.kind === "text" && isNew) reading.push({ text: piece.text, uses: this.#text(piece) });
    }
  }

  #isNew(file: SourceFile, texts: readonly (Piece & { kind: "text" })[], earlier: readonly Reading[]): boolean {
    const isSame = (reading: Reading): boolean =>
      reading.length === texts.length &&
      texts.every(({ text, macros }, index) => {
        const before = reading[index];
        return before?.text === text && [...before.uses].every((macro) => macros(macro.name) === macro);
      });
    // Inside braces, a file is a part of something else, such as the items of a table.
    const isPart = this.#depth > 0 && file.library === undefined;
    if (!isPart && earlier.some(isSame)) return false;

    for (const { text } of texts) this.#repeatedTokens += text.tokens.length;
    if (this.#repeatedTokens > limits.producedTokens) {
      const message = `Headers that are included again come to more than ${limits.producedTokens} tokens.`;
      if (this.#problems.length === 0)
        this.#problems.push({ cause: "limit", message, span: { file, start: 0, end: 0 } });
      return false;
    }
    this.repeatedFiles.add(file);
    return true;
  }

  #text({ text, macros, packing }: Piece & { kind: "text" }): ReadonlySet<Macro> {
    const { tokens, packings } = this.#unit;
    if (packing !== packings.at(-1)?.packing) packings.push({ position: tokens.length, packing });
    const uses = new Set<Macro>();
    for (let token of this.#expander.expand(text.tokens, macros, uses)) {
      if (this.#pending.length > 0) {
        token = Object.assign(token.copy(), { before: [...this.#pending, ...token.before] });
        this.#pending = [];
      }
      if (token.text === "{") this.#depth++;
      else if (token.text === "}" && this.#depth > 0) this.#depth--;
      tokens.push(token);
    }
    return uses;
  }

  #define({ directive, macro, macros }: Piece & { kind: "define" }, file: SourceFile): void {
    if (file.library !== undefined || this.#seenMacros.has(macro)) return;
    this.#seenMacros.add(macro);
    const { hash, operands, span } = directive;
    const uses = new Set<Macro>();
    const tokens = macro.parameters ? [] : this.#expander.expand(macro.body, macros, uses);
    const dependsOnPlace = [macro, ...uses].some(({ body }) => body.some(({ text }) => /^__(LINE|FILE)__$/.test(text)));
    // Each constant that it uses is a level of the tree.
    const isTooDeep = uses.size > limits.nesting / 2;
    if (dependsOnPlace || isTooDeep || !isConstantOperand(tokens)) {
      this.#comments(hash.before);
      return;
    }
    const after = operands.flatMap((token) => token.after);
    const constant = { name: macro.name, span, tokens, before: hash.before, after, blankBefore: hash.blankBefore };
    this.#expander.markConstant(macro, constant, uses);
    this.#unit.asides.push({ position: this.#unit.tokens.length, constant });
  }

  #comments(comments: readonly Comment[]): void {
    if (comments.length === 0) return;
    if (this.#depth > 0) for (const comment of comments) this.#pending.push(comment);
    else this.#unit.asides.push({ position: this.#unit.tokens.length, comments });
  }
}
