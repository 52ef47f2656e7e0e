import { ArgumentException } from "../ArgumentException.js";
import { fullName, meaning } from "../internal/runtime/symbols.js";

const faults = new WeakMap<object, { readonly unknown: string; readonly index: number }>();

/** A character cannot be encoded, and the fallback is to throw. */
export class EncoderFallbackException extends ArgumentException {
  static override [fullName] = "System.Text.EncoderFallbackException";
  static override [meaning] = "A character cannot be encoded.";

  /** Gives what went wrong, and its cause. */
  constructor(message?: string | null, innerException?: unknown) {
    super(message, null, innerException);
  }

  /** The character, or NUL when it is a surrogate pair. */
  get CharUnknown(): string {
    return this.IsUnknownSurrogate() ? "\0" : this.#unit(0);
  }

  /** The first half of the surrogate pair, or NUL when it is no pair. */
  get CharUnknownHigh(): string {
    return this.IsUnknownSurrogate() ? this.#unit(0) : "\0";
  }

  /** The second half of the surrogate pair, or NUL when it is no pair. */
  get CharUnknownLow(): string {
    return this.#unit(1);
  }

  /** Where the character is in the input. */
  get Index(): number {
    return faults.get(this)?.index ?? 0;
  }

  /** Whether the character is a surrogate pair. */
  IsUnknownSurrogate(): boolean {
    return faults.get(this)?.unknown.length === 2;
  }

  #unit(position: number): string {
    return faults.get(this)?.unknown[position] ?? "\0";
  }
}

export function cannotEncode(unknown: string, index: number): EncoderFallbackException {
  const number = (unknown.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  const exception = new EncoderFallbackException(`The encoding has no bytes for U+${number}, at index ${index}.`);
  faults.set(exception, { unknown, index });
  return exception;
}
