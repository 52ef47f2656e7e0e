// A window on the text, which moves on as it is read. Lines are counted only when a position is asked for.
import { extend } from "../../../IO/internal/text/unread-text.js";
import { XmlException } from "../../XmlException.js";
import { describeCharacter, findForbidden, isSpace, nameEnd } from "./characters.js";
import type { Input } from "./input.js";

export type Position = readonly [line: number, column: number];

/** The window moves when less than this is left to read, so that a token seldom crosses its end. */
const LOW_WATER = 4096;
const WIDEST_WINDOW = 262_144;

export class Scanner {
  at = 0;
  /** The most characters that the input may hold. */
  limit = Infinity;

  #input: Input | null;
  readonly #baseURI: string | null;
  #dropped = 0;
  /** No position before this offset will be asked for. */
  #tokenStart = 0;
  #counted = { offset: 0, line: 1, lineStart: 0 };

  /** @param origin For an entity's text, the place of the reference, where its faults are reported. */
  constructor(
    public text: string,
    input: Input | null = null,
    readonly origin?: () => Position,
  ) {
    this.#input = input;
    this.#baseURI = input?.baseURI ?? null;
  }

  /** Call this between tokens. Offsets taken before it are no longer valid. */
  startToken(): void {
    const { at, text } = this;
    this.#tokenStart = at;
    if (at < LOW_WATER || this.#input === null) return;
    if (text.length - at >= LOW_WATER && (at < WIDEST_WINDOW || at < text.length / 2)) return;
    const { line, lineStart } = this.#count(this.#counted, at);
    this.#counted = { offset: 0, line, lineStart: lineStart - at };
    this.#dropped += at;
    this.text = text.slice(at);
    this.at = this.#tokenStart = 0;
    if (this.text.length < LOW_WATER) this.#extend();
  }

  /** Whether the text reaches as far as `end`, once more has been read. */
  reaches(end: number): boolean {
    while (this.text.length < end) if (!this.#extend()) return false;
    return true;
  }

  /** The offset of the next `mark` from `from` on, or that of the end of the text. */
  find(mark: string, from: number): number {
    for (;;) {
      const found = this.text.indexOf(mark, from);
      if (found >= 0) return found;
      from = Math.max(from, this.text.length - mark.length + 1);
      if (!this.#extend()) return this.text.length;
    }
  }

  /** The next character, or undefined at the end. */
  peek(): string | undefined {
    this.reaches(this.at + 1);
    return this.text[this.at];
  }

  /** Steps over `word` if it comes next. */
  take(word: string): boolean {
    if (!this.reaches(this.at + word.length) || !this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  expect(word: string): void {
    if (!this.take(word)) throw this.unexpected(`'${word}'`);
  }

  /** Steps over white space, and returns whether there was any. */
  skipSpace(): boolean {
    const start = this.at;
    while (this.reaches(this.at + 1) && isSpace(this.text.charCodeAt(this.at))) this.at++;
    return this.at > start;
  }

  expectSpace(): void {
    if (!this.skipSpace()) throw this.unexpected("white space");
  }

  /** Reads a name, which ends where `endOf` says. */
  name(endOf = nameEnd): string {
    const start = this.at;
    do this.at = endOf(this.text, start);
    while (this.at === this.text.length && this.#extend());
    if (this.at === start) throw this.unexpected("a name");
    return this.text.slice(start, this.at);
  }

  /** Reads up to `mark`, and steps over that. `what` names the construct for a message. */
  until(mark: string, what: string): string {
    const end = this.find(mark, this.at);
    const value = this.text.slice(this.at, end);
    const bad = findForbidden(value);
    if (bad >= 0) throw this.forbidden(this.at + bad);
    if (end === this.text.length) throw this.fault(`The text ends inside ${what}.`, end);
    this.at = end + mark.length;
    return value;
  }

  /** Reads text between single or double quotes. */
  quoted(): string {
    const quote = this.peek();
    if (quote !== '"' && quote !== "'") throw this.unexpected("a quote");
    this.at++;
    return this.until(quote, "a quoted value");
  }

  /** Reads the rest of a comment, after its `<!--`. */
  comment(): string {
    const value = this.until("--", "a comment");
    if (!this.take(">")) throw this.fault("A comment must not hold '--'.", this.at - 2);
    return value;
  }

  /** Reads the rest of a processing instruction, after its name. */
  instruction(): string {
    if (this.take("?>")) return "";
    this.expectSpace();
    return this.until("?>", "a processing instruction");
  }

  positionOf(offset: number): Position {
    if (this.origin) return this.origin();
    this.#counted = this.#count(this.#counted, this.#tokenStart);
    const { line, lineStart } = this.#count(this.#counted, offset);
    return [line, offset - lineStart + 1];
  }

  fault(message: string, offset = this.at): XmlException {
    return new XmlException(message, null, ...this.positionOf(offset), this.#baseURI);
  }

  unexpected(expected: string, offset = this.at): XmlException {
    return this.fault(`Expected ${expected}, but found ${describeCharacter(this.text[offset])}.`, offset);
  }

  forbidden(offset: number): XmlException {
    return this.fault(`XML must not hold ${describeCharacter(this.text[offset])}.`, offset);
  }

  /** Reads on, by half of what the window holds or more, so that a long token is not copied over and over. */
  #extend(): boolean {
    const before = this.text.length;
    while (this.#input !== null && this.text.length - before <= (before < WIDEST_WINDOW ? 0 : before / 2)) {
      const piece = this.#input.read();
      if (piece === null) this.#input = null;
      // Joining gives one flat string, whose characters are quicker to read than those of a concatenation.
      else this.text = before < WIDEST_WINDOW ? [this.text, piece].join("") : extend(this.text, piece);
    }
    if (this.#dropped + this.text.length > this.limit)
      throw new XmlException(`The document is longer than MaxCharactersInDocument, ${this.limit}.`);
    return this.text.length > before;
  }

  #count(from: { offset: number; line: number; lineStart: number }, offset: number): typeof from {
    let { line, lineStart } = from;
    const part = this.text.slice(from.offset, offset);
    // A carriage return ends a line too, unless a line feed follows it.
    const ends = part.includes("\r")
      ? this.text
          .slice(from.offset, offset + 1)
          .replace(/\r(?!\n)/g, "\n")
          .slice(0, part.length)
      : part;
    for (let at = ends.indexOf("\n"); at >= 0; at = ends.indexOf("\n", at + 1)) {
      line++;
      lineStart = from.offset + at + 1;
    }
    return { offset, line, lineStart };
  }
}
