import { ArgumentException } from "../ArgumentException.js";
import type { IEnumerable } from "../Collections/Generic/IEnumerable.js";
import type { DateTime } from "../DateTime.js";
import { describe } from "../internal/runtime/describe.js";
import { checkString } from "../internal/runtime/guards.js";
import { hasMethodGroups } from "../internal/runtime/method-groups.js";
import { fullName } from "../internal/runtime/symbols.js";
import { createDirectory, deleteDirectory, enterDirectory, moveDirectory } from "./internal/directories/operations.js";
import { logicalDrives } from "./internal/directories/drives.js";
import { search, type Found } from "./internal/directories/search.js";
import { DirectoryInfo } from "./DirectoryInfo.js";
import type { EnumerationOptions } from "./EnumerationOptions.js";
import { kindAt } from "./internal/files/status.js";
import { createTemporaryDirectory } from "./internal/files/temporary.js";
import { setTime, timeAt } from "./internal/files/times.js";
import { currentDirectory } from "./internal/paths/full-path.js";
import { fullPathArgument, locate } from "./internal/paths/place.js";
import { directoryOf, fileNameOf, rootOf } from "./internal/paths/syntax.js";
import type { SearchOption } from "./SearchOption.js";

/**
 * Creates, lists, moves and deletes directories.
 *
 * In a search pattern, `*` is any run of characters and `?` is one, by the rules of {@link MatchType.Win32}. Results
 * come level by level, sorted by name within each directory.
 *
 * @example
 * ```ts
 * import { Directory, File, SearchOption } from "tscorlib/System/IO";
 *
 * Directory.CreateDirectory("logs/2003");
 * File.WriteAllText("logs/2003/may.log", "");
 * console.log(Directory.GetFiles("logs", "*.log", SearchOption.AllDirectories).join()); // logs/2003/may.log
 * Directory.Delete("logs", true);
 * ```
 */
export abstract class Directory {
  static [fullName] = "System.IO.Directory";

  static {
    hasMethodGroups(this);
  }

  /** Whether a directory, or a link to one, is there. It never throws. */
  static Exists(path: string | null | undefined): boolean {
    return kindAt(path) === "directory";
  }

  /**
   * Creates a directory and any that are missing above it. One that exists is no error.
   * @throws {@link IOException} when a file has that name.
   */
  static CreateDirectory(path: string): DirectoryInfo {
    createDirectory(locate(path, "path"));
    return new DirectoryInfo(path);
  }

  /** Creates a directory with a new name, which only this user can enter, in the folder for temporary files. */
  static CreateTempSubdirectory(prefix?: string | null): DirectoryInfo {
    prefix ??= "";
    checkString(prefix, "prefix");
    if (fileNameOf(prefix) !== prefix) {
      throw new ArgumentException(`The prefix ${describe(prefix)} holds a separator, but must not.`, "prefix");
    }
    return new DirectoryInfo(createTemporaryDirectory(prefix));
  }

  /**
   * Deletes a directory and, if `recursive`, all that is in it. Symbolic links are removed, and never followed.
   * @throws {@link IOException} when it is not empty, and `recursive` is not set.
   */
  static Delete(path: string, recursive = false): void {
    deleteDirectory(locate(path, "path"), recursive);
  }

  /**
   * Moves or renames a directory, or a file.
   * @throws {@link IOException} when the destination exists, or is on another device.
   */
  static Move(sourceDirName: string, destDirName: string): void {
    moveDirectory(locate(sourceDirName, "sourceDirName"), locate(destDirName, "destDirName"));
  }

  /** The paths of the files that match, each starting with `path`. */
  static GetFiles(path: string, searchPattern?: string, options?: SearchOption | EnumerationOptions): string[] {
    return [...Directory.EnumerateFiles(path, searchPattern, options)];
  }

  /** Like `GetFiles`, but lists each directory only when the loop reaches it. */
  static EnumerateFiles(
    path: string,
    searchPattern?: string,
    options?: SearchOption | EnumerationOptions,
  ): IEnumerable<string> {
    return search(path, searchPattern, options, "file", spelledPath);
  }

  /** The paths of the directories that match, each starting with `path`. */
  static GetDirectories(path: string, searchPattern?: string, options?: SearchOption | EnumerationOptions): string[] {
    return [...Directory.EnumerateDirectories(path, searchPattern, options)];
  }

  /** Like `GetDirectories`, but lists each directory only when the loop reaches it. */
  static EnumerateDirectories(
    path: string,
    searchPattern?: string,
    options?: SearchOption | EnumerationOptions,
  ): IEnumerable<string> {
    return search(path, searchPattern, options, "directory", spelledPath);
  }

  /** The paths of the files and directories that match, each starting with `path`. */
  static GetFileSystemEntries(
    path: string,
    searchPattern?: string,
    options?: SearchOption | EnumerationOptions,
  ): string[] {
    return [...Directory.EnumerateFileSystemEntries(path, searchPattern, options)];
  }

  /** Like `GetFileSystemEntries`, but lists each directory only when the loop reaches it. */
  static EnumerateFileSystemEntries(
    path: string,
    searchPattern?: string,
    options?: SearchOption | EnumerationOptions,
  ): IEnumerable<string> {
    return search(path, searchPattern, options, undefined, spelledPath);
  }

  /** The full path of the current directory. */
  static GetCurrentDirectory(): string {
    return currentDirectory();
  }

  /**
   * Changes the current directory of the whole process.
   * @throws {@link PlatformNotSupportedException} on any thread but the main one.
   */
  static SetCurrentDirectory(path: string): void {
    enterDirectory(locate(path, "path"));
  }

  /** The root of the full path. */
  static GetDirectoryRoot(path: string): string {
    return rootOf(fullPathArgument(path, "path"));
  }

  /** The directory that holds the last name of `path`. Null for a root. */
  static GetParent(path: string): DirectoryInfo | null {
    const parent = directoryOf(fullPathArgument(path, "path"));
    return parent === null ? null : new DirectoryInfo(parent);
  }

  /** The mount points or, with Windows paths, the drives, such as `C:\`. */
  static GetLogicalDrives(): string[] {
    return logicalDrives();
  }

  /** When the directory was created, in local time. One that is missing dates from 1601. */
  static GetCreationTime(path: string): DateTime {
    return timeAt(path, "creation").ToLocalTime();
  }

  /** When the directory was created, in UTC. */
  static GetCreationTimeUtc(path: string): DateTime {
    return timeAt(path, "creation");
  }

  /** Sets when the directory was created. A time of no kind is local. On Linux this sets the time of the last write. */
  static SetCreationTime(path: string, creationTime: DateTime): void {
    setTime(locate(path, "path"), "creation", creationTime, "local");
  }

  /** Sets when the directory was created. A time of no kind is UTC. */
  static SetCreationTimeUtc(path: string, creationTimeUtc: DateTime): void {
    setTime(locate(path, "path"), "creation", creationTimeUtc, "utc");
  }

  /** When the directory was last read, in local time. One that is missing dates from 1601. */
  static GetLastAccessTime(path: string): DateTime {
    return timeAt(path, "lastAccess").ToLocalTime();
  }

  /** When the directory was last read, in UTC. */
  static GetLastAccessTimeUtc(path: string): DateTime {
    return timeAt(path, "lastAccess");
  }

  /** Sets when the directory was last read. A time of no kind is local. */
  static SetLastAccessTime(path: string, lastAccessTime: DateTime): void {
    setTime(locate(path, "path"), "lastAccess", lastAccessTime, "local");
  }

  /** Sets when the directory was last read. A time of no kind is UTC. */
  static SetLastAccessTimeUtc(path: string, lastAccessTimeUtc: DateTime): void {
    setTime(locate(path, "path"), "lastAccess", lastAccessTimeUtc, "utc");
  }

  /** When the directory was last written, in local time. One that is missing dates from 1601. */
  static GetLastWriteTime(path: string): DateTime {
    return timeAt(path, "lastWrite").ToLocalTime();
  }

  /** When the directory was last written, in UTC. */
  static GetLastWriteTimeUtc(path: string): DateTime {
    return timeAt(path, "lastWrite");
  }

  /** Sets when the directory was last written. A time of no kind is local. */
  static SetLastWriteTime(path: string, lastWriteTime: DateTime): void {
    setTime(locate(path, "path"), "lastWrite", lastWriteTime, "local");
  }

  /** Sets when the directory was last written. A time of no kind is UTC. */
  static SetLastWriteTimeUtc(path: string, lastWriteTimeUtc: DateTime): void {
    setTime(locate(path, "path"), "lastWrite", lastWriteTimeUtc, "utc");
  }
}

const spelledPath = ({ spelled }: Found): string => spelled;
