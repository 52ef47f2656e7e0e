import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** A direction of sorting. */
export class ListSortDirection extends Enum<"ListSortDirection"> {
  static override [fullName] = "System.ComponentModel.ListSortDirection";

  /** Least first. */
  static readonly Ascending = new ListSortDirection(0);
  /** Greatest first. */
  static readonly Descending = new ListSortDirection(1);
}
