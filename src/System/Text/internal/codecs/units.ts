import { MAX_STRING_LENGTH } from "../../../internal/composite-format/format.js";
import { OutOfMemoryException } from "../../../OutOfMemoryException.js";

/** Few enough to pass as the arguments of one call. */
const BATCH = 4096;

/** Gathers decoded UTF-16 units into a string. */
export class Units {
  #text = "";
  #batch: number[] = [];

  add(unit: number): void {
    if (this.#batch.push(unit) === BATCH) this.addText("");
  }

  addCodePoint(codePoint: number): void {
    if (codePoint > 0xffff) this.add(0xd7c0 + (codePoint >> 10));
    this.add(codePoint > 0xffff ? 0xdc00 | (codePoint & 0x3ff) : codePoint);
  }

  addText(text: string): void {
    if (this.#text.length + this.#batch.length + text.length > MAX_STRING_LENGTH) throw textTooLong();
    this.#text += String.fromCharCode.apply(null, this.#batch) + text;
    this.#batch = [];
  }

  finish(): string {
    this.addText("");
    return this.#text;
  }
}

function textTooLong(): OutOfMemoryException {
  return new OutOfMemoryException(
    `The bytes make more than ${MAX_STRING_LENGTH} characters, which no string can hold. Decode them in parts.`,
  );
}
