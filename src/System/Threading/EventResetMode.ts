import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** What becomes of an event when it lets a thread through. */
export class EventResetMode extends Enum<"EventResetMode"> {
  static override [fullName] = "System.Threading.EventResetMode";

  /** It is reset, so each `Set` lets one thread through. */
  static readonly AutoReset = new EventResetMode(0);
  /** It stays set until `Reset` is called. */
  static readonly ManualReset = new EventResetMode(1);
}
