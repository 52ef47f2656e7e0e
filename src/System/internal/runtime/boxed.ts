import { ArgumentException } from "../../ArgumentException.js";
import type { IComparable } from "../../IComparable.js";
import type { IFormatProvider } from "../../IFormatProvider.js";
import type { IFormattable } from "../../IFormattable.js";
import { Object as SystemObject } from "../../Object.js";
import type { Type } from "../../Type.js";
import { describe } from "./describe.js";
import { bareTypeName, type Primitive, type PrimitiveName, type PrimitiveValues } from "./primitive.js";
import { inspect, primitive } from "./symbols.js";
import { fundamental } from "../types/identify.js";

/** A primitive value together with its .NET type, as `box(5, Int16)` returns it. It is immutable. */
export class Boxed<Name extends PrimitiveName = PrimitiveName>
  extends SystemObject
  implements IComparable, IFormattable
{
  /** The name of the type, such as `"Int16"`. */
  readonly typeName: Name;
  /** The value inside. */
  readonly value: PrimitiveValues[Name];
  readonly #type: Primitive<Name>;

  /** @internal */
  constructor(value: unknown, type: Primitive<Name>) {
    super();
    this.typeName = type.name;
    this.value = type.accept(value, "value");
    this.#type = type;
  }

  get [primitive](): Primitive<Name> {
    return this.#type;
  }

  /** Whether `obj` has the same type and value. A bare value counts as its usual type, so `box(5, Int32)` equals 5. */
  override Equals(obj: unknown): boolean {
    return primitiveNameOf(obj) === this.typeName && this.CompareTo(obj) === 0;
  }

  /** The hash code of the value, by the rule of its type. */
  override GetHashCode(): number {
    return this.#type.hash(this.value);
  }

  /** The primitive type. */
  override GetType(): Type {
    return fundamental(this.typeName);
  }

  /**
   * Orders this against a value of the same type. Null comes first.
   * @throws {@link ArgumentException} when `obj` has another type.
   */
  CompareTo(obj: unknown): number {
    if (obj == null) return 1;
    if (primitiveNameOf(obj) !== this.typeName) {
      throw new ArgumentException(`Cannot compare a boxed ${this.typeName} with ${describe(obj)}: the types differ.`);
    }
    return this.#type.compare(this.value, unwrap(obj) as PrimitiveValues[Name]);
  }

  /** Formats the value by the provider's culture. */
  override ToString(provider: IFormatProvider | null): string;
  /** Formats the value as its type does. */
  override ToString(format?: string | null, provider?: IFormatProvider | null): string;
  override ToString(format?: string | IFormatProvider | null, provider?: IFormatProvider | null): string {
    return this.#type.format(this.value, ...formatArguments(format, provider));
  }

  /** The value inside. */
  override valueOf(): PrimitiveValues[Name] {
    return this.value;
  }

  /** The text that `Intl` gives for the value inside. With no arguments, it is `ToString()`. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    if (locales === undefined && options === undefined) return this.ToString();
    return (this.value as number).toLocaleString(locales, options);
  }

  /** The value inside; a 64-bit integer as text, since JSON has no bigint. */
  toJSON(): string | number | boolean {
    const value: PrimitiveValues[PrimitiveName] = this.value;
    return typeof value === "bigint" ? String(value) : value;
  }

  [inspect](): string {
    return `box(${describe(this.value)}, ${this.typeName})`;
  }
}

/** Sorts out `ToString(provider)` from `ToString(format, provider)`. */
export function formatArguments(
  format: string | IFormatProvider | null | undefined,
  provider: IFormatProvider | null | undefined,
): [format: string | null | undefined, provider: IFormatProvider | null | undefined] {
  return typeof format === "object" && format !== null ? [null, format] : [format, provider];
}

/** The value inside a box. Anything else is returned as it is. */
export function unwrap(value: unknown): unknown {
  return value instanceof Boxed ? value.value : value;
}

/** The .NET type of a box or a bare value. Undefined for null and for objects. */
export function primitiveNameOf(value: unknown): PrimitiveName | "String" | undefined {
  if (value instanceof Boxed) return (value as Boxed).typeName;
  const kind = typeof value;
  const isBare = kind === "string" || kind === "number" || kind === "bigint" || kind === "boolean";
  return isBare ? bareTypeName(value as string | number | bigint | boolean) : undefined;
}
