// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- It stays in the declarations, for users without @types/node.
/** @ts-ignore */
import type { Readable, Writable } from "node:stream";
import { Exception } from "../Exception.js";
import { NotSupportedException } from "../NotSupportedException.js";
import { describe } from "../internal/runtime/describe.js";
import { wrongType } from "../internal/runtime/guards.js";
import { nodeModule } from "../internal/runtime/platform.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { CancellationToken } from "../Threading/CancellationToken.js";
import { IOException } from "./IOException.js";
import { checkStream, readAsync, release, Stream, writeAsync } from "./Stream.js";
import { checkToken, refusal, windowLength } from "./internal/streams/checks.js";
import { Turns } from "./internal/streams/turns.js";

const CHUNK_SIZE = 65_536;

/**
 * The bridge between a {@link Stream} and Node's streams, in both directions. .NET has no such type.
 *
 * An instance wraps a Readable, a Writable or a Duplex. Node delivers bytes only through the event loop, so read it with
 * the asynchronous methods. `Write` queues its bytes in Node's stream, and `WriteAsync` waits until they are taken.
 *
 * @example
 * ```ts
 * import { pipeline } from "node:stream/promises";
 * import { createGunzip, createGzip } from "node:zlib";
 * import { File, NodeStream, StreamReader } from "tscorlib/System/IO";
 *
 * File.WriteAllText("in.txt", "packed");
 * const [source, target] = [File.OpenRead("in.txt"), File.Create("in.gz")];
 * await pipeline(NodeStream.toReadable(source), createGzip(), NodeStream.toWritable(target));
 *
 * const unpacked = NodeStream.toReadable(File.OpenRead("in.gz")).pipe(createGunzip());
 * console.log(await new StreamReader(new NodeStream(unpacked)).ReadToEndAsync()); // packed
 * ```
 */
export class NodeStream extends Stream {
  static override [fullName] = "System.IO.NodeStream";

  readonly #readable: Readable | undefined;
  readonly #writable: Writable | undefined;
  readonly #reads = new Turns();
  #chunks: AsyncIterator<unknown> | undefined;
  #unread: Uint8Array = new Uint8Array(0);
  #lastWrite: Promise<void> | undefined;
  #failure: unknown;
  #isOpen = true;

  /** Wraps one of Node's streams. Closing ends a Writable, and destroys a stream that is only a Readable. */
  constructor(stream: Readable | Writable) {
    super();
    if (!(stream instanceof nodeModule("node:stream").Stream)) throw wrongType(stream, "stream", "a Node stream");
    this.#readable = "read" in stream ? stream : undefined;
    this.#writable = "write" in stream ? stream : undefined;
    stream.on("error", (error: unknown) => (this.#failure ??= error));
  }

  /** A Readable of the rest of `stream`, which is closed when that ends or is destroyed. */
  static toReadable(stream: Stream): Readable {
    checkStream(stream, "stream");
    if (!stream.CanRead) throw refusal(stream, "read");
    return new (nodeModule("node:stream").Readable)({
      read() {
        const chunk = new Uint8Array(CHUNK_SIZE);
        stream.ReadAsync(chunk, 0, chunk.length).then(
          (count) => this.push(count === 0 ? null : chunk.subarray(0, count)),
          (error: unknown) => this.destroy(error as Error),
        );
      },
      destroy: closerOf(stream),
    });
  }

  /** A Writable into `stream`, which is flushed and closed when that ends, and closed when it is destroyed. */
  static toWritable(stream: Stream): Writable {
    checkStream(stream, "stream");
    if (!stream.CanWrite) throw refusal(stream, "write to");
    const { callbackify } = nodeModule("node:util");
    return new (nodeModule("node:stream").Writable)({
      write: callbackify((chunk: Uint8Array, _encoding: string) => stream.WriteAsync(chunk, 0, chunk.length)),
      final: callbackify(() => stream.DisposeAsync()),
      destroy: closerOf(stream),
    });
  }

  /** Whether the stream is open, and wraps a Readable. */
  get CanRead(): boolean {
    return this.#isOpen && this.#readable !== undefined;
  }

  /** Whether the stream is open, and wraps a Writable. */
  get CanWrite(): boolean {
    return this.#isOpen && this.#writable !== undefined;
  }

  /** False. */
  get CanSeek(): boolean {
    return false;
  }

  /** Throws {@link NotSupportedException}. */
  get Length(): number {
    throw refusal(this, "measure");
  }

  /** Throws {@link NotSupportedException}. */
  get Position(): number {
    throw refusal(this, "seek in");
  }

  set Position(_value: number) {
    throw refusal(this, "seek in");
  }

  /** Throws {@link NotSupportedException}. */
  Seek(): number {
    throw refusal(this, "seek in");
  }

  /** Throws {@link NotSupportedException}. */
  SetLength(): void {
    throw refusal(this, "set the length of");
  }

  /** Throws {@link NotSupportedException}: use `ReadAsync`. */
  Read(): number {
    if (!this.CanRead) throw refusal(this, "read");
    throw new NotSupportedException("A Node stream cannot be read synchronously: use ReadAsync or ReadLineAsync.");
  }

  /** Queues `count` bytes of `buffer`, from `offset`. A failure is thrown by a later write or flush. */
  Write(buffer: Uint8Array, offset?: number, count?: number): void {
    const length = windowLength(buffer, offset, count);
    const writable = this.#isOpen ? this.#writable : undefined;
    if (!writable) throw refusal(this, "write to");
    this.Flush();
    // A copy, since Node keeps the chunk and the caller reuses the buffer.
    const chunk = new Uint8Array(buffer.subarray(offset, (offset ?? 0) + length));
    this.#lastWrite = new Promise((resolve) => {
      writable.write(chunk, (error) => {
        this.#failure ??= error;
        resolve();
      });
    });
  }

  /** Throws the failure of an earlier write, if there was one. It cannot wait: `FlushAsync` does. */
  Flush(): void {
    if (this.#failure) throw asIOException(this.#failure);
  }

  /** Waits until Node's stream has taken all that was written. */
  override async FlushAsync(cancellationToken?: CancellationToken): Promise<void> {
    checkToken(cancellationToken);
    await this.#lastWrite;
    this.Flush();
  }

  /** @internal */
  override [release](): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    if (this.#writable) this.#writable.end();
    else this.#readable?.destroy();
  }

  /** Closes the stream, and waits until a Writable has finished. */
  override async DisposeAsync(): Promise<void> {
    this.Dispose();
    if (!this.#writable) return;
    await nodeModule("node:stream/promises")
      .finished(this.#writable, { readable: false })
      .catch((error: unknown) => (this.#failure ??= error));
    this.Flush();
  }

  /** @internal */
  override [readAsync](buffer: Uint8Array, offset: number, count: number): Promise<number> {
    const readable = this.#isOpen ? this.#readable : undefined;
    if (!readable) throw refusal(this, "read");
    return this.#reads.run(async () => {
      while (this.#unread.length === 0 && count > 0) {
        const chunk = await this.#nextChunk(readable);
        if (!chunk) return 0;
        this.#unread = chunk;
      }
      const taken = this.#unread.subarray(0, count);
      buffer.set(taken, offset);
      this.#unread = this.#unread.subarray(taken.length);
      return taken.length;
    });
  }

  /** @internal */
  override async [writeAsync](buffer: Uint8Array, offset: number, count: number): Promise<void> {
    this.Write(buffer, offset, count);
    await this.FlushAsync();
  }

  async #nextChunk(readable: Readable): Promise<Uint8Array | undefined> {
    // A Duplex stays open for writing when its reading side ends.
    this.#chunks ??= readable.iterator({ destroyOnReturn: false });
    const next = await this.#chunks.next().catch((error: unknown) => ((this.#failure ??= error), undefined));
    this.Flush();
    if (!next || next.done) return undefined;
    if (next.value instanceof Uint8Array) return next.value;
    if (typeof next.value === "string") return Buffer.from(next.value, readable.readableEncoding ?? "utf8");
    throw new IOException(`Cannot read the Node stream: it gave ${describe(next.value)}, not bytes.`);
  }
}

function asIOException(error: unknown): Error {
  return error instanceof Exception ? error : new IOException(`The Node stream failed: ${String(error)}`, error);
}

function closerOf(stream: Stream): (error: Error | null, done: (error: Error | null) => void) => void {
  return (error, done) => {
    let outcome = error;
    try {
      stream.Dispose();
    } catch (failure) {
      outcome ??= failure as Error;
    }
    done(outcome);
  };
}
