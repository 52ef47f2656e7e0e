import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The first day of a week. */
export class Day extends Enum<"Day"> {
  static override [fullName] = "System.Windows.Forms.Day";

  /** Monday. */
  static readonly Monday = new Day(0);
  /** Tuesday. */
  static readonly Tuesday = new Day(1);
  /** Wednesday. */
  static readonly Wednesday = new Day(2);
  /** Thursday. */
  static readonly Thursday = new Day(3);
  /** Friday. */
  static readonly Friday = new Day(4);
  /** Saturday. */
  static readonly Saturday = new Day(5);
  /** Sunday. */
  static readonly Sunday = new Day(6);
  /** The culture's. */
  static readonly Default = new Day(7);
}
