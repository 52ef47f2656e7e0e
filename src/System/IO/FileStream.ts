import { fullName, inspect } from "../runtime/symbols.js";
import type { CancellationToken } from "../Threading/CancellationToken.js";
import type { FileAccess } from "./FileAccess.js";
import type { FileMode } from "./FileMode.js";
import { FileOptions } from "./FileOptions.js";
import { openArguments } from "./files/open-arguments.js";
import { OpenFile } from "./files/open-file.js";
import type { FileShare } from "./FileShare.js";
import type { FileStreamOptions } from "./FileStreamOptions.js";
import { fullPathArgument, placeOf } from "./paths/place.js";
import { SeekOrigin } from "./SeekOrigin.js";
import { readAsync, release, Stream, writeAsync } from "./Stream.js";
import { offsetArgument, windowLength } from "./streams/checks.js";
import { StreamBuffer } from "./streams/stream-buffer.js";

/**
 * A buffered stream over a file. `Close` flushes it, and closes the file even if that fails. What is still buffered when
 * the program ends is written then.
 *
 * @example
 * ```ts
 * import { FileMode, FileStream, SeekOrigin } from "tscorlib/System/IO";
 *
 * const stream = new FileStream("data.bin", FileMode.Create);
 * stream.Write(Uint8Array.of(10, 20, 30));
 * stream.Seek(-1, SeekOrigin.End);
 * console.log(stream.ReadByte()); // 30
 * stream.Close();
 * ```
 */
export class FileStream extends Stream {
  static override [fullName] = "System.IO.FileStream";

  readonly #file: OpenFile;
  readonly #buffer: StreamBuffer;
  readonly #isAsync: boolean;

  /**
   * Opens a file. An open that is refused leaves the file as it was.
   * @param access The default is `ReadWrite`, or `Write` for `FileMode.Append`.
   * @param share The default is `Read`.
   * @param bufferSize The default is 4096, and 0 means no buffer.
   * @throws {@link FileNotFoundException} or {@link DirectoryNotFoundException} when the path leads nowhere.
   * @throws {@link UnauthorizedAccessException} when access is denied, or the path names a directory.
   * @throws {@link IOException} when this stream or another asks for `FileShare.None`, and the other has the file open.
   */
  constructor(
    path: string,
    mode: FileMode,
    access?: FileAccess,
    share?: FileShare,
    bufferSize?: number,
    options?: FileOptions,
  );
  /** Opens a file. `useAsync` only sets `IsAsync`. */
  constructor(
    path: string,
    mode: FileMode,
    access: FileAccess,
    share: FileShare,
    bufferSize: number,
    useAsync: boolean,
  );
  /** Opens a file as the options say. */
  constructor(path: string, options: FileStreamOptions);
  constructor(path: string, ...how: unknown[]) {
    super();
    const full = fullPathArgument(path, "path");
    const request = openArguments(how);
    this.#file = new OpenFile(placeOf(full), request);
    this.#buffer = new StreamBuffer(this.#file, Math.max(request.bufferSize, 1), `the stream of '${full}'`, true);
    this.#isAsync = (request.options & FileOptions.Asynchronous) !== 0;
  }

  /** The full path of the file. */
  get Name(): string {
    return this.#file.place.full;
  }

  /** Whether `FileOptions.Asynchronous` was given. */
  get IsAsync(): boolean {
    return this.#isAsync;
  }

  /** Hands what is buffered to the operating system and, with `flushToDisk`, waits until it is on the disk. */
  Flush(flushToDisk = false): void {
    this.#buffer.flush();
    if (flushToDisk) this.#file.flushToDisk();
  }

  /**
   * Keeps other streams from locking a range of the file. Except on Windows, they can still read and write it.
   * @throws {@link IOException} when another stream has locked some of it.
   * @throws {@link PlatformNotSupportedException} on macOS, or without the package fs-native-extensions.
   */
  Lock(position: number | bigint, length: number | bigint): void {
    this.#changeLock("lock", position, length);
  }

  /** Undoes `Lock` for a range. */
  Unlock(position: number | bigint, length: number | bigint): void {
    this.#changeLock("unlock", position, length);
  }

  /** Whether the stream is open, and can be read. */
  get CanRead(): boolean {
    return this.#buffer.can("CanRead");
  }

  /** Whether the stream is open, and can be written. */
  get CanWrite(): boolean {
    return this.#buffer.can("CanWrite");
  }

  /** Whether the stream is open, and on an ordinary file rather than a pipe or a device. */
  get CanSeek(): boolean {
    return this.#buffer.can("CanSeek");
  }

  /** The number of bytes in the file, with those still buffered. */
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

  /** Reads into `buffer`, and returns how many bytes. Zero means the end of the file. */
  Read(buffer: Uint8Array): number;
  /** Reads up to `count` bytes into `buffer` at `offset`, and returns how many. */
  Read(buffer: Uint8Array, offset: number, count: number): number;
  Read(buffer: Uint8Array, offset?: number, count?: number): number {
    return this.#buffer.read(buffer, offset ?? 0, windowLength(buffer, offset, count));
  }

  /** Reads one byte. Returns -1 at the end of the file. */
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

  /** Cuts the file short, or extends it with zeros. */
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

  override [inspect](): string {
    return super[inspect]().replace("{", () => `'${this.Name}' {`);
  }

  #changeLock(action: "lock" | "unlock", position: number | bigint, length: number | bigint): void {
    const [start, count] = [lockBound(position, "position"), lockBound(length, "length")];
    this.#buffer.checkOpen();
    this.#file.changeLock(action, start, count);
  }
}

/** Programs lock up to `Int64.MaxValue` to mean the whole file. */
function lockBound(value: number | bigint, name: string): number {
  return offsetArgument(value > Number.MAX_SAFE_INTEGER ? Number.MAX_SAFE_INTEGER : value, name, 0);
}
