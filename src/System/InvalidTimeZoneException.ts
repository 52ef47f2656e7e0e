import { Exception } from "./Exception.js";
import { fullName, meaning } from "./internal/runtime/symbols.js";

/** The data of a time zone is not valid. The library never throws it, but ported code may catch it. */
export class InvalidTimeZoneException extends Exception {
  static override [fullName] = "System.InvalidTimeZoneException";
  static override [meaning] = "The data of the time zone is not valid.";
}
