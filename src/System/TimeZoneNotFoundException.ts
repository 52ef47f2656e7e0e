import { Exception } from "./Exception.js";
import { fullName, meaning } from "./internal/runtime/symbols.js";

/** No time zone has the id that was asked for. */
export class TimeZoneNotFoundException extends Exception {
  static override [fullName] = "System.TimeZoneNotFoundException";
  static override [meaning] = "No time zone has that id.";
}
