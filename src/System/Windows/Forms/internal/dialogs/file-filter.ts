import { ArgumentException } from "../../../../ArgumentException.js";
import { describe } from "../../../../internal/runtime/describe.js";

export interface FileFilter {
  readonly description: string;
  /** Such as `*.txt`. */
  readonly patterns: readonly string[];
}

/** Reads `Text files|*.txt;*.log|All files|*.*`. */
export function parseFilter(filter: string): FileFilter[] {
  const parts = filter === "" ? [] : filter.split("|");
  if (parts.length % 2 !== 0)
    throw new ArgumentException(
      `The filter ${describe(filter)} is not pairs of a description and patterns, with | between.`,
      "value",
    );
  return parts.flatMap((description, i) =>
    i % 2 === 0 ? { description, patterns: (parts[i + 1] ?? "").split(";").map((pattern) => pattern.trim()) } : [],
  );
}

/** As in Windows, case does not count, and `*.*` matches a name without a dot too. */
export function matchesPattern(name: string, pattern: string): boolean {
  const wanted = (pattern === "*.*" ? "*" : pattern).toUpperCase();
  const text = name.toUpperCase();
  // When the rest fails to match, the latest star takes one more character. Earlier stars need never change.
  let [at, next, afterStar, starEnd] = [0, 0, -1, 0];
  while (at < text.length) {
    if (wanted[next] === "*") [afterStar, starEnd] = [++next, at];
    else if (wanted[next] === "?" || wanted[next] === text[at]) [at, next] = [at + 1, next + 1];
    else if (afterStar < 0) return false;
    else [at, next] = [++starEnd, afterStar];
  }
  return /^\**$/.test(wanted.slice(next));
}
