import type { Ref } from "../../language/ref.js";
import { ArgumentException } from "../ArgumentException.js";
import { Object as SystemObject } from "../Object.js";
import { checkBytes, checkRef } from "../internal/runtime/guards.js";
import { isHighSurrogate } from "../internal/runtime/surrogates.js";
import { fullName } from "../internal/runtime/symbols.js";
import { checkFits, checkPart, roomFrom, textPart } from "./internal/codecs/buffers.js";
import type { Codec } from "./internal/codecs/codec.js";
import { encodePiece, type Step } from "./internal/codecs/conversion.js";
import { longestFitting } from "./internal/codecs/fitting.js";
import { checkEncoderFallback, EncoderReplacementFallback, type EncoderFallback } from "./EncoderFallback.js";

/** Encodes the next piece of text, with no array of characters in between. */
export let encodeText: (encoder: Encoder, text: string, flush: boolean) => Uint8Array;

/** Encodes text that comes in pieces, and keeps a surrogate pair whole between two. `Encoding.GetEncoder` makes one. */
export class Encoder extends SystemObject {
  static override [fullName] = "System.Text.Encoder";

  readonly #codec: Codec;
  #fallback: EncoderFallback;
  #carry = "";

  static {
    encodeText = (encoder, text, flush) => encoder.#commit(encoder.#step(text, flush));
  }

  /** @internal */
  constructor(codec: Codec, fallback: EncoderFallback) {
    super();
    this.#codec = codec;
    this.#fallback = fallback;
  }

  /** What is done with a character that cannot be encoded. It starts as the encoding's. */
  get Fallback(): EncoderFallback {
    return this.#fallback;
  }

  set Fallback(value: EncoderFallback) {
    checkEncoderFallback(value, "value");
    this.#fallback = value;
  }

  /** Forgets the half of a surrogate pair that was kept. */
  Reset(): void {
    this.#carry = "";
  }

  /** How many bytes `GetBytes` would write. It changes no state. */
  GetByteCount(chars: string | readonly string[], index: number, count: number, flush: boolean): number {
    return this.#step(textPart(chars, index, count, ["chars", "index", "count"]), flush).output.length;
  }

  /**
   * Encodes a piece into `bytes`, and returns how many it wrote. Set `flush` for the last piece.
   * @throws {@link ArgumentException} when they do not fit.
   */
  GetBytes(
    chars: string | readonly string[],
    charIndex: number,
    charCount: number,
    bytes: Uint8Array,
    byteIndex: number,
    flush: boolean,
  ): number {
    checkBytes(bytes, "bytes");
    const text = textPart(chars, charIndex, charCount, ["chars", "charIndex", "charCount"]);
    const room = roomFrom(bytes, byteIndex, "byteIndex");
    const step = this.#step(text, flush);
    checkFits(step.output.length, room, "bytes");
    bytes.set(this.#commit(step), byteIndex);
    return step.output.length;
  }

  /**
   * Encodes as much of a piece as fits. `completed` tells whether that was all of it.
   * @throws {@link ArgumentException} when not even one character fits.
   */
  Convert(
    chars: string | readonly string[],
    charIndex: number,
    charCount: number,
    bytes: Uint8Array,
    byteIndex: number,
    byteCount: number,
    flush: boolean,
    charsUsed: Ref<number>,
    bytesUsed: Ref<number>,
    completed: Ref<boolean>,
  ): void {
    checkBytes(bytes, "bytes");
    const text = textPart(chars, charIndex, charCount, ["chars", "charIndex", "charCount"]);
    checkPart(bytes.length, byteIndex, byteCount, ["bytes", "byteIndex", "byteCount"]);
    checkRef(charsUsed, "charsUsed");
    checkRef(bytesUsed, "bytesUsed");
    checkRef(completed, "completed");
    const used = this.#fitting(text, byteCount, flush);
    const step = this.#step(text.slice(0, used), flush && used === text.length);
    if (used === 0 && text !== "") throw new ArgumentException(`No character fits in ${byteCount} bytes.`, "bytes");
    checkFits(step.output.length, byteCount, "bytes");
    bytes.set(this.#commit(step), byteIndex);
    charsUsed.value = used;
    bytesUsed.value = step.output.length;
    completed.value = used === text.length;
  }

  /** How much of the text encodes, in whole characters, to at most `room` bytes. */
  #fitting(text: string, room: number, flush: boolean): number {
    // A fallback must not throw for a character that the call does not reach.
    const fallback = this.#fallback.MaxCharCount === 0 ? new EncoderReplacementFallback("") : this.#fallback;
    const used = longestFitting(text.length, (end) => {
      return this.#step(text.slice(0, end), flush && end === text.length, fallback).output.length <= room;
    });
    return used < text.length && isHighSurrogate(text.charCodeAt(used - 1)) ? used - 1 : used;
  }

  #step(text: string, flush: boolean, fallback = this.#fallback): Step<Uint8Array, string> {
    return encodePiece(this.#codec, fallback, this.#carry, text, flush);
  }

  #commit({ output, carry }: Step<Uint8Array, string>): Uint8Array {
    this.#carry = carry;
    return output;
  }
}
