// Splits a file into tokens, and hands each comment to the token before or after it.
import type { SourceFile } from "../source/source-file.js";
import { type Comment, invalidToken, Token, type TokenKind, words } from "./token.js";

/** Words that are never names. C++/CLI's other keywords, and those that C++11 added, depend on their place. */
const keywords = words(`
  auto bool break case catch char class const const_cast continue default delete do double dynamic_cast else enum
  explicit extern false float for friend gcnew goto if inline int long mutable namespace new nullptr operator private
  protected public register reinterpret_cast return short signed sizeof static static_cast struct switch template this
  throw true try typedef typeid typename union unsigned using virtual void volatile wchar_t while
  __abstract __asm __box __delegate __event __except __finally __gc __int64 __interface __leave __nogc __pin __property
  __raise __sealed __try __try_cast __typeof __value`);

const quoted = /(?:u8|[LSuU])?(?:"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])+')/y;
const rawStart = /(?:u8|[LuU])?R"([^\s()\\]{0,16})\(/y;
const word = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const number = /0[xXbB](?:\w|'(?=\w))*|(?:\d(?:\d|'(?=\d))*(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?\w*/y;
const punctuator = /->\*?|\.\.\.|\.\*|::|##|\+\+|--|&&|\|\||<<=?|[-+*/%^&|=!<>]=?|[~?:;,.#()[\]{}]/y;
const lineComment = /\/\/(?:[^\n]*\\\n)*[^\n]*/y;

const isAsciiWordUnit = (unit: number): boolean =>
  (unit >= 97 && unit <= 122) || (unit >= 65 && unit <= 90) || (unit >= 48 && unit <= 57) || unit === 95;

/** Space, control characters such as DOS's end-of-file mark, the no-break space and the byte order mark. */
const isSpace = (unit: number): boolean => unit <= 32 || unit === 0xa0 || unit === 0xfeff;

/** The tokens of a file. The last is an `end` token, which holds the comments that nothing follows. */
export function scan(file: SourceFile): Token[] {
  return new Scanner(file).scan();
}

class Scanner {
  readonly #file: SourceFile;
  readonly #text: string;
  readonly #tokens: Token[] = [];
  #position = 0;
  #comments: Comment[] = [];
  #startsLine = true;
  /** Since the last token or comment. */
  #lineEnds = 0;

  constructor(file: SourceFile) {
    this.#file = file;
    this.#text = file.text;
  }

  scan(): Token[] {
    for (;;) {
      const previousEnd = this.#position;
      this.#skipSpaceAndComments();
      const token = this.#token();
      token.spaceBefore = token.start > previousEnd;
      token.startsLine = this.#startsLine || token.kind === "end";
      token.blankBefore = this.#lineEnds > 1;
      if (this.#comments.length > 0) [token.before, this.#comments] = [this.#comments, []];
      this.#tokens.push(token);
      if (token.kind === "end") return this.#tokens;
      this.#position = token.end;
      this.#startsLine = false;
      this.#lineEnds = 0;
    }
  }

  #skipSpaceAndComments(): void {
    const text = this.#text;
    let trailing: Comment[] | undefined;
    while (this.#position < text.length) {
      const unit = text.charCodeAt(this.#position);
      if (isSpace(unit)) {
        if (unit === 10) {
          this.#startsLine = true;
          this.#lineEnds++;
        }
        this.#position++;
      } else if (unit === 92 && text[this.#position + 1] === "\n") {
        this.#position += 2;
      } else {
        const end = unit === 47 ? this.#commentEnd() : -1;
        if (end < 0) break;
        this.#comment(end, this.#startsLine ? this.#comments : (trailing ??= []));
      }
    }
    if (trailing) (this.#tokens.at(-1) as Token).after = trailing;
  }

  #commentEnd(): number {
    if (this.#text[this.#position + 1] !== "*") return this.#endOf(lineComment);
    const close = this.#text.indexOf("*/", this.#position + 2);
    return close < 0 ? -1 : close + 2;
  }

  #comment(end: number, into: Comment[]): void {
    const whole = this.#text.slice(this.#position, end);
    // A backslash continues a `//` comment. Each line gets its own `//`, so that it is a comment anywhere.
    const lines = whole.startsWith("//") ? whole.split("\n") : [whole];
    lines.forEach((line, index) => {
      const text = (index === 0 ? line : `//${line}`).trimEnd();
      into.push({ text, file: this.#file, start: this.#position, end, blankBefore: index === 0 && this.#lineEnds > 1 });
    });
    this.#position = end;
    this.#lineEnds = 0;
  }

  #token(): Token {
    const text = this.#text;
    const start = this.#position;
    if (start >= text.length) return this.#make("end", start);
    const first = text[start] as string;
    if ((first >= "0" && first <= "9") || first === ".") {
      const end = this.#endOf(number);
      if (end >= 0) return this.#make("number", end);
    }

    let end = start;
    while (isAsciiWordUnit(text.charCodeAt(end))) end++;
    if (text.charCodeAt(end) > 127 || text[end] === "$") end = Math.max(end, this.#endOf(word));
    if (text[end] === '"' || text[end] === "'") {
      const literal = this.#literal(text[end] === '"' ? "string" : "character");
      if (literal) return literal;
      if (end === start) return this.#invalid(this.#lineEnd(), `The closing ${first} is missing.`);
    }
    if (end > start) {
      const token = this.#make("identifier", end);
      if (keywords.has(token.text)) token.kind = "keyword";
      return token;
    }

    if (text.startsWith("/*", start)) return this.#invalid(text.length, "This comment is never closed.");
    end = this.#endOf(punctuator);
    if (end < 0) return this.#invalid(start + 1, `The character ${JSON.stringify(first)} has no meaning in C++.`);
    const token = this.#make("punctuator", end);
    token.joinsNext = token.text === ">" && text[end] === ">";
    return token;
  }

  #literal(kind: TokenKind): Token | undefined {
    rawStart.lastIndex = this.#position;
    const raw = rawStart.exec(this.#text);
    if (raw) {
      const closer = `)${raw[1] ?? ""}"`;
      const close = this.#text.indexOf(closer, rawStart.lastIndex);
      return close < 0
        ? this.#invalid(this.#text.length, "This raw string is never closed.")
        : this.#make(kind, close + closer.length);
    }
    const end = this.#endOf(quoted);
    return end < 0 ? undefined : this.#make(kind, end);
  }

  #lineEnd(): number {
    const end = this.#text.indexOf("\n", this.#position);
    return end < 0 ? this.#text.length : end;
  }

  /** Where a match that starts here ends, or -1. */
  #endOf(pattern: RegExp): number {
    pattern.lastIndex = this.#position;
    return pattern.test(this.#text) ? pattern.lastIndex : -1;
  }

  #make(kind: TokenKind, end: number): Token {
    return new Token(kind, this.#text.slice(this.#position, end), this.#file, this.#position, end);
  }

  #invalid(end: number, message: string): Token {
    const span = { file: this.#file, start: this.#position, end };
    return invalidToken(this.#text.slice(this.#position, end), { cause: "syntax", message, span });
  }
}
