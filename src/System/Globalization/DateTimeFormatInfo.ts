import { ArgumentException } from "../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../ArgumentOutOfRangeException.js";
import { DayOfWeek, dayOfWeekNumbered } from "../DayOfWeek.js";
import { Enum } from "../Enum.js";
import { ICloneable } from "../ICloneable.js";
import { IFormatProvider } from "../IFormatProvider.js";
import { dateFormatType, askForDateFormat, symbolsKey } from "./internal/cultures/date-provider.js";
import { environmentCultureName } from "./internal/cultures/environment.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { describe } from "../internal/runtime/describe.js";
import { checkChar, checkRange, checkString, wrongType } from "../internal/runtime/guards.js";
import { perProfile } from "../internal/runtime/profile.js";
import { forCulture, fullName, inspect } from "../internal/runtime/symbols.js";
import { enumNumber } from "../internal/time/enum-argument.js";
import { rulesKey } from "../internal/time/keys.js";
import type { Type } from "../Type.js";
import { Calendar } from "./Calendar.js";
import { defaultCalendar } from "./internal/calendars/instances.js";
import { GREGORIAN } from "./internal/calendars/rules.js";
import { CalendarWeekRule } from "./CalendarWeekRule.js";
import { chosenCulture } from "./internal/cultures/current.js";
import { dateSymbolsFor, invariantDateSymbols, ownCalendarOf } from "./internal/cultures/date-symbols.js";
import { checkWritable } from "./internal/cultures/read-only.js";
import {
  RFC_1123,
  SORTABLE,
  STANDARD_LETTERS,
  standardPattern,
  standardPatterns,
  UNIVERSAL_SORTABLE,
} from "./internal/date-format/standard.js";
import { preferring, type DateSymbols, type Names, type Patterns } from "./internal/date-format/symbols.js";
import { GregorianCalendar } from "./GregorianCalendar.js";

type PatternList = "shortDate" | "longDate" | "shortTime" | "longTime" | "yearMonth";

const PATTERN_LISTS: Partial<Record<string, PatternList>> = {
  d: "shortDate",
  D: "longDate",
  t: "shortTime",
  T: "longTime",
  y: "yearMonth",
  Y: "yearMonth",
};

/**
 * The names and patterns with which dates are formatted and parsed. Properties that are arrays give a copy.
 *
 * @example
 * ```ts
 * import { Console, DateTime } from "tscorlib/System";
 * import { CultureInfo } from "tscorlib/System/Globalization";
 *
 * const culture = new CultureInfo("de-DE");
 * culture.DateTimeFormat.ShortDatePattern = "d. MMMM yyyy";
 * Console.WriteLine(new DateTime(2003, 10, 28).ToString("d", culture)); // 28. Oktober 2003
 * ```
 */
export class DateTimeFormatInfo extends SystemObject implements IFormatProvider, ICloneable {
  static override [fullName] = "System.Globalization.DateTimeFormatInfo";

  static {
    implement(this, ICloneable, IFormatProvider);
  }

  #calendar: Calendar = new GregorianCalendar();
  #symbols: DateSymbols = { ...invariantDateSymbols(), calendar: this.#calendar[rulesKey] };
  /** The lists of patterns as they were before any setter put another first. */
  #listed: Record<PatternList, Patterns> = this.#symbols;
  #isReadOnly = false;

  /** It is read-only when its calendar is. */
  static [forCulture](name: string, calendar = Calendar.ReadOnly(defaultCalendar(name))): DateTimeFormatInfo {
    const info = new DateTimeFormatInfo();
    info.#calendar = calendar;
    info.#listed = info.#symbols = dateSymbolsFor(name, calendar[rulesKey]);
    info.#isReadOnly = calendar.IsReadOnly;
    return info;
  }

  /** The read-only settings of the invariant culture. A `new DateTimeFormatInfo()` starts with the same. */
  static get InvariantInfo(): DateTimeFormatInfo {
    return (invariant ??= DateTimeFormatInfo[forCulture](""));
  }

  /** The settings of the current culture. */
  static get CurrentInfo(): DateTimeFormatInfo {
    return chosenCulture()?.DateTimeFormat ?? fromEnvironment();
  }

  /** The provider's settings or, when it has none, the current culture's. */
  static GetInstance(provider: IFormatProvider | null | undefined): DateTimeFormatInfo {
    const info = provider == null ? null : askForDateFormat(provider);
    return info instanceof DateTimeFormatInfo ? info : DateTimeFormatInfo.CurrentInfo;
  }

  /** `dtfi` itself if it is read-only, or else a read-only copy. */
  static ReadOnly(dtfi: DateTimeFormatInfo): DateTimeFormatInfo {
    if (!(dtfi instanceof DateTimeFormatInfo)) throw wrongType(dtfi, "dtfi", "a DateTimeFormatInfo");
    if (dtfi.#isReadOnly) return dtfi;
    const copy = dtfi.#copyWith(Calendar.ReadOnly(dtfi.#calendar));
    copy.#isReadOnly = true;
    return copy;
  }

  get [symbolsKey](): DateSymbols {
    return this.#symbols;
  }

  /** Whether setting a property throws {@link InvalidOperationException}. */
  get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  /**
   * The calendar in which dates are written and read. It must be one of the culture's `OptionalCalendars`. Setting it
   * brings back the culture's names and date patterns for that calendar.
   */
  get Calendar(): Calendar {
    return this.#calendar;
  }

  set Calendar(value: Calendar) {
    checkWritable(this, "Calendar");
    if (!(value instanceof Calendar)) throw wrongType(value, "value", "a Calendar");
    if (value === this.#calendar) return;
    const { cultureName, am, pm, shortTime, longTime, timeSeparator, firstWeekday, weekRule } = this.#symbols;
    const { rules } = value[rulesKey];
    if (rules !== GREGORIAN && rules !== ownCalendarOf(cultureName))
      throw new ArgumentOutOfRangeException(
        "value",
        `The culture ${describe(cultureName)} does not use ${rules.name}.`,
      );
    const fresh = dateSymbolsFor(cultureName, value[rulesKey]);
    this.#calendar = value;
    this.#listed = { ...fresh, shortTime: this.#listed.shortTime, longTime: this.#listed.longTime };
    this.#symbols = { ...fresh, am, pm, shortTime, longTime, timeSeparator, firstWeekday, weekRule };
  }

  /** The name of the calendar in the culture's language. */
  get NativeCalendarName(): string {
    return this.#symbols.calendarName;
  }

  /** The day on which a week begins. */
  get FirstDayOfWeek(): DayOfWeek {
    return dayOfWeekNumbered(this.#symbols.firstWeekday);
  }

  set FirstDayOfWeek(value: DayOfWeek) {
    this.#set("FirstDayOfWeek", { firstWeekday: enumNumber(value, DayOfWeek, 6, "value") });
  }

  /** Which week is the first of a year. */
  get CalendarWeekRule(): CalendarWeekRule {
    return Enum.ToObject(CalendarWeekRule, this.#symbols.weekRule);
  }

  set CalendarWeekRule(value: CalendarWeekRule) {
    this.#set("CalendarWeekRule", { weekRule: enumNumber(value, CalendarWeekRule, 2, "value") });
  }

  /** What `tt` gives before noon. */
  get AMDesignator(): string {
    return this.#symbols.am;
  }

  set AMDesignator(value: string) {
    this.#set("AMDesignator", { am: text(value) });
  }

  /** What `tt` gives from noon on. */
  get PMDesignator(): string {
    return this.#symbols.pm;
  }

  set PMDesignator(value: string) {
    this.#set("PMDesignator", { pm: text(value) });
  }

  /** What `/` stands for in a pattern. */
  get DateSeparator(): string {
    return this.#symbols.dateSeparator;
  }

  set DateSeparator(value: string) {
    this.#set("DateSeparator", { dateSeparator: text(value) });
  }

  /** What `:` stands for in a pattern. */
  get TimeSeparator(): string {
    return this.#symbols.timeSeparator;
  }

  set TimeSeparator(value: string) {
    this.#set("TimeSeparator", { timeSeparator: text(value) });
  }

  /** The pattern of `M`. */
  get MonthDayPattern(): string {
    return this.#symbols.monthDay;
  }

  set MonthDayPattern(value: string) {
    this.#set("MonthDayPattern", { monthDay: text(value) });
  }

  /** The pattern of `d`. */
  get ShortDatePattern(): string {
    return this.#symbols.shortDate[0];
  }

  set ShortDatePattern(value: string) {
    this.#prefer("ShortDatePattern", "shortDate", text(value));
  }

  /** The pattern of `D`. */
  get LongDatePattern(): string {
    return this.#symbols.longDate[0];
  }

  set LongDatePattern(value: string) {
    this.#prefer("LongDatePattern", "longDate", text(value));
  }

  /** The pattern of `t`. */
  get ShortTimePattern(): string {
    return this.#symbols.shortTime[0];
  }

  set ShortTimePattern(value: string) {
    this.#prefer("ShortTimePattern", "shortTime", text(value));
  }

  /** The pattern of `T`. */
  get LongTimePattern(): string {
    return this.#symbols.longTime[0];
  }

  set LongTimePattern(value: string) {
    this.#prefer("LongTimePattern", "longTime", text(value));
  }

  /** The pattern of `Y`. */
  get YearMonthPattern(): string {
    return this.#symbols.yearMonth[0];
  }

  set YearMonthPattern(value: string) {
    this.#prefer("YearMonthPattern", "yearMonth", text(value));
  }

  /** The pattern of `F` and `U`. */
  get FullDateTimePattern(): string {
    return standardPattern("F", this.#symbols) as string;
  }

  set FullDateTimePattern(value: string) {
    this.#set("FullDateTimePattern", { fullDateTime: text(value) });
  }

  /** The pattern of `r`. */
  get RFC1123Pattern(): string {
    return RFC_1123;
  }

  /** The pattern of `s`. */
  get SortableDateTimePattern(): string {
    return SORTABLE;
  }

  /** The pattern of `u`. */
  get UniversalSortableDateTimePattern(): string {
    return UNIVERSAL_SORTABLE;
  }

  /** What `dddd` gives, from Sunday. */
  get DayNames(): string[] {
    return [...this.#symbols.days];
  }

  set DayNames(value: string[]) {
    this.#set("DayNames", { days: names(value, 7) });
  }

  /** What `ddd` gives, from Sunday. */
  get AbbreviatedDayNames(): string[] {
    return [...this.#symbols.shortDays];
  }

  set AbbreviatedDayNames(value: string[]) {
    this.#set("AbbreviatedDayNames", { shortDays: names(value, 7) });
  }

  /** Headings for the columns of a calendar, from Sunday. */
  get ShortestDayNames(): string[] {
    return [...this.#symbols.shortestDays];
  }

  set ShortestDayNames(value: string[]) {
    this.#set("ShortestDayNames", { shortestDays: names(value, 7) });
  }

  /** What `MMMM` gives. There are thirteen, and the last is empty. */
  get MonthNames(): string[] {
    return [...this.#symbols.months];
  }

  set MonthNames(value: string[]) {
    this.#set("MonthNames", { months: names(value, 13) });
  }

  /** What `MMM` gives. */
  get AbbreviatedMonthNames(): string[] {
    return [...this.#symbols.shortMonths];
  }

  set AbbreviatedMonthNames(value: string[]) {
    this.#set("AbbreviatedMonthNames", { shortMonths: names(value, 13) });
  }

  /** What `MMMM` gives next to a day's number. */
  get MonthGenitiveNames(): string[] {
    return [...this.#symbols.genitiveMonths];
  }

  set MonthGenitiveNames(value: string[]) {
    this.#set("MonthGenitiveNames", { genitiveMonths: names(value, 13) });
  }

  /** What `MMM` gives next to a day's number. */
  get AbbreviatedMonthGenitiveNames(): string[] {
    return [...this.#symbols.shortGenitiveMonths];
  }

  set AbbreviatedMonthGenitiveNames(value: string[]) {
    this.#set("AbbreviatedMonthGenitiveNames", { shortGenitiveMonths: names(value, 13) });
  }

  /** The full name of a day. */
  GetDayName(dayofweek: DayOfWeek): string {
    return this.#symbols.days[enumNumber(dayofweek, DayOfWeek, 6, "dayofweek")] as string;
  }

  /** The short name of a day. */
  GetAbbreviatedDayName(dayofweek: DayOfWeek): string {
    return this.#symbols.shortDays[enumNumber(dayofweek, DayOfWeek, 6, "dayofweek")] as string;
  }

  /** The shortest name of a day. */
  GetShortestDayName(dayOfWeek: DayOfWeek): string {
    return this.#symbols.shortestDays[enumNumber(dayOfWeek, DayOfWeek, 6, "dayOfWeek")] as string;
  }

  /** The full name of a month, from 1. */
  GetMonthName(month: number): string {
    checkRange(month, 1, 13, "month");
    return this.#symbols.months[month - 1] as string;
  }

  /** The short name of a month, from 1. */
  GetAbbreviatedMonthName(month: number): string {
    checkRange(month, 1, 13, "month");
    return this.#symbols.shortMonths[month - 1] as string;
  }

  /** The full name of the calendar's era. */
  GetEraName(era: number): string {
    checkRange(era, 0, 1, "era");
    return this.#symbols.era;
  }

  /** The short name of the calendar's era. */
  GetAbbreviatedEraName(era: number): string {
    checkRange(era, 0, 1, "era");
    return this.#symbols.shortEra;
  }

  /** The number of the era with this name, in any case, or -1. */
  GetEra(eraName: string): number {
    checkString(eraName, "eraName");
    const known = [this.#symbols.era, this.#symbols.shortEra, this.#symbols.cultureName === "" ? "AD" : ""];
    return eraName !== "" && known.some((name) => name.toLowerCase() === eraName.toLowerCase()) ? 1 : -1;
  }

  /** Every pattern that a standard format stands for or, without one, that any does. */
  GetAllDateTimePatterns(format?: string): string[] {
    if (format === undefined)
      return Array.from(STANDARD_LETTERS, (letter) => this.GetAllDateTimePatterns(letter)).flat();
    checkChar(format, "format");
    const patterns = standardPatterns(this.#symbols)[format];
    if (!patterns) throw new ArgumentException(`${describe(format)} is not a standard format.`, "format");
    return [...patterns];
  }

  /** Replaces the patterns of `d`, `D`, `t`, `T` or `Y`. The first is used for formatting. */
  SetAllDateTimePatterns(patterns: readonly string[], format: string): void {
    checkWritable(this, "the patterns");
    if (!Array.isArray(patterns)) throw wrongType(patterns, "patterns", "an array of strings");
    const [first, ...others] = Array.from(patterns, (pattern: unknown, i) => text(pattern, `patterns[${i}]`));
    if (first === undefined) throw new ArgumentException("There must be at least one pattern.", "patterns");
    checkChar(format, "format");
    const list = PATTERN_LISTS[format];
    if (!list) throw new ArgumentException(`The patterns of ${describe(format)} cannot be set.`, "format");
    this.#listed = { ...this.#listed, [list]: [first, ...others] };
    this.#prefer("the patterns", list, first);
  }

  /** This object when its type is asked for, or else null. */
  GetFormat(formatType: Type | null): DateTimeFormatInfo | null {
    return formatType === dateFormatType() ? this : null;
  }

  /** A copy that can be changed, with a copy of the calendar. */
  Clone(): DateTimeFormatInfo {
    return this.#copyWith(this.#calendar.Clone());
  }

  [inspect](): string {
    return `DateTimeFormatInfo ${JSON.stringify(standardPattern("G", this.#symbols))}`;
  }

  #copyWith(calendar: Calendar): DateTimeFormatInfo {
    const copy = new DateTimeFormatInfo();
    copy.#calendar = calendar;
    copy.#symbols = { ...this.#symbols, calendar: calendar[rulesKey] };
    copy.#listed = this.#listed;
    return copy;
  }

  #set(property: string, changes: Partial<DateSymbols>): void {
    checkWritable(this, property);
    this.#symbols = { ...this.#symbols, ...changes };
  }

  #prefer(property: string, list: PatternList, pattern: string): void {
    const fullDateTime = list === "longDate" || list === "longTime" ? null : this.#symbols.fullDateTime;
    this.#set(property, { [list]: preferring(pattern, this.#listed[list]), fullDateTime });
  }
}

let invariant: DateTimeFormatInfo | undefined;
const fromEnvironment = perProfile(() => DateTimeFormatInfo[forCulture](environmentCultureName()));

function text(value: unknown, name = "value"): string {
  checkString(value, name);
  return value;
}

function names(value: unknown, count: number): Names {
  if (!Array.isArray(value)) throw wrongType(value, "value", "an array of strings");
  if (value.length !== count)
    throw new ArgumentException(`There must be ${count} names, but there are ${value.length}.`, "value");
  return Array.from(value, (name: unknown, i) => text(i === 12 ? (name ?? "") : name));
}
