// Where one character, as a reader sees it, ends. Intl.Segmenter would cost time in proportion to the whole text.

const EXTENDER = String.raw`[\p{Grapheme_Extend}\p{Emoji_Modifier}\p{Mc}\u200d\u0e33\u0eb3]`;
const CONTROL = String.raw`(?!${EXTENDER})[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]`;
const [LEAD, VOWEL, TAIL] = [String.raw`[\u1100-\u115f]`, String.raw`[\u1160-\u11a7]`, String.raw`[\u11a8-\u11ff]`];
const HANGUL = String.raw`${LEAD}*(?:[\uac00-\ud7a3]|${VOWEL})${VOWEL}*${TAIL}*|${LEAD}+|${TAIL}+`;
const EMOJI = String.raw`\p{RI}\p{RI}|\p{ExtPict}(?:${EXTENDER}*\u200d\p{ExtPict})*`;

/** Some languages make it part of a letter, as Breton does in `c'h`. */
const APOSTROPHE = 0x27;

/** Where the text element at `start` ends. Unlike collation, it keeps a carriage return with its line feed. */
export function textElementEnd(text: string, start: number): number {
  if (text.startsWith("\r\n", start)) return start + 2;
  const rest = text.slice(start); // So that a start inside a surrogate pair is not moved back.
  const element = rest.slice(0, graphemeEnd(rest, 0));
  // A Hangul syllable that has its final consonant takes no further vowel.
  const vowel = element.search(/(?<=[\uac00-\ud7a3])[\u1160-\u11a7]/);
  return start + (vowel > 0 && (element.charCodeAt(vowel - 1) - 0xac00) % 28 !== 0 ? vowel : element.length);
}

let grapheme: RegExp | undefined;

/** The end of the grapheme that starts at `start`. CR and LF are two, as in .NET's searches. */
export function graphemeEnd(text: string, start: number): number {
  if (start + 1 === text.length || text.charCodeAt(start + 1) < 0x300) return start + 1;
  grapheme ??= new RegExp(`${CONTROL}|(?:${HANGUL}|${EMOJI}|.)${EXTENDER}*`, "suy");
  grapheme.lastIndex = start;
  grapheme.test(text);
  return grapheme.lastIndex;
}

/** The nearest index at or before `index` from which text reads as it does from its start: no letter joins on there. */
export function safeStart(text: string, index: number): number {
  for (let i = index; i > 0; i--) {
    const code = text.charCodeAt(i);
    if ((code <= 0x40 && code !== APOSTROPHE) || (code >= 0x4e00 && code <= 0x9fff)) return i;
  }
  return 0;
}
