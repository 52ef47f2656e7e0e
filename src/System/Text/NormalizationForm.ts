import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** One of Unicode's standard ways to spell a text. */
export class NormalizationForm extends Enum<"NormalizationForm"> {
  static override [fullName] = "System.Text.NormalizationForm";

  /** Joins each letter with its accents where it can. */
  static readonly FormC = new NormalizationForm(1);
  /** Parts each letter from its accents. */
  static readonly FormD = new NormalizationForm(2);
  /** Like `FormC`, and replaces variants such as ligatures by plain characters. */
  static readonly FormKC = new NormalizationForm(5);
  /** Like `FormD`, and replaces variants such as ligatures by plain characters. */
  static readonly FormKD = new NormalizationForm(6);
}
