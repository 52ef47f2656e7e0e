import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** What `String.Split` does with the pieces. Combine them with `or`. */
export class StringSplitOptions extends Enum<"StringSplitOptions"> {
  static override [fullName] = "System.StringSplitOptions";
  /** A combination prints the names of its parts. */
  static override readonly isFlags = true;

  /** Keeps every piece as it is. */
  static readonly None = new StringSplitOptions(0);
  /** Leaves out the empty pieces. */
  static readonly RemoveEmptyEntries = new StringSplitOptions(1);
  /** Trims white space from each piece, before asking whether it is empty. */
  static readonly TrimEntries = new StringSplitOptions(2);
}
