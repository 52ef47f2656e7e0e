// References that start with an ampersand.
import { findForbidden, hexOf } from "./characters.js";
import type { Scanner } from "./scanner.js";

const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", apos: "'", quot: '"' }));

export const predefinedEntity = (name: string): string | undefined => PREDEFINED.get(name);

/** Reads `#10;` or `#xA;`, after the ampersand. */
export function readCharacterReference(scanner: Scanner, isChecked: boolean): string {
  scanner.at++;
  const isHex = scanner.take("x");
  const start = scanner.at;
  while ((isHex ? /[\da-f]/i : /\d/).test(scanner.peek() ?? "")) scanner.at++;
  const code = parseInt(scanner.text.slice(start, scanner.at), isHex ? 16 : 10);
  if (Number.isNaN(code)) throw scanner.unexpected("a digit");
  scanner.expect(";");
  const char = code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  if (char !== undefined && !(isChecked && findForbidden(char) >= 0)) return char;
  throw scanner.fault(`XML must not hold the character U+${hexOf(code).padStart(4, "0")}.`, start);
}

/** Reads `name;`, after the ampersand. */
export function readEntityName(scanner: Scanner): string {
  const name = scanner.name();
  scanner.expect(";");
  return name;
}
