// Eight bytes through which every primitive passes on its way to or from its binary form.
import { ArgumentException } from "../../ArgumentException.js";
import { Int64 } from "../../Int64.js";
import { Boxed, primitiveNameOf, unwrap } from "../runtime/boxed.js";
import { checkBytes, checkChar, checkNumber, checkRange, wrongType } from "../runtime/guards.js";
import { UInt64 } from "../../UInt64.js";

const scratch = /* @__PURE__ */ new Uint8Array(8);
export const view = /* @__PURE__ */ new DataView(scratch.buffer);

export function checkAvailable(value: Uint8Array, startIndex: number, count: number): void {
  if (startIndex + count > value.length)
    throw new ArgumentException(`Cannot read ${count} bytes at index ${startIndex} of only ${value.length}.`, "value");
}

/** Copying a few bytes costs less than making a view of the caller's array. */
export function load(value: Uint8Array, startIndex: number, count: number): DataView {
  checkBytes(value, "value");
  checkRange(startIndex, 0, value.length - 1, "startIndex");
  checkAvailable(value, startIndex, count);
  for (let i = 0; i < count; i++) scratch[i] = value[startIndex + i] as number;
  return view;
}

export function bytesOf(value: unknown): Uint8Array {
  return scratch.slice(0, store(value));
}

/** Puts the value in the scratch bytes, and returns how many it takes. */
function store(source: unknown): number {
  const value = unwrap(source);
  if (typeof value === "boolean") return storeInteger(Number(value), 1);
  if (typeof value === "string") {
    checkChar(value, "value");
    return storeInteger(value.charCodeAt(0), 2);
  }
  if (typeof value === "bigint") {
    view.setBigUint64(0, (value < 0n ? Int64 : UInt64).CreateChecked(value), true);
    return 8;
  }
  if (!(source instanceof Boxed))
    throw wrongType(source, "value", "a value whose type decides its bytes, such as box(x, Int32) or box(x, Double)");
  const type = primitiveNameOf(source);
  if (type === "Double") return storeDouble(value);
  if (type === "Single") return storeSingle(value);
  // There is no overload for a single byte, so Byte and SByte widen to two.
  return storeInteger(value as number, type === "Int32" || type === "UInt32" ? 4 : 2);
}

function storeInteger(value: number, size: number): number {
  view.setInt32(0, value, true);
  return size;
}

// JavaScript leaves the bits of NaN to the engine, so these two write those of .NET's NaN.

export function storeDouble(value: unknown): number {
  checkNumber(value, "value");
  if (Number.isNaN(value)) view.setBigUint64(0, 0xfff8_0000_0000_0000n, true);
  else view.setFloat64(0, value, true);
  return 8;
}

export function storeSingle(value: unknown): number {
  checkNumber(value, "value");
  if (Number.isNaN(value)) view.setUint32(0, 0xffc0_0000, true);
  else view.setFloat32(0, value, true);
  return 4;
}
