import type { CalendarDate } from "../../../internal/time/gregorian.js";
import { localOffsetAt } from "../../../internal/time/local-time.js";
import { addMinutes } from "../../../internal/time/ticks.js";
import { utcNow } from "../../../internal/time/utc-date.js";
import { dateIn, type CalendarRules } from "../calendars/rules.js";
import { DateTimeStyles } from "../../DateTimeStyles.js";

/** Why a text was refused, to follow a colon in the message. It is returned, not thrown, so that TryParse is cheap. */
export type Failure = string;

export const UNSET = -1;

/** What has been found in a text so far. */
export class Reading {
  year = UNSET;
  month = UNSET;
  day = UNSET;
  weekday = UNSET;
  hour = UNSET;
  minute = UNSET;
  second = UNSET;
  /** In ticks. */
  fraction = UNSET;
  /** 0 for AM and 1 for PM. */
  halfDay = UNSET;
  /** In minutes, when the text gives a zone. */
  offset: number | null = null;
  /** Whether the zone is given as `Z` or `GMT`. */
  namesUtc = false;
  /** Whether the year is the present one, for want of another. */
  yearIsAssumed = false;
  /** Whether the text has what a TimeOnly, or else a DateOnly, must not. */
  showsDate = false;
  showsTime = false;

  constructor(
    public calendar: CalendarRules,
    readonly styles: DateTimeStyles,
    /** Whether it is for a DateTimeOffset. */
    readonly keepsOffset: boolean,
  ) {}

  /** The date that fills in what the text leaves out. */
  today(): CalendarDate {
    const now = utcNow();
    const assumed = this.styles & DateTimeStyles.AssumeUniversal ? 0 : null;
    const offset = (this.keepsOffset ? (this.offset ?? assumed) : null) ?? localOffsetAt(now);
    const { days } = addMinutes(now, offset);
    return dateIn(this.calendar, days);
  }
}
