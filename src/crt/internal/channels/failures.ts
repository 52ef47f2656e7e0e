// Turns the exceptions of System.IO into C's error codes.
import { ArgumentException } from "../../../System/ArgumentException.js";
import { DirectoryNotFoundException } from "../../../System/IO/DirectoryNotFoundException.js";
import { FileNotFoundException } from "../../../System/IO/FileNotFoundException.js";
import { IOException } from "../../../System/IO/IOException.js";
import { NotSupportedException } from "../../../System/NotSupportedException.js";
import { UnauthorizedAccessException } from "../../../System/UnauthorizedAccessException.js";
import { EACCES, EBADF, EEXIST, EINVAL, EIO, ENOENT, ENOSPC, errno } from "../../errno.js";

function codeOf(error: unknown): number {
  if (error instanceof FileNotFoundException || error instanceof DirectoryNotFoundException) return ENOENT;
  if (error instanceof UnauthorizedAccessException) return EACCES;
  if (error instanceof NotSupportedException) return EBADF;
  if (error instanceof ArgumentException) return EINVAL;
  if (!(error instanceof IOException)) throw error;
  const { code } = (error.cause ?? {}) as { code?: string };
  return code === "ENOSPC" ? ENOSPC : code === "EEXIST" ? EEXIST : EIO;
}

/** Sets errno. What is no failure of input or output is thrown again. */
export function noteFailure(error: unknown): void {
  errno.value = codeOf(error);
}

export function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (error) {
    noteFailure(error);
    return false;
  }
}
