import { seededIntegers } from "./random.js";

const WORDS = "order invoice total shipped pending north warehouse customer account 2003 17.50 item".split(" ");
const FOREIGN = ["M\u00fcller", "caf\u00e9", "\u20ac12", "\u6771\u4eac"];

/** About 30 MB of them. */
export const LINE_COUNT = 500_000;

/** Lines of a log, of about 60 bytes each. One word in 50 is not ASCII. */
export function textLines() {
  const next = seededIntegers(7);
  const word = () => (next(50) === 0 ? FOREIGN[next(FOREIGN.length)] : WORDS[next(WORDS.length)]);
  return Array.from({ length: LINE_COUNT }, (_, index) =>
    [index, ...Array.from({ length: 4 + next(8) }, word)].join(" "),
  );
}
