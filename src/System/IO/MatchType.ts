import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The dialect of a search pattern. */
export class MatchType extends Enum<"MatchType"> {
  static override [fullName] = "System.IO.MatchType";

  /** `*` is any run of characters, and `?` is exactly one. */
  static readonly Simple = new MatchType(0);
  /** As in DOS: `*.*` matches every name, `*.` those with no extension, and `?` is optional before a dot or the end. */
  static readonly Win32 = new MatchType(1);
}
