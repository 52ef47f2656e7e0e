import { Exception } from "../../Exception.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Text is not JSON, does not fit the shape that it is read as, or nests too deeply. */
export class JsonException extends Exception {
  static override [fullName] = "System.Text.Json.JsonException";

  /** The way from the root to the value at fault, such as `$.lines[0].price`. */
  readonly Path: string | null;
  /** The number of lines before the fault. Null when writing. */
  readonly LineNumber: number | null;
  /** The number of UTF-8 bytes on that line before the fault. Null when writing. */
  readonly BytePositionInLine: number | null;

  /** Gives a message and a cause. */
  constructor(message?: string | null, innerException?: unknown);
  /** Gives the place too. */
  constructor(
    message: string | null,
    path: string | null,
    lineNumber: number | null,
    bytePositionInLine: number | null,
    innerException?: unknown,
  );
  constructor(message?: string | null, ...rest: unknown[]) {
    const hasPlace = rest.length > 1;
    super(message, rest[hasPlace ? 3 : 0]);
    [this.Path = null, this.LineNumber = null, this.BytePositionInLine = null] = (hasPlace ? rest : []) as [
      string?,
      number?,
      number?,
    ];
  }
}
