import { IEnumerable } from "../Collections/IEnumerable.js";
import type { IEnumerator } from "../Collections/IEnumerator.js";
import { Enumerator } from "../Collections/internal/base/enumerator.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import { isNamed } from "./internal/tree/lists.js";
import type { XmlNode } from "./XmlNode.js";
import { implement } from "../internal/types/declarations.js";

/** Nodes that are reached by name or by index. */
export class XmlNamedNodeMap<T extends XmlNode = XmlNode> extends SystemObject implements IEnumerable<T> {
  static override [fullName] = "System.Xml.XmlNamedNodeMap";

  static {
    implement(this, IEnumerable);
  }

  readonly #nodes: T[];

  /** @internal */
  constructor(nodes: T[]) {
    super();
    this.#nodes = nodes;
  }

  /** The number of nodes. */
  get Count(): number {
    return this.#nodes.length;
  }

  /** The node at an index, or null when there is none. */
  Item(index: number): T | null {
    return this.#nodes[index] ?? null;
  }

  /** The node with a full name, or with a local name in a namespace. Null when there is none. */
  GetNamedItem(name: string, namespaceURI?: string | null): T | null {
    return this.#nodes.find((node) => isNamed(node, name, namespaceURI)) ?? null;
  }

  /** Adds a node, in the place of one with the same name. It returns the node that it replaced, or null. */
  SetNamedItem(node: XmlNode): T | null {
    const old = this.GetNamedItem(node.LocalName, node.NamespaceURI);
    this.#nodes[old ? this.#nodes.indexOf(old) : this.Count] = node as T;
    return old;
  }

  /** Removes the node that `GetNamedItem` gives, and returns it. */
  RemoveNamedItem(name: string, namespaceURI?: string | null): T | null {
    const node = this.GetNamedItem(name, namespaceURI);
    if (node) this.#nodes.splice(this.#nodes.indexOf(node), 1);
    return node;
  }

  /** A cursor before the first node. */
  GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, true);
  }

  /** The nodes, for `for…of`. */
  [Symbol.iterator](): IterableIterator<T> {
    return [...this.#nodes].values();
  }
}
