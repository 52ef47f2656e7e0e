// The two kinds are declared here because their base class hands them out, and modules cannot import each other.
import { Object as SystemObject } from "../Object.js";
import { describe } from "../internal/runtime/describe.js";
import { hashString } from "../internal/runtime/hashing.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { checkFallback, checkReplacement, substitute } from "./internal/codecs/substitution.js";
import { DecoderFallbackException } from "./DecoderFallbackException.js";

/** What an encoding does with bytes that stand for no character. */
export abstract class DecoderFallback extends SystemObject {
  static override [fullName] = "System.Text.DecoderFallback";

  static #replacing: DecoderFallback | undefined;
  static #throwing: DecoderFallback | undefined;

  /** Puts `?` in the place. */
  static get ReplacementFallback(): DecoderFallback {
    return (DecoderFallback.#replacing ??= new DecoderReplacementFallback());
  }

  /** Throws a DecoderFallbackException. */
  static get ExceptionFallback(): DecoderFallback {
    return (DecoderFallback.#throwing ??= new DecoderExceptionFallback());
  }

  /** The most characters that this puts in one place. */
  abstract get MaxCharCount(): number;

  abstract [substitute](unknown: Uint8Array, index: number): string;
}

/** Puts a fixed text in the place of each run of bytes that cannot be decoded. */
export class DecoderReplacementFallback extends DecoderFallback {
  static override [fullName] = "System.Text.DecoderReplacementFallback";

  readonly #replacement: string;

  /** @throws {@link ArgumentException} when the replacement holds half a surrogate pair. */
  constructor(replacement = "?") {
    super();
    checkReplacement(replacement);
    this.#replacement = replacement;
  }

  /** The replacement. */
  get DefaultString(): string {
    return this.#replacement;
  }

  /** The length of the replacement. */
  get MaxCharCount(): number {
    return this.#replacement.length;
  }

  /** Whether `value` is of this kind, with the same replacement. */
  override Equals(value: unknown): boolean {
    return value instanceof DecoderReplacementFallback && value.#replacement === this.#replacement;
  }

  /** The hash code of the replacement. */
  override GetHashCode(): number {
    return hashString(this.#replacement);
  }

  [substitute](): string {
    return this.#replacement;
  }

  [inspect](): string {
    return `DecoderReplacementFallback(${describe(this.#replacement)})`;
  }
}

/** Throws a DecoderFallbackException for bytes that cannot be decoded. */
export class DecoderExceptionFallback extends DecoderFallback {
  static override [fullName] = "System.Text.DecoderExceptionFallback";

  /** Zero, since it replaces nothing. */
  get MaxCharCount(): number {
    return 0;
  }

  /** Whether `value` is of this kind. */
  override Equals(value: unknown): boolean {
    return value instanceof DecoderExceptionFallback;
  }

  /** The same for all of this kind. */
  override GetHashCode(): number {
    return hashString(DecoderExceptionFallback[fullName]);
  }

  [substitute](unknown: Uint8Array, index: number): string {
    const hex = Array.from(unknown, (byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join(" ");
    const message = `The bytes ${hex}, at index ${index}, stand for no character in the encoding.`;
    throw new DecoderFallbackException(message, Uint8Array.from(unknown), index);
  }
}

export function checkDecoderFallback(value: unknown, name: string): asserts value is DecoderFallback {
  checkFallback(value, DecoderFallback, name, "decoding");
}
