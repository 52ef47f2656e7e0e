import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** Which clock a `DateTime` was read from. */
export class DateTimeKind extends Enum<"DateTimeKind"> {
  static override [fullName] = "System.DateTimeKind";

  /** No clock in particular. */
  static readonly Unspecified = new DateTimeKind(0);
  /** Coordinated Universal Time. */
  static readonly Utc = new DateTimeKind(1);
  /** The clock of the host's time zone. */
  static readonly Local = new DateTimeKind(2);
}
