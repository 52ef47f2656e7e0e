// The types of the typed tree. They are the same for both dialects: `String*` and `String^` are one handle.
import type { Problem } from "../source/problem.js";
import type { ClassSymbol, EnumSymbol } from "./symbols.js";

export type PrimitiveName =
  | "Boolean"
  | "Char"
  | "SByte"
  | "Byte"
  | "Int16"
  | "UInt16"
  | "Int32"
  | "UInt32"
  | "Int64"
  | "UInt64"
  | "Single"
  | "Double";

/** There is one instance of each. `int` and `long` are two, with one .NET name, since overloads tell them apart. */
export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
  readonly keyword: string;
  readonly bits: 8 | 16 | 32 | 64;
  readonly isSigned: boolean;
}

/** The object itself: a struct, a native object, or a managed object that lives as long as its variable. */
export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  /** For a generic. A template's instance is a class of its own. */
  readonly arguments: readonly Type[];
}

export interface EnumType {
  readonly kind: "enum";
  readonly symbol: EnumSymbol;
}

/** To a managed object, or to a box. */
export interface HandleType {
  readonly kind: "handle";
  readonly to: Type;
}

/** The handle to a managed array. */
export interface ArrayType {
  readonly kind: "array";
  readonly of: Type;
  readonly rank: number;
}

/** Native, interior and pinning pointers alike. `isConst` is said of what it points to. */
export interface PointerType {
  readonly kind: "pointer";
  readonly to: Type;
  readonly isConst: boolean;
}

/** Only declarations and `addressOf` have this type: a use of a reference has the type that it refers to. */
export interface ReferenceType {
  readonly kind: "reference";
  readonly to: Type;
  readonly isConst: boolean;
}

export interface CArrayType {
  readonly kind: "cArray";
  readonly of: Type;
  readonly length?: number;
}

export interface FunctionType {
  readonly kind: "function";
  readonly returns: Type;
  readonly parameters: readonly Type[];
}

/** A generic's type parameter. It is its own identity. */
export interface TypeParameter {
  readonly kind: "parameter";
  readonly name: string;
  readonly constraints: Type[];
}

/** The type of a declaration whose own could not be found. Each use of it is a gap, for the same reason. */
export interface MissingType {
  readonly kind: "missing";
  readonly problem: Problem;
}

export type Type =
  | { readonly kind: "void" }
  | { readonly kind: "null" }
  | PrimitiveType
  | ClassType
  | EnumType
  | HandleType
  | ArrayType
  | PointerType
  | ReferenceType
  | CArrayType
  | FunctionType
  | TypeParameter
  | MissingType;

const primitive = (
  name: PrimitiveName,
  keyword: string,
  bits: PrimitiveType["bits"],
  isSigned: boolean,
): PrimitiveType => ({
  kind: "primitive",
  name,
  keyword,
  bits,
  isSigned,
});

export const VOID: Type = { kind: "void" };
export const NULL: Type = { kind: "null" };
export const BOOL = primitive("Boolean", "bool", 8, false);
export const WCHAR = primitive("Char", "wchar_t", 16, false);
export const CHAR = primitive("SByte", "char", 8, true);
export const BYTE = primitive("Byte", "unsigned char", 8, false);
export const INT = primitive("Int32", "int", 32, true);
export const UINT = primitive("UInt32", "unsigned int", 32, false);
export const LONG = primitive("Int32", "long", 32, true);
export const ULONG = primitive("UInt32", "unsigned long", 32, false);
export const INT64 = primitive("Int64", "long long", 64, true);
export const UINT64 = primitive("UInt64", "unsigned long long", 64, false);
export const FLOAT = primitive("Single", "float", 32, true);
export const DOUBLE = primitive("Double", "double", 64, true);

/** Sizes are Visual C++'s on 32 bits. Of two with one .NET name, the first is .NET's own. */
export const PRIMITIVES: readonly PrimitiveType[] = [
  BOOL,
  WCHAR,
  primitive("SByte", "signed char", 8, true),
  CHAR,
  BYTE,
  primitive("Int16", "short", 16, true),
  primitive("UInt16", "unsigned short", 16, false),
  INT,
  UINT,
  LONG,
  ULONG,
  INT64,
  UINT64,
  FLOAT,
  DOUBLE,
];

export const classType = (symbol: ClassSymbol, typeArguments: readonly Type[] = symbol.typeParameters): ClassType => ({
  kind: "class",
  symbol,
  arguments: typeArguments,
});
export const handleTo = (to: Type): HandleType => ({ kind: "handle", to });
export const arrayOf = (of: Type, rank = 1): ArrayType => ({ kind: "array", of, rank });
export const pointerTo = (to: Type, isConst = false): PointerType => ({ kind: "pointer", to, isConst });
export const referenceTo = (to: Type, isConst = false): ReferenceType => ({ kind: "reference", to, isConst });

/** The type that a use of a declaration has. */
export const referent = (type: Type): Type => (type.kind === "reference" ? type.to : type);

export const isFloating = (type: Type): boolean => type === FLOAT || type === DOUBLE;

/** Characters and `bool` count. */
export const isInteger = (type: Type): boolean => type.kind === "primitive" && !isFloating(type);

export const isLong = (type: Type): boolean => type === INT64 || type === UINT64;

/** The primitive in which a number, a character, a bool or an enum does arithmetic. */
export function numericOf(type: Type): PrimitiveType | undefined {
  if (type.kind === "enum") return type.symbol.underlying;
  return type.kind === "primitive" ? type : undefined;
}

/** Whether null is one of its values. */
export const isNullable = (type: Type): boolean =>
  type.kind === "handle" || type.kind === "array" || type.kind === "pointer" || type.kind === "null";

/** The class of an object, or of what a handle, pointer or reference leads to. */
export function classBehind(type: Type): ClassType | undefined {
  const inner = type.kind === "handle" || type.kind === "pointer" || type.kind === "reference" ? type.to : type;
  return inner.kind === "class" ? inner : undefined;
}

export const isClassNamed = (type: Type, fullName: string): boolean =>
  type.kind === "class" && type.symbol.catalog?.fullName === fullName;
export const isHandleTo = (type: Type, fullName: string): boolean =>
  type.kind === "handle" && isClassNamed(type.to, fullName);
export const isString = (type: Type): boolean => isHandleTo(type, "System.String");
export const isObject = (type: Type): boolean => isHandleTo(type, "System.Object");

export const isDelegate = (type: Type): boolean =>
  type.kind === "handle" && classBehind(type)?.symbol.category === "delegate";

/** The `T` of `Nullable<T>`. */
export const optionalOf = (type: Type): Type | undefined =>
  type.kind === "class" && isClassNamed(type, "System.Nullable`1") ? type.arguments[0] : undefined;

/** What .NET calls a value type: what a box can hold. */
export const isValueType = (type: Type): boolean =>
  type.kind === "primitive" || type.kind === "enum" || (type.kind === "class" && type.symbol.category === "value");

export const sameTypes = (a: readonly Type[], b: readonly Type[]): boolean =>
  a.length === b.length && a.every((type, i) => sameType(type, b[i] as Type));

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case "class":
      return b.kind === a.kind && a.symbol === b.symbol && sameTypes(a.arguments, b.arguments);
    case "enum":
      return b.kind === a.kind && a.symbol === b.symbol;
    case "handle":
      return b.kind === a.kind && sameType(a.to, b.to);
    case "pointer":
    case "reference":
      return b.kind === a.kind && a.isConst === b.isConst && sameType(a.to, b.to);
    case "array":
      return b.kind === a.kind && a.rank === b.rank && sameType(a.of, b.of);
    case "cArray":
      return b.kind === a.kind && a.length === b.length && sameType(a.of, b.of);
    case "function":
      return b.kind === a.kind && sameType(a.returns, b.returns) && sameTypes(a.parameters, b.parameters);
    case "missing":
      return b.kind === a.kind;
    default:
      return false;
  }
}

export type Substitution = ReadonlyMap<TypeParameter, Type>;

export const substitutionOf = (parameters: readonly TypeParameter[], types: readonly Type[]): [TypeParameter, Type][] =>
  parameters.flatMap((parameter, i): [TypeParameter, Type][] => (types[i] ? [[parameter, types[i]]] : []));

export function substitute<T extends Type>(type: T, substitution: Substitution): T extends ClassType ? T : Type;
export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  const inner = (each: Type): Type => substitute(each, substitution);
  switch (type.kind) {
    case "parameter":
      return substitution.get(type) ?? type;
    case "class":
      return type.arguments.length === 0 ? type : { ...type, arguments: type.arguments.map(inner) };
    case "handle":
    case "pointer":
    case "reference":
      return { ...type, to: inner(type.to) };
    case "array":
    case "cArray":
      return { ...type, of: inner(type.of) };
    default:
      return type;
  }
}

/** The type of a member's signature, as it is in this instance of a generic. */
export function within<T extends Type>(owner: ClassType | undefined, type: T): T extends ClassType ? T : Type {
  return substitute(type, new Map(owner && substitutionOf(owner.symbol.typeParameters, owner.arguments)));
}

/** The class itself, then its base classes. */
export function lineageOf(type: ClassType): ClassType[] {
  const { base } = type.symbol;
  return base ? [type, ...lineageOf(within(type, base))] : [type];
}

/** The class itself, its base classes, and then every interface. */
export function supertypesOf(type: ClassType): ClassType[] {
  const all = lineageOf(type);
  for (const known of all) {
    for (const declared of known.symbol.interfaces) {
      const found = within(known, declared);
      if (!all.some((each) => sameType(each, found))) all.push(found);
    }
  }
  return all;
}

export const derivesFrom = (symbol: ClassSymbol, fullName: string): boolean =>
  supertypesOf(classType(symbol)).some((each) => isClassNamed(each, fullName));

/** As C++/CLI would spell it, for messages. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case "void":
      return "void";
    case "null":
      return "nullptr";
    case "primitive":
      return type.keyword;
    case "class":
      return type.symbol.name + (type.arguments.length > 0 ? `<${type.arguments.map(describeType).join(", ")}>` : "");
    case "enum":
      return type.symbol.name;
    case "handle":
      return `${describeType(type.to)}^`;
    case "array":
      return `array<${describeType(type.of)}${type.rank > 1 ? `, ${type.rank}` : ""}>^`;
    case "pointer":
    case "reference":
      return `${type.isConst ? "const " : ""}${describeType(type.to)}${type.kind === "pointer" ? "*" : "&"}`;
    case "cArray":
      return `${describeType(type.of)}[${type.length ?? ""}]`;
    case "function":
      return `${describeType(type.returns)}(${type.parameters.map(describeType).join(", ")})`;
    case "parameter":
      return type.name;
    case "missing":
      return "an unknown type";
  }
}
