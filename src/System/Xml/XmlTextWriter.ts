import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { checkChar } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import type { Stream } from "../IO/Stream.js";
import { StreamWriter } from "../IO/StreamWriter.js";
import { TextWriter } from "../IO/TextWriter.js";
import type { Encoding } from "../Text/Encoding.js";
import { Formatting } from "./Formatting.js";
import { ClassicEmitter } from "./internal/writing/classic.js";
import { WriteState } from "./WriteState.js";
import { streamOf, XmlWriter } from "./XmlWriter.js";

/** The writer of .NET 1.0. Unlike that of `XmlWriter.Create`, it writes fragments freely, and checks few names. */
export class XmlTextWriter extends XmlWriter {
  static override [fullName] = "System.Xml.XmlTextWriter";

  readonly #emitter: ClassicEmitter;

  /** Writes to a TextWriter, and declares its encoding. */
  constructor(w: TextWriter);
  /**
   * Writes to a stream, or to a file that it replaces.
   * @param encoding Null writes UTF-8 with no byte order mark, and declares no encoding.
   */
  constructor(output: string | Stream, encoding: Encoding | null);
  constructor(output: string | Stream | TextWriter, encoding: Encoding | null = null) {
    const emitter =
      output instanceof TextWriter
        ? new ClassicEmitter(output, output.Encoding)
        : new ClassicEmitter(new StreamWriter(streamOf(output, "w"), encoding), encoding);
    super(emitter);
    this.#emitter = emitter;
  }

  /** The stream that it writes to, or null when there is none. */
  get BaseStream(): Stream | null {
    const { output } = this.#emitter;
    return output instanceof StreamWriter ? output.BaseStream : null;
  }

  /** Whether it indents. */
  get Formatting(): Formatting {
    return this.#emitter.isIndented ? Formatting.Indented : Formatting.None;
  }

  set Formatting(value: Formatting) {
    this.#emitter.isIndented = value === Formatting.Indented;
  }

  /** How many of `IndentChar` make one step. It starts as 2, and a negative one throws {@link ArgumentException}. */
  get Indentation(): number {
    return this.#emitter.indentation;
  }

  set Indentation(value: number) {
    if (!Number.isInteger(value) || value < 0) throw new ArgumentException(`Cannot indent by ${describe(value)}.`);
    this.#emitter.indentation = value;
  }

  /** The character to indent with. It starts as a space. */
  get IndentChar(): string {
    return this.#emitter.indentChar;
  }

  set IndentChar(value: string) {
    checkChar(value, "value");
    this.#emitter.indentChar = value;
  }

  /** The quote around the values of attributes. Anything but `"` and `'` throws {@link ArgumentException}. */
  get QuoteChar(): string {
    return this.#emitter.quote;
  }

  set QuoteChar(value: string) {
    if (value !== '"' && value !== "'") throw new ArgumentException(`${describe(value)} is not a quote.`);
    this.#emitter.quote = value;
  }

  /** Whether it writes namespaces. Setting it throws {@link InvalidOperationException} once writing has begun. */
  get Namespaces(): boolean {
    return this.#emitter.usesNamespaces;
  }

  set Namespaces(value: boolean) {
    if (this.WriteState !== WriteState.Start)
      throw new InvalidOperationException("Cannot set Namespaces once writing has begun.");
    this.#emitter.usesNamespaces = value;
  }
}
