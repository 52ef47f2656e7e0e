// Reads a date that must follow a given format.
import { cacheByText } from "../../../internal/runtime/bounded-cache.js";
import { describe } from "../../../internal/runtime/describe.js";
import { fullYear } from "../calendars/rules.js";
import { DATE_LETTERS, splitPattern, type Piece } from "../date-format/pattern.js";
import { expandStandard } from "../date-format/standard.js";
import { perSymbols, type DateSymbols, type Names } from "../date-format/symbols.js";
import { DateTimeStyles } from "../../DateTimeStyles.js";
import { isWhiteSpace, trimEnd, trimStart } from "../unicode/white-space.js";
import { Cursor, endOfName, fold, isLetter } from "./cursor.js";
import { fixedLayoutOf, readFixedLayout, type FixedLayout } from "./fixed-layout.js";
import { Reading, UNSET, type Failure } from "./reading.js";
import { offsetFrom } from "./trailers.js";

const { AllowLeadingWhite, AllowTrailingWhite, AllowInnerWhite, AllowWhiteSpaces, AssumeLocal, RoundtripKind } =
  DateTimeStyles;

const SPACES = " \u00a0\u202f";

/** Marks a part that was not there, or that the text gives twice with two values. */
const MISMATCH = -2;

interface Pattern {
  readonly pieces: readonly Piece[];
  readonly hasDayNumber: boolean;
  readonly layout: FixedLayout | undefined;
}

/** An unquoted GMT is one piece, and names the zone. */
const compile = cacheByText(500, (pattern): Pattern => {
  const pieces: Piece[] = [];
  for (const piece of splitPattern(pattern, DATE_LETTERS, "parse")) {
    const last = pieces.at(-1);
    if (last?.symbol === "GMT" && piece.index < last.index + 3) continue;
    pieces.push(
      /^G[Mm][Tt]/.test(pattern.slice(piece.index, piece.index + 3)) ? { ...piece, symbol: "GMT", text: "GMT" } : piece,
    );
  }
  const hasDayNumber = pieces.some(
    ({ symbol, count, index }) => symbol === "d" && count <= 2 && pattern[index - 1] !== "%",
  );
  return { pieces, hasDayNumber, layout: fixedLayoutOf(pieces) };
});

const foldedNames = perSymbols((symbols) => {
  const folded = (...lists: Names[]): Names[] => lists.map((names) => names.map((name) => fold(name, symbols)));
  return {
    months: folded(symbols.months, symbols.genitiveMonths),
    shortMonths: folded(symbols.shortMonths, symbols.shortGenitiveMonths),
    days: folded(symbols.days),
    shortDays: folded(symbols.shortDays),
    eras: folded([symbols.era, symbols.shortEra])[0] as Names,
    halfDays: folded([symbols.am, symbols.pm])[0] as Names,
  };
});

function agreed(known: number, found: number): number {
  return found >= 0 && (known === UNSET || known === found) ? found : MISMATCH;
}

class ExactReader extends Cursor {
  #folded: string | undefined;
  #hasShortYear = false;
  #hasShortHour = false;

  constructor(
    text: string,
    readonly pattern: Pattern,
    readonly symbols: DateSymbols,
    readonly reading: Reading,
  ) {
    super(text);
  }

  read(): Reading | Failure {
    const { pieces } = this.pattern;
    const { styles } = this.reading;
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i] as Piece;
      if (styles & AllowInnerWhite) this.skipWhite();
      const start = this.index;
      if (this.#readPiece(piece)) continue;
      const next = pieces[i + 1];
      // Optional decimals take their point with them, and a space may have been trimmed along with what follows it.
      if (piece.symbol === "." && next?.symbol === "F" && next.count > 1) i++;
      else if (!SPACES.includes(piece.symbol) || !(styles & AllowTrailingWhite) || !next) return mismatch(piece, start);
    }
    return this.atEnd ? this.#finish() : `the format ends at index ${this.index}, but the text goes on`;
  }

  #finish(): Reading | Failure {
    const { reading } = this;
    if (this.#hasShortYear) {
      if (reading.year >= 100) return "the year has more than two digits";
      reading.year = fullYear(this.symbols.calendar, reading.year);
    }
    if (this.#hasShortHour) {
      if (reading.hour > 12) return "the hour is more than 12";
      reading.hour = (reading.hour % 12) + (reading.halfDay === 1 ? 12 : 0);
    } else if (reading.halfDay !== UNSET && reading.halfDay !== Number(reading.hour >= 12)) {
      return "the hour contradicts AM or PM";
    }
    return reading;
  }

  #readPiece(piece: Piece): boolean {
    const { reading } = this;
    const { count } = piece;
    switch (piece.symbol) {
      case "y":
        this.#hasShortYear ||= count <= 2;
        return (reading.year = agreed(reading.year, this.#number(count))) >= 0;
      case "M":
        if (count <= 2) return (reading.month = agreed(reading.month, this.#number(count))) >= 0;
        reading.showsDate = true;
        return (
          (reading.month = agreed(reading.month, this.#longestName(count === 3 ? "shortMonths" : "months", 1))) >= 0
        );
      case "d":
        if (count <= 2) return (reading.day = agreed(reading.day, this.#number(count))) >= 0;
        return (
          (reading.weekday = agreed(reading.weekday, this.#longestName(count === 3 ? "shortDays" : "days", 0))) >= 0
        );
      case "h":
      case "H":
        this.#hasShortHour ||= piece.symbol === "h";
        return (reading.hour = agreed(reading.hour, this.#number(Math.min(count, 2)))) >= 0;
      case "m":
        return (reading.minute = agreed(reading.minute, this.#number(Math.min(count, 2)))) >= 0;
      case "s":
        return (reading.second = agreed(reading.second, this.#number(Math.min(count, 2)))) >= 0;
      case ":":
        return this.#separator(":", this.symbols.timeSeparator);
      case "-":
        return this.accept("-");
      case " ":
      case "\u00a0":
      case "\u202f":
        return (reading.styles & AllowInnerWhite) !== 0 || this.#literal(piece.text);
      default:
        return this.#readRarePiece(piece);
    }
  }

  #readRarePiece({ symbol, count, text }: Piece): boolean {
    const { reading } = this;
    switch (symbol) {
      case "/":
        return this.#separator("/", this.symbols.dateSeparator);
      case "f":
      case "F":
        return (
          count <= 7 &&
          (reading.fraction = agreed(reading.fraction, this.decimals(symbol === "f" ? count : 0, count))) >= 0
        );
      case "t":
        return (reading.halfDay = agreed(reading.halfDay, count === 1 ? this.#halfDayLetter() : this.#halfDay())) >= 0;
      case "g":
        return !this.atEnd && this.#firstName(foldedNames(this.symbols).eras) >= 0;
      case "z":
        return this.#offset(count);
      case "Z":
        return this.#firstName(["gmt", "z"]) >= 0 && !isLetter(this.code) && this.#setUtc();
      case "K":
        if (this.accept("Z")) return this.#setUtc();
        return !this.atSign || this.#offset(3);
      case "GMT":
        reading.offset = 0;
        return this.accept("GMT");
      case "quoted":
        return this.#quoted(text);
      case "malformed":
        return false;
      default:
        return this.#literal(text);
    }
  }

  /** A single letter takes one or two digits, and a run of them as many as it is long. */
  #number(count: number): number {
    return this.digits(count, count === 1 ? 2 : count);
  }

  #literal(char: string): boolean {
    return this.accept(char) || (char === " " && (this.accept("\u00a0") || this.accept("\u202f")));
  }

  #quoted(text: string): boolean {
    for (const char of text) {
      if (SPACES.includes(char) && this.reading.styles & AllowInnerWhite) this.skipWhite();
      else if (!this.#literal(char)) return false;
    }
    return true;
  }

  #separator(plain: string, own: string): boolean {
    const startsAlike = own.length > 1 && own.startsWith(plain);
    return (!startsAlike && this.accept(plain)) || (!this.atEnd && this.accept(own));
  }

  #endOf(name: string): number {
    return endOfName((this.#folded ??= fold(this.text, this.symbols)), this.index, name);
  }

  #longestName(kind: "months" | "shortMonths" | "days" | "shortDays", first: number): number {
    let [found, longest] = [MISMATCH, this.index];
    // The second list holds the genitives.
    for (const names of foldedNames(this.symbols)[kind].slice(0, this.pattern.hasDayNumber ? 2 : 1)) {
      names.forEach((name, i) => {
        const end = this.#endOf(name);
        if (end > longest) [found, longest] = [first + i, end];
      });
    }
    this.index = longest;
    return found;
  }

  #firstName(names: Names): number {
    const found = names.findIndex((name) => name !== "" && this.#endOf(name) === this.index + name.length);
    this.index += names[found]?.length ?? 0;
    return found;
  }

  /** Where a culture leaves one half of the day unmarked, no mark means that half. */
  #halfDay(): number {
    const names = foldedNames(this.symbols).halfDays;
    const found = this.#firstName(names);
    return found >= 0 ? found : names.lastIndexOf("");
  }

  #halfDayLetter(): number {
    return [this.symbols.am, this.symbols.pm].findIndex((name) => name !== "" && this.accept(name.charAt(0)));
  }

  #offset(count: number): boolean {
    const sign = this.sign();
    const hours = this.#number(count === 2 ? 2 : 1);
    if (count > 2) this.accept(":");
    const minutes = count > 2 ? this.#number(2) : 0;
    return (
      sign !== 0 && hours >= 0 && minutes >= 0 && minutes < 60 && this.#setOffset(offsetFrom(sign, hours, minutes))
    );
  }

  #setUtc(): boolean {
    this.reading.namesUtc = true;
    return this.#setOffset(0);
  }

  #setOffset(offset: number): boolean {
    return (this.reading.offset ??= offset) === offset;
  }
}

function mismatch({ symbol, text }: Piece, index: number): Failure {
  return symbol === "malformed"
    ? `in the format, ${text}`
    : `index ${index} does not match ${describe(text)} of the format`;
}

/** Drops the white space at the ends of a pattern that the styles allow, even from within quotes. */
function trimPattern(pattern: string, styles: DateTimeStyles): string {
  let trimmed = pattern;
  if (styles & AllowTrailingWhite) {
    trimmed = trimEnd(trimmed);
    if (/['"]$/.test(trimmed) && trimmed.length > 2 && isWhiteSpace(trimmed.charCodeAt(trimmed.length - 2)))
      trimmed = trimEnd(trimmed.slice(0, -1)) + trimmed.slice(-1);
  }
  if (styles & AllowLeadingWhite) {
    const hadMargin = isWhiteSpace(trimmed.charCodeAt(0));
    trimmed = trimStart(trimmed);
    if (/^['"]/.test(trimmed) && !hadMargin) trimmed = trimmed.charAt(0) + trimStart(trimmed.slice(1));
  }
  return trimmed;
}

function readByPattern(text: string, format: string, symbols: DateSymbols, reading: Reading): Reading | Failure {
  const { styles } = reading;
  const allowsWhite = styles & AllowWhiteSpaces;
  const pattern = compile(allowsWhite ? trimPattern(format, styles) : format);
  // A separator such as "::" would keep its first character from standing for it.
  const hasPlainSeparators = symbols.dateSeparator.length === 1 && symbols.timeSeparator.length === 1;
  if (pattern.layout && hasPlainSeparators && !allowsWhite && readFixedLayout(text, pattern.layout, reading))
    return reading;
  const reader = new ExactReader(styles & AllowTrailingWhite ? trimEnd(text) : text, pattern, symbols, reading);
  if (styles & AllowLeadingWhite) reader.skipWhite();
  return reader.read();
}

/** Without styles, `o` needs the colon in its offset, and `r` takes no other kinds of space. */
const STRICT_SHAPES: Partial<Record<string, RegExp>> = { o: /(\.\d{7}Z?|:\d\d)$/, r: /^[ -~]*$/ };

/** Without styles, `o` also takes up to 99 minutes in its offset. */
function carryOffsetMinutes(text: string): string {
  return text.replace(
    /([+-])(\d\d?):([6-9])(\d)$/,
    (_, sign: string, hours: string, tens: string, ones: string) =>
      `${sign}${Number(hours) + 1}:${Number(tens) - 6}${ones}`,
  );
}

export function readExact(
  text: string,
  format: string,
  symbols: DateSymbols,
  styles: DateTimeStyles,
  keepsOffset: boolean,
): Reading | Failure {
  if (text === "") return "it is empty";
  if (format.length > 1)
    return readByPattern(text, format, symbols, new Reading(symbols.calendar.rules, styles, keepsOffset));
  const { pattern, symbols: used } = expandStandard(format, symbols);
  if (format === "U" && keepsOffset) return 'a DateTimeOffset does not take the format "U"';
  const isUnstyled = (keepsOffset ? styles & ~(RoundtripKind | AssumeLocal) : styles) === 0;
  if (isUnstyled && STRICT_SHAPES[format.toLowerCase()]?.test(text) === false)
    return `it does not have the shape of "${format}"`;
  const reading = new Reading(used.calendar.rules, styles, keepsOffset);
  reading.namesUtc = format === "U";
  // To a DateTime, the GMT of `r` and the Z of `u` are mere text.
  if (reading.namesUtc || (keepsOffset && "rRu".includes(format))) reading.offset = 0;
  const isRoundTrip = isUnstyled && (format === "o" || format === "O");
  return readByPattern(isRoundTrip ? carryOffsetMinutes(text) : text, pattern, used, reading);
}
