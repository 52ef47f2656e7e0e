import type { Calendar } from "../../Calendar.js";
import { ownCalendarOf } from "../cultures/date-symbols.js";
import { GregorianCalendar } from "../../GregorianCalendar.js";
import { PersianCalendar } from "../../PersianCalendar.js";
import { ThaiBuddhistCalendar } from "../../ThaiBuddhistCalendar.js";
import { UmAlQuraCalendar } from "../../UmAlQuraCalendar.js";
import { PERSIAN, THAI_BUDDHIST, UM_AL_QURA } from "./rules.js";

/** A new instance of the calendar that a culture uses by default. */
export function defaultCalendar(cultureName: string): Calendar {
  switch (ownCalendarOf(cultureName)) {
    case PERSIAN:
      return new PersianCalendar();
    case THAI_BUDDHIST:
      return new ThaiBuddhistCalendar();
    case UM_AL_QURA:
      return new UmAlQuraCalendar();
    default:
      return new GregorianCalendar();
  }
}

/** The calendars for which the culture has names and patterns, with its default first. */
export function optionalCalendars(cultureName: string): Calendar[] {
  const own = defaultCalendar(cultureName);
  return own instanceof GregorianCalendar ? [own] : [own, new GregorianCalendar()];
}
