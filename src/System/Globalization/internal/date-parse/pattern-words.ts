// What a culture's own patterns tell the free-form parser: the order of the parts, and the words that may come between.
import type { DateSymbols } from "../date-format/symbols.js";

/** The order in which a pattern gives the parts named by `letters`, such as `Mdy`. The name of a day does not count. */
export function orderOf(pattern: string, letters: string): string {
  const runs = pattern.replace(/[\\%].|['"][^'"]*['"]?/gs, " ").match(/y+|M+|d+/g) ?? [];
  const parts = runs.filter((run) => !run.startsWith("ddd")).map((run) => run.charAt(0));
  return parts
    .filter((letter) => letters.includes(letter))
    .slice(0, letters.length)
    .join("");
}

export interface Filler {
  readonly text: string;
  /** A word may stand anywhere, and an ending is joined to a month's name. */
  readonly role: "word" | "monthEnding";
}

/** The separators, and the East Asian signs for units of time, have a meaning of their own. */
const RESERVED = /^[-/\u5e74\u6708\u65e5\ub144\uc6d4\uc77c\uc2dc\ubd84\ucd08\u6642\u65f6\u5206\u79d2]$/;

function quotedFillers(quoted: string, followsMonth: boolean): Filler[] {
  const text = quoted.replace(/\\(.)/gs, "$1");
  const start = text.search(/[\p{L}.]/u);
  const words = start < 0 ? [] : text.slice(start).split(/\p{White_Space}/u);
  return words.flatMap((word, position): Filler[] => {
    if (word === "" || RESERVED.test(word)) return [];
    if (followsMonth && start === 0 && position === 0 && word !== ".") return [{ text: word, role: "monthEnding" }];
    return [word, word.replace(/\.$/, "")].map((spelling) => ({ text: spelling, role: "word" }));
  });
}

function fillersOfPattern(pattern: string): Filler[] {
  const fillers: Filler[] = [];
  const seen = new Set<string>();
  let previous = "";
  for (const [piece, quoted] of pattern.matchAll(/'((?:\\.|[^'\\])*)'?|y+|M+|d+|\\.|./gs)) {
    if (quoted !== undefined) fillers.push(...quotedFillers(quoted, previous.startsWith("MMMM")));
    else if (/^(y|M|dd?$)/.test(piece)) seen.add(piece.charAt(0));
    else if (seen.size === 3 && /^[^d\\\p{White_Space}]/u.test(piece)) {
      // A full stop that closes a whole date is no separator.
      if (piece === ".") fillers.push({ text: ".", role: "word" });
      seen.clear();
    }
    previous = piece;
  }
  return fillers;
}

export function fillersOf({ longDate, shortDate, yearMonth, monthDay, longTime, shortTime }: DateSymbols): Filler[] {
  return [longDate, shortDate, yearMonth, monthDay, longTime, shortTime].flat().flatMap(fillersOfPattern);
}
