// Live lists of nodes.
import { fullName } from "../../../internal/runtime/symbols.js";
import type { XmlDocument } from "../../XmlDocument.js";
import type { XmlNode } from "../../XmlNode.js";
import { XmlNodeList } from "../../XmlNodeList.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import { childrenOf, first, following, next, owner, revision } from "./links.js";

/** The nodes that a search finds. It searches again only once the document has changed. */
export class LiveList extends XmlNodeList {
  readonly #document: XmlDocument;
  readonly #search: () => XmlNode[];
  #nodes: XmlNode[] = [];
  #revision = -1;

  constructor(document: XmlDocument, search: () => XmlNode[]) {
    super();
    [this.#document, this.#search] = [document, search];
  }

  get Count(): number {
    return this.#current.length;
  }

  Item(index: number): XmlNode | null {
    return this.#current[index] ?? null;
  }

  get #current(): XmlNode[] {
    if (this.#revision !== this.#document[revision])
      [this.#nodes, this.#revision] = [this.#search(), this.#document[revision]];
    return this.#nodes;
  }
}

export class ChildList extends LiveList {
  static override [fullName] = "System.Xml.XmlChildNodes";

  readonly #parent: XmlNode;

  constructor(node: XmlNode) {
    super(node[owner], () => childrenOf(node));
    this.#parent = node;
  }

  /** As in .NET, the walk ends when its current node is removed. */
  override *[Symbol.iterator](): IterableIterator<XmlNode> {
    for (let child = this.#parent[first]; child; child = child[next]) yield child;
  }
}

export class SelectedList extends XmlNodeList {
  static override [fullName] = "System.Xml.XPathNodeList";

  readonly #nodes: readonly XmlNode[];

  constructor(nodes: readonly XmlNode[]) {
    super();
    this.#nodes = nodes;
  }

  get Count(): number {
    return this.#nodes.length;
  }

  Item(index: number): XmlNode | null {
    return this.#nodes[index] ?? null;
  }
}

/** Whether a node has a full name, or a local name in a namespace. */
export function isNamed(node: XmlNode, name: string, ns: string | null | undefined): boolean {
  return ns === undefined ? node.Name === name : node.LocalName === name && node.NamespaceURI === (ns ?? "");
}

/** The elements inside `root` that have a name. `*` matches any name or namespace. */
export function elementsNamed(root: XmlNode, name: string, ns: string | undefined): XmlNodeList {
  return new LiveList(root[owner], () => {
    const found: XmlNode[] = [];
    for (let node = root[first]; node; node = following(node, root)) {
      const hasName = name === "*" || name === (ns === undefined ? node.Name : node.LocalName);
      if (
        node.NodeType === XmlNodeType.Element &&
        hasName &&
        (ns === undefined || ns === "*" || ns === node.NamespaceURI)
      )
        found.push(node);
    }
    return found;
  });
}
