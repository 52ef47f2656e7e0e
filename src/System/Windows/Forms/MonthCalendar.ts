import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { DateTime } from "../../DateTime.js";
import type { Color } from "../../Drawing/Color.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Size } from "../../Drawing/Size.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { CultureInfo } from "../../Globalization/CultureInfo.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { DateRangeEventArgs } from "./DateRangeEventArgs.js";
import { Day } from "./Day.js";
import { Checked, defineProperties, ranged } from "./internal/controls/properties.js";
import { look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { Look } from "./internal/desktop/views.js";
import { range } from "./internal/rows/viewport.js";
import { checkDate, clampDate, EARLIEST, LATEST, pickableDate } from "./internal/text/date-fields.js";
import { Keys } from "./Keys.js";
import { MouseButtons } from "./MouseButtons.js";
import { SelectionRange } from "./SelectionRange.js";

const [WEEK, DAYS_SHOWN] = [7, 42];
const DAY_STEPS = new Map([
  [Keys.Left, -1],
  [Keys.Right, 1],
  [Keys.Up, -WEEK],
  [Keys.Down, WEEK],
]);

export interface MonthCalendar extends Events<{
  /** Raised when the selection changes. */
  DateChanged: DateRangeEventArgs;
  /** Raised when the user has selected with the mouse. */
  DateSelected: DateRangeEventArgs;
}> {
  /** The earliest day that can be selected. */
  MinDate: DateTime;
  /** The latest day that can be selected. */
  MaxDate: DateTime;
  /** How many days can be selected. */
  MaxSelectionCount: number;
  /** The day in the first column. */
  FirstDayOfWeek: Day;
  /** Whether today's date is shown at the bottom. */
  ShowToday: boolean;
  /** Whether today is marked. */
  ShowTodayCircle: boolean;
  /** The days that are bold. */
  BoldedDates: DateTime[];
  /** The days that are bold in every year. */
  AnnuallyBoldedDates: DateTime[];
  /** The days that are bold in every month. */
  MonthlyBoldedDates: DateTime[];
  /** Stored, with no effect: one month is shown. */
  CalendarDimensions: Size;
  /** Stored, with no effect. */
  ScrollChange: number;
  /** Stored, with no effect. */
  ShowWeekNumbers: boolean;
  /** Stored, with no effect. */
  TitleBackColor: Color;
  /** Stored, with no effect. */
  TitleForeColor: Color;
  /** Stored, with no effect. */
  TrailingForeColor: Color;
}

/** A month, in which the user selects days. */
export class MonthCalendar extends Control {
  static override [fullName] = "System.Windows.Forms.MonthCalendar";

  static {
    const dates = new Checked<DateTime[]>([], (value) => [...((value ?? []) as DateTime[])]);
    defineEvents(this, "DateChanged", "DateSelected");
    defineProperties(this, {
      MinDate: pickableDate(EARLIEST),
      MaxDate: pickableDate(LATEST),
      MaxSelectionCount: ranged(WEEK, 1),
      FirstDayOfWeek: Day.Default,
      ShowToday: true,
      ShowTodayCircle: true,
      BoldedDates: dates,
      AnnuallyBoldedDates: dates,
      MonthlyBoldedDates: dates,
      CalendarDimensions: new Size(1, 1),
      ScrollChange: 0,
      ShowWeekNumbers: false,
      TitleBackColor: SystemColors.ActiveCaption,
      TitleForeColor: SystemColors.ActiveCaptionText,
      TrailingForeColor: SystemColors.GrayText,
    });
  }

  /** The day that counts as today. */
  TodayDate: DateTime = DateTime.Today;
  /** Where the selection began, and the day that the keys move. That day's month is shown. */
  #anchor = DateTime.Today;
  #cursor = this.#anchor;

  /** 227 by 162. */
  protected override get DefaultSize(): Size {
    return new Size(227, 162);
  }

  /** The selected days. You get a copy. */
  get SelectionRange(): SelectionRange {
    return new SelectionRange(this.#anchor, this.#cursor);
  }

  set SelectionRange(value: SelectionRange) {
    this.SetSelectionRange(usable(value, SelectionRange, "value").Start, value.End);
  }

  /** The first selected day. */
  get SelectionStart(): DateTime {
    return this.SelectionRange.Start;
  }

  set SelectionStart(value: DateTime) {
    this.SetSelectionRange(value, clampDate(this.SelectionEnd, value, LATEST));
  }

  /** The last selected day. */
  get SelectionEnd(): DateTime {
    return this.SelectionRange.End;
  }

  set SelectionEnd(value: DateTime) {
    this.SetSelectionRange(value, clampDate(this.SelectionStart, EARLIEST, value));
  }

  /** Selects one day. */
  SetDate(date: DateTime): void {
    this.SetSelectionRange(date, date);
  }

  /**
   * Selects the days from the first towards the second, as many as `MaxSelectionCount` allows.
   * @throws {@link ArgumentOutOfRangeException} when one is outside the limits.
   */
  SetSelectionRange(date1: DateTime, date2: DateTime): void {
    const [before, reach] = [this.SelectionRange, Math.min(this.MaxSelectionCount - 1, 366)];
    const anchor = checkDate(date1.Date, this.MinDate.Date, this.MaxDate);
    this.#cursor = clampDate(
      checkDate(date2.Date, this.MinDate.Date, this.MaxDate),
      anchor.AddDays(-reach),
      anchor.AddDays(reach),
    );
    this.#anchor = anchor;
    markChanged(this);
    if (!before.Start.Equals(this.SelectionStart) || !before.End.Equals(this.SelectionEnd))
      fire(this, "DateChanged", this.#args());
  }

  /** Makes a day bold. */
  AddBoldedDate(date: DateTime): void {
    this.BoldedDates = [...this.BoldedDates, date];
  }

  /** Makes a day plain again. */
  RemoveBoldedDate(date: DateTime): void {
    this.BoldedDates = this.BoldedDates.filter((each) => !each.Date.Equals(date.Date));
  }

  /** Empties `BoldedDates`. */
  RemoveAllBoldedDates(): void {
    this.BoldedDates = [];
  }

  /** Shows the bold days afresh. */
  UpdateBoldedDates(): void {
    this.Invalidate();
  }

  override get [traits](): Traits {
    return { takesFocus: true, isField: true, takesArrows: true };
  }

  override [look](): Look {
    const days = range(0, DAYS_SHOWN).map((i) => this.#firstShown().AddDays(i));
    const statesOf = (day: DateTime): string[] =>
      Object.entries({
        outside: day.Month !== this.#cursor.Month,
        today: this.ShowTodayCircle && day.Equals(this.TodayDate.Date),
        selected: clampDate(day, this.SelectionStart, this.SelectionEnd) === day,
        bold:
          this.BoldedDates.some((each) => each.Date.Equals(day)) ||
          this.AnnuallyBoldedDates.some((each) => each.Month === day.Month && each.Day === day.Day) ||
          this.MonthlyBoldedDates.some((each) => each.Day === day.Day),
      }).flatMap(([state, holds]) => (holds ? state : []));
    return {
      kind: "calendar",
      title: this.#cursor.ToString("Y"),
      weekdays: days.slice(0, WEEK).map((day) => day.ToString("ddd")),
      days: days.map((day) => ({ text: String(day.Day), label: day.ToString("D"), states: statesOf(day) })),
      footer: this.ShowToday ? `Today: ${this.TodayDate.ToString("d")}` : "",
    };
  }

  override [receive](input: Input): void {
    if (input.type === "key") {
      const key = input.keys & Keys.KeyCode;
      const months = key === Keys.PageUp ? -1 : key === Keys.PageDown ? 1 : 0;
      if (months !== 0 || DAY_STEPS.has(key))
        this.#goTo(this.#cursor.AddMonths(months).AddDays(DAY_STEPS.get(key) ?? 0), input.keys);
    }
    if (!("e" in input) || input.part < 0 || input.e.Button !== MouseButtons.Left) return;
    const [isDay, day] = [input.part < DAYS_SHOWN, this.#firstShown().AddDays(Math.min(input.part, DAYS_SHOWN))];
    const others = [this.#cursor.AddMonths(-1), this.#cursor.AddMonths(1), this.TodayDate];
    if (input.type === "mouseDown")
      this.#goTo(others[input.part - DAYS_SHOWN] ?? day, isDay ? input.modifiers : Keys.None);
    else if (input.type === "mouseMove" && isDay && day.Month === this.#cursor.Month) this.#goTo(day, Keys.Shift);
    else if (input.type === "mouseUp" && isDay) fire(this, "DateSelected", this.#args());
  }

  #goTo(day: DateTime, modifiers: Keys): void {
    const within = (date: DateTime): DateTime => clampDate(date, this.MinDate, this.MaxDate);
    this.SetSelectionRange(within(modifiers & Keys.Shift ? this.#anchor : day), within(day));
  }

  #args(): DateRangeEventArgs {
    return new DateRangeEventArgs(this.SelectionStart, this.SelectionEnd);
  }

  #firstShown(): DateTime {
    const first = new DateTime(this.#cursor.Year, this.#cursor.Month, 1);
    // Day counts from Monday, and DayOfWeek from Sunday.
    const weekStart =
      this.FirstDayOfWeek === Day.Default
        ? CultureInfo.CurrentCulture.DateTimeFormat.FirstDayOfWeek.value
        : this.FirstDayOfWeek.value + 1;
    return first.AddDays(-((first.DayOfWeek.value - weekStart + WEEK) % WEEK));
  }
}
