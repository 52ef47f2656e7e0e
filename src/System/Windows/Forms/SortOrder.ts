import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** An order. */
export class SortOrder extends Enum<"SortOrder"> {
  static override [fullName] = "System.Windows.Forms.SortOrder";

  /** Unsorted. */
  static readonly None = new SortOrder(0);
  /** Least first. */
  static readonly Ascending = new SortOrder(1);
  /** Greatest first. */
  static readonly Descending = new SortOrder(2);
}
