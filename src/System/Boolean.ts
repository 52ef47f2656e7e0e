import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import { FormatException } from "./FormatException.js";
import { trim } from "./Globalization/internal/unicode/white-space.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { unwrap, type Boxed } from "./internal/runtime/boxed.js";
import { describe } from "./internal/runtime/describe.js";
import { checkRef, checkString, wrongType } from "./internal/runtime/guards.js";
import type { Primitive } from "./internal/runtime/primitive.js";
import { primitive } from "./internal/runtime/symbols.js";
import { TypeCode } from "./TypeCode.js";

/** `bool`: JavaScript's own `boolean`. Instance members are statics that take the value first. */
export abstract class Boolean {
  static {
    hasMethodGroups(this);
  }

  /** The text of true: `True`. */
  static readonly TrueString: string = "True";
  /** The text of false: `False`. */
  static readonly FalseString: string = "False";

  static readonly [primitive]: Primitive<"Boolean"> = {
    name: "Boolean",
    accept,
    format: (value) => Boolean.ToString(value),
    compare: (a, b) => Number(a) - Number(b),
    hash: Number,
  };

  /**
   * Reads `true` or `false`, in any case and between any white space.
   * @throws {@link FormatException} for any other text, `1` and `0` included.
   */
  static Parse(this: void, value: string | null): boolean {
    checkString(value, "value");
    const parsed = read(value);
    if (parsed === null)
      throw new FormatException(`Cannot read ${describe(value)} as Boolean: it is neither True nor False.`);
    return parsed;
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to false. */
  static TryParse(this: void, value: string | null | undefined, result: Ref<boolean>): boolean {
    checkRef(result, "result");
    const parsed = read(value ?? "");
    result.value = parsed ?? false;
    return parsed !== null;
  }

  /** `True` or `False`, in every culture. */
  static ToString(this: void, value: boolean, _provider: IFormatProvider | null = null): string {
    return accept(value, "value") ? Boolean.TrueString : Boolean.FalseString;
  }

  /** Orders null before false, and false before true. */
  static CompareTo(this: void, value: boolean, other: boolean | Boxed<"Boolean"> | null | undefined): number {
    const bare = unwrap(other);
    if (bare == null) return 1;
    if (typeof bare !== "boolean") throw new ArgumentException(`Cannot compare a Boolean with ${describe(other)}.`);
    return Number(accept(value, "value")) - Number(bare);
  }

  /** Whether `other` is the same Boolean, bare or boxed. */
  static Equals(this: void, value: boolean, other: unknown): boolean {
    return accept(value, "value") === unwrap(other);
  }

  /** `TypeCode.Boolean`. */
  static GetTypeCode(this: void, _value: boolean): TypeCode {
    return TypeCode.Boolean;
  }

  /** 1 for true, and 0 for false. */
  static GetHashCode(this: void, value: boolean): number {
    return Number(accept(value, "value"));
  }
}

function accept(value: unknown, parameter: string): boolean {
  if (typeof value !== "boolean") throw wrongType(value, parameter, "a boolean");
  return value;
}

function read(text: string): boolean | null {
  const word = trim(text.replaceAll("\0", " ")).toLowerCase();
  return word === "true" ? true : word === "false" ? false : null;
}
