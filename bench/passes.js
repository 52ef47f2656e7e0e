import { createHash } from "node:crypto";

/** The work is repeated until both of these are reached, and the best pass counts. */
export const PASSES = { least: 5, milliseconds: 1500 };

/** An answer in a form that is short enough to compare and to print. */
export function digest(answer) {
  const text = String(answer);
  return text.length <= 60
    ? text
    : `${text.slice(0, 40)}... ${createHash("sha256").update(text).digest("hex").slice(0, 16)}`;
}
