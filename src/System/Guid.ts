import { IEquatable } from "./IEquatable.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { implement } from "./internal/types/declarations.js";
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import { bytesOfDigits, digitsOfBytes, digitsOfFields, hashDigits } from "./internal/guid/bytes.js";
import { randomDigits, timeOrderedDigits } from "./internal/guid/generating.js";
import { digitsOfText, formatGuid, layoutOf, parseGuid, requireLayout } from "./internal/guid/text.js";
import { IComparable } from "./IComparable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { IFormattable } from "./IFormattable.js";
import { describe } from "./internal/runtime/describe.js";
import { checkRef, checkString } from "./internal/runtime/guards.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { ValueType } from "./ValueType.js";

/** The 32 lower-case digits, as they print. A symbol and not `#private`, so that deep comparisons in tests see it. */
const digits = "digits";

/**
 * A 128-bit identifier. It is immutable.
 *
 * @example
 * ```ts
 * import { Console, Guid } from "tscorlib/System";
 *
 * const id = Guid.Parse("{00020400-0000-0000-C000-000000000046}");
 * Console.WriteLine(id); // 00020400-0000-0000-c000-000000000046
 * Console.WriteLine(id.Equals(Guid.NewGuid())); // False
 * ```
 */
export class Guid extends ValueType implements IComparable, IFormattable {
  static override [fullName] = "System.Guid";

  static {
    implement(this, IComparable, IEquatable, IFormattable);
    hasMethodGroups(this);
  }

  /** All zeros. */
  static readonly Empty: Guid = new Guid();
  /** All ones. */
  static readonly AllBitsSet: Guid = Object.assign(new Guid(), { [digits]: "f".repeat(32) });

  /** @internal */
  declare [digits]: string;

  /** All zeros. */
  constructor();
  /** Reads any of the five formats, as `Parse` does. */
  constructor(g: string);
  /** Reads 16 bytes, in the order that `ToByteArray` gives them. */
  constructor(b: Uint8Array, bigEndian?: boolean);
  /** Takes the fields of a Windows `GUID`: 32 bits, 16, 16, and eight bytes. The numbers may be signed or not. */
  constructor(a: number, b: number, c: number, d: Uint8Array);
  /** Takes the same fields, with the eight bytes one by one. */
  constructor(
    a: number,
    b: number,
    c: number,
    d: number,
    e: number,
    f: number,
    g: number,
    h: number,
    i: number,
    j: number,
    k: number,
  );
  constructor(...args: unknown[]) {
    super();
    const [first, second] = args;
    if (args.length === 0) this[digits] = "0".repeat(32);
    else if (args.length > 2) this[digits] = digitsOfFields(args);
    else if (typeof first === "string") this[digits] = digitsOfText(first);
    else this[digits] = digitsOfBytes(first, second === true);
  }

  /**
   * Reads what `toJSON` writes: the format `D`.
   * @throws {@link FormatException} for other text.
   */
  static fromJSON(this: void, json: unknown): Guid {
    checkString(json, "json");
    return Guid.ParseExact(json, "D");
  }

  /** A new random identifier, of version 4, from the system's secure generator. */
  static NewGuid(this: void): Guid {
    return withDigits(randomDigits());
  }

  /** A new identifier of version 7: the present millisecond, then random bits. Later ones sort later. */
  static CreateVersion7(this: void): Guid {
    return withDigits(timeOrderedDigits());
  }

  /**
   * Reads any of the five formats.
   * @throws {@link FormatException} when the text is in none of them.
   */
  static Parse(this: void, input: string | null): Guid {
    checkString(input, "input");
    return new Guid(input);
  }

  /**
   * Reads the format `N`, `D`, `B`, `P` or `X` alone.
   * @throws {@link FormatException} when the text is not in it.
   */
  static ParseExact(this: void, input: string | null, format: string): Guid {
    checkString(input, "input");
    return withDigits(digitsOfText(input, requireLayout(format)));
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to `Empty`. */
  static TryParse(this: void, input: string | null | undefined, result: Ref<Guid>): boolean {
    return settle(result, parseGuid(textOrEmpty(input, "input")));
  }

  /** Like `ParseExact`, but returns false for bad text or an unknown format, and then sets `result` to `Empty`. */
  static TryParseExact(
    this: void,
    input: string | null | undefined,
    format: string | null,
    result: Ref<Guid>,
  ): boolean {
    const layout = layoutOf(textOrEmpty(format, "format"));
    return settle(result, layout && parseGuid(textOrEmpty(input, "input"), layout));
  }

  /** The four bits that tell how the identifier was made. */
  get Version(): number {
    return parseInt(this[digits].charAt(12), 16);
  }

  /** The four bits that begin with the variant. */
  get Variant(): number {
    return parseInt(this[digits].charAt(16), 16);
  }

  /** The 16 bytes. As in a Windows `GUID`, the first three fields are little-endian, unless `bigEndian` is true. */
  ToByteArray(bigEndian = false): Uint8Array {
    return bytesOfDigits(this[digits], bigEndian);
  }

  /**
   * Orders as the texts do. Null comes first.
   * @throws {@link ArgumentException} when `value` is not a Guid.
   */
  CompareTo(value: unknown): number {
    if (value == null) return 1;
    if (!(value instanceof Guid))
      throw new ArgumentException(`Cannot compare a Guid with ${describe(value)}.`, "value");
    return this[digits] < value[digits] ? -1 : this[digits] > value[digits] ? 1 : 0;
  }

  /** Whether `o` is a Guid with the same bits. */
  override Equals(o: unknown): boolean {
    return o instanceof Guid && o[digits] === this[digits];
  }

  /** The hash code that .NET gives. */
  override GetHashCode(): number {
    return hashDigits(this[digits]);
  }

  /** This value itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /**
   * The digits in lower case: with hyphens (`D`, the default), without (`N`), in braces (`B`), in parentheses (`P`), or
   * as a C initializer (`X`). The provider makes no difference.
   * @throws {@link FormatException} for any other format.
   */
  override ToString(format?: string | null, _provider?: IFormatProvider | null): string {
    return formatGuid(this[digits], format ? requireLayout(format) : "D");
  }

  /** The text with hyphens. */
  toJSON(): string {
    return this.ToString();
  }

  [inspect](): string {
    return `Guid ${this.ToString()}`;
  }
}

function withDigits(hex: string): Guid {
  const guid = new Guid();
  guid[digits] = hex;
  return guid;
}

function textOrEmpty(text: unknown, name: string): string {
  if (text == null) return "";
  checkString(text, name);
  return text;
}

function settle(result: Ref<Guid>, hex: string | null): boolean {
  checkRef(result, "result");
  result.value = hex === null ? Guid.Empty : withDigits(hex);
  return hex !== null;
}
