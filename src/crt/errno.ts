import type { Ref } from "../language/ref.js";

/** The code of the last failure, in `errno.value`. */
export const errno: Ref<number> = { value: 0 };

/** No such file or directory. */
export const ENOENT = 2;
/** Input or output failed. */
export const EIO = 5;
/** The file is not open for that. */
export const EBADF = 9;
/** Permission denied. */
export const EACCES = 13;
/** The file exists. */
export const EEXIST = 17;
/** A bad argument. */
export const EINVAL = 22;
/** The disk is full. */
export const ENOSPC = 28;
/** An argument outside a function's domain. */
export const EDOM = 33;
/** A result out of range. */
export const ERANGE = 34;

const MESSAGES = new Map([
  [0, "No error"],
  [ENOENT, "No such file or directory"],
  [EIO, "Input/output error"],
  [EBADF, "Bad file descriptor"],
  [EACCES, "Permission denied"],
  [EEXIST, "File exists"],
  [EINVAL, "Invalid argument"],
  [ENOSPC, "No space left on device"],
  [EDOM, "Domain error"],
  [ERANGE, "Result too large"],
]);

/** Describes an error code. */
export function strerror(code: number): string {
  return MESSAGES.get(code) ?? "Unknown error";
}
