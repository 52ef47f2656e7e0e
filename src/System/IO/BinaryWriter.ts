import { ArgumentException } from "../ArgumentException.js";
import { Decimal } from "../Decimal.js";
import { IDisposable } from "../IDisposable.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { Boxed } from "../internal/runtime/boxed.js";
import { describe } from "../internal/runtime/describe.js";
import { checkRange, INT32_MAX, INT32_MIN, longArgument, wrongType } from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { checkEncoding, plainUtf8, type Encoding } from "../Text/Encoding.js";
import { packDecimal, packNumber, packVariable, scratch } from "./internal/binary/layout.js";
import type { SeekOrigin } from "./SeekOrigin.js";
import { Stream } from "./Stream.js";
import { interceptDispose } from "./internal/text-overloads/overrides.js";
import { usableStream } from "./internal/text/arguments.js";

let nullWriter: BinaryWriter | undefined;

/**
 * Writes values as the same bytes that .NET writes: little-endian numbers, and strings that start with their length.
 * The bytes of a number depend on its type, so it must be boxed.
 *
 * @example
 * ```ts
 * import { Int16 } from "tscorlib/System";
 * import { BinaryWriter, MemoryStream } from "tscorlib/System/IO";
 * import { box } from "tscorlib/language";
 *
 * const stream = new MemoryStream();
 * const writer = new BinaryWriter(stream);
 * writer.Write(box(258, Int16));
 * writer.Write("Hi");
 * console.log(stream.ToArray().join()); // 2,1,2,72,105
 * ```
 */
export class BinaryWriter extends SystemObject implements IDisposable {
  static override [fullName] = "System.IO.BinaryWriter";

  static {
    implement(this, IDisposable);
  }

  /** The stream that is written, for a subclass. Unlike `BaseStream`, it does not flush. */
  protected OutStream: Stream;

  readonly #encoding: Encoding;
  readonly #leavesOpen: boolean;
  readonly #scratch = scratch();

  /** Writes to a stream, with text in UTF-8 by default. Closing the writer closes the stream, unless `leaveOpen`. */
  constructor(output: Stream, encoding: Encoding = plainUtf8(), leaveOpen = false) {
    super();
    this.OutStream = usableStream(output, "output", "CanWrite");
    checkEncoding(encoding, "encoding");
    this.#encoding = encoding;
    this.#leavesOpen = leaveOpen;
    interceptDispose(this);
  }

  /** A writer that discards everything. */
  static get Null(): BinaryWriter {
    return (nullWriter ??= new BinaryWriter(Stream.Null));
  }

  /** The stream that is written, after a flush. */
  get BaseStream(): Stream {
    this.Flush();
    return this.OutStream;
  }

  /** Writes a number or a character, as the type of its box: `box(5, Int16)`, `box("a", Char)`. */
  Write(value: Boxed): void;
  /** Writes one byte: 1 for true, and 0 for false. */
  Write(value: boolean): void;
  /** Writes the eight bytes of an Int64 or a UInt64. */
  Write(value: bigint): void;
  /** Writes the sixteen bytes of a Decimal. */
  Write(value: Decimal): void;
  /** Writes the number of bytes, seven bits at a time, and then the encoded text. */
  Write(value: string): void;
  /** Writes bytes, or encoded characters, with no length before them. */
  Write(buffer: Uint8Array | readonly string[]): void;
  /** Writes `count` bytes or characters from `index`, with no length before them. */
  Write(buffer: Uint8Array | readonly string[], index: number, count: number): void;
  Write(value: unknown, index?: number, count?: number): void {
    if (value instanceof Boxed) this.#writeBoxed(value as Boxed);
    else if (typeof value === "string") this.#writeString(value);
    else if (typeof value === "boolean") this.OutStream.WriteByte(Number(value));
    else if (typeof value === "bigint") this.#send(packNumber(this.#scratch.view, "Int64", eightBytes(value)));
    else if (value instanceof Decimal) this.#send(packDecimal(this.#scratch.view, value));
    else if (value instanceof Uint8Array && index === undefined) this.#writeBytes(value);
    else if (value instanceof Uint8Array) this.OutStream.Write(value, index as number, count as number);
    else if (Array.isArray(value)) this.#writeBytes(this.#encoding.GetBytes(value, index as number, count as number));
    else throw unwritable(value);
  }

  /** Writes an Int32 seven bits at a time, in one to five bytes. */
  Write7BitEncodedInt(value: number): void {
    checkRange(value, INT32_MIN, INT32_MAX, "value");
    if (value >>> 7 === 0) this.OutStream.WriteByte(value);
    else this.#send(packVariable(this.#scratch.view, BigInt(value >>> 0)));
  }

  /** Writes an Int64 seven bits at a time, in one to ten bytes. */
  Write7BitEncodedInt64(value: bigint | number): void {
    this.#send(packVariable(this.#scratch.view, BigInt.asUintN(64, longArgument(value, "value"))));
  }

  /** Moves the position of the stream, and returns the new one. */
  Seek(offset: number, origin: SeekOrigin): number {
    return this.OutStream.Seek(offset, origin);
  }

  /** Flushes the stream. The writer buffers nothing itself. */
  Flush(): void {
    this.OutStream.Flush();
  }

  /** The same as `Dispose`. */
  Close(): void {
    this.Dispose();
  }

  /** Closes the stream, or only flushes it with `leaveOpen`. An override that declares `disposing` gets true. */
  Dispose(disposing?: boolean): void;
  Dispose(): void {
    if (this.#leavesOpen) this.OutStream.Flush();
    else this.OutStream.Close();
  }

  /** Like `Dispose`, without blocking. */
  DisposeAsync(): Promise<void> {
    return this.#leavesOpen ? this.OutStream.FlushAsync() : this.OutStream.DisposeAsync();
  }

  /** Calls `Dispose` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  /** Calls `DisposeAsync` at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.DisposeAsync();
  }

  [inspect](): string {
    return `${this.GetType().Name} { ${this.OutStream[inspect]()} }`;
  }

  #writeBoxed({ typeName, value }: Boxed): void {
    if (typeName !== "Char") {
      this.#send(packNumber(this.#scratch.view, typeName, value));
    } else if (/\p{Cs}/u.test(value as string)) {
      throw new ArgumentException(`Cannot write ${describe(value)} alone: it is half of a surrogate pair.`);
    } else {
      this.#writeBytes(this.#encoding.GetBytes(value as string));
    }
  }

  #writeString(value: string): void {
    const bytes = this.#encoding.GetBytes(value);
    this.Write7BitEncodedInt(bytes.length);
    this.#writeBytes(bytes);
  }

  #writeBytes(bytes: Uint8Array): void {
    this.OutStream.Write(bytes, 0, bytes.length);
  }

  #send(count: number): void {
    this.OutStream.Write(this.#scratch.bytes, 0, count);
  }
}

/** An Int64 and a UInt64 of the same value have the same bytes, so a bigint needs no box. */
function eightBytes(value: bigint): bigint {
  return BigInt.asUintN(64, value) === value ? value : longArgument(value, "value");
}

function unwritable(value: unknown): ArgumentException {
  if (typeof value !== "number") return wrongType(value, "value", "a box, a boolean, a string, a Decimal or an array");
  const type = Number.isInteger(value) ? "Int32" : "Double";
  return new ArgumentException(
    `The bytes of ${value} depend on its type, which a bare number does not tell. Write box(${value}, ${type}), or ` +
      "name another type.",
    "value",
  );
}
