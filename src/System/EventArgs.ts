import { Object as SystemObject } from "./Object.js";
import { fullName } from "./internal/runtime/symbols.js";

/** The base of the data that comes with an event. */
export class EventArgs extends SystemObject {
  static override [fullName] = "System.EventArgs";

  /** For an event that has no data. */
  static readonly Empty: EventArgs = new EventArgs();
}
