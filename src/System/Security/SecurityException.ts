import { errorCode, fullName } from "../internal/runtime/symbols.js";
import { SystemException } from "../SystemException.js";

/** The caller lacks a permission. The library never throws it, but ported code catches it. */
export class SecurityException extends SystemException {
  static override [fullName] = "System.Security.SecurityException";
  static override [errorCode] = 0x8013150a;
}
