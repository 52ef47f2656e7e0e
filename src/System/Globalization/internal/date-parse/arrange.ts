// Decides which of the numbers in a free-form date is the year, the month and the day.
import { fullYear, isDateIn, type CalendarSettings } from "../calendars/rules.js";
import { perSymbols, type DateSymbols } from "../date-format/symbols.js";
import type { Ending } from "./grammar.js";
import { orderOf } from "./pattern-words.js";
import type { Unit } from "./vocabulary.js";
import { UNSET, type Reading } from "./reading.js";

/** The parts that have been read, but not yet placed. */
export interface LooseParts {
  numbers: number[];
  /** Those that have marked a number. */
  units: Unit[];
  year: number;
  month: number;
  calendar: CalendarSettings;
}

type Candidate = readonly [year: number, month: number, day: number];

const ordersOf = perSymbols(({ shortDate, monthDay, yearMonth }) => ({
  full: orderOf(shortDate[0], "yMd"),
  monthDay: orderOf(monthDay, "Md"),
  yearMonth: orderOf(yearMonth[0], "yM"),
}));

const FULL_ORDERS = ["yMd", "Mdy", "dMy", "ydM"];
const NEED_FULL_ORDER: readonly Ending[] = ["=nnn", "=Mnn", "=nnY"];

/** The dates that the parts could mean, likeliest first. */
export function candidates(ending: Ending, parts: LooseParts, reading: Reading, symbols: DateSymbols): Candidate[] {
  const orders = ordersOf(symbols);
  const { numbers, units, year, month } = parts;
  const [a = UNSET, b = UNSET] = numbers;
  const widened = (short = UNSET): number => (short < 0 ? short : fullYear(parts.calendar, short));
  const thisYear = (): number => {
    reading.yearIsAssumed = true;
    return reading.today().year;
  };
  if (NEED_FULL_ORDER.includes(ending) && !FULL_ORDERS.includes(orders.full)) return [];
  switch (ending) {
    case "=nn":
      return [orders.monthDay === "Md" ? [thisYear(), a, b] : [thisYear(), b, a]];
    case "=nnn": {
      const part = (letter: string): number => numbers[orders.full.indexOf(letter)] ?? UNSET;
      return [[widened(part("y")), part("M"), part("d")]];
    }
    case "=nM":
    case "=Mn": {
      // The number is a year when it stands where the culture puts a year, and not where it puts a day.
      const [dayPlace, yearPlace] = ending === "=Mn" ? ["Md", "My"] : ["dM", "yM"];
      const isYear = orders.monthDay !== dayPlace && orders.yearMonth === yearPlace;
      return [isYear ? [widened(a), month, 1] : [thisYear(), month, a]];
    }
    case "=Mnn": {
      const both: Candidate[] = [
        [widened(b), month, a],
        [widened(a), month, b],
      ];
      return orders.full === "yMd" ? both.reverse() : orders.full === "ydM" ? [] : both;
    }
    case "=Ynn":
      return [orders.full === "ydM" ? [year, b, a] : [year, a, b]];
    case "=nnY":
      return [orders.full === "Mdy" || orders.full === "yMd" ? [year, a, b] : [year, b, a]];
    case "=YMn":
      return [[year, month, a]];
    case "=Yn":
      return [[year, a, 1]];
    case "=YM":
      return [[year, month, 1]];
    default:
      if (units.includes("day") || units.includes("year") === units.includes("month")) return [];
      if (units.includes("year")) return [[widened(year), a, b]];
      return [orders.full === "yMd" ? [widened(a), reading.month, b] : [widened(b), reading.month, a]];
  }
}

/** Takes the first of the dates that exists. */
export function placeDate(reading: Reading, dates: readonly Candidate[]): boolean {
  const date = dates.find(([year, month, day]) => isDateIn(reading.calendar, year, month, day));
  if (date) [reading.year, reading.month, reading.day] = date;
  return date !== undefined;
}
