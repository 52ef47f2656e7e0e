import { IOException } from "../../IO/IOException.js";

/** The code of one of Node's system errors, such as `EPIPE`. */
export function errorCodeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

/** `action` reads "write to standard output". */
export function failure(action: string, cause: unknown): IOException {
  return new IOException(`Cannot ${action}: ${(cause as Error).message}.`, cause);
}
