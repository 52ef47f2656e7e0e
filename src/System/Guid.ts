import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import { byteOfHex, decodeHex, encodeHex } from "./conversion/hex.js";
import { FormatException } from "./FormatException.js";
import { formatGuid, layoutOf, parseGuid, unknownLayout, type Layout } from "./guid/text.js";
import type { IComparable } from "./IComparable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import type { IFormattable } from "./IFormattable.js";
import { describe } from "./runtime/describe.js";
import { checkBytes, checkRange, checkRef, checkString } from "./runtime/guards.js";
import { fullName, inspect } from "./runtime/symbols.js";
import { ValueType } from "./ValueType.js";

/** The 32 lower-case digits, as they print. A symbol and not `#private`, so that deep comparisons in tests see it. */
const digits = Symbol("digits");

/** Where each byte of the printed order goes in memory, and back: the first three fields are little-endian. */
const MEMORY_ORDER = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];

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
    else this[digits] = encodeHex(reorder(exactBytes(first, 16, "b"), second === true));
  }

  /** A new random identifier, of version 4, from the system's secure generator. */
  static NewGuid(this: void): Guid {
    return withDigits(randomDigits());
  }

  /** A new identifier of version 7: the present millisecond, then random bits. Later ones sort later. */
  static CreateVersion7(this: void): Guid {
    return withDigits(`${Date.now().toString(16).padStart(12, "0")}7${randomDigits().slice(13)}`);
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
    return reorder(decodeHex(this[digits]), bigEndian);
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
    let hash = 0;
    // The four words in memory, folded together. Shifts count modulo 32.
    for (let i = 0; i < 16; i++) hash ^= byteOfHex(this[digits], MEMORY_ORDER[i] as number) << (8 * i);
    return hash;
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

function randomDigits(): string {
  // A browser has the much faster randomUUID only on a secure page.
  if ("randomUUID" in (crypto as object)) return crypto.randomUUID().replaceAll("-", "");
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = 0x40 | ((bytes[6] as number) & 0x0f);
  bytes[8] = 0x80 | ((bytes[8] as number) & 0x3f);
  return encodeHex(bytes);
}

function reorder(bytes: Uint8Array, bigEndian: boolean): Uint8Array {
  return bigEndian ? bytes : Uint8Array.from(MEMORY_ORDER, (index) => bytes[index] as number);
}

function exactBytes(bytes: unknown, count: number, name: string): Uint8Array {
  checkBytes(bytes, name);
  if (bytes.length !== count) throw new ArgumentException(`Expected ${count} bytes, but got ${bytes.length}.`, name);
  return bytes;
}

function digitsOfFields([a, b, c, ...rest]: unknown[]): string {
  const head = fieldDigits(a, 32, "a") + fieldDigits(b, 16, "b") + fieldDigits(c, 16, "c");
  if (rest.length <= 1) return head + encodeHex(exactBytes(rest[0], 8, "d"));
  return head + Array.from("defghijk", (name, i) => fieldDigits(rest[i], 8, name)).join("");
}

function fieldDigits(value: unknown, bits: number, name: string): string {
  checkRange(value, bits > 8 ? -(2 ** (bits - 1)) : 0, 2 ** bits - 1, name);
  return (value < 0 ? value + 2 ** bits : value).toString(16).padStart(bits / 4, "0");
}

function digitsOfText(text: string, layout?: Layout): string {
  const hex = parseGuid(text, layout);
  if (hex !== null) return hex;
  const example = formatGuid("0".repeat(32), layout ?? "D");
  throw new FormatException(`Cannot read ${describe(text)} as a Guid: it is not of a form such as ${example}.`);
}

function requireLayout(format: unknown): Layout {
  checkString(format, "format");
  const layout = layoutOf(format);
  if (!layout) throw unknownLayout(format);
  return layout;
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
