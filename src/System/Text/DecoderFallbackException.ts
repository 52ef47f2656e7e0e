import { ArgumentException } from "../ArgumentException.js";
import { fullName, meaning } from "../internal/runtime/symbols.js";

/** Some bytes cannot be decoded, and the fallback is to throw. */
export class DecoderFallbackException extends ArgumentException {
  static override [fullName] = "System.Text.DecoderFallbackException";
  static override [meaning] = "Some bytes cannot be decoded.";

  readonly #bytesUnknown: Uint8Array | null;
  readonly #index: number;

  /** Gives what went wrong, and its cause. */
  constructor(message?: string | null, innerException?: unknown);
  /** Gives the bytes, and where they are in the input. */
  constructor(message: string | null, bytesUnknown: Uint8Array | null, index: number);
  constructor(message?: string | null, bytesOrInner?: unknown, index?: number) {
    super(message, null, index === undefined ? bytesOrInner : null);
    this.#bytesUnknown = bytesOrInner instanceof Uint8Array ? bytesOrInner : null;
    this.#index = index ?? 0;
  }

  /** The bytes that stand for no character. */
  get BytesUnknown(): Uint8Array | null {
    return this.#bytesUnknown;
  }

  /** Where the bytes start in the input. It is negative when a Decoder kept some from an earlier call. */
  get Index(): number {
    return this.#index;
  }
}
