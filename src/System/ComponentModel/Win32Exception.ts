import { fullName } from "../internal/runtime/symbols.js";
import { ExternalException } from "../Runtime/InteropServices/ExternalException.js";

/** A call of the operating system has failed, as when a program cannot be started. */
export class Win32Exception extends ExternalException {
  static override [fullName] = "System.ComponentModel.Win32Exception";

  /** The system's number for the error, such as 2 for a missing file. */
  readonly NativeErrorCode: number;

  /** Gives a message, and perhaps the cause. */
  constructor(message?: string | null, innerException?: unknown);
  /** Gives the system's number for the error. */
  constructor(error: number, message?: string | null);
  constructor(first?: number | string | null, second?: unknown) {
    const hasCode = typeof first === "number";
    super(
      hasCode ? ((second as string | undefined) ?? `The system reported error ${first}.`) : first,
      hasCode ? null : second,
    );
    this.NativeErrorCode = hasCode ? first : 0;
  }
}
