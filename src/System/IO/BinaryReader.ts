import { ArgumentException } from "../ArgumentException.js";
import type { Decimal } from "../Decimal.js";
import { IDisposable } from "../IDisposable.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { checkBytes, checkNonNegative } from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { copyChars } from "../Text/internal/codecs/buffers.js";
import { decodeBytes, type Decoder } from "../Text/Decoder.js";
import { checkEncoding, plainUtf8, UnicodeEncoding, type Encoding } from "../Text/Encoding.js";
import { DECIMAL_SIZE, scratch, unpackDecimal, unpackVariable } from "./internal/binary/layout.js";
import { EndOfStreamException } from "./EndOfStreamException.js";
import { IOException } from "./IOException.js";
import { endedEarly, type Stream } from "./Stream.js";
import { checkWindow, closedError } from "./internal/streams/checks.js";
import { checkCharBuffer } from "./internal/text-overloads/arguments.js";
import { interceptDispose } from "./internal/text-overloads/overrides.js";
import { usableStream } from "./internal/text/arguments.js";

/** A length from a damaged file can be anything, so memory beyond this is taken only as the bytes arrive. */
const TRUSTED_LENGTH = 2 ** 20;

/**
 * Reads the values that a {@link BinaryWriter} wrote, here or in .NET. It never reads ahead of the value. A method that
 * returns one value throws {@link EndOfStreamException} when the stream ends first.
 *
 * @example
 * ```ts
 * import { BinaryReader, MemoryStream } from "tscorlib/System/IO";
 *
 * const reader = new BinaryReader(new MemoryStream(Uint8Array.of(2, 1, 2, 72, 105)));
 * console.log(reader.ReadInt16(), reader.ReadString()); // 258 Hi
 * ```
 */
export class BinaryReader extends SystemObject implements IDisposable {
  static override [fullName] = "System.IO.BinaryReader";

  static {
    implement(this, IDisposable);
  }

  readonly #stream: Stream;
  readonly #encoding: Encoding;
  readonly #leavesOpen: boolean;
  readonly #scratch = scratch();
  #decoder: Decoder | undefined;
  #isClosed = false;

  /** Reads a stream, with text in UTF-8 by default. Closing the reader closes the stream, unless `leaveOpen`. */
  constructor(input: Stream, encoding: Encoding = plainUtf8(), leaveOpen = false) {
    super();
    this.#stream = usableStream(input, "input", "CanRead");
    checkEncoding(encoding, "encoding");
    this.#encoding = encoding;
    this.#leavesOpen = leaveOpen;
    interceptDispose(this);
  }

  /** The stream that is read. */
  get BaseStream(): Stream {
    return this.#stream;
  }

  /** Reads one byte, which is true unless it is 0. */
  ReadBoolean(): boolean {
    return this.ReadByte() !== 0;
  }

  /** Reads one byte. */
  ReadByte(): number {
    const byte = this.#openStream().ReadByte();
    if (byte < 0) throw endedEarly(0, 1);
    return byte;
  }

  /** Reads one byte as a number from -128 to 127. */
  ReadSByte(): number {
    return (this.ReadByte() << 24) >> 24;
  }

  /** Reads two bytes as an Int16. */
  ReadInt16(): number {
    return this.#next(2).getInt16(0, true);
  }

  /** Reads two bytes as a UInt16. */
  ReadUInt16(): number {
    return this.#next(2).getUint16(0, true);
  }

  /** Reads four bytes as an Int32. */
  ReadInt32(): number {
    return this.#next(4).getInt32(0, true);
  }

  /** Reads four bytes as a UInt32. */
  ReadUInt32(): number {
    return this.#next(4).getUint32(0, true);
  }

  /** Reads eight bytes as an Int64. */
  ReadInt64(): bigint {
    return this.#next(8).getBigInt64(0, true);
  }

  /** Reads eight bytes as a UInt64. */
  ReadUInt64(): bigint {
    return this.#next(8).getBigUint64(0, true);
  }

  /** Reads four bytes as a Single. */
  ReadSingle(): number {
    return this.#next(4).getFloat32(0, true);
  }

  /** Reads eight bytes as a Double. */
  ReadDouble(): number {
    return this.#next(8).getFloat64(0, true);
  }

  /**
   * Reads sixteen bytes as a Decimal.
   * @throws {@link IOException} when they are not one.
   */
  ReadDecimal(): Decimal {
    return unpackDecimal(this.#next(DECIMAL_SIZE));
  }

  /**
   * Reads an Int32 that was written seven bits at a time.
   * @throws {@link FormatException} when it has too many bits.
   */
  Read7BitEncodedInt(): number {
    return Number(unpackVariable(this, 32));
  }

  /** Reads an Int64 that was written seven bits at a time. */
  Read7BitEncodedInt64(): bigint {
    return unpackVariable(this, 64);
  }

  /** Reads a length, and then that many bytes of text. */
  ReadString(): string {
    const length = this.Read7BitEncodedInt();
    if (length < 0) throw new IOException(`The bytes are not a string: they give its length as ${length}.`);
    const bytes = this.#readUpTo(length);
    if (bytes.length < length) throw endedEarly(bytes.length, length);
    return this.#encoding.GetString(bytes);
  }

  /** Reads `count` bytes, or fewer if the stream ends. */
  ReadBytes(count: number): Uint8Array {
    checkNonNegative(count, "count");
    return this.#readUpTo(count);
  }

  /** Fills `buffer`. */
  ReadExactly(buffer: Uint8Array): void {
    this.#openStream().ReadExactly(buffer);
  }

  /**
   * Reads one character.
   * @throws {@link ArgumentException} when it takes two UTF-16 units: use `ReadChars(2)`.
   */
  ReadChar(): string {
    const unit = this.Read();
    if (unit < 0) throw new EndOfStreamException("The stream ended before a whole character could be read.");
    return String.fromCharCode(unit);
  }

  /** Reads `count` characters, or fewer if the stream ends. */
  ReadChars(count: number): string[] {
    checkNonNegative(count, "count");
    return this.#readText(count).split("");
  }

  /** The number of the next character, which stays unread. It is -1 at the end, and when the stream cannot seek. */
  PeekChar(): number {
    if (!this.#openStream().CanSeek) return -1;
    const position = this.#stream.Position;
    const unit = this.Read();
    this.#stream.Position = position;
    return unit;
  }

  /** Reads a character, and returns its number; or -1 at the end. */
  Read(): number;
  /** Reads into the whole of `buffer`, and returns how many bytes or characters. */
  Read(buffer: Uint8Array | string[]): number;
  /** Reads up to `count` bytes or characters into `buffer` at `index`, and returns how many. */
  Read(buffer: Uint8Array | string[], index: number, count: number): number;
  Read(buffer?: Uint8Array | string[], index = 0, count = buffer?.length ?? 0): number {
    if (buffer === undefined) return this.#readUnit();
    if (Array.isArray(buffer)) {
      checkCharBuffer(buffer, index, count);
      return copyChars(this.#readText(count), buffer, index);
    }
    checkBytes(buffer, "buffer");
    checkWindow(buffer, index, count);
    return this.#openStream().Read(buffer, index, count);
  }

  /** The same as `Dispose`. */
  Close(): void {
    this.Dispose();
  }

  /** Closes the reader and, unless `leaveOpen`, its stream. An override that declares `disposing` gets true. */
  Dispose(disposing?: boolean): void;
  Dispose(): void {
    if (!this.#isClosed && !this.#leavesOpen) this.#stream.Close();
    this.#isClosed = true;
  }

  /** Calls `Dispose` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  [inspect](): string {
    return `${this.GetType().Name} { ${this.#stream[inspect]()} }`;
  }

  #openStream(): Stream {
    if (this.#isClosed) throw closedError("this BinaryReader");
    return this.#stream;
  }

  #next(size: number): DataView {
    const filled = this.#fill(this.#scratch.bytes, 0, size);
    if (filled < size) throw endedEarly(filled, size);
    return this.#scratch.view;
  }

  /** Reads into `bytes` from `start` up to `end`, and returns how far it got. */
  #fill(bytes: Uint8Array, start: number, end: number): number {
    const stream = this.#openStream();
    let filled = start;
    for (let read = 1; read > 0 && filled < end; filled += read) read = stream.Read(bytes, filled, end - filled);
    return filled;
  }

  #readUpTo(count: number): Uint8Array {
    let bytes = new Uint8Array(Math.min(count, TRUSTED_LENGTH));
    for (let filled = 0; ;) {
      filled = this.#fill(bytes, filled, bytes.length);
      if (filled === count) return bytes;
      if (filled < bytes.length) return bytes.slice(0, filled);
      const larger = new Uint8Array(Math.min(count, filled * 4));
      larger.set(bytes);
      bytes = larger;
    }
  }

  /** A character that cannot be returned stays unread, so that `ReadChars` can still take it. */
  #readUnit(): number {
    const position = this.#openStream().CanSeek ? this.#stream.Position : undefined;
    try {
      const text = this.#readText(1);
      return text === "" ? -1 : text.charCodeAt(0);
    } catch (error) {
      if (position !== undefined && error instanceof ArgumentException) this.#stream.Position = position;
      throw error;
    }
  }

  /** Never asks for more bytes than the missing characters must take, so that it reads nothing beyond them. */
  #readText(count: number): string {
    const decoder = (this.#decoder ??= this.#encoding.GetDecoder());
    const unitSize = this.#encoding instanceof UnicodeEncoding ? 2 : 1;
    this.#openStream();
    let text = "";
    while (text.length < count) {
      // One unit is held back, since a character that is half read may yet give two.
      const bytes = this.#readUpTo(Math.min(Math.max(count - text.length - 1, 1) * unitSize, TRUSTED_LENGTH));
      if (bytes.length === 0) break;
      text += decodeBytes(decoder, bytes, false);
    }
    if (text.length <= count) return text;
    throw new ArgumentException(`Cannot read exactly ${count} characters: the last is one half of a pair.`, "chars");
  }
}
