import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The kind of a node. */
export class XmlNodeType extends Enum<"XmlNodeType"> {
  static override [fullName] = "System.Xml.XmlNodeType";

  /** No node: the reader has not started, or has ended. */
  static readonly None = new XmlNodeType(0);
  /** An element, or its start tag. */
  static readonly Element = new XmlNodeType(1);
  /** An attribute. */
  static readonly Attribute = new XmlNodeType(2);
  /** Text. */
  static readonly Text = new XmlNodeType(3);
  /** A CDATA section. */
  static readonly CDATA = new XmlNodeType(4);
  /** A reference such as `&name;`. */
  static readonly EntityReference = new XmlNodeType(5);
  /** The declaration of an entity. */
  static readonly Entity = new XmlNodeType(6);
  /** A processing instruction. */
  static readonly ProcessingInstruction = new XmlNodeType(7);
  /** A comment. */
  static readonly Comment = new XmlNodeType(8);
  /** The root of a tree. */
  static readonly Document = new XmlNodeType(9);
  /** The `<!DOCTYPE>` declaration. */
  static readonly DocumentType = new XmlNodeType(10);
  /** A holder of nodes that are in no document yet. */
  static readonly DocumentFragment = new XmlNodeType(11);
  /** The declaration of a notation. */
  static readonly Notation = new XmlNodeType(12);
  /** White space between markup. */
  static readonly Whitespace = new XmlNodeType(13);
  /** White space under `xml:space="preserve"`. */
  static readonly SignificantWhitespace = new XmlNodeType(14);
  /** An end tag. */
  static readonly EndElement = new XmlNodeType(15);
  /** The end of a resolved entity's text. */
  static readonly EndEntity = new XmlNodeType(16);
  /** The `<?xml?>` declaration. */
  static readonly XmlDeclaration = new XmlNodeType(17);
}
