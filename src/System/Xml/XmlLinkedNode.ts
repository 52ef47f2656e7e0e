import { fullName } from "../internal/runtime/symbols.js";
import { XmlNode } from "./XmlNode.js";

/** A node that can have siblings. */
export abstract class XmlLinkedNode extends XmlNode {
  static override [fullName] = "System.Xml.XmlLinkedNode";
}
