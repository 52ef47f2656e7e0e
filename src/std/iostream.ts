import { isspace } from "../crt/ctype.js";
import { byteOf, unitOf } from "../crt/internal/code-page.js";
import { clamped, Scanner } from "../crt/internal/formats/tokens.js";
import { regionOf, type Memory } from "../crt/internal/memory/regions.js";
import { strcpy } from "../crt/string.js";
import { char, charAt, type CharBuffer } from "../crt/text.js";
import type { Ref } from "../language/ref.js";
import { ios } from "./ios.js";
import { ostream } from "./ostream.js";

const LARGEST_FLOAT = 3.4028234663852886e38;
const NO_LIMIT = 0x7fff_ffff;

/** The integer types that `>>` reads as numbers. */
export type IntegerName = "short" | "unsigned short" | "int" | "unsigned int";

/** A stream to read from. One class serves for both directions, and writing to one that is only for reading fails. */
export type istream = iostream;

/**
 * A stream to read from and write to. `>>` has a method for each type, which skips white space first. A number that
 * cannot be read is stored as 0, and one that is too large as the largest; both set `failbit`.
 */
export class iostream extends ostream {
  #lastCount = 0;
  #lastUnit = -1;

  /** `>>` to an integer of up to 32 bits. */
  readInt(target: Ref<number>, type: IntegerName = "int"): this {
    return this.#extract((scanner) => {
      const [value, fits] = this.#integer(scanner, type.endsWith("short") ? 16 : 32, !type.startsWith("unsigned"));
      target.value = Number(value);
      return fits;
    });
  }

  /** `>>` to a 64-bit integer. */
  readInt64(target: Ref<bigint>, type: "long long" | "unsigned long long" = "long long"): this {
    return this.#extract((scanner) => {
      const [value, fits] = this.#integer(scanner, 64, type === "long long");
      target.value = value;
      return fits;
    });
  }

  /** `>>` to a double. */
  readDouble(target: Ref<number>): this {
    return this.#float(target, Number.MAX_VALUE);
  }

  /** `>>` to a float. */
  readFloat(target: Ref<number>): this {
    return this.#float(target, LARGEST_FLOAT);
  }

  /** `>>` to a bool: 0 or 1, or under `boolalpha` a word. */
  readBool(target: Ref<boolean>): this {
    return this.#extract((scanner) => {
      if (!this.has(ios.boolalpha)) {
        const [value, fits] = this.#integer(scanner, 32, true);
        target.value = value !== 0n;
        return fits && (value === 0n || value === 1n);
      }
      const word = scanner.peek() === 0x74 ? "true" : "false";
      const isWhole = word.split("").every((letter) => scanner.take(letter));
      target.value = isWhole && word === "true";
      return isWhole;
    });
  }

  /** `>>` to a `char`, or to a `wchar_t` if the variable holds a string. */
  readChar(target: Ref<number> | Ref<string>, type: "char" | "unsigned char" = "char"): this {
    return this.#extract((scanner) => scanner.peek() >= 0 && setChar(target, scanner.read(), type));
  }

  /** `>>` to a string: one word, of at most `width()` characters. */
  readString(target: Ref<string>): this {
    return this.#extract((scanner) => (target.value = this.#word(scanner, 0)) !== "");
  }

  /**
   * `>>` to a buffer: one word, of fewer than `width()` characters.
   * @throws {@link IndexOutOfRangeException} when it does not fit.
   */
  readChars(buffer: CharBuffer): this {
    return this.#extract((scanner) => {
      const word = this.#word(scanner, 1);
      strcpy(buffer, word);
      return word !== "";
    });
  }

  /** `>>` to a manipulator, such as `ws` or `hex`. */
  apply(manipulator: (stream: iostream) => unknown): this {
    manipulator(this);
    return this;
  }

  /** `>> ws`. Meeting the end is no failure. */
  skipSpace(): this {
    return this.#scan((scanner) => {
      scanner.skipSpace();
      return true;
    });
  }

  /** `std::getline`: the text up to a delimiter, which is dropped. */
  readLine(target: Ref<string>, delimiter: number | string = "\n"): this {
    return this.#scan((scanner) => {
      target.value = until(scanner, delimiter, Infinity);
      return scanner.take(char(delimiter)) !== "" || scanner.count > 0;
    });
  }

  /** The next byte, or -1. */
  get(): number;
  /** Reads the next character into a variable. */
  get(target: Ref<number> | Ref<string>): this;
  /** Reads fewer than `size` characters, up to a delimiter, which stays. */
  get(buffer: CharBuffer, size: number, delimiter?: number | string): this;
  get(target?: Ref<number> | Ref<string> | CharBuffer, size?: number, delimiter: number | string = "\n"): unknown {
    if (size !== undefined) {
      strcpy(target as CharBuffer, "");
      return this.#count((scanner) => fill(target as CharBuffer, size, scanner, delimiter) > 0);
    }
    this.#count((scanner) => scanner.peek() >= 0 && scanner.read());
    if (!target) return this.#lastCount > 0 ? byteOf(this.#lastUnit) : -1;
    if (this.#lastCount > 0) setChar(target as Ref<number>, String.fromCharCode(this.#lastUnit), "char");
    return this;
  }

  /** Reads fewer than `size` characters, up to a delimiter, which is dropped. A longer line sets `failbit`. */
  getline(buffer: CharBuffer, size: number, delimiter: number | string = "\n"): this {
    strcpy(buffer, "");
    return this.#count((scanner) => {
      fill(buffer, size, scanner, delimiter);
      return scanner.take(char(delimiter)) !== "" || (scanner.sawEnd && scanner.count > 0);
    });
  }

  /** The next byte, which stays, or -1. */
  peek(): number {
    let unit = -1;
    this.#count((scanner) => (unit = scanner.peek()) >= -1);
    return unit < 0 ? -1 : byteOf(unit);
  }

  /** Drops `count` characters, or those up to and with a delimiter. */
  ignore(count = 1, delimiter: number | string = -1): this {
    const stop = typeof delimiter === "string" || delimiter >= 0 ? char(delimiter) : "";
    return this.#count((scanner) => {
      scanner.limit = count >= NO_LIMIT ? Infinity : count;
      while (scanner.peek() >= 0 && scanner.read() !== stop);
      return true;
    });
  }

  /** Makes a character the next to be read. */
  putback(character: number | string): this {
    this.clear(this.rdstate() & ~ios.eofbit);
    return this.#count(() => {
      this.channel.unread(typeof character === "string" ? character.charCodeAt(0) : unitOf(character));
      return true;
    });
  }

  /** Puts back the last character that was read. */
  unget(): this {
    if (this.#lastUnit >= 0) return this.putback(String.fromCharCode(this.#lastUnit));
    this.setstate(ios.badbit);
    return this;
  }

  /**
   * Reads bytes. If there are fewer it sets `failbit`, and `gcount` tells how many.
   * @throws {@link IndexOutOfRangeException} when what was read does not fit.
   */
  read(target: Memory, count: number): this {
    const region = regionOf(target);
    return this.#count((scanner) => {
      const bytes = this.channel.readBytes(Math.min(count, region.size + 1));
      region.write(bytes);
      scanner.count = bytes.length;
      scanner.sawEnd = bytes.length < count;
      return !scanner.sawEnd;
    });
  }

  /** The rest of the input, as `<< in.rdbuf()` copies it. The state does not change. */
  readRest(): string {
    return new Scanner(this.channel).takeWhile(() => true);
  }

  /** How many characters the last `get`, `getline`, `ignore` or `read` took. */
  gcount(): number {
    return this.#lastCount;
  }

  /** The position of reading, or -1. */
  tellg(): number {
    if (!this.good()) this.setstate(ios.failbit);
    return this.fail() ? -1 : this.channel.tell(false);
  }

  /** Moves the position of reading to `offset` from `ios.beg`, `ios.cur` or `ios.end`. */
  seekg(offset: number, origin = ios.beg): this {
    this.clear(this.rdstate() & ~ios.eofbit);
    if (this.fail() || !this.channel.seek(offset, origin, false)) this.setstate(ios.failbit);
    return this;
  }

  #integer(scanner: Scanner, bits: number, isSigned: boolean): [value: bigint, fits: boolean] {
    const token = scanner.integer(this.radix);
    return token && scanner.accepted === scanner.count ? clamped(token, bits, isSigned) : [0n, false];
  }

  #float(target: Ref<number>, largest: number): this {
    return this.#extract((scanner) => {
      const value = scanner.float(largest === LARGEST_FLOAT, true);
      const isWhole = value !== null && scanner.accepted === scanner.count;
      target.value = isWhole ? Math.max(-largest, Math.min(value, largest)) : 0;
      return isWhole && Number.isFinite(value);
    });
  }

  #word(scanner: Scanner, reserved: number): string {
    const width = this.width(0);
    if (width > 0) scanner.limit = scanner.count + width - reserved;
    return scanner.takeWhile((unit) => !isspace(unit));
  }

  /** Runs a read, unless the stream is not good. A false result is a failure. */
  #scan(read: (scanner: Scanner) => unknown, isCounted = false): this {
    const scanner = new Scanner(this.#source);
    const isDone = this.good() && read(scanner);
    if (isCounted) this.#lastCount = scanner.count;
    const end = this.channel.hasError ? ios.badbit : ios.eofbit;
    this.setstate((scanner.sawEnd ? end : 0) | (isDone ? 0 : ios.failbit));
    return this;
  }

  #count(read: (scanner: Scanner) => unknown): this {
    return this.#scan(read, true);
  }

  #extract(read: (scanner: Scanner) => unknown): this {
    return this.#scan((scanner) => {
      if (this.has(ios.skipws)) scanner.skipSpace();
      return !scanner.sawEnd && read(scanner);
    });
  }

  readonly #source = {
    peek: (): number => this.channel.peek(),
    read: (): number => (this.#lastUnit = this.channel.read()),
  };
}

function until(scanner: Scanner, delimiter: number | string, limit: number): string {
  const stop = char(delimiter).charCodeAt(0);
  scanner.limit = limit;
  return scanner.takeWhile((unit) => unit !== stop);
}

/** Returns the count of characters. It looks one further, so that a full buffer at the end sets `eofbit`. */
function fill(buffer: CharBuffer, size: number, scanner: Scanner, delimiter: number | string): number {
  strcpy(buffer, until(scanner, delimiter, size - 1));
  scanner.limit = Infinity;
  scanner.peek();
  return scanner.count;
}

function setChar(target: Ref<number | string>, unit: string, type: string): true {
  target.value = typeof target.value === "string" ? unit : charAt(unit, 0) & (type === "char" ? -1 : 0xff);
  return true;
}

/** Reads the text up to a delimiter, which is dropped, and returns the stream. */
export function getline<S extends iostream>(stream: S, target: Ref<string>, delimiter?: number | string): S {
  return stream.readLine(target, delimiter);
}
