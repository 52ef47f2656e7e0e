import { fullName, inspect } from "../internal/runtime/symbols.js";
import { copyChars } from "../Text/internal/codecs/buffers.js";
import type { Encoding } from "../Text/Encoding.js";
import type { CancellationToken } from "../Threading/CancellationToken.js";
import { FileAccess } from "./FileAccess.js";
import { FileMode } from "./FileMode.js";
import { FileStream } from "./FileStream.js";
import { FileStreamOptions } from "./FileStreamOptions.js";
import { Stream } from "./Stream.js";
import { checkToken, closedError } from "./internal/streams/checks.js";
import { Turns } from "./internal/streams/turns.js";
import { checkCharBuffer } from "./internal/text-overloads/arguments.js";
import { openWithOptions, optionalBufferSize, optionalEncoding, usableStream } from "./internal/text/arguments.js";
import { TextSource } from "./internal/text/text-source.js";
import { extend, UnreadText } from "./internal/text/unread-text.js";
import { TextReader } from "./TextReader.js";

let nullReader: StreamReader | undefined;

/**
 * Reads text from a file or a stream: as its byte-order mark says, or else in the encoding given, or else as UTF-8. In
 * that last case, bytes that are not UTF-8 are replaced as in .NET, and a process warning names the likely encoding.
 *
 * @example
 * ```ts
 * import { File, StreamReader } from "tscorlib/System/IO";
 * import { Encoding } from "tscorlib/System/Text";
 *
 * File.WriteAllText("in.txt", "one\r\ntwo", Encoding.Unicode);
 * const reader = new StreamReader("in.txt");
 * console.log(reader.ReadLine(), reader.CurrentEncoding.WebName); // one utf-16
 * reader.Close();
 * ```
 */
export class StreamReader extends TextReader {
  static override [fullName] = "System.IO.StreamReader";

  readonly #source: TextSource;
  readonly #leavesOpen: boolean;
  readonly #turns = new Turns();
  #unread = new UnreadText();
  #isClosed = false;

  /** Reads a file or a stream as UTF-8, unless a byte-order mark is looked for and found. */
  constructor(source: string | Stream, detectEncodingFromByteOrderMarks?: boolean);
  /** Reads a stream in an encoding. Closing the reader closes the stream, unless `leaveOpen` is set. */
  constructor(
    stream: Stream,
    encoding: Encoding | null,
    detectEncodingFromByteOrderMarks?: boolean,
    bufferSize?: number,
    leaveOpen?: boolean,
  );
  /** Reads a file in an encoding. */
  constructor(path: string, encoding: Encoding | null, detectEncodingFromByteOrderMarks?: boolean, bufferSize?: number);
  /** Reads a file that is opened as the options say. */
  constructor(path: string, options: FileStreamOptions);
  /** Reads a file that is opened as the options say, in an encoding. */
  constructor(
    path: string,
    encoding: Encoding | null,
    detectEncodingFromByteOrderMarks: boolean,
    options: FileStreamOptions,
  );
  constructor(source: string | Stream, ...rest: unknown[]) {
    super();
    const options = rest.at(-1) instanceof FileStreamOptions ? (rest.pop() as FileStreamOptions) : undefined;
    const [encoding, detects = true, bufferSize, leaveOpen] = typeof rest[0] === "boolean" ? [null, ...rest] : rest;
    const [named, size] = [optionalEncoding(encoding), optionalBufferSize(bufferSize)];
    const stream = typeof source === "string" ? open(source, options) : usableStream(source, "stream", "CanRead");
    this.#source = new TextSource(stream, named, Boolean(detects), size);
    this.#leavesOpen = Boolean(leaveOpen);
  }

  /** A reader that is always at its end. */
  static override get Null(): StreamReader {
    return (nullReader ??= new StreamReader(Stream.Null));
  }

  /** The stream that is read. It is ahead of the reader by what is buffered. */
  get BaseStream(): Stream {
    return this.#source.stream;
  }

  /** The encoding in use. A byte-order mark can change it at the first read. */
  get CurrentEncoding(): Encoding {
    return this.#source.encoding;
  }

  /** Whether nothing is left to read. It may have to read to find out. */
  get EndOfStream(): boolean {
    return !this.#hasMore();
  }

  /** Forgets what is buffered. Call it after moving the position of `BaseStream`. */
  DiscardBufferedData(): void {
    this.#turns.checkIdle();
    this.#unread = new UnreadText();
    this.#source.discard();
  }

  /** The number of the next character, which stays unread; or -1 at the end. */
  override Peek(): number {
    return this.#hasMore() ? this.#unread.peek() : -1;
  }

  /** Reads a character, and returns its number; or -1 at the end. */
  override Read(): number;
  /** Reads up to `count` characters into `buffer`, and returns how many. It returns 0 at the end. */
  override Read(buffer: string[], index: number, count: number): number;
  override Read(buffer?: string[], index?: number, count?: number): number {
    if (buffer === undefined && index === undefined) return this.#hasMore() ? this.#unread.takeUnit() : -1;
    checkCharBuffer(buffer, index, count);
    const [start, wanted] = [index as number, count as number];
    this.#checkOpen();
    let total = 0;
    while (this.#wantsMore(total, wanted) && this.#hasMore()) {
      total += copyChars(this.#unread.take(wanted - total), buffer, start + total);
    }
    return total;
  }

  /** Reads up to an LF, a CR or a CR LF, which it leaves out. It returns null at the end. */
  override ReadLine(): string | null {
    if (!this.#hasMore()) return null;
    return this.#unread.takeLine() ?? this.#readLongLine();
  }

  /**
   * Reads all that is left.
   * @throws {@link OutOfMemoryException} when that is longer than a string can be.
   */
  override ReadToEnd(): string {
    let text = "";
    while (this.#hasMore()) text = extend(text, this.#unread.take());
    return text;
  }

  /** Like `Read`, without blocking. */
  override ReadAsync(buffer: string[], index: number, count: number): Promise<number> {
    return this.#readAsync(buffer, index, count, (total) => this.#wantsMore(total, count));
  }

  /** Like `ReadBlock`, without blocking. */
  override ReadBlockAsync(buffer: string[], index: number, count: number): Promise<number> {
    return this.#readAsync(buffer, index, count, (total) => total < count);
  }

  /** Like `ReadLine`, without blocking. */
  override async ReadLineAsync(cancellationToken?: CancellationToken): Promise<string | null> {
    checkToken(cancellationToken);
    const buffered = this.#turns.isBusy ? undefined : this.#unread.takeLine();
    if (buffered !== undefined) return buffered;
    return this.#turns.run(async () => {
      let line: string | null = null;
      while (await this.#hasMoreAsync(cancellationToken)) {
        const end = this.#unread.takeLine();
        line = extend(line ?? "", end ?? this.#unread.take());
        if (end !== undefined) break;
      }
      return line;
    });
  }

  /** Like `ReadToEnd`, without blocking. */
  override ReadToEndAsync(cancellationToken?: CancellationToken): Promise<string> {
    return this.#turns.run(async () => {
      checkToken(cancellationToken);
      let text = "";
      while (await this.#hasMoreAsync(cancellationToken)) text = extend(text, this.#unread.take());
      return text;
    });
  }

  /** Closes the reader and, unless `leaveOpen` was given, its stream. */
  override Dispose(disposing?: boolean): void;
  override Dispose(): void {
    if (this.#isClosed || this === nullReader) return;
    this.#isClosed = true;
    this.#unread = new UnreadText();
    if (!this.#leavesOpen) this.BaseStream.Close();
  }

  [inspect](): string {
    return `${this.GetType().Name} { ${this.CurrentEncoding.WebName}, ${this.BaseStream[inspect]()} }`;
  }

  #checkOpen(): void {
    if (this.#isClosed) throw closedError("this StreamReader");
  }

  #hasMore(): boolean {
    this.#turns.checkIdle();
    while (this.#unread.isEmpty) {
      this.#checkOpen();
      if (!this.#unread.refill(this.#source.read())) return false;
    }
    return true;
  }

  async #hasMoreAsync(token?: CancellationToken): Promise<boolean> {
    while (this.#unread.isEmpty) {
      this.#checkOpen();
      const text = await this.#source.readAsync(token);
      this.#checkOpen();
      if (!this.#unread.refill(text)) return false;
    }
    return true;
  }

  /** To ask a pipe for more could wait for ever, when there is already something to return. */
  #wantsMore(total: number, count: number): boolean {
    return total < count && (total === 0 || this.BaseStream.CanSeek);
  }

  /** Reads a line that goes on beyond the piece that is buffered. */
  #readLongLine(): string {
    let line = "";
    for (let end; end === undefined && this.#hasMore();) {
      end = this.#unread.takeLine();
      line = extend(line, end ?? this.#unread.take());
    }
    return line;
  }

  #readAsync(buffer: string[], index: number, count: number, goesOn: (total: number) => boolean): Promise<number> {
    return this.#turns.run(async () => {
      checkCharBuffer(buffer, index, count);
      this.#checkOpen();
      let total = 0;
      while (goesOn(total) && (await this.#hasMoreAsync())) {
        total += copyChars(this.#unread.take(count - total), buffer, index + total);
      }
      return total;
    });
  }
}

function open(path: string, options: FileStreamOptions | undefined): Stream {
  return options
    ? openWithOptions(path, options, FileAccess.Read)
    : new FileStream(path, FileMode.Open, FileAccess.Read);
}
