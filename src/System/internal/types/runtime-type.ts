// The instance members of Type. Every exception has a Type and a Type throws exceptions, so this module and
// exceptions/base.ts import each other, and use each other only inside functions.
import type { Type } from "../../Type.js";
import { ArgumentException, InvalidOperationException } from "../exceptions/base.js";
import { hashIdentity } from "../runtime/hashing.js";
import { inspect } from "../runtime/symbols.js";
import { wrongType } from "../runtime/wrong-type.js";
import { VECTOR_INTERFACES } from "./built-in-interfaces.js";
import { declarationOf } from "./declarations.js";
import { fits } from "./fits.js";
import { fundamental, typeNamed, typeOf, typeOfValue } from "./identify.js";
import { markOf } from "./marks.js";

/** The key under which the library reads a type's {@link Definition}. */
export const definition = Symbol("definition");

export interface Definition {
  readonly kind: "class" | "interface" | "primitive" | "array";
  /** The class, the interface or the table of flags. */
  token?: object;
  /** The tokens of interfaces that it has besides those which `token` declares. */
  readonly interfaces?: readonly object[];
  /** With the inherited ones, once they have been asked for. */
  allInterfaces?: ReadonlySet<RuntimeType>;
  /** Of an array. */
  readonly element?: RuntimeType;
  readonly rank?: number;
  /** Of a generic type whose arguments are known: the type without them, and the arguments. */
  readonly generic?: RuntimeType;
  readonly arguments?: readonly RuntimeType[];
}

export const MOST_DIMENSIONS = 32;

/** What a {@link Type} can be asked. */
export class RuntimeType {
  /** The name with its namespace. A class of your own has no namespace, unless `declareType` gives it one. */
  readonly FullName: string;
  /** The type that this one derives from. Null for `System.Object` and for an interface. */
  readonly BaseType: Type | null;
  readonly #definition: Definition;
  readonly #name: string;
  /** By rank. */
  readonly #arrayTypes: (RuntimeType | undefined)[] = [];
  readonly #constructedTypes: RuntimeType[] = [];

  /** @internal */
  constructor(name: string, base: RuntimeType | null, details: Definition) {
    const { element, generic } = details;
    this.FullName = name;
    this.BaseType = base;
    this.#definition = details;
    this.#name = element
      ? element.Name + name.slice(element.FullName.length)
      : (generic?.Name ?? name.slice(Math.max(name.lastIndexOf("."), name.lastIndexOf("+")) + 1));
    Object.freeze(this);
  }

  /** @internal */
  get [definition](): Definition {
    return this.#definition;
  }

  /** The name without its namespace. */
  get Name(): string {
    return this.#name;
  }

  /** The namespace, or null when it has none. */
  get Namespace(): string | null {
    const source = this.#definition.element ?? this.#definition.generic;
    if (source) return source.Namespace;
    const end = this.FullName.lastIndexOf(".");
    return end < 0 ? null : this.FullName.slice(0, end);
  }

  /** The type inside which this one is declared, or null. */
  get DeclaringType(): Type | null {
    const name = (this.#definition.generic ?? this).FullName;
    return this.IsNested ? (typeNamed(name.slice(0, name.lastIndexOf("+"))) ?? null) : null;
  }

  /** This type itself. */
  get UnderlyingSystemType(): Type {
    return this;
  }

  /** Whether this is declared inside another type. */
  get IsNested(): boolean {
    return !this.IsArray && (this.#definition.generic ?? this).FullName.includes("+");
  }

  /** Whether this derives from `Enum`. */
  get IsEnum(): boolean {
    return this.BaseType?.FullName === "System.Enum";
  }

  /** Whether this is a primitive, a struct or an enum. */
  get IsValueType(): boolean {
    return this.IsEnum || (this.BaseType?.FullName === "System.ValueType" && this.FullName !== "System.Enum");
  }

  /** Whether this is a reference type, and no interface. */
  get IsClass(): boolean {
    return !this.IsValueType && !this.IsInterface;
  }

  /** Whether this is an interface. */
  get IsInterface(): boolean {
    return this.#definition.kind === "interface";
  }

  /** Whether this is Boolean, Char, an integer type, Single or Double. */
  get IsPrimitive(): boolean {
    return this.#definition.kind === "primitive";
  }

  /** Whether this is the type of an array. `System.Array` itself is not. */
  get IsArray(): boolean {
    return this.#definition.kind === "array";
  }

  /** The same as `IsArray`, since there are no types of pointers or references. */
  get HasElementType(): boolean {
    return this.IsArray;
  }

  /** Whether this has type parameters. */
  get IsGenericType(): boolean {
    return this.#arity > 0;
  }

  /** Whether this has type parameters, and no arguments for them. */
  get IsGenericTypeDefinition(): boolean {
    return this.IsGenericType && !this.#definition.generic;
  }

  get #arity(): number {
    return Number(/`(\d+)$/.exec(this.#name)?.[1] ?? 0);
  }

  /** The type of an array's items. Null for any other type. */
  GetElementType(): Type | null {
    return this.#definition.element ?? null;
  }

  /**
   * The number of an array's dimensions.
   * @throws {@link ArgumentException} when this is no array type.
   */
  GetArrayRank(): number {
    const { rank } = this.#definition;
    if (rank === undefined) throw new ArgumentException(`${this.FullName} has no rank: it is not an array type.`);
    return rank;
  }

  /**
   * The type of an array of this type.
   * @throws {@link ArgumentException} unless `rank` is from 1 to 32.
   */
  MakeArrayType(rank = 1): Type {
    return this.#arrayTypes[rank] ?? this.#newArrayType(rank);
  }

  #newArrayType(rank: number): RuntimeType {
    if (!Number.isInteger(rank) || rank < 1 || rank > MOST_DIMENSIONS)
      throw wrongType(rank, "rank", `from 1 to ${MOST_DIMENSIONS} dimensions`);
    const details = { kind: "array", element: this, rank, interfaces: rank === 1 ? VECTOR_INTERFACES : [] } as const;
    const name = `${this.FullName}[${",".repeat(rank - 1)}]`;
    return (this.#arrayTypes[rank] = new RuntimeType(name, fundamental("Array"), details));
  }

  /** The type arguments. There are none for a generic type whose arguments are not known. */
  GetGenericArguments(): Type[] {
    return [...(this.#definition.arguments ?? [])];
  }

  /**
   * This generic type without its arguments.
   * @throws {@link InvalidOperationException} when it is not generic.
   */
  GetGenericTypeDefinition(): Type {
    if (!this.IsGenericType) throw new InvalidOperationException(`${this.FullName} is not a generic type.`);
    return this.#definition.generic ?? this;
  }

  /**
   * This generic type with the given arguments.
   * @throws {@link InvalidOperationException} when it is not generic, or has its arguments already.
   * @throws {@link ArgumentException} when there are too many or too few.
   */
  MakeGenericType(...typeArguments: Type[]): Type {
    const types = typeArguments.map((each) => typeOf(each, "typeArguments"));
    const agrees = ({ [definition]: { arguments: known = [] } }: RuntimeType): boolean =>
      known.length === types.length && known.every((each, i) => each === types[i]);
    return this.#constructedTypes.find(agrees) ?? this.#newGenericType(types);
  }

  #newGenericType(types: readonly RuntimeType[]): RuntimeType {
    if (!this.IsGenericTypeDefinition) throw new InvalidOperationException(`${this.FullName} takes no type arguments.`);
    if (types.length !== this.#arity)
      throw new ArgumentException(`${this.FullName} takes ${this.#arity} type arguments, but got ${types.length}.`);
    const details = { ...this.#definition, generic: this, arguments: types };
    const type = new RuntimeType(`${this.FullName}[${types.join()}]`, this.BaseType, details);
    this.#constructedTypes.push(type);
    return type;
  }

  /** Every interface that this type has, the inherited ones included. A generic one comes without its arguments. */
  GetInterfaces(): Type[] {
    return [...this.#interfaces()];
  }

  /** The interface of this type that has the given name or full name, or null. */
  GetInterface(name: string, ignoreCase = false): Type | null {
    if (typeof name !== "string") throw wrongType(name, "fullname", "a string");
    const fold = (text: string): string => (ignoreCase ? text.toUpperCase() : text);
    return this.GetInterfaces().find((each) => [each.Name, each.FullName].map(fold).includes(fold(name))) ?? null;
  }

  #interfaces(): ReadonlySet<RuntimeType> {
    const details = this.#definition;
    if (details.allInterfaces) return details.allInterfaces;
    const declared = details.token && declarationOf(details.token)?.interfaces;
    const own = [...(details.interfaces ?? []), ...(declared ?? [])].map((token) => typeOf(token));
    const inherited = this.BaseType?.GetInterfaces() ?? [];
    return (details.allInterfaces = new Set([...inherited, ...own.flatMap((each) => [each, ...each.#interfaces()])]));
  }

  /**
   * Whether this type derives from `c`, at any remove.
   * @throws {@link ArgumentNullException} for null.
   */
  IsSubclassOf(c: Type): boolean {
    if (!(c instanceof RuntimeType)) throw wrongType(c, "type", "a Type");
    const base = this.IsInterface ? fundamental("Object") : this.BaseType;
    return base !== null && (base === c || base.IsSubclassOf(c));
  }

  /** Whether a value of type `c` is also of this type: by deriving, by having this interface, or as a covariant array. */
  IsAssignableFrom(c: Type | null | undefined): boolean {
    if (c == null) return false;
    const mine = this.#definition;
    const theirs = c.#definition;
    if (c === this || theirs.generic === this) return true;
    if (this.IsInterface) return c.#interfaces().has(mine.generic ?? this);
    if (!mine.element) return this.BaseType === null || this.IsAssignableFrom(c.BaseType);
    return mine.rank === theirs.rank && !theirs.element?.IsValueType && mine.element.IsAssignableFrom(theirs.element);
  }

  /** Whether a value of this type is also of `targetType`. */
  IsAssignableTo(targetType: Type | null | undefined): boolean {
    return targetType?.IsAssignableFrom(this) ?? false;
  }

  /**
   * Whether `o` is of this type. An array that does not know its element type is of every type that its items fit, and a
   * collection that does not know its type arguments has any.
   */
  IsInstanceOfType(o: unknown): boolean {
    if (o == null) return false;
    const { element, rank, generic } = this.#definition;
    if (Array.isArray(o) && !markOf(o)) {
      if (element) return rank === 1 && o.every((item) => fits(item, element));
      return this.IsAssignableFrom(fundamental("Object").MakeArrayType());
    }
    const type = typeOfValue(o);
    return (generic && !type.#definition.generic ? generic : this).IsAssignableFrom(type);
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
    return fundamental("Type");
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
