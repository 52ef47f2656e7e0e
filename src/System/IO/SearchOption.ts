import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** How deep a search goes. */
export class SearchOption extends Enum<"SearchOption"> {
  static override [fullName] = "System.IO.SearchOption";

  /** The directory itself. */
  static readonly TopDirectoryOnly = new SearchOption(0);
  /** The directory and all below it, through symbolic links too. */
  static readonly AllDirectories = new SearchOption(1);
}
