// Reads JSON a value at a time, as a shape asks for it. A number is handed over as its text, so no digit is lost.
import { describe } from "../../../internal/runtime/describe.js";
import { JsonCommentHandling } from "../JsonCommentHandling.js";
import { JsonException } from "../JsonException.js";
import { Cursor, type Options } from "./cursor.js";

export type Kind = "object" | "array" | "string" | "number" | "boolean" | "null";

const KINDS: Partial<Record<string, Kind>> = {
  "{": "object",
  "[": "array",
  '"': "string",
  t: "boolean",
  f: "boolean",
  n: "null",
  "-": "number",
};

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.+-])/y;
const BOOLEAN = /true|false/y;
const NULL = /null/y;
const COMMENT = /\/\/[^\n\r]*|\/\*[^]*?\*\//y;
// eslint-disable-next-line no-control-regex -- JSON forbids them in a string.
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

export class Reader extends Cursor {
  readonly #text: string;
  #index = 0;
  #depth = 0;

  constructor(text: string, options: Options | null | undefined) {
    super(options);
    this.#text = text;
  }

  fault(reason: string, cause?: unknown): JsonException {
    const lines = this.#text.slice(0, this.#index).split("\n");
    const [line, position] = [lines.length - 1, utf8Length(lines.at(-1) as string)];
    const message = `${reason} Path: ${this.path} | LineNumber: ${line} | BytePositionInLine: ${position}.`;
    return new JsonException(message, this.path, line, position, cause);
  }

  /** The kind of the next value. */
  peek(): Kind {
    const character = this.#nextCharacter();
    const kind = character >= "0" && character <= "9" ? "number" : KINDS[character];
    if (!kind) throw this.#expected("a value");
    return kind;
  }

  /** Each of these four reads the value that `peek` has found. */
  readNull(): null {
    this.#take(NULL, "null");
    return null;
  }

  readBoolean(): boolean {
    return this.#take(BOOLEAN, "true or false") === "true";
  }

  readNumber(): string {
    return this.#take(NUMBER, "a number");
  }

  readString(): string {
    const start = this.#index++;
    let hasEscapes = false;
    for (this.#take(PLAIN_TEXT, "text"); this.#text[this.#index] !== '"'; this.#take(PLAIN_TEXT, "text")) {
      this.#take(ESCAPE, "an escape, or the quote that ends the string");
      hasEscapes = true;
    }
    const end = this.#index++;
    return hasEscapes ? (JSON.parse(this.#text.slice(start, end + 1)) as string) : this.#text.slice(start + 1, end);
  }

  /** Calls `readItem` for each item. It must read the item. */
  readArray(readItem: () => void): void {
    let index = 0;
    for (let hasMore = this.#open("]"); hasMore;) {
      this.steps.push(index++);
      readItem();
      this.steps.pop();
      hasMore = this.#continues("]");
    }
  }

  /** Calls `readValue` with the name of each property. It must read the value. */
  readObject(readValue: (name: string) => void): void {
    for (let hasMore = this.#open("}"); hasMore;) {
      if (this.#nextCharacter() !== '"') throw this.#expected("the name of a property, in quotes");
      const name = this.readString();
      if (this.#nextCharacter() !== ":") throw this.#expected("a colon");
      this.#index++;
      this.steps.push(name);
      readValue(name);
      this.steps.pop();
      hasMore = this.#continues("}");
    }
  }

  readonly skip = (): void => {
    const kind = this.peek();
    if (kind === "object") this.readObject(this.skip);
    else if (kind === "array") this.readArray(this.skip);
    else if (kind === "string") this.readString();
    else if (kind === "number") this.readNumber();
    else if (kind === "boolean") this.readBoolean();
    else this.readNull();
  };

  /** The exception for a value of a kind that the shape does not take. Like .NET's, it points just past its first token. */
  wrongKind(typeName: string): JsonException {
    const kind = this.peek();
    if (kind === "object" || kind === "array") this.#index++;
    else this.skip();
    return this.fault(`Cannot read a JSON ${kind} as ${typeName}.`);
  }

  checkEnd(): void {
    if (this.#nextCharacter() !== "") throw this.#expected("the end of the text");
  }

  /** Passes the opening bracket, and returns whether an item follows. */
  #open(closer: string): boolean {
    if (++this.#depth > this.maxDepth)
      throw this.fault(`The JSON nests more deeply than MaxDepth, which is ${this.maxDepth}.`);
    this.#index++;
    return !this.#closes(closer);
  }

  /** Passes the comma or the closing bracket, and returns whether an item follows. */
  #continues(closer: string): boolean {
    if (this.#closes(closer)) return false;
    if (this.#nextCharacter() !== ",") throw this.#expected(`a comma or ${closer}`);
    this.#index++;
    return !(this.options.AllowTrailingCommas && this.#closes(closer));
  }

  #closes(closer: string): boolean {
    if (this.#nextCharacter() !== closer) return false;
    this.#index++;
    this.#depth--;
    return true;
  }

  /** Passes white space and comments. At the end it gives an empty string. */
  #nextCharacter(): string {
    for (;;) {
      const character = this.#text.charAt(this.#index);
      if (character === " " || character === "\n" || character === "\r" || character === "\t") this.#index++;
      else if (character === "/" && this.options.ReadCommentHandling === JsonCommentHandling.Skip)
        this.#take(COMMENT, "a whole comment");
      else return character;
    }
  }

  #take(pattern: RegExp, what: string): string {
    pattern.lastIndex = this.#index;
    if (!pattern.test(this.#text)) throw this.#expected(what);
    return this.#text.slice(this.#index, (this.#index = pattern.lastIndex));
  }

  #expected(what: string): JsonException {
    const found = this.#text.slice(this.#index, this.#index + 20);
    return this.fault(`Expected ${what}, but ${found === "" ? "the text ends" : `found ${describe(found)}`}.`);
  }
}

/** Counted here, since Jest's jsdom has no TextEncoder. Each half of a surrogate pair takes two bytes. */
function utf8Length(text: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    length += unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3;
  }
  return length;
}
