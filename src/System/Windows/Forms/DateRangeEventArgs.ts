import type { DateTime } from "../../DateTime.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The dates that a calendar has selected. */
export class DateRangeEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DateRangeEventArgs";

  /** The first. */
  readonly Start: DateTime;
  /** The last. */
  readonly End: DateTime;

  /** Describes the event. */
  constructor(start: DateTime, end: DateTime) {
    super();
    this.Start = start;
    this.End = end;
  }
}
