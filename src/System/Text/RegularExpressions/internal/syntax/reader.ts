import { describe } from "../../../../internal/runtime/describe.js";
import { INT32_MAX } from "../../../../internal/runtime/guards.js";
import { isNameUnit } from "../characters/classes.js";
import { RegexOptions } from "../../RegexOptions.js";
import { RegexParseError } from "../../RegexParseError.js";
import { RegexParseException } from "../../RegexParseException.js";

const INLINE_OPTIONS: Readonly<Partial<Record<string, RegexOptions>>> = {
  i: RegexOptions.IgnoreCase,
  m: RegexOptions.Multiline,
  n: RegexOptions.ExplicitCapture,
  s: RegexOptions.Singleline,
  x: RegexOptions.IgnorePatternWhitespace,
};

/** A cursor over a pattern or a replacement, with the options in force where it stands. */
export class Reader {
  position = 0;

  constructor(
    readonly text: string,
    public options: RegexOptions,
  ) {}

  get remaining(): number {
    return this.text.length - this.position;
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  get atDigit(): boolean {
    const char = this.peek();
    return char >= "0" && char <= "9";
  }

  get atName(): boolean {
    return !this.atEnd && isNameUnit(this.text.charCodeAt(this.position));
  }

  has(option: RegexOptions): boolean {
    return (this.options & option) !== 0;
  }

  /** The next unit, or an empty string at the end. */
  peek(): string {
    return this.text.charAt(this.position);
  }

  /** Consumes the next unit. At the end it stays there, and returns an empty string. */
  next(): string {
    return this.atEnd ? "" : this.text.charAt(this.position++);
  }

  sees(expected: string): boolean {
    return this.text.startsWith(expected, this.position);
  }

  /** Consumes `expected` if it comes next. */
  take(expected: string): boolean {
    if (!this.sees(expected)) return false;
    this.position += expected.length;
    return true;
  }

  number(): number {
    let value = 0;
    while (this.atDigit) {
      value = value * 10 + Number(this.next());
      if (value > INT32_MAX) {
        throw this.error(RegexParseError.QuantifierOrCaptureGroupOutOfRange, `a number is above ${INT32_MAX}`);
      }
    }
    return value;
  }

  name(): string {
    const start = this.position;
    while (this.atName) this.position++;
    return this.text.slice(start, this.position);
  }

  /** Reads and applies the letters of `(?imnsx-imnsx`. */
  inlineOptions(): void {
    for (let on = true; ; this.position++) {
      const char = this.peek();
      const option = INLINE_OPTIONS[char.toLowerCase()];
      if (char === "-" || char === "+") on = char === "+";
      else if (option === undefined) return;
      else this.options = on ? this.options | option : this.options & ~option;
    }
  }

  /** Skips comments, and white space where the options make it insignificant. */
  skipIgnored(): void {
    const isSpaced = this.has(RegexOptions.IgnorePatternWhitespace);
    while (!this.atEnd) {
      if (isSpaced && " \t\n\f\r".includes(this.peek())) this.position++;
      else if (isSpaced && this.sees("#")) this.#skipPast("\n");
      else if (!this.sees("(?#")) return;
      else if (!this.#skipPast(")")) throw this.error(RegexParseError.UnterminatedComment, "a comment is never closed");
    }
  }

  /** Skips what is ignored, and returns whether anything is left. */
  seekSyntax(): boolean {
    this.skipIgnored();
    return !this.atEnd;
  }

  error(error: RegexParseError, cause: string): RegexParseException {
    const message = `Cannot read ${describe(this.text)} at offset ${this.position}: ${cause}.`;
    return new RegexParseException(error, this.position, message);
  }

  #skipPast(char: string): boolean {
    const index = this.text.indexOf(char, this.position);
    this.position = index < 0 ? this.text.length : index + 1;
    return index >= 0;
  }
}

/** The stages recurse over the tree, and this keeps them well within the call stack. */
const DEEPEST_NESTING = 500;

export function checkDepth(reader: Reader, depth: number): void {
  if (depth > DEEPEST_NESTING) {
    throw reader.error(RegexParseError.Unknown, `groups or classes nest deeper than the limit of ${DEEPEST_NESTING}`);
  }
}
