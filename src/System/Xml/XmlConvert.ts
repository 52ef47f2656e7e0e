import { ArgumentException } from "../ArgumentException.js";
import { Byte } from "../Byte.js";
import { Char } from "../Char.js";
import { DateTime } from "../DateTime.js";
import { DateTimeOffset } from "../DateTimeOffset.js";
import { Decimal } from "../Decimal.js";
import { Double } from "../Double.js";
import { FormatException } from "../FormatException.js";
import { CultureInfo } from "../Globalization/CultureInfo.js";
import { DateTimeStyles } from "../Globalization/DateTimeStyles.js";
import { NumberStyles } from "../Globalization/NumberStyles.js";
import { Guid } from "../Guid.js";
import { Int16 } from "../Int16.js";
import { Int32 } from "../Int32.js";
import { Int64 } from "../Int64.js";
import { textOf } from "../internal/composite-format/text-of.js";
import { primitiveNameOf, unwrap, type Boxed } from "../internal/runtime/boxed.js";
import { describe } from "../internal/runtime/describe.js";
import { checkChar, checkNotNull, checkString } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { SByte } from "../SByte.js";
import { Single } from "../Single.js";
import { TimeSpan } from "../TimeSpan.js";
import { UInt16 } from "../UInt16.js";
import { UInt32 } from "../UInt32.js";
import { UInt64 } from "../UInt64.js";
import {
  describeCharacter,
  findForbidden,
  isNamePart,
  isNameStart,
  isSpace,
  localNameEnd,
  nameEnd,
  tokenEnd,
  trimSpace,
} from "./internal/syntax/characters.js";
import { decodeName, encodeName } from "./internal/values/names.js";
import { DATE_FORMATS, DATE_TIME_FORMAT, inMode, parseDuration, spellDuration } from "./internal/values/time.js";
import { XmlDateTimeSerializationMode } from "./XmlDateTimeSerializationMode.js";
import { XmlException } from "./XmlException.js";

const COLON = 0x3a;

const invariant = (): CultureInfo => CultureInfo.InvariantCulture;

/**
 * Converts between values and their XML spellings, which are the same in every culture. A `To…` member throws
 * {@link FormatException} for bad text, and {@link OverflowException} for a number that does not fit. A `Verify…`
 * member returns its argument, or throws {@link XmlException}.
 */
export abstract class XmlConvert {
  static [fullName] = "System.Xml.XmlConvert";

  /** Makes a valid name of any text, with escapes such as `_x0020_`. */
  static EncodeName<T extends string | null>(this: void, name: T): T | string {
    return encodeName(name, (code, index) => code === COLON || (index === 0 ? isNameStart : isNamePart)(code)) as T;
  }

  /** The same, and escapes colons too. */
  static EncodeLocalName<T extends string | null>(this: void, name: T): T | string {
    return encodeName(name, (code, index) => (index === 0 ? isNameStart : isNamePart)(code)) as T;
  }

  /** Like `EncodeName`, but the first character may be any that a name holds. */
  static EncodeNmToken<T extends string | null>(this: void, name: T): T | string {
    return encodeName(name, (code) => code === COLON || isNamePart(code)) as T;
  }

  /** Undoes the escapes of `EncodeName`. */
  static DecodeName<T extends string | null>(this: void, name: T): T | string {
    return decodeName(name) as T;
  }

  /** Requires a name. */
  static VerifyName(this: void, name: string): string {
    ArgumentException.ThrowIfNullOrEmpty(name, "name");
    return verified(name, nameEnd(name, 0), "a name");
  }

  /** Requires a name without a colon. */
  static VerifyNCName(this: void, name: string): string {
    ArgumentException.ThrowIfNullOrEmpty(name, "name");
    return verified(name, localNameEnd(name, 0), "a name without a colon");
  }

  /** Requires one or more name characters. */
  static VerifyNMTOKEN(this: void, name: string): string {
    checkString(name, "name");
    return verified(name, name === "" ? -1 : tokenEnd(name, 0), "a name token");
  }

  /** Requires characters that a document may hold. */
  static VerifyXmlChars(this: void, content: string): string {
    checkString(content, "content");
    const bad = findForbidden(content);
    return verified(content, bad < 0 ? content.length : bad, "text that XML can hold");
  }

  /** Requires white space. */
  static VerifyWhitespace(this: void, content: string): string {
    checkString(content, "content");
    return verified(content, content.search(/[^ \t\r\n]|$/), "white space");
  }

  /** Whether a document may hold the character. Half of a surrogate pair is not one. */
  static IsXmlChar(this: void, ch: string): boolean {
    checkChar(ch, "ch");
    return findForbidden(ch) < 0;
  }

  /** Whether it is a space, a tab, a line feed or a carriage return. */
  static IsWhitespaceChar(this: void, ch: string): boolean {
    return isSpace(codeOf(ch));
  }

  /** Whether a name without a colon may start with it. */
  static IsStartNCNameChar(this: void, ch: string): boolean {
    return isNameStart(codeOf(ch));
  }

  /** Whether a name without a colon may hold it. */
  static IsNCNameChar(this: void, ch: string): boolean {
    return isNamePart(codeOf(ch));
  }

  /** Spells a value. Booleans are in lower case, infinity is `INF`, and a TimeSpan is a duration such as `P1DT2H`. */
  static ToString(this: void, value: boolean | number | bigint | string | Boxed | Decimal | Guid | TimeSpan): string;
  /** Spells a date and time by a format, or else in ISO 8601 with an offset. */
  static ToString(this: void, value: DateTime | DateTimeOffset, format?: string): string;
  /** Spells a date and time in ISO 8601, with its kind treated as the mode says. */
  static ToString(this: void, value: DateTime, dateTimeOption: XmlDateTimeSerializationMode): string;
  static ToString(value: unknown, how?: string | XmlDateTimeSerializationMode): string {
    checkNotNull(value, "value");
    if (typeof how === "object") return inMode(value as DateTime, how).ToString(DATE_TIME_FORMAT, invariant());
    if (value instanceof DateTime) return value.ToString(how ?? "yyyy-MM-ddTHH:mm:ss.fffffffzzzzzz", invariant());
    if (value instanceof DateTimeOffset)
      return how === undefined
        ? value.ToString(DATE_TIME_FORMAT, invariant()).replace(/\+00:00$/, "Z")
        : value.ToString(how, invariant());
    if (value instanceof TimeSpan) return spellDuration(value);
    const bare = unwrap(value);
    if (typeof bare === "boolean") return String(bare);
    if (bare === Infinity || bare === -Infinity) return bare > 0 ? "INF" : "-INF";
    if (Object.is(bare, -0)) return "-0";
    const type = primitiveNameOf(value);
    return textOf(value, type === "Double" || type === "Single" ? "R" : null, invariant());
  }

  /** Reads `true`, `false`, `1` or `0`. */
  static ToBoolean(this: void, s: string): boolean {
    const index = ["false", "true", "0", "1"].indexOf(trimmed(s));
    if (index < 0)
      throw new FormatException(`Cannot read ${describe(s)} as a boolean: it must be true, false, 1 or 0.`);
    return index % 2 === 1;
  }

  /** Reads text of exactly one character. */
  static ToChar(this: void, s: string): string {
    return Char.Parse(s);
  }

  /** Reads an integer. */
  static ToSByte(this: void, s: string): number {
    return SByte.Parse(s, NumberStyles.Integer, invariant());
  }

  /** Reads an integer. */
  static ToInt16(this: void, s: string): number {
    return Int16.Parse(s, NumberStyles.Integer, invariant());
  }

  /** Reads an integer. */
  static ToInt32(this: void, s: string): number {
    return Int32.Parse(s, NumberStyles.Integer, invariant());
  }

  /** Reads an integer. */
  static ToInt64(this: void, s: string): bigint {
    return Int64.Parse(s, NumberStyles.Integer, invariant());
  }

  /** Reads an integer with no sign. */
  static ToByte(this: void, s: string): number {
    return Byte.Parse(s, UNSIGNED, invariant());
  }

  /** Reads an integer with no sign. */
  static ToUInt16(this: void, s: string): number {
    return UInt16.Parse(s, UNSIGNED, invariant());
  }

  /** Reads an integer with no sign. */
  static ToUInt32(this: void, s: string): number {
    return UInt32.Parse(s, UNSIGNED, invariant());
  }

  /** Reads an integer with no sign. */
  static ToUInt64(this: void, s: string): bigint {
    return UInt64.Parse(s, UNSIGNED, invariant());
  }

  /** Reads a number, `INF`, `-INF` or `NaN`. */
  static ToDouble(this: void, s: string): number {
    return infinityOf(s) ?? Double.Parse(s, NumberStyles.Float, invariant());
  }

  /** Reads a number, `INF`, `-INF` or `NaN`, and rounds it to single precision. */
  static ToSingle(this: void, s: string): number {
    return infinityOf(s) ?? Single.Parse(s, NumberStyles.Float, invariant());
  }

  /** Reads a number with no exponent. */
  static ToDecimal(this: void, s: string): Decimal {
    return Decimal.Parse(s, NumberStyles.Integer | NumberStyles.AllowDecimalPoint, invariant());
  }

  /** Reads a Guid. */
  static ToGuid(this: void, s: string): Guid {
    return Guid.Parse(s);
  }

  /** Reads a duration such as `P1DT2H`. A year counts as 365 days, and a month as 30. */
  static ToTimeSpan(this: void, s: string): TimeSpan {
    return parseDuration(trimmed(s));
  }

  /** Reads a date or a time by the formats, or else in ISO 8601. One with an offset becomes local. */
  static ToDateTime(this: void, s: string, formats?: string | readonly string[]): DateTime;
  /** Reads a date or a time in ISO 8601, and treats its kind as the mode says. */
  static ToDateTime(this: void, s: string, dateTimeOption: XmlDateTimeSerializationMode): DateTime;
  static ToDateTime(
    s: string,
    how: string | readonly string[] | XmlDateTimeSerializationMode = DATE_FORMATS,
  ): DateTime {
    if (!(how instanceof XmlDateTimeSerializationMode))
      return DateTime.ParseExact(trimmed(s), [how].flat(), invariant(), DateTimeStyles.None);
    return inMode(DateTime.ParseExact(trimmed(s), DATE_FORMATS, invariant(), DateTimeStyles.RoundtripKind), how);
  }

  /** Reads a date or a time by the formats, or else in ISO 8601. */
  static ToDateTimeOffset(this: void, s: string, formats: string | readonly string[] = DATE_FORMATS): DateTimeOffset {
    return DateTimeOffset.ParseExact(trimmed(s), [formats].flat(), invariant(), DateTimeStyles.None);
  }
}

const UNSIGNED = NumberStyles.AllowLeadingWhite | NumberStyles.AllowTrailingWhite;

function trimmed(s: string): string {
  checkString(s, "s");
  return trimSpace(s);
}

function codeOf(ch: string): number {
  checkChar(ch, "ch");
  return ch.charCodeAt(0);
}

function infinityOf(s: string): number | undefined {
  const text = trimmed(s);
  return text === "INF" ? Infinity : text === "-INF" ? -Infinity : undefined;
}

function verified(text: string, validLength: number, what: string): string {
  if (validLength === text.length) return text;
  throw new XmlException(
    `${describe(text)} is not ${what}: it has ${describeCharacter(text[validLength])} at index ${Math.max(validLength, 0)}.`,
  );
}
