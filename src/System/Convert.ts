import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import type { Ref } from "../language/ref.js";
import type { Base64FormattingOptions } from "./Base64FormattingOptions.js";
import { Byte } from "./Byte.js";
import type { DateTime } from "./DateTime.js";
import { DBNull } from "./DBNull.js";
import type { Decimal } from "./Decimal.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { Int16 } from "./Int16.js";
import { Int32 } from "./Int32.js";
import { Int64 } from "./Int64.js";

import { decodeBase64, encodeBase64, tryDecodeBase64 } from "./internal/conversion/base64.js";
import { changeType, typeCodeOf } from "./internal/conversion/change-type.js";
import { decodeHex, encodeHex } from "./internal/conversion/hex.js";
import { formatInBase, parseInBase } from "./internal/conversion/radix.js";
import { breaksLines, copyAsBase64, selectedBytes, selectedText } from "./internal/conversion/slices.js";
import {
  toBoolean,
  toChar,
  toDateTime,
  toDecimal,
  toDouble,
  toInteger,
  toSingle,
  toText,
  type IntegerTarget,
} from "./internal/conversion/values.js";
import type { Boxed } from "./internal/runtime/boxed.js";
import { checkBytes, checkRef, checkString } from "./internal/runtime/guards.js";
import { fullName } from "./internal/runtime/symbols.js";
import { SByte } from "./SByte.js";
import type { Type } from "./Type.js";
import { TypeCode } from "./TypeCode.js";
import { UInt16 } from "./UInt16.js";
import { UInt32 } from "./UInt32.js";
import { UInt64 } from "./UInt64.js";

/**
 * Converts between the basic types, and bytes to and from text. Text is parsed by the current culture, an enum gives
 * its number, and null gives zero. A fraction is rounded to an integer with ties to even, where a cast would drop it.
 * An object of your own converts through its method of the same name, as an `IConvertible` does.
 *
 * The conversions throw {@link FormatException} for bad text, {@link OverflowException} for a value that does not fit,
 * and {@link InvalidCastException} between types that have no conversion. Each can be passed as a callback.
 *
 * @example
 * ```ts
 * import { Console, Convert } from "tscorlib/System";
 *
 * Console.WriteLine(["1", "2", "3"].map(Convert.ToInt32).join("+")); // 1+2+3
 * Console.WriteLine(Convert.ToInt32(2.5)); // 2
 * Console.WriteLine(Convert.ToString(Convert.ToInt32("ff", 16), 2)); // 11111111
 * ```
 */
export abstract class Convert {
  static [fullName] = "System.Convert";

  static {
    hasMethodGroups(this);
  }

  /** Converts to `bool`. The provider only reaches an object of your own. */
  static ToBoolean(this: void, value: unknown, provider: IFormatProvider | null): boolean;
  /** Converts to `bool`. Any number but zero is true, and text must be `True` or `False`. */
  static ToBoolean(this: void, value: unknown): boolean;
  static ToBoolean(value: unknown, provider: unknown = null): boolean {
    return toBoolean(value, providerOf(provider));
  }

  /** Converts to `char`. The provider only reaches an object of your own. */
  static ToChar(this: void, value: unknown, provider: IFormatProvider | null): string;
  /** Converts an integer, or a string of one UTF-16 unit, to `char`. Null is refused, as a null string is. */
  static ToChar(this: void, value: unknown): string;
  static ToChar(value: unknown, provider: unknown = null): string {
    return toChar(value, providerOf(provider));
  }

  /** Reads `sbyte` in base 2, 8, 10 or 16. Outside base 10 the digits are its bits, sign included. */
  static ToSByte(this: void, value: string | null, fromBase: number): number;
  /** Converts to `sbyte`, reading text by the provider's culture. */
  static ToSByte(this: void, value: unknown, provider: IFormatProvider | null): number;
  /** Converts to `sbyte`. */
  static ToSByte(this: void, value: unknown): number;
  static ToSByte(value: unknown, second: unknown = null, mapped?: unknown): number {
    return integerOverloads(SByte, value, second, mapped);
  }

  /** Reads `byte` in base 2, 8, 10 or 16. */
  static ToByte(this: void, value: string | null, fromBase: number): number;
  /** Converts to `byte`, reading text by the provider's culture. */
  static ToByte(this: void, value: unknown, provider: IFormatProvider | null): number;
  /** Converts to `byte`. */
  static ToByte(this: void, value: unknown): number;
  static ToByte(value: unknown, second: unknown = null, mapped?: unknown): number {
    return integerOverloads(Byte, value, second, mapped);
  }

  /** Reads `short` in base 2, 8, 10 or 16. Outside base 10 the digits are its bits, sign included. */
  static ToInt16(this: void, value: string | null, fromBase: number): number;
  /** Converts to `short`, reading text by the provider's culture. */
  static ToInt16(this: void, value: unknown, provider: IFormatProvider | null): number;
  /** Converts to `short`. */
  static ToInt16(this: void, value: unknown): number;
  static ToInt16(value: unknown, second: unknown = null, mapped?: unknown): number {
    return integerOverloads(Int16, value, second, mapped);
  }

  /** Reads `ushort` in base 2, 8, 10 or 16. */
  static ToUInt16(this: void, value: string | null, fromBase: number): number;
  /** Converts to `ushort`, reading text by the provider's culture. */
  static ToUInt16(this: void, value: unknown, provider: IFormatProvider | null): number;
  /** Converts to `ushort`. */
  static ToUInt16(this: void, value: unknown): number;
  static ToUInt16(value: unknown, second: unknown = null, mapped?: unknown): number {
    return integerOverloads(UInt16, value, second, mapped);
  }

  /** Reads `int` in base 2, 8, 10 or 16. Outside base 10 the digits are its bits, sign included. */
  static ToInt32(this: void, value: string | null, fromBase: number): number;
  /** Converts to `int`, reading text by the provider's culture. */
  static ToInt32(this: void, value: unknown, provider: IFormatProvider | null): number;
  /** Converts to `int`. */
  static ToInt32(this: void, value: unknown): number;
  static ToInt32(value: unknown, second: unknown = null, mapped?: unknown): number {
    return integerOverloads(Int32, value, second, mapped);
  }

  /** Reads `uint` in base 2, 8, 10 or 16. */
  static ToUInt32(this: void, value: string | null, fromBase: number): number;
  /** Converts to `uint`, reading text by the provider's culture. */
  static ToUInt32(this: void, value: unknown, provider: IFormatProvider | null): number;
  /** Converts to `uint`. */
  static ToUInt32(this: void, value: unknown): number;
  static ToUInt32(value: unknown, second: unknown = null, mapped?: unknown): number {
    return integerOverloads(UInt32, value, second, mapped);
  }

  /** Reads `long` in base 2, 8, 10 or 16. Outside base 10 the digits are its bits, sign included. */
  static ToInt64(this: void, value: string | null, fromBase: number): bigint;
  /** Converts to `long`, reading text by the provider's culture. */
  static ToInt64(this: void, value: unknown, provider: IFormatProvider | null): bigint;
  /** Converts to `long`. */
  static ToInt64(this: void, value: unknown): bigint;
  static ToInt64(value: unknown, second: unknown = null, mapped?: unknown): bigint {
    return integerOverloads(Int64, value, second, mapped);
  }

  /** Reads `ulong` in base 2, 8, 10 or 16. */
  static ToUInt64(this: void, value: string | null, fromBase: number): bigint;
  /** Converts to `ulong`, reading text by the provider's culture. */
  static ToUInt64(this: void, value: unknown, provider: IFormatProvider | null): bigint;
  /** Converts to `ulong`. */
  static ToUInt64(this: void, value: unknown): bigint;
  static ToUInt64(value: unknown, second: unknown = null, mapped?: unknown): bigint {
    return integerOverloads(UInt64, value, second, mapped);
  }

  /** Converts to `float`, reading text by the provider's culture. */
  static ToSingle(this: void, value: unknown, provider: IFormatProvider | null): number;
  /** Converts to `float`. */
  static ToSingle(this: void, value: unknown): number;
  static ToSingle(value: unknown, provider: unknown = null): number {
    return toSingle(value, providerOf(provider));
  }

  /** Converts to `double`, reading text by the provider's culture. */
  static ToDouble(this: void, value: unknown, provider: IFormatProvider | null): number;
  /** Converts to `double`. */
  static ToDouble(this: void, value: unknown): number;
  static ToDouble(value: unknown, provider: unknown = null): number {
    return toDouble(value, providerOf(provider));
  }

  /** Converts to `decimal`, reading text by the provider's culture. */
  static ToDecimal(this: void, value: unknown, provider: IFormatProvider | null): Decimal;
  /** Converts to `decimal`. A Double keeps 15 significant digits, and a boxed Single 7. */
  static ToDecimal(this: void, value: unknown): Decimal;
  static ToDecimal(value: unknown, provider: unknown = null): Decimal {
    return toDecimal(value, providerOf(provider));
  }

  /** Converts to DateTime, reading text by the provider's culture. */
  static ToDateTime(this: void, value: unknown, provider: IFormatProvider | null): DateTime;
  /** Converts text to DateTime. Null gives `DateTime.MinValue`. */
  static ToDateTime(this: void, value: unknown): DateTime;
  static ToDateTime(value: unknown, provider: unknown = null): DateTime {
    return toDateTime(value, providerOf(provider));
  }

  /** Writes an integer in base 2, 8, 10 or 16. Outside base 10 a negative one shows its bits, as many as its type has. */
  static ToString(this: void, value: number | bigint | Boxed, toBase: number): string;
  /** The text of any value, by the provider's culture. */
  static ToString(this: void, value: unknown, provider: IFormatProvider | null): string;
  /** The text of any value. Null gives an empty string. */
  static ToString(this: void, value: unknown): string;
  static ToString(value: unknown, second: unknown = null, mapped?: unknown): string {
    return isBase(second, mapped) ? formatInBase(value, second) : toText(value, providerOf(second));
  }

  /**
   * Converts to a type that is chosen at run time. The result is boxed where a bare value would count as another type,
   * so that `unbox` reads it.
   */
  static ChangeType(this: void, value: unknown, conversionType: Type, provider?: IFormatProvider | null): unknown;
  /** Converts to the type that has this code. */
  static ChangeType(this: void, value: unknown, typeCode: TypeCode, provider?: IFormatProvider | null): unknown;
  static ChangeType(value: unknown, target: Type | TypeCode, provider: IFormatProvider | null = null): unknown {
    return changeType(value, target, provider);
  }

  /** The code of the value's type. An enum has that of Int32. */
  static GetTypeCode(this: void, value: unknown): TypeCode {
    return value === DBNull.Value ? TypeCode.DBNull : typeCodeOf(value);
  }

  /** `DBNull.Value`. */
  static get DBNull(): DBNull {
    return DBNull.Value;
  }

  /** Whether the value is `DBNull.Value`. */
  static IsDBNull(this: void, value: unknown): value is DBNull {
    return value === DBNull.Value;
  }

  /** Writes the bytes in Base64, in lines if so asked. */
  static ToBase64String(this: void, inArray: Uint8Array, options: Base64FormattingOptions): string;
  /** Writes some of the bytes in Base64. */
  static ToBase64String(
    this: void,
    inArray: Uint8Array,
    offset: number,
    length: number,
    options?: Base64FormattingOptions,
  ): string;
  /** Writes the bytes in Base64. */
  static ToBase64String(this: void, inArray: Uint8Array): string;
  static ToBase64String(inArray: Uint8Array, ...rest: unknown[]): string {
    const [offset, length, options] = rest;
    if (rest.length === 1) return encodeBase64(selectedBytes(inArray), breaksLines(offset));
    return encodeBase64(selectedBytes(inArray, offset, length), breaksLines(options));
  }

  /** Writes some of the bytes in Base64 into an array of characters, and returns how many it wrote. */
  static ToBase64CharArray(
    this: void,
    inArray: Uint8Array,
    offsetIn: number,
    length: number,
    outArray: string[],
    offsetOut: number,
    options?: Base64FormattingOptions,
  ): number {
    return copyAsBase64(inArray, offsetIn, length, outArray, offsetOut, options);
  }

  /**
   * Reads Base64. Spaces, tabs and line ends are skipped.
   * @throws {@link FormatException} for any other stray character, and for wrong padding.
   */
  static FromBase64String(this: void, s: string | null): Uint8Array {
    checkString(s, "s");
    return decodeBase64(s);
  }

  /** Reads Base64 from part of an array of characters. */
  static FromBase64CharArray(this: void, inArray: readonly string[], offset: number, length: number): Uint8Array {
    return decodeBase64(selectedText(inArray, offset, length));
  }

  /** Reads Base64 into `bytes`. It returns false when the text is bad or the bytes do not fit. */
  static TryFromBase64String(this: void, s: string | null, bytes: Uint8Array, bytesWritten: Ref<number>): boolean {
    checkString(s, "s");
    checkBytes(bytes, "bytes");
    checkRef(bytesWritten, "bytesWritten");
    const decoded = tryDecodeBase64(s);
    const fits = typeof decoded !== "string" && decoded.length <= bytes.length;
    if (fits) bytes.set(decoded);
    bytesWritten.value = fits ? decoded.length : 0;
    return fits;
  }

  /** Writes some of the bytes in upper-case hexadecimal. */
  static ToHexString(this: void, inArray: Uint8Array, offset: number, length: number): string;
  /** Writes the bytes in upper-case hexadecimal. */
  static ToHexString(this: void, inArray: Uint8Array): string;
  static ToHexString(inArray: Uint8Array, ...[offset, length]: unknown[]): string {
    return encodeHex(selectedBytes(inArray, offset, length)).toUpperCase();
  }

  /** Writes some of the bytes in lower-case hexadecimal. */
  static ToHexStringLower(this: void, inArray: Uint8Array, offset: number, length: number): string;
  /** Writes the bytes in lower-case hexadecimal. */
  static ToHexStringLower(this: void, inArray: Uint8Array): string;
  static ToHexStringLower(inArray: Uint8Array, ...[offset, length]: unknown[]): string {
    return encodeHex(selectedBytes(inArray, offset, length));
  }

  /**
   * Reads two hexadecimal digits for each byte, in either case.
   * @throws {@link FormatException} for any other character, and for an odd number of digits.
   */
  static FromHexString(this: void, s: string | null): Uint8Array {
    checkString(s, "s");
    return decodeHex(s);
  }
}

// JavaScript's `map` passes an index and the array after each item. No overload takes a number and then an array, so
// these tell such a call from one that gives a base or a provider.

function isBase(second: unknown, mapped: unknown): second is number {
  return typeof second === "number" && mapped === undefined;
}

function providerOf(second: unknown): IFormatProvider | null {
  return typeof second === "number" ? null : (second as IFormatProvider | null);
}

function integerOverloads<T extends number | bigint>(
  type: IntegerTarget<T>,
  value: unknown,
  second: unknown,
  mapped: unknown,
): T {
  return isBase(second, mapped) ? parseInBase(type, value, second) : toInteger(type, value, providerOf(second));
}
