import { fullName } from "../../internal/runtime/symbols.js";
import { SystemException } from "../../SystemException.js";

/** A cryptographic operation failed. */
export class CryptographicException extends SystemException {
  static override [fullName] = "System.Security.Cryptography.CryptographicException";
}
