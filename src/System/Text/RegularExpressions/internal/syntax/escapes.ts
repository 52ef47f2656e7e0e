// The escapes that stand for one unit.
import { isNameUnit } from "../characters/classes.js";
import { RegexOptions } from "../../RegexOptions.js";
import { RegexParseError } from "../../RegexParseError.js";
import { Reader } from "./reader.js";

const CONTROLS: Readonly<Partial<Record<string, number>>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
const SPELLINGS: Readonly<Partial<Record<string, string>>> = { "\t": "t", "\n": "n", "\f": "f", "\r": "r" };

/** Reads what follows a backslash. */
export function readEscapedUnit(reader: Reader): number {
  if (isOctal(reader.peek())) return readOctal(reader);
  const char = reader.next();
  if (char === "x" || char === "u") return readHex(reader, char === "x" ? 2 : 4);
  if (char === "c") return readControl(reader);
  const control = CONTROLS[char];
  if (control !== undefined) return control;
  if (!reader.has(RegexOptions.ECMAScript) && isNameUnit(char.charCodeAt(0))) {
    throw reader.error(RegexParseError.UnrecognizedEscape, `\\${char} is no escape; a backslash is written \\\\`);
  }
  return char.charCodeAt(0);
}

export function escape(text: string): string {
  return text.replace(/[\t\n\f\r #$()*+.?[\\^{|]/g, (char) => `\\${SPELLINGS[char] ?? char}`);
}

export function unescape(text: string): string {
  const reader = new Reader(text, RegexOptions.None);
  let result = "";
  for (let backslash; (backslash = text.indexOf("\\", reader.position)) >= 0;) {
    result += text.slice(reader.position, backslash);
    reader.position = backslash + 1;
    if (!reader.atEnd) result += String.fromCharCode(readEscapedUnit(reader));
  }
  return result + text.slice(reader.position);
}

const isOctal = (char: string): boolean => char >= "0" && char <= "7";

function readOctal(reader: Reader): number {
  let value = 0;
  for (let digits = 0; digits < 3 && isOctal(reader.peek()); digits++) {
    value = value * 8 + Number(reader.next());
    // ECMAScript leaves out a digit that would overflow the byte. Otherwise the high bit is lost.
    if (value >= 0x20 && reader.has(RegexOptions.ECMAScript)) break;
  }
  return value & 0xff;
}

function readHex(reader: Reader, digits: number): number {
  let value = reader.remaining < digits ? NaN : 0;
  for (let i = 0; i < digits && !Number.isNaN(value); i++) value = value * 16 + parseInt(reader.next(), 16);
  if (!Number.isNaN(value)) return value;
  throw reader.error(RegexParseError.InsufficientOrInvalidHexDigits, `the escape needs ${digits} hexadecimal digits`);
}

function readControl(reader: Reader): number {
  if (reader.atEnd) throw reader.error(RegexParseError.MissingControlCharacter, "\\c needs a letter after it");
  const char = reader.next();
  if (/[@-_a-z]/.test(char)) return char.charCodeAt(0) & 0x1f;
  throw reader.error(RegexParseError.UnrecognizedControlCharacter, `\\c${char} names no control character`);
}
