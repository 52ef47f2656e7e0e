import { IEnumerable } from "../Collections/IEnumerable.js";
import type { IEnumerator } from "../Collections/IEnumerator.js";
import { Enumerator } from "../Collections/internal/base/enumerator.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import type { XmlNode } from "./XmlNode.js";
import { implement } from "../internal/types/declarations.js";

/** Nodes in order. A list of children, or of elements by name, follows changes to the tree; one from XPath does not. */
export abstract class XmlNodeList extends SystemObject implements IEnumerable<XmlNode> {
  static override [fullName] = "System.Xml.XmlNodeList";

  static {
    implement(this, IEnumerable);
  }

  /** The number of nodes. */
  abstract get Count(): number;

  /** The node at an index, or null when there is none. */
  abstract Item(index: number): XmlNode | null;

  /** The same as `Item`. */
  get_ItemOf(i: number): XmlNode | null {
    return this.Item(i);
  }

  /** A cursor before the first node. */
  GetEnumerator(): IEnumerator<XmlNode> {
    return new Enumerator(this, true);
  }

  /** The nodes, for `for…of`. */
  *[Symbol.iterator](): IterableIterator<XmlNode> {
    for (let i = 0; i < this.Count; i++) yield this.Item(i) as XmlNode;
  }
}
