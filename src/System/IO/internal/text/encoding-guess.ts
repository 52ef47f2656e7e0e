// Guesses the encoding of a sample that has no byte-order mark. The guess goes into a warning, and never into a result.

export interface Guess {
  readonly name: string;
  /** The expression for that encoding. */
  readonly spelling: string;
}

const [TAB, LF, SPACE] = [0x09, 0x0a, 0x20];
const END_OF_ALPHABETS = 0x900;

const WIDE_ENCODINGS = [
  { size: 4, isLittleEndian: true, name: "UTF-32", spelling: "Encoding.UTF32" },
  { size: 4, isLittleEndian: false, name: "big-endian UTF-32", spelling: "Encoding.GetEncoding(12001)" },
  { size: 2, isLittleEndian: true, name: "UTF-16", spelling: "Encoding.Unicode" },
  { size: 2, isLittleEndian: false, name: "big-endian UTF-16", spelling: "Encoding.BigEndianUnicode" },
] as const;

type WideEncoding = (typeof WIDE_ENCODINGS)[number];

/** Such bytes are rare in UTF-8 text, and common in UTF-16. */
export const isLowControl = (byte: number): boolean => byte < TAB;

/** UTF-16 or UTF-32, if the sample reads as text in one of them. */
export function guessWideEncoding(sample: Uint8Array): Guess | undefined {
  const wide = sample.some(isLowControl) ? WIDE_ENCODINGS.find((each) => readsAsText(sample, each)) : undefined;
  return wide && { name: `${wide.name} with no byte-order mark`, spelling: wide.spelling };
}

/** Accented letters stand alone among plain ones, while the words of other scripts are all high bytes. */
export function guessCodePage(sample: Uint8Array): Guess {
  const isHigh = (at: number): boolean => (sample[at] ?? 0) > 0x7f;
  const high = Array.from(sample.keys()).filter(isHigh);
  const inRuns = high.filter((at) => isHigh(at + 1) && (isHigh(at - 1) || isHigh(at + 2)));
  if (inRuns.length <= high.length / 3) return { name: "Windows-1252", spelling: "Encoding.GetEncoding(1252)" };
  return {
    name: "a code page for another script, such as 1251 (Cyrillic), 932 (Japanese) or 936 (Chinese)",
    spelling: "Encoding.GetEncoding with its number",
  };
}

function readsAsText(sample: Uint8Array, { size, isLittleEndian }: WideEncoding): boolean {
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const units = Array.from({ length: Math.floor(sample.length / size) }, (_, index) =>
    size === 2 ? view.getUint16(index * size, isLittleEndian) : view.getUint32(index * size, isLittleEndian),
  );
  if (units.length === 0 || units.some((unit) => unit < TAB || unit > 0x10ffff)) return false;
  if (size === 4 || units.filter((unit) => unit < END_OF_ALPHABETS).length > units.length / 2) return true;
  // East Asian text shows only by its spaces and line breaks, which a stray NUL in plain text can imitate.
  const gaps = units.filter(isGap).length;
  return gaps > sample.filter(isGap).length / 4 && !isUtf8Text(sample);
}

const isGap = (code: number): boolean => code === LF || code === SPACE;

function isUtf8Text(sample: Uint8Array): boolean {
  const hasControls = sample.some((byte) => byte > 0 && isLowControl(byte));
  return !hasControls && !new TextDecoder().decode(sample, { stream: true }).includes("\ufffd");
}
