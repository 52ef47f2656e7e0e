import { NotSupportedException } from "./NotSupportedException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** The call cannot work on this platform. */
export class PlatformNotSupportedException extends NotSupportedException {
  static override [fullName] = "System.PlatformNotSupportedException";
  static override [errorCode] = 0x80131539;
  static override [meaning] = "The operation cannot work on this platform.";
}
