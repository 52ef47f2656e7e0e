// Sees any piece of memory as bytes. Typed arrays are bytes already; anything else is encoded, and decoded after a write.
import { FieldRef, type Ref } from "../../../language/ref.js";
import { IndexOutOfRangeException } from "../../../System/IndexOutOfRangeException.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import { InvalidCastException } from "../../../System/InvalidCastException.js";
import type { NumberArray } from "../../arrays.js";
import { codecOf, type StructType } from "../../layout.js";
import { Pointer, type Items } from "../../pointer.js";
import { nullPointer } from "../../text.js";
import { encode } from "../code-page.js";
import { arrayCodec, type Codec } from "./codecs.js";

/**
 * What `void*` points to: a typed array, a struct that has a layout, an array of structs, a pointer into an array, a
 * string to read, or what `bytesOf` gives.
 */
export type Memory = object | string | null;

/** The bytes of `items`, from byte `start` on. */
export class Region {
  constructor(
    readonly items: Items<unknown>,
    readonly codec: Codec,
    readonly start: number,
  ) {}

  get size(): number {
    return this.items.length * this.codec.size - this.start;
  }

  after(count: number): Region {
    return new Region(this.items, this.codec, this.start + count);
  }

  /** The result may share the memory. */
  read(count: number): Uint8Array {
    this.check(count);
    const { items, start } = this;
    if (ArrayBuffer.isView(items)) return new Uint8Array(items.buffer, items.byteOffset + start, count);
    const skipped = start % this.codec.size;
    return new Uint8Array(this.#encode(count).buffer, skipped, count);
  }

  write(bytes: Uint8Array): void {
    const { items, codec, start } = this;
    if (ArrayBuffer.isView(items)) {
      this.read(bytes.length).set(bytes);
      return;
    }
    this.check(bytes.length);
    const view = this.#encode(bytes.length);
    new Uint8Array(view.buffer).set(bytes, start % codec.size);
    for (let at = 0, i = Math.floor(start / codec.size); at < view.byteLength; at += codec.size, i++)
      items[i] = codec.read(view, at, items[i]);
  }

  check(count: number): void {
    if (this.start < 0 || !(count >= 0 && count <= this.size))
      throw new IndexOutOfRangeException(
        `Cannot reach ${count} bytes at byte ${this.start} of a block of ${this.start + this.size}.`,
      );
  }

  /** The whole items that the first `count` bytes touch. */
  #encode(count: number): DataView {
    const { items, codec, start } = this;
    const [first, end] = [Math.floor(start / codec.size), Math.ceil((start + count) / codec.size)];
    const view = new DataView(new ArrayBuffer((end - first) * codec.size));
    for (let i = first; i < end; i++) codec.write(view, (i - first) * codec.size, items[i]);
    return view;
  }
}

export const NUMBER_ARRAYS = [
  [Int8Array, "char"],
  [Uint8Array, "unsigned char"],
  [Int16Array, "short"],
  [Uint16Array, "unsigned short"],
  [Int32Array, "int"],
  [Uint32Array, "unsigned int"],
  [BigInt64Array, "long long"],
  [BigUint64Array, "unsigned long long"],
  [Float32Array, "float"],
  [Float64Array, "double"],
] as const;

export const isArray = (value: unknown): value is Items<unknown> | NumberArray =>
  Array.isArray(value) || ArrayBuffer.isView(value);

/** A `Ref`, as against a struct that has a field named `value`. */
export const isVariable = (memory: unknown): memory is Ref<unknown> =>
  memory instanceof Pointer ||
  memory instanceof FieldRef ||
  (memory?.constructor === Object && Object.hasOwn(memory, "value"));

/** The memory behind each array that a cast has made up. */
export const views = new WeakMap<object, { readonly region: Region; readonly itemSize: number }>();

function itemCodec(items: Items<unknown>): Codec {
  const known = NUMBER_ARRAYS.find(([type]) => items instanceof type);
  if (known) return codecOf(known[1]);
  const item = items[0];
  if (items.length === 0 || typeof item === "boolean") return codecOf("bool");
  if (typeof item === "string") return codecOf("wchar_t");
  if (isArray(item)) return arrayCodec(itemCodec(item), item.length);
  const type = item?.constructor;
  if (type && "layout" in type) return codecOf(type as StructType);
  throw new InvalidCastException(
    `Cannot see ${describe(item)} as bytes. Give its class a layout, or name its type with bytesOf().`,
  );
}

export function regionOf(memory: Memory, codec?: Codec): Region {
  if (memory == null) throw nullPointer();
  if (memory instanceof Region) return memory;
  if (typeof memory === "string") return regionOf(encode(`${memory}\0`));
  const { array, index } =
    memory instanceof Pointer ? (memory as Pointer<unknown>) : { array: isArray(memory) ? memory : [memory], index: 0 };
  const viewed = views.get(array);
  if (viewed) return viewed.region.after(index * viewed.itemSize);
  const item = codec && !ArrayBuffer.isView(array) ? codec : itemCodec(array);
  return new Region(array, item, index * item.size);
}
