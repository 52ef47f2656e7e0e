// Turns the operating system's errors into the exceptions that .NET throws.
import { ArgumentOutOfRangeException } from "../../../ArgumentOutOfRangeException.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { UnauthorizedAccessException } from "../../../UnauthorizedAccessException.js";
import { DirectoryNotFoundException } from "../../DirectoryNotFoundException.js";
import { FileNotFoundException } from "../../FileNotFoundException.js";
import { IOException } from "../../IOException.js";
import type { Place } from "../paths/place.js";
import { usesWindowsPaths } from "../paths/syntax.js";
import { PathTooLongException } from "../../PathTooLongException.js";

/** What a path is expected to name, which decides the exception when it names nothing. */
export type EntryKind = "file" | "directory";

/** The `HResult` that Windows gives the failures which programs tell apart by it. Elsewhere it is the errno. */
const WINDOWS_RESULTS: Partial<Record<string, number>> = {
  EAGAIN: 0x80070020,
  EBUSY: 0x80070020,
  EEXIST: 0x80070050,
  ENOSPC: 0x80070070,
  ENOTEMPTY: 0x80070091,
};

/** The code of a system error, such as "ENOENT". A refusal by Node's `--permission` counts as "EPERM". */
export function codeOf(error: unknown): string | undefined {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (code === "ERR_ACCESS_DENIED") return "EPERM";
  return errno === undefined ? undefined : code;
}

export const isMissing = (error: unknown): boolean => codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";

export const isDenied = (error: unknown): boolean => codeOf(error) === "EACCES" || codeOf(error) === "EPERM";

/** Runs a system call, and throws .NET's exception when it fails. `action` completes "Cannot …". */
export function attempt<T>(action: string, place: Place, call: () => T, kind?: EntryKind): T {
  try {
    return call();
  } catch (error) {
    throw systemError(error, action, place, kind);
  }
}

/** The exception for a system error, which becomes its `cause`. Anything else is returned as it is. */
export function systemError(error: unknown, action: string, place: Place, kind: EntryKind = "file"): unknown {
  const code = codeOf(error);
  if (code === undefined) return error;
  const cause = error as NodeJS.ErrnoException;
  const reason =
    cause.errno === undefined
      ? "Node's --permission does not allow it"
      : (nodeModule("node:util").getSystemErrorMap().get(cause.errno)?.[1] ?? code);
  switch (code) {
    case "ENOENT":
    case "ENOTDIR":
      if (kind === "file" && code === "ENOENT" && hasParent(place)) return fileNotFound(action, place, cause);
      return directoryNotFound(action, place, cause);
    case "EISDIR":
      return isADirectory(action, place, cause);
    case "EACCES":
    case "EPERM":
    case "EBADF":
      return new UnauthorizedAccessException(cannot(action, place, reason), cause);
    case "ENAMETOOLONG":
      return new PathTooLongException(cannot(action, place, reason), cause);
    case "EFBIG":
      return new ArgumentOutOfRangeException(cannot(action, place, reason), cause);
    default:
      return failure(code, cannot(action, place, reason), cause);
  }
}

export function cannot(action: string, { full, host }: Place, reason: string): string {
  const where = full.replaceAll("\\", "/") === host.replaceAll("\\", "/") ? "" : ` (at '${host}')`;
  return `Cannot ${action} '${full}'${where}: ${reason}.`;
}

/** An IOException with the `HResult` of the system error of that code. */
export function failure(code: string, message: string, cause?: unknown): IOException {
  const exception = new IOException(message, cause);
  const errnos: Partial<Record<string, number>> = nodeModule("node:os").constants.errno;
  exception.HResult = (usesWindowsPaths() ? WINDOWS_RESULTS[code] : errnos[code]) ?? exception.HResult;
  return exception;
}

export function fileNotFound(action: string, place: Place, cause?: unknown): FileNotFoundException {
  return new FileNotFoundException(cannot(action, place, "there is no such file") + hint(place), place.full, cause);
}

export function directoryNotFound(action: string, place: Place, cause?: unknown): DirectoryNotFoundException {
  const reason = "a directory on that path does not exist";
  return new DirectoryNotFoundException(cannot(action, place, reason) + hint(place), cause);
}

export function isADirectory(action: string, place: Place, cause?: unknown): UnauthorizedAccessException {
  return new UnauthorizedAccessException(cannot(action, place, "it is a directory"), cause);
}

export function alreadyExists(action: string, place: Place): IOException {
  return failure("EEXIST", cannot(action, place, "it already exists"));
}

function hint({ full }: Place): string {
  if (usesWindowsPaths() || !/\\|\/[a-z]:\//i.test(full)) return "";
  return ' Windows paths need configure({ profile: "framework" }).';
}

function hasParent({ host }: Place): boolean {
  return nodeModule("node:fs").existsSync(nodeModule("node:path").dirname(host));
}
