import { SystemException } from "../../internal/exceptions/base.js";
import { errorCode, fullName } from "../../internal/runtime/symbols.js";

/** Something outside the runtime has failed. */
export class ExternalException extends SystemException {
  static override [fullName] = "System.Runtime.InteropServices.ExternalException";
  static override [errorCode] = 0x80004005;

  /** Gives the cause, or an HRESULT. */
  constructor(message?: string | null, innerOrErrorCode?: unknown) {
    super(message, typeof innerOrErrorCode === "number" ? null : innerOrErrorCode);
    if (typeof innerOrErrorCode === "number") this.HResult = innerOrErrorCode;
  }

  /** The HRESULT. */
  get ErrorCode(): number {
    return this.HResult;
  }
}
