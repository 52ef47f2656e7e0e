import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** What a writer does with line ends in text. */
export class NewLineHandling extends Enum<"NewLineHandling"> {
  static override [fullName] = "System.Xml.NewLineHandling";

  /** It writes `NewLineChars` for each. */
  static readonly Replace = new NewLineHandling(0);
  /** It escapes those that a reader would change. */
  static readonly Entitize = new NewLineHandling(1);
  /** It writes them as they are. */
  static readonly None = new NewLineHandling(2);
}
