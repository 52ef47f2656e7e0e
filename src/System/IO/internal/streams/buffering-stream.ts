import { fullName } from "../../../internal/runtime/symbols.js";
import type { CancellationToken } from "../../../Threading/CancellationToken.js";
import { SeekOrigin } from "../../SeekOrigin.js";
import { readAsync, release, Stream, writeAsync } from "../../Stream.js";
import { offsetArgument, windowLength } from "./checks.js";
import type { StreamBuffer } from "./stream-buffer.js";

/** The members that FileStream and BufferedStream share. */
export abstract class BufferingStream extends Stream {
  // In .NET, both derive straight from Stream.
  static override [fullName] = "System.IO.Stream";

  readonly #buffer: StreamBuffer;

  /** @internal */
  protected constructor(buffer: StreamBuffer) {
    super();
    this.#buffer = buffer;
  }

  /** Whether the stream is open, and can be read. */
  get CanRead(): boolean {
    return this.#buffer.can("CanRead");
  }

  /** Whether the stream is open, and can be written. */
  get CanWrite(): boolean {
    return this.#buffer.can("CanWrite");
  }

  /** Whether the stream is open, and has a position, which a pipe or a device has not. */
  get CanSeek(): boolean {
    return this.#buffer.can("CanSeek");
  }

  /** The number of bytes in the stream, with those still buffered. */
  get Length(): number {
    return this.#buffer.Length;
  }

  /** The offset of the next byte to be read or written. */
  get Position(): number {
    return this.#buffer.Position;
  }

  set Position(value: number | bigint) {
    this.#buffer.seek(offsetArgument(value, "value", 0), SeekOrigin.Begin);
  }

  /** Reads into `buffer`, and returns how many bytes. Zero means the end of the stream. */
  Read(buffer: Uint8Array): number;
  /** Reads up to `count` bytes into `buffer` at `offset`, and returns how many. */
  Read(buffer: Uint8Array, offset: number, count: number): number;
  Read(buffer: Uint8Array, offset?: number, count?: number): number {
    return this.#buffer.read(buffer, offset ?? 0, windowLength(buffer, offset, count));
  }

  /** Reads one byte. Returns -1 at the end of the stream. */
  override ReadByte(): number {
    return this.#buffer.readByte();
  }

  /** Writes all of `buffer`. */
  Write(buffer: Uint8Array): void;
  /** Writes `count` bytes of `buffer`, from `offset`. */
  Write(buffer: Uint8Array, offset: number, count: number): void;
  Write(buffer: Uint8Array, offset?: number, count?: number): void {
    this.#buffer.write(buffer, offset ?? 0, windowLength(buffer, offset, count));
    this.#buffer.guard.watch(this);
  }

  /** Writes one byte. */
  override WriteByte(value: number): void {
    this.#buffer.writeByte(value);
    this.#buffer.guard.watch(this);
  }

  /**
   * Moves the position, and returns the new one.
   * @throws {@link IOException} when that is before the start.
   */
  Seek(offset: number | bigint, origin: SeekOrigin): number {
    return this.#buffer.seek(offsetArgument(offset, "offset"), origin);
  }

  /** Cuts the stream short, or extends it with zeros. */
  SetLength(value: number | bigint): void {
    this.#buffer.setLength(offsetArgument(value, "value", 0));
  }

  /** Passes on what is buffered, without blocking. */
  override FlushAsync(cancellationToken?: CancellationToken): Promise<void> {
    return this.#buffer.flushAsync(cancellationToken);
  }

  /** @internal */
  override [readAsync](buffer: Uint8Array, offset: number, count: number): Promise<number> {
    return this.#buffer.readAsync(buffer, offset, count);
  }

  /** @internal */
  override async [writeAsync](buffer: Uint8Array, offset: number, count: number): Promise<void> {
    await this.#buffer.writeAsync(buffer, offset, count);
    this.#buffer.guard.watch(this);
  }

  /** @internal */
  override [release](): void {
    this.#buffer.close();
  }
}
