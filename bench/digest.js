import { createHash } from "node:crypto";

/** An answer in a form that is short enough to compare and to print. */
export function digest(answer) {
  const text = String(answer);
  return text.length <= 60
    ? text
    : `${text.slice(0, 40)}... ${createHash("sha256").update(text).digest("hex").slice(0, 16)}`;
}
