import { textOf } from "../internal/composite-format/text-of.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Stream } from "../IO/Stream.js";
import { StreamWriter } from "../IO/StreamWriter.js";
import { TextWriter } from "../IO/TextWriter.js";
import { TraceListener } from "./TraceListener.js";

/** A listener that writes to a TextWriter, a stream or a file. */
export class TextWriterTraceListener extends TraceListener {
  static override [fullName] = "System.Diagnostics.TextWriterTraceListener";

  #writer: TextWriter | null;
  #path: string | null;

  /** @param output A string is the path of a file, which is opened on first use and added to. */
  constructor(output?: string | Stream | TextWriter | null, name?: string | null) {
    super(name);
    this.#path = typeof output === "string" ? output : null;
    this.#writer = output instanceof Stream ? new StreamWriter(output) : output instanceof TextWriter ? output : null;
  }

  /** Where it writes. Null once it is closed. */
  get Writer(): TextWriter | null {
    return (this.#writer ??= this.#path === null ? null : new StreamWriter(this.#path, true));
  }

  set Writer(value: TextWriter | null) {
    this.#writer = value;
  }

  /** Writes a value, after its category if it has one. */
  Write(message: unknown, category?: string | null): void {
    if (this.NeedIndent) this.WriteIndent();
    this.Writer?.Write(categorised(message, category));
  }

  /** Writes a value and ends the line. */
  WriteLine(message: unknown, category?: string | null): void {
    if (this.NeedIndent) this.WriteIndent();
    this.Writer?.WriteLine(categorised(message, category));
    this.NeedIndent = true;
  }

  /** Flushes the writer. */
  override Flush(): void {
    this.#writer?.Flush();
  }

  /** Closes the writer. */
  override Close(): void {
    this.#writer?.Close();
    this.#writer = this.#path = null;
  }
}

export const categorised = (value: unknown, category: string | null | undefined): string =>
  (category == null ? "" : `${category}: `) + textOf(value);
