import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The COM apartment of a thread. It is recorded, and changes nothing. */
export class ApartmentState extends Enum<"ApartmentState"> {
  static override [fullName] = "System.Threading.ApartmentState";

  /** A single-threaded apartment, which Windows Forms asked for. */
  static readonly STA = new ApartmentState(0);
  /** The multithreaded apartment. */
  static readonly MTA = new ApartmentState(1);
  /** None has been set. */
  static readonly Unknown = new ApartmentState(2);
}
