// The masks of MaskedTextBox.
import { CultureInfo } from "../../../../Globalization/CultureInfo.js";
import { CharacterCasing } from "../../CharacterCasing.js";
import { inCase } from "./editor.js";

/** A place in the text: for the user to fill, or a character of the mask's own. */
export type Slot =
  | { readonly literal: string }
  | { readonly accepts: RegExp; readonly isRequired: boolean; readonly casing: CharacterCasing };

const [DIGIT, LETTER, ALPHANUMERIC, ANY] = [/\d/, /\p{L}/u, /[\p{L}\d]/u, /\P{C}/u];
const PLACES: Partial<Record<string, readonly [accepts: RegExp, isRequired: boolean]>> = {
  "0": [DIGIT, true],
  "9": [DIGIT, false],
  "#": [/[\d+-]/, false],
  L: [LETTER, true],
  "?": [LETTER, false],
  "&": [ANY, true],
  C: [ANY, false],
  A: [ALPHANUMERIC, true],
  a: [ALPHANUMERIC, false],
};
const CASINGS: Partial<Record<string, CharacterCasing>> = {
  ">": CharacterCasing.Upper,
  "<": CharacterCasing.Lower,
  "|": CharacterCasing.Normal,
};

export function parseMask(mask: string): Slot[] {
  const { NumberFormat, DateTimeFormat } = CultureInfo.CurrentCulture;
  const symbols: Partial<Record<string, string>> = {
    ".": NumberFormat.NumberDecimalSeparator,
    ",": NumberFormat.NumberGroupSeparator,
    $: NumberFormat.CurrencySymbol,
    ":": DateTimeFormat.TimeSeparator,
    "/": DateTimeFormat.DateSeparator,
  };
  let casing = CharacterCasing.Normal;
  return (mask.match(/\\?./gs) ?? []).flatMap((token): Slot[] => {
    const place = PLACES[token];
    casing = CASINGS[token] ?? casing;
    if (place) return [{ accepts: place[0], isRequired: place[1], casing }];
    return token in CASINGS ? [] : (symbols[token] ?? token.slice(-1)).split("").map((literal) => ({ literal }));
  });
}

/**
 * Writes characters over the places from a position on. `filled` has an empty text for each place that is not filled.
 * Returns the position after the last, or that of the place which refused one.
 */
export function enter(
  slots: readonly Slot[],
  filled: string[],
  start: number,
  text: string,
  prompt: string,
): { at: number; isRefused: boolean } {
  let at = start;
  for (const char of text.split("")) {
    // A character of the mask's own may be typed, or left out.
    while (isLiteral(slots[at]) && (slots[at] as { literal: string }).literal !== char) at++;
    const slot = slots[at];
    if (slot && "accepts" in slot) {
      const isBlank = char === " " || char === prompt;
      if (!isBlank && !slot.accepts.test(char)) return { at, isRefused: true };
      filled[at] = isBlank ? "" : inCase(char, slot.casing);
    } else if (!slot) return { at, isRefused: true };
    at++;
  }
  return { at, isRefused: false };
}

const isLiteral = (slot: Slot | undefined): boolean => slot !== undefined && "literal" in slot;
