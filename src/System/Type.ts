import { hashIdentity } from "./internal/runtime/hashing.js";
import { lentGuard } from "./internal/runtime/lent-guard.js";
import { bareTypeName, type PrimitiveName, type PrimitiveType } from "./internal/runtime/primitive.js";
import { fullName, inspect, primitive } from "./internal/runtime/symbols.js";

interface Class {
  readonly name: string;
  readonly [fullName]?: string;
}

/** The .NET type of the items of each kind of typed array. */
const ITEM_TYPES: Partial<Record<string, PrimitiveName>> = {
  Int8Array: "SByte",
  Uint8Array: "Byte",
  Int16Array: "Int16",
  Uint16Array: "UInt16",
  Int32Array: "Int32",
  Uint32Array: "UInt32",
  BigInt64Array: "Int64",
  BigUint64Array: "UInt64",
  Float32Array: "Single",
  Float64Array: "Double",
};

/** Our own types are known by name, so that this module need not import them, and users' by class. */
const ours = new Map<string, Type>();
const users = new WeakMap<object, Type>();

/**
 * The name and identity of a type. There is one instance for each, so `===` compares types.
 *
 * @example
 * ```ts
 * import { Console, FormatException, Type } from "tscorlib/System";
 *
 * const type = new FormatException().GetType();
 * Console.WriteLine(type.FullName); // System.FormatException
 * Console.WriteLine(type === Type.of(FormatException)); // True
 * ```
 */
export class Type {
  static [fullName] = "System.Type";

  /** The name with its namespace. A class of your own has no namespace. */
  readonly FullName: string;
  /** The type that this one derives from. Null for `System.Object`. */
  readonly BaseType: Type | null;
  readonly #isPrimitive: boolean;

  private constructor(name: string, base: Type | null, isPrimitive = false) {
    this.FullName = name;
    this.BaseType = base;
    this.#isPrimitive = isPrimitive;
    Object.freeze(this);
  }

  /**
   * Stands in for `typeof(T)` and `__typeof(T)`. It takes a class, or a primitive type such as `Int32`.
   * @throws {@link ArgumentException} for anything else.
   */
  static of(type: { readonly prototype: unknown } | PrimitiveType): Type {
    if (typeof type !== "function" && !(primitive in Object(type)))
      throw lentGuard.wrongType(type, "type", "a class, or a primitive type such as Int32");
    if (primitive in type) return Type.#primitive(type[primitive].name);
    if (type === Object || type === Function.prototype) return Type.#named("System.Object", null);
    if (type === Array || type === String)
      return Type.#named(`System.${(type as Class & typeof type).name}`, Type.of(Object));
    return users.get(type) ?? Type.#ofClass(type as Class & typeof type);
  }

  /**
   * Stands in for `value.GetType()` on a value that may be a primitive, an array or a plain object.
   * @throws {@link ArgumentNullException} for null, which has no type.
   */
  static ofValue(value: object | string | number | bigint | boolean): Type {
    if ((value as unknown) == null) throw lentGuard.wrongType(value, "value", "a value");
    if (typeof value === "string") return Type.of(String);
    if (typeof value !== "object" && typeof value !== "function") return Type.#primitive(bareTypeName(value));
    if (primitive in value) return Type.of(value as PrimitiveType);
    if (value instanceof Uint8Array) return Type.of(Uint8Array); // A Node Buffer too.
    // The prototype is asked, since plain data may have a field of this name.
    const type = (Object.getPrototypeOf(value) as object | null)?.constructor;
    return Type.of(typeof type === "function" ? type : Object);
  }

  static #ofClass(type: Class): Type {
    const name = Object.hasOwn(type, fullName) ? type[fullName] : undefined;
    if (name === "System.Object") return Type.of(Object);
    const parent = Object.getPrototypeOf(type) as typeof Object | ErrorConstructor;
    const itemType = parent === Object.getPrototypeOf(Uint8Array) ? ITEM_TYPES[type.name] : undefined;
    if (itemType) return Type.#named(`System.${itemType}[]`, Type.of(Array));
    const base = Type.of(parent === Error ? Object : parent);
    const made = name === undefined ? new Type(type.name, base) : Type.#named(name, base);
    users.set(type, made);
    return made;
  }

  static #primitive(name: string): Type {
    return Type.#named(`System.${name}`, Type.#named("System.ValueType", Type.of(Object)), true);
  }

  static #named(name: string, base: Type | null, isPrimitive = false): Type {
    let type = ours.get(name);
    if (!type) ours.set(name, (type = new Type(name, base, isPrimitive)));
    return type;
  }

  /** The name without its namespace. */
  get Name(): string {
    return this.FullName.slice(Math.max(this.FullName.lastIndexOf("."), this.FullName.lastIndexOf("+")) + 1);
  }

  /** The namespace, or null for a class of your own. */
  get Namespace(): string | null {
    const end = this.FullName.lastIndexOf(".");
    return end < 0 ? null : this.FullName.slice(0, end);
  }

  /** Whether this derives from `Enum`. */
  get IsEnum(): boolean {
    return this.BaseType?.FullName === "System.Enum";
  }

  /** Whether this is a primitive, a struct or an enum. */
  get IsValueType(): boolean {
    return this.IsEnum || (this.BaseType?.FullName === "System.ValueType" && this.FullName !== "System.Enum");
  }

  /** Whether this is a reference type. */
  get IsClass(): boolean {
    return !this.IsValueType;
  }

  /** Whether this is Boolean, Char, an integer type, Single or Double. */
  get IsPrimitive(): boolean {
    return this.#isPrimitive;
  }

  /** Whether this type derives from `c`, at any remove. */
  IsSubclassOf(c: Type): boolean {
    if (!(c instanceof Type)) throw lentGuard.wrongType(c, "type", "a Type");
    return c.IsAssignableFrom(this.BaseType);
  }

  /** Whether `c` is this type or derives from it. */
  IsAssignableFrom(c: Type | null | undefined): boolean {
    return c != null && (c === this || this.IsAssignableFrom(c.BaseType));
  }

  /** Whether `o` has this type or one derived from it. */
  IsInstanceOfType(o: unknown): boolean {
    return o != null && this.IsAssignableFrom(Type.ofValue(o));
  }

  /** Whether `o` is this very type. */
  Equals(o: unknown): boolean {
    return o === this;
  }

  /** A hash code that stays the same while the program runs. */
  GetHashCode(): number {
    return hashIdentity(this);
  }

  /** The type of types. */
  GetType(): Type {
    return Type.of(Type);
  }

  /** The full name. */
  ToString(): string {
    return this.FullName;
  }

  /** The full name. */
  toString(): string {
    return this.FullName;
  }

  [inspect](): string {
    return `Type ${this.FullName}`;
  }
}
