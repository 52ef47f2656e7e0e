// Warns when text that is read as UTF-8, only because nobody named an encoding, is something else.
import { warn } from "../../../internal/runtime/platform.js";
import { substitute } from "../../../Text/internal/codecs/substitution.js";
import { DecoderFallback } from "../../../Text/DecoderFallback.js";
import { guessCodePage, guessWideEncoding, isLowControl, type Guess } from "./encoding-guess.js";

const REPLACEMENT = "\ufffd";
const SAMPLE_LENGTH = 1024;

/** The decoder's fallback. It replaces bad bytes as usual, and warns of the first. */
export class EncodingWatch extends DecoderFallback {
  readonly #source: string;
  #piece: Uint8Array = new Uint8Array(0);
  #pieceOffset = 0;
  #hasSampled = false;
  #hasWarned = false;

  /** @param source What the warning calls the file. */
  constructor(source: string) {
    super();
    this.#source = source;
  }

  get MaxCharCount(): number {
    return REPLACEMENT.length;
  }

  /** Call it before each piece is decoded. UTF-16 needs a look of its own, since it is often valid as UTF-8. */
  expect(piece: Uint8Array, offset: number): void {
    this.#piece = piece;
    this.#pieceOffset = offset;
    if (this.#hasSampled || piece.length < 2) return;
    this.#hasSampled = true;
    const guess = guessWideEncoding(piece.subarray(0, SAMPLE_LENGTH));
    if (!guess) return;
    const index = piece.findIndex(isLowControl);
    this.#warn(index, piece[index] as number, guess);
  }

  [substitute](bytes: Uint8Array, index: number): string {
    if (!this.#hasWarned) {
      const sample = this.#piece.subarray(Math.max(index, 0), index + SAMPLE_LENGTH);
      this.#warn(index, bytes[0] as number, guessCodePage(sample));
    }
    return REPLACEMENT;
  }

  #warn(index: number, byte: number, { name, spelling }: Guess): void {
    this.#hasWarned = true;
    const hex = byte.toString(16).toUpperCase().padStart(2, "0");
    warn(
      "TSCORLIB_NOT_UTF8",
      `${this.#source} is not UTF-8 text: it has the byte 0x${hex} at offset ${this.#pieceOffset + index}. It is read ` +
        `as UTF-8 all the same, as in .NET, so some characters are wrong. It is likely ${name}. To read it as that, ` +
        `pass ${spelling}.`,
    );
  }
}
