import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { MemberAccessException } from "./MemberAccessException.js";

/** A class has no such member. */
export class MissingMemberException extends MemberAccessException {
  static override [fullName] = "System.MissingMemberException";
  static override [errorCode] = 0x80131512;
}
