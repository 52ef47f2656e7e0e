import { Exception } from "./Exception.js";
import { fullName } from "./internal/runtime/symbols.js";

/** No time zone has the id that was asked for. */
export class TimeZoneNotFoundException extends Exception {
  static override [fullName] = "System.TimeZoneNotFoundException";
}
