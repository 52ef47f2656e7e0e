import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { fullName } from "../internal/runtime/symbols.js";
import { joinName, XMLNS_NAMESPACE } from "./internal/syntax/characters.js";
import { childrenOf, isDefault, owner, parent, withChildrenOf } from "./internal/tree/links.js";
import { parseContent } from "./internal/tree/load.js";
import type { XmlDocument } from "./XmlDocument.js";
import type { XmlElement } from "./XmlElement.js";
import { replaceChildren, XmlNode } from "./XmlNode.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** An attribute. Its value is the text of its children, which are text and references to entities. */
export class XmlAttribute extends XmlNode {
  static override [fullName] = "System.Xml.XmlAttribute";

  [isDefault] = false;

  #prefix: string;
  readonly #localName: string;
  readonly #namespace: string;

  /** @internal */
  constructor(document: XmlDocument, prefix: string, localName: string, ns: string) {
    super(document);
    if (((prefix || localName) === "xmlns") !== (ns === XMLNS_NAMESPACE))
      throw new ArgumentException(
        `The attribute "${joinName(prefix, localName)}" cannot be in ${describe(ns)}: xmlns has a namespace of its own.`,
      );
    this.#prefix = prefix;
    this.#localName = localName;
    this.#namespace = ns;
  }

  /** `XmlNodeType.Attribute`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.Attribute;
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

  /** The value, with entities expanded. */
  override get Value(): string {
    return this.InnerText;
  }

  override set Value(value: string | null) {
    this.InnerText = value;
  }

  /** The same as `Value`. */
  override get InnerText(): string {
    return super.InnerText;
  }

  override set InnerText(value: string | null) {
    super.InnerText = value;
    this[isDefault] = false;
  }

  /** The value as it is written, with its references. */
  override get InnerXml(): string {
    return super.InnerXml;
  }

  override set InnerXml(value: string) {
    const [holder] = parseContent(`<a a="${value.replaceAll('"', "&quot;")}"/>`, this);
    replaceChildren(this, childrenOf(holder?.Attributes?.Item(0) as XmlAttribute));
    this[isDefault] = false;
  }

  /** Null, since an attribute is no child of its element. */
  override get ParentNode(): null {
    return null;
  }

  /** The element that has it, or null. */
  get OwnerElement(): XmlElement | null {
    return this[parent] as XmlElement | null;
  }

  /** False when the document type supplied it. Such an attribute is not written. */
  get Specified(): boolean {
    return !this[isDefault];
  }

  /** A copy with the same value, on no element. */
  CloneNode(_deep: boolean): XmlAttribute {
    return withChildrenOf(this[owner].CreateAttribute(this.#prefix, this.#localName, this.#namespace), this);
  }

  /** Writes the attribute. */
  WriteTo(w: XmlWriter): void {
    if (!this.Specified) return;
    w.WriteStartAttribute(this.#prefix, this.#localName, this.#namespace);
    this.WriteContentTo(w);
    w.WriteEndAttribute();
  }
}
