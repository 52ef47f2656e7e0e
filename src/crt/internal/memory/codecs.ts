// Turns values into their bytes, and back.
import { addressOf, targetAt } from "../../../System/internal/runtime/addresses.js";
import type { Items } from "../../pointer.js";

/** `long` is `int`, and an enum is its underlying type. */
export type ScalarName =
  | "bool"
  | "char"
  | "unsigned char"
  | "wchar_t"
  | "short"
  | "unsigned short"
  | "int"
  | "unsigned int"
  | "long long"
  | "unsigned long long"
  | "float"
  | "double"
  | "pointer";

export interface Codec {
  readonly size: number;
  readonly alignment: number;
  /** A struct or an array is read into `current`, so that pointers to it stay good. */
  read(view: DataView, at: number, current: unknown): unknown;
  write(view: DataView, at: number, value: unknown): void;
}

type Access = "Int8" | "Uint8" | "Int16" | "Uint16" | "Int32" | "Uint32" | "Float32" | "Float64";

function numberCodec(access: Access | "BigInt64" | "BigUint64", size: number): Codec {
  const [get, set] = [`get${access as Access}`, `set${access as Access}`] as const;
  return {
    size,
    alignment: size,
    read: (view, at) => view[get](at, true),
    write(view, at, value) {
      view[set](at, value as number, true);
    },
  };
}

function converting<T>(stored: Codec, fromNumber: (n: number) => T, toNumber: (value: T) => number): Codec {
  return {
    ...stored,
    read: (view, at) => fromNumber(stored.read(view, at, null) as number),
    write(view, at, value) {
      stored.write(view, at, toNumber(value as T));
    },
  };
}

export const scalarCodecs: ReadonlyMap<string, Codec> = new Map<ScalarName, Codec>([
  ["bool", converting(numberCodec("Uint8", 1), Boolean, Number)],
  ["char", numberCodec("Int8", 1)],
  ["unsigned char", numberCodec("Uint8", 1)],
  ["wchar_t", converting(numberCodec("Uint16", 2), String.fromCharCode, (unit) => unit.charCodeAt(0))],
  ["short", numberCodec("Int16", 2)],
  ["unsigned short", numberCodec("Uint16", 2)],
  ["int", numberCodec("Int32", 4)],
  ["unsigned int", numberCodec("Uint32", 4)],
  ["long long", numberCodec("BigInt64", 8)],
  ["unsigned long long", numberCodec("BigUint64", 8)],
  ["float", numberCodec("Float32", 4)],
  ["double", numberCodec("Float64", 8)],
  ["pointer", converting(numberCodec("Uint32", 4), targetAt, addressOf)],
]);

export function arrayCodec(item: Codec, length: number): Codec {
  return {
    size: item.size * length,
    alignment: item.alignment,
    read(view, at, current) {
      const items = current as Items<unknown>;
      for (let i = 0; i < length; i++) items[i] = item.read(view, at + i * item.size, items[i]);
      return items;
    },
    write(view, at, value) {
      for (let i = 0; i < length; i++) item.write(view, at + i * item.size, (value as Items<unknown>)[i]);
    },
  };
}

/** `width` bits of a unit of that type, counted from its lowest bit. */
export function bitsCodec(type: ScalarName, first: number, width: number): Codec {
  const unit = scalarCodecs.get(type === "bool" ? "unsigned char" : type) as Codec;
  const bitsAt = (view: DataView, at: number): bigint => BigInt(unit.read(view, at, null) as number);
  const narrow = (bits: bigint): number | bigint => (unit.size === 8 ? bits : Number(bits));
  const shift = BigInt(first);
  const mask = BigInt.asUintN(width, -1n) << shift;
  return {
    ...unit,
    read(view, at) {
      const bits = bitsAt(view, at) >> shift;
      if (type === "bool") return BigInt.asUintN(width, bits) !== 0n;
      return narrow(type.startsWith("unsigned") ? BigInt.asUintN(width, bits) : BigInt.asIntN(width, bits));
    },
    write(view, at, value) {
      unit.write(view, at, narrow((bitsAt(view, at) & ~mask) | ((BigInt(value as number) << shift) & mask)));
    },
  };
}
