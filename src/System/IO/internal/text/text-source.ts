// Turns the bytes of a stream into pieces of text, in the encoding that their start calls for.
import { checkRange } from "../../../internal/runtime/guards.js";
import { decodeBytes, type Decoder } from "../../../Text/Decoder.js";
import { Encoding } from "../../../Text/Encoding.js";
import type { CancellationToken } from "../../../Threading/CancellationToken.js";
import { FileStream } from "../../FileStream.js";
import type { Stream } from "../../Stream.js";
import { readMark } from "./byte-order-mark.js";
import { EncodingWatch } from "./encoding-watch.js";

/** A reader starts small, as in .NET, and reads more at a time as the text turns out to be long. */
const FIRST_SIZE = 1024;
const LARGEST_SIZE = 65_536;
const SMALLEST_SIZE = 128;

export class TextSource {
  readonly stream: Stream;
  encoding: Encoding;

  readonly #isEncodingNamed: boolean;
  readonly #detects: boolean;
  readonly #largestSize: number;
  #bytes: Uint8Array;
  /** Undefined until the start has been searched for a mark. */
  #decoder: Decoder | undefined;
  #watch: EncodingWatch | undefined;
  /** How many bytes are kept back because they may be the start of a mark. */
  #held = 0;
  #bytesRead = 0;

  constructor(stream: Stream, encoding: Encoding | null, detects: boolean, bufferSize: number | undefined) {
    this.stream = stream;
    this.encoding = encoding ?? Encoding.UTF8;
    this.#isEncodingNamed = encoding !== null;
    this.#detects = detects;
    this.#bytes = new Uint8Array(Math.max(bufferSize ?? FIRST_SIZE, SMALLEST_SIZE));
    this.#largestSize = bufferSize ?? LARGEST_SIZE;
  }

  /** The next piece, which is empty only at the end of the stream. */
  read(): string {
    for (;;) {
      const count = this.stream.Read(this.#bytes, this.#held, this.#bytes.length - this.#held);
      const text = this.#decode(count);
      if (text !== "" || count === 0) return text;
    }
  }

  async readAsync(token: CancellationToken | undefined): Promise<string> {
    for (;;) {
      const count = await this.stream.ReadAsync(this.#bytes, this.#held, this.#bytes.length - this.#held, token);
      const text = this.#decode(count);
      if (text !== "" || count === 0) return text;
    }
  }

  /** Forgets a character that was only partly read. */
  discard(): void {
    this.#held = 0;
    this.#decoder?.Reset();
  }

  #decode(count: number): string {
    checkRange(count, 0, this.#bytes.length - this.#held, "Read()");
    this.#bytesRead += count;
    let piece = this.#bytes.subarray(0, this.#held + count);
    if (!this.#decoder) {
      const mark = piece.length > 0 ? readMark(piece, count === 0, this.encoding, this.#detects) : undefined;
      this.#held = mark ? 0 : piece.length;
      if (!mark) return "";
      this.#decoder = this.#begin(mark.encoding);
      piece = piece.subarray(mark.length);
    }
    this.#watch?.expect(piece, this.#endOffset() - piece.length);
    if (count === this.#bytes.length && count < this.#largestSize) this.#bytes = new Uint8Array(count * 4);
    return decodeBytes(this.#decoder, piece, count === 0);
  }

  #begin(encoding: Encoding): Decoder {
    this.encoding = encoding;
    const decoder = encoding.GetDecoder();
    if (!this.#isEncodingNamed && encoding === Encoding.UTF8) {
      const name = this.stream instanceof FileStream ? `The file '${this.stream.Name}'` : "A stream";
      decoder.Fallback = this.#watch = new EncodingWatch(name);
    }
    return decoder;
  }

  #endOffset(): number {
    return this.stream.CanSeek ? this.stream.Position : this.#bytesRead;
  }
}
