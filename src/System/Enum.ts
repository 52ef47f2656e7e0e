import { declarationOf } from "./internal/types/declarations.js";
import { fundamental, shareType, typeOf } from "./internal/types/identify.js";
import { marked } from "./internal/types/marks.js";
import { definition, RuntimeType } from "./internal/types/runtime-type.js";
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import {
  checkMemberValue,
  formatEnum,
  membersOf,
  nameOf,
  parseEnum,
  truncated,
  underlyingName,
  type Members,
} from "./internal/enums/members.js";
import type { IComparable } from "./IComparable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import type { IFormattable } from "./IFormattable.js";
import { formatArguments, unwrap, type Boxed } from "./internal/runtime/boxed.js";
import { checkRef, checkString, wrongType } from "./internal/runtime/guards.js";
import { defaultValue, fullName, inspect, openValueType } from "./internal/runtime/symbols.js";
import type { IntegerName, PrimitiveType } from "./internal/runtime/primitive.js";
import type { FlagsType } from "./internal/types/tokens.js";
import type { Type } from "./Type.js";
import { ValueType } from "./ValueType.js";

/** What is known of one enum. */
interface Register {
  /** By number. Those without a name join as they are asked for. */
  readonly instances: (Enum | undefined)[];
  latestValue: number;
  members: Members | undefined;
  /** Of the class that boxes a table of flags. */
  table?: object;
}

/** An enum's class, whose constructor gives the one instance for a number. */
type EnumClass = new (value: number) => Enum;

const registers = new WeakMap<object, Register>();
const boxClasses = new WeakMap<object, EnumClass>();

/**
 * The base of an enum. There is one frozen instance for each value, so `===` and `switch` work, and it prints its name.
 * The type argument only keeps the compiler from confusing two enums. Where this class has a static of a member's name,
 * add an underscore: `Format_` prints as `Format`.
 *
 * The static methods take such a class, a `[Flags]` enum that is a table of plain numbers, like `NumberStyles`, or the
 * Type of either; anything else throws {@link ArgumentException}. Given a Type, they return flags in a box.
 *
 * @example
 * ```ts
 * import { Console, Enum } from "tscorlib/System";
 *
 * class Suit extends Enum<"Suit"> {
 *   static readonly Clubs = new Suit(1);
 *   static readonly Hearts = new Suit();
 * }
 * Console.WriteLine("{0} is {0:D}", Enum.Parse(Suit, "Hearts")); // Hearts is 2
 * ```
 */
export abstract class Enum<Name extends string = string> extends ValueType implements IComparable, IFormattable {
  static override [fullName] = "System.Enum";
  static [openValueType] = true;

  /** Stands in for `[Flags]`: override it with true, and a combination prints the names of its parts. */
  static readonly isFlags: boolean = false;

  /**
   * Override it, above the members, with an integer type other than Int32. The members of a 64-bit enum must fit in
   * 32 bits.
   */
  static readonly underlyingType: PrimitiveType | undefined = undefined;

  /** @internal */
  static get [defaultValue](): Enum {
    return instanceOf(this, 0);
  }

  /** Exists for the compiler alone. */
  declare protected readonly brand: Name;

  /** The underlying number. */
  readonly value: number;

  /** Declares a member. Without a number it follows the one before; with a number in use it is an alias. */
  protected constructor(value?: number) {
    super();
    const register = registerOf(new.target);
    this.value = value ?? register.latestValue + 1;
    checkMemberValue(this.value, underlyingOf(new.target), "value");
    register.latestValue = this.value;
    register.members = undefined;
    return (register.instances[this.value] ??= Object.freeze(this) as this) as this;
  }

  /**
   * Reads what `toJSON` writes, or a number. Call it on the enum, as in `DayOfWeek.fromJSON("Friday")`.
   * @throws {@link ArgumentException} when a name is unknown.
   */
  static fromJSON<E extends Enum>(this: { readonly prototype: E }, json: unknown): E {
    return typeof json === "number" ? Enum.ToObject(this, json) : Enum.Parse(this, json as string);
  }

  /** The names of the members, in the order of their values. */
  static GetNames(enumType: object): string[] {
    return members(enumType).list.map(({ name }) => name);
  }

  /** The members, in the order of their values. */
  static GetValues<E extends Enum>(enumType: { readonly prototype: E }): E[];
  /** The flags, in the order of their values. */
  static GetValues(enumType: FlagsType): number[];
  /** The members, in an array of the enum's type. So flags are plain numbers, which `Array.GetValue` boxes. */
  static GetValues(enumType: Type): (Enum | number)[];
  static GetValues(enumType: object): (Enum | number)[] {
    const type = classOf(enumType);
    const values = members(type).list.map(({ value }) => (registerOf(type).table ? value : instanceOf(type, value)));
    return marked(values, typeOf(type).MakeArrayType());
  }

  /** The integer type that holds the enum's values. */
  static GetUnderlyingType(enumType: object): Type {
    return fundamental(members(enumType).underlying);
  }

  /** The name of the member with this value, or null. */
  static GetName(enumType: object, value: Enum | number): string | null {
    return nameOf(members(enumType), numberOf(enumType, value));
  }

  /** Whether a member has this value or, for a string, exactly this name. */
  static IsDefined(enumType: object, value: Enum | number | string): boolean {
    return typeof value === "string" ? Enum.GetNames(enumType).includes(value) : Enum.GetName(enumType, value) !== null;
  }

  /** Formats a value by `G` (its name), `F` (as flags), `D` (decimal) or `X` (hexadecimal). */
  static Format(enumType: object, value: Enum | number, format: string): string {
    checkString(format, "format");
    return formatEnum(members(enumType), numberOf(enumType, value), format);
  }

  /** Stands in for the cast from a number. The number need not have a name. */
  static ToObject<E extends Enum>(enumType: { readonly prototype: E }, value: number): E;
  /** The value of an enum that is only known at run time. */
  static ToObject(enumType: Type, value: Enum | number | bigint | Boxed): Enum;
  static ToObject(enumType: object, value: unknown): Enum | number {
    return resultFor(enumType, numberOf(enumType, value));
  }

  /**
   * Reads a name, several with commas between, or a number.
   * @throws {@link ArgumentException} when a name is unknown.
   */
  static Parse<E extends Enum>(enumType: { readonly prototype: E }, value: string, ignoreCase?: boolean): E;
  /** Reads the names of flags, with commas between, or a number. */
  static Parse(enumType: FlagsType, value: string, ignoreCase?: boolean): number;
  /** Reads a value of an enum that is only known at run time. */
  static Parse(enumType: Type, value: string, ignoreCase?: boolean): Enum;
  static Parse(enumType: object, value: string, ignoreCase = false): Enum | number {
    checkString(value, "value");
    const parsed = parseEnum(members(enumType), value, ignoreCase);
    if (typeof parsed !== "number") throw parsed;
    return resultFor(enumType, parsed);
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to the value 0; for a Type, to null. */
  static TryParse(
    enumType: object,
    value: string | null | undefined,
    result: Ref<Enum | number> | Ref<unknown>,
  ): boolean;
  /** Like `Parse`, with a choice about case. */
  static TryParse(
    enumType: object,
    value: string | null | undefined,
    ignoreCase: boolean,
    result: Ref<Enum | number> | Ref<unknown>,
  ): boolean;
  static TryParse(enumType: object, value: string | null | undefined, ...rest: unknown[]): boolean {
    const result = rest.at(-1);
    checkRef(result, "result");
    const parsed = parseEnum(members(enumType), value ?? "", rest[0] === true);
    if (typeof parsed === "number") result.value = resultFor(enumType, parsed);
    else result.value = enumType instanceof RuntimeType ? null : resultFor(enumType, 0);
    return typeof parsed === "number";
  }

  /** Stands in for `|`. */
  or(other: Enum<Name>): this {
    return Enum.ToObject(this.constructor, this.value | numberOf(this.constructor, other)) as this;
  }

  /** Stands in for `&`. */
  and(other: Enum<Name>): this {
    return Enum.ToObject(this.constructor, this.value & numberOf(this.constructor, other)) as this;
  }

  /** Whether every bit of `flag` is set. */
  HasFlag(flag: Enum<Name>): boolean {
    return this.and(flag) === flag;
  }

  /**
   * Orders by number. Null comes first.
   * @throws {@link ArgumentException} when `target` is not of this enum.
   */
  CompareTo(target: unknown): number {
    if (target == null) return 1;
    if (target instanceof Enum && target.constructor === this.constructor) return Math.sign(this.value - target.value);
    throw new ArgumentException(
      `Cannot compare ${this.GetType().Name}.${this.ToString()} with a value of another type.`,
    );
  }

  /** Whether `obj` is this very value. */
  override Equals(obj: unknown): boolean {
    return obj === this;
  }

  /** The underlying number. */
  override GetHashCode(): number {
    return this.value | 0;
  }

  /** This value itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /** The name. The provider makes no difference. */
  override ToString(provider: IFormatProvider | null): string;
  /** The name, or the number when it has none. The formats are those of {@link Enum.Format}. */
  override ToString(format?: string | null, provider?: IFormatProvider | null): string;
  override ToString(format?: string | IFormatProvider | null): string {
    return formatEnum(members(this.constructor), this.value, formatArguments(format, null)[0] || "G");
  }

  /** The name. */
  toJSON(): string {
    return this.ToString();
  }

  /** The number for `<` and `|`, and the name for `+` and templates. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.value : this.ToString();
  }

  [inspect](): string {
    return `${this.GetType().Name}.${this.ToString()}`;
  }
}

/** Requires a named member of the enum, as a method does that switches on it. */
export function checkEnum<E extends Enum>(
  value: unknown,
  type: { readonly prototype: E; readonly name: string },
  name: string,
): asserts value is E {
  if (!(value instanceof Enum) || value.constructor !== (type as object))
    throw wrongType(value, name, `a ${type.name}`);
  if (nameOf(members(type), value.value) === null)
    throw new ArgumentException(`${value.value} is not a ${type.name}.`, name);
}

function registerOf(enumType: object): Register {
  let register = registers.get(enumType);
  if (!register) registers.set(enumType, (register = { instances: [], latestValue: -1, members: undefined }));
  return register;
}

/** The class of the enum that an argument names. */
function classOf(enumType: unknown): EnumClass {
  if (registers.has(enumType as object)) return enumType as EnumClass;
  const token: unknown = enumType instanceof RuntimeType ? enumType[definition].token : enumType;
  if (typeof token === "function" && token.prototype instanceof Enum) return token as EnumClass;
  if (typeof token === "object" && token?.constructor === Object && declarationOf(token)?.kind !== "interface")
    return boxClasses.get(token) ?? newBoxClass(token);
  throw wrongType(enumType, "enumType", "an enum, such as DayOfWeek, or its Type");
}

/** Boxed flags are instances of a class that is made for their table, and so behave as any other enum does. */
function newBoxClass(table: object): EnumClass {
  class Flags extends Enum {}
  registerOf(Flags).table = table;
  if (declarationOf(table)) shareType(Flags, typeOf(table));
  boxClasses.set(table, Flags as unknown as EnumClass);
  return Flags as unknown as EnumClass;
}

function underlyingOf(type: object): IntegerName {
  const { table } = registerOf(type);
  return table
    ? (declarationOf(table)?.underlyingType ?? "Int32")
    : underlyingName((type as typeof Enum).underlyingType);
}

function members(enumType: object): Members {
  const known = registers.get(enumType)?.members;
  if (known) return known;
  const type = classOf(enumType);
  return (registerOf(type).members ??= readMembers(type));
}

function readMembers(type: object): Members {
  const { table } = registerOf(type);
  const entries = Object.entries(table ?? type).flatMap(([name, member]: [string, unknown]): [string, number][] => {
    if (table) return typeof member === "number" ? [[name, member]] : [];
    const own = name.endsWith("_") && name.slice(0, -1) in Enum ? name.slice(0, -1) : name;
    return member instanceof Enum && member.constructor === type ? [[own, member.value]] : [];
  });
  const isFlags = table ? (declarationOf(table)?.isFlags ?? true) : (type as typeof Enum).isFlags;
  return membersOf(entries, isFlags, underlyingOf(type));
}

function instanceOf(type: object, value: number): Enum {
  return registers.get(type)?.instances[value] ?? new (type as EnumClass)(value);
}

/** A value as the statics return it: for a table of flags, a plain number. */
function resultFor(enumType: object, value: number): Enum | number {
  const isTable = typeof enumType === "object" && !(enumType instanceof RuntimeType);
  return isTable ? value : instanceOf(classOf(enumType), value);
}

function numberOf(enumType: object, value: unknown): number {
  const { underlying } = members(enumType);
  if (value instanceof Enum && value.constructor === classOf(enumType)) return value.value;
  const given = unwrap(value);
  if (typeof given !== "bigint" && !Number.isInteger(given))
    throw wrongType(value, "value", "an integer or a member of this enum");
  // Cutting down a value of a 64-bit enum would give another answer than .NET's.
  if (underlying.endsWith("64") && Math.abs(Number(given)) > 0xffff_ffff)
    checkMemberValue(Number(given), underlying, "value");
  return truncated(typeof given === "bigint" ? Number(BigInt.asIntN(32, given)) : (given as number), underlying);
}
