import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** Whether case counts in a search pattern. */
export class MatchCasing extends Enum<"MatchCasing"> {
  static override [fullName] = "System.IO.MatchCasing";

  /** It counts, except on Windows and macOS and under the framework profile. */
  static readonly PlatformDefault = new MatchCasing(0);
  /** It counts. */
  static readonly CaseSensitive = new MatchCasing(1);
  /** It does not count. */
  static readonly CaseInsensitive = new MatchCasing(2);
}
