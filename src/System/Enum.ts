import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import { formatEnum, membersOf, nameOf, parseEnum, type Members } from "./internal/enums/members.js";
import type { IComparable } from "./IComparable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import type { IFormattable } from "./IFormattable.js";
import { formatArguments, unwrap } from "./internal/runtime/boxed.js";
import { checkRange, checkRef, checkString, INT32_MAX, INT32_MIN, wrongType } from "./internal/runtime/guards.js";
import { fullName, inspect, openValueType } from "./internal/runtime/symbols.js";
import { ValueType } from "./ValueType.js";

/** What is known of one enum. */
interface Register {
  /** By number. Those without a name join as they are asked for. */
  readonly instances: (Enum | undefined)[];
  latestValue: number;
  members: Members | undefined;
}

const registers = new WeakMap<object, Register>();

/**
 * The base of an enum. There is one frozen instance for each value, so `===` and `switch` work, and it prints its name.
 * The type argument only keeps the compiler from confusing two enums.
 *
 * The static methods take such a class, and also a `[Flags]` enum that is a table of plain numbers, like `NumberStyles`.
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

  /** Exists for the compiler alone. */
  declare protected readonly brand: Name;

  /** The underlying number. */
  readonly value: number;

  /** Declares a member. Without a number it follows the one before; with a number in use it is an alias. */
  protected constructor(value?: number) {
    super();
    const register = registerOf(new.target);
    this.value = value ?? register.latestValue + 1;
    checkRange(this.value, INT32_MIN, INT32_MAX, "value");
    register.latestValue = this.value;
    register.members = undefined;
    return (register.instances[this.value] ??= Object.freeze(this) as this) as this;
  }

  /** The names of the members, in the order of their values. */
  static GetNames(enumType: object): string[] {
    return members(enumType).list.map(({ name }) => name);
  }

  /** The members, in the order of their values. */
  static GetValues<E extends Enum>(enumType: { readonly prototype: E }): E[];
  /** The flags, in the order of their values. */
  static GetValues(enumType: Readonly<Record<string, string | number>>): number[];
  static GetValues(enumType: object): (Enum | number)[] {
    return members(enumType).list.map(({ value }) => instanceOf(enumType, value));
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
  static ToObject<E extends Enum>(enumType: { readonly prototype: E }, value: number): E {
    members(enumType);
    return instanceOf(enumType, numberOf(enumType, value)) as E;
  }

  /**
   * Reads a name, several with commas between, or a number.
   * @throws {@link ArgumentException} when a name is unknown.
   */
  static Parse<E extends Enum>(enumType: { readonly prototype: E }, value: string, ignoreCase?: boolean): E;
  /** Reads the names of flags, with commas between, or a number. */
  static Parse(enumType: Readonly<Record<string, string | number>>, value: string, ignoreCase?: boolean): number;
  static Parse(enumType: object, value: string, ignoreCase = false): Enum | number {
    checkString(value, "value");
    const parsed = parseEnum(members(enumType), value, ignoreCase);
    if (typeof parsed !== "number") throw parsed;
    return instanceOf(enumType, parsed);
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to the value 0. */
  static TryParse(enumType: object, value: string | null | undefined, result: Ref<Enum | number>): boolean;
  /** Like `Parse`, with a choice about case. */
  static TryParse(
    enumType: object,
    value: string | null | undefined,
    ignoreCase: boolean,
    result: Ref<Enum | number>,
  ): boolean;
  static TryParse(enumType: object, value: string | null | undefined, ...rest: unknown[]): boolean {
    const result = rest.at(-1);
    checkRef(result, "result");
    const parsed = parseEnum(members(enumType), value ?? "", rest[0] === true);
    result.value = instanceOf(enumType, typeof parsed === "number" ? parsed : 0);
    return typeof parsed === "number";
  }

  /** Stands in for `|`. */
  or(other: Enum<Name>): this {
    return instanceOf(this.constructor, this.value | numberOf(this.constructor, other)) as this;
  }

  /** Stands in for `&`. */
  and(other: Enum<Name>): this {
    return instanceOf(this.constructor, this.value & numberOf(this.constructor, other)) as this;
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
    return this.value;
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

/**
 * For an enum with dozens of members. V8 copies a class's layout for each static field that it adds, unless deleting one
 * has turned the class into a hash table; and every program would pay for those copies as it starts.
 */
export function expectManyMembers(type: object): void {
  Object.assign(type, { first: 0, second: 0 });
  for (const key of ["first", "second"]) Reflect.deleteProperty(type, key);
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

function members(enumType: object): Members {
  return registers.get(enumType)?.members ?? (registerOf(enumType).members = readMembers(enumType));
}

function readMembers(enumType: unknown): Members {
  const isClass = typeof enumType === "function" && enumType.prototype instanceof Enum;
  const isTable = typeof enumType === "object" && enumType?.constructor === Object;
  if (!isClass && !isTable) throw wrongType(enumType, "enumType", "the enum itself, such as DayOfWeek");
  const entries = Object.entries(enumType).flatMap(([name, member]: [string, unknown]): [string, number][] => {
    if (isTable) return typeof member === "number" ? [[name, member]] : [];
    return member instanceof Enum && member.constructor === enumType ? [[name, member.value]] : [];
  });
  return membersOf(entries, isTable || (enumType as unknown as typeof Enum).isFlags);
}

function instanceOf(enumType: object, value: number): Enum | number {
  if (typeof enumType !== "function") return value;
  return registers.get(enumType)?.instances[value] ?? new (enumType as new (value: number) => Enum)(value);
}

function numberOf(enumType: object, value: unknown): number {
  if (value instanceof Enum && value.constructor === enumType) return value.value;
  const number = unwrap(value);
  if (!Number.isInteger(number)) throw wrongType(value, "value", "an integer or a member of this enum");
  return (number as number) | 0;
}
