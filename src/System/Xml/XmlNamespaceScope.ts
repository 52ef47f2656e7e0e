import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** Which namespace declarations to list. */
export class XmlNamespaceScope extends Enum<"XmlNamespaceScope"> {
  static override [fullName] = "System.Xml.XmlNamespaceScope";

  /** All that are in force. */
  static readonly All = new XmlNamespaceScope(0);
  /** All but that of `xml`. */
  static readonly ExcludeXml = new XmlNamespaceScope(1);
  /** Those of the innermost scope. */
  static readonly Local = new XmlNamespaceScope(2);
}
