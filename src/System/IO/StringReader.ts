import { ObjectDisposedException } from "../ObjectDisposedException.js";
import { checkString } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { copyChars } from "../Text/internal/codecs/buffers.js";
import { checkCharBuffer } from "./internal/text-overloads/arguments.js";
import { TextReader } from "./TextReader.js";

const LINE_END = /[\r\n]/g;

/**
 * Reads from a string.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { StringReader } from "tscorlib/System/IO";
 *
 * const reader = new StringReader("one\r\ntwo");
 * Console.WriteLine("{0}, {1}", reader.ReadLine(), reader.ReadLine()); // one, two
 * ```
 */
export class StringReader extends TextReader {
  static override [fullName] = "System.IO.StringReader";

  #text: string | null;
  #position = 0;

  /** Starts at the beginning of `s`. */
  constructor(s: string) {
    super();
    checkString(s, "s");
    this.#text = s;
  }

  /** The number of the next character, which stays unread; or -1 at the end. */
  override Peek(): number {
    const text = this.#openText();
    return this.#position < text.length ? text.charCodeAt(this.#position) : -1;
  }

  /** Reads a character, and returns its number; or -1 at the end. */
  override Read(): number;
  /** Reads up to `count` characters into `buffer`, and returns how many. It returns 0 at the end. */
  override Read(buffer: string[], index: number, count: number): number;
  override Read(buffer?: string[], index?: number, count?: number): number {
    if (buffer === undefined && index === undefined) {
      const text = this.#openText();
      return this.#position < text.length ? text.charCodeAt(this.#position++) : -1;
    }
    checkCharBuffer(buffer, index, count);
    return copyChars(this.#take(count as number), buffer, index as number);
  }

  /** Reads up to an LF, a CR or a CR LF, which it leaves out. It returns null at the end. */
  override ReadLine(): string | null {
    const text = this.#openText();
    LINE_END.lastIndex = this.#position;
    if (!LINE_END.test(text)) return this.#take(Infinity) || null;
    const line = this.#take(LINE_END.lastIndex - 1 - this.#position);
    this.#position += text.startsWith("\r\n", this.#position) ? 2 : 1;
    return line;
  }

  /** Reads all that is left. */
  override ReadToEnd(): string {
    return this.#take(Infinity);
  }

  /** Lets go of the string. Reading then throws {@link ObjectDisposedException}. */
  override Dispose(disposing?: boolean): void;
  override Dispose(): void {
    this.#text = null;
  }

  #take(count: number): string {
    const taken = this.#openText().slice(this.#position, this.#position + count);
    this.#position += taken.length;
    return taken;
  }

  #openText(): string {
    if (this.#text === null) throw new ObjectDisposedException(null, "Cannot read: the StringReader is closed.");
    return this.#text;
  }
}
