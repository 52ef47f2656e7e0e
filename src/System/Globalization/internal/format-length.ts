import { FormatException } from "../../FormatException.js";

/** A compiled format takes about a hundred bytes for each character. */
const LONGEST_FORMAT = 100_000;

export function checkFormatLength({ length }: string): void {
  if (length > LONGEST_FORMAT)
    throw new FormatException(`The format has ${length} characters, and the limit is ${LONGEST_FORMAT}.`);
}
