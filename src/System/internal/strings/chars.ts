// Reads `char` and `char[]` parameters.
import { unwrap } from "../runtime/boxed.js";
import { checkChar, wrongType } from "../runtime/guards.js";
import { markOf } from "../types/marks.js";

/** A character, bare or boxed. */
export function charOf(value: unknown, name: string): string {
  const char = typeof value === "string" ? value : unwrap(value);
  checkChar(char, name);
  return char;
}

/** The characters of an array, as one string. */
export function joinChars(chars: unknown, name: string): string {
  if (!Array.isArray(chars)) throw wrongType(chars, name, "an array of characters");
  let joined = "";
  for (const char of chars) joined += charOf(char, name);
  return joined;
}

/** Whether a value picks the `char[]` overload rather than the `object` one. */
export function isCharArray(value: unknown): value is string[] {
  if (!Array.isArray(value)) return false;
  const type = markOf(value);
  return type
    ? type.FullName === "System.Char[]"
    : value.every((item) => typeof item === "string" && item.length === 1);
}
