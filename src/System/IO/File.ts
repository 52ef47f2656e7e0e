import type { IEnumerable } from "../Collections/Generic/IEnumerable.js";
import type { DateTime } from "../DateTime.js";
import { checkString } from "../internal/runtime/guards.js";
import { hasMethodGroups } from "../internal/runtime/method-groups.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Encoding } from "../Text/Encoding.js";
import type { CancellationToken } from "../Threading/CancellationToken.js";
import { FileAccess } from "./FileAccess.js";
import type { FileAttributes } from "./FileAttributes.js";
import { FileMode } from "./FileMode.js";
import type { FileOptions } from "./FileOptions.js";
import { copyFile, deleteFile, moveFile, replaceFile } from "./internal/files/operations.js";
import { attributesOf, kindAt, requireStatus, setAttributes } from "./internal/files/status.js";
import { setTime, timeAt } from "./internal/files/times.js";
import {
  readBytes,
  readBytesAsync,
  readLines,
  readLinesAsync,
  readText,
  readTextAsync,
} from "./internal/files/whole-read.js";
import {
  linePieces,
  textPieces,
  writeBytes,
  writeBytesAsync,
  writeText,
  writeTextAsync,
} from "./internal/files/whole-write.js";
import { FileShare } from "./FileShare.js";
import { FileStream } from "./FileStream.js";
import type { FileStreamOptions } from "./FileStreamOptions.js";
import { locate } from "./internal/paths/place.js";
import { namesOf } from "./internal/paths/syntax.js";
import { StreamReader } from "./StreamReader.js";
import { StreamWriter } from "./StreamWriter.js";
import type { Sequence } from "../Sequence.js";

/**
 * Reads, writes, copies, moves and deletes files. Text is read as its byte-order mark says, or else in the encoding
 * given, or else as UTF-8.
 *
 * @example
 * ```ts
 * import { File } from "tscorlib/System/IO";
 *
 * File.WriteAllLines("names.txt", ["Ada", "Grace"]);
 * File.AppendAllText("names.txt", "Edsger");
 * console.log(File.ReadAllLines("names.txt").join()); // Ada,Grace,Edsger
 * ```
 */
export abstract class File {
  static [fullName] = "System.IO.File";

  static {
    hasMethodGroups(this);
  }

  /** Whether a file is there. It never throws. */
  static Exists(path: string | null | undefined): boolean {
    return kindAt(path) === "file";
  }

  /** Opens a file, by default to read and write, sharing nothing. See {@link FileStream} for what it throws. */
  static Open(path: string, mode: FileMode, access?: FileAccess, share?: FileShare): FileStream;
  /** Opens a file as the options say. */
  static Open(path: string, options: FileStreamOptions): FileStream;
  static Open(
    path: string,
    how: FileMode | FileStreamOptions,
    access?: FileAccess,
    share = FileShare.None,
  ): FileStream {
    return new FileStream(path, how as FileMode, access, share);
  }

  /** Opens a file to read. */
  static OpenRead(path: string): FileStream {
    return new FileStream(path, FileMode.Open, FileAccess.Read);
  }

  /** Opens or creates a file, to write from its start, sharing nothing. It is not emptied. */
  static OpenWrite(path: string): FileStream {
    return File.Open(path, FileMode.OpenOrCreate, FileAccess.Write);
  }

  /** Creates or empties a file, to read and write, sharing nothing. */
  static Create(path: string, bufferSize?: number, options?: FileOptions): FileStream {
    return new FileStream(path, FileMode.Create, FileAccess.ReadWrite, FileShare.None, bufferSize, options);
  }

  /** Opens a file to read text. */
  static OpenText(path: string): StreamReader {
    checkString(path, "path");
    return new StreamReader(path);
  }

  /** Creates or empties a file, to write UTF-8. */
  static CreateText(path: string): StreamWriter {
    checkString(path, "path");
    return new StreamWriter(path);
  }

  /** Opens or creates a file, to add UTF-8 to its end. */
  static AppendText(path: string): StreamWriter {
    checkString(path, "path");
    return new StreamWriter(path, true);
  }

  /**
   * The whole text of a file.
   * @throws {@link OutOfMemoryException} when that is longer than a string can be, about 536 million characters.
   */
  static ReadAllText(path: string, encoding?: Encoding): string {
    return readText(locate(path, "path"), encoding);
  }

  /** Like `ReadAllText`, without blocking. */
  static ReadAllTextAsync(path: string, cancellationToken?: CancellationToken): Promise<string>;
  /** Like `ReadAllText` with an encoding, without blocking. */
  static ReadAllTextAsync(path: string, encoding: Encoding, cancellationToken?: CancellationToken): Promise<string>;
  static async ReadAllTextAsync(path: string, ...rest: unknown[]): Promise<string> {
    return readTextAsync(locate(path, "path"), ...encodingAndToken(rest));
  }

  /** All the lines of a file, without their line breaks. */
  static ReadAllLines(path: string, encoding?: Encoding): string[] {
    return [...File.ReadLines(path, encoding)];
  }

  /** Like `ReadAllLines`, without blocking. */
  static ReadAllLinesAsync(path: string, cancellationToken?: CancellationToken): Promise<string[]>;
  /** Like `ReadAllLines` with an encoding, without blocking. */
  static ReadAllLinesAsync(path: string, encoding: Encoding, cancellationToken?: CancellationToken): Promise<string[]>;
  static async ReadAllLinesAsync(path: string, ...rest: unknown[]): Promise<string[]> {
    const lines: string[] = [];
    for await (const line of readLinesAsync(locate(path, "path"), ...encodingAndToken(rest))) lines.push(line);
    return lines;
  }

  /** The lines of a file, read as the loop asks for them. The file is opened now, and closed when the loop ends. */
  static ReadLines(path: string, encoding?: Encoding): IEnumerable<string> {
    return readLines(locate(path, "path"), encoding);
  }

  /** The lines of a file, for `for await`. The file is opened when the loop starts. */
  static ReadLinesAsync(path: string, cancellationToken?: CancellationToken): AsyncIterable<string>;
  /** The lines of a file in an encoding, for `for await`. */
  static ReadLinesAsync(path: string, encoding: Encoding, cancellationToken?: CancellationToken): AsyncIterable<string>;
  static ReadLinesAsync(path: string, ...rest: unknown[]): AsyncIterable<string> {
    const place = locate(path, "path");
    return { [Symbol.asyncIterator]: () => readLinesAsync(place, ...encodingAndToken(rest)) };
  }

  /**
   * All the bytes of a file.
   * @throws {@link IOException} when it is larger than 2 GB.
   */
  static ReadAllBytes(path: string): Uint8Array {
    return readBytes(locate(path, "path"));
  }

  /** Like `ReadAllBytes`, without blocking. */
  static async ReadAllBytesAsync(path: string, cancellationToken?: CancellationToken): Promise<Uint8Array> {
    return readBytesAsync(locate(path, "path"), cancellationToken);
  }

  /** Creates or empties a file, and writes text. The default is UTF-8 with no byte-order mark. */
  static WriteAllText(path: string, contents: string | null | undefined, encoding?: Encoding): void {
    writeText(locate(path, "path"), "replace", textPieces(contents), encoding);
  }

  /** Like `WriteAllText`, without blocking. */
  static WriteAllTextAsync(
    path: string,
    contents: string | null | undefined,
    cancellationToken?: CancellationToken,
  ): Promise<void>;
  /** Like `WriteAllText` with an encoding, without blocking. */
  static WriteAllTextAsync(
    path: string,
    contents: string | null | undefined,
    encoding: Encoding,
    cancellationToken?: CancellationToken,
  ): Promise<void>;
  static async WriteAllTextAsync(path: string, contents: string | null | undefined, ...rest: unknown[]): Promise<void> {
    await writeTextAsync(locate(path, "path"), "replace", textPieces(contents), ...encodingAndToken(rest));
  }

  /** Creates or empties a file, and writes each line with a line break. The default is UTF-8 with no byte-order mark. */
  static WriteAllLines(path: string, contents: Sequence<string | null | undefined>, encoding?: Encoding): void {
    writeText(locate(path, "path"), "replace", linePieces(contents), encoding);
  }

  /** Like `WriteAllLines`, without blocking. */
  static WriteAllLinesAsync(
    path: string,
    contents: Sequence<string | null | undefined>,
    cancellationToken?: CancellationToken,
  ): Promise<void>;
  /** Like `WriteAllLines` with an encoding, without blocking. */
  static WriteAllLinesAsync(
    path: string,
    contents: Sequence<string | null | undefined>,
    encoding: Encoding,
    cancellationToken?: CancellationToken,
  ): Promise<void>;
  static async WriteAllLinesAsync(
    path: string,
    contents: Sequence<string | null | undefined>,
    ...rest: unknown[]
  ): Promise<void> {
    await writeTextAsync(locate(path, "path"), "replace", linePieces(contents), ...encodingAndToken(rest));
  }

  /** Creates or empties a file, and writes the bytes. */
  static WriteAllBytes(path: string, bytes: Uint8Array): void {
    writeBytes(locate(path, "path"), "replace", bytes);
  }

  /** Like `WriteAllBytes`, without blocking. */
  static async WriteAllBytesAsync(
    path: string,
    bytes: Uint8Array,
    cancellationToken?: CancellationToken,
  ): Promise<void> {
    await writeBytesAsync(locate(path, "path"), "replace", bytes, cancellationToken);
  }

  /** Opens or creates a file, and adds text. The default is UTF-8 with no byte-order mark. */
  static AppendAllText(path: string, contents: string | null | undefined, encoding?: Encoding): void {
    writeText(locate(path, "path"), "append", textPieces(contents), encoding);
  }

  /** Like `AppendAllText`, without blocking. */
  static AppendAllTextAsync(
    path: string,
    contents: string | null | undefined,
    cancellationToken?: CancellationToken,
  ): Promise<void>;
  /** Like `AppendAllText` with an encoding, without blocking. */
  static AppendAllTextAsync(
    path: string,
    contents: string | null | undefined,
    encoding: Encoding,
    cancellationToken?: CancellationToken,
  ): Promise<void>;
  static async AppendAllTextAsync(
    path: string,
    contents: string | null | undefined,
    ...rest: unknown[]
  ): Promise<void> {
    await writeTextAsync(locate(path, "path"), "append", textPieces(contents), ...encodingAndToken(rest));
  }

  /** Opens or creates a file, and adds each line with a line break. The default is UTF-8 with no byte-order mark. */
  static AppendAllLines(path: string, contents: Sequence<string | null | undefined>, encoding?: Encoding): void {
    writeText(locate(path, "path"), "append", linePieces(contents), encoding);
  }

  /** Like `AppendAllLines`, without blocking. */
  static AppendAllLinesAsync(
    path: string,
    contents: Sequence<string | null | undefined>,
    cancellationToken?: CancellationToken,
  ): Promise<void>;
  /** Like `AppendAllLines` with an encoding, without blocking. */
  static AppendAllLinesAsync(
    path: string,
    contents: Sequence<string | null | undefined>,
    encoding: Encoding,
    cancellationToken?: CancellationToken,
  ): Promise<void>;
  static async AppendAllLinesAsync(
    path: string,
    contents: Sequence<string | null | undefined>,
    ...rest: unknown[]
  ): Promise<void> {
    await writeTextAsync(locate(path, "path"), "append", linePieces(contents), ...encodingAndToken(rest));
  }

  /** Opens or creates a file, and adds the bytes. */
  static AppendAllBytes(path: string, bytes: Uint8Array): void {
    writeBytes(locate(path, "path"), "append", bytes);
  }

  /** Like `AppendAllBytes`, without blocking. */
  static async AppendAllBytesAsync(
    path: string,
    bytes: Uint8Array,
    cancellationToken?: CancellationToken,
  ): Promise<void> {
    await writeBytesAsync(locate(path, "path"), "append", bytes, cancellationToken);
  }

  /**
   * Copies a file, with its permissions and times.
   * @throws {@link IOException} when the destination exists and `overwrite` is not set, or is open in another stream.
   */
  static Copy(sourceFileName: string, destFileName: string, overwrite = false): void {
    copyFile(locate(sourceFileName, "sourceFileName"), locate(destFileName, "destFileName"), overwrite);
  }

  /**
   * Moves or renames a file. To another device it is copied, and deleted only once the copy is on the disk.
   * @throws {@link IOException} when the destination exists, and `overwrite` is not set.
   */
  static Move(sourceFileName: string, destFileName: string, overwrite = false): void {
    moveFile(locate(sourceFileName, "sourceFileName"), locate(destFileName, "destFileName"), overwrite);
  }

  /**
   * Puts one file in the place of another in a single step, and keeps the old one as a backup unless that is null.
   * @param _ignoreMetadataErrors Has no effect, since no metadata is merged.
   */
  static Replace(
    sourceFileName: string,
    destinationFileName: string,
    destinationBackupFileName: string | null,
    _ignoreMetadataErrors?: boolean,
  ): void {
    replaceFile(
      locate(sourceFileName, "sourceFileName"),
      locate(destinationFileName, "destinationFileName"),
      destinationBackupFileName == null ? null : locate(destinationBackupFileName, "path"),
    );
  }

  /** Deletes a file. One that is not there is no error, though a missing directory is. */
  static Delete(path: string): void {
    deleteFile(locate(path, "path"));
  }

  /** The attributes of a file or directory. */
  static GetAttributes(path: string): FileAttributes {
    const place = locate(path, "path");
    return attributesOf(requireStatus("read the attributes of", place), namesOf(place.full).at(-1) ?? "");
  }

  /** Sets or clears `ReadOnly`, through the permissions. The other attributes have no effect. */
  static SetAttributes(path: string, fileAttributes: FileAttributes): void {
    setAttributes(locate(path, "path"), fileAttributes);
  }

  /** When the file was created, in local time. One that is missing dates from 1601. */
  static GetCreationTime(path: string): DateTime {
    return timeAt(path, "creation").ToLocalTime();
  }

  /** When the file was created, in UTC. */
  static GetCreationTimeUtc(path: string): DateTime {
    return timeAt(path, "creation");
  }

  /** Sets when the file was created. A time of no kind is local. On Linux this sets the time of the last write. */
  static SetCreationTime(path: string, creationTime: DateTime): void {
    setTime(locate(path, "path"), "creation", creationTime, "local");
  }

  /** Sets when the file was created. A time of no kind is UTC. */
  static SetCreationTimeUtc(path: string, creationTimeUtc: DateTime): void {
    setTime(locate(path, "path"), "creation", creationTimeUtc, "utc");
  }

  /** When the file was last read, in local time. One that is missing dates from 1601. */
  static GetLastAccessTime(path: string): DateTime {
    return timeAt(path, "lastAccess").ToLocalTime();
  }

  /** When the file was last read, in UTC. */
  static GetLastAccessTimeUtc(path: string): DateTime {
    return timeAt(path, "lastAccess");
  }

  /** Sets when the file was last read. A time of no kind is local. */
  static SetLastAccessTime(path: string, lastAccessTime: DateTime): void {
    setTime(locate(path, "path"), "lastAccess", lastAccessTime, "local");
  }

  /** Sets when the file was last read. A time of no kind is UTC. */
  static SetLastAccessTimeUtc(path: string, lastAccessTimeUtc: DateTime): void {
    setTime(locate(path, "path"), "lastAccess", lastAccessTimeUtc, "utc");
  }

  /** When the file was last written, in local time. One that is missing dates from 1601. */
  static GetLastWriteTime(path: string): DateTime {
    return timeAt(path, "lastWrite").ToLocalTime();
  }

  /** When the file was last written, in UTC. */
  static GetLastWriteTimeUtc(path: string): DateTime {
    return timeAt(path, "lastWrite");
  }

  /** Sets when the file was last written. A time of no kind is local. */
  static SetLastWriteTime(path: string, lastWriteTime: DateTime): void {
    setTime(locate(path, "path"), "lastWrite", lastWriteTime, "local");
  }

  /** Sets when the file was last written. A time of no kind is UTC. */
  static SetLastWriteTimeUtc(path: string, lastWriteTimeUtc: DateTime): void {
    setTime(locate(path, "path"), "lastWrite", lastWriteTimeUtc, "utc");
  }
}

/** Sorts out `(token)` from `(encoding, token)`. */
function encodingAndToken(rest: unknown[]): [Encoding | undefined, CancellationToken | undefined] {
  const [encoding, token] =
    rest.length > 1 || rest[0] === null || rest[0] instanceof Encoding ? rest : [undefined, rest[0]];
  return [encoding as Encoding | undefined, token as CancellationToken | undefined];
}
