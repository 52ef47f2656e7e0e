import { IDisposable } from "../IDisposable.js";
import { implement } from "../internal/types/declarations.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { Object as SystemObject } from "../Object.js";
import { checkRange, INT32_MAX, wrongType } from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import type { CancellationToken } from "../Threading/CancellationToken.js";
import { EndOfStreamException } from "./EndOfStreamException.js";
import type { SeekOrigin } from "./SeekOrigin.js";
import { checkToken, refusal, windowLength } from "./internal/streams/checks.js";
import { settled } from "./internal/streams/settled.js";

const COPY_BUFFER_SIZE = 81_920;

/** The keys of the asynchronous operations, with their arguments checked. A stream that can wait overrides them. */
export const readAsync = Symbol("readAsync");
export const writeAsync = Symbol("writeAsync");

/** The key of the method by which one of our streams closes. It runs after any override of `Close` or `Dispose`. */
export const release = Symbol("release");

let nullStream: Stream | undefined;

/**
 * A sequence of bytes. A subclass supplies the abstract members, and everything else is built on them. To release a
 * resource it overrides `Dispose(disposing)`, as in .NET. Its asynchronous methods call the synchronous ones.
 *
 * @example
 * ```ts
 * import { MemoryStream } from "tscorlib/System/IO";
 *
 * const copy = new MemoryStream();
 * new MemoryStream(Uint8Array.of(1, 2, 3)).CopyTo(copy);
 * console.log(copy.Length); // 3
 * ```
 */
export abstract class Stream extends SystemObject implements IDisposable {
  static override [fullName] = "System.IO.Stream";

  static {
    implement(this, IDisposable);
  }

  #isClosing = false;

  /** A stream that is always empty, and discards what is written to it. */
  static get Null(): Stream {
    return (nullStream ??= new NullStream());
  }

  /** Whether the stream can be read. False once it is closed. */
  abstract get CanRead(): boolean;
  /** Whether the stream has a length and a position. False once it is closed. */
  abstract get CanSeek(): boolean;
  /** Whether the stream can be written. False once it is closed. */
  abstract get CanWrite(): boolean;
  /** The number of bytes in the stream. */
  abstract get Length(): number;
  /** The offset of the next byte to be read or written. */
  abstract get Position(): number;
  abstract set Position(value: number);

  /** Reads up to `count` bytes into `buffer` at `offset`, and returns how many. Zero means the end of the stream. */
  abstract Read(buffer: Uint8Array, offset: number, count: number): number;
  /** Writes `count` bytes of `buffer`, from `offset`. */
  abstract Write(buffer: Uint8Array, offset: number, count: number): void;
  /** Moves the position, and returns the new one. */
  abstract Seek(offset: number | bigint, origin: SeekOrigin): number;
  /** Cuts the stream short, or extends it with zeros. */
  abstract SetLength(value: number | bigint): void;
  /** Passes on whatever is buffered. */
  abstract Flush(): void;

  /** Whether reads and writes can time out. Unless overridden, false. */
  get CanTimeout(): boolean {
    return false;
  }

  /** The milliseconds that a read may take. Unless overridden, it throws {@link InvalidOperationException}. */
  get ReadTimeout(): number {
    throw noTimeouts(this);
  }

  set ReadTimeout(_value: number) {
    throw noTimeouts(this);
  }

  /** The milliseconds that a write may take. Unless overridden, it throws {@link InvalidOperationException}. */
  get WriteTimeout(): number {
    throw noTimeouts(this);
  }

  set WriteTimeout(_value: number) {
    throw noTimeouts(this);
  }

  /** Reads one byte. Returns -1 at the end of the stream. */
  ReadByte(): number {
    const one = new Uint8Array(1);
    return this.Read(one, 0, 1) === 0 ? -1 : (one[0] as number);
  }

  /** Writes one byte. */
  WriteByte(value: number): void {
    checkRange(value, 0, 255, "value");
    this.Write(Uint8Array.of(value), 0, 1);
  }

  /**
   * Fills `buffer`.
   * @throws {@link EndOfStreamException} when the stream ends first.
   */
  ReadExactly(buffer: Uint8Array): void;
  /** Reads exactly `count` bytes into `buffer` at `offset`. */
  ReadExactly(buffer: Uint8Array, offset: number, count: number): void;
  ReadExactly(buffer: Uint8Array, offset?: number, count?: number): void {
    const length = windowLength(buffer, offset, count);
    this.ReadAtLeast(buffer.subarray(offset, (offset ?? 0) + length), length);
  }

  /**
   * Reads into `buffer` until it has at least `minimumBytes`, and returns how many it has.
   * @throws {@link EndOfStreamException} when the stream ends first, unless `throwOnEndOfStream` is false.
   */
  ReadAtLeast(buffer: Uint8Array, minimumBytes: number, throwOnEndOfStream = true): number {
    checkRange(minimumBytes, 0, windowLength(buffer, undefined, undefined), "minimumBytes");
    let total = 0;
    for (let read = 1; read > 0 && total < minimumBytes; total += read) {
      read = this.Read(buffer, total, buffer.length - total);
    }
    if (total < minimumBytes && throwOnEndOfStream) throw endedEarly(total, minimumBytes);
    return total;
  }

  /** Writes the rest of this stream to `destination`. */
  CopyTo(destination: Stream, bufferSize: number = COPY_BUFFER_SIZE): void {
    const buffer = copyBuffer(this, destination, bufferSize);
    for (let read; (read = this.Read(buffer, 0, buffer.length)) > 0;) destination.Write(buffer, 0, read);
  }

  /** Reads into `buffer`, and gives how many bytes. Zero means the end of the stream. */
  ReadAsync(buffer: Uint8Array, cancellationToken?: CancellationToken): Promise<number>;
  /** Reads up to `count` bytes into `buffer` at `offset`, and gives how many. */
  ReadAsync(buffer: Uint8Array, offset: number, count: number, cancellationToken?: CancellationToken): Promise<number>;
  async ReadAsync(buffer: Uint8Array, ...rest: unknown[]): Promise<number> {
    const [offset, count] = transferArguments(buffer, rest);
    return this[readAsync](buffer, offset, count);
  }

  /** Fills `buffer`, or fails with {@link EndOfStreamException}. */
  ReadExactlyAsync(buffer: Uint8Array, cancellationToken?: CancellationToken): Promise<void>;
  /** Reads exactly `count` bytes into `buffer` at `offset`. */
  ReadExactlyAsync(
    buffer: Uint8Array,
    offset: number,
    count: number,
    cancellationToken?: CancellationToken,
  ): Promise<void>;
  async ReadExactlyAsync(buffer: Uint8Array, ...rest: unknown[]): Promise<void> {
    const [offset, count, token] = transferArguments(buffer, rest);
    await this.ReadAtLeastAsync(buffer.subarray(offset, offset + count), count, true, token);
  }

  /** Like `ReadAtLeast`, without blocking. */
  async ReadAtLeastAsync(
    buffer: Uint8Array,
    minimumBytes: number,
    throwOnEndOfStream = true,
    cancellationToken?: CancellationToken,
  ): Promise<number> {
    checkRange(minimumBytes, 0, windowLength(buffer, undefined, undefined), "minimumBytes");
    let total = 0;
    for (let read = 1; read > 0 && total < minimumBytes; total += read) {
      read = await this.ReadAsync(buffer, total, buffer.length - total, cancellationToken);
    }
    if (total < minimumBytes && throwOnEndOfStream) throw endedEarly(total, minimumBytes);
    return total;
  }

  /** Writes all of `buffer`, which must not change until that is done. */
  WriteAsync(buffer: Uint8Array, cancellationToken?: CancellationToken): Promise<void>;
  /** Writes `count` bytes of `buffer`, from `offset`. */
  WriteAsync(buffer: Uint8Array, offset: number, count: number, cancellationToken?: CancellationToken): Promise<void>;
  async WriteAsync(buffer: Uint8Array, ...rest: unknown[]): Promise<void> {
    const [offset, count] = transferArguments(buffer, rest);
    await this[writeAsync](buffer, offset, count);
  }

  /** Passes on whatever is buffered. */
  FlushAsync(cancellationToken?: CancellationToken): Promise<void> {
    return settled(() => {
      checkToken(cancellationToken);
      this.Flush();
    });
  }

  /** Writes the rest of this stream to `destination`. */
  CopyToAsync(destination: Stream, cancellationToken?: CancellationToken): Promise<void>;
  /** Writes the rest of this stream to `destination`, `bufferSize` bytes at a time. */
  CopyToAsync(destination: Stream, bufferSize: number, cancellationToken?: CancellationToken): Promise<void>;
  async CopyToAsync(
    destination: Stream,
    second?: number | CancellationToken,
    third?: CancellationToken,
  ): Promise<void> {
    const [bufferSize, token] = typeof second === "number" ? [second, third] : [COPY_BUFFER_SIZE, second];
    const buffer = copyBuffer(this, destination, bufferSize);
    for (let read; (read = await this.ReadAsync(buffer, 0, buffer.length, token)) > 0;) {
      await destination.WriteAsync(buffer, 0, read, token);
    }
  }

  /** @internal */
  [readAsync](buffer: Uint8Array, offset: number, count: number): number | Promise<number> {
    return this.Read(buffer, offset, count);
  }

  /** @internal */
  [writeAsync](buffer: Uint8Array, offset: number, count: number): Promise<void> | undefined {
    this.Write(buffer, offset, count);
    return undefined;
  }

  /** Closes the stream, by calling `Dispose(true)`. Closing it again does nothing. */
  Close(): void {
    const wasClosing = this.#isClosing;
    this.#isClosing = true;
    try {
      this.Dispose(true);
    } finally {
      this.#isClosing = wasClosing;
    }
  }

  /**
   * Closes the stream, by calling `Close()`.
   * @param disposing For overrides: release resources when it is true, then pass it on to `super.Dispose`.
   */
  Dispose(disposing?: boolean): void {
    // An override with no parameter has done its work by now, and Close would only call it again.
    if (disposing === undefined && !this.#isClosing && this.Dispose.length > 0) this.Close();
    else if (disposing !== false) this[release]();
  }

  /** @internal */
  [release](): void {
    // The base class holds nothing.
  }

  /** Closes the stream at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  /** Flushes without blocking, and closes the stream. */
  async DisposeAsync(): Promise<void> {
    try {
      if (this.CanWrite) await this.FlushAsync();
    } finally {
      this.Dispose();
    }
  }

  /** Closes the stream at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.DisposeAsync();
  }

  [inspect](): string {
    const state = this.CanSeek ? `Position: ${this.Position}, Length: ${this.Length}` : "cannot seek";
    return `${this.GetType().Name} { ${this.CanRead || this.CanWrite ? state : "closed"} }`;
  }
}

class NullStream extends Stream {
  static override [fullName] = "System.IO.Stream+NullStream";

  readonly CanRead = true;
  readonly CanSeek = true;
  readonly CanWrite = true;
  readonly Length = 0;

  get Position(): number {
    return 0;
  }

  set Position(_value: number) {}

  Read(): number {
    return 0;
  }

  Seek(): number {
    return 0;
  }

  Write(): void {}
  SetLength(): void {}
  Flush(): void {}
}

export function checkStream(value: unknown, name: string): asserts value is Stream {
  if (!(value instanceof Stream)) throw wrongType(value, name, "a Stream");
}

export function endedEarly(got: number, wanted: number): EndOfStreamException {
  return new EndOfStreamException(`The stream ended after ${got} of the ${wanted} bytes that were needed.`);
}

function noTimeouts(stream: Stream): InvalidOperationException {
  return new InvalidOperationException(`This ${stream.GetType().Name} has no timeouts.`);
}

function copyBuffer(source: Stream, destination: Stream, bufferSize: number): Uint8Array {
  checkStream(destination, "destination");
  checkRange(bufferSize, 1, INT32_MAX, "bufferSize");
  if (!destination.CanWrite) throw refusal(destination, "write to");
  if (!source.CanRead) throw refusal(source, "read");
  return new Uint8Array(bufferSize);
}

/** Sorts out `(buffer, token)` from `(buffer, offset, count, token)`, and checks them. */
function transferArguments(buffer: Uint8Array, rest: unknown[]): [number, number, CancellationToken | undefined] {
  const isWhole = rest.length < 2 && typeof rest[0] !== "number";
  const [offset, count, token] = (isWhole ? [undefined, undefined, ...rest] : rest) as [
    number?,
    number?,
    CancellationToken?,
  ];
  const length = windowLength(buffer, offset, count);
  checkToken(token);
  return [offset ?? 0, length, token];
}
