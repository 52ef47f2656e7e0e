import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** The rules by which two strings are compared. */
export class StringComparison extends Enum<"StringComparison"> {
  static override [fullName] = "System.StringComparison";

  /** By the current culture's collation. */
  static readonly CurrentCulture = new StringComparison(0);
  /** By the current culture's collation, ignoring case. */
  static readonly CurrentCultureIgnoreCase = new StringComparison(1);
  /** By the invariant culture's collation. */
  static readonly InvariantCulture = new StringComparison(2);
  /** By the invariant culture's collation, ignoring case. */
  static readonly InvariantCultureIgnoreCase = new StringComparison(3);
  /** By UTF-16 unit. */
  static readonly Ordinal = new StringComparison(4);
  /** By UTF-16 unit, after upper-casing each character. */
  static readonly OrdinalIgnoreCase = new StringComparison(5);
}
