import { encodeHex } from "./internal/conversion/hex.js";
import { bytesOf, checkAvailable, load, storeDouble, storeSingle, view } from "./internal/conversion/scratch.js";
import { Int32 } from "./Int32.js";
import { Int64 } from "./Int64.js";
import type { Boxed } from "./internal/runtime/boxed.js";
import { checkBytes, checkNonNegative, checkRange } from "./internal/runtime/guards.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { fullName, primitive } from "./internal/runtime/symbols.js";
import { UInt32 } from "./UInt32.js";
import { UInt64 } from "./UInt64.js";

/**
 * Converts between the primitive types and their bytes, least significant first.
 *
 * @example
 * ```ts
 * import { BitConverter, Console, Int16 } from "tscorlib/System";
 * import { box } from "tscorlib/language";
 *
 * const bytes = BitConverter.GetBytes(box(-2, Int16));
 * Console.WriteLine(BitConverter.ToString(bytes)); // FE-FF
 * Console.WriteLine(BitConverter.ToUInt16(bytes, 0)); // 65534
 * ```
 */
export abstract class BitConverter {
  static [fullName] = "System.BitConverter";

  static {
    hasMethodGroups(this);
  }

  /** True: this class puts the least significant byte first on every machine. */
  static readonly IsLittleEndian: boolean = true;

  /**
   * The bytes of a boolean, a character, a 64-bit integer or a boxed number.
   * @throws {@link ArgumentException} for a bare number, whose type cannot be told: pass `box(x, Int32)`.
   */
  static GetBytes(this: void, value: boolean | string | bigint | Boxed): Uint8Array {
    return bytesOf(value);
  }

  /** Reads one byte as a `bool`: any but zero is true. */
  static ToBoolean(this: void, value: Uint8Array, startIndex = 0): boolean {
    return load(value, startIndex, 1).getUint8(0) !== 0;
  }

  /** Reads 2 bytes as a `char`. */
  static ToChar(this: void, value: Uint8Array, startIndex = 0): string {
    return String.fromCharCode(BitConverter.ToUInt16(value, startIndex));
  }

  /** Reads 2 bytes as a `short`. */
  static ToInt16(this: void, value: Uint8Array, startIndex = 0): number {
    return load(value, startIndex, 2).getInt16(0, true);
  }

  /** Reads 2 bytes as a `ushort`. */
  static ToUInt16(this: void, value: Uint8Array, startIndex = 0): number {
    return load(value, startIndex, 2).getUint16(0, true);
  }

  /** Reads 4 bytes as an `int`. */
  static ToInt32(this: void, value: Uint8Array, startIndex = 0): number {
    return load(value, startIndex, 4).getInt32(0, true);
  }

  /** Reads 4 bytes as a `uint`. */
  static ToUInt32(this: void, value: Uint8Array, startIndex = 0): number {
    return load(value, startIndex, 4).getUint32(0, true);
  }

  /** Reads 8 bytes as a `long`. */
  static ToInt64(this: void, value: Uint8Array, startIndex = 0): bigint {
    return load(value, startIndex, 8).getBigInt64(0, true);
  }

  /** Reads 8 bytes as a `ulong`. */
  static ToUInt64(this: void, value: Uint8Array, startIndex = 0): bigint {
    return load(value, startIndex, 8).getBigUint64(0, true);
  }

  /** Reads 4 bytes as a `float`. */
  static ToSingle(this: void, value: Uint8Array, startIndex = 0): number {
    return load(value, startIndex, 4).getFloat32(0, true);
  }

  /** Reads 8 bytes as a `double`. */
  static ToDouble(this: void, value: Uint8Array, startIndex = 0): number {
    return load(value, startIndex, 8).getFloat64(0, true);
  }

  /** The bytes in hexadecimal with hyphens between, such as `7F-2C`: all of them, or `length` from `startIndex` on. */
  static ToString(this: void, value: Uint8Array, startIndex = 0, length?: number): string {
    checkBytes(value, "value");
    checkRange(startIndex, 0, Math.max(value.length - 1, 0), "startIndex");
    const count = length ?? value.length - startIndex;
    checkNonNegative(count, "length");
    checkAvailable(value, startIndex, count);
    return encodeHex(value.subarray(startIndex, startIndex + count), "-").toUpperCase();
  }

  /** The bits of a `double`, as a signed integer. */
  static DoubleToInt64Bits(this: void, value: number): bigint {
    storeDouble(value);
    return view.getBigInt64(0, true);
  }

  /** The `double` that has the bits of a signed integer. */
  static Int64BitsToDouble(this: void, value: bigint | number): number {
    view.setBigInt64(0, Int64[primitive].accept(value, "value"), true);
    return view.getFloat64(0, true);
  }

  /** The bits of a `double`, as an unsigned integer. */
  static DoubleToUInt64Bits(this: void, value: number): bigint {
    storeDouble(value);
    return view.getBigUint64(0, true);
  }

  /** The `double` that has the bits of an unsigned integer. */
  static UInt64BitsToDouble(this: void, value: bigint | number): number {
    view.setBigUint64(0, UInt64[primitive].accept(value, "value"), true);
    return view.getFloat64(0, true);
  }

  /** The bits of a `float`, as a signed integer. */
  static SingleToInt32Bits(this: void, value: number): number {
    storeSingle(value);
    return view.getInt32(0, true);
  }

  /** The `float` that has the bits of a signed integer. */
  static Int32BitsToSingle(this: void, value: number): number {
    view.setInt32(0, Int32[primitive].accept(value, "value"), true);
    return view.getFloat32(0, true);
  }

  /** The bits of a `float`, as an unsigned integer. */
  static SingleToUInt32Bits(this: void, value: number): number {
    storeSingle(value);
    return view.getUint32(0, true);
  }

  /** The `float` that has the bits of an unsigned integer. */
  static UInt32BitsToSingle(this: void, value: number): number {
    view.setUint32(0, UInt32[primitive].accept(value, "value"), true);
    return view.getFloat32(0, true);
  }
}
