import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The part of a help file to open. */
export class HelpNavigator extends Enum<"HelpNavigator"> {
  static override [fullName] = "System.Windows.Forms.HelpNavigator";

  /** The part "topic". */
  static readonly Topic = new HelpNavigator(-2147483647);
  /** The part "table of contents". */
  static readonly TableOfContents = new HelpNavigator(-2147483646);
  /** The part "index". */
  static readonly Index = new HelpNavigator(-2147483645);
  /** The part "find". */
  static readonly Find = new HelpNavigator(-2147483644);
  /** The part "associate index". */
  static readonly AssociateIndex = new HelpNavigator(-2147483643);
  /** The part "keyword index". */
  static readonly KeywordIndex = new HelpNavigator(-2147483642);
  /** The part "topic id". */
  static readonly TopicId = new HelpNavigator(-2147483641);
}
