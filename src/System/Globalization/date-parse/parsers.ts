// The parsers of the four date types. Each is given the function that makes its type, which it could not import.
import { ArgumentException } from "../../ArgumentException.js";
import type { DateTimeKind } from "../../DateTimeKind.js";
import { describe } from "../../runtime/describe.js";
import { ZERO, type Ticks } from "../../time/ticks.js";
import { invariantDateSymbols } from "../cultures/date-symbols.js";
import { DATE_HALF, invariantPattern, type Half } from "../date-format/halves.js";
import { DateTimeStyles } from "../DateTimeStyles.js";
import { readExact } from "./exact.js";
import { readFreeForm } from "./free-form.js";
import type { Parser } from "./overloads.js";
import type { Failure, Reading } from "./reading.js";
import { clockOf, toDateTime, toDateTimeOffset } from "./resolve.js";

const { AdjustToUniversal, AllowWhiteSpaces, AssumeLocal, AssumeUniversal, NoCurrentDateDefault, RoundtripKind } =
  DateTimeStyles;

const ALL_STYLES = 255;

function checkAmong(styles: number, allowed: number, name: string): number {
  if ((styles & allowed) !== styles)
    throw new ArgumentException(`${describe(styles)} holds DateTimeStyles that this type does not take.`, name);
  if (styles & AssumeLocal && styles & AssumeUniversal)
    throw new ArgumentException("AssumeLocal and AssumeUniversal cannot be combined.", name);
  return styles;
}

function readers<T extends object>(
  keepsOffset: boolean,
  finish: (reading: Reading) => T | Failure,
): Pick<Parser<T>, "read" | "readExact"> {
  const finished = (reading: Reading | Failure): T | Failure =>
    typeof reading === "string" ? reading : finish(reading);
  return {
    read: (text, symbols, styles) => finished(readFreeForm(text, symbols, styles, keepsOffset)),
    readExact: (text, format, symbols, styles) => finished(readExact(text, format, symbols, styles, keepsOffset)),
  };
}

export function dateTimeParser<T extends object>(
  make: (clock: Ticks, kind?: DateTimeKind, isDaylight?: boolean) => T,
): Parser<T> {
  return {
    ...{ typeName: "DateTime", textName: "s", stylesName: "styles", exactStylesName: "style", blank: () => make(ZERO) },
    ...readers(false, (reading) => toDateTime(reading, make)),
    checkStyles(styles, name) {
      if (styles & RoundtripKind && styles & (AssumeLocal | AssumeUniversal | AdjustToUniversal))
        throw new ArgumentException(
          "RoundtripKind cannot be combined with a style that assumes or adjusts the zone.",
          name,
        );
      return checkAmong(styles, ALL_STYLES, name);
    },
  };
}

export function dateTimeOffsetParser<T extends object>(make: (utc: Ticks, offset: number) => T): Parser<T> {
  return {
    ...{ typeName: "DateTimeOffset", textName: "input", stylesName: "styles", exactStylesName: "styles" },
    ...readers(true, (reading) => toDateTimeOffset(reading, make)),
    blank: () => make(ZERO, 0),
    checkStyles: (styles, name) =>
      checkAmong(styles, ALL_STYLES & ~NoCurrentDateDefault, name) & ~(RoundtripKind | AssumeLocal),
  };
}

/** For DateOnly and TimeOnly. */
export function halfParser<T extends object>(half: Half, make: (clock: Ticks) => T): Parser<T> {
  const { read, readExact } = readers(false, (reading) => {
    const showsOtherHalf = half === DATE_HALF ? reading.showsTime : reading.showsDate;
    if (showsOtherHalf || reading.offset !== null) return `it holds more than a ${half.name} does`;
    const clock = clockOf(reading);
    return typeof clock === "string" ? clock : make(clock);
  });
  return {
    ...{ typeName: half.name, textName: "s", stylesName: "style", exactStylesName: "style", read },
    blank: () => make(ZERO),
    checkStyles: (styles, name) => checkAmong(styles, AllowWhiteSpaces, name),
    readExact(text, format, symbols, styles) {
      const pattern = invariantPattern(half, format);
      return pattern
        ? readExact(text, pattern, invariantDateSymbols(), styles)
        : readExact(text, format, symbols, styles);
    },
  };
}
