import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { File } from "../IO/File.js";
import { MemoryStream } from "../IO/MemoryStream.js";
import type { Stream } from "../IO/Stream.js";
import { StringReader } from "../IO/StringReader.js";
import type { TextReader } from "../IO/TextReader.js";
import { TextWriter } from "../IO/TextWriter.js";
import { Encoding } from "../Text/Encoding.js";
import { Formatting } from "./Formatting.js";
import { inputOf } from "./internal/syntax/input.js";
import { attributeList, declarations, first, next, parent, revision } from "./internal/tree/links.js";
import { elementsNamed } from "./internal/tree/lists.js";
import { documentReader, loadNode, loadSiblings } from "./internal/tree/load.js";
import { TreeWriter } from "./internal/tree/markup.js";
import { nameArguments, reservedNamespace } from "./internal/tree/names.js";
import { NameTable } from "./NameTable.js";
import { ReadState } from "./ReadState.js";
import { WriteState } from "./WriteState.js";
import { XmlAttribute } from "./XmlAttribute.js";
import { defaultAttributes } from "./XmlAttributeCollection.js";
import { XmlCDataSection } from "./XmlCDataSection.js";
import { XmlComment } from "./XmlComment.js";
import { XmlDeclaration } from "./XmlDeclaration.js";
import { XmlDocumentFragment } from "./XmlDocumentFragment.js";
import { XmlDocumentType } from "./XmlDocumentType.js";
import { XmlElement } from "./XmlElement.js";
import { XmlEntityReference } from "./XmlEntityReference.js";
import { XmlException } from "./XmlException.js";
import type { XmlNameTable } from "./XmlNameTable.js";
import { cannotSet, XmlNode } from "./XmlNode.js";
import type { XmlNodeList } from "./XmlNodeList.js";
import { XmlNodeType } from "./XmlNodeType.js";
import { XmlProcessingInstruction } from "./XmlProcessingInstruction.js";
import { XmlReader } from "./XmlReader.js";
import type { XmlResolver } from "./XmlResolver.js";
import { XmlSignificantWhitespace } from "./XmlSignificantWhitespace.js";
import { XmlText } from "./XmlText.js";
import { XmlWhitespace } from "./XmlWhitespace.js";
import { XmlWriter } from "./XmlWriter.js";

/**
 * A tree of XML in memory. The `Create…` members make nodes that belong to it but have no parent yet; they throw
 * {@link XmlException} for a name with a character that names cannot hold.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { XmlDocument } from "tscorlib/System/Xml";
 *
 * const doc = new XmlDocument();
 * doc.LoadXml("<shelf><book year='1815'>Emma</book></shelf>");
 * doc.DocumentElement?.AppendChild(doc.CreateElement("gap"));
 * Console.WriteLine(doc.SelectSingleNode("//book[@year < 1900]")?.InnerText); // Emma
 * Console.WriteLine(doc.OuterXml); // <shelf><book year="1815">Emma</book><gap /></shelf>
 * ```
 */
export class XmlDocument extends XmlNode {
  static override [fullName] = "System.Xml.XmlDocument";

  /** The table of names. */
  readonly NameTable: XmlNameTable;
  /** Whether loading keeps the white space between markup, and saving does not indent. */
  PreserveWhitespace = false;
  /** Makes no difference, since nothing is fetched. */
  XmlResolver: XmlResolver | null = null;
  [revision] = 0;

  #baseURI = "";

  /** An empty document. */
  constructor(nt: XmlNameTable = new NameTable()) {
    super(null);
    this.NameTable = nt;
  }

  /** `XmlNodeType.Document`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.Document;
  }

  /** `#document`. */
  get Name(): string {
    return "#document";
  }

  /** Null. */
  override get OwnerDocument(): null {
    return null;
  }

  /** The address that it was loaded from, or an empty string. */
  override get BaseURI(): string {
    return this.#baseURI;
  }

  /** The root element, or null. */
  get DocumentElement(): XmlElement | null {
    return this.#childOf(XmlNodeType.Element) as XmlElement | null;
  }

  /** The `<!DOCTYPE>` declaration, or null. */
  get DocumentType(): XmlDocumentType | null {
    return this.#childOf(XmlNodeType.DocumentType) as XmlDocumentType | null;
  }

  /** The text of the whole document. Setting it throws {@link InvalidOperationException}. */
  override get InnerText(): string {
    return super.InnerText;
  }

  override set InnerText(_value: string | null) {
    throw cannotSet("InnerText", this);
  }

  /** The markup of the whole document. Setting it calls `LoadXml`. */
  override get InnerXml(): string {
    return super.InnerXml;
  }

  override set InnerXml(value: string) {
    this.LoadXml(value);
  }

  /**
   * Replaces the content with that of a file, a stream, a TextReader or an XmlReader. Bytes are read in the encoding
   * that they declare.
   * @param source A string is a path or a `file:` address.
   * @throws {@link XmlException} when the text is not well formed.
   * @throws {@link NotSupportedException} for any other address.
   */
  Load(source: string | Stream | TextReader | XmlReader): void {
    if (source === "") throw new ArgumentException("The path is empty.", "url");
    const reader = source instanceof XmlReader ? source : documentReader(inputOf(source, "url"));
    try {
      this.RemoveAll();
      this.#baseURI = reader.BaseURI;
      for (const node of loadSiblings(reader, this, this.PreserveWhitespace)) this.AppendChild(node);
    } finally {
      if (typeof source === "string") reader.Close();
    }
  }

  /**
   * Replaces the content with the markup.
   * @throws {@link XmlException} when it is not well formed.
   */
  LoadXml(xml: string): void {
    this.Load(new StringReader(xml));
  }

  /**
   * Writes the document, indented unless `PreserveWhitespace` is set. A file or a stream gets the encoding that the
   * declaration names, or else UTF-8. A writer gets a declaration of its own encoding.
   * @param target A string is the path of a file, which is replaced only once the whole text has been made.
   * @throws {@link XmlException} on saving to a file without a root element.
   */
  Save(target: string | Stream | TextWriter | XmlWriter): void {
    if (target instanceof XmlWriter) this.#saveTo(target);
    else if (target instanceof TextWriter) this.#saveTo(this.#laidOut(new TreeWriter(target)));
    else if (typeof target === "string") {
      if (!this.DocumentElement) throw new XmlException("Cannot save a document that has no root element.");
      const bytes = new MemoryStream();
      this.Save(bytes);
      File.WriteAllBytes(target, bytes.ToArray());
    } else {
      const name = this.#declaration?.Encoding;
      const writer = this.#laidOut(new TreeWriter(target, name ? Encoding.GetEncoding(name) : null));
      this.WriteTo(writer);
      writer.Flush();
    }
  }

  /** Reads the reader's current node, with all that it holds, and moves it past that. Null when it is at its end. */
  ReadNode(reader: XmlReader): XmlNode | null {
    if (reader.ReadState === ReadState.Initial) reader.Read();
    if (reader.ReadState !== ReadState.Interactive) return null;
    if (reader.NodeType === XmlNodeType.EndElement)
      throw new InvalidOperationException("Cannot read a node from an end tag.");
    const node = loadNode(reader, this, this.PreserveWhitespace);
    if (node.NodeType !== XmlNodeType.Attribute) reader.Read();
    return node;
  }

  /** An element by its full name, in a namespace or in none. */
  CreateElement(qualifiedName: string, namespaceURI?: string | null): XmlElement;
  /** An element by the parts of its name. */
  CreateElement(prefix: string | null, localName: string, namespaceURI: string | null): XmlElement;
  CreateElement(...name: unknown[]): XmlElement {
    const [prefix, localName, ns = ""] = nameArguments(name);
    const element = new XmlElement(this, prefix, localName, ns);
    element[attributeList] = defaultAttributes(element);
    for (const attribute of element[attributeList]) attribute[parent] = element;
    return element;
  }

  /** An attribute by its full name. Without a namespace it has none, unless it is `xmlns` or has a prefix that XML fixes. */
  CreateAttribute(qualifiedName: string, namespaceURI?: string | null): XmlAttribute;
  /** An attribute by the parts of its name. */
  CreateAttribute(prefix: string | null, localName: string, namespaceURI: string | null): XmlAttribute;
  CreateAttribute(...name: unknown[]): XmlAttribute {
    const [prefix, localName, ns = reservedNamespace(prefix, localName)] = nameArguments(name);
    return new XmlAttribute(this, prefix, localName, ns);
  }

  /** A text node. */
  CreateTextNode(text: string | null): XmlText {
    return new XmlText(this, text);
  }

  /** A CDATA section. */
  CreateCDataSection(data: string | null): XmlCDataSection {
    return new XmlCDataSection(this, data);
  }

  /** A comment. */
  CreateComment(data: string | null): XmlComment {
    return new XmlComment(this, data);
  }

  /** A node of white space. Other text throws {@link ArgumentException}. */
  CreateWhitespace(text: string | null): XmlWhitespace {
    return new XmlWhitespace(this, text);
  }

  /** A node of significant white space. Other text throws {@link ArgumentException}. */
  CreateSignificantWhitespace(text: string | null): XmlSignificantWhitespace {
    return new XmlSignificantWhitespace(this, text);
  }

  /** A processing instruction. */
  CreateProcessingInstruction(target: string, data: string | null): XmlProcessingInstruction {
    return new XmlProcessingInstruction(this, target, data);
  }

  /** A reference to an entity. */
  CreateEntityReference(name: string): XmlEntityReference {
    return new XmlEntityReference(this, name);
  }

  /** An empty fragment. */
  CreateDocumentFragment(): XmlDocumentFragment {
    return new XmlDocumentFragment(this);
  }

  /**
   * A declaration.
   * @throws {@link ArgumentException} unless `version` is such as `1.0`, and `standalone` is `yes`, `no` or null.
   */
  CreateXmlDeclaration(version: string, encoding: string | null, standalone: string | null): XmlDeclaration {
    return new XmlDeclaration(this, version, encoding, standalone);
  }

  /**
   * A `<!DOCTYPE>` declaration.
   * @throws {@link XmlException} when the subset is not well formed.
   */
  CreateDocumentType(
    name: string,
    publicId: string | null,
    systemId: string | null,
    internalSubset: string | null,
  ): XmlDocumentType {
    return new XmlDocumentType(this, name, publicId ?? null, systemId ?? null, internalSubset ?? null);
  }

  /**
   * An empty node of any kind. The kind may be named in lower case, as `element` or `cdatasection`.
   * @throws {@link ArgumentException} for a kind that cannot be made.
   */
  CreateNode(type: XmlNodeType | string, name: string, namespaceURI: string | null): XmlNode;
  /** The same with a prefix. */
  CreateNode(type: XmlNodeType, prefix: string | null, name: string, namespaceURI: string | null): XmlNode;
  CreateNode(type: XmlNodeType | string, ...parts: (string | null)[]): XmlNode {
    const name = parts.at(-2) ?? "";
    const fullParts = (parts.length > 2 && parts[0] !== null ? parts : parts.slice(-2)) as [string, string];
    switch (
      typeof type === "string" ? type : type === XmlNodeType.CDATA ? "cdatasection" : type.ToString().toLowerCase()
    ) {
      case "element":
        return this.CreateElement(...fullParts);
      case "attribute":
        return this.CreateAttribute(...fullParts);
      case "text":
        return this.CreateTextNode("");
      case "cdatasection":
        return this.CreateCDataSection("");
      case "comment":
        return this.CreateComment("");
      case "whitespace":
        return this.CreateWhitespace("");
      case "significantwhitespace":
        return this.CreateSignificantWhitespace("");
      case "entityreference":
        return this.CreateEntityReference(name);
      case "processinginstruction":
        return this.CreateProcessingInstruction(name, "");
      case "xmldeclaration":
        return this.CreateXmlDeclaration("1.0", null, null);
      case "documenttype":
        return this.CreateDocumentType(name, "", "", "");
      case "documentfragment":
        return this.CreateDocumentFragment();
      case "document":
        return new XmlDocument();
      default:
        throw new ArgumentException(`Cannot create a node of the type ${type.toString()}.`);
    }
  }

  /**
   * A copy, for this document, of a node of any document. An element's copy has its attributes, and with `deep` its children.
   * @throws {@link InvalidOperationException} for a document, an entity or a notation.
   */
  ImportNode<T extends XmlNode>(node: T, deep: boolean): T {
    const { Document, Entity, Notation } = XmlNodeType;
    if ((node as T | null) == null || [Document, Entity, Notation].includes(node.NodeType))
      throw new InvalidOperationException(`Cannot import ${describe(node)}.`);
    const copy = this.#shallowCopy(node);
    if (node instanceof XmlAttribute || (deep && !(node instanceof XmlEntityReference)))
      for (const child of node) copy.AppendChild(this.ImportNode(child, true));
    return copy as T;
  }

  /** A live list of the elements that have a name, in document order. `*` matches any name or namespace. */
  GetElementsByTagName(name: string, namespaceURI?: string): XmlNodeList {
    return elementsNamed(this, name, namespaceURI);
  }

  /** The first element with this value in an attribute that the document type declares as an ID, or null. */
  GetElementById(elementId: string): XmlElement | null {
    const rules = this.DocumentType?.[declarations].attributes;
    for (const element of rules ? (this.GetElementsByTagName("*") as Iterable<XmlElement>) : []) {
      const isId = ({ Name, Value }: XmlAttribute): boolean =>
        rules?.get(element.Name)?.get(Name)?.type === "ID" && Value === elementId;
      if (element[attributeList].some(isId)) return element;
    }
    return null;
  }

  /** A new document, with copies of the children if `deep`. */
  CloneNode(deep: boolean): XmlDocument {
    const copy = new XmlDocument(this.NameTable);
    copy.#baseURI = this.#baseURI;
    if (deep) for (const child of this) copy.AppendChild(copy.ImportNode(child, true));
    return copy;
  }

  /** Writes the children as they are. */
  WriteTo(w: XmlWriter): void {
    this.WriteContentTo(w);
  }

  get #declaration(): XmlDeclaration | null {
    return this[first] instanceof XmlDeclaration ? this[first] : null;
  }

  #childOf(type: XmlNodeType): XmlNode | null {
    let child = this[first];
    while (child && child.NodeType !== type) child = child[next];
    return child;
  }

  #laidOut(writer: TreeWriter): TreeWriter {
    return Object.assign(writer, { Formatting: this.PreserveWhitespace ? Formatting.None : Formatting.Indented });
  }

  #saveTo(writer: XmlWriter): void {
    if (!this.HasChildNodes) return;
    const isFresh = writer.WriteState === WriteState.Start;
    const standalone = this.#declaration?.Standalone;
    if (isFresh) writer.WriteStartDocument(standalone ? standalone === "yes" : undefined);
    for (const child of this) if (!isFresh || child !== this.#declaration) child.WriteTo(writer);
    writer.Flush();
  }

  #shallowCopy(node: XmlNode): XmlNode {
    if (node instanceof XmlDocumentType)
      return this.CreateDocumentType(node.Name, node.PublicId, node.SystemId, node.InternalSubset);
    const copy = this.CreateNode(node.NodeType, node.Prefix, node.LocalName, node.NamespaceURI);
    if (node instanceof XmlElement) {
      for (const attribute of node[attributeList])
        if (attribute.Specified) copy.Attributes?.SetNamedItem(this.ImportNode(attribute, true));
    } else if (node.Value !== null && !(node instanceof XmlAttribute)) copy.Value = node.Value;
    return copy;
  }
}
