import { isWhiteSpace } from "../../Globalization/internal/unicode/white-space.js";
import { joinChars } from "./chars.js";
import { checkReceiver } from "./receiver.js";
import { holds } from "./searching.js";

/** Reads a `params char[]`. An empty result stands for white space. */
function trimmedChars(args: readonly unknown[]): string {
  if (args.length === 0 || (args.length === 1 && args[0] == null)) return "";
  return joinChars(args.length === 1 && Array.isArray(args[0]) ? args[0] : args, "trimChars");
}

const isTrimmed = (chars: string, code: number): boolean => (chars === "" ? isWhiteSpace(code) : holds(chars, code));

export function trim(s: string, ends: "both" | "start" | "end", args: readonly unknown[] = []): string {
  checkReceiver(s);
  const chars = trimmedChars(args);
  let start = 0;
  let end = s.length;
  if (ends !== "end") while (start < end && isTrimmed(chars, s.charCodeAt(start))) start++;
  if (ends !== "start") while (start < end && isTrimmed(chars, s.charCodeAt(end - 1))) end--;
  return s.slice(start, end);
}
