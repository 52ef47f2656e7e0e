import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** How urgent a thread is. It is recorded, and changes nothing. */
export class ThreadPriority extends Enum<"ThreadPriority"> {
  static override [fullName] = "System.Threading.ThreadPriority";

  /** The least urgent. */
  static readonly Lowest = new ThreadPriority(0);
  /** Less urgent than usual. */
  static readonly BelowNormal = new ThreadPriority(1);
  /** The default. */
  static readonly Normal = new ThreadPriority(2);
  /** More urgent than usual. */
  static readonly AboveNormal = new ThreadPriority(3);
  /** The most urgent. */
  static readonly Highest = new ThreadPriority(4);
}
