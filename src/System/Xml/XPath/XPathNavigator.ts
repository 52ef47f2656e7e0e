import { Enum } from "../../Enum.js";
import { ICloneable } from "../../ICloneable.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { StringWriter } from "../../IO/StringWriter.js";
import { Object as SystemObject } from "../../Object.js";
import { ConformanceLevel } from "../ConformanceLevel.js";
import { isAllSpace } from "../internal/syntax/characters.js";
import { isShort, isText, owner } from "../internal/tree/links.js";
import { isNamed } from "../internal/tree/lists.js";
import { inherited, namespaceAt } from "../internal/tree/names.js";
import { IXmlNamespaceResolver } from "../IXmlNamespaceResolver.js";
import { XmlConvert } from "../XmlConvert.js";
import type { XmlNameTable } from "../XmlNameTable.js";
import type { XmlNode } from "../XmlNode.js";
import { XmlNodeType } from "../XmlNodeType.js";
import { XmlWriter } from "../XmlWriter.js";
import { XmlWriterSettings } from "../XmlWriterSettings.js";
import { AXES, type Axis } from "./internal/axes.js";
import { evaluateAt } from "./internal/evaluate.js";
import {
  firstChildOf,
  isNamespaceNode,
  isRoot,
  localNameOf,
  nameOf,
  namespaceOf,
  nextSiblingOf,
  parentOf,
  prefixOf,
  previousSiblingOf,
  rootOf,
  stringValueOf,
  visibleAs,
} from "./internal/model.js";
import { parseXPath } from "./internal/syntax.js";
import { toNodes, type Value } from "./internal/values.js";
import { partsOfExpression, XPathExpression } from "./XPathExpression.js";
import { XPathNodeIterator } from "./XPathNodeIterator.js";
import { XPathNodeType } from "./XPathNodeType.js";
import { implement } from "../../internal/types/declarations.js";

/**
 * A cursor on a tree, which reads it as XPath does: text nodes that are side by side are one, and there is no
 * declaration or document type. Each `MoveTo…` returns whether it could move, and else stays. A query throws
 * {@link XPathException} when its expression is not valid.
 */
export class XPathNavigator extends SystemObject implements ICloneable, IXmlNamespaceResolver {
  static override [fullName] = "System.Xml.XPath.XPathNavigator";

  static {
    implement(this, ICloneable, IXmlNamespaceResolver);
  }

  #node: XmlNode;

  /** @internal */
  constructor(node: XmlNode) {
    super();
    this.#node = visibleAs(node);
  }

  /** The kind of the current node. */
  get NodeType(): XPathNodeType {
    const node = this.#node;
    if (isRoot(node)) return XPathNodeType.Root;
    if (isNamespaceNode(node)) return XPathNodeType.Namespace;
    if (isText(node) && (node.NodeType === XmlNodeType.CDATA || !isAllSpace(this.Value))) return XPathNodeType.Text;
    return Enum.Parse(XPathNodeType, node.NodeType.ToString());
  }

  /** The name with its prefix, or an empty string. */
  get Name(): string {
    return nameOf(this.#node);
  }

  /** The name without its prefix. */
  get LocalName(): string {
    return localNameOf(this.#node);
  }

  /** The prefix, or an empty string. */
  get Prefix(): string {
    return prefixOf(this.#node);
  }

  /** The namespace, or an empty string. */
  get NamespaceURI(): string {
    return namespaceOf(this.#node);
  }

  /** The text of the node, with that of all that it holds. */
  get Value(): string {
    return stringValueOf(this.#node);
  }

  /** `Value`, converted as {@link XmlConvert} does. */
  get ValueAsInt(): number {
    return XmlConvert.ToInt32(this.Value);
  }

  /** `Value`, converted as {@link XmlConvert} does. */
  get ValueAsDouble(): number {
    return XmlConvert.ToDouble(this.Value);
  }

  /** `Value`, converted as {@link XmlConvert} does. */
  get ValueAsBoolean(): boolean {
    return XmlConvert.ToBoolean(this.Value);
  }

  /** The markup of the node, indented. */
  get OuterXml(): string {
    if (this.#node.NodeType === XmlNodeType.Attribute) return `${this.#node.Name}="${this.Value}"`;
    return indented(isRoot(this.#node) ? AXES.child(this.#node) : [this.#node]);
  }

  /** The markup of the node's children, indented; or the value of an attribute. */
  get InnerXml(): string {
    return this.#node.NodeType === XmlNodeType.Attribute ? this.Value : indented(AXES.child(this.#node));
  }

  /** Whether it is on an element that is written as `<a />`. */
  get IsEmptyElement(): boolean {
    return this.#node.NodeType === XmlNodeType.Element && this.#node[isShort];
  }

  /** Whether the node has attributes, other than namespace declarations. */
  get HasAttributes(): boolean {
    return AXES.attribute(this.#node).length > 0;
  }

  /** Whether the node has children. */
  get HasChildren(): boolean {
    return firstChildOf(this.#node) !== null;
  }

  /** The address that the document was loaded from, or an empty string. */
  get BaseURI(): string {
    return this.#node.BaseURI;
  }

  /** The `xml:lang` in force, or an empty string. */
  get XmlLang(): string {
    return inherited(this.#node, "xml:lang") ?? "";
  }

  /** The document's table of names. */
  get NameTable(): XmlNameTable {
    return this.#node[owner].NameTable;
  }

  /** The XmlNode that it is on. */
  get UnderlyingObject(): unknown {
    return this.#node;
  }

  /** A cursor of its own, on the same node. */
  Clone(): XPathNavigator {
    return new XPathNavigator(this.#node);
  }

  /** The same as `Clone`. */
  CreateNavigator(): XPathNavigator {
    return this.Clone();
  }

  /** Whether both are on the same node. */
  IsSamePosition(other: XPathNavigator): boolean {
    return other.#node === this.#node;
  }

  /** The value of an attribute, or an empty string. */
  GetAttribute(localName: string, namespaceURI: string): string {
    return this.#find("attribute", localName, namespaceURI)?.Value ?? "";
  }

  /** The namespace that a prefix stands for here, or null. */
  LookupNamespace(prefix: string): string | null {
    return namespaceAt(this.#node, prefix) ?? (prefix === "" ? "" : null);
  }

  /** Goes to where another navigator on the same document is. */
  MoveTo(other: XPathNavigator): boolean {
    return this.#go(other.#node[owner] === this.#node[owner] ? other.#node : null);
  }

  /** Goes to the top of the tree. */
  MoveToRoot(): void {
    this.#go(rootOf(this.#node));
  }

  /** Goes to the parent, or from an attribute to its element. */
  MoveToParent(): boolean {
    return this.#go(parentOf(this.#node));
  }

  /** Goes to the first child. */
  MoveToFirstChild(): boolean {
    return this.#go(firstChildOf(this.#node));
  }

  /** Goes to the first child element of this name. */
  MoveToChild(localName: string, namespaceURI: string): boolean {
    return this.#go(this.#find("child", localName, namespaceURI));
  }

  /** Goes to the first sibling. */
  MoveToFirst(): boolean {
    const outer = this.#node.NodeType === XmlNodeType.Attribute ? null : parentOf(this.#node);
    return this.#go(outer && firstChildOf(outer));
  }

  /** Goes to the next sibling, or to the next element of this name among them. */
  MoveToNext(localName?: string, namespaceURI = ""): boolean {
    return this.#go(
      localName === undefined ? nextSiblingOf(this.#node) : this.#find("following-sibling", localName, namespaceURI),
    );
  }

  /** Goes to the sibling before. */
  MoveToPrevious(): boolean {
    return this.#go(previousSiblingOf(this.#node));
  }

  /** Goes to the next element of this name in document order. */
  MoveToFollowing(localName: string, namespaceURI: string): boolean {
    return this.#go(
      this.#find("descendant", localName, namespaceURI) ?? this.#find("following", localName, namespaceURI),
    );
  }

  /** Goes from an element to its first attribute. */
  MoveToFirstAttribute(): boolean {
    return this.#go(AXES.attribute(this.#node)[0]);
  }

  /** Goes from an attribute to the next. */
  MoveToNextAttribute(): boolean {
    const attributes = AXES.attribute(parentOf(this.#node) ?? this.#node);
    return attributes.includes(this.#node) && this.#go(attributes[attributes.indexOf(this.#node) + 1]);
  }

  /** Goes from an element to its attribute of this name. */
  MoveToAttribute(localName: string, namespaceURI: string): boolean {
    return this.#go(this.#find("attribute", localName, namespaceURI));
  }

  /** Parses an expression, to be used many times. */
  Compile(xpath: string): XPathExpression {
    return XPathExpression.Compile(xpath);
  }

  /** The value of an expression here: a number, a string, a boolean or an {@link XPathNodeIterator}. */
  Evaluate(xpath: string | XPathExpression, resolver?: IXmlNamespaceResolver | null): unknown {
    const value = this.#evaluate(xpath, resolver);
    return typeof value === "object" ? new XPathNodeIterator(value) : value;
  }

  /** The nodes that an expression selects from here. */
  Select(xpath: string | XPathExpression, resolver?: IXmlNamespaceResolver | null): XPathNodeIterator {
    return new XPathNodeIterator(toNodes(this.#evaluate(xpath, resolver)));
  }

  /** A navigator on the first node of `Select`, or null. */
  SelectSingleNode(xpath: string | XPathExpression, resolver?: IXmlNamespaceResolver | null): XPathNavigator | null {
    return toNodes(this.#evaluate(xpath, resolver))[0]?.CreateNavigator() ?? null;
  }

  /** The children of a kind. */
  SelectChildren(type: XPathNodeType): XPathNodeIterator;
  /** The child elements of a name. An empty name matches any. */
  SelectChildren(name: string, namespaceURI: string): XPathNodeIterator;
  SelectChildren(wanted: XPathNodeType | string, ns = ""): XPathNodeIterator {
    return this.#select("child", wanted, ns);
  }

  /** The nodes of a kind inside this one, and with `matchSelf` this one too. */
  SelectDescendants(type: XPathNodeType, matchSelf: boolean): XPathNodeIterator;
  /** The same for the elements of a name. An empty name matches any. */
  SelectDescendants(name: string, namespaceURI: string, matchSelf: boolean): XPathNodeIterator;
  SelectDescendants(wanted: XPathNodeType | string, ...rest: unknown[]): XPathNodeIterator {
    return this.#select(rest.pop() ? "descendant-or-self" : "descendant", wanted, rest[0] as string);
  }

  /** The same as `Value`. */
  override ToString(): string {
    return this.Value;
  }

  #go(node: XmlNode | null | undefined): boolean {
    if (node) this.#node = node;
    return node != null;
  }

  #find(axis: Axis, localName: string, ns: string): XmlNode | undefined {
    return AXES[axis](this.#node).find(
      (node) => node.NodeType !== XmlNodeType.ProcessingInstruction && isNamed(node, localName, ns),
    );
  }

  #select(axis: Axis, wanted: XPathNodeType | string, ns: string): XPathNodeIterator {
    const matches = (node: XmlNode): boolean => {
      if (typeof wanted === "string")
        return node.NodeType === XmlNodeType.Element && isNamed(node, wanted || node.LocalName, ns);
      return (
        wanted === XPathNodeType.All ||
        (wanted === XPathNodeType.Text ? isText(node) : new XPathNavigator(node).NodeType === wanted)
      );
    };
    return new XPathNodeIterator(AXES[axis](this.#node).filter(matches));
  }

  #evaluate(xpath: string | XPathExpression, resolver: IXmlNamespaceResolver | null | undefined): Value {
    const [tree, prefixes] =
      xpath instanceof XPathExpression ? partsOfExpression(xpath) : [parseXPath(xpath), resolver];
    return evaluateAt(tree, this.#node, prefixes);
  }
}

function indented(nodes: readonly XmlNode[]): string {
  const text = new StringWriter();
  const settings = { Indent: true, OmitXmlDeclaration: true, ConformanceLevel: ConformanceLevel.Auto };
  const writer = XmlWriter.Create(text, Object.assign(new XmlWriterSettings(), settings));
  for (const node of nodes) {
    if (isText(node)) writer.WriteString(stringValueOf(node));
    else node.WriteTo(writer);
  }
  writer.Close();
  return text.ToString();
}
