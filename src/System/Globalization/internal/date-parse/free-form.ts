// Reads a date in any of the spellings that `DateTime.Parse` takes.
import { fullYear, GREGORIAN } from "../calendars/rules.js";
import type { DateSymbols } from "../date-format/symbols.js";
import type { DateTimeStyles } from "../../DateTimeStyles.js";
import { candidates, placeDate, type LooseParts } from "./arrange.js";
import { Cursor, fold, isDigit } from "./cursor.js";
import { follow, isEnding, type Ending, type State } from "./grammar.js";
import { Reading, UNSET, type Failure } from "./reading.js";
import { readDecimals, readIsoTime, readOffset, skipWrapping } from "./trailers.js";
import { vocabularyOf, type Link, type Unit, type Vocabulary } from "./vocabulary.js";

/** What reading a word gives when the grammar need not hear of it. */
const NOTHING = "";

/** A part as grammar.ts spells it, or undefined for text that is none. */
type Part = string | undefined;

const LONGEST_NUMBER = 8;

const RIGHT_TO_LEFT_MARK = "\u200f";

/** How many numbers of a time have been read in each state, with the one that ends it. */
const TIME_LENGTHS: Partial<Record<State, number>> = { n: 2, "n:": 2, nn: 3, "n:n:": 3 };

class FreeFormReader extends Cursor {
  readonly #vocabulary: Vocabulary;
  readonly #folded: string;
  readonly #loose: LooseParts;
  #state: State = "start";
  #isComplete = false;
  #hasDate = false;
  #hasTime = false;

  constructor(
    text: string,
    readonly symbols: DateSymbols,
    readonly reading: Reading,
  ) {
    super(text);
    this.#vocabulary = vocabularyOf(symbols);
    this.#folded = fold(text, symbols);
    this.#loose = { numbers: [], units: [], year: UNSET, month: UNSET, calendar: symbols.calendar };
  }

  read(): Reading | Failure {
    for (let part: Part = NOTHING; part !== "$" && part !== "n$" && part !== "M$";) {
      this.skipWhite();
      const start = this.index;
      part = this.atEnd ? "$" : isDigit(this.code) ? this.#readNumber() : this.#readWord();
      if (part === NOTHING) continue;
      if (part === "nT" && (this.#state === "Yn" || this.#state === "Yn/")) return this.#readIso();
      if (part !== undefined && this.#vocabulary.sharesSeparator) part = this.#reconsider(part);
      const target = part === undefined ? undefined : follow(this.#state, part);
      if (target === undefined)
        return start < this.text.length ? `what starts at index ${start} does not belong there` : "it is incomplete";
      if (isEnding(target) && !this.#complete(target)) return "its parts make no valid date and time";
      this.#state = isEnding(target) ? "start" : target;
    }
    return this.#isComplete ? this.#applyHalfDay() : "it holds no date and no time";
  }

  #readNumber(): Part {
    const start = this.index;
    if (this.#vocabulary.hasNumberedMonths && this.#vocabulary.words.find(this.#folded, start)) return this.#readWord();
    const value = this.digits(1, LONGEST_NUMBER);
    const [loose, isYear] = [this.#loose, this.index - start > 2];
    if (isDigit(this.code) || loose.numbers.length === 3 || !this.#readAfterTime()) return undefined;
    if (isYear && loose.year !== UNSET) return undefined;
    if (isYear) loose.year = value;
    const kind = isYear ? "Y" : "n";
    const link = this.#readLink(kind);
    if (link === "am" || link === "pm") {
      // .NET drops a number that has a second AM or PM.
      if (!this.#setHalfDay(link === "am" ? 0 : 1)) return NOTHING;
      // In "9/28 2 PM" the date is over.
      if (!isYear && this.#state === "n/n" && !this.#complete("=nn")) return undefined;
      if (!this.#readOffsetOfTime()) return undefined;
    } else if (link.length > 1) return this.#takeUnit(link as Unit, value, isYear);
    if (!isYear) loose.numbers.push(value);
    return kind + (link.length === 1 ? link : isYear ? "_" : "@");
  }

  /** Reads the decimals and the offset that may follow the last number of a time. */
  #readAfterTime(): boolean {
    if (this.#state === "n:n:" && this.#hasTwoMore && (this.accept(".") || this.accept(",")))
      this.reading.fraction = readDecimals(this);
    return this.#readOffsetOfTime();
  }

  /** Directly after a time, a sign begins an offset, even in a culture where a dash is a filler. */
  #readOffsetOfTime(): boolean {
    if ((this.#state !== "n:" && this.#state !== "n:n:") || !this.#hasTwoMore) return true;
    const start = this.index;
    this.skipWhite();
    if (this.atSign) return this.#readOffset();
    this.index = start;
    return true;
  }

  #readOffset(): boolean {
    return this.reading.offset === null && (this.reading.offset = readOffset(this)) !== null;
  }

  get #hasTwoMore(): boolean {
    return this.index < this.text.length - 1;
  }

  /** Reads what follows a number or a month: a sign of grammar.ts, AM or PM, or a unit. */
  #readLink(kind: "n" | "Y" | "M"): Exclude<Link, "date" | "dash" | "time"> | "$" | "_" | "/" | ":" {
    do this.skipWhite();
    while (this.accept(RIGHT_TO_LEFT_MARK));
    if (this.atEnd) return "$";
    const found = isDigit(this.code) ? undefined : this.#vocabulary.links.find(this.#folded, this.index);
    if (!found) return "_";
    const [link, end] = found;
    const state = this.#state;
    // A dash that cannot continue the date is left to begin an offset.
    if (link === "dash" && !follow(state, `${kind}/`) && follow(state, `${kind}_`)?.startsWith("=")) return "_";
    this.index = end;
    if (link !== "time") return link === "date" || link === "dash" ? "/" : link;
    return this.#vocabulary.sharesSeparator && (kind !== "n" || state.startsWith("Y")) ? "/" : ":";
  }

  #takeUnit(unit: Unit, value: number, isYear: boolean): Part {
    const { reading } = this;
    if (this.#loose.units.includes(unit)) return undefined;
    this.#loose.units.push(unit);
    reading[unit] = unit === "year" && !isYear ? fullYear(this.#loose.calendar, value) : value;
    if (unit === "year" || unit === "month") this.#loose[unit] = reading[unit];
    const isDateUnit = unit === "year" || unit === "month" || unit === "day";
    reading[isDateUnit ? "showsDate" : "showsTime"] = true;
    return isDateUnit ? "nd" : "nt";
  }

  #readWord(): Part {
    const [reading, loose] = [this.reading, this.#loose];
    const found = this.#vocabulary.words.find(this.#folded, this.index);
    if (!found) {
      const isPassed = this.atSign ? this.#readOffset() : skipWrapping(this);
      return isPassed ? NOTHING : undefined;
    }
    const [meaning, end] = found;
    this.index = end;
    switch (meaning.kind) {
      case "filler":
        return NOTHING;
      case "halfDay":
        return this.#setHalfDay(meaning.value) ? NOTHING : undefined;
      case "month":
        if (loose.month !== UNSET) return undefined;
        loose.month = meaning.value;
        return `M${this.#readLink("M")}`;
      case "weekday":
        if (reading.weekday !== UNSET) return undefined;
        reading.weekday = meaning.value;
        return "weekday";
      case "era":
        if (meaning.calendar) loose.calendar = { rules: (reading.calendar = meaning.calendar), twoDigitYearMax: null };
        return "era";
      case "utc":
        if (reading.offset !== null) return undefined;
        reading.offset = 0;
        reading.namesUtc = true;
        return "utc";
    }
  }

  #setHalfDay(halfDay: number): boolean {
    if (this.reading.halfDay !== UNSET) return false;
    this.reading.halfDay = halfDay;
    return true;
  }

  /** Where dates and times have one separator, a year shows that the numbers before it were a date after all. */
  #reconsider(part: string): string {
    if (part.startsWith("Y") && this.#state.startsWith("n:")) this.#state = this.#state === "n:" ? "n/" : "n/n/";
    if (!/^.[/:]$/.test(part) || (!this.atEnd && follow(this.#state, part))) return part;
    return part.charAt(0) + (this.atEnd ? "$" : "_");
  }

  #complete(ending: Ending): boolean {
    const isValid = this.#place(ending);
    this.#loose.numbers = [];
    this.#isComplete = true;
    return isValid;
  }

  #place(ending: Ending): boolean {
    const [reading, loose] = [this.reading, this.#loose];
    const { numbers } = loose;
    switch (ending) {
      case "=units":
        return true;
      case "=time":
        return this.#placeTime();
      case "=unitsAndDay":
        if (numbers.length !== 1 || reading.day !== UNSET) return false;
        reading.day = numbers[0] as number;
        return true;
      case "=yearAndMonthUnit":
        if (reading.month === UNSET || reading.year !== UNSET) return false;
        [reading.year, reading.day] = [fullYear(loose.calendar, numbers[0] as number), 1];
        return true;
      case "=unitAndNumbers":
        return placeDate(reading, candidates(ending, loose, reading, this.symbols));
      default:
        if (this.#hasDate) return false;
        this.#hasDate = true;
        // To .NET, a month and one number are no reason to refuse a TimeOnly.
        reading.showsDate ||= ending !== "=Mn" && ending !== "=nM";
        return placeDate(reading, candidates(ending, loose, reading, this.symbols));
    }
  }

  #placeTime(): boolean {
    const { reading } = this;
    if (this.#hasTime) return false;
    this.#hasTime = reading.showsTime = true;
    const count = TIME_LENGTHS[this.#state] ?? 1;
    const [hour = UNSET, minute = UNSET, second = UNSET] = this.#loose.numbers;
    reading.hour = hour;
    if (count > 1) reading.minute = minute;
    if (count > 2) reading.second = second;
    return true;
  }

  #readIso(): Reading | Failure {
    const [month = UNSET, day = UNSET] = this.#loose.numbers;
    return readIso(this, this.reading, this.#loose.year, month, day);
  }

  #applyHalfDay(): Reading | Failure {
    const { reading, symbols } = this;
    // Where a culture marks one half of the day alone, no mark means the other.
    const unmarked = (symbols.am === "") === (symbols.pm === "") ? UNSET : Number(symbols.pm === "");
    const halfDay = reading.halfDay === UNSET ? unmarked : reading.halfDay;
    if (halfDay === UNSET) return reading;
    if (reading.hour > (halfDay === 0 ? 12 : 23)) return "the hour does not go with AM or PM";
    reading.hour = (Math.max(reading.hour, 0) % 12) + 12 * halfDay;
    return reading;
  }
}

/** After a date and a `T`, the text is ISO 8601: Gregorian, and alike in every culture. */
function readIso(cursor: Cursor, reading: Reading, year: number, month: number, day: number): Reading | Failure {
  reading.calendar = GREGORIAN;
  reading.year = year;
  reading.month = month;
  reading.day = day;
  reading.weekday = UNSET;
  return readIsoTime(cursor, reading) ? reading : "what follows the T is not a time in ISO 8601";
}

const ISO_START = /^\d{4}-\d\d-\d\dT\d/;

export function readFreeForm(
  text: string,
  symbols: DateSymbols,
  styles: DateTimeStyles,
  keepsOffset: boolean,
): Reading | Failure {
  const reading = new Reading(symbols.calendar.rules, styles, keepsOffset);
  if (!ISO_START.test(text)) return new FreeFormReader(text, symbols, reading).read();
  // The commonest spelling needs no vocabulary.
  const cursor = new Cursor(text);
  const part = (length: number): number => {
    const value = cursor.digits(length, length);
    cursor.index++;
    return value;
  };
  return readIso(cursor, reading, part(4), part(2), part(2));
}
