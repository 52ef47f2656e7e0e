import { isNode } from "../../../internal/runtime/platform.js";
import { isHighSurrogate } from "../../../internal/runtime/surrogates.js";
import { UTF8 } from "../../../Text/internal/codecs/charset.js";
import { encodeText, type Encoder } from "../../../Text/Encoder.js";
import type { Encoding } from "../../../Text/Encoding.js";

/** The lengths of text for which a reused buffer pays. */
const [SHORTEST_DIRECT, LONGEST_DIRECT] = [1024, 32_768];
const MOST_BYTES_PER_UNIT = 3;

/** Encodes one piece of text after another. Each result is valid only until the next call. */
export class PieceEncoder {
  readonly #encoder: Encoder;
  readonly #isNative: boolean;
  #isMidPair = false;
  #reused: Buffer | undefined;

  constructor(encoding: Encoding) {
    this.#encoder = encoding.GetEncoder();
    this.#isNative = isNode && encoding.CodePage === UTF8;
  }

  encode(text: string, isLast: boolean): Uint8Array {
    const direct = this.#encodeDirectly(text);
    if (direct) return direct;
    if (text !== "") this.#isMidPair = isHighSurrogate(text.charCodeAt(text.length - 1));
    try {
      return encodeText(this.#encoder, text, isLast);
    } catch (error) {
      // Half of a pair that was carried over would otherwise fail every later piece too.
      this.#encoder.Reset();
      throw error;
    }
  }

  /** Skips the encoder's check and its new array. Half of a pair comes out as U+FFFD, which is quicker to search for. */
  #encodeDirectly(text: string): Uint8Array | undefined {
    if (!this.#isNative || this.#isMidPair || text.length < SHORTEST_DIRECT || text.length > LONGEST_DIRECT) {
      return undefined;
    }
    this.#reused ??= Buffer.alloc(LONGEST_DIRECT * MOST_BYTES_PER_UNIT);
    const bytes = this.#reused.subarray(0, this.#reused.write(text));
    return bytes.includes("\ufffd") ? undefined : bytes;
  }
}
