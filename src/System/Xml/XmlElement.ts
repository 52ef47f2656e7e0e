import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { joinName } from "./internal/syntax/characters.js";
import {
  attributeList,
  isDefault,
  isShort,
  owner,
  parent,
  removeChildren,
  withChildrenOf,
} from "./internal/tree/links.js";
import { elementsNamed, isNamed } from "./internal/tree/lists.js";
import type { XmlAttribute } from "./XmlAttribute.js";
import { XmlAttributeCollection } from "./XmlAttributeCollection.js";
import type { XmlDocument } from "./XmlDocument.js";
import { XmlLinkedNode } from "./XmlLinkedNode.js";
import type { XmlNode } from "./XmlNode.js";
import type { XmlNodeList } from "./XmlNodeList.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** An element. Where a member takes an attribute's name, that is a full name, or a local name followed by a namespace. */
export class XmlElement extends XmlLinkedNode {
  static override [fullName] = "System.Xml.XmlElement";

  [attributeList]: XmlAttribute[] = [];

  #prefix: string;
  readonly #localName: string;
  readonly #namespace: string;
  #attributes: XmlAttributeCollection | undefined;

  /** @internal */
  constructor(document: XmlDocument, prefix: string, localName: string, ns: string) {
    super(document);
    this.#prefix = prefix;
    this.#localName = localName;
    this.#namespace = ns;
  }

  /** `XmlNodeType.Element`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.Element;
  }

  /** The name with its prefix. */
  get Name(): string {
    return joinName(this.#prefix, this.#localName);
  }

  /** The name without its prefix. */
  override get LocalName(): string {
    return this.#localName;
  }

  /** The prefix, or an empty string. Changing it leaves the namespace as it is. */
  override get Prefix(): string {
    return this.#prefix;
  }

  override set Prefix(value: string | null) {
    this.#prefix = value ?? "";
  }

  /** The namespace, or an empty string. */
  override get NamespaceURI(): string {
    return this.#namespace;
  }

  /** Whether it is written as `<a />`. Setting it to true removes the children. */
  get IsEmpty(): boolean {
    return this[isShort];
  }

  set IsEmpty(value: boolean) {
    if (value) removeChildren(this);
    this[isShort] = value;
  }

  /** The attributes. */
  override get Attributes(): XmlAttributeCollection {
    return (this.#attributes ??= new XmlAttributeCollection(this));
  }

  /** Whether it has attributes. */
  get HasAttributes(): boolean {
    return this[attributeList].length > 0;
  }

  /** Whether it has an attribute. */
  HasAttribute(name: string, namespaceURI?: string | null): boolean {
    return this.GetAttributeNode(name, namespaceURI) !== null;
  }

  /** The value of an attribute, or an empty string when there is none. */
  GetAttribute(name: string, namespaceURI?: string | null): string {
    return this.GetAttributeNode(name, namespaceURI)?.Value ?? "";
  }

  /** An attribute, or null. */
  GetAttributeNode(name: string, namespaceURI?: string | null): XmlAttribute | null {
    return this[attributeList].find((attribute) => isNamed(attribute, name, namespaceURI)) ?? null;
  }

  /** Sets the value of an attribute, which is added if it is missing. */
  SetAttribute(name: string, value: string | null): void;
  /** The same in a namespace. It returns the value. */
  SetAttribute(localName: string, namespaceURI: string | null, value: string | null): string;
  SetAttribute(name: string, ...rest: (string | null)[]): unknown {
    const value = rest.pop() ?? null;
    const [ns] = rest;
    const create = (): XmlAttribute =>
      ns === undefined ? this[owner].CreateAttribute(name) : this[owner].CreateAttribute("", name, ns);
    (this.GetAttributeNode(name, ns) ?? this.Attributes.Append(create())).Value = value;
    return ns === undefined ? undefined : value;
  }

  /**
   * Adds an attribute, and returns the one that it replaced, or else itself.
   * @throws {@link InvalidOperationException} when it is on an element already.
   */
  SetAttributeNode(newAttr: XmlAttribute): XmlAttribute;
  /** The attribute with this name, which is added if it is missing. */
  SetAttributeNode(localName: string, namespaceURI: string | null): XmlAttribute;
  SetAttributeNode(wanted: XmlAttribute | string, ns: string | null = ""): XmlAttribute {
    if (typeof wanted === "string")
      return this.GetAttributeNode(wanted, ns) ?? this.Attributes.Append(this[owner].CreateAttribute("", wanted, ns));
    if (wanted.OwnerElement)
      throw new InvalidOperationException("The attribute is on an element already. Add a clone of it.");
    return this.Attributes.SetNamedItem(wanted);
  }

  /** Removes an attribute, if there is one. */
  RemoveAttribute(name: string, namespaceURI?: string | null): void {
    this.Attributes.RemoveNamedItem(name, namespaceURI);
  }

  /** Removes an attribute and returns it, or returns null when it is not here. */
  RemoveAttributeNode(oldAttr: XmlAttribute | null): XmlAttribute | null;
  /** The same by name. */
  RemoveAttributeNode(localName: string, namespaceURI: string | null): XmlAttribute | null;
  RemoveAttributeNode(wanted: XmlAttribute | string | null, ns: string | null = ""): XmlAttribute | null {
    return this.Attributes.Remove(typeof wanted === "string" ? this.GetAttributeNode(wanted, ns) : wanted);
  }

  /** Removes the attribute at an index and returns it, or returns null when there is none. */
  RemoveAttributeAt(i: number): XmlNode | null {
    return this.Attributes.RemoveAt(i);
  }

  /** Removes every attribute. */
  RemoveAllAttributes(): void {
    this.Attributes.RemoveAll();
  }

  /** Removes every child and attribute. */
  override RemoveAll(): void {
    super.RemoveAll();
    this.RemoveAllAttributes();
  }

  /** A live list of the elements inside it that have a name, in document order. `*` matches any name or namespace. */
  GetElementsByTagName(name: string, namespaceURI?: string): XmlNodeList {
    return elementsNamed(this, name, namespaceURI);
  }

  /** A copy with no parent. It has the attributes, and with `deep` the children too. */
  CloneNode(deep: boolean): XmlElement {
    const copy = this[owner].CreateElement(this.#prefix, this.#localName, this.#namespace);
    copy[isShort] = this[isShort];
    copy[attributeList] = this[attributeList].map((attribute) =>
      Object.assign(attribute.CloneNode(true), { [parent]: copy, [isDefault]: attribute[isDefault] }),
    );
    return deep ? withChildrenOf(copy, this) : copy;
  }

  /** Writes the element, with all that it holds. */
  WriteTo(w: XmlWriter): void {
    w.WriteStartElement(this.#prefix, this.#localName, this.#namespace);
    for (const attribute of this[attributeList]) attribute.WriteTo(w);
    this.WriteContentTo(w);
    if (this.IsEmpty) w.WriteEndElement();
    else w.WriteFullEndElement();
  }
}
