// The formats of printf.
import { FormatException } from "../../../System/FormatException.js";
import { addressOf } from "../../../System/internal/runtime/addresses.js";
import { cacheByText } from "../../../System/internal/runtime/bounded-cache.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import { Pointer } from "../../pointer.js";
import { char, textOf, type CString } from "../../text.js";
import { isArray } from "../memory/regions.js";
import { bitsOfLength, floatText, isNegative, lowBits, type FloatStyle } from "./numbers.js";

const CONVERSION = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|I64|I32|[hlLIjztw]?)([^]?)/g;
const MOST_CACHED = 500;

interface Conversion {
  readonly source: string;
  readonly flags: string;
  readonly width: number | "*";
  readonly precision: number | "*" | undefined;
  readonly length: string;
  readonly letter: string;
}

/** A conversion whose stars have their values. */
interface Field extends Conversion {
  readonly width: number;
  readonly precision: number | undefined;
}

function parse(format: string): readonly (string | Conversion)[] {
  const parts: (string | Conversion)[] = [];
  const count = (text: string): number | "*" => (text === "*" ? text : Number(text));
  let end = 0;
  for (const {
    0: source,
    1: flags = "",
    2: width = "",
    3: precision,
    4: length = "",
    5: letter = "",
    index,
  } of format.matchAll(CONVERSION)) {
    if (!/[diuoxXfFeEgGaAcCsSp%]/.test(letter))
      throw new FormatException(`The format ${describe(format)} has the unknown conversion ${describe(source)}.`);
    parts.push(format.slice(end, index));
    parts.push(
      letter === "%"
        ? letter
        : {
            source,
            flags,
            width: count(width),
            precision: precision === undefined ? precision : count(precision),
            length,
            letter,
          },
    );
    end = index + source.length;
  }
  parts.push(format.slice(end));
  return parts;
}

const partsOf = cacheByText(MOST_CACHED, parse);

function mismatch({ source }: Conversion, expected: string, value: unknown): FormatException {
  const given = value === undefined ? "no argument is left" : `the argument is ${describe(value)}`;
  return new FormatException(`The conversion ${source} needs ${expected}, but ${given}.`);
}

function integerFor(conversion: Conversion, value: unknown): number | bigint {
  if (Number.isInteger(value) || typeof value === "bigint") return value as number | bigint;
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string" && value.length === 1) return value.charCodeAt(0);
  throw mismatch(conversion, "an integer", value);
}

function padded({ flags, width }: Field, prefix: string, body: string, takesZeros: boolean): string {
  if (width === 0) return prefix + body;
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (takesZeros && flags.includes("0")) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}

const signOf = ({ flags }: Field, isBelowZero: boolean): string =>
  isBelowZero ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";

function integerField(field: Field, given: number | bigint): string {
  const { letter, precision } = field;
  const isSigned = letter === "d" || letter === "i";
  const value = lowBits(given, bitsOfLength(field.length), isSigned);
  const radix = letter === "o" ? 8 : letter === "x" || letter === "X" ? 16 : 10;
  let digits = (value < 0 ? -value : value).toString(radix);
  if (letter === "X") digits = digits.toUpperCase();
  if (precision !== undefined) digits = (value ? digits : "").padStart(precision, "0");
  const isAlternate = field.flags.includes("#");
  if (isAlternate && radix === 8 && !digits.startsWith("0")) digits = `0${digits}`;
  const prefix = isSigned ? signOf(field, value < 0) : isAlternate && radix === 16 && value ? `0${letter}` : "";
  return padded(field, prefix, digits, precision === undefined);
}

function floatField(field: Field, value: unknown): string {
  if (typeof value !== "number") throw mismatch(field, "a floating-point number", value);
  const style = field.letter.toLowerCase() as FloatStyle;
  const isFinite = Number.isFinite(value);
  const prefix = signOf(field, isNegative(value)) + (style === "a" && isFinite ? "0x" : "");
  const text = padded(field, prefix, floatText(value, style, field.precision, field.flags.includes("#")), isFinite);
  return style === field.letter ? text : text.toUpperCase();
}

function fieldText(field: Field, value: unknown): string {
  switch (field.letter) {
    case "s":
    case "S":
      if (value !== null && typeof value !== "string" && !(value instanceof Pointer) && !isArray(value))
        throw mismatch(field, "text", value);
      return padded(field, "", textOf((value as CString) ?? "(null)", field.precision), true);
    case "c":
    case "C": {
      const code = Number(integerFor(field, value));
      const isWide = typeof value === "string" || field.letter === "C" || field.length === "l";
      return padded(field, "", isWide ? String.fromCharCode(code) : char(code), true);
    }
    case "p":
      if (value === undefined) throw mismatch(field, "a pointer", value);
      return padded(field, "", addressText(value), false);
    default:
      return "diuoxX".includes(field.letter) ? integerField(field, integerFor(field, value)) : floatField(field, value);
  }
}

export const addressText = (target: unknown): string => addressOf(target).toString(16).toUpperCase().padStart(8, "0");

function withStars(conversion: Conversion, nextInteger: () => number): Field {
  const width = conversion.width === "*" ? nextInteger() : conversion.width;
  const precision = conversion.precision === "*" ? nextInteger() : conversion.precision;
  return {
    ...conversion,
    flags: width < 0 ? `-${conversion.flags}` : conversion.flags,
    width: Math.abs(width),
    precision: precision !== undefined && precision < 0 ? undefined : precision,
  };
}

export function formatted(format: CString, args: readonly unknown[]): string {
  let text = "";
  let used = 0;
  for (const part of partsOf(textOf(format))) {
    if (typeof part === "string") text += part;
    else if (part.width !== "*" && part.precision !== "*") text += fieldText(part as Field, args[used++]);
    else {
      const field = withStars(part, () => Number(integerFor(part, args[used++])));
      text += fieldText(field, args[used++]);
    }
  }
  return text;
}
