import { MAX_STRING_LENGTH } from "../../../internal/composite-format/format.js";
import { OutOfMemoryException } from "../../../OutOfMemoryException.js";

const LF = 0x0a;

/** The piece of text that a reader has decoded, and its place in it. */
export class UnreadText {
  #text = "";
  #at = 0;
  /** Where the next of each is, or the length if there is none. Each is searched for again only once it is passed. */
  #nextLf = -1;
  #nextCr = -1;
  /** The last piece ended in a CR, so an LF at the start of the next belongs to the same line break. */
  #dropsLf = false;

  get isEmpty(): boolean {
    return this.#at === this.#text.length;
  }

  /** Takes the next piece, and returns whether there was one. */
  refill(text: string): boolean {
    if (text === "") return false;
    this.#text = text;
    this.#at = this.#dropsLf && text.charCodeAt(0) === LF ? 1 : 0;
    this.#nextLf = this.#nextCr = -1;
    this.#dropsLf = false;
    return true;
  }

  peek(): number {
    return this.#text.charCodeAt(this.#at);
  }

  takeUnit(): number {
    return this.#text.charCodeAt(this.#at++);
  }

  take(count = Infinity): string {
    const taken = this.#text.slice(this.#at, this.#at + count);
    this.#at += taken.length;
    return taken;
  }

  /** Takes the text up to a line break, and skips that. Gives undefined, and takes nothing, when there is no break. */
  takeLine(): string | undefined {
    const text = this.#text;
    const start = this.#at;
    if (this.#nextLf < start) this.#nextLf = indexOrLength(text, "\n", start);
    if (this.#nextCr < start) this.#nextCr = indexOrLength(text, "\r", start);
    const lf = this.#nextLf;
    const cr = this.#nextCr;
    if (lf < cr) {
      this.#at = lf + 1;
      return text.slice(start, lf);
    }
    if (cr === text.length) return undefined;
    this.#dropsLf = cr + 1 === text.length;
    this.#at = lf === cr + 1 && !this.#dropsLf ? lf + 1 : cr + 1;
    return text.slice(start, cr);
  }
}

function indexOrLength(text: string, char: string, from: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}

/** Joins two parts of what is being read. */
export function extend(text: string, more: string): string {
  if (text.length + more.length > MAX_STRING_LENGTH) throw tooLongForString("The text");
  return text + more;
}

export function tooLongForString(subject: string): OutOfMemoryException {
  return new OutOfMemoryException(
    `${subject} has more than ${MAX_STRING_LENGTH} characters, which is the most that a string can hold. ` +
      "Read it in parts, with File.ReadLines or a StreamReader.",
  );
}
