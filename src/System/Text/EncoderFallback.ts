// The two kinds are declared here because their base class hands them out, and modules cannot import each other.
import { Object as SystemObject } from "../Object.js";
import { describe } from "../internal/runtime/describe.js";
import { hashString } from "../internal/runtime/hashing.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { checkFallback, checkReplacement, substitute } from "./internal/codecs/substitution.js";
import { cannotEncode } from "./EncoderFallbackException.js";

/** What an encoding does with a character that it has no bytes for. */
export abstract class EncoderFallback extends SystemObject {
  static override [fullName] = "System.Text.EncoderFallback";

  static #replacing: EncoderFallback | undefined;
  static #throwing: EncoderFallback | undefined;

  /** Puts `?` in the place. */
  static get ReplacementFallback(): EncoderFallback {
    return (EncoderFallback.#replacing ??= new EncoderReplacementFallback());
  }

  /** Throws an EncoderFallbackException. */
  static get ExceptionFallback(): EncoderFallback {
    return (EncoderFallback.#throwing ??= new EncoderExceptionFallback());
  }

  /** The most characters that this puts in one place. */
  abstract get MaxCharCount(): number;

  abstract [substitute](unknown: string, index: number): string;
}

/** Puts a fixed text in the place of each UTF-16 unit that cannot be encoded. */
export class EncoderReplacementFallback extends EncoderFallback {
  static override [fullName] = "System.Text.EncoderReplacementFallback";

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
    return value instanceof EncoderReplacementFallback && value.#replacement === this.#replacement;
  }

  /** The hash code of the replacement. */
  override GetHashCode(): number {
    return hashString(this.#replacement);
  }

  [substitute](unknown: string): string {
    return this.#replacement.repeat(unknown.length);
  }

  [inspect](): string {
    return `EncoderReplacementFallback(${describe(this.#replacement)})`;
  }
}

/** Throws an EncoderFallbackException for a character that cannot be encoded. */
export class EncoderExceptionFallback extends EncoderFallback {
  static override [fullName] = "System.Text.EncoderExceptionFallback";

  /** Zero, since it replaces nothing. */
  get MaxCharCount(): number {
    return 0;
  }

  /** Whether `value` is of this kind. */
  override Equals(value: unknown): boolean {
    return value instanceof EncoderExceptionFallback;
  }

  /** The same for all of this kind. */
  override GetHashCode(): number {
    return hashString(EncoderExceptionFallback[fullName]);
  }

  [substitute](unknown: string, index: number): string {
    throw cannotEncode(unknown, index);
  }
}

export function checkEncoderFallback(value: unknown, name: string): asserts value is EncoderFallback {
  checkFallback(value, EncoderFallback, name, "encoding");
}
