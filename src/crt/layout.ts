// How values lie in memory, by the rules of Visual C++ on 32 bits.
import { ArgumentException } from "../System/ArgumentException.js";
import { describe } from "../System/internal/runtime/describe.js";
import { arrayCodec, bitsCodec, scalarCodecs, type Codec, type ScalarName } from "./internal/memory/codecs.js";

export type { ScalarName };

/** A class that says how it lies in memory. */
export interface StructType<T extends object = object> {
  new (...args: never[]): T;
  /** The struct's size, alignment and fields. */
  readonly layout: Layout;
}

/** A scalar by its name, a struct by its class, or an array as `[item, length]`. */
export type CType = ScalarName | StructType | readonly [CType, number];

/** `unsigned flags : 3` is `{ type: "unsigned int", bits: 3 }`. One that the object lacks is padding. */
export interface BitField {
  /** The integer type that it is declared with. */
  readonly type: ScalarName;
  /** Its width, in bits. */
  readonly bits: number;
}

/** The size of a struct, and the places of its fields. */
export interface Layout {
  /** `sizeof`. */
  readonly size: number;
  /** The number of bytes that its address is a multiple of. */
  readonly alignment: number;
  /** `offsetof`, by the name of the field. */
  readonly offsets: ReadonlyMap<string, number>;
}

interface Field {
  readonly name: string;
  readonly offset: number;
  /** The field's C type. */
  readonly type: CType;
  readonly codec: Codec;
}

type StructCodec = Layout & Codec & { readonly fields: readonly Field[] };

export const fieldsOf = (layout: Layout): readonly Field[] => (layout as StructCodec).fields;

export function codecOf(type: CType): Codec {
  if (Array.isArray(type)) return arrayCodec(codecOf(type[0] as CType), type[1] as number);
  const codec: unknown = typeof type === "string" ? scalarCodecs.get(type) : (type as StructType).layout;
  if (!codec) throw new ArgumentException(`${describe(type)} is neither a C type nor a class with a layout.`, "type");
  return codec as Codec;
}

/** The size of a type, in bytes. */
export function sizeof(type: CType): number {
  return codecOf(type).size;
}

const roundUp = (offset: number, alignment: number): number => Math.ceil(offset / alignment) * alignment;

/**
 * Lays out a struct. A class that holds the result as its static `layout` can be read and written as bytes.
 * @param fields The types of its fields, in order.
 * @param packing The `#pragma pack` in force.
 *
 * @example
 * ```ts
 * import { chars, sizeof, struct } from "tscorlib/crt";
 *
 * class Station {
 *   static readonly layout = struct({ name: ["char", 6], height: "double" });
 *   name = chars(6);
 *   height = 0;
 * }
 * console.log(sizeof(Station)); // 16
 * ```
 */
export function struct(fields: Readonly<Record<string, CType | BitField>>, packing = 8): Layout {
  const placed: Field[] = [];
  let [end, alignment] = [0, 1];
  // Bit fields share a unit while their types have one size, and they fit.
  let unit = { size: 0, used: 0 };
  for (const [name, type] of Object.entries(fields)) {
    const bits = typeof type === "object" && "bits" in type ? type.bits : undefined;
    const codec = codecOf(bits === undefined ? (type as CType) : (type as BitField).type);
    if (bits === 0 && unit.size === 0) continue;
    if (!bits || unit.size !== codec.size || unit.used + bits > codec.size * 8) {
      alignment = Math.max(alignment, Math.min(codec.alignment, packing));
      end = roundUp(end, Math.min(codec.alignment, packing)) + (bits === 0 ? 0 : codec.size);
      unit = { size: bits ? codec.size : 0, used: 0 };
    }
    if (bits === 0) continue;
    placed.push({
      name,
      offset: end - codec.size,
      type: bits ? (type as BitField).type : (type as CType),
      codec: bits ? bitsCodec((type as BitField).type, unit.used, bits) : codec,
    });
    unit.used += bits ?? 0;
  }
  return structCodec(placed, Math.max(roundUp(end, alignment), 1), alignment);
}

/** Lays out a union. Its class keeps one block of `bytes`, and reaches its members through `cast`. */
export function union(size: number, alignment: number): Layout {
  const type = ["unsigned char", size] as const;
  return structCodec([{ name: "bytes", offset: 0, type, codec: codecOf(type) }], size, alignment);
}

function structCodec(fields: readonly Field[], size: number, alignment: number): StructCodec {
  type Struct = Record<string, unknown>;
  return {
    size,
    alignment,
    fields,
    offsets: new Map(fields.map(({ name, offset }) => [name, offset])),
    read(view, at, current) {
      const target = current as Struct;
      for (const { name, offset, codec } of fields)
        if (name in target) target[name] = codec.read(view, at + offset, target[name]);
      return target;
    },
    write(view, at, value) {
      const source = value as Struct;
      for (const { name, offset, codec } of fields) if (name in source) codec.write(view, at + offset, source[name]);
    },
  };
}
