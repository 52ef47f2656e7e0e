import { wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { TreeSource } from "./internal/reading/tree-source.js";
import { XmlNode } from "./XmlNode.js";
import { XmlReader } from "./XmlReader.js";

/** Reads a tree of nodes as if it were text. */
export class XmlNodeReader extends XmlReader {
  static override [fullName] = "System.Xml.XmlNodeReader";

  /** Reads the node with all that it holds. For a document or a fragment, it reads the children. */
  constructor(node: XmlNode) {
    if (!(node instanceof XmlNode)) throw wrongType(node, "node", "an XmlNode");
    super(new TreeSource(node));
  }
}
