import { checkCharBuffer } from "../../IO/internal/text-overloads/arguments.js";
import { TextReader } from "../../IO/TextReader.js";
import { isNode } from "../runtime/platform.js";
import { fullName } from "../runtime/symbols.js";
import { copyChars } from "../../Text/internal/codecs/buffers.js";
import { decodeBytes, type Decoder } from "../../Text/Decoder.js";
import { Encoding, plainUtf8 } from "../../Text/Encoding.js";
import type { Yielding } from "../runtime/yielding.js";
import { hasInput, readMore, take, unread } from "./input.js";
import { selectMode } from "./terminal.js";
import { threadHooks } from "./thread-hooks.js";
import { chosenEncodings } from "./writer.js";

const LF = 10;

/** `Console.In`. It decodes a line at a time, and so leaves the rest for other threads and for the input stream. */
export class ConsoleReader extends TextReader {
  static override [fullName] = "System.IO.TextReader";

  #text = "";
  #encoding: Encoding | undefined;
  #decoder: Decoder | undefined;
  #isAtStart = true;
  /** A line ended in CR. To wait and see whether an LF follows could take for ever, so it is dropped when it comes. */
  #dropsLineFeed = false;

  override Peek(): number {
    return this.#fill() ? this.#text.charCodeAt(0) : -1;
  }

  override Read(buffer?: string[], index?: number, count?: number): number {
    if (buffer === undefined && index === undefined) return this.#fill() ? this.#take(1).charCodeAt(0) : -1;
    checkCharBuffer(buffer, index, count);
    const [start, end] = [index as number, (index as number) + (count as number)];
    let at = start;
    // It waits for the first character only.
    while (at < end && (at === start || unread().length > 0) && this.#fill())
      at += copyChars(this.#take(end - at), buffer, at);
    return at - start;
  }

  override ReadLine(): string | null {
    return threadHooks.withInput(() => {
      let line = "";
      while (this.#fill()) {
        const end = this.#text.search(/[\r\n]/);
        line += this.#take(end < 0 ? Infinity : end);
        if (end < 0) continue;
        this.#dropsLineFeed = this.#take(1) === "\r";
        return line;
      }
      return line === "" ? null : line;
    });
  }

  override ReadToEnd(): string {
    return threadHooks.withInput(() => {
      let text = "";
      while (this.#fill()) text += this.#take(Infinity);
      return text;
    });
  }

  /** Lets other threads run until there is something to read. */
  static *yieldUntilReady(reader: TextReader): Yielding {
    if (!(#text in reader) || !isNode) return;
    yield* threadHooks.yieldUntilInput(() => {
      if (reader.#text !== "" && !(reader.#dropsLineFeed && reader.#text === "\n")) return true;
      selectMode("lines");
      return hasInput();
    });
  }

  #take(count: number): string {
    const taken = this.#text.slice(0, count);
    this.#text = this.#text.slice(taken.length);
    return taken;
  }

  /** Waits until there is text. It returns false at the end of the input. */
  #fill(): boolean {
    for (let hasMore = isNode; ; hasMore = threadHooks.withInput(() => this.#decodeMore())) {
      if (this.#text !== "") {
        const unwanted = this.#isAtStart ? "\ufeff" : this.#dropsLineFeed ? "\n" : null;
        if (this.#text[0] === unwanted) this.#take(1);
        this.#isAtStart = this.#dropsLineFeed = false;
      }
      if (this.#text !== "" || !hasMore) return this.#text !== "";
    }
  }

  #decodeMore(): boolean {
    const hasMore = awaitBytes();
    const encoding = chosenEncodings.input ?? this.#encoding ?? markedEncoding();
    if (encoding !== this.#encoding) [this.#encoding, this.#decoder] = [encoding, encoding.GetDecoder()];
    const piece = take(unread().indexOf(LF) + 1 || Infinity);
    this.#text = decodeBytes(this.#decoder as Decoder, piece, !hasMore);
    return hasMore;
  }
}

/** Waits until some bytes are unread. It returns false at the end of the input. */
export function awaitBytes(): boolean {
  if (unread().length > 0) return true;
  selectMode("lines");
  return readMore();
}

/** The encoding that a byte order mark at the head of the input names, or else UTF-8. */
function markedEncoding(): Encoding {
  if (unread().length === 1 && (unread()[0] as number) >= 0xfe) readMore();
  const [first, second] = unread();
  if (first === 0xff && second === 0xfe) return Encoding.Unicode;
  return first === 0xfe && second === 0xff ? Encoding.BigEndianUnicode : plainUtf8();
}
