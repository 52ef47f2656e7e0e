import * as paths from "./internal/paths/syntax.js";
import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { checkString } from "../internal/runtime/guards.js";
import { hasMethodGroups } from "../internal/runtime/method-groups.js";
import { fullName } from "../internal/runtime/symbols.js";
import { kindAt } from "./internal/files/status.js";
import { createTemporaryFile, randomName, temporaryFolder } from "./internal/files/temporary.js";
import { fullPath, relativePath } from "./internal/paths/full-path.js";
import { fullPathArgument } from "./internal/paths/place.js";

/**
 * Takes paths apart and puts them together. Under the framework profile they are Windows paths, on any system.
 *
 * @example
 * ```ts
 * import { Path } from "tscorlib/System/IO";
 * import { configure } from "tscorlib/language";
 *
 * console.log(Path.GetFileNameWithoutExtension("/data/in.txt")); // in
 * configure({ profile: "framework" });
 * console.log(Path.Combine("C:\\Data", "IN.TXT")); // C:\Data\IN.TXT
 * ```
 */
export abstract class Path {
  static [fullName] = "System.IO.Path";

  static {
    hasMethodGroups(this);
  }

  /** What separates names: `/`, or `\` in Windows paths. */
  static get DirectorySeparatorChar(): string {
    return paths.syntax().separator;
  }

  /** The separator that every system accepts: `/`. */
  static readonly AltDirectorySeparatorChar: string = "/";

  /** What separates the paths in a list: `:`, or `;` in Windows paths. */
  static get PathSeparator(): string {
    return paths.syntax().listSeparator;
  }

  /** What ends a volume's name: `/`, or `:` in Windows paths. */
  static get VolumeSeparatorChar(): string {
    return paths.syntax().volumeSeparator;
  }

  /** Joins paths. A rooted one discards all before it. */
  static Combine(...paths: string[]): string;
  /** Joins the paths of an array. A rooted one discards all before it. */
  static Combine(paths: readonly string[]): string;
  static Combine(...args: unknown[]): string {
    const areNumbered = args.length >= 2 && args.length <= 4;
    return spread(args).reduce<string>((combined, part, index) => {
      paths.checkPathText(part, areNumbered ? `path${index + 1}` : "paths");
      if (paths.rootLength(part) > 0) return part;
      return paths.usesWindowsPaths() && combined.endsWith(":") ? combined + part : paths.join(combined, part);
    }, "");
  }

  /** Joins paths, rooted or not, and skips those that are null or empty. */
  static Join(...paths: (string | null | undefined)[]): string;
  /** Joins the paths of an array, rooted or not, and skips those that are null or empty. */
  static Join(paths: readonly (string | null | undefined)[]): string;
  static Join(...args: unknown[]): string {
    return spread(args).reduce<string>((joined, part) => {
      part ??= "";
      checkString(part, "paths");
      return paths.join(joined, part);
    }, "");
  }

  /** Replaces the extension, with or without its dot. Null removes it. */
  static ChangeExtension(path: string, extension: string | null | undefined): string;
  /** Replaces the extension, and gives null for null. */
  static ChangeExtension(path: string | null | undefined, extension: string | null | undefined): string | null;
  static ChangeExtension(path: string | null | undefined, extension: string | null | undefined): string | null {
    if (!isGiven(path)) return null;
    const stem = withoutExtension(path);
    if (extension == null || path === "") return stem;
    checkString(extension, "extension");
    return extension.startsWith(".") ? stem + extension : `${stem}.${extension}`;
  }

  /** All before the last name. Null for a root, and for a path that is null or empty. */
  static GetDirectoryName(path: string | null | undefined): string | null {
    return isGiven(path) ? paths.directoryOf(path) : null;
  }

  /** The extension with its dot, or an empty string. */
  static GetExtension(path: string): string;
  /** The extension with its dot, or an empty string; null for null. */
  static GetExtension(path: string | null | undefined): string | null;
  static GetExtension(path: string | null | undefined): string | null {
    if (!isGiven(path)) return null;
    const extension = path.slice(withoutExtension(path).length);
    return extension === "." ? "" : extension;
  }

  /** The last name, which is empty when the path ends in a separator. */
  static GetFileName(path: string): string;
  /** The last name; null for null. */
  static GetFileName(path: string | null | undefined): string | null;
  static GetFileName(path: string | null | undefined): string | null {
    return isGiven(path) ? paths.fileNameOf(path) : null;
  }

  /** The last name, up to its last dot. */
  static GetFileNameWithoutExtension(path: string): string;
  /** The last name, up to its last dot; null for null. */
  static GetFileNameWithoutExtension(path: string | null | undefined): string | null;
  static GetFileNameWithoutExtension(path: string | null | undefined): string | null {
    return isGiven(path) ? withoutExtension(paths.fileNameOf(path)) : null;
  }

  /** The root, which is empty for a relative path. Null for a path that is null or empty. */
  static GetPathRoot(path: string | null | undefined): string | null {
    return isGiven(path) && path !== "" ? paths.rootOf(path) : null;
  }

  /** Whether the last name has a dot with something after it. */
  static HasExtension(path: string | null | undefined): boolean {
    return Boolean(Path.GetExtension(path));
  }

  /** Whether the path starts with a root. */
  static IsPathRooted(path: string | null | undefined): boolean {
    return isGiven(path) && paths.rootLength(path) > 0;
  }

  /** Whether the path means the same whatever the current directory and drive are. */
  static IsPathFullyQualified(path: string): boolean {
    checkString(path, "path");
    return paths.syntax().qualified.test(path);
  }

  /** Whether the last character is a separator. */
  static EndsInDirectorySeparator(path: string | null | undefined): boolean {
    return isGiven(path) && paths.isSeparator(path.at(-1));
  }

  /** Removes one separator from the end, unless it belongs to the root. */
  static TrimEndingDirectorySeparator(path: string): string;
  /** Removes one separator from the end; null for null. */
  static TrimEndingDirectorySeparator(path: string | null | undefined): string | null;
  static TrimEndingDirectorySeparator(path: string | null | undefined): string | null {
    return isGiven(path) ? paths.withoutEndingSeparator(path) : null;
  }

  /** The absolute path, with `.` and `..` worked out from the text. The file need not exist. */
  static GetFullPath(path: string): string;
  /** The absolute path, starting from `basePath` in place of the current directory. */
  static GetFullPath(path: string, basePath: string): string;
  static GetFullPath(path: string, basePath?: string): string {
    if (basePath === undefined) return fullPathArgument(path, "path");
    checkString(path, "path");
    checkString(basePath, "basePath");
    if (!Path.IsPathFullyQualified(basePath) && !paths.isSeparator(basePath[0])) {
      throw new ArgumentException(`The base path ${describe(basePath)} is relative, but must not be.`, "basePath");
    }
    paths.checkPath(basePath, "basePath");
    if (path !== "") paths.checkPath(path, "path");
    return fullPath(path, basePath);
  }

  /** The way from the directory `relativeTo` to `path`, or the full path when their roots differ. */
  static GetRelativePath(relativeTo: string, path: string): string {
    return relativePath(fullPathArgument(relativeTo, "relativeTo"), fullPathArgument(path, "path"));
  }

  /** Whether a file or directory is there. It never throws. */
  static Exists(path: string | null | undefined): boolean {
    return kindAt(path) !== undefined;
  }

  /** The older form of `GetInvalidPathChars`. */
  static get InvalidPathChars(): string[] {
    return paths.invalidPathCharacters();
  }

  /** The characters that no path may hold. */
  static GetInvalidPathChars(): string[] {
    return paths.invalidPathCharacters();
  }

  /** The characters that no file name may hold. */
  static GetInvalidFileNameChars(): string[] {
    return paths.invalidNameCharacters();
  }

  /** An unguessable name of eight characters, a dot and three more. No file is made. */
  static GetRandomFileName(): string {
    return `${randomName(8)}.${randomName(3)}`;
  }

  /** The folder for temporary files, ending in a separator. */
  static GetTempPath(): string {
    return temporaryFolder();
  }

  /** Creates an empty temporary file that only this user can read, and returns its path. */
  static GetTempFileName(): string {
    return createTemporaryFile();
  }
}

/** Whether there is a path. One that is there must be valid. */
function isGiven(path: string | null | undefined): path is string {
  if (path != null) paths.checkPathText(path, "path");
  return path != null;
}

const spread = (args: unknown[]): unknown[] => (args.length === 1 && Array.isArray(args[0]) ? args[0] : args);

function withoutExtension(path: string): string {
  const dot = paths.extensionStart(path);
  return dot < 0 ? path : path.slice(0, dot);
}
