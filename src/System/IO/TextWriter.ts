import { CultureInfo } from "../Globalization/CultureInfo.js";
import { IDisposable } from "../IDisposable.js";
import type { IFormatProvider } from "../IFormatProvider.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { checkString, wrongType } from "../internal/runtime/guards.js";
import { profile } from "../internal/runtime/profile.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Encoding } from "../Text/Encoding.js";
import { settled } from "./internal/streams/settled.js";
import { textToWrite } from "./internal/text-overloads/arguments.js";
import { intercept, interceptDispose } from "./internal/text-overloads/overrides.js";

/**
 * The base of everything that text is written to. A subclass overrides `Write`, which then gets one character at a time
 * as `Write(char)` does in .NET; or `writeText`, which gets whole strings. Every overload ends there, formatted. An
 * override of `WriteLine` gets the formatted line.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { TextWriter } from "tscorlib/System/IO";
 * import { Encoding } from "tscorlib/System/Text";
 *
 * class Dashed extends TextWriter {
 *   override get Encoding(): Encoding {
 *     return Encoding.Unicode;
 *   }
 *   override Write(value: string): void {
 *     Console.Write(value === " " ? "-" : value);
 *   }
 * }
 * new Dashed().WriteLine("{0} and {1}", 1, 2); // 1-and-2
 * ```
 */
export abstract class TextWriter extends SystemObject implements IDisposable {
  static override [fullName] = "System.IO.TextWriter";

  static {
    implement(this, IDisposable);
  }

  static #null: TextWriter | undefined;

  readonly #formatProvider: IFormatProvider | null;
  readonly #overridesWrite: boolean;
  #newLine: string | null = null;

  /** @param formatProvider Formats the values that are written. Null stands for the current culture. */
  constructor(formatProvider: IFormatProvider | null = null) {
    super();
    this.#formatProvider = formatProvider;
    const base = TextWriter.prototype;
    this.#overridesWrite = this.Write !== base.Write;
    if (this.#overridesWrite) this.#interceptWrite(this.writeText === base.writeText);
    if (this.WriteLine !== base.WriteLine) this.#interceptWriteLine();
    interceptDispose(this);
  }

  /** A writer that discards everything. */
  static get Null(): TextWriter {
    return (TextWriter.#null ??= new NullTextWriter(CultureInfo.InvariantCulture));
  }

  /** Returns the writer itself, since no other thread can reach it. */
  static Synchronized(writer: TextWriter): TextWriter {
    checkTextWriter(writer, "writer");
    return writer;
  }

  /** The encoding in which the text ends up. */
  abstract get Encoding(): Encoding;

  /** What formats the values that are written. */
  get FormatProvider(): IFormatProvider {
    return this.#formatProvider ?? CultureInfo.CurrentCulture;
  }

  /** What ends a line. Setting null restores `Environment.NewLine`. */
  get NewLine(): string {
    return this.#newLine ?? profile.newLine;
  }

  set NewLine(value: string | null | undefined) {
    if (value != null) checkString(value, "value");
    this.#newLine = value ?? null;
  }

  /** Writes a string as it is, an array of characters, or any value's text. Null writes nothing. */
  Write(value: unknown): void;
  /** Writes a composite format, filled in as by `String.Format`. */
  Write(format: string, ...args: unknown[]): void;
  /** Writes a part of an array of characters. */
  Write(buffer: ArrayLike<string>, index: number, count: number): void;
  Write(value: unknown, ...rest: unknown[]): void {
    this.writeText(this.#textOf(value, rest));
  }

  /** Writes a value as `Write` does, if there is one, and ends the line. */
  WriteLine(value?: unknown): void;
  /** Writes a composite format, filled in as by `String.Format`, and ends the line. */
  WriteLine(format: string, ...args: unknown[]): void;
  /** Writes a part of an array of characters, and ends the line. */
  WriteLine(buffer: ArrayLike<string>, index: number, count: number): void;
  WriteLine(value?: unknown, ...rest: unknown[]): void {
    const text = this.#textOf(value, rest);
    if (this.#overridesWrite) {
      if (value != null) this.Write(text);
      this.Write(this.NewLine);
    } else this.writeText(text + this.NewLine);
  }

  /** Writes a string, a StringBuilder or an array of characters. Unless overridden, it does so at once. */
  WriteAsync(value: string | object | null): Promise<void>;
  /** Writes a part of an array of characters. */
  WriteAsync(buffer: readonly string[], index: number, count: number): Promise<void>;
  WriteAsync(value: unknown, ...rest: unknown[]): Promise<void> {
    return settled(() => {
      this.Write(this.#textOf(value, rest));
    });
  }

  /** Like `WriteAsync`, and ends the line. */
  WriteLineAsync(value?: string | object | null): Promise<void>;
  /** Writes a part of an array of characters, and ends the line. */
  WriteLineAsync(buffer: readonly string[], index: number, count: number): Promise<void>;
  WriteLineAsync(value?: unknown, ...rest: unknown[]): Promise<void> {
    return settled(() => {
      this.WriteLine(this.#textOf(value, rest));
    });
  }

  /** Passes on whatever is buffered. */
  Flush(): void {
    // The base class buffers nothing.
  }

  /** Like `Flush`. Unless overridden, it does so at once. */
  FlushAsync(): Promise<void> {
    return settled(() => {
      this.Flush();
    });
  }

  /** The same as `Dispose`. */
  Close(): void {
    this.Dispose();
  }

  /** Releases what the writer holds. An override that declares `disposing` gets true. */
  Dispose(disposing?: boolean): void;
  Dispose(): void {
    // The base class holds nothing.
  }

  /** Like `Dispose`. Unless overridden, it does so at once. */
  DisposeAsync(): Promise<void> {
    return settled(() => {
      this.Dispose();
    });
  }

  /** Calls `Dispose` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  /** Calls `DisposeAsync` at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.DisposeAsync();
  }

  /** Takes the text of each `Write` and `WriteLine`, whole and formatted. Unless overridden, it discards it. */
  protected writeText(text: string): void;
  protected writeText(): void {
    // As in .NET, a writer that overrides nothing writes nothing.
  }

  #textOf(value: unknown, rest: readonly unknown[]): string {
    return typeof value === "string" && rest.length === 0 ? value : textToWrite(value, rest, this.FormatProvider);
  }

  #interceptWrite(byCharacter: boolean): void {
    intercept(this, "Write", (write) => (value, ...rest) => {
      const text = this.#textOf(value, rest);
      if (byCharacter) for (let i = 0; i < text.length; i++) write(text[i]);
      else write(text);
    });
  }

  #interceptWriteLine(): void {
    intercept(
      this,
      "WriteLine",
      (writeLine) =>
        (value, ...rest) =>
          writeLine(this.#textOf(value, rest)),
    );
  }
}

class NullTextWriter extends TextWriter {
  get Encoding(): Encoding {
    return Encoding.Unicode;
  }
}

export function checkTextWriter(value: unknown, name: string): asserts value is TextWriter {
  if (!(value instanceof TextWriter)) throw wrongType(value, name, "a TextWriter");
}
