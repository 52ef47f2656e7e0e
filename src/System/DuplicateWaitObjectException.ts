import { ArgumentException } from "./ArgumentException.js";
import { errorCode, fullName } from "./internal/runtime/symbols.js";

/** The same handle was given twice to `WaitHandle.WaitAll`. */
export class DuplicateWaitObjectException extends ArgumentException {
  static override [fullName] = "System.DuplicateWaitObjectException";
  static override [errorCode] = 0x80131529;

  /** Names the parameter at fault. Here the name comes first. */
  constructor(parameterName?: string | null, message?: string | null);
  /** Gives the cause, and no parameter. */
  constructor(message: string | null, innerException: Error);
  constructor(first?: string | null, second?: string | Error | null) {
    const hasCause = second instanceof Error;
    super((hasCause ? first : second) ?? "The same handle appears more than once.", hasCause ? second : first);
  }
}
