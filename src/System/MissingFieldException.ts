import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { MissingMemberException } from "./MissingMemberException.js";

/** A class has no such field. */
export class MissingFieldException extends MissingMemberException {
  static override [fullName] = "System.MissingFieldException";
  static override [errorCode] = 0x80131511;
}
