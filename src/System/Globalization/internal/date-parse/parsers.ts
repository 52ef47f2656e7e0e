// The parsers of the four date types. Each is given the function that makes its type, which it could not import.
import type { DateTimeKind } from "../../../DateTimeKind.js";
import { ZERO, type Ticks } from "../../../internal/time/ticks.js";
import { dateSymbolsOf, invariantDateSymbols } from "../cultures/date-symbols.js";
import { DATE_HALF, invariantPattern, type Half } from "../date-format/halves.js";
import { DateTimeStyles } from "../../DateTimeStyles.js";
import { readExact } from "./exact.js";
import { readFreeForm } from "./free-form.js";
import type { Parser } from "./overloads.js";
import type { Failure, Reading } from "./reading.js";
import { clockOf, toDateTime, toDateTimeOffset } from "./resolve.js";

const { AdjustToUniversal, AllowWhiteSpaces, AssumeLocal, AssumeUniversal, NoCurrentDateDefault, RoundtripKind } =
  DateTimeStyles;

const ALL_STYLES = 255;

function faultAmong(styles: number, allowed: number): Failure | undefined {
  if ((styles & allowed) !== styles) return "this type does not take them all";
  return styles & AssumeLocal && styles & AssumeUniversal ? "AssumeLocal and AssumeUniversal conflict" : undefined;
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
    typeName: "DateTime",
    textName: "s",
    stylesName: "styles",
    exactStylesName: "style",
    symbolsOf: dateSymbolsOf,
    blank: () => make(ZERO),
    ...readers(false, (reading) => toDateTime(reading, make)),
    faultOfStyles: (styles) =>
      styles & RoundtripKind && styles & (AssumeLocal | AssumeUniversal | AdjustToUniversal)
        ? "RoundtripKind conflicts with assuming or adjusting the zone"
        : faultAmong(styles, ALL_STYLES),
  };
}

export function dateTimeOffsetParser<T extends object>(make: (utc: Ticks, offset: number) => T): Parser<T> {
  return {
    typeName: "DateTimeOffset",
    textName: "input",
    stylesName: "styles",
    exactStylesName: "styles",
    ...readers(true, (reading) => toDateTimeOffset(reading, make)),
    symbolsOf: dateSymbolsOf,
    blank: () => make(ZERO, 0),
    faultOfStyles: (styles) => faultAmong(styles, ALL_STYLES & ~NoCurrentDateDefault),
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
    typeName: half.name,
    textName: "s",
    stylesName: "style",
    exactStylesName: "style",
    read,
    symbolsOf: dateSymbolsOf,
    blank: () => make(ZERO),
    faultOfStyles: (styles) => faultAmong(styles, AllowWhiteSpaces),
    forgivesStyles: true,
    readExact(text, format, symbols, styles) {
      const pattern = invariantPattern(half, format);
      return pattern
        ? readExact(text, pattern, invariantDateSymbols(), styles)
        : readExact(text, format, symbols, styles);
    },
  };
}
