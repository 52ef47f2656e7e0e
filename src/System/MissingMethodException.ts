import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { MissingMemberException } from "./MissingMemberException.js";

/** A class has no such method or constructor. */
export class MissingMethodException extends MissingMemberException {
  static override [fullName] = "System.MissingMethodException";
  static override [errorCode] = 0x80131513;
}
