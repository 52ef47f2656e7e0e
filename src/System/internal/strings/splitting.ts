import { ArgumentException } from "../../ArgumentException.js";
import { isWhiteSpace } from "../../Globalization/internal/unicode/white-space.js";
import { unwrap } from "../runtime/boxed.js";
import { checkNonNegative, INT32_MAX, wrongType } from "../runtime/guards.js";
import { StringSplitOptions } from "../../StringSplitOptions.js";
import { checkReceiver } from "./receiver.js";
import { trim } from "./trimming.js";

/** The texts at which to split, in order of precedence. Null stands for white space. */
type Separators = readonly string[] | null;

const REMOVE_EMPTY = 1;
const TRIM = 2;

/** Sorts out `(...separators)` from `(separator, count?, options?)`. */
export function splitOverloads(s: string, args: readonly unknown[]): string[] {
  checkReceiver(s);
  const [first, second, third] = args;
  if (typeof unwrap(second) === "string") return split(s, separatorsOf(args), INT32_MAX, 0);
  const hasCount = typeof second === "number";
  if (hasCount) checkNonNegative(second, "count");
  return split(s, separatorsOf(first), hasCount ? second : INT32_MAX, flagsOf(hasCount ? third : (second ?? third)));
}

function separatorsOf(given: unknown): Separators {
  if (typeof given === "string") return given === "" ? [] : [given];
  const list: readonly unknown[] = Array.isArray(given) ? given : [given];
  if (given == null || list.length === 0) return null;
  const separators: string[] = [];
  for (const item of list) {
    const separator = unwrap(item) ?? "";
    if (typeof separator !== "string") throw wrongType(item, "separator", "a string or a character");
    if (separator !== "") separators.push(separator);
  }
  return separators;
}

function flagsOf(options: unknown): number {
  if (options === undefined) return 0;
  if (!(options instanceof StringSplitOptions)) throw wrongType(options, "options", "a StringSplitOptions");
  if ((options.value & ~(REMOVE_EMPTY | TRIM)) === 0) return options.value;
  throw new ArgumentException(`${options.value} is not a set of StringSplitOptions.`, "options");
}

/** The length of the separator at an index, or 0 when there is none. */
function separatorLength(s: string, index: number, separators: Separators): number {
  const code = s.charCodeAt(index);
  if (separators === null) return isWhiteSpace(code) ? 1 : 0;
  for (let i = 0; i < separators.length; i++) {
    const separator = separators[i] as string;
    if (separator.charCodeAt(0) === code && (separator.length === 1 || s.startsWith(separator, index)))
      return separator.length;
  }
  return 0;
}

function split(s: string, separators: Separators, count: number, flags: number): string[] {
  if (count === 0) return [];
  const only = separators?.length === 1 ? separators[0] : undefined;
  if (only !== undefined && count === INT32_MAX && flags === 0) return s.split(only);
  const pieces: string[] = [];
  let start = 0;
  for (let i = 0; i < s.length && count > 1; i++) {
    if (only !== undefined && (i = s.indexOf(only, i)) < 0) break;
    const length = only?.length ?? separatorLength(s, i, separators);
    if (length === 0) continue;
    const piece = pieceOf(s.slice(start, i), flags);
    // The last piece takes the rest, but starts after any pieces that are left out.
    if (piece !== null && pieces.length === count - 1) break;
    if (piece !== null) pieces.push(piece);
    start = i + length;
    i = start - 1;
  }
  const rest = pieceOf(s.slice(start), flags);
  if (rest !== null) pieces.push(rest);
  return pieces;
}

/** The piece as it is returned, or null when it is left out. */
function pieceOf(text: string, flags: number): string | null {
  const piece = flags & TRIM ? trim(text, "both") : text;
  return piece === "" && flags & REMOVE_EMPTY ? null : piece;
}
