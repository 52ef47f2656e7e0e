import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The value of `xml:space` that is in force. */
export class XmlSpace extends Enum<"XmlSpace"> {
  static override [fullName] = "System.Xml.XmlSpace";

  /** None is. */
  static readonly None = new XmlSpace(0);
  /** `default`. */
  static readonly Default = new XmlSpace(1);
  /** `preserve`. */
  static readonly Preserve = new XmlSpace(2);
}
