// The pieces of a free-form date that have a fixed spelling in every culture.
import { roundToEven } from "../../../internal/math/rounding.js";
import { SECOND } from "../../../internal/time/ticks.js";
import { trim } from "../unicode/white-space.js";
import { isDigit, type Cursor } from "./cursor.js";
import type { Reading } from "./reading.js";

/** Reads any number of decimals of a second, in ticks. They are summed as doubles, which decides how a tie rounds. */
export function readDecimals(cursor: Cursor): number {
  let sum = 0;
  for (let place = 0.1; isDigit(cursor.code); cursor.index++, place *= 0.1) sum += (cursor.code - 48) * place;
  return roundToEven(sum * SECOND);
}

/** Reads `+h`, `+hh`, `+hmm`, `+hhmm` or hours and minutes with a colon, in minutes. */
export function readOffset(cursor: Cursor): number | null {
  const sign = cursor.sign();
  const start = cursor.index;
  const first = cursor.digits(1, 5);
  const length = cursor.index - start;
  if (first < 0 || length > 4) return null;
  const hours = length > 2 ? Math.floor(first / 100) : first;
  const minutes = length > 2 ? first % 100 : cursor.accept(":") ? cursor.digits(1, 2) : 0;
  return minutes < 0 || minutes > 59 || isDigit(cursor.code) ? null : offsetFrom(sign, hours, minutes);
}

/** In minutes. Adding zero keeps `-00:00` from being a negative zero. */
export const offsetFrom = (sign: number, hours: number, minutes: number): number => sign * (hours * 60 + minutes) + 0;

function withoutNulls(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\0") end--;
  return text.slice(0, end);
}

/** Passes one of the `#` around a Visual Basic date literal, or the nulls at the end of a C string. */
export function skipWrapping(cursor: Cursor): boolean {
  const { text } = cursor;
  if (cursor.sees("\0") && withoutNulls(text).length <= cursor.index) {
    cursor.index = text.length;
    return true;
  }
  if (!cursor.sees("#")) return false;
  const [before = "", , after = "", ...more] = text.split("#", 4);
  const isWrapped = text.indexOf("#") < text.lastIndexOf("#") && more.length === 0;
  return isWrapped && trim(before) === "" && trim(after.replaceAll("\0", "")) === "" && cursor.accept("#");
}

/** Reads the rest of an ISO 8601 text, after its `T`. */
export function readIsoTime(cursor: Cursor, reading: Reading): boolean {
  const part = (): number => {
    cursor.skipWhite();
    return cursor.digits(2, 2);
  };
  const colon = (): boolean => {
    cursor.skipWhite();
    return cursor.accept(":");
  };
  if ((reading.hour = part()) < 0 || !colon() || (reading.minute = part()) < 0) return false;
  reading.second = reading.fraction = 0;
  if (colon()) {
    if ((reading.second = part()) < 0) return false;
    if (cursor.accept(".") || cursor.accept(",")) {
      if (!isDigit(cursor.code)) return false;
      reading.fraction = readDecimals(cursor);
    }
    cursor.skipWhite();
  }
  if (cursor.atSign) {
    if ((reading.offset = readOffset(cursor)) === null) return false;
  } else if (cursor.accept("Z") || cursor.accept("z")) {
    reading.offset = 0;
    reading.namesUtc = true;
  }
  cursor.skipWhite();
  if (cursor.sees("#") && skipWrapping(cursor)) cursor.skipWhite();
  return cursor.atEnd || (cursor.sees("\0") && skipWrapping(cursor));
}
