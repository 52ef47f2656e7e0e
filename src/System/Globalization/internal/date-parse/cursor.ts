import { isTurkic } from "../cultures/names.js";
import type { DateSymbols } from "../date-format/symbols.js";
import { isWhiteSpace } from "../unicode/white-space.js";

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLetter(code: number): boolean {
  if (code < 0x80) return (code | 32) >= 97 && (code | 32) <= 122;
  return /\p{L}/u.test(String.fromCharCode(code));
}

const LOOKALIKES: Partial<Record<string, string>> = { "\u00a0": " ", "\u202f": " ", "\u03c2": "\u03c3" };

/** Evens out case and the kinds of space, so that names can be compared. The length stays the same. */
export function fold(text: string, { cultureName }: DateSymbols): string {
  const hasDotlessI = isTurkic(cultureName);
  if (!hasDotlessI && !/[^ -~]/.test(text)) return text.toLowerCase();
  const dotted = hasDotlessI ? text.replaceAll("I", "\u0131").replaceAll("\u0130", "i") : text;
  const lower = dotted.replace(/[^\u0130]+/g, (run) => run.toLowerCase());
  return lower.replace(/[\u00a0\u202f\u03c2]/g, (char) => LOOKALIKES[char] ?? char);
}

/** A position in a text that is being read. */
export class Cursor {
  index = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** The next UTF-16 unit, or -1 at the end. */
  get code(): number {
    return this.index < this.text.length ? this.text.charCodeAt(this.index) : -1;
  }

  get atSign(): boolean {
    return this.sees("+") || this.sees("-");
  }

  sees(char: string): boolean {
    return this.code === char.charCodeAt(0);
  }

  skipWhite(): void {
    while (isWhiteSpace(this.code)) this.index++;
  }

  /** Passes `expected` if it comes next. */
  accept(expected: string): boolean {
    const isNext = expected.length === 1 ? this.sees(expected) : this.text.startsWith(expected, this.index);
    if (isNext) this.index += expected.length;
    return isNext;
  }

  /** Passes a sign, and gives 1 or -1. Without one it gives 0. */
  sign(): number {
    return this.accept("+") ? 1 : this.accept("-") ? -1 : 0;
  }

  /** Reads up to `most` digits. It gives -1 when there are fewer than `least`. */
  digits(least: number, most: number): number {
    const { text, index: start } = this;
    const limit = Math.min(text.length, start + most);
    let [index, value] = [start, 0];
    for (; index < limit; index++) {
      const digit = text.charCodeAt(index) - 48;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    this.index = index;
    return index - start < least ? -1 : value;
  }

  /** Reads up to `most` decimals of a second, in ticks. The result is negative when there are fewer than `least`. */
  decimals(least: number, most: number): number {
    const start = this.index;
    return this.digits(least, most) * 10 ** (7 - (this.index - start));
  }
}

/** Where a folded name ends if it starts at `index`, or -1. A space in it matches any run of white space. */
export function endOfName(folded: string, index: number, name: string): number {
  if (folded.startsWith(name, index)) return index + name.length;
  if (!name.includes(" ")) return -1;
  let end = index;
  for (const [position, word] of name.split(" ").entries()) {
    const gapStart = end;
    while (position > 0 && isWhiteSpace(folded.charCodeAt(end))) end++;
    if ((position > 0 && end === gapStart) || !folded.startsWith(word, end)) return -1;
    end += word.length;
  }
  return end;
}
