// Warns when text that is read as UTF-8, only because nobody named an encoding, is something else.
import { warn } from "../../runtime/platform.js";
import { substitute } from "../../Text/codecs/substitution.js";
import { DecoderFallback } from "../../Text/DecoderFallback.js";

const REPLACEMENT = "\ufffd";
const SAMPLE_LENGTH = 1024;
const [TAB, LF, SPACE] = [0x09, 0x0a, 0x20];

interface Guess {
  readonly name: string;
  readonly spelling: string;
}

const CODE_PAGE: Guess = { name: "Windows-1252, or another code page", spelling: "Encoding.GetEncoding(1252)" };

const WIDE_ENCODINGS = [
  { size: 4, isLittleEndian: true, name: "UTF-32", spelling: "Encoding.UTF32" },
  { size: 4, isLittleEndian: false, name: "big-endian UTF-32", spelling: "Encoding.GetEncoding(12001)" },
  { size: 2, isLittleEndian: true, name: "UTF-16", spelling: "Encoding.Unicode" },
  { size: 2, isLittleEndian: false, name: "big-endian UTF-16", spelling: "Encoding.BigEndianUnicode" },
] as const;

/** The decoder's fallback. It replaces bad bytes as usual, and warns of the first. */
export class EncodingWatch extends DecoderFallback {
  readonly #source: string;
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
    this.#pieceOffset = offset;
    if (this.#hasSampled || piece.length < 2) return;
    this.#hasSampled = true;
    const sample = piece.subarray(0, SAMPLE_LENGTH);
    const odd = sample.findIndex((byte) => byte < TAB);
    const guess = odd < 0 ? undefined : WIDE_ENCODINGS.find((wide) => looksLikeText(unitsOf(sample, wide), wide.size));
    if (guess)
      this.#warn(offset + odd, sample[odd] as number, { ...guess, name: `${guess.name} with no byte-order mark` });
  }

  [substitute](bytes: Uint8Array, index: number): string {
    this.#warn(this.#pieceOffset + index, bytes[0] as number, CODE_PAGE);
    return REPLACEMENT;
  }

  #warn(offset: number, byte: number, { name, spelling }: Guess): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const hex = byte.toString(16).toUpperCase().padStart(2, "0");
    warn(
      "TSCORLIB_NOT_UTF8",
      `${this.#source} is not UTF-8 text: it has the byte 0x${hex} at offset ${offset}. It is read as UTF-8 all the ` +
        `same, as in .NET, so some characters are wrong. It is likely ${name}: pass ${spelling} to read it as that.`,
    );
  }
}

function unitsOf(bytes: Uint8Array, { size, isLittleEndian }: (typeof WIDE_ENCODINGS)[number]): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: Math.floor(bytes.length / size) }, (_, index) =>
    size === 2 ? view.getUint16(index * size, isLittleEndian) : view.getUint32(index * size, isLittleEndian),
  );
}

/** Text is mostly in an alphabet, all of which lie low in Unicode; or else it at least has spaces or line breaks. */
function looksLikeText(units: number[], size: number): boolean {
  if (units.some((unit) => unit < TAB || unit > 0x10ffff)) return false;
  if (size === 4) return units.length > 0;
  return units.includes(LF) || units.includes(SPACE) || units.filter((unit) => unit < 0x900).length > units.length / 2;
}
