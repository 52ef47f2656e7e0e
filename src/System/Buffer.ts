import type { ArrayOf } from "./ArrayOf.js";
import { ArrayBytes } from "./internal/arrays/bytes.js";
import { checkFits } from "./internal/arrays/ranges.js";
import { checkNonNegative, checkRange } from "./internal/runtime/guards.js";
import { fullName } from "./internal/runtime/symbols.js";

/**
 * Works on arrays of primitives as bytes. Each array must know its type, as a typed array or one from `newArray` does;
 * any other throws {@link ArgumentException}.
 */
export abstract class Buffer {
  static [fullName] = "System.Buffer";

  /** How many bytes the array takes. */
  static ByteLength(array: ArrayOf<unknown>): number {
    return new ArrayBytes(array, "array").length;
  }

  /** The byte at an index. */
  static GetByte(array: ArrayOf<unknown>, index: number): number {
    const bytes = new ArrayBytes(array, "array");
    checkRange(index, 0, bytes.length - 1, "index");
    return bytes.read(index, 1)[0] as number;
  }

  /** Replaces the byte at an index. */
  static SetByte(array: ArrayOf<unknown>, index: number, value: number): void {
    const bytes = new ArrayBytes(array, "array");
    checkRange(index, 0, bytes.length - 1, "index");
    checkRange(value, 0, 255, "value");
    bytes.write(index, Uint8Array.of(value));
  }

  /**
   * Copies `count` bytes. Both offsets count bytes, and the ranges may overlap.
   * @throws {@link ArgumentException} when a range runs past its array.
   */
  static BlockCopy(
    src: ArrayOf<unknown>,
    srcOffset: number,
    dst: ArrayOf<unknown>,
    dstOffset: number,
    count: number,
  ): void {
    const [source, target] = [new ArrayBytes(src, "src"), new ArrayBytes(dst, "dst")];
    checkNonNegative(srcOffset, "srcOffset");
    checkNonNegative(dstOffset, "dstOffset");
    checkNonNegative(count, "count");
    checkFits(source.length, srcOffset, count);
    checkFits(target.length, dstOffset, count);
    target.write(dstOffset, source.read(srcOffset, count));
  }
}
