import { floatText, isNegative, lowBits } from "../crt/internal/formats/numbers.js";
import { addressText } from "../crt/internal/formats/print.js";
import { regionOf, type Memory } from "../crt/internal/memory/regions.js";
import { char, textOf, type CString } from "../crt/text.js";
import { ios } from "./ios.js";

/** A number with the type that decides how it is printed, or the address of something. */
export type Typed =
  | {
      /** How the value is written. */
      readonly type: "double" | "short";
      /** The value to write. */
      readonly value: number;
    }
  | {
      /** How the value is written. */
      readonly type: "unsigned";
      /** The value to write. */
      readonly value: number | bigint;
    }
  | {
      /** How the value is written. */
      readonly type: "address";
      /** The value to write. */
      readonly value: unknown;
    };

/** Prints as a double, also when it is whole. */
export const double = (value: number): Typed => ({ type: "double", value });
/** Prints as unsigned, which `showpos` gives no sign. */
export const unsigned = (value: number | bigint): Typed => ({ type: "unsigned", value });
/** Prints as a short, of which `hex` and `oct` show 16 bits. */
export const short = (value: number): Typed => ({ type: "short", value });
/** Prints as a pointer. */
export const address = (value: unknown): Typed => ({ type: "address", value });

/** What `<<` takes. A whole number is an int, any other is a double, and a function is a manipulator. */
export type Printable = CString | number | bigint | boolean | Typed | ((stream: ostream) => unknown);

/** A stream to write to. */
export class ostream extends ios {
  /**
   * `stream << a << b`.
   *
   * @example
   * ```ts
   * import { cout, double, endl, fixed, setprecision, setw } from "tscorlib/std";
   *
   * cout.print("total", fixed, setprecision(2), setw(7), double(12), endl); // total  12.00
   * ```
   */
  print(...items: Printable[]): this {
    for (const item of items) {
      if (typeof item === "function") item(this);
      else if (this.good()) this.#print(item);
      else if (this.bad()) this.setstate(ios.failbit);
    }
    return this;
  }

  /** Writes one character, unpadded. */
  put(character: number | string): this {
    if (this.good()) this.check(this.channel.write(char(character)));
    return this;
  }

  /**
   * Writes bytes.
   * @throws {@link IndexOutOfRangeException} when the source holds fewer.
   */
  write(source: Memory, count: number): this {
    if (this.good()) this.check(this.channel.writeBytes(regionOf(source).read(count)));
    return this;
  }

  /** Writes out what is buffered. */
  flush(): this {
    this.check(this.channel.flush());
    return this;
  }

  /** The position of writing, or -1. */
  tellp(): number {
    return this.fail() ? -1 : this.channel.tell(true);
  }

  /** Moves the position of writing to `offset` from `ios.beg`, `ios.cur` or `ios.end`. */
  seekp(offset: number, origin = ios.beg): this {
    if (!this.fail() && !this.channel.seek(offset, origin, true)) this.setstate(ios.failbit);
    return this;
  }

  private check(isDone: boolean): void {
    if (!isDone) this.setstate(ios.badbit);
  }

  #print(item: Exclude<Printable, (stream: ostream) => unknown>): void {
    if (typeof item === "boolean") {
      if (this.has(ios.boolalpha)) this.#field("", String(item));
      else this.#integer(Number(item), 32, true);
    } else if (typeof item === "bigint") this.#integer(item, 64, true);
    else if (typeof item === "number") {
      if (item === (item | 0) || item === item >>> 0) this.#integer(item, 32, item < 2 ** 31);
      else this.#float(item);
    } else if (typeof item === "string") this.#field("", item);
    else if (!item || !("type" in item)) this.#field("", textOf(item));
    else if (item.type === "double") this.#float(item.value);
    else if (item.type === "address") this.#field("", addressText(item.value));
    else this.#integer(item.value, item.type === "short" ? 16 : 64, item.type === "short");
  }

  #integer(value: number | bigint, bits: number, isSigned: boolean): void {
    const radix = this.radix || 10;
    if (radix === 10) {
      this.#field(value < 0 ? "-" : isSigned && this.has(ios.showpos) ? "+" : "", String(value < 0 ? -value : value));
      return;
    }
    const digits = lowBits(value, bits, false).toString(radix);
    const showsBase = this.has(ios.showbase) && digits !== "0";
    if (radix === 8) this.#field("", showsBase ? `0${digits}` : digits);
    else this.#field(this.#cased(showsBase ? "0x" : ""), this.#cased(digits));
  }

  #float(value: number): void {
    const field = this.flags() & ios.floatfield;
    const style = field === ios.fixed ? "f" : field === ios.scientific ? "e" : field === 0 ? "g" : "a";
    const precision = style === "a" || this.precision() < 0 ? undefined : this.precision();
    const text = floatText(value, style, precision, this.has(ios.showpoint));
    const sign = isNegative(value) ? "-" : this.has(ios.showpos) ? "+" : "";
    const prefix = style === "a" && Number.isFinite(value) ? `${sign}0x` : sign;
    this.#field(this.#cased(prefix), style === "f" ? text : this.#cased(text));
  }

  #cased(text: string): string {
    return this.has(ios.uppercase) ? text.toUpperCase() : text;
  }

  #field(prefix: string, body: string): void {
    const gap = this.padding.repeat(Math.max(this.width(0) - prefix.length - body.length, 0));
    const side = this.flags() & ios.adjustfield;
    const text =
      side === ios.left ? prefix + body + gap : side === ios.internal ? prefix + gap + body : gap + prefix + body;
    this.check(this.channel.write(text) && (!this.has(ios.unitbuf) || this.channel.flush()));
  }
}
