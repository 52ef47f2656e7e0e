// From what was found in a text to a moment: fills in what is missing, and applies the zone.
import { DateTimeKind } from "../../../DateTimeKind.js";
import { weekdayOf } from "../../../internal/time/gregorian.js";
import { isRepeatedDaylight, localOffsetAt, localOffsetOf } from "../../../internal/time/local-time.js";
import { isInRange, MOST_OFFSET } from "../../../internal/time/parts.js";
import { addMinutes, SECOND, ticksOf, type Ticks } from "../../../internal/time/ticks.js";
import { utcNow } from "../../../internal/time/utc-date.js";
import { GREGORIAN, isDateIn } from "../calendars/rules.js";
import { DateTimeStyles } from "../../DateTimeStyles.js";
import { UNSET, type Failure, type Reading } from "./reading.js";

const OUT_OF_RANGE = "it falls outside the years 1 to 9999";
const BAD_OFFSET = "the offset is more than 14 hours";

function fillInDate(reading: Reading): void {
  const hasNoDate = reading.year === UNSET && reading.month === UNSET && reading.day === UNSET;
  if (hasNoDate && reading.styles & DateTimeStyles.NoCurrentDateDefault) {
    reading.calendar = GREGORIAN;
    reading.year = 1;
  } else if (hasNoDate) Object.assign(reading, reading.today());
  else if (reading.year === UNSET) reading.year = reading.today().year;
  if (reading.month === UNSET) reading.month = 1;
  if (reading.day === UNSET) reading.day = 1;
}

/** The clock reading that the text spells, before any zone is applied. */
export function clockOf(reading: Reading): Ticks | Failure {
  const lacksYear = reading.year === UNSET ? reading.month !== UNSET || reading.day !== UNSET : reading.yearIsAssumed;
  if (lacksYear && reading.keepsOffset && reading.offset !== null) return "a date with an offset needs its year";
  if (reading.year === UNSET || reading.month === UNSET || reading.day === UNSET) fillInDate(reading);
  const { calendar, year, month, day, hour, minute, second } = reading;
  if (!isDateIn(calendar, year, month, day)) return `there is no day ${day} in month ${month} of the year ${year}`;
  if (hour > 23 || minute > 59 || second > 59) return "there is no such time of day";
  const seconds = Math.max(hour, 0) * 3600 + Math.max(minute, 0) * 60 + Math.max(second, 0);
  const clock = ticksOf(calendar.dayNumberOf(year, month, day), seconds * SECOND + Math.max(reading.fraction, 0));
  if (!isInRange(clock)) return OUT_OF_RANGE;
  return reading.weekday === UNSET || reading.weekday === weekdayOf(clock.days)
    ? clock
    : "the day of the week is wrong";
}

/** A time without a date may be moved to before the first day, and then goes round the clock. */
const wrapped = (clock: Ticks): Ticks => (clock.days === -1 ? { days: 0, rest: clock.rest } : clock);

export function toDateTime<T>(
  reading: Reading,
  make: (clock: Ticks, kind: DateTimeKind, isDaylight?: boolean) => T,
): T | Failure {
  const hasNoDate = reading.year === UNSET && reading.month === UNSET && reading.day === UNSET;
  const clock = clockOf(reading);
  if (typeof clock === "string") return clock;
  const { styles } = reading;
  const toUtc = styles & DateTimeStyles.AdjustToUniversal;
  let { offset } = reading;
  if (offset === null) {
    if (styles & DateTimeStyles.AssumeUniversal) offset = 0;
    else if (!(styles & DateTimeStyles.AssumeLocal)) return make(clock, DateTimeKind.Unspecified);
    else if (toUtc) offset = localOffsetOf(clock, false);
    else return make(clock, DateTimeKind.Local);
  }
  if (Math.abs(offset) > MOST_OFFSET) return BAD_OFFSET;
  const utc = addMinutes(clock, -offset);
  if (toUtc || (styles & DateTimeStyles.RoundtripKind && reading.namesUtc))
    return isInRange(wrapped(utc)) ? make(wrapped(utc), DateTimeKind.Utc) : OUT_OF_RANGE;

  const isOrdinary = clock.days > 0 && isInRange(utc);
  const isToday = clock.days === 0 && hasNoDate;
  const localOffset = isOrdinary ? localOffsetAt(utc) : isToday ? localOffsetAt(utcNow()) : localOffsetOf(clock, false);
  const local = wrapped(addMinutes(utc, localOffset));
  if (!isInRange(local)) return OUT_OF_RANGE;
  return make(local, DateTimeKind.Local, isOrdinary && isRepeatedDaylight(local, localOffset));
}

export function toDateTimeOffset<T>(reading: Reading, make: (utc: Ticks, offset: number) => T): T | Failure {
  const clock = clockOf(reading);
  if (typeof clock === "string") return clock;
  const { styles } = reading;
  const offset = reading.offset ?? (styles & DateTimeStyles.AssumeUniversal ? 0 : localOffsetOf(clock, false));
  const utc = addMinutes(clock, -offset);
  if (!isInRange(utc)) return OUT_OF_RANGE;
  return Math.abs(offset) > MOST_OFFSET
    ? BAD_OFFSET
    : make(utc, styles & DateTimeStyles.AdjustToUniversal ? 0 : offset);
}
