// Shrinks the rows of a generated table for src/System/Globalization/internal/cultures/packed.ts to read.
import type { PackedText } from "../../src/System/Globalization/internal/cultures/packed.js";

/** Printable ASCII, less what JSON or a template literal would have to escape. */
const STAND_INS = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)).filter((c) => !'"\\`$'.includes(c));

/** An escaped letter takes six bytes, so the commonest letters borrow the ASCII characters that the text does not use. */
export function pack(text: string): PackedText {
  const counts = new Map<string, number>();
  for (const letter of text.match(/[^ -~]/g) ?? []) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  if (counts.size === 0) return [text];
  const free = STAND_INS.filter((char) => !text.includes(char));
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, free.length);
  const letters = commonest.map(([letter]) => letter).sort();
  const steps = letters.map((letter, i) => letter.charCodeAt(0) - (letters[i - 1]?.charCodeAt(0) ?? 0));
  const packed = text.replace(/[^ -~]/g, (letter) => free[letters.indexOf(letter)] ?? letter);
  return [packed, free.slice(0, letters.length).join(""), ...steps];
}
