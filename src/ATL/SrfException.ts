import { Exception } from "../System/Exception.js";
import { describe } from "../System/internal/runtime/describe.js";
import { checkRange } from "../System/internal/runtime/guards.js";
import { fullName } from "../System/internal/runtime/symbols.js";
import { HTTP_ERROR_CODE, HTTP_FAIL, type HTTP_CODE } from "./status-codes.js";

/** A place in a file. */
export interface SrfPosition {
  /** The full path. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1. */
  readonly column: number;
}

/** A page could not be loaded or rendered. The message starts with `file:line:column`. */
export class SrfException extends Exception implements SrfPosition {
  static override [fullName] = "ATL.SrfException";

  /** The full path of the file at fault. */
  readonly file: string;
  /** The line of the tag at fault, from 1. */
  readonly line: number;
  /** The column of the tag at fault, from 1. */
  readonly column: number;
  /** The status with which the request ends. */
  readonly status: HTTP_CODE;

  /** Puts the position before the reason. */
  constructor(position: SrfPosition, reason: string, innerException?: unknown, status: HTTP_CODE = HTTP_FAIL) {
    super(`${position.file}:${position.line}:${position.column}: ${reason}`, innerException);
    checkRange(HTTP_ERROR_CODE(status), 400, 599, "status");
    this.file = position.file;
    this.line = position.line;
    this.column = position.column;
    this.status = status;
  }
}

export const startOf = (file: string): SrfPosition => ({ file, line: 1, column: 1 });

/** Gives a position to an error that has none yet. */
export function locate(error: unknown, position: SrfPosition): SrfException {
  if (error instanceof SrfException) return error;
  return new SrfException(
    position,
    error instanceof Error ? error.message : `Something threw ${describe(error)}.`,
    error,
  );
}

/** Runs `action`, and blames the position for what it throws. */
export function blaming<T>(position: SrfPosition, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw locate(error, position);
  }
}
