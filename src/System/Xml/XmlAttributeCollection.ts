import { ArgumentException } from "../ArgumentException.js";
import type { ArrayOf } from "../ArrayOf.js";
import { ICollection } from "../Collections/ICollection.js";
import { IndexOutOfRangeException } from "../IndexOutOfRangeException.js";
import { copyRange } from "../internal/arrays/copy.js";
import { describe } from "../internal/runtime/describe.js";
import { fullName } from "../internal/runtime/symbols.js";
import { attributeList, declarations, isDefault, owner, parent, revision } from "./internal/tree/links.js";
import { XmlAttribute } from "./XmlAttribute.js";
import type { XmlElement } from "./XmlElement.js";
import { XmlNamedNodeMap } from "./XmlNamedNodeMap.js";
import type { XmlNode } from "./XmlNode.js";
import { implement } from "../internal/types/declarations.js";

/**
 * The attributes of an element. Adding one moves it from its old element, replaces any of the same name, and throws
 * {@link ArgumentException} when it belongs to another document. Removing one brings back the document type's default.
 */
export class XmlAttributeCollection extends XmlNamedNodeMap<XmlAttribute> implements ICollection<XmlAttribute> {
  static override [fullName] = "System.Xml.XmlAttributeCollection";

  static {
    implement(this, ICollection);
  }

  readonly #element: XmlElement;
  readonly #list: XmlAttribute[];

  /** @internal */
  constructor(element: XmlElement) {
    super(element[attributeList]);
    [this.#element, this.#list] = [element, element[attributeList]];
  }

  /**
   * The attribute at an index.
   * @throws {@link IndexOutOfRangeException} when there is none.
   */
  get_ItemOf(i: number): XmlAttribute;
  /** The attribute with a full name, or with a local name in a namespace. Null when there is none. */
  get_ItemOf(name: string, namespaceURI?: string | null): XmlAttribute | null;
  get_ItemOf(wanted: number | string, namespaceURI?: string | null): XmlAttribute | null {
    if (typeof wanted !== "number") return this.GetNamedItem(wanted, namespaceURI);
    const attribute = this.Item(wanted);
    if (!attribute)
      throw new IndexOutOfRangeException(`There is no attribute ${wanted}: the element has ${this.Count}.`);
    return attribute;
  }

  /** Adds an attribute last, and returns it. */
  Append(node: XmlAttribute): XmlAttribute {
    return this.#insert(node, () => this.Count);
  }

  /** Adds an attribute first, and returns it. */
  Prepend(node: XmlAttribute): XmlAttribute {
    return this.#insert(node, () => 0);
  }

  /** Adds an attribute before another, or last when that is null, and returns it. */
  InsertBefore(newNode: XmlAttribute, refNode: XmlAttribute | null): XmlAttribute {
    return refNode ? this.#insertBeside(newNode, refNode, 0) : this.Append(newNode);
  }

  /** Adds an attribute after another, or first when that is null, and returns it. */
  InsertAfter(newNode: XmlAttribute, refNode: XmlAttribute | null): XmlAttribute {
    return refNode ? this.#insertBeside(newNode, refNode, 1) : this.Prepend(newNode);
  }

  /** Adds an attribute in the place of one with the same name, which it returns; or else last, and returns the new one. */
  override SetNamedItem(node: XmlNode): XmlAttribute {
    if (!(node instanceof XmlAttribute))
      throw new ArgumentException(`Expected an attribute, but got ${describe(node)}.`);
    const old = this.GetNamedItem(node.LocalName, node.NamespaceURI);
    this.InsertBefore(node, old);
    return old ?? node;
  }

  /** Removes an attribute and returns it, or returns null when it is not here. */
  Remove(node: XmlAttribute | null): XmlAttribute | null {
    return this.RemoveAt(node ? this.#list.indexOf(node) : -1);
  }

  /** Removes the attribute at an index and returns it, or returns null when there is none. */
  RemoveAt(i: number): XmlAttribute | null {
    const attribute = this.Item(i);
    if (attribute) detach(attribute);
    const fallback = attribute && defaultAttributes(this.#element).find(({ Name }) => Name === attribute.Name);
    if (fallback) this.#insert(fallback, () => i);
    return attribute;
  }

  /** Removes the attribute that `GetNamedItem` gives, and returns it. */
  override RemoveNamedItem(name: string, namespaceURI?: string | null): XmlAttribute | null {
    return this.Remove(this.GetNamedItem(name, namespaceURI));
  }

  /** Removes every attribute. */
  RemoveAll(): void {
    for (let i = this.Count - 1; i >= 0; i--) this.RemoveAt(i);
  }

  /** Puts copies of the attributes into `array`, from `index` on. */
  CopyTo(array: ArrayOf<XmlAttribute>, index: number): void {
    copyRange(
      this.#list.map((attribute) => attribute.CloneNode(true)),
      0,
      array,
      index,
      this.Count,
    );
  }

  #insertBeside(node: XmlAttribute, neighbour: XmlAttribute, step: number): XmlAttribute {
    if (node === neighbour) return node;
    if (neighbour.OwnerElement !== this.#element)
      throw new ArgumentException("The attribute to insert beside is on another element.");
    return this.#insert(node, () => this.#list.indexOf(neighbour) + step);
  }

  /** @param place Gives the index, once the attribute has left its old one. */
  #insert(node: XmlAttribute, place: () => number): XmlAttribute {
    if (node[owner] !== this.#element[owner])
      throw new ArgumentException("The attribute belongs to another document. Use ImportNode.");
    node.OwnerElement?.Attributes.Remove(node);
    const namesake = this.GetNamedItem(node.LocalName, node.NamespaceURI);
    this.#list.splice(place(), 0, node);
    node[parent] = this.#element;
    node[owner][revision]++;
    if (namesake) detach(namesake);
    return node;
  }
}

function detach(attribute: XmlAttribute): void {
  const list = (attribute.OwnerElement as XmlElement)[attributeList];
  list.splice(list.indexOf(attribute), 1);
  attribute[parent] = null;
  attribute[owner][revision]++;
}

/** New attributes for the default values that the document type gives an element. */
export function defaultAttributes(element: XmlElement): XmlAttribute[] {
  const rules = element[owner].DocumentType?.[declarations].attributes.get(element.Name) ?? [];
  return [...rules].flatMap(([name, { fallback }]) =>
    fallback === null
      ? []
      : Object.assign(element[owner].CreateAttribute(name), { Value: fallback, [isDefault]: true }),
  );
}
