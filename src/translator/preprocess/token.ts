import type { Problem } from "../source/problem.js";
import type { SourceFile, Span } from "../source/source-file.js";

export type TokenKind =
  | "identifier"
  | "keyword"
  | "number"
  | "string"
  | "character"
  | "punctuator"
  /** Text that is no token, or a macro that could not be expanded. It has a `problem`. */
  | "invalid"
  | "end";

export interface Comment extends Span {
  readonly text: string;
  readonly blankBefore: boolean;
}

/** A `#define` whose body is a constant expression. */
export interface ConstantMacro {
  readonly name: string;
  readonly span: Span;
  /** The body, expanded. */
  readonly tokens: readonly Token[];
  readonly before: readonly Comment[];
  readonly after: readonly Comment[];
  readonly blankBefore: boolean;
}

export const noComments: readonly Comment[] = [];

/** A class, so that all tokens have one shape. Tokens are shared, so change only a fresh copy. */
export class Token implements Span {
  spaceBefore = false;
  startsLine = false;
  /** Whether a blank line lies directly above it, below any comments. */
  blankBefore = false;
  before = noComments;
  /** The comments that follow on its line. */
  after = noComments;
  /** On the first `>` of `>>` and `>>=`, which are two tokens so that each can close a template. */
  joinsNext = false;
  /** On a macro's name that was met inside its own expansion, and so is never expanded. */
  isFinal = false;
  /** On the first token of the expansion of a constant macro. */
  constant: ConstantMacro | undefined = undefined;
  problem: Problem | undefined = undefined;

  constructor(
    public kind: TokenKind,
    /** As written. `__identifier(class)` becomes `@class`. */
    public text: string,
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
  ) {}

  get isWord(): boolean {
    return this.kind === "identifier" || this.kind === "keyword";
  }

  get span(): Span {
    return { file: this.file, start: this.start, end: this.end };
  }

  /** A copy at another place, without comments. */
  movedTo({ file, start, end }: Span): Token {
    const copy = new Token(this.kind, this.text, file, start, end);
    copy.spaceBefore = this.spaceBefore;
    copy.joinsNext = this.joinsNext;
    copy.isFinal = this.isFinal;
    copy.constant = this.constant;
    copy.problem = this.problem;
    return copy;
  }

  copy(): Token {
    return Object.assign(this.movedTo(this), this);
  }
}

export function invalidToken(text: string, problem: Problem): Token {
  const { file, start, end } = problem.span;
  const token = new Token("invalid", text, file, start, end);
  token.problem = problem;
  return token;
}

/** The text of tokens, with one space wherever the source had any. */
export const spell = (tokens: readonly Token[]): string =>
  tokens.map((token, index) => (index > 0 && token.spaceBefore ? ` ${token.text}` : token.text)).join("");

export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));
