// Finds the one Type that belongs to a token, to a value or to a name.
import { bareTypeName, isPrimitiveName, type PrimitiveName, type PrimitiveType } from "../runtime/primitive.js";
import { fullName, primitive } from "../runtime/symbols.js";
import { wrongType } from "../runtime/wrong-type.js";
import {
  ARRAY_INTERFACES,
  BOOLEAN_INTERFACES,
  ENUM_INTERFACES,
  PRIMITIVE_INTERFACES,
  STRING_INTERFACES,
} from "./built-in-interfaces.js";
import { declarationOf, declaredTokens } from "./declarations.js";
import { markOf } from "./marks.js";
import { definition, RuntimeType, type Definition } from "./runtime-type.js";

interface Class {
  readonly name: string;
  readonly [fullName]?: string;
}

/** The type of the items of each kind of typed array. */
const ITEM_TYPES = new Map<unknown, PrimitiveName>([
  [Int8Array, "SByte"],
  [Uint8Array, "Byte"],
  [Int16Array, "Int16"],
  [Uint16Array, "UInt16"],
  [Int32Array, "Int32"],
  [Uint32Array, "UInt32"],
  [BigInt64Array, "Int64"],
  [BigUint64Array, "UInt64"],
  [Float32Array, "Single"],
  [Float64Array, "Double"],
]);

const byToken = new WeakMap<object, RuntimeType>();

/** The library's types go by name, so that a module can have the Type of a class that it does not import. */
const byName = new Map<string, RuntimeType>();

export function libraryType(name: string, base: RuntimeType | null, more?: Partial<Definition>): RuntimeType {
  let type = byName.get(name);
  if (!type) byName.set(name, (type = new RuntimeType(name, base, { kind: "class", ...more })));
  return type;
}

const FUNDAMENTAL_TYPES = {
  Object: (): RuntimeType => libraryType("System.Object", null),
  ValueType: (): RuntimeType => libraryType("System.ValueType", fundamental("Object")),
  Enum: (): RuntimeType => libraryType("System.Enum", fundamental("ValueType"), { interfaces: ENUM_INTERFACES }),
  String: (): RuntimeType => libraryType("System.String", fundamental("Object"), { interfaces: STRING_INTERFACES }),
  Array: (): RuntimeType => libraryType("System.Array", fundamental("Object"), { interfaces: ARRAY_INTERFACES }),
  Type: (): RuntimeType => libraryType("System.Type", fundamental("Object")),
};

type FundamentalName = keyof typeof FUNDAMENTAL_TYPES | PrimitiveName;

const fundamentals = new Map<FundamentalName, RuntimeType>();

/** A primitive type, or one of those on which all others are built. */
export function fundamental(name: FundamentalName): RuntimeType {
  let type = fundamentals.get(name);
  if (!type) fundamentals.set(name, (type = isPrimitiveName(name) ? primitiveType(name) : FUNDAMENTAL_TYPES[name]()));
  return type;
}

function primitiveType(name: PrimitiveName): RuntimeType {
  const interfaces = name === "Boolean" ? BOOLEAN_INTERFACES : PRIMITIVE_INTERFACES;
  return libraryType(`System.${name}`, fundamental("ValueType"), { kind: "primitive", interfaces });
}

function fundamentalNamed(name: string): RuntimeType | undefined {
  const short = name.startsWith("System.") ? name.slice("System.".length) : "";
  const isKnown = isPrimitiveName(short) || Object.hasOwn(FUNDAMENTAL_TYPES, short);
  return isKnown ? fundamental(short as FundamentalName) : undefined;
}

/** `Type.of`. The parameter's name is for the exception that anything but a token gets. */
export function typeOf(token: unknown, parameter = "type"): RuntimeType {
  const known = byToken.get(token as object) ?? (token instanceof RuntimeType ? token : undefined);
  if (known) return known;
  const type = Object(token) === token ? identify(token as object) : undefined;
  if (!type) throw wrongType(token, parameter, "a class, a primitive type, or a declared interface or flags enum");
  byToken.set(token as object, type);
  return type;
}

/** Whether the Type of a token has been made, after which its name can no longer change. */
export const hasType = (token: object): boolean => byToken.has(token);

/** Makes the instances of a class count as being of another type. */
export function shareType(token: object, type: RuntimeType): void {
  byToken.set(token, type);
}

function identify(token: object): RuntimeType | undefined {
  if (primitive in token) return fundamental((token as PrimitiveType)[primitive].name);
  const declared = declarationOf(token);
  if (declared?.kind === "interface") return new RuntimeType(declared.fullName, null, { kind: "interface", token });
  if (declared?.kind === "enum")
    return new RuntimeType(declared.fullName, fundamental("Enum"), { kind: "class", token });
  if (token === Object || token === Function.prototype) return fundamental("Object");
  if (token === String) return fundamental("String");
  if (token === Array) return fundamental("Array");
  const itemType = ITEM_TYPES.get(token);
  if (itemType) return fundamental(itemType).MakeArrayType();
  return typeof token === "function" ? typeOfClass(token) : undefined;
}

function typeOfClass(token: Class): RuntimeType {
  const libraryName = Object.hasOwn(token, fullName) ? token[fullName] : undefined;
  const known = libraryName === undefined ? undefined : fundamentalNamed(libraryName);
  if (known) return known;
  let parent: unknown = Object.getPrototypeOf(token);
  // A class of the library's without a name is private, and is left out.
  while (libraryName !== undefined && typeof parent === "function" && !Object.hasOwn(parent, fullName))
    parent = Object.getPrototypeOf(parent);
  const extended = typeOf(parent === Error || typeof parent !== "function" ? Object : parent);
  const base = extended.IsInterface ? fundamental("Object") : extended;
  const interfaces = base === fundamental("Object") ? interfacesBetween(token) : [];
  if (libraryName === undefined)
    return new RuntimeType(declarationOf(token)?.fullName ?? token.name, base, { kind: "class", token, interfaces });
  const type = libraryType(libraryName, base, { interfaces });
  type[definition].token ??= token;
  type[definition].allInterfaces = undefined;
  return type;
}

/** The interfaces of the base classes that .NET does not have: the library's private ones, and ICustomFormatter. */
function interfacesBetween(token: object): readonly object[] {
  const parent = Object.getPrototypeOf(token) as object | null;
  if (parent === null) return [];
  const declared = declarationOf(parent);
  return [...(declared?.kind === "interface" ? [parent] : (declared?.interfaces ?? [])), ...interfacesBetween(parent)];
}

/** `Type.ofValue`, for a value that is not null. */
export function typeOfValue(value: object | string | number | bigint | boolean): RuntimeType {
  if (typeof value !== "object" && typeof value !== "function") return fundamental(bareTypeName(value));
  if (primitive in value) return fundamental((value as PrimitiveType)[primitive].name);
  if (value instanceof Uint8Array) return typeOf(Uint8Array); // A Node Buffer too.
  if (value instanceof RuntimeType) return fundamental("Type");
  // The prototype is asked, since plain data may have a field of this name.
  const type = (Object.getPrototypeOf(value) as object | null)?.constructor;
  return markOf(value) ?? typeOf(typeof type === "function" ? type : Object);
}

/** The type with exactly this name, among the fundamental and the declared ones. */
export function typeNamed(name: string): RuntimeType | undefined {
  const token = declaredTokens().get(name);
  return token ? typeOf(token) : fundamentalNamed(name);
}
