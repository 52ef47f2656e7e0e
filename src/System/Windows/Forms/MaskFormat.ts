import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What a masked box includes in its `Text`. */
export class MaskFormat extends Enum<"MaskFormat"> {
  static override [fullName] = "System.Windows.Forms.MaskFormat";

  /** Only what was entered. */
  static readonly ExcludePromptAndLiterals = new MaskFormat(0);
  /** Also the prompts. */
  static readonly IncludePrompt = new MaskFormat(1);
  /** Also the mask's own characters. */
  static readonly IncludeLiterals = new MaskFormat(2);
  /** All that it shows. */
  static readonly IncludePromptAndLiterals = new MaskFormat(3);
}
