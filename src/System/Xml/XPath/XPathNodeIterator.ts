import { IEnumerable } from "../../Collections/IEnumerable.js";
import type { IEnumerator } from "../../Collections/IEnumerator.js";
import { Enumerator } from "../../Collections/internal/base/enumerator.js";
import { ICloneable } from "../../ICloneable.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import type { XmlNode } from "../XmlNode.js";
import type { XPathNavigator } from "./XPathNavigator.js";
import { implement } from "../../internal/types/declarations.js";

/** A cursor over the nodes that a navigator has selected. */
export class XPathNodeIterator extends SystemObject implements ICloneable, IEnumerable<XPathNavigator> {
  static override [fullName] = "System.Xml.XPath.XPathNodeIterator";

  static {
    implement(this, ICloneable, IEnumerable);
  }

  readonly #nodes: readonly XmlNode[];
  #position = 0;

  /** @internal */
  constructor(nodes: readonly XmlNode[]) {
    super();
    this.#nodes = nodes;
  }

  /** The number of nodes. */
  get Count(): number {
    return this.#nodes.length;
  }

  /** The place of the current node, from 1. It is 0 before the first `MoveNext`. */
  get CurrentPosition(): number {
    return this.#position;
  }

  /** A new navigator on the current node. Null before the first `MoveNext`. */
  get Current(): XPathNavigator | null {
    return this.#nodes[this.#position - 1]?.CreateNavigator() ?? null;
  }

  /** Goes to the next node, and returns whether there is one. */
  MoveNext(): boolean {
    const hasNext = this.#position < this.Count;
    if (hasNext) this.#position++;
    return hasNext;
  }

  /** A copy, at the same place. */
  Clone(): XPathNodeIterator {
    const copy = new XPathNodeIterator(this.#nodes);
    copy.#position = this.#position;
    return copy;
  }

  /** A cursor of its own over navigators on all the nodes. */
  GetEnumerator(): IEnumerator<XPathNavigator> {
    return new Enumerator(this, true);
  }

  /** Navigators on all the nodes, for `for…of`. */
  *[Symbol.iterator](): IterableIterator<XPathNavigator> {
    for (const node of this.#nodes) yield node.CreateNavigator();
  }
}
