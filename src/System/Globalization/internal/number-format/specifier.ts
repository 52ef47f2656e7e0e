// Reads a numeric format string, once.
import { FormatException } from "../../../FormatException.js";
import { cacheByText } from "../../../internal/runtime/bounded-cache.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkString } from "../../../internal/runtime/guards.js";
import { parseCustomFormat, type CustomFormat } from "./custom-syntax.js";
import { checkFormatLength } from "../format-length.js";

export interface Specifier {
  /** The letter of a standard format, in upper case. Empty for a custom format. */
  readonly letter: string;
  readonly isLowerCase: boolean;
  /** The number after the letter, or -1. */
  readonly precision: number;
  readonly custom: CustomFormat | null;
  readonly text: string;
}

/** The largest precision that pads the result. .NET goes on to 999,999,999, which takes gigabytes. */
const MAX_PRECISION = 9_999_999;
const MAX_UNPADDED_PRECISION = 999_999_999;

export const GENERAL: Specifier = { letter: "G", isLowerCase: false, precision: -1, custom: null, text: "" };

const read = cacheByText(500, (given): Specifier => {
  const end = given.indexOf("\0"); // As in C, a NUL ends the format.
  const text = end < 0 ? given : given.slice(0, end);
  if (text === "") return GENERAL;
  checkFormatLength(text);
  if (!/^[a-z]\d*$/i.test(text))
    return { letter: "", isLowerCase: false, precision: -1, custom: parseCustomFormat(text), text };

  const letter = text.charAt(0).toUpperCase();
  const precision = text.length > 1 ? Number(text.slice(1)) : -1;
  const limit = letter === "G" || letter === "R" ? MAX_UNPADDED_PRECISION : MAX_PRECISION;
  if (precision > limit)
    throw new FormatException(`The format ${describe(text)} asks for more than ${limit} digits, which is the limit.`);
  return { letter, isLowerCase: !text.startsWith(letter), precision, custom: null, text };
});

export function specifierOf(format: string | null | undefined): Specifier {
  if (format == null) return GENERAL;
  checkString(format, "format");
  return read(format);
}

export function unknownFormat({ letter, text }: Specifier): FormatException {
  const cause = "DXB".includes(letter) ? "is for integers only" : "is not a standard numeric format";
  return new FormatException(`The format ${describe(text)} ${cause}.`);
}
