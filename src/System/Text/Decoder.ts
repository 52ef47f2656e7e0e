import type { Ref } from "../../language/ref.js";
import { ArgumentException } from "../ArgumentException.js";
import { Object as SystemObject } from "../Object.js";
import { checkRef } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { bytesPart, checkChars, checkFits, checkPart, copyChars, roomFrom } from "./internal/codecs/buffers.js";
import type { Codec } from "./internal/codecs/codec.js";
import { decodePiece, NO_BYTES, type Step } from "./internal/codecs/conversion.js";
import { longestFitting } from "./internal/codecs/fitting.js";
import { checkDecoderFallback, DecoderReplacementFallback, type DecoderFallback } from "./DecoderFallback.js";

/** Decodes the next piece straight to a string, with no array of characters in between. */
export let decodeBytes: (decoder: Decoder, bytes: Uint8Array, flush: boolean) => string;

/** Decodes bytes that come in pieces, and keeps a character whole between two. `Encoding.GetDecoder` makes one. */
export class Decoder extends SystemObject {
  static override [fullName] = "System.Text.Decoder";

  readonly #codec: Codec;
  #fallback: DecoderFallback;
  #carry = NO_BYTES;

  static {
    decodeBytes = (decoder, bytes, flush) => decoder.#commit(decoder.#step(bytes, flush));
  }

  /** @internal */
  constructor(codec: Codec, fallback: DecoderFallback) {
    super();
    this.#codec = codec;
    this.#fallback = fallback;
  }

  /** What is done with bytes that cannot be decoded. It starts as the encoding's. */
  get Fallback(): DecoderFallback {
    return this.#fallback;
  }

  set Fallback(value: DecoderFallback) {
    checkDecoderFallback(value, "value");
    this.#fallback = value;
  }

  /** Forgets the bytes of an unfinished character. */
  Reset(): void {
    this.#carry = NO_BYTES;
  }

  /** How many characters `GetChars` would write. It changes no state. */
  GetCharCount(bytes: Uint8Array, index: number, count: number, flush = false): number {
    return this.#step(bytesPart(bytes, index, count, ["bytes", "index", "count"]), flush).output.length;
  }

  /**
   * Decodes a piece into `chars`, and returns how many it wrote. Set `flush` for the last piece.
   * @throws {@link ArgumentException} when they do not fit.
   */
  GetChars(
    bytes: Uint8Array,
    byteIndex: number,
    byteCount: number,
    chars: string[],
    charIndex: number,
    flush = false,
  ): number {
    checkChars(chars, "chars");
    const piece = bytesPart(bytes, byteIndex, byteCount, ["bytes", "byteIndex", "byteCount"]);
    const room = roomFrom(chars, charIndex, "charIndex");
    const step = this.#step(piece, flush);
    checkFits(step.output.length, room, "chars");
    return copyChars(this.#commit(step), chars, charIndex);
  }

  /**
   * Decodes as much of a piece as fits. `completed` tells whether that was all of it.
   * @throws {@link ArgumentException} when not even one character fits.
   */
  Convert(
    bytes: Uint8Array,
    byteIndex: number,
    byteCount: number,
    chars: string[],
    charIndex: number,
    charCount: number,
    flush: boolean,
    bytesUsed: Ref<number>,
    charsUsed: Ref<number>,
    completed: Ref<boolean>,
  ): void {
    checkChars(chars, "chars");
    const piece = bytesPart(bytes, byteIndex, byteCount, ["bytes", "byteIndex", "byteCount"]);
    checkPart(chars.length, charIndex, charCount, ["chars", "charIndex", "charCount"]);
    checkRef(bytesUsed, "bytesUsed");
    checkRef(charsUsed, "charsUsed");
    checkRef(completed, "completed");
    const end = this.#fitting(piece, charCount, flush);
    const isAll = end === piece.length;
    const { output, carry } = this.#step(piece.subarray(0, end), flush && isAll);
    // An unfinished character where the call stops short is left to the caller, who passes it again.
    const used = isAll ? end : end - carry.length;
    if (used <= 0 && !isAll) throw new ArgumentException(`No character fits in ${charCount}.`, "chars");
    checkFits(output.length, charCount, "chars");
    this.#carry = isAll ? carry : NO_BYTES;
    bytesUsed.value = used;
    charsUsed.value = copyChars(output, chars, charIndex);
    completed.value = isAll;
  }

  /** How many of the bytes decode to at most `room` units. */
  #fitting(piece: Uint8Array, room: number, flush: boolean): number {
    // A fallback must not throw for bytes that the call does not reach.
    const fallback = this.#fallback.MaxCharCount === 0 ? new DecoderReplacementFallback("") : this.#fallback;
    return longestFitting(piece.length, (end) => {
      return this.#step(piece.subarray(0, end), flush && end === piece.length, fallback).output.length <= room;
    });
  }

  #step(bytes: Uint8Array, flush: boolean, fallback = this.#fallback): Step<string, Uint8Array> {
    return decodePiece(this.#codec, fallback, this.#carry, bytes, flush);
  }

  #commit({ output, carry }: Step<string, Uint8Array>): string {
    this.#carry = carry;
    return output;
  }
}
