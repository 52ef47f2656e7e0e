import { errorCode, fullName } from "../../internal/runtime/symbols.js";
import { CryptographicException } from "./CryptographicException.js";

/** A cryptographic object was used out of turn. */
export class CryptographicUnexpectedOperationException extends CryptographicException {
  static override [fullName] = "System.Security.Cryptography.CryptographicUnexpectedOperationException";
  static override [errorCode] = 0x80131431;
}
