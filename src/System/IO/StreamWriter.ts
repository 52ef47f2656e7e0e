import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import type { Encoding } from "../Text/Encoding.js";
import type { CancellationToken } from "../Threading/CancellationToken.js";
import { FileAccess } from "./FileAccess.js";
import { FileMode } from "./FileMode.js";
import { FileShare } from "./FileShare.js";
import { FileStream } from "./FileStream.js";
import { FileStreamOptions } from "./FileStreamOptions.js";
import { MemoryStream } from "./MemoryStream.js";
import { Stream } from "./Stream.js";
import { checkToken, closedError } from "./internal/streams/checks.js";
import {
  defaultWriteEncoding,
  openWithOptions,
  optionalBufferSize,
  optionalEncoding,
  usableStream,
} from "./internal/text/arguments.js";
import { PIECE_LENGTH, TextSink } from "./internal/text/text-sink.js";
import { TextWriter } from "./TextWriter.js";

/** Room for a few pieces of text, which saves system calls. */
const FILE_BUFFER_SIZE = 65_536;

let nullWriter: StreamWriter | undefined;

/**
 * Writes text to a file or a stream, by default as UTF-8 with no byte-order mark. An encoding that has a mark, as
 * `Encoding.UTF8` does, writes it at the start of the stream. A writer that is never closed is flushed at exit.
 *
 * @example
 * ```ts
 * import { File, StreamWriter } from "tscorlib/System/IO";
 *
 * const writer = new StreamWriter("out.txt");
 * writer.Write("{0} items", 3);
 * writer.Close();
 * console.log(File.ReadAllText("out.txt")); // 3 items
 * ```
 */
export class StreamWriter extends TextWriter {
  static override [fullName] = "System.IO.StreamWriter";

  readonly #sink: TextSink;
  readonly #encoding: Encoding;
  readonly #leavesOpen: boolean;
  readonly #outlivesProgram: boolean;

  /** Writes to a stream. Closing the writer closes the stream, unless `leaveOpen` is set. */
  constructor(stream: Stream, encoding?: Encoding | null, bufferSize?: number, leaveOpen?: boolean);
  /** Writes to a file, which is created if need be, and emptied unless `append` is set. */
  constructor(path: string, append?: boolean, encoding?: Encoding | null, bufferSize?: number);
  /** Writes to a file that is opened as the options say. */
  constructor(path: string, options: FileStreamOptions);
  /** Writes to a file that is opened as the options say, in an encoding. */
  constructor(path: string, encoding: Encoding | null, options: FileStreamOptions);
  constructor(target: string | Stream, ...rest: unknown[]) {
    super();
    const isPath = typeof target === "string";
    const how = isPath ? takeHowToOpen(rest) : undefined;
    const [encoding, bufferSize, leaveOpen] = rest;
    this.#encoding = optionalEncoding(encoding) ?? defaultWriteEncoding();
    const limit = optionalBufferSize(bufferSize) ?? PIECE_LENGTH;
    const stream = isPath ? open(target, how) : usableStream(target, "stream", "CanWrite");
    this.#sink = new TextSink(stream, this.#encoding, Math.min(limit, PIECE_LENGTH));
    this.#sink.isPrivate = isPath;
    this.#leavesOpen = Boolean(leaveOpen);
    this.#outlivesProgram = !(stream instanceof MemoryStream);
  }

  /** A writer that discards everything. */
  static override get Null(): StreamWriter {
    return (nullWriter ??= new StreamWriter(Stream.Null, null, -1, true));
  }

  /** The encoding in which the text is written. */
  get Encoding(): Encoding {
    return this.#encoding;
  }

  /** The stream that is written. It lacks what is still buffered. */
  get BaseStream(): Stream {
    this.#sink.isPrivate = false;
    return this.#sink.stream;
  }

  /** Whether each write is flushed at once. */
  get AutoFlush(): boolean {
    return this.#sink.flushesEachWrite;
  }

  set AutoFlush(value: boolean) {
    this.#sink.flushesEachWrite = value;
    if (value) this.#openSink().flush("flush");
  }

  /** Writes what is buffered to the stream, and flushes that. */
  override Flush(): void {
    this.#openSink().flush("finish");
  }

  /** Like `Flush`, without blocking. */
  override async FlushAsync(cancellationToken?: CancellationToken): Promise<void> {
    checkToken(cancellationToken);
    await this.#openSink().flushAsync();
  }

  /** Writes a string, a StringBuilder or an array of characters, without blocking. */
  override WriteAsync(value: string | object | null): Promise<void>;
  /** Writes a part of an array of characters, without blocking. */
  override WriteAsync(buffer: readonly string[], index: number, count: number): Promise<void>;
  override WriteAsync(...args: unknown[]): Promise<void> {
    return this.#withoutBlocking(() => super.WriteAsync(...(args as [string])));
  }

  /** Like `WriteAsync`, and ends the line. */
  override WriteLineAsync(value?: string | object | null): Promise<void>;
  /** Writes a part of an array of characters, and ends the line. */
  override WriteLineAsync(buffer: readonly string[], index: number, count: number): Promise<void>;
  override WriteLineAsync(...args: unknown[]): Promise<void> {
    return this.#withoutBlocking(() => super.WriteLineAsync(...(args as [string])));
  }

  /** Flushes and then, even if that fails, closes the writer and its stream. With `leaveOpen` it only flushes. */
  override Dispose(disposing?: boolean): void;
  override Dispose(): void {
    if (this.#leavesOpen) {
      this.#sink.guard.release();
      this.#sink.flush("finish");
    } else this.#sink.close();
  }

  /** Like `Dispose`, without blocking. */
  override async DisposeAsync(): Promise<void> {
    // A subclass may have more to write in its own Dispose.
    if (this.#leavesOpen || this.Dispose !== StreamWriter.prototype.Dispose) {
      if (!this.#sink.isClosed) await this.#sink.flushAsync();
      this.Dispose();
    } else await this.#sink.closeAsync();
  }

  [inspect](): string {
    return `${this.GetType().Name} { ${this.#encoding.WebName}, ${this.#sink.stream[inspect]()} }`;
  }

  /** Buffers the text of each `Write` and `WriteLine`. */
  protected override writeText(text: string): void {
    const sink = this.#openSink();
    sink.write(text);
    if (this.#outlivesProgram) sink.guard.watch(this);
  }

  #openSink(): TextSink {
    if (this.#sink.isClosed) throw closedError("this StreamWriter");
    return this.#sink;
  }

  /** The base class formats the text and writes it at once. Here that only gathers it. */
  async #withoutBlocking(write: () => Promise<void>): Promise<void> {
    this.#sink.isDeferring = true;
    const gathered = write();
    this.#sink.isDeferring = false;
    await Promise.all([gathered, this.#sink.sendDueAsync()]);
  }
}

/** Takes `append` from the start of the arguments, or the options from their end, which leaves those of a stream. */
function takeHowToOpen(args: unknown[]): unknown {
  return args.at(-1) instanceof FileStreamOptions ? args.pop() : args.shift();
}

function open(path: string, how: unknown = false): Stream {
  if (how instanceof FileStreamOptions) return openWithOptions(path, how, FileAccess.Write);
  // To take an encoding for `append` would ignore both.
  if (typeof how !== "boolean") {
    throw new ArgumentException(`After a path comes append, true or false, but got ${describe(how)}.`, "append");
  }
  return new FileStream(
    path,
    how ? FileMode.Append : FileMode.Create,
    FileAccess.Write,
    FileShare.Read,
    FILE_BUFFER_SIZE,
  );
}
