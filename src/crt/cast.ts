// Casts between pointers to different types.
import { InvalidCastException } from "../System/InvalidCastException.js";
import type { Codec } from "./internal/memory/codecs.js";
import { isArray, isVariable, NUMBER_ARRAYS, Region, regionOf, views } from "./internal/memory/regions.js";
import { codecOf, fieldsOf, type CType, type ScalarName, type StructType } from "./layout.js";
import { Pointer, pointerTo, type Items } from "./pointer.js";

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

function readAt(region: Region, type: CType, codec: Codec): unknown {
  if (Array.isArray(type)) return itemsAs(region, type[0] as CType, type[1] as number);
  if (typeof type !== "string") return overlay(region, type as StructType);
  const { buffer, byteOffset } = region.read(codec.size);
  return codec.read(new DataView(buffer), byteOffset, null);
}

/** It starts from the bytes that are there, since bit fields share them. */
function writeAt(region: Region, codec: Codec, value: unknown): void {
  const bytes = region.read(codec.size).slice();
  codec.write(new DataView(bytes.buffer), 0, value);
  region.write(bytes);
}

/** A struct whose fields are the bytes of a region. */
function overlay(region: Region, type: StructType): object {
  const struct = Object.create(type.prototype as object) as object;
  for (const field of fieldsOf(type.layout)) {
    const place = region.after(field.offset);
    Object.defineProperty(struct, field.name, {
      enumerable: true,
      get: () => readAt(place, field.type, field.codec),
      set(value: unknown) {
        writeAt(place, field.codec, value);
      },
    });
  }
  return struct;
}

/** A typed array where the bytes are aligned in one, and otherwise an array that converts at each use. */
function itemsAs(region: Region, type: CType, wanted = Infinity): Items<unknown> {
  const codec = codecOf(type);
  const length = Math.min(wanted, Math.floor(region.size / codec.size));
  const [numbers] = NUMBER_ARRAYS.find(([, name]) => name === type) ?? [];
  if (numbers && ArrayBuffer.isView(region.items)) {
    const { buffer, byteOffset } = region.read(0);
    if (byteOffset % codec.size === 0) return new numbers(buffer as ArrayBuffer, byteOffset, length);
  }
  const placeOf = (key: string | symbol): Region | undefined => {
    const index = typeof key === "string" ? Number(key) : NaN;
    return index >= 0 && index < length ? region.after(index * codec.size) : undefined;
  };
  const items = new Proxy(new Array<unknown>(length), {
    has: (target, key) => placeOf(key) !== undefined || key in target,
    get(target, key): unknown {
      const place = placeOf(key);
      return place ? readAt(place, type, codec) : Reflect.get(target, key);
    },
    set(_, key, value) {
      const place = placeOf(key);
      if (place) writeAt(place, codec, value);
      return place !== undefined;
    },
  });
  views.set(items, { region, itemSize: codec.size });
  return items;
}

function pointerOf(memory: object): Pointer<unknown> {
  if (memory instanceof Region) return new Pointer(memory.items, memory.start / memory.codec.size);
  if (isArray(memory)) return new Pointer<unknown>(memory, 0);
  return isVariable(memory) ? pointerTo(memory) : new Pointer([memory], 0);
}

/** Whether the items are of the type already. A plain array of scalars does not show its type, and is trusted. */
function holds(memory: object, { array, index }: Pointer<unknown>, type: CType): boolean {
  if (Array.isArray(type)) return isArray(array[index]);
  if (typeof type !== "string")
    return Number.isInteger(index) && (array[index] ?? array[0]) instanceof (type as StructType);
  if (memory instanceof Region) return memory.codec === codecOf(type) && Number.isInteger(index);
  if (ArrayBuffer.isView(array))
    return NUMBER_ARRAYS.some(([numbers, name]) => name === type && array instanceof numbers);
  if (views.has(array)) return false;
  return (
    type === "pointer" || (typeof array[0] !== "object" && (typeof array[0] === "string") === (type === "wchar_t"))
  );
}

/**
 * `(type*)memory`. The result shares the memory, which need not be aligned. Null stays null.
 * @throws {@link InvalidCastException} when the memory cannot be seen as bytes.
 *
 * @example
 * ```ts
 * import { cast, pointer } from "tscorlib/crt";
 *
 * const header = Uint8Array.of(66, 77, 54, 1, 0, 0);
 * console.log(cast(pointer(header, 2), "int").value); // 310
 * ```
 */
export function cast<Name extends ScalarName>(memory: unknown, type: Name): Pointer<ScalarValue<Name>>;
/** `(Struct*)memory`. Over bytes, each field is read and written in place. */
export function cast<T extends object>(memory: unknown, type: StructType<T>): Pointer<T>;
/** To a type whose name does not tell `T`. Without one, from `void*` back to the type that the memory had. */
export function cast<T>(memory: unknown, type?: CType): Pointer<T>;
export function cast(memory: unknown, type?: CType): Pointer<unknown> | null {
  if (memory == null) return null;
  if (typeof memory === "string")
    return cast(type === "wchar_t" ? `${memory}\0`.split("") : regionOf(memory), (type ?? "char") as "char");
  if (typeof memory !== "object") throw new InvalidCastException("Only memory can be cast to a pointer.");
  const same = pointerOf(memory);
  if (!type || holds(memory, same, type)) return same;
  // The view starts as early as it can, so that the pointer can move back.
  const [region, { size }] = [regionOf(memory), codecOf(type)];
  const index = Math.floor(region.start / size);
  return new Pointer(itemsAs(region.after(-index * size), type), index);
}
