import type { IFormatProvider } from "../IFormatProvider.js";
import { ObjectDisposedException } from "../ObjectDisposedException.js";
import { wrongType } from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { UnicodeEncoding, type Encoding } from "../Text/Encoding.js";
import { StringBuilder } from "../Text/StringBuilder.js";
import { TextWriter } from "./TextWriter.js";

let unmarkedUtf16: Encoding | undefined;

/**
 * Writes to a StringBuilder.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { StringWriter } from "tscorlib/System/IO";
 *
 * const writer = new StringWriter();
 * writer.Write("{0:D3}", 7);
 * Console.WriteLine(writer.ToString()); // 007
 * ```
 */
export class StringWriter extends TextWriter {
  static override [fullName] = "System.IO.StringWriter";

  readonly #builder: StringBuilder;
  #isOpen = true;

  /** Writes to a new builder. Values are formatted by the provider, or else by the current culture. */
  constructor(formatProvider?: IFormatProvider | null);
  /** Appends to the given builder. */
  constructor(sb: StringBuilder, formatProvider?: IFormatProvider | null);
  constructor(first?: StringBuilder | IFormatProvider | null, formatProvider?: IFormatProvider | null) {
    const hasBuilder = first instanceof StringBuilder;
    if (!hasBuilder && (formatProvider !== undefined || (first != null && typeof first.GetFormat !== "function")))
      throw wrongType(first, "sb", "a StringBuilder");
    super(hasBuilder ? formatProvider : first);
    this.#builder = hasBuilder ? first : new StringBuilder();
  }

  /** UTF-16, with no byte order mark. */
  get Encoding(): Encoding {
    return (unmarkedUtf16 ??= new UnicodeEncoding(false, false));
  }

  /** The builder that holds the text. */
  GetStringBuilder(): StringBuilder {
    return this.#builder;
  }

  /** All that was written. It can be read after `Close` too. */
  override ToString(): string {
    return this.#builder.ToString();
  }

  /** Ends the writing. More of it throws {@link ObjectDisposedException}. */
  override Dispose(disposing?: boolean): void;
  override Dispose(): void {
    this.#isOpen = false;
  }

  [inspect](): string {
    return `StringWriter(${JSON.stringify(this.ToString())})`;
  }

  /** Appends the text to the builder. */
  protected override writeText(text: string): void {
    if (!this.#isOpen) throw new ObjectDisposedException(null, "Cannot write: the StringWriter is closed.");
    this.#builder.Append(text);
  }
}
