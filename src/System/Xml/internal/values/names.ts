// Spells any text as an XML name, and reads it back: a character that a name cannot hold becomes `_x0020_`.
import { hexOf } from "../syntax/characters.js";

const ESCAPE = /_x([\da-f]{8}|[\da-f]{4})_/gi;

/** @param isAllowed Whether a UTF-16 unit may stand at an index. */
export function encodeName(name: string | null, isAllowed: (code: number, index: number) => boolean): string | null {
  return (
    name?.replace(/_(?=x(?:[\da-f]{8}|[\da-f]{4})_)|(.)/gisu, (char, plain: string | undefined, index: number) => {
      const code = char.codePointAt(0) as number;
      if (plain !== undefined && code <= 0xffff && isAllowed(code, index)) return char;
      return `_x${hexOf(code).padStart(code > 0xffff ? 8 : 4, "0")}_`;
    }) ?? null
  );
}

export function decodeName(name: string | null): string | null {
  return (
    name?.replace(ESCAPE, (escape, digits: string) => {
      const code = parseInt(digits, 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
    }) ?? null
  );
}
