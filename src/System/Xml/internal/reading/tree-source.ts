import { XmlDeclaration } from "../../XmlDeclaration.js";
import { XmlDocumentType } from "../../XmlDocumentType.js";
import { XmlElement } from "../../XmlElement.js";
import type { XmlNameTable } from "../../XmlNameTable.js";
import type { XmlNode } from "../../XmlNode.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import { XmlSpace } from "../../XmlSpace.js";
import { readXmlDeclaration } from "../syntax/declaration.js";
import { Scanner } from "../syntax/scanner.js";
import { spaceNamed } from "../syntax/tags.js";
import { childrenOf, first, next, owner, parent } from "../tree/links.js";
import { inherited, namespaceAt } from "../tree/names.js";
import { identifierNodes, ReadNode, type NodeSource } from "./source.js";

/** Reads a node and all that it holds, as a parser would read its markup. */
export class TreeSource implements NodeSource {
  readonly #root: XmlNode;
  /** Undefined before the start, and null after the end. */
  #node: XmlNode | null | undefined;
  #depth = 0;
  #entersNode = false;

  constructor(root: XmlNode) {
    this.#root = root;
  }

  get baseURI(): string {
    return this.#root.BaseURI;
  }

  get nameTable(): XmlNameTable {
    return this.#root[owner].NameTable;
  }

  get space(): XmlSpace {
    return spaceNamed((this.#node && inherited(this.#node, "xml:space")) ?? "") ?? XmlSpace.None;
  }

  get language(): string {
    return (this.#node && inherited(this.#node, "xml:lang")) ?? "";
  }

  next(): ReadNode | null {
    const node = this.#node;
    if (node === undefined) return this.#start(this.#holdsOnly ? this.#root[first] : this.#root);
    if (node === null) return null;
    if (this.#entersNode && !node[first]) return this.#end(node);
    if (this.#entersNode) {
      this.#depth++;
      return this.#start(node[first]);
    }
    if (node === this.#root) return this.#start(null);
    if (node[next] || this.#depth === 0) return this.#start(node[next]);
    this.#depth--;
    return this.#end(node[parent] as XmlNode);
  }

  resolveEntity(): void {
    this.#entersNode = true;
  }

  lookupNamespace(prefix: string): string | null {
    return (this.#node && namespaceAt(this.#node, prefix)) || null;
  }

  close(): void {
    this.#node = null;
  }

  get #holdsOnly(): boolean {
    return this.#root.NodeType === XmlNodeType.Document || this.#root.NodeType === XmlNodeType.DocumentFragment;
  }

  #start(node: XmlNode | null): ReadNode | null {
    this.#node = node;
    if (!node) return null;
    const read = readNodeOf(node, node.NodeType, this.#depth);
    read.attributes = attributesOf(node, this.#depth + 1);
    read.isEmpty = node instanceof XmlElement && node.IsEmpty;
    this.#entersNode = node instanceof XmlElement && !node.IsEmpty;
    return read;
  }

  #end(node: XmlNode): ReadNode {
    [this.#node, this.#entersNode] = [node, false];
    return readNodeOf(node, node instanceof XmlElement ? XmlNodeType.EndElement : XmlNodeType.EndEntity, this.#depth);
  }
}

function readNodeOf(node: XmlNode, type: XmlNodeType, depth: number): ReadNode {
  const value = (node instanceof XmlDocumentType ? node.InternalSubset : node.Value) ?? "";
  if (node.Name.startsWith("#")) return new ReadNode(type, "", value, depth);
  return Object.assign(new ReadNode(type, node.Name, value, depth), {
    prefix: node.Prefix,
    localName: node.LocalName,
    namespaceURI: node.NamespaceURI,
  });
}

function attributesOf(node: XmlNode, depth: number): readonly ReadNode[] {
  if (node instanceof XmlDocumentType) return identifierNodes({ publicId: node.PublicId, systemId: node.SystemId });
  if (node instanceof XmlDeclaration) return readXmlDeclaration(new Scanner(` ${node.Value}?>`)).attributes;
  return Array.from(node.Attributes ?? [], (attribute) => {
    const parts = childrenOf(attribute).map((part) => part.Value ?? { entity: part.Name });
    return Object.assign(readNodeOf(attribute, XmlNodeType.Attribute, depth), {
      parts,
      isDefault: !attribute.Specified,
    });
  });
}
