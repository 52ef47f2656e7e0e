// Reads a TimeSpan: in free form, by a standard format, or by a custom one.
import { cacheByText } from "../../../internal/runtime/bounded-cache.js";
import { describe } from "../../../internal/runtime/describe.js";
import { fitsSpan, LONGEST } from "../../../internal/time/spans.js";
import { SECOND, subtract, ticksOf, ZERO, type Ticks } from "../../../internal/time/ticks.js";
import { SPAN_LETTERS, splitPattern } from "../date-format/pattern.js";
import { Cursor, isDigit } from "../date-parse/cursor.js";
import { TOO_LARGE, type Parser } from "../date-parse/overloads.js";
import type { Failure } from "../date-parse/reading.js";
import { TimeSpanStyles } from "../../TimeSpanStyles.js";
import { trim } from "../unicode/white-space.js";
import { faultOf } from "./format.js";
import { decimalSeparatorOf } from "./standard.js";

/** By the letters of a custom format. `f` is in ticks. */
type Parts = Partial<Record<string, number>>;

const BAD_SHAPE = "it is not spelled as [-][d.]hh:mm[:ss[.fffffff]], or as a number of days";

/** From here on a number is too large, even in a text that is malformed too. */
const HUGE = 2 ** 28;

function spanOf({ d = 0, h = 0, m = 0, s = 0, f = 0 }: Parts, isNegative: boolean): Ticks | Failure {
  if (d > LONGEST.days || h > 23 || m > 59 || s > 59 || f > SECOND) return TOO_LARGE;
  const length = ticksOf(d, (h * 3600 + m * 60 + s) * SECOND + f);
  const span = isNegative ? subtract(ZERO, length) : length;
  return fitsSpan(span) ? span : TOO_LARGE;
}

/** More than seven decimals are taken only after a leading zero, and are then rounded. */
function fractionOf(digits: string): number {
  if (digits.length <= 7) return Number(digits.padEnd(7, "0"));
  return digits.startsWith("0") ? Number(digits.slice(0, 7)) + Number(digits.charAt(7) >= "5") : Infinity;
}

/** Each shape names its numbers by letter. In the separators, `.` follows days and `,` precedes decimals. */
const SHAPES = ["d", "h:m", "h:m:s", "d.h:m", "h:m:,f", "h:m:s,f", "d.h:m:s", "d.h:m:,f", "d.h:m:s,f"];

type Spelling = readonly [afterDays: string, beforeDecimals: string];

function readShapes(text: string, shapes: readonly string[], spellings: readonly Spelling[]): Ticks | Failure {
  // Separators at the even places, with numbers between. No shape has more than five numbers.
  const pieces = trim(text).split(/(\d+)/, 12);
  const numbers = pieces.filter((_, i) => i % 2 === 1);
  if (numbers.some((digits) => Number(digits) >= HUGE)) return TOO_LARGE;
  const [sign, ...separators] = pieces.filter((_, i) => i % 2 === 0);
  if ((sign !== "" && sign !== "-") || separators.pop() !== "") return BAD_SHAPE;
  let failure = BAD_SHAPE;
  for (const [afterDays, beforeDecimals] of spellings) {
    for (const shape of shapes) {
      const letters = shape.match(/\w/g) ?? [];
      const expected = shape.match(/\W+/g) ?? [];
      const spelled = (marks: string): string => marks.replace(".", afterDays).replace(",", beforeDecimals);
      if (letters.length !== numbers.length || expected.some((marks, i) => spelled(marks) !== separators[i])) continue;
      const parts = letters.map((letter, i) => [letter, (letter === "f" ? fractionOf : Number)(numbers[i] ?? "")]);
      const span = spanOf(Object.fromEntries(parts) as Parts, sign === "-");
      if (typeof span !== "string") return span;
      failure = span;
    }
  }
  return failure;
}

/** `c`. Each number is judged as soon as it is read. */
function readConstant(text: string): Ticks | Failure {
  const cursor = new Cursor(text);
  const parts: Parts = {};
  let failure = BAD_SHAPE;
  const skipBlanks = (): void => {
    while (cursor.accept(" ") || cursor.accept("\t"));
  };
  const number = (letter: string, most: number): boolean => {
    const value = (parts[letter] = cursor.digits(1, Infinity));
    if (value > most) failure = TOO_LARGE;
    return value >= 0 && value <= most;
  };
  const clock = (): boolean => {
    if (!number("h", 23) || !cursor.accept(":") || !number("m", 59)) return false;
    if (!cursor.accept(":")) return true;
    if (text[cursor.index] !== "." && !number("s", 59)) return false;
    if (cursor.accept(".")) parts.f = cursor.decimals(0, 7);
    return true;
  };
  skipBlanks();
  const isNegative = cursor.accept("-");
  let afterDigits = cursor.index;
  while (isDigit(text.charCodeAt(afterDigits))) afterDigits++;
  const isRead = text[afterDigits] === ":" ? clock() : number("d", LONGEST.days) && (!cursor.accept(".") || clock());
  if (!isRead) return failure;
  const span = spanOf(parts, isNegative);
  skipBlanks();
  return cursor.atEnd || typeof span === "string" ? span : BAD_SHAPE;
}

function readFreeForm(text: string, point: string): Ticks | Failure {
  // The usual spelling is that of `c`, which is quicker to read. Only `c` lets a text end in a point.
  const usual = isDigit(text.charCodeAt(text.length - 1)) ? readConstant(text) : BAD_SHAPE;
  return typeof usual === "string"
    ? readShapes(text, SHAPES, [
        [".", "."],
        [":", point],
      ])
    : usual;
}

const piecesOf = cacheByText(200, (pattern) => splitPattern(pattern, SPAN_LETTERS, "parse"));

function readCustom(text: string, pattern: string, isNegative: boolean): Ticks | Failure {
  const cursor = new Cursor(text);
  const parts: Parts = {};
  for (const piece of piecesOf(pattern)) {
    const { symbol, count } = piece;
    const letter = symbol.toLowerCase();
    const fault = faultOf(piece) ?? (letter in parts ? `"${letter}" comes twice` : undefined);
    if (fault !== undefined) return `in the format, ${fault}`;
    const start = cursor.index;
    if (letter === "f") parts.f = cursor.decimals(symbol === "f" ? count : 0, count);
    else if (letter.length === 1) parts[letter] = cursor.digits(count, count > 1 ? count : letter === "d" ? 8 : 2);

    const isMatch = letter.length === 1 ? (parts[letter] ?? -1) >= 0 : cursor.accept(piece.text);
    if (!isMatch) return `index ${start} does not match ${describe(piece.text)} of the format`;
  }
  return cursor.atEnd ? spanOf(parts, isNegative) : `the format ends at index ${cursor.index}, but the text goes on`;
}

export function timeSpanParser<T extends object>(make: (span: Ticks) => T): Parser<T, string> {
  const made = (span: Ticks | Failure): T | Failure => (typeof span === "string" ? span : make(span));
  return {
    typeName: "TimeSpan",
    textName: "input",
    stylesName: "styles",
    exactStylesName: "styles",
    symbolsOf: decimalSeparatorOf,
    blank: () => make(ZERO),
    faultOfStyles: (styles) => (styles === TimeSpanStyles.AssumeNegative ? undefined : "they are not TimeSpanStyles"),
    read: (text, point) => made(readFreeForm(text, point)),
    readExact(text, format, point, styles) {
      if (format.length > 1) return made(readCustom(text, format, styles === TimeSpanStyles.AssumeNegative));
      if ("ctT".includes(format)) return made(readConstant(text));
      if (format !== "g" && format !== "G") return `${describe(format)} is not a standard format`;
      return made(readShapes(text, format === "g" ? SHAPES : SHAPES.slice(-1), [[":", point]]));
    },
  };
}
