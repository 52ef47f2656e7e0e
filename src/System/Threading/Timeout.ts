import { fullName } from "../internal/runtime/symbols.js";
import { TimeSpan } from "../TimeSpan.js";

/** The timeouts that never run out. */
export class Timeout {
  static [fullName] = "System.Threading.Timeout";

  /** For ever, in milliseconds. */
  static readonly Infinite: number = -1;
  /** For ever, as a TimeSpan. */
  static readonly InfiniteTimeSpan: TimeSpan = TimeSpan.FromMilliseconds(-1);

  private constructor() {
    // A static class.
  }
}
