import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a field offers completions. */
export class AutoCompleteMode extends Enum<"AutoCompleteMode"> {
  static override [fullName] = "System.Windows.Forms.AutoCompleteMode";

  /** Not at all. */
  static readonly None = new AutoCompleteMode(0);
  /** In a list. */
  static readonly Suggest = new AutoCompleteMode(1);
  /** After the caret. */
  static readonly Append = new AutoCompleteMode(2);
  /** In both ways. */
  static readonly SuggestAppend = new AutoCompleteMode(3);
}
