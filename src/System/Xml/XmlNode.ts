import { IEnumerable } from "../Collections/IEnumerable.js";
import type { IEnumerator } from "../Collections/IEnumerator.js";
import { ICloneable } from "../ICloneable.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { Object as SystemObject } from "../Object.js";
import { insert, normalize, remove } from "./internal/tree/edits.js";
import {
  first,
  isShort,
  last,
  next,
  onInserted,
  owner,
  parent,
  previous,
  removeChildren,
  textIn,
} from "./internal/tree/links.js";
import { ChildList, isNamed, SelectedList } from "./internal/tree/lists.js";
import { parseContent } from "./internal/tree/load.js";
import { markupOf } from "./internal/tree/markup.js";
import { namespaceAt, prefixAt } from "./internal/tree/names.js";
import type { XmlAttributeCollection } from "./XmlAttributeCollection.js";
import type { XmlDocument } from "./XmlDocument.js";
import type { XmlElement } from "./XmlElement.js";
import type { XmlNamespaceManager } from "./XmlNamespaceManager.js";
import type { XmlNodeList } from "./XmlNodeList.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";
import { selectNodes } from "./XPath/internal/evaluate.js";
import { XPathNavigator } from "./XPath/XPathNavigator.js";
import { implement } from "../internal/types/declarations.js";

/**
 * A node in a tree of XML. It enumerates its children. Inserting a node moves it from where it was, and a fragment
 * gives up its children. That throws {@link ArgumentException} for a node of another document or one that holds this
 * one, and {@link InvalidOperationException} for a kind of node that cannot go there.
 */
export abstract class XmlNode extends SystemObject implements ICloneable, IEnumerable<XmlNode> {
  static override [fullName] = "System.Xml.XmlNode";

  static {
    implement(this, ICloneable, IEnumerable);
  }

  [owner]: XmlDocument;
  [parent]: XmlNode | null = null;
  [first]: XmlNode | null = null;
  [last]: XmlNode | null = null;
  [next]: XmlNode | null = null;
  [previous]: XmlNode | null = null;
  [isShort] = true;

  #children: XmlNodeList | undefined;

  /** @internal */
  constructor(document: XmlDocument | null) {
    super();
    this[owner] = document ?? (this as XmlNode as XmlDocument);
  }

  /** The kind of node. */
  abstract get NodeType(): XmlNodeType;

  /** The name with its prefix, or a fixed one such as `#text`. */
  abstract get Name(): string;

  /** A copy with no parent. An element's copy has its attributes, and with `deep` its children too. */
  abstract CloneNode(deep: boolean): XmlNode;

  /** Writes the node, with all that it holds. */
  abstract WriteTo(w: XmlWriter): void;

  /** The name without its prefix. */
  get LocalName(): string {
    return this.Name;
  }

  /** The prefix, or an empty string. Setting it changes only an element or an attribute. */
  get Prefix(): string {
    return "";
  }

  set Prefix(_value: string) {}

  /** The namespace, or an empty string. */
  get NamespaceURI(): string {
    return "";
  }

  /** The node's own text. It is null for an element or a document, where setting it throws {@link InvalidOperationException}. */
  get Value(): string | null {
    return null;
  }

  set Value(_value: string | null) {
    throw cannotSet("Value", this);
  }

  /** The text of all that it holds. Setting it replaces the children with one text node. */
  get InnerText(): string {
    return textIn(this);
  }

  set InnerText(value: string | null) {
    const only = this[first] === this[last] ? this[first] : null;
    if (only?.NodeType === XmlNodeType.Text) only.Value = value;
    else replaceChildren(this, [this[owner].CreateTextNode(value)]);
  }

  /**
   * The markup of its children. Setting it replaces them.
   * @throws {@link XmlException} when the new markup is not well formed.
   * @throws {@link InvalidOperationException} on setting it for a node that holds no markup.
   */
  get InnerXml(): string {
    return markupOf(this.WriteContentTo.bind(this));
  }

  set InnerXml(value: string) {
    if (this.NodeType !== XmlNodeType.Element && this.NodeType !== XmlNodeType.DocumentFragment)
      throw cannotSet("InnerXml", this);
    replaceChildren(this, parseContent(value, this));
  }

  /** The markup of the node and its children. */
  get OuterXml(): string {
    return markupOf(this.WriteTo.bind(this));
  }

  /** The document that made it. Null for a document. */
  get OwnerDocument(): XmlDocument | null {
    return this[owner];
  }

  /** The node that holds it, or null. An attribute has none. */
  get ParentNode(): XmlNode | null {
    return this[parent];
  }

  /** The first child, or null. */
  get FirstChild(): XmlNode | null {
    return this[first];
  }

  /** The last child, or null. */
  get LastChild(): XmlNode | null {
    return this[last];
  }

  /** The next child of its parent, or null. */
  get NextSibling(): XmlNode | null {
    return this[next];
  }

  /** The child of its parent before it, or null. */
  get PreviousSibling(): XmlNode | null {
    return this[previous];
  }

  /** A live list of the children. */
  get ChildNodes(): XmlNodeList {
    return (this.#children ??= new ChildList(this));
  }

  /** Whether it has children. */
  get HasChildNodes(): boolean {
    return this[first] !== null;
  }

  /** The attributes of an element. Null for other nodes. */
  get Attributes(): XmlAttributeCollection | null {
    return null;
  }

  /** Whether it is declared by the document type, or is part of an entity's text. */
  get IsReadOnly(): boolean {
    const { DocumentType, Entity, EntityReference, Notation } = XmlNodeType;
    return (
      [DocumentType, Entity, EntityReference, Notation].includes(this.NodeType) || (this[parent]?.IsReadOnly ?? false)
    );
  }

  /** The address that its document was loaded from, or an empty string. */
  get BaseURI(): string {
    return this[parent]?.BaseURI ?? "";
  }

  /** The first child element with a full name, or with a local name in a namespace. Null when there is none. */
  get_Item(name: string, ns?: string): XmlElement | null {
    let child = this[first];
    while (child && !(child.NodeType === XmlNodeType.Element && isNamed(child, name, ns))) child = child[next];
    return child as XmlElement | null;
  }

  /** Makes a node the last child, and returns it. */
  AppendChild<T extends XmlNode>(newChild: T): T {
    return insert(this, newChild, null);
  }

  /** Makes a node the first child, and returns it. */
  PrependChild<T extends XmlNode>(newChild: T): T {
    return insert(this, newChild, this[first]);
  }

  /** Puts a node before a child, or last when that is null, and returns it. */
  InsertBefore<T extends XmlNode>(newChild: T, refChild: XmlNode | null): T {
    return insert(this, newChild, refChild ?? null);
  }

  /** Puts a node after a child, or first when that is null, and returns it. */
  InsertAfter<T extends XmlNode>(newChild: T, refChild: XmlNode | null): T {
    // A node that is no child is passed on as it is, to be refused.
    const isStep = refChild?.ParentNode === this && refChild !== newChild;
    return insert(this, newChild, isStep ? refChild[next] : (refChild ?? this[first]));
  }

  /**
   * Takes a child out, and returns it.
   * @throws {@link ArgumentException} when it is no child of this node.
   */
  RemoveChild<T extends XmlNode>(oldChild: T): T {
    return remove(this, oldChild);
  }

  /** Puts a node in the place of a child, and returns that child. */
  ReplaceChild<T extends XmlNode>(newChild: XmlNode, oldChild: T): T {
    const follower = (oldChild as T | null)?.[next] ?? null;
    this.RemoveChild(oldChild);
    this.InsertBefore(newChild, follower);
    return oldChild;
  }

  /** Takes out every child, and an element's attributes. */
  RemoveAll(): void {
    removeChildren(this);
  }

  /** Joins the text nodes that are side by side, at every depth. */
  Normalize(): void {
    normalize(this);
  }

  /** A deep copy with no parent. */
  Clone(): XmlNode {
    return this.CloneNode(true);
  }

  /** The namespace that a prefix stands for here, or an empty string. */
  GetNamespaceOfPrefix(prefix: string): string {
    return namespaceAt(this, prefix) ?? "";
  }

  /** The nearest prefix of a namespace, or an empty string. */
  GetPrefixOfNamespace(namespaceURI: string): string {
    return prefixAt(this, namespaceURI) ?? "";
  }

  /** Whether this version of the DOM is implemented: `XML`, in version `1.0` or `2.0`. */
  Supports(feature: string, version: string | null): boolean {
    return feature.toUpperCase() === "XML" && (version == null || version === "1.0" || version === "2.0");
  }

  /**
   * The nodes that an XPath 1.0 expression selects from here, in document order.
   * @param nsmgr Gives the namespaces of the expression's prefixes. A name without a prefix is in no namespace.
   * @throws {@link XPathException} when the expression is not valid, or does not give nodes.
   */
  SelectNodes(xpath: string, nsmgr?: XmlNamespaceManager | null): XmlNodeList {
    return new SelectedList(selectNodes(xpath, this, nsmgr));
  }

  /** The first node of `SelectNodes`, or null. */
  SelectSingleNode(xpath: string, nsmgr?: XmlNamespaceManager | null): XmlNode | null {
    return this.SelectNodes(xpath, nsmgr).Item(0);
  }

  /** A cursor on this node, which moves and queries by XPath's view of the tree. */
  CreateNavigator(): XPathNavigator {
    return new XPathNavigator(this);
  }

  /** Writes the children. */
  WriteContentTo(w: XmlWriter): void {
    for (let child = this[first]; child; child = child[next]) child.WriteTo(w);
  }

  /** A cursor before the first child. */
  GetEnumerator(): IEnumerator<XmlNode> {
    return this.ChildNodes.GetEnumerator();
  }

  /** The children, for `for…of`. */
  [Symbol.iterator](): IterableIterator<XmlNode> {
    return this.ChildNodes[Symbol.iterator]();
  }

  /** The markup. */
  toJSON(): string {
    return this.OuterXml;
  }

  [onInserted](): void {}

  [inspect](): string {
    return `${this.GetType().Name} ${this.OuterXml}`;
  }
}

export function cannotSet(property: string, node: XmlNode): InvalidOperationException {
  return new InvalidOperationException(`Cannot set the ${property} of a node of the type ${node.NodeType.ToString()}.`);
}

export function replaceChildren(node: XmlNode, children: readonly XmlNode[]): void {
  removeChildren(node);
  for (const child of children) node.AppendChild(child);
}
