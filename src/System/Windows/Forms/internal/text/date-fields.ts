// The parts of a date's text that a DateTimePicker lets the user change.
import { ArgumentOutOfRangeException } from "../../../../ArgumentOutOfRangeException.js";
import { DateTime } from "../../../../DateTime.js";
import { usable } from "../../../../Drawing/internal/rendering/lifetime.js";
import { Checked } from "../controls/properties.js";
import type { Pair } from "../desktop/views.js";

export const EARLIEST = new DateTime(1753, 1, 1);
export const LATEST = new DateTime(9998, 12, 31);

export const clampDate = (value: DateTime, min: DateTime, max: DateTime): DateTime =>
  value.CompareTo(min) < 0 ? min : value.CompareTo(max) > 0 ? max : value;

export interface DateField {
  /** The letter of its pattern. */
  readonly letter: string;
  readonly start: number;
  readonly end: number;
}

/** The least and the greatest number of each field. */
const LIMITS: Partial<Record<string, Pair>> = {
  y: [1753, 9998],
  M: [1, 12],
  d: [1, 31],
  H: [0, 23],
  h: [1, 12],
  m: [0, 59],
  s: [0, 59],
  t: [0, 1],
};

export function fieldsOf(value: DateTime, pattern: string): { text: string; fields: DateField[] } {
  const fields: DateField[] = [];
  let text = "";
  for (const [token, letter] of pattern.matchAll(/([yMdHhmst])\1*|'[^']*'?|\\?[^]/g)) {
    const start = text.length;
    text +=
      letter || token === "/" || token === ":"
        ? value.ToString(token.length === 1 ? `%${token}` : token)
        : token.replace(/^['\\]|'$/g, "");
    // The name of the weekday follows from the rest.
    if (letter && !token.startsWith("ddd")) fields.push({ letter, start, end: text.length });
  }
  return { text, fields };
}

function numberIn({ Year, Month, Day, Hour, Minute, Second }: DateTime, letter: string): number {
  return (
    { y: Year, M: Month, d: Day, H: Hour, h: Hour % 12 || 12, m: Minute, s: Second, t: Number(Hour >= 12) }[letter] ?? 0
  );
}

/** Null when the number does not fit the field. A day that the month lacks becomes its last. */
export function withField(value: DateTime, letter: string, number: number): DateTime | null {
  const [least, most] = LIMITS[letter] ?? [0, 0];
  if (number < least || number > most) return null;
  const part = (name: string): number => (name === letter ? number : numberIn(value, name));
  const hour = letter === "H" ? number : (part("h") % 12) + 12 * part("t");
  const day = Math.min(part("d"), DateTime.DaysInMonth(part("y"), part("M")));
  return new DateTime(part("y"), part("M"), day, hour, part("m"), part("s"));
}

/** As in Windows, a field goes round without changing the others. */
export function stepField(value: DateTime, letter: string, by: number): DateTime {
  const [least, limit] = LIMITS[letter] ?? [0, 0];
  const count = (letter === "d" ? DateTime.DaysInMonth(value.Year, value.Month) : limit) - least + 1;
  return withField(value, letter, least + ((numberIn(value, letter) - least + by + count) % count)) ?? value;
}

/** The rule of a property that holds a date which a control can show. */
export const pickableDate = (initial: DateTime): Checked<DateTime> =>
  new Checked(initial, (value) => checkDate(usable(value, DateTime, "value"), EARLIEST, LATEST));

export function checkDate(value: DateTime, min: DateTime, max: DateTime): DateTime {
  if (clampDate(usable(value, DateTime, "value"), min, max) !== value)
    throw new ArgumentOutOfRangeException(
      "value",
      `${value.ToString()} is not from ${min.ToString()} to ${max.ToString()}.`,
    );
  return value;
}
