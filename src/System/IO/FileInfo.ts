import { ArgumentException } from "../ArgumentException.js";
import type { IEnumerable } from "../Collections/Generic/IEnumerable.js";
import { describe } from "../internal/runtime/describe.js";
import { checkString } from "../internal/runtime/guards.js";
import { profile } from "../internal/runtime/profile.js";
import { fullName } from "../internal/runtime/symbols.js";
import { createDirectory, deleteDirectory, moveDirectory } from "./internal/directories/operations.js";
import { search, type Found } from "./internal/directories/search.js";
import type { EnumerationOptions } from "./EnumerationOptions.js";
import { File } from "./File.js";
import type { FileAccess } from "./FileAccess.js";
import { FileAttributes } from "./FileAttributes.js";
import type { FileMode } from "./FileMode.js";
import { directoryNotFound, fileNotFound } from "./internal/files/errors.js";
import { deleteFile, moveFile } from "./internal/files/operations.js";
import { kindOf } from "./internal/files/status.js";
import type { FileShare } from "./FileShare.js";
import type { FileStream } from "./FileStream.js";
import type { FileStreamOptions } from "./FileStreamOptions.js";
import { changing, FileSystemInfo, moved, status } from "./FileSystemInfo.js";
import { fullPath } from "./internal/paths/full-path.js";
import { locate, placeOf } from "./internal/paths/place.js";
import {
  checkPath,
  directoryOf,
  fileNameOf,
  join,
  namesOf,
  rootLength,
  rootOf,
  withEndingSeparator,
  withoutEndingSeparator,
} from "./internal/paths/syntax.js";
import type { SearchOption } from "./SearchOption.js";
import type { StreamReader } from "./StreamReader.js";
import type { StreamWriter } from "./StreamWriter.js";

/**
 * A file, which need not exist. Its status is read once, and kept until `Refresh`.
 *
 * @example
 * ```ts
 * import { File, FileInfo } from "tscorlib/System/IO";
 *
 * const info = new FileInfo("note.txt");
 * console.log(info.Exists); // false
 * File.WriteAllText("note.txt", "abc");
 * console.log(info.Exists); // false
 * info.Refresh();
 * console.log(info.Exists, info.Length); // true 3
 * ```
 */
export class FileInfo extends FileSystemInfo {
  static override [fullName] = "System.IO.FileInfo";

  /** Takes the full path now, and does not touch the disk. */
  constructor(fileName: string) {
    checkString(fileName, "fileName");
    super(fileName, "file");
  }

  /**
   * Reads what `toJSON` writes: the path.
   * @throws {@link ArgumentException} when it is no path.
   */
  static fromJSON(this: void, json: unknown): FileInfo {
    checkString(json, "json");
    return new FileInfo(json);
  }

  /** The last name of the path, with its extension. */
  get Name(): string {
    return fileNameOf(this.ToString());
  }

  /** Whether a file is there. It never throws. */
  override get Exists(): boolean {
    return super.Exists;
  }

  /**
   * The size in bytes.
   * @throws {@link FileNotFoundException} when there is no such file.
   */
  get Length(): number {
    const found = this[status];
    if (!found || kindOf(found) !== "file") throw fileNotFound("measure", placeOf(this.FullName));
    return Number(found.own.size);
  }

  /** The full path of the directory that holds the file. Null for a root. */
  get DirectoryName(): string | null {
    return directoryOf(this.FullName);
  }

  /** The directory that holds the file. Null for a root. */
  get Directory(): DirectoryInfo | null {
    return directoryAt(this.DirectoryName);
  }

  /** Whether the permissions keep this user from writing the file. True for a file that is missing. */
  get IsReadOnly(): boolean {
    return (this.Attributes & FileAttributes.ReadOnly) !== 0;
  }

  set IsReadOnly(value: boolean) {
    this.Attributes = value ? FileAttributes.ReadOnly : FileAttributes.Normal;
  }

  /** Opens the file, by default to read and write, sharing nothing. */
  Open(mode: FileMode, access?: FileAccess, share?: FileShare): FileStream;
  /** Opens the file as the options say. */
  Open(options: FileStreamOptions): FileStream;
  Open(how: FileMode | FileStreamOptions, access?: FileAccess, share?: FileShare): FileStream {
    return File.Open(this.FullName, how as FileMode, access, share);
  }

  /** Opens the file to read. */
  OpenRead(): FileStream {
    return File.OpenRead(this.FullName);
  }

  /** Opens or creates the file, to write from its start. It is not emptied. */
  OpenWrite(): FileStream {
    return File.OpenWrite(this.FullName);
  }

  /** Opens the file to read as UTF-8, or as its byte-order mark says. */
  OpenText(): StreamReader {
    return File.OpenText(this.FullName);
  }

  /** Creates or empties the file, to read and write. */
  Create(): FileStream {
    return File.Create(this[changing]().full);
  }

  /** Creates or empties the file, to write UTF-8. */
  CreateText(): StreamWriter {
    return File.CreateText(this[changing]().full);
  }

  /** Opens or creates the file, to add UTF-8 to its end. */
  AppendText(): StreamWriter {
    return File.AppendText(this[changing]().full);
  }

  /** Copies the file, and returns the copy. See {@link File.Copy}. */
  CopyTo(destFileName: string, overwrite = false): FileInfo {
    const target = locate(destFileName, "destFileName").full;
    File.Copy(this.FullName, target, overwrite);
    return new FileInfo(target);
  }

  /** Moves the file, and from then on stands for it in its new place. See {@link File.Move}. */
  MoveTo(destFileName: string, overwrite = false): void {
    const target = locate(destFileName, "destFileName");
    const source = this[changing]();
    const folder = this.Directory;
    if (folder && !folder.Exists) throw directoryNotFound("move", source);
    moveFile(source, target, overwrite);
    this[moved](destFileName, target.full);
  }

  /** Puts this file in the place of another, and returns that. See {@link File.Replace}. */
  Replace(
    destinationFileName: string,
    destinationBackupFileName: string | null,
    ignoreMetadataErrors?: boolean,
  ): FileInfo {
    File.Replace(this.FullName, destinationFileName, destinationBackupFileName, ignoreMetadataErrors);
    return new FileInfo(destinationFileName);
  }

  /** Deletes the file. One that is not there is no error. */
  Delete(): void {
    deleteFile(this[changing]());
  }
}

// Declared here because each of the two makes the other, and two modules could not import each other.
/**
 * A directory, which need not exist. Its status is read once, and kept until `Refresh`.
 *
 * @example
 * ```ts
 * import { DirectoryInfo } from "tscorlib/System/IO";
 *
 * const reports = new DirectoryInfo("reports");
 * reports.CreateSubdirectory("2003");
 * console.log(reports.GetDirectories().map((child) => child.Name).join()); // 2003
 * ```
 */
export class DirectoryInfo extends FileSystemInfo {
  static override [fullName] = "System.IO.DirectoryInfo";

  /** Takes the full path now, and does not touch the disk. */
  constructor(path: string) {
    super(path, "directory");
  }

  /**
   * Reads what `toJSON` writes: the path.
   * @throws {@link ArgumentException} when it is no path.
   */
  static fromJSON(this: void, json: unknown): DirectoryInfo {
    checkString(json, "json");
    return new DirectoryInfo(json);
  }

  /** The last name of the path, or the whole of a root. */
  get Name(): string {
    return namesOf(this.FullName).at(-1) ?? this.FullName;
  }

  /** The directory that holds this one. Null for a root. */
  get Parent(): DirectoryInfo | null {
    return directoryAt(directoryOf(withoutEndingSeparator(this.FullName)));
  }

  /** The root of the path. */
  get Root(): DirectoryInfo {
    return new DirectoryInfo(rootOf(this.FullName));
  }

  /** Creates the directory, and any that are missing above it. One that exists is no error. */
  Create(): void {
    createDirectory(this[changing]());
  }

  /**
   * Creates a directory below this one, and returns it.
   * @throws {@link ArgumentException} when `path` is rooted, or leads out of this directory.
   */
  CreateSubdirectory(path: string): DirectoryInfo {
    checkPath(path, "path");
    const full = fullPath(join(this.FullName, path));
    const names = namesOf(full);
    if (rootLength(path) > 0 || namesOf(this.FullName).some((name, index) => name !== names[index])) {
      throw new ArgumentException(`The path ${describe(path)} does not lie below '${this.FullName}'.`, "path");
    }
    createDirectory(placeOf(full));
    return new DirectoryInfo(full);
  }

  /** The files that match. See {@link Directory} for patterns and order. */
  GetFiles(searchPattern?: string, options?: SearchOption | EnumerationOptions): FileInfo[] {
    return [...this.EnumerateFiles(searchPattern, options)];
  }

  /** Like `GetFiles`, but lists each directory only when the loop reaches it. */
  EnumerateFiles(searchPattern?: string, options?: SearchOption | EnumerationOptions): IEnumerable<FileInfo> {
    return search(this.FullName, searchPattern, options, "file", foundFile);
  }

  /** The directories that match. See {@link Directory} for patterns and order. */
  GetDirectories(searchPattern?: string, options?: SearchOption | EnumerationOptions): DirectoryInfo[] {
    return [...this.EnumerateDirectories(searchPattern, options)];
  }

  /** Like `GetDirectories`, but lists each directory only when the loop reaches it. */
  EnumerateDirectories(
    searchPattern?: string,
    options?: SearchOption | EnumerationOptions,
  ): IEnumerable<DirectoryInfo> {
    return search(this.FullName, searchPattern, options, "directory", foundDirectory);
  }

  /** The files and directories that match. See {@link Directory} for patterns and order. */
  GetFileSystemInfos(searchPattern?: string, options?: SearchOption | EnumerationOptions): FileSystemInfo[] {
    return [...this.EnumerateFileSystemInfos(searchPattern, options)];
  }

  /** Like `GetFileSystemInfos`, but lists each directory only when the loop reaches it. */
  EnumerateFileSystemInfos(
    searchPattern?: string,
    options?: SearchOption | EnumerationOptions,
  ): IEnumerable<FileSystemInfo> {
    return search(this.FullName, searchPattern, options, undefined, foundEntry);
  }

  /** Moves the directory, and from then on stands for it in its new place. See {@link Directory.Move}. */
  MoveTo(destDirName: string): void {
    const target = locate(destDirName, "destDirName");
    moveDirectory(this[changing](), target);
    this[moved](destDirName, withEndingSeparator(target.full));
  }

  /** Deletes the directory and, if `recursive`, all that is in it. See {@link Directory.Delete}. */
  Delete(recursive = false): void {
    deleteDirectory(this[changing](), recursive);
  }
}

const directoryAt = (path: string | null): DirectoryInfo | null => (path === null ? null : new DirectoryInfo(path));

/** What a search returns has the status of the moment at which it was found. */
function refreshed<Info extends FileSystemInfo>(info: Info): Info {
  info.Refresh();
  // In the .NET Framework it prints as its name alone.
  if (profile.windowsPaths) info[moved](info.Name, info.FullName);
  return info;
}

const foundFile = ({ full }: Found): FileInfo => refreshed(new FileInfo(full));
const foundDirectory = ({ full }: Found): DirectoryInfo => refreshed(new DirectoryInfo(full));
const foundEntry = (found: Found): FileSystemInfo => (found.kind === "file" ? foundFile : foundDirectory)(found);
