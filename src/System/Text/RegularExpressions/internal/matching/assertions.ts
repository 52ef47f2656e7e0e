// What anchors and word boundaries mean, for the engines that test them themselves.
import { NEWLINE, type CharSet } from "../characters/char-set.js";
import type { Anchor } from "../syntax/tree.js";

export function anchorHolds(anchor: Anchor, text: string, position: number, searchStart: number): boolean {
  switch (anchor) {
    case "start":
      return position === 0;
    case "end":
      return position === text.length;
    case "endOrFinalNewline":
      return position === text.length || (position === text.length - 1 && text.charCodeAt(position) === NEWLINE);
    case "lineStart":
      return position === 0 || text.charCodeAt(position - 1) === NEWLINE;
    case "lineEnd":
      return position === text.length || text.charCodeAt(position) === NEWLINE;
    case "searchStart":
      return position === searchStart;
  }
}

export function isBoundary(word: CharSet, text: string, position: number): boolean {
  const before = position > 0 && word.has(text.charCodeAt(position - 1));
  return before !== (position < text.length && word.has(text.charCodeAt(position)));
}
