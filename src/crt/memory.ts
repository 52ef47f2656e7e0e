// Memory as bytes. Whatever would reach outside its block throws IndexOutOfRangeException, and changes nothing.
import { FieldRef } from "../language/ref.js";
import { isArray, isVariable, Region, regionOf, type Memory } from "./internal/memory/regions.js";
import { codecOf, type CType, type StructType } from "./layout.js";
import { Pointer, pointerTo } from "./pointer.js";

export type { Memory };

/**
 * Names the type of memory that does not show it: a variable, or a plain array of numbers or of pointers.
 *
 * @example
 * ```ts
 * import { bytesOf, memcpy } from "tscorlib/crt";
 * import { ref } from "tscorlib/language";
 *
 * const width = ref(0);
 * memcpy(bytesOf(width, "int"), Uint8Array.of(0, 1, 0, 0), 4);
 * console.log(width.value); // 256
 * ```
 */
export function bytesOf(place: Memory, type: CType): Memory {
  if (place instanceof FieldRef) {
    // The bytes after a field are those of the next fields.
    const { owner, key } = place as FieldRef<Record<string, unknown>, string>;
    if (isArray(owner)) return regionOf(new Pointer(owner, Number(key)), codecOf(type));
    const offset = (owner.constructor as Partial<StructType>).layout?.offsets.get(key);
    if (offset !== undefined) return new Region([owner], codecOf(owner.constructor as StructType), offset);
  }
  if (typeof place === "string" && type === "wchar_t") return regionOf(`${place}\0`.split(""));
  return regionOf(typeof type === "string" && isVariable(place) ? pointerTo(place) : place, codecOf(type));
}

/** Sets `count` bytes, and returns `target`. */
export function memset<M extends Memory>(target: M, byte: number, count: number): M {
  const region = regionOf(target);
  region.check(count);
  if (ArrayBuffer.isView(region.items)) region.read(count).fill(byte);
  else region.write(new Uint8Array(count).fill(byte));
  return target;
}

/** Copies `count` bytes, and returns `target`. The two may overlap. */
export function memcpy<M extends Memory>(target: M, source: Memory, count: number): M {
  regionOf(target).write(regionOf(source).read(count));
  return target;
}

/** The same as `memcpy`. */
export const memmove = memcpy;

/** Compares `count` bytes as unsigned, and returns -1, 0 or 1. */
export function memcmp(a: Memory, b: Memory, count: number): number {
  const [left, right] = [regionOf(a).read(count), regionOf(b).read(count)];
  const at = left.findIndex((byte, i) => byte !== right[i]);
  return at < 0 ? 0 : Math.sign((left[at] as number) - (right[at] as number));
}

/** `memcpy` into a block of `size` bytes. Returns 0. */
export function memcpy_s(target: Memory, size: number, source: Memory, count: number): number {
  new Region(new Array<unknown>(size), codecOf("char"), 0).check(count);
  memcpy(target, source, count);
  return 0;
}

/** A zeroed block. Null when it cannot be had. */
export function malloc(size: number): Uint8Array | null {
  return size >= 0 && size < 2 ** 31 ? new Uint8Array(size) : null;
}

/** `malloc(count * size)`. */
export function calloc(count: number, size: number): Uint8Array | null {
  return malloc(count * size);
}

/** A new block that starts with the same bytes. */
export function realloc(block: Memory, size: number): Uint8Array | null {
  const result = malloc(size);
  return result && block ? memcpy(result, block, Math.min(size, regionOf(block).size)) : result;
}

/** Does nothing: the collector frees a block once nothing points to it. */
export function free(_block: unknown): void {
  // There is nothing to give back.
}
