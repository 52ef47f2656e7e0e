import type { DateTime } from "../DateTime.js";
import { EventArgs } from "../EventArgs.js";
import { fullName } from "../internal/runtime/symbols.js";

/** Tells when a timer fired. */
export class ElapsedEventArgs extends EventArgs {
  static override [fullName] = "System.Timers.ElapsedEventArgs";

  /** The moment, in local time. */
  readonly SignalTime: DateTime;

  /** Holds the moment. */
  constructor(signalTime: DateTime) {
    super();
    this.SignalTime = signalTime;
  }
}
