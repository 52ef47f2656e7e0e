// What a terminal sends for each key.
import { ConsoleKey } from "../../ConsoleKey.js";
import { ConsoleKeyInfo } from "../../ConsoleKeyInfo.js";
import { Enum } from "../../Enum.js";

/** The modifiers as terminals number them. */
const [SHIFT, ALT, CONTROL] = [1, 2, 4];
const ESCAPE = "\x1b";

/** The keys of characters that are neither letters nor digits. */
const BY_CHARACTER =
  "\t=Tab|\r=Enter|\x1b=Escape|\x7f=Backspace| =Spacebar|*=Multiply|+=Add|-=Subtract|/=Divide|,=OemComma|.=OemPeriod";

/** The keys of escape sequences, by the letter that ends one or the number that begins it. */
const BY_SEQUENCE =
  "A=UpArrow|B=DownArrow|C=RightArrow|D=LeftArrow|F=End|H=Home|P=F1|Q=F2|R=F3|S=F4|Z=Tab|[A=F1|[B=F2|[C=F3|[D=F4|[E=F5|" +
  "1=Home|2=Insert|3=Delete|4=End|5=PageUp|6=PageDown|7=Home|8=End|11=F1|12=F2|13=F3|14=F4|15=F5|17=F6|18=F7|19=F8|" +
  "20=F9|21=F10|23=F11|24=F12|25=F13|26=F14|28=F15|29=F16|31=F17|32=F18|33=F19|34=F20";

/** What follows the escape character: a letter or a number that names the key, and perhaps the modifiers. */
const SEQUENCE = /^(?:[[O](?:1;([2-8]))?(\[?[A-Z])|\[(\d+)(?:;([2-8]))?([~$^@]))/;

/** rxvt puts the modifiers in the last character. */
const BY_SUFFIX: Readonly<Record<string, number>> = { $: SHIFT, "^": CONTROL, "@": SHIFT | CONTROL };

function lookUp(table: string, code: string): ConsoleKey | null {
  const entry = table.split("|").find((candidate) => candidate.startsWith(`${code}=`));
  return entry === undefined ? null : Enum.Parse(ConsoleKey, entry.slice(code.length + 1));
}

function keyInfo(char: string, key: ConsoleKey, held: number): ConsoleKeyInfo {
  return new ConsoleKeyInfo(char, key, (held & SHIFT) !== 0, (held & ALT) !== 0, (held & CONTROL) !== 0);
}

/** The first key in the text, and how many characters it takes. */
export function firstKey(text: string): [key: ConsoleKeyInfo, length: number] {
  if (!text.startsWith(ESCAPE) || text.length === 1) return [keyOfCharacter(text.charAt(0), 0), 1];
  const found = keyOfSequence(text, 0) ?? keyOfSequence(text, 1);
  if (found) return found;
  // An escape before a character stands for Alt, unless it begins a sequence that is not known.
  const isAlt = text[1] !== ESCAPE && !/^.\[./s.test(text);
  return isAlt ? [keyOfCharacter(text.charAt(1), ALT), 2] : [keyOfCharacter(ESCAPE, 0), 1];
}

/** A sequence that starts at 1 has a second escape before it, for Alt. */
function keyOfSequence(text: string, start: 0 | 1): [ConsoleKeyInfo, number] | null {
  const match = text[start] === ESCAPE ? SEQUENCE.exec(text.slice(start + 1)) : null;
  if (!match) return null;
  const [whole, beforeLetter, letter, number, afterNumber, suffix = ""] = match;
  const key = lookUp(BY_SEQUENCE, letter ?? (number as string));
  const held = (Number(beforeLetter ?? afterNumber ?? 1) - 1) | (BY_SUFFIX[suffix] ?? 0) | (letter === "Z" ? SHIFT : 0);
  return key && [keyInfo("\0", key, held | (start * ALT)), start + 1 + whole.length];
}

function keyOfCharacter(char: string, held: number): ConsoleKeyInfo {
  const code = char.charCodeAt(0);
  const numbered = (value: number): ConsoleKey => Enum.ToObject(ConsoleKey, value);
  const named = lookUp(BY_CHARACTER, char);
  if (named) return keyInfo(char, named, held);
  if (/[a-z0-9]/.test(char)) return keyInfo(char, numbered(char.toUpperCase().charCodeAt(0)), held);
  if (/[A-Z]/.test(char)) return keyInfo(char, numbered(code), held | SHIFT);
  if (code >= 0x20) return keyInfo(char, ConsoleKey.None, 0);
  // With Ctrl, the letters give the codes 1 to 26, and the digits 2 and 4 to 7 give the rest.
  if (code === 0 || code > 26) return keyInfo("\0", code === 0 ? ConsoleKey.D2 : numbered(code + 24), held | CONTROL);
  const key = char === "\b" ? ConsoleKey.Backspace : char === "\n" ? ConsoleKey.Enter : numbered(code + 64);
  return keyInfo(held === ALT ? "\0" : char, key, held | CONTROL);
}
