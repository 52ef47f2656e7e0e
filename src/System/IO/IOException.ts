import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";
import { SystemException } from "../SystemException.js";

/** Input or output failed. When the operating system reported the failure, its error is the `cause`. */
export class IOException extends SystemException {
  static override [fullName] = "System.IO.IOException";
  static override [errorCode] = 0x80131620;
  static override [meaning] = "Input or output failed.";

  /** Gives a message and the `HResult`. */
  constructor(message: string | null, hresult: number);
  /** Gives a message, and perhaps the cause. */
  constructor(message?: string | null, innerException?: unknown);
  constructor(message?: string | null, second?: unknown) {
    super(message, typeof second === "number" ? null : second);
    if (typeof second === "number") this.HResult = second;
  }
}
