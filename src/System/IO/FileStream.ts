import { fullName, inspect } from "../internal/runtime/symbols.js";
import type { FileAccess } from "./FileAccess.js";
import type { FileMode } from "./FileMode.js";
import { FileOptions } from "./FileOptions.js";
import { openArguments } from "./internal/files/open-arguments.js";
import { OpenFile } from "./internal/files/open-file.js";
import type { FileShare } from "./FileShare.js";
import type { FileStreamOptions } from "./FileStreamOptions.js";
import { fullPathArgument, placeOf } from "./internal/paths/place.js";
import { BufferingStream } from "./internal/streams/buffering-stream.js";
import { offsetArgument } from "./internal/streams/checks.js";
import { StreamBuffer } from "./internal/streams/stream-buffer.js";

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
export class FileStream extends BufferingStream {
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
    const full = fullPathArgument(path, "path");
    const request = openArguments(how);
    const file = new OpenFile(placeOf(full), request);
    const buffer = new StreamBuffer(file, Math.max(request.bufferSize, 1), `the stream of '${full}'`, true);
    super(buffer);
    this.#file = file;
    this.#buffer = buffer;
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
