// <ctype.h> in the "C" locale, where only ASCII has classes. A test gives 0, or the bit that Microsoft's gives.

const [UPPER, LOWER, DIGIT, SPACE, PUNCTUATION, CONTROL, BLANK, HEX] = [1, 2, 4, 8, 0x10, 0x20, 0x40, 0x80];
const LETTER = UPPER | LOWER;

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const text = String.fromCharCode(code);
  const hex = /[\da-f]/i.test(text) ? HEX : 0;
  if (/[A-Z]/.test(text)) return UPPER | hex;
  if (/[a-z]/.test(text)) return LOWER | hex;
  if (hex) return DIGIT | HEX;
  if (text === " ") return SPACE | BLANK;
  return code > 32 && code < 127 ? PUNCTUATION : CONTROL | (code >= 9 && code <= 13 ? SPACE : 0);
});

const classOf = (code: number): number => (code >= 0 && code < 128 ? (CLASSES[code] as number) : 0);

/** Whether it is a letter. */
export const isalpha = (code: number): number => classOf(code) & LETTER;
/** Whether it is a decimal digit. */
export const isdigit = (code: number): number => classOf(code) & DIGIT;
/** Whether it is a hexadecimal digit. */
export const isxdigit = (code: number): number => classOf(code) & HEX;
/** Whether it is a letter or a digit. */
export const isalnum = (code: number): number => classOf(code) & (LETTER | DIGIT);
/** Whether it is a capital letter. */
export const isupper = (code: number): number => classOf(code) & UPPER;
/** Whether it is a small letter. */
export const islower = (code: number): number => classOf(code) & LOWER;
/** Whether it is white space. */
export const isspace = (code: number): number => classOf(code) & SPACE;
/** Whether it is a space or a tab. */
export const isblank = (code: number): number => (code === 9 ? BLANK : classOf(code) & BLANK);
/** Whether it is visible, and neither a letter nor a digit. */
export const ispunct = (code: number): number => classOf(code) & PUNCTUATION;
/** Whether it is a control character. */
export const iscntrl = (code: number): number => classOf(code) & CONTROL;
/** Whether it is visible. */
export const isgraph = (code: number): number => classOf(code) & (LETTER | DIGIT | PUNCTUATION);
/** Whether it is visible, or a space. */
export const isprint = (code: number): number => classOf(code) & (LETTER | DIGIT | PUNCTUATION | BLANK);
/** Whether it is below 128. */
export const isascii = (code: number): number => Number(code >= 0 && code < 128);
/** The capital of a small letter. Anything else stays. */
export const toupper = (code: number): number => (code >= 0x61 && code <= 0x7a ? code - 0x20 : code);
/** The small form of a capital. Anything else stays. */
export const tolower = (code: number): number => (code >= 0x41 && code <= 0x5a ? code + 0x20 : code);
