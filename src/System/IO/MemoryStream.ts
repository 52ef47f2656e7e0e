import { NotSupportedException } from "../NotSupportedException.js";
import { checkBytes, checkNonNegative, checkRange, INT32_MAX } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { UnauthorizedAccessException } from "../UnauthorizedAccessException.js";
import { IOException } from "./IOException.js";
import { seekTarget, type SeekOrigin } from "./SeekOrigin.js";
import { checkStream, release, Stream } from "./Stream.js";
import { checkWindow, closedError, offsetArgument, refusal, windowLength } from "./internal/streams/checks.js";
import { copyBytes } from "./internal/streams/copy-bytes.js";

const SMALLEST_CAPACITY = 256;

/**
 * A stream over an array of bytes, of up to 2 GB. One that is made from a given array writes into it, and cannot grow.
 *
 * @example
 * ```ts
 * import { MemoryStream } from "tscorlib/System/IO";
 *
 * const stream = new MemoryStream();
 * stream.Write(Uint8Array.of(1, 2, 3));
 * stream.Position = 1;
 * console.log(stream.ReadByte(), stream.ToArray().join()); // 2 1,2,3
 * ```
 */
export class MemoryStream extends Stream {
  static override [fullName] = "System.IO.MemoryStream";

  /** As long as the capacity. */
  #bytes: Uint8Array;
  /** The array that the stream was made from, of which `#bytes` is a view. A copy between the two may overlap. */
  readonly #given: Uint8Array | undefined;
  readonly #showsBuffer: boolean = true;
  #length = 0;
  #position = 0;
  #isOpen = true;
  #isWritable = true;

  /** An empty stream that grows as it is written. */
  constructor(capacity?: number);
  /** A stream over the whole of `buffer`. */
  constructor(buffer: Uint8Array, writable?: boolean);
  /** A stream over `count` bytes of `buffer`, from `index`. `GetBuffer` works only if it is `publiclyVisible`. */
  constructor(buffer: Uint8Array, index: number, count: number, writable?: boolean, publiclyVisible?: boolean);
  constructor(source: number | Uint8Array = 0, ...rest: unknown[]) {
    super();
    if (typeof source === "number") {
      checkNonNegative(source, "capacity");
      this.#bytes = new Uint8Array(source);
      return;
    }
    checkBytes(source, "buffer");
    const isWhole = rest.length < 2 && typeof rest[0] !== "number";
    const [index, count, writable = true, isVisible] = (isWhole ? [0, source.length, ...rest] : rest) as [
      number,
      number,
      ...unknown[],
    ];
    checkWindow(source, index, count);
    this.#bytes = new Uint8Array(source.buffer, source.byteOffset + index, count);
    this.#given = source;
    this.#showsBuffer = Boolean(isVisible);
    this.#length = count;
    this.#isWritable = Boolean(writable);
  }

  /** Whether the stream is open. */
  get CanRead(): boolean {
    return this.#isOpen;
  }

  /** Whether the stream is open. */
  get CanSeek(): boolean {
    return this.#isOpen;
  }

  /** Whether the stream is open, and was not made read-only. */
  get CanWrite(): boolean {
    return this.#isWritable;
  }

  /** The number of bytes in the stream. */
  get Length(): number {
    this.#checkOpen();
    return this.#length;
  }

  /** The offset of the next byte. It may lie beyond the end, and a write there fills the gap with zeros. */
  get Position(): number {
    this.#checkOpen();
    return this.#position;
  }

  set Position(value: number | bigint) {
    const position = offsetArgument(value, "value", 0);
    this.#checkOpen();
    checkNonNegative(position, "value");
    this.#position = position;
  }

  /** The number of bytes that fit before the array is replaced by a larger one. */
  get Capacity(): number {
    this.#checkOpen();
    return this.#bytes.length;
  }

  set Capacity(value: number) {
    checkRange(value, this.Length, INT32_MAX, "value");
    if (value === this.#bytes.length) return;
    if (this.#given) {
      throw new NotSupportedException(
        `This MemoryStream is fixed to the ${this.#bytes.length} bytes that it was made from. To get one that can ` +
          "grow, use new MemoryStream() and write the bytes to it.",
      );
    }
    const bytes = new Uint8Array(value);
    bytes.set(this.#bytes.subarray(0, this.#length));
    this.#bytes = bytes;
  }

  /** Reads into `buffer`, and returns how many bytes. Zero means the end of the stream. */
  Read(buffer: Uint8Array): number;
  /** Reads up to `count` bytes into `buffer` at `offset`, and returns how many. */
  Read(buffer: Uint8Array, offset: number, count: number): number;
  Read(buffer: Uint8Array, offset?: number, count?: number): number {
    const wanted = windowLength(buffer, offset, count);
    this.#checkOpen();
    const read = Math.max(0, Math.min(wanted, this.#length - this.#position));
    if (buffer === this.#given) buffer.set(this.#bytes.subarray(this.#position, this.#position + read), offset);
    else copyBytes(this.#bytes, this.#position, buffer, offset ?? 0, read);
    this.#position += read;
    return read;
  }

  /** Reads one byte. Returns -1 at the end of the stream. */
  override ReadByte(): number {
    this.#checkOpen();
    return this.#position < this.#length ? (this.#bytes[this.#position++] as number) : -1;
  }

  /** Writes all of `buffer`. */
  Write(buffer: Uint8Array): void;
  /** Writes `count` bytes of `buffer`, from `offset`. */
  Write(buffer: Uint8Array, offset: number, count: number): void;
  Write(buffer: Uint8Array, offset?: number, count?: number): void {
    const length = windowLength(buffer, offset, count);
    const start = this.#advance(length);
    if (buffer === this.#given) this.#bytes.set(buffer.subarray(offset, (offset ?? 0) + length), start);
    else copyBytes(buffer, offset ?? 0, this.#bytes, start, length);
  }

  /** Writes one byte. */
  override WriteByte(value: number): void {
    checkRange(value, 0, 255, "value");
    const start = this.#advance(1);
    this.#bytes[start] = value;
  }

  /**
   * Moves the position, and returns the new one.
   * @throws {@link IOException} when that is before the start.
   */
  Seek(offset: number | bigint, origin: SeekOrigin): number {
    this.#checkOpen();
    const target = seekTarget(this, offsetArgument(offset, "offset"), origin);
    if (target < 0) throw new IOException(`Cannot seek to ${target}: that is before the start of the stream.`);
    checkNonNegative(target, "offset");
    return (this.#position = target);
  }

  /** Cuts the stream short, or extends it with zeros. */
  SetLength(value: number | bigint): void {
    const length = offsetArgument(value, "value");
    checkNonNegative(length, "value");
    if (!this.#isWritable) throw new NotSupportedException("Cannot set the length of a closed or read-only stream.");
    this.#reserve(length, length);
    this.#length = length;
    this.#position = Math.min(this.#position, length);
  }

  /** Does nothing, since nothing is buffered. */
  Flush(): void {}

  /** A copy of all the bytes, whatever the position. It works after `Close` too. */
  ToArray(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }

  /**
   * The array itself, which is often longer than `Length`.
   * @throws {@link UnauthorizedAccessException} when the array was given, and not as `publiclyVisible`.
   */
  GetBuffer(): Uint8Array {
    if (this.#showsBuffer) return this.#given ?? this.#bytes;
    throw new UnauthorizedAccessException("This MemoryStream's array is not publiclyVisible: use ToArray.");
  }

  /** Writes all the bytes to `stream`, whatever the position. */
  WriteTo(stream: Stream): void {
    checkStream(stream, "stream");
    stream.Write(this.#bytes, 0, this.Length);
  }

  /** @internal */
  override [release](): void {
    this.#isOpen = this.#isWritable = false;
  }

  #checkOpen(): void {
    if (!this.#isOpen) throw closedError("this MemoryStream");
  }

  /** Makes room for `count` bytes at the position, moves past them, and returns where they start. */
  #advance(count: number): number {
    if (!this.#isWritable) throw refusal(this, "write to");
    const start = this.#position;
    const end = start + count;
    if (end > this.#length) {
      if (end > INT32_MAX) throw new IOException(`A MemoryStream holds at most ${INT32_MAX} bytes, not ${end}.`);
      this.#reserve(end, start);
      this.#length = end;
    }
    this.#position = end;
    return start;
  }

  /** Grows to at least `capacity`, with zeros from the end up to `gapEnd`, where an earlier length may have left bytes. */
  #reserve(capacity: number, gapEnd: number): void {
    if (capacity > this.#bytes.length) {
      this.Capacity = Math.min(Math.max(capacity, SMALLEST_CAPACITY, this.#bytes.length * 2), INT32_MAX);
    } else if (gapEnd > this.#length) {
      this.#bytes.fill(0, this.#length, gapEnd);
    }
  }
}
