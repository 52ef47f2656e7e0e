import { DateTime } from "../../DateTime.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";

/** The days from one to another. */
export class SelectionRange extends SystemObject {
  static override [fullName] = "System.Windows.Forms.SelectionRange";

  /** The first day. */
  Start: DateTime;
  /** The last day. */
  End: DateTime;

  /** The days between two, which may be in either order. */
  constructor(lower = DateTime.MinValue, upper = DateTime.MaxValue) {
    super();
    [this.Start, this.End] = lower.CompareTo(upper) <= 0 ? [lower.Date, upper.Date] : [upper.Date, lower.Date];
  }

  /** Both days. */
  override ToString(): string {
    return `SelectionRange: Start: ${this.Start.ToString()}, End: ${this.End.ToString()}`;
  }
}
