import { IDisposable } from "../IDisposable.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { checkRange, wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { settled } from "./internal/streams/settled.js";
import { checkCharBuffer } from "./internal/text-overloads/arguments.js";
import { intercept, interceptDispose } from "./internal/text-overloads/overrides.js";

const [LF, CR] = [10, 13];

/**
 * The base of everything that text is read from. A subclass overrides `Read()` and `Peek()`, and the rest follows from
 * them. An override of `Read` that declares `buffer`, `index` and `count` takes both overloads itself.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { TextReader } from "tscorlib/System/IO";
 *
 * class Letters extends TextReader {
 *   #next = 97;
 *   override Peek(): number {
 *     return this.#next <= 101 ? this.#next : -1;
 *   }
 *   override Read(): number {
 *     return this.Peek() < 0 ? -1 : this.#next++;
 *   }
 * }
 * Console.WriteLine(new Letters().ReadLine()); // abcde
 * ```
 */
export abstract class TextReader extends SystemObject implements IDisposable {
  static override [fullName] = "System.IO.TextReader";

  static {
    implement(this, IDisposable);
  }

  static #null: TextReader | undefined;

  /** Makes a reader with nothing to read, until a subclass overrides `Read`. */
  constructor() {
    super();
    interceptDispose(this);
    if (this.Read.length > 0) return;
    intercept(
      this,
      "Read",
      (read) =>
        (...args) =>
          args.length === 0 ? read() : this.#readEach(...args),
    );
  }

  /** A reader that is always at its end. */
  static get Null(): TextReader {
    return (TextReader.#null ??= new NullTextReader());
  }

  /** Returns the reader itself, since no other thread can reach it. */
  static Synchronized(reader: TextReader): TextReader {
    checkTextReader(reader, "reader");
    return reader;
  }

  /** The number of the next character, which stays unread; or -1 at the end. */
  Peek(): number {
    return -1;
  }

  /** Reads a character, and returns its number; or -1 at the end. */
  Read(): number;
  /** Reads up to `count` characters into `buffer`, and returns how many. It returns 0 at the end. */
  Read(buffer: string[], index: number, count: number): number;
  Read(buffer?: string[], index?: number, count?: number): number {
    return buffer === undefined && index === undefined ? -1 : this.#readEach(buffer, index, count);
  }

  /** Like `Read`, but returns fewer than `count` only at the end. */
  ReadBlock(buffer: string[], index: number, count: number): number {
    let total = 0;
    let latest: number;
    do total += latest = this.Read(buffer, index + total, count - total);
    while (latest > 0 && total < count);
    return total;
  }

  /** Reads up to an LF, a CR or a CR LF, which it leaves out. It returns null at the end. */
  ReadLine(): string | null {
    let line = "";
    for (let unit = this.#readUnit(); unit !== -1; unit = this.#readUnit()) {
      if (unit === CR && this.Peek() === LF) this.Read();
      if (unit === CR || unit === LF) return line;
      line += String.fromCharCode(unit);
    }
    return line === "" ? null : line;
  }

  /** Reads all that is left. */
  ReadToEnd(): string {
    const buffer = new Array<string>(4096);
    let text = "";
    for (let count; (count = this.Read(buffer, 0, buffer.length)) > 0;) text += buffer.slice(0, count).join("");
    return text;
  }

  /** Like `Read`. Unless overridden, it reads at once. */
  ReadAsync(buffer: string[], index: number, count: number): Promise<number> {
    return settled(() => this.Read(buffer, index, count));
  }

  /** Like `ReadBlock`. Unless overridden, it reads at once. */
  ReadBlockAsync(buffer: string[], index: number, count: number): Promise<number> {
    return settled(() => this.ReadBlock(buffer, index, count));
  }

  /** Like `ReadLine`. Unless overridden, it reads at once. */
  ReadLineAsync(): Promise<string | null> {
    return settled(() => this.ReadLine());
  }

  /** Like `ReadToEnd`. Unless overridden, it reads at once. */
  ReadToEndAsync(): Promise<string> {
    return settled(() => this.ReadToEnd());
  }

  /** The same as `Dispose`. */
  Close(): void {
    this.Dispose();
  }

  /** Releases what the reader holds. An override that declares `disposing` gets true. */
  Dispose(disposing?: boolean): void;
  Dispose(): void {
    // The base class holds nothing.
  }

  /** Calls `Dispose` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  /** Refuses an override that returns a string or nothing, which would otherwise be read for ever. */
  #readUnit(): number {
    const unit = this.Read();
    checkRange(unit, -1, 0xffff, "Read()");
    return unit;
  }

  #readEach(...[buffer, index, count]: unknown[]): number {
    checkCharBuffer(buffer, index, count);
    let total = 0;
    for (let unit; total < (count as number) && (unit = this.#readUnit()) !== -1; total++)
      buffer[(index as number) + total] = String.fromCharCode(unit);
    return total;
  }
}

class NullTextReader extends TextReader {}

export function checkTextReader(value: unknown, name: string): asserts value is TextReader {
  if (!(value instanceof TextReader)) throw wrongType(value, name, "a TextReader");
}
