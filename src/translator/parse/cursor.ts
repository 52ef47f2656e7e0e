// The parser's place in the tokens, with the comments that it has passed and how deep it is.
import { type Comment, noComments, type Token } from "../preprocess/token.js";
import { limits } from "../source/limits.js";
import { type Cause, fail, Untranslatable } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import type { Comments } from "./syntax.js";

const levelCost = limits.chain / limits.nesting;

export const textsOf = (comments: readonly Comment[]): string[] => comments.map(({ text }) => text);

/** Leading comments that have been taken, and wait for their node. */
export interface Heading {
  readonly before: Comment[];
  readonly blankBefore: boolean;
}

export class Cursor {
  position = 0;
  /** The first comments that no node has taken: twice a token's index for those before it, plus one for those after. */
  nextComments = 0;
  #depth = 0;
  /** The depth of the deepest node under the one being parsed. */
  #deepest = 0;

  /** @param tokens The last is an `end` token, which the cursor never passes. */
  constructor(readonly tokens: readonly Token[]) {}

  get token(): Token {
    return this.tokenAt(this.position);
  }

  get isAtEnd(): boolean {
    return this.position === this.tokens.length - 1;
  }

  tokenAt(index: number): Token {
    return this.tokens[Math.min(index, this.tokens.length - 1)] as Token;
  }

  textAt(index: number): string {
    return this.tokenAt(index).text;
  }

  peek(offset = 1): Token {
    return this.tokenAt(this.position + offset);
  }

  at(text: string, offset = 0): boolean {
    return this.tokenAt(this.position + offset).text === text;
  }

  next(): Token {
    const token = this.token;
    if (!this.isAtEnd) this.position++;
    return token;
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.position++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.expected(`"${text}"`);
  }

  identifier(): string {
    if (this.token.kind !== "identifier") this.expected("a name");
    const { text } = this.next();
    return text.startsWith("@") ? text.slice(1) : text;
  }

  /** Items with commas between them, up to and including the closing token. */
  list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    if (this.accept(closer)) return items;
    do items.push(item());
    while (this.accept(","));
    this.expect(closer);
    return items;
  }

  expected(what: string): never {
    const { problem, kind, text } = this.token;
    if (problem) throw new Untranslatable(problem);
    const found = kind === "end" ? "the end of the file" : kind === "string" ? "a string" : `"${text.slice(0, 40)}"`;
    return this.fail("syntax", `Expected ${what}, but found ${found}.`);
  }

  fail(cause: Cause, message: string): never {
    return fail(cause, message, this.token.span);
  }

  /** From a token to the last one read. Where they lie in different files, only the first. */
  spanFrom(start: number): Span {
    const first = this.tokenAt(start);
    const last = this.tokenAt(Math.max(start, this.position - 1));
    return {
      file: first.file,
      start: first.start,
      end: last.file === first.file ? Math.max(last.end, first.end) : first.end,
    };
  }

  /** Parses a child node, and keeps the tree shallow enough for the recursion of later stages. */
  nested<T>(parse: () => T, cost = levelCost): T {
    const outer = this.#deepest;
    this.#deepest = this.#depth += cost;
    try {
      this.#checkDepth();
      const node = parse();
      this.#deepest = Math.max(outer, this.#deepest);
      return node;
    } catch (error) {
      this.#deepest = outer;
      throw error;
    } finally {
      this.#depth -= cost;
    }
  }

  /** Counts a node that is put on top of those just parsed, as each operator of `a + b + c` is. */
  link(): void {
    this.#deepest++;
    this.#checkDepth();
  }

  #checkDepth(): void {
    if (this.#deepest <= limits.chain) return;
    this.fail(
      "limit",
      `This code is nested more than ${limits.nesting} deep, or chained more than ${limits.chain} long.`,
    );
  }

  /** Takes the comments that no node has taken, up to the current token. */
  takeComments(): readonly Comment[] {
    return this.#take(2 * this.position + 1);
  }

  /** Takes the same, but leaves those that stand on their own lines above the current token. */
  takeTrailingComments(): readonly Comment[] {
    return this.#take(2 * this.position);
  }

  takeHeading(): Heading {
    const { before, blankBefore } = this.token;
    return { before: [...this.takeComments()], blankBefore: before[0]?.blankBefore ?? blankBefore };
  }

  /** Adds to a heading the comments that have been passed since it was taken. */
  extend(heading: Heading): void {
    for (const comment of this.takeComments()) heading.before.push(comment);
  }

  /** The comments of the node that was just read. Those that stood inside it go above it. */
  commentsOf({ before, blankBefore }: Heading): Comments | undefined {
    const inside = this.#take(2 * this.position - 1);
    const after = this.takeTrailingComments();
    if (!blankBefore && before.length + inside.length + after.length === 0) return undefined;
    return { before: textsOf([...before, ...inside]), after: textsOf(after), blankBefore };
  }

  #take(end: number): readonly Comment[] {
    let taken: Comment[] | undefined;
    for (; this.nextComments < end; this.nextComments++) {
      const token = this.tokenAt(this.nextComments >> 1);
      for (const comment of this.nextComments & 1 ? token.after : token.before) (taken ??= []).push(comment);
    }
    return taken ?? noComments;
  }
}
