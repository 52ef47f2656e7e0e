import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The kind of a node, as XPath sees it. */
export class XPathNodeType extends Enum<"XPathNodeType"> {
  static override [fullName] = "System.Xml.XPath.XPathNodeType";

  /** The document. */
  static readonly Root = new XPathNodeType(0);
  /** An element. */
  static readonly Element = new XPathNodeType(1);
  /** An attribute. */
  static readonly Attribute = new XPathNodeType(2);
  /** A namespace declaration. */
  static readonly Namespace = new XPathNodeType(3);
  /** Text, with any CDATA sections beside it. */
  static readonly Text = new XPathNodeType(4);
  /** White space under `xml:space="preserve"`. */
  static readonly SignificantWhitespace = new XPathNodeType(5);
  /** White space between markup. */
  static readonly Whitespace = new XPathNodeType(6);
  /** A processing instruction. */
  static readonly ProcessingInstruction = new XPathNodeType(7);
  /** A comment. */
  static readonly Comment = new XPathNodeType(8);
  /** Any kind. */
  static readonly All = new XPathNodeType(9);
}
