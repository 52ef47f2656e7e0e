// Where one character, as a reader sees it, ends. Intl.Segmenter would cost time in proportion to the whole text.

const EXTENDER = String.raw`[\p{Grapheme_Extend}\p{Emoji_Modifier}\p{Mc}\u200d\u0e33\u0eb3]`;
const CONTROL = String.raw`(?!${EXTENDER})[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]`;
const [LEAD, VOWEL, TAIL] = [String.raw`[\u1100-\u115f]`, String.raw`[\u1160-\u11a7]`, String.raw`[\u11a8-\u11ff]`];
const HANGUL = String.raw`${LEAD}*(?:[\uac00-\ud7a3]|${VOWEL})${VOWEL}*${TAIL}*|${LEAD}+|${TAIL}+`;
const EMOJI = String.raw`\p{RI}\p{RI}|\p{ExtPict}(?:${EXTENDER}*\u200d\p{ExtPict})*`;

/** Some languages make it part of a letter, as Breton does in `c'h`. */
const APOSTROPHE = 0x27;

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
