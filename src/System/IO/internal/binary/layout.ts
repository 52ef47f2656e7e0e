// The bytes of each type in a binary file. Each `pack` fills a view from its start, and returns how many bytes it used.
import { ArgumentException } from "../../../ArgumentException.js";
import { Decimal } from "../../../Decimal.js";
import { FormatException } from "../../../FormatException.js";
import type { PrimitiveName } from "../../../internal/runtime/primitive.js";
import { IOException } from "../../IOException.js";

export const DECIMAL_SIZE = 16;

/** The NaN of .NET has its sign bit set, and that of JavaScript has not. */
const SINGLE_NAN = 0xffc00000;
const DOUBLE_NAN = 0xfff8000000000000n;

/** Room for any one value. */
export function scratch(): { readonly bytes: Uint8Array; readonly view: DataView } {
  const bytes = new Uint8Array(DECIMAL_SIZE);
  return { bytes, view: new DataView(bytes.buffer) };
}

export function packNumber(view: DataView, type: Exclude<PrimitiveName, "Char">, value: unknown): number {
  switch (type) {
    case "Boolean":
    case "SByte":
    case "Byte":
      view.setUint8(0, Number(value));
      return 1;
    case "Int16":
    case "UInt16":
      view.setUint16(0, value as number, true);
      return 2;
    case "Int32":
    case "UInt32":
      view.setUint32(0, value as number, true);
      return 4;
    case "Int64":
    case "UInt64":
      view.setBigUint64(0, value as bigint, true);
      return 8;
    case "Single":
      if (Number.isNaN(value)) view.setUint32(0, SINGLE_NAN, true);
      else view.setFloat32(0, value as number, true);
      return 4;
    case "Double":
      if (Number.isNaN(value)) view.setBigUint64(0, DOUBLE_NAN, true);
      else view.setFloat64(0, value as number, true);
      return 8;
  }
}

export function packDecimal(view: DataView, value: Decimal): number {
  Decimal.GetBits(value).forEach((part, index) => {
    view.setInt32(index * 4, part, true);
  });
  return DECIMAL_SIZE;
}

export function unpackDecimal(view: DataView): Decimal {
  try {
    return new Decimal([0, 4, 8, 12].map((offset) => view.getInt32(offset, true)));
  } catch (error) {
    if (!(error instanceof ArgumentException)) throw error;
    throw new IOException(
      "The next sixteen bytes are not a Decimal: their scale or their spare bits are wrong.",
      error,
    );
  }
}

/** Seven bits to a byte, lowest first. The top bit of a byte says that another follows. */
export function packVariable(view: DataView, value: bigint): number {
  let count = 0;
  for (; value > 0x7fn; value >>= 7n) view.setUint8(count++, Number(value & 0x7fn) | 0x80);
  view.setUint8(count, Number(value));
  return count + 1;
}

export function unpackVariable(source: { ReadByte(): number }, width: 32 | 64): bigint {
  let value = 0n;
  for (let shift = 0; ; shift += 7) {
    const byte = source.ReadByte();
    if (shift + 7 > width && byte >> (width - shift) !== 0) {
      throw new FormatException(`The bytes are not a 7-bit encoded Int${width}: they hold more than ${width} bits.`);
    }
    value |= BigInt(byte & 0x7f) << BigInt(shift);
    if (byte < 0x80) return BigInt.asIntN(width, value);
  }
}
