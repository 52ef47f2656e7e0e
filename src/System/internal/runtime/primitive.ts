// How the values that JavaScript has built in map to .NET's primitive types.
import type { IFormatProvider } from "../../IFormatProvider.js";
import type { primitive } from "./symbols.js";

/** The JavaScript type that holds each of .NET's primitive types. */
export interface PrimitiveValues {
  /** `bool` */
  Boolean: boolean;
  /** `char`, as a string of one UTF-16 unit */
  Char: string;
  /** `sbyte` */
  SByte: number;
  /** `byte` */
  Byte: number;
  /** `short` */
  Int16: number;
  /** `ushort` */
  UInt16: number;
  /** `int` */
  Int32: number;
  /** `uint` */
  UInt32: number;
  /** `long` */
  Int64: bigint;
  /** `ulong` */
  UInt64: bigint;
  /** `float` */
  Single: number;
  /** `double` */
  Double: number;
}

/** The name of one of .NET's primitive types. */
export type PrimitiveName = keyof PrimitiveValues;

/** What a box needs to know of its type. */
export interface Primitive<Name extends PrimitiveName = PrimitiveName> {
  readonly name: Name;
  /** Returns the value as this type holds it, or throws when it is not one of this type. */
  accept(value: unknown, parameter: string): PrimitiveValues[Name];
  format(value: PrimitiveValues[Name], format?: string | null, provider?: IFormatProvider | null): string;
  compare(a: PrimitiveValues[Name], b: PrimitiveValues[Name]): number;
  hash(value: PrimitiveValues[Name]): number;
}

/** `Int16`, `Char` or another primitive type, as the argument that names a type. */
export interface PrimitiveType<Name extends PrimitiveName = PrimitiveName> {
  readonly [primitive]: Primitive<Name>;
}

/** The name of one of .NET's integer types. */
export type IntegerName = Exclude<PrimitiveName, "Boolean" | "Char" | "Single" | "Double">;

export interface IntegerRange {
  readonly bits: number;
  readonly min: number | bigint;
  readonly max: number | bigint;
}

export const INTEGER_RANGES: Readonly<Record<IntegerName, IntegerRange>> = {
  SByte: { bits: 8, min: -0x80, max: 0x7f },
  Byte: { bits: 8, min: 0, max: 0xff },
  Int16: { bits: 16, min: -0x8000, max: 0x7fff },
  UInt16: { bits: 16, min: 0, max: 0xffff },
  Int32: { bits: 32, min: -0x8000_0000, max: 0x7fff_ffff },
  UInt32: { bits: 32, min: 0, max: 0xffff_ffff },
  Int64: { bits: 64, min: -0x8000_0000_0000_0000n, max: 0x7fff_ffff_ffff_ffffn },
  UInt64: { bits: 64, min: 0n, max: 0xffff_ffff_ffff_ffffn },
};

export const isIntegerName = (name: string): name is IntegerName => Object.hasOwn(INTEGER_RANGES, name);

export function isPrimitiveName(name: string): name is PrimitiveName {
  return isIntegerName(name) || name === "Boolean" || name === "Char" || name === "Single" || name === "Double";
}

/** Whether a bare number counts as an Int32 rather than a Double. So does -0, which integer arithmetic can give. */
export function isInt32(value: number): boolean {
  return (value | 0) === value;
}

/** The .NET type that a bare value counts as. */
export function bareTypeName(value: string | number | bigint | boolean): PrimitiveName | "String" {
  if (typeof value === "string") return "String";
  if (typeof value === "number") return isInt32(value) ? "Int32" : "Double";
  if (typeof value === "bigint") return value < 0x8000_0000_0000_0000n ? "Int64" : "UInt64";
  return "Boolean";
}
