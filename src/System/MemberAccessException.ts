import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { SystemException } from "./SystemException.js";

/** A member of a class cannot be used. */
export class MemberAccessException extends SystemException {
  static override [fullName] = "System.MemberAccessException";
  static override [errorCode] = 0x8013151a;
}
