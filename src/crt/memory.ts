// Memory as bytes. Whatever would reach outside its block throws IndexOutOfRangeException, and changes nothing.
import { FieldRef, type Ref } from "../language/ref.js";
import { InvalidCastException } from "../System/InvalidCastException.js";
import type { NumberArray, NumberArrayType } from "./arrays.js";
import { isArray, Region, regionOf, type Memory } from "./internal/memory/regions.js";
import { codecOf, type CType, type ScalarName, type StructType } from "./layout.js";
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
  const isVariable = typeof type === "string" && typeof place === "object" && place !== null && "value" in place;
  return regionOf(isVariable ? pointerTo(place) : place, codecOf(type));
}

/** The TypeScript type of a scalar. */
export type ScalarValue<Name extends ScalarName> = Name extends "bool"
  ? boolean
  : Name extends "wchar_t"
    ? string
    : Name extends `${string}long long`
      ? bigint
      : Name extends "pointer"
        ? unknown
        : number;

/** `*(type*)memory`: the bytes there as a variable of another type. They need not be aligned. */
export function viewAs<Name extends ScalarName>(memory: Memory, type: Name): Ref<ScalarValue<Name>>;
/** `*(Struct*)memory`. Reading `value` gives a copy, and assigning to it writes the whole struct. */
export function viewAs<T extends object>(memory: Memory, type: StructType<T>): Ref<T>;
export function viewAs(memory: Memory, type: ScalarName | StructType): Ref<unknown> {
  const [region, codec] = [regionOf(memory), codecOf(type)];
  return {
    get value(): unknown {
      const { buffer, byteOffset } = region.read(codec.size);
      return codec.read(new DataView(buffer), byteOffset, typeof type === "string" ? null : new type());
    },
    set value(value: unknown) {
      const bytes = new Uint8Array(codec.size);
      codec.write(new DataView(bytes.buffer), 0, value);
      region.write(bytes);
    },
  };
}

/**
 * `(short*)memory`: the rest of a typed array, as an array of another type that shares its memory.
 * @throws {@link InvalidCastException} when the memory is no typed array, or is not aligned for the type.
 */
export function reinterpret<A extends NumberArray>(memory: Memory, type: NumberArrayType<A>): A {
  if (memory instanceof type) return memory;
  const region = regionOf(memory);
  if (!ArrayBuffer.isView(region.items))
    throw new InvalidCastException("Only an array of numbers can be seen as an array of other numbers.");
  const { buffer, byteOffset, length } = region.read(region.size);
  const size = type.BYTES_PER_ELEMENT;
  if (byteOffset % size !== 0)
    throw new InvalidCastException(`Items of ${size} bytes cannot start at byte ${byteOffset}.`);
  return new type(buffer as ArrayBuffer, byteOffset, Math.floor(length / size));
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
