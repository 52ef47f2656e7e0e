// The members of XmlReader that tell where it is, and move it by one step.
import type { IDisposable } from "../../../IDisposable.js";
import { checkRange } from "../../../internal/runtime/guards.js";
import { fullName } from "../../../internal/runtime/symbols.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { Object as SystemObject } from "../../../Object.js";
import type { IXmlLineInfo } from "../../IXmlLineInfo.js";
import type { IXmlNamespaceResolver } from "../../IXmlNamespaceResolver.js";
import { ReadState } from "../../ReadState.js";
import type { XmlNameTable } from "../../XmlNameTable.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import type { XmlSpace } from "../../XmlSpace.js";
import type { Position } from "../syntax/scanner.js";
import { ReadNode, type NodeSource } from "./source.js";

// Read once: the statics of an enum are slow to look up for every node.
const { Error: Failed, Closed, EndOfFile, Initial, Interactive } = ReadState;

/** The node that a reader is on, or whose attribute it is on. */
export const currentNode = Symbol("currentNode");

/** What a reader reads from. */
export const nodeSource = Symbol("nodeSource");

const NO_NODE = /* @__PURE__ */ new ReadNode(XmlNodeType.None, "", "", 0);

export abstract class ReaderCursor extends SystemObject implements IDisposable, IXmlLineInfo, IXmlNamespaceResolver {
  // In .NET, XmlReader derives straight from Object.
  static override [fullName] = "System.Object";

  readonly [nodeSource]: NodeSource;
  [currentNode] = NO_NODE;

  /** The node itself, one of its attributes, or a part of that attribute's value. */
  #shown = NO_NODE;
  #attributeIndex = -1;
  #partIndex = -1;
  #state = Initial;

  /** @internal */
  protected constructor(source: NodeSource) {
    super();
    if ((source as NodeSource | undefined) === undefined)
      throw new NotSupportedException("Cannot derive from XmlReader itself: derive from XmlTextReader instead.");
    this[nodeSource] = source;
  }

  /** The kind of the current node. */
  get NodeType(): XmlNodeType {
    return this.#shown.type;
  }

  /** The name with its prefix. It is empty for text and comments. */
  get Name(): string {
    return this.#shown.name;
  }

  /** The name without its prefix. */
  get LocalName(): string {
    return this.#shown.localName;
  }

  /** The prefix, or an empty string. */
  get Prefix(): string {
    return this.#shown.prefix;
  }

  /** The namespace, or an empty string. */
  get NamespaceURI(): string {
    return this.#shown.namespaceURI;
  }

  /** The text of the node. It is empty for an element. */
  get Value(): string {
    return this.#shown.value;
  }

  /** Whether this kind of node has a `Value`. */
  get HasValue(): boolean {
    const { None, Element, EndElement, EntityReference, EndEntity } = XmlNodeType;
    return ![None, Element, EndElement, EntityReference, EndEntity].includes(this.NodeType);
  }

  /** How many elements enclose the node. */
  get Depth(): number {
    return this.#shown.depth;
  }

  /** Whether it is on a tag such as `<a/>`, which no EndElement follows. */
  get IsEmptyElement(): boolean {
    return this.#shown.isEmpty;
  }

  /** Whether it is on an attribute that the document type supplied. */
  get IsDefault(): boolean {
    return this.#shown.isDefault;
  }

  /** The quote around the current attribute's value. */
  get QuoteChar(): string {
    return this.#shown.quote;
  }

  /** The number of attributes of the current element. */
  get AttributeCount(): number {
    return this[currentNode].attributes.length;
  }

  /** Whether the current element has attributes. */
  get HasAttributes(): boolean {
    return this.AttributeCount > 0;
  }

  /** The address of the file, or an empty string. */
  get BaseURI(): string {
    return this[nodeSource].baseURI;
  }

  /** The table of names. */
  get NameTable(): XmlNameTable {
    return this[nodeSource].nameTable;
  }

  /** The `xml:space` in force. */
  get XmlSpace(): XmlSpace {
    return this[nodeSource].space;
  }

  /** The `xml:lang` in force, or an empty string. */
  get XmlLang(): string {
    return this[nodeSource].language;
  }

  /** How far it has come. */
  get ReadState(): ReadState {
    return this.#state;
  }

  /** Whether it has read everything. */
  get EOF(): boolean {
    return this.#state === EndOfFile;
  }

  /** True. */
  get CanResolveEntity(): boolean {
    return true;
  }

  /** The line of the current node, from 1. It is 0 when there is no text to count in. */
  get LineNumber(): number {
    return this.#position[0];
  }

  /** The position of the current node in its line, from 1. For a tag, it is that of the name. */
  get LinePosition(): number {
    return this.#position[1];
  }

  /** Whether it reads text, and so knows lines and positions. */
  HasLineInfo(): boolean {
    return this[nodeSource].positionOf !== undefined;
  }

  /**
   * Goes to the next node, and returns whether there is one.
   * @throws {@link XmlException} when the text is not well formed. The reader then reads no more.
   */
  Read(): boolean {
    if (this.#state !== Interactive && this.#state !== Initial) return false;
    this.#state = Failed; // Unless the source returns.
    const node = this[nodeSource].next();
    this.#state = node ? Interactive : EndOfFile;
    this.#show(node ?? NO_NODE);
    return node !== null;
  }

  /**
   * The value of the attribute at an index.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  GetAttribute(i: number): string;
  /** The value of the attribute with a full name, or with a local name and a namespace. Null when there is none. */
  GetAttribute(name: string, namespaceURI?: string | null): string | null;
  GetAttribute(wanted: number | string, namespaceURI?: string | null): string | null {
    return this[currentNode].attributes[this.#indexOf(wanted, namespaceURI)]?.value ?? null;
  }

  /** The same as `GetAttribute`. */
  get_Item(i: number): string;
  /** The same as `GetAttribute`. */
  get_Item(name: string, namespaceURI?: string | null): string | null;
  get_Item(wanted: number | string, namespaceURI?: string | null): string | null {
    return this.GetAttribute(wanted as string, namespaceURI);
  }

  /**
   * Goes to the attribute at an index.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  MoveToAttribute(i: number): void;
  /** Goes to the attribute with a full name, or with a local name and a namespace. It returns whether there is one. */
  MoveToAttribute(name: string, ns?: string | null): boolean;
  MoveToAttribute(wanted: number | string, ns?: string | null): unknown {
    const isFound = this.#showAttribute(this.#indexOf(wanted, ns));
    return typeof wanted === "number" ? undefined : isFound;
  }

  /** Goes to the first attribute, and returns whether there is one. */
  MoveToFirstAttribute(): boolean {
    return this.#showAttribute(0);
  }

  /** Goes to the next attribute, or from the element to its first. It returns whether there is one. */
  MoveToNextAttribute(): boolean {
    return this.#showAttribute(this.#attributeIndex + 1);
  }

  /** Goes back from an attribute to its element, and returns whether it was on one. */
  MoveToElement(): boolean {
    const wasOnAttribute = this.#attributeIndex >= 0;
    this.#show(this[currentNode]);
    return wasOnAttribute;
  }

  /** Goes to the next Text or EntityReference in the current attribute's value, and returns whether there is one. */
  ReadAttributeValue(): boolean {
    const attribute = this[currentNode].attributes[this.#attributeIndex];
    const part = (attribute?.parts ?? [attribute?.value])[this.#partIndex + 1];
    if (!attribute || part === undefined) return false;
    this.#partIndex++;
    const [depth, offset] = [attribute.depth + 1, attribute.offset];
    this.#shown =
      typeof part === "string"
        ? new ReadNode(XmlNodeType.Text, "", part, depth, offset)
        : new ReadNode(XmlNodeType.EntityReference, part.entity, "", depth, offset);
    return true;
  }

  /**
   * Makes the next calls of `Read` give the content of the entity that the current node refers to, and then EndEntity.
   * @throws {@link InvalidOperationException} when the current node is no EntityReference.
   * @throws {@link NotSupportedException} when it is one in an attribute.
   * @throws {@link XmlException} when the entity is not declared.
   */
  ResolveEntity(): void {
    if (this.NodeType !== XmlNodeType.EntityReference)
      throw new InvalidOperationException(`Cannot resolve a node of the type ${this.NodeType.ToString()}.`);
    if (this.#attributeIndex >= 0)
      throw new NotSupportedException("Cannot resolve an entity in an attribute. Use EntityHandling.ExpandEntities.");
    this[nodeSource].resolveEntity(this.#shown);
  }

  /** The namespace that a prefix stands for here, or null. */
  LookupNamespace(prefix: string): string | null {
    return this[nodeSource].lookupNamespace(prefix);
  }

  /** Ends the reading, and closes the file if it opened one. */
  Close(): void {
    if (this.#state === Closed) return;
    this.#state = Closed;
    this.#show(NO_NODE);
    this[nodeSource].close();
  }

  /** The same as `Close`. */
  Dispose(): void {
    this.Close();
  }

  /** The same as `Close`, for `using`. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  get #position(): Position {
    const hasText = this.#state !== Initial && this.#state !== Closed;
    return (
      (hasText ? this[nodeSource].positionOf?.(this.#state === Failed ? NO_NODE : this.#shown) : undefined) ?? [0, 0]
    );
  }

  #indexOf(wanted: number | string, ns: string | null | undefined): number {
    const { attributes } = this[currentNode];
    if (typeof wanted === "number") checkRange(wanted, 0, attributes.length - 1, "i");
    if (typeof wanted === "number") return wanted;
    if (ns === undefined) return attributes.findIndex(({ name }) => name === wanted);
    return attributes.findIndex(({ localName, namespaceURI }) => localName === wanted && namespaceURI === (ns ?? ""));
  }

  #show(node: ReadNode): void {
    this[currentNode] = this.#shown = node;
    this.#attributeIndex = this.#partIndex = -1;
  }

  #showAttribute(index: number): boolean {
    const attribute = this[currentNode].attributes[index];
    if (!attribute) return false;
    this.#shown = attribute;
    this.#attributeIndex = index;
    this.#partIndex = -1;
    return true;
  }
}
