import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** Which nodes of white space an XmlTextReader gives. */
export class WhitespaceHandling extends Enum<"WhitespaceHandling"> {
  static override [fullName] = "System.Xml.WhitespaceHandling";

  /** All of them. */
  static readonly All = new WhitespaceHandling(0);
  /** Those under `xml:space="preserve"`. */
  static readonly Significant = new WhitespaceHandling(1);
  /** None. */
  static readonly None = new WhitespaceHandling(2);
}
