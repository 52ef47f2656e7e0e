import { ArgumentException } from "../../ArgumentException.js";
import { fullName, meaning } from "../../internal/runtime/symbols.js";
import type { RegexParseError } from "./RegexParseError.js";

/**
 * A pattern is not valid.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Regex, RegexParseException } from "tscorlib/System/Text/RegularExpressions";
 *
 * try {
 *   new Regex("x[9-1]");
 * } catch (e) {
 *   if (!(e instanceof RegexParseException)) throw e;
 *   Console.WriteLine("{0} at {1}", e.Error, e.Offset); // ReversedCharacterRange at 5
 * }
 * ```
 */
export class RegexParseException extends ArgumentException {
  static override [fullName] = "System.Text.RegularExpressions.RegexParseException";
  static override [meaning] = "The pattern is not valid.";

  readonly #error: RegexParseError;
  readonly #offset: number;

  /** @internal */
  constructor(error: RegexParseError, offset: number, message: string) {
    super(message);
    this.#error = error;
    this.#offset = offset;
  }

  /** The kind of fault. */
  get Error(): RegexParseError {
    return this.#error;
  }

  /** How much of the pattern had been read when the fault was found. */
  get Offset(): number {
    return this.#offset;
  }
}
