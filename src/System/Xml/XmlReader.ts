import { ArgumentException } from "../ArgumentException.js";
import type { DateTime } from "../DateTime.js";
import type { Decimal } from "../Decimal.js";
import { FormatException } from "../FormatException.js";
import { describe } from "../internal/runtime/describe.js";
import { checkString } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import type { Stream } from "../IO/Stream.js";
import { StringWriter } from "../IO/StringWriter.js";
import type { TextReader } from "../IO/TextReader.js";
import { currentNode, nodeSource, ReaderCursor } from "./internal/reading/cursor.js";
import type { NodeSource } from "./internal/reading/source.js";
import { SubtreeSource } from "./internal/reading/subtree.js";
import { isName, tokenEnd } from "./internal/syntax/characters.js";
import { inputOf } from "./internal/syntax/input.js";
import { Parser, surroundingsOf } from "./internal/syntax/parser.js";
import { copyAttribute, copyAttributeValue, copyNode } from "./internal/writing/copy.js";
import { ReadState } from "./ReadState.js";
import { XmlConvert } from "./XmlConvert.js";
import { XmlDateTimeSerializationMode } from "./XmlDateTimeSerializationMode.js";
import { XmlException } from "./XmlException.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlParserContext } from "./XmlParserContext.js";
import { rulesOf, XmlReaderSettings } from "./XmlReaderSettings.js";
import { XmlTextWriter } from "./XmlTextWriter.js";
import { IDisposable } from "../IDisposable.js";
import { implement } from "../internal/types/declarations.js";
import { IXmlLineInfo } from "./IXmlLineInfo.js";
import { IXmlNamespaceResolver } from "./IXmlNamespaceResolver.js";

const {
  Attribute,
  CDATA,
  Comment,
  Element,
  EndElement,
  EndEntity,
  EntityReference,
  ProcessingInstruction,
  SignificantWhitespace,
  Text,
  Whitespace,
} = XmlNodeType;

const TEXT = [Text, CDATA, Whitespace, SignificantWhitespace];
const CONTENT = [Element, EndElement, Text, CDATA, EntityReference, EndEntity];

/**
 * Reads XML forwards, one node at a time, in constant memory. Any member that moves it throws {@link XmlException}
 * when the text is not well formed, or when it does not find the node that the member requires.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { StringReader } from "tscorlib/System/IO";
 * import { XmlReader } from "tscorlib/System/Xml";
 *
 * const reader = XmlReader.Create(new StringReader("<stock><item id='7'>12</item></stock>"));
 * reader.ReadToFollowing("item");
 * Console.WriteLine("{0}: {1}", reader.GetAttribute("id"), reader.ReadElementContentAsInt()); // 7: 12
 * ```
 */
export abstract class XmlReader extends ReaderCursor {
  static override [fullName] = "System.Xml.XmlReader";

  static {
    implement(this, IDisposable, IXmlLineInfo, IXmlNamespaceResolver);
  }

  /**
   * A reader of a file, a stream or a TextReader. Bytes are read in the encoding that they declare.
   * @param input A string is a path or a `file:` address, and not XML.
   * @param context The address to report as `BaseURI`, or what surrounds a fragment.
   * @throws {@link NotSupportedException} for any other address, and for settings that ask for validation.
   */
  static Create(
    input: string | Stream | TextReader,
    settings?: XmlReaderSettings | null,
    context?: string | XmlParserContext | null,
  ): XmlReader {
    const own = settings?.Clone() ?? new XmlReaderSettings();
    const rules = rulesOf(own);
    const [baseURI, around] = typeof context === "string" ? [context] : [context?.BaseURI, context];
    if (typeof input === "string") ArgumentException.ThrowIfNullOrEmpty(input, "inputUri");
    rules.closesInput ||= typeof input === "string";
    const text = inputOf(input, "input", baseURI, around?.Encoding);
    if (typeof input === "string") text.open?.();
    return new CreatedReader(new Parser(text, rules, { nameTable: own.NameTable, ...surroundingsOf(around) }), own);
  }

  /** Whether the text is a valid name. */
  static IsName(str: string): boolean {
    checkString(str, "str");
    return isName(str);
  }

  /** Whether the text is made of name characters alone. */
  static IsNameToken(str: string): boolean {
    checkString(str, "str");
    return str !== "" && tokenEnd(str, 0) === str.length;
  }

  /** The settings that `Create` was given. Null for the other readers. */
  get Settings(): XmlReaderSettings | null {
    return null;
  }

  /** Skips declarations, comments, instructions and white space, and returns the kind of node that it is then on. */
  MoveToContent(): XmlNodeType {
    if (this.NodeType === Attribute) this.MoveToElement();
    else while (!CONTENT.includes(this.NodeType) && this.Read());
    return this.NodeType;
  }

  /** Calls `MoveToContent`, and returns whether it is on a start tag: any, that of a name, or that of a local name in `ns`. */
  IsStartElement(name?: string, ns?: string): boolean {
    return this.MoveToContent() === Element && (name === undefined || this.#isNamed(name, ns));
  }

  /** Requires that `IsStartElement` holds, and goes to the next node. */
  ReadStartElement(name?: string, ns?: string): void {
    this.#requireStart(name, ns);
    this.Read();
  }

  /** Requires that the next content is an end tag, and goes past it. */
  ReadEndElement(): void {
    if (this.MoveToContent() !== EndElement) throw this.#unexpected("an end tag");
    this.Read();
  }

  /** Goes past the current node, with all that it holds. */
  Skip(): void {
    if (this.ReadState !== ReadState.Interactive) return;
    this.MoveToElement();
    const depth = this.Depth;
    if (this.NodeType === Element && !this.IsEmptyElement) while (this.Read() && this.Depth > depth);
    this.Read();
  }

  /** Goes to the next element of this name, at any depth, and returns whether there is one. */
  ReadToFollowing(name: string, namespaceURI?: string): boolean {
    checkName(name, namespaceURI);
    while (this.Read()) if (this.NodeType === Element && this.#isNamed(name, namespaceURI)) return true;
    return false;
  }

  /** Goes to the first element of this name inside the current one. If there is none, it stops on the end tag. */
  ReadToDescendant(name: string, namespaceURI?: string): boolean {
    checkName(name, namespaceURI);
    const isAtStart = this.ReadState === ReadState.Initial;
    if (!isAtStart && (this.NodeType !== Element || this.IsEmptyElement)) return false;
    const depth = isAtStart ? -1 : this.Depth;
    while (this.Read() && this.Depth > depth)
      if (this.NodeType === Element && this.#isNamed(name, namespaceURI)) return true;
    return false;
  }

  /** Goes to the next element of this name at the same depth. If there is none, it stops on the parent's end tag. */
  ReadToNextSibling(name: string, namespaceURI?: string): boolean {
    checkName(name, namespaceURI);
    if (this.ReadState === ReadState.Initial) return false;
    do {
      this.Skip();
      if (this.NodeType === Element && this.#isNamed(name, namespaceURI)) return true;
    } while (this.NodeType !== EndElement && this.ReadState === ReadState.Interactive);
    return false;
  }

  /**
   * A reader of the current element alone. Closing it leaves this one on the element's end.
   * @throws {@link InvalidOperationException} when the current node is no element.
   */
  ReadSubtree(): XmlReader {
    if (this.NodeType !== Element) throw this.#misplaced("ReadSubtree");
    return new SubtreeReader(new SubtreeSource(this), this.Settings);
  }

  /** The text from here, or from inside the current element, up to the next markup. */
  ReadString(): string {
    if (this.ReadState !== ReadState.Interactive) return "";
    this.MoveToElement();
    if (this.NodeType === Element && (this.IsEmptyElement || !this.Read())) return "";
    let text = "";
    for (; TEXT.includes(this.NodeType); this.Read()) text += this.Value;
    return text;
  }

  /** The text of the next element, which must hold nothing else. It goes past the end tag. */
  ReadElementString(name?: string, ns?: string): string {
    this.#requireStart(name, ns);
    const { IsEmptyElement: isEmpty } = this;
    if (!isEmpty && name === undefined) this.Read();
    const text = this.ReadString();
    if (!isEmpty && this.NodeType !== EndElement) throw this.#unexpected("an end tag");
    this.Read();
    return text;
  }

  /** The markup inside the current element, past whose end it goes; or the value of the current attribute. */
  ReadInnerXml(): string {
    return this.#readMarkup((writer) => {
      if (this.NodeType === Attribute) {
        const { Name: name } = this;
        copyAttributeValue(this, writer);
        this.MoveToAttribute(name);
        return;
      }
      const depth = this.Depth;
      if (!this.IsEmptyElement) while (this.Read() && this.Depth > depth) copyNode(this, writer, false);
      this.Read();
    });
  }

  /** The markup of the current element, past whose end it goes; or that of the current attribute. */
  ReadOuterXml(): string {
    return this.#readMarkup((writer) => {
      const { Name: name, NodeType: type } = this;
      if (type === Element) writer.WriteNode(this, false);
      else copyAttribute(this, writer);
      if (type === Attribute) this.MoveToAttribute(name);
    });
  }

  /**
   * The text from here up to the next tag, without comments and instructions; or the value of the current attribute.
   * @throws {@link InvalidOperationException} when it is on a start tag.
   */
  ReadContentAsString(): string {
    if (this.NodeType === Attribute) return this.Value;
    const skipped = [Comment, ProcessingInstruction, EntityReference, EndEntity];
    if (![...TEXT, ...skipped, EndElement].includes(this.NodeType)) throw this.#misplaced("ReadContentAsString");
    let text = "";
    for (; TEXT.includes(this.NodeType) || skipped.includes(this.NodeType); this.Read()) {
      if (this.NodeType === EntityReference) this.ResolveEntity();
      else if (TEXT.includes(this.NodeType)) text += this.Value;
    }
    return text;
  }

  /**
   * The text of the current element, which must hold no other. It goes past the end tag.
   * @param localName If given, the name that the element must have, in `namespaceURI`.
   * @throws {@link InvalidOperationException} when it is not on a start tag.
   */
  ReadElementContentAsString(localName?: string, namespaceURI?: string): string {
    return this.#readElementContent(localName, namespaceURI, String);
  }

  /** `ReadContentAsString`, converted as {@link XmlConvert} does. */
  ReadContentAsBoolean(): boolean {
    return this.#convert(this.ReadContentAsString(), XmlConvert.ToBoolean);
  }

  /** `ReadElementContentAsString`, converted as {@link XmlConvert} does. */
  ReadElementContentAsBoolean(localName?: string, namespaceURI?: string): boolean {
    return this.#readElementContent(localName, namespaceURI, XmlConvert.ToBoolean);
  }

  /** `ReadContentAsString`, converted as {@link XmlConvert} does. */
  ReadContentAsInt(): number {
    return this.#convert(this.ReadContentAsString(), XmlConvert.ToInt32);
  }

  /** `ReadElementContentAsString`, converted as {@link XmlConvert} does. */
  ReadElementContentAsInt(localName?: string, namespaceURI?: string): number {
    return this.#readElementContent(localName, namespaceURI, XmlConvert.ToInt32);
  }

  /** `ReadContentAsString`, converted as {@link XmlConvert} does. */
  ReadContentAsLong(): bigint {
    return this.#convert(this.ReadContentAsString(), XmlConvert.ToInt64);
  }

  /** `ReadElementContentAsString`, converted as {@link XmlConvert} does. */
  ReadElementContentAsLong(localName?: string, namespaceURI?: string): bigint {
    return this.#readElementContent(localName, namespaceURI, XmlConvert.ToInt64);
  }

  /** `ReadContentAsString`, converted as {@link XmlConvert} does. */
  ReadContentAsFloat(): number {
    return this.#convert(this.ReadContentAsString(), XmlConvert.ToSingle);
  }

  /** `ReadElementContentAsString`, converted as {@link XmlConvert} does. */
  ReadElementContentAsFloat(localName?: string, namespaceURI?: string): number {
    return this.#readElementContent(localName, namespaceURI, XmlConvert.ToSingle);
  }

  /** `ReadContentAsString`, converted as {@link XmlConvert} does. */
  ReadContentAsDouble(): number {
    return this.#convert(this.ReadContentAsString(), XmlConvert.ToDouble);
  }

  /** `ReadElementContentAsString`, converted as {@link XmlConvert} does. */
  ReadElementContentAsDouble(localName?: string, namespaceURI?: string): number {
    return this.#readElementContent(localName, namespaceURI, XmlConvert.ToDouble);
  }

  /** `ReadContentAsString`, converted as {@link XmlConvert} does. */
  ReadContentAsDecimal(): Decimal {
    return this.#convert(this.ReadContentAsString(), XmlConvert.ToDecimal);
  }

  /** `ReadElementContentAsString`, converted as {@link XmlConvert} does. */
  ReadElementContentAsDecimal(localName?: string, namespaceURI?: string): Decimal {
    return this.#readElementContent(localName, namespaceURI, XmlConvert.ToDecimal);
  }

  /** `ReadContentAsString`, converted as {@link XmlConvert} does. */
  ReadContentAsDateTime(): DateTime {
    return this.#convert(this.ReadContentAsString(), toDateTime);
  }

  /** `ReadElementContentAsString`, converted as {@link XmlConvert} does. */
  ReadElementContentAsDateTime(localName?: string, namespaceURI?: string): DateTime {
    return this.#readElementContent(localName, namespaceURI, toDateTime);
  }

  #isNamed(name: string, ns: string | undefined): boolean {
    return ns === undefined ? this.Name === name : this.LocalName === name && this.NamespaceURI === ns;
  }

  #requireStart(name: string | undefined, ns: string | undefined): void {
    if (!this.IsStartElement(name, ns))
      throw this.#unexpected(name === undefined ? "a start tag" : `the element "${name}"`);
  }

  #readElementContent<T>(
    localName: string | undefined,
    namespaceURI: string | undefined,
    convert: (text: string) => T,
  ): T {
    if (localName !== undefined && (this.NodeType !== Element || !this.#isNamed(localName, namespaceURI)))
      throw this.#unexpected(`the element "${localName}"`);
    if (this.NodeType !== Element) throw this.#misplaced("ReadElementContentAs");
    const { IsEmptyElement: isEmpty } = this;
    this.Read();
    if (isEmpty || this[currentNode].type === EndElement) {
      if (!isEmpty) this.Read();
      return convert("");
    }
    if (this[currentNode].type === Element) throw this.#unexpected("text");
    const value = this.#convert(this.ReadContentAsString(), convert);
    if (this.NodeType !== EndElement) throw this.#unexpected("an end tag");
    this.Read();
    return value;
  }

  #readMarkup(copy: (writer: XmlTextWriter) => void): string {
    if (this.ReadState !== ReadState.Interactive) return "";
    const text = new StringWriter();
    const writer = new XmlTextWriter(text);
    const source = this[nodeSource];
    writer.Namespaces = !(source instanceof Parser) || source.rules.usesNamespaces;
    if (this.NodeType === Element || this.NodeType === Attribute) copy(writer);
    else this.Read();
    return text.ToString();
  }

  #convert<T>(text: string, convert: (text: string) => T): T {
    try {
      return convert(text);
    } catch (cause) {
      if (!(cause instanceof FormatException)) throw cause;
      throw new XmlException(
        `Cannot convert the content ${describe(text)}.`,
        cause,
        this.LineNumber,
        this.LinePosition,
      );
    }
  }

  #unexpected(expected: string): XmlException {
    const found = `${this.NodeType.ToString()} ${this.Name}`.trim();
    return new XmlException(`Expected ${expected}, but found ${found}.`, null, this.LineNumber, this.LinePosition);
  }

  #misplaced(member: string): InvalidOperationException {
    return new InvalidOperationException(`Cannot call ${member} on a node of the type ${this.NodeType.ToString()}.`);
  }
}

class CreatedReader extends XmlReader {
  static override [fullName] = "System.Xml.XmlTextReaderImpl";

  readonly #settings: XmlReaderSettings | null;

  constructor(source: NodeSource, settings: XmlReaderSettings | null) {
    super(source);
    this.#settings = settings;
  }

  override get Settings(): XmlReaderSettings | null {
    return this.#settings;
  }
}

class SubtreeReader extends CreatedReader {
  static override [fullName] = "System.Xml.XmlSubtreeReader";
}

const toDateTime = (text: string): DateTime => XmlConvert.ToDateTime(text, XmlDateTimeSerializationMode.RoundtripKind);

function checkName(name: string, namespaceURI: string | undefined): void {
  ArgumentException.ThrowIfNullOrEmpty(name, namespaceURI === undefined ? "name" : "localName");
}
