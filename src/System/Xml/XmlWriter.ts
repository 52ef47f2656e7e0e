import { ArgumentException } from "../ArgumentException.js";
import { DateTime } from "../DateTime.js";
import { IDisposable } from "../IDisposable.js";
import { encodeBase64 } from "../internal/conversion/base64.js";
import { encodeHex } from "../internal/conversion/hex.js";
import { describe } from "../internal/runtime/describe.js";
import { checkChar, checkNotNull, checkString, wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { FileAccess } from "../IO/FileAccess.js";
import { FileMode } from "../IO/FileMode.js";
import { FileShare } from "../IO/FileShare.js";
import { FileStream } from "../IO/FileStream.js";
import { Stream } from "../IO/Stream.js";
import { StreamWriter } from "../IO/StreamWriter.js";
import { StringWriter } from "../IO/StringWriter.js";
import { TextWriter } from "../IO/TextWriter.js";
import { NotSupportedException } from "../NotSupportedException.js";
import { Object as SystemObject } from "../Object.js";
import { EncoderFallback } from "../Text/EncoderFallback.js";
import { bytesPart, textPart } from "../Text/internal/codecs/buffers.js";
import { StringBuilder } from "../Text/StringBuilder.js";
import { isAllSpace, nameEnd, tokenEnd } from "./internal/syntax/characters.js";
import { predefinedEntity } from "./internal/syntax/references.js";
import { CheckedEmitter } from "./internal/writing/checked.js";
import { copyAttribute, copyNode } from "./internal/writing/copy.js";
import { characterReference, unwritable, type Emitter } from "./internal/writing/emitter.js";
import type { WriteState } from "./WriteState.js";
import { XmlConvert } from "./XmlConvert.js";
import { XmlDateTimeSerializationMode } from "./XmlDateTimeSerializationMode.js";
import { XmlException } from "./XmlException.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlReader } from "./XmlReader.js";
import type { XmlSpace } from "./XmlSpace.js";
import { XmlWriterSettings } from "./XmlWriterSettings.js";
import { implement } from "../internal/types/declarations.js";

type Text = string | null;

/**
 * Writes XML forwards. A call that is out of place throws {@link InvalidOperationException}, and a bad name or
 * character {@link ArgumentException}. After either, the writer refuses to go on.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { StringBuilder } from "tscorlib/System/Text";
 * import { XmlWriter, XmlWriterSettings } from "tscorlib/System/Xml";
 *
 * const settings = new XmlWriterSettings();
 * settings.OmitXmlDeclaration = true;
 * const text = new StringBuilder();
 * const writer = XmlWriter.Create(text, settings);
 * writer.WriteStartElement("item");
 * writer.WriteAttributeString("name", "R&D");
 * writer.Close();
 * Console.WriteLine(text); // <item name="R&amp;D" />
 * ```
 */
export abstract class XmlWriter extends SystemObject implements IDisposable {
  static override [fullName] = "System.Xml.XmlWriter";

  static {
    implement(this, IDisposable);
  }

  readonly #emitter: Emitter;
  /** The last bytes given to `WriteBase64`, which wait for the rest of their group of three. */
  #unencoded: number[] = [];

  /** @internal */
  protected constructor(emitter: Emitter) {
    super();
    if ((emitter as Emitter | undefined) === undefined)
      throw new NotSupportedException("Cannot derive from XmlWriter itself: derive from XmlTextWriter instead.");
    this.#emitter = emitter;
  }

  /**
   * A writer to a file, a stream, a TextWriter or a StringBuilder.
   * @param output A string is the path of a file, which is replaced.
   */
  static Create(output: string | Stream | TextWriter | StringBuilder, settings?: XmlWriterSettings | null): XmlWriter {
    const own = settings?.Clone() ?? new XmlWriterSettings();
    if (output instanceof StringBuilder) output = new StringWriter(output);
    if (output instanceof TextWriter) return new CreatedWriter(new CheckedEmitter(output, own, false), own);
    own.CloseOutput ||= typeof output === "string";
    // Text escapes what the encoding lacks. In a name or a comment that cannot be done, so it must throw.
    const encoding = Object.assign(own.Encoding.Clone(), { EncoderFallback: EncoderFallback.ExceptionFallback });
    return new CreatedWriter(
      new CheckedEmitter(new StreamWriter(streamOf(output, "output"), encoding), own, true),
      own,
    );
  }

  /** The settings that `Create` was given. Null for an XmlTextWriter. */
  get Settings(): XmlWriterSettings | null {
    return null;
  }

  /** What it is in the middle of. */
  get WriteState(): WriteState {
    return this.#emitter.state;
  }

  /** The `xml:space` in force. */
  get XmlSpace(): XmlSpace {
    return this.#emitter.space;
  }

  /** The `xml:lang` in force, or null. */
  get XmlLang(): string | null {
    return this.#emitter.language;
  }

  /** Writes the `<?xml?>` declaration, with `standalone` if that is given. */
  WriteStartDocument(standalone?: boolean): void {
    this.#emit((out) => {
      out.startDocument(standalone);
    });
  }

  /** Ends every element that is open. */
  WriteEndDocument(): void {
    this.#emit((out) => {
      out.endDocument();
    });
  }

  /** Writes `<!DOCTYPE>`, with those of the public identifier, the system identifier and the subset that are not null. */
  WriteDocType(name: string, pubid: Text, sysid: Text, subset: Text): void {
    this.#emit((out) => {
      out.doctype(name, pubid ?? null, sysid ?? null, subset ?? null);
    });
  }

  /** Starts an element. In a namespace, it takes a prefix that is in force, or else declares a default namespace. */
  WriteStartElement(localName: string, ns?: Text): void;
  /** Starts an element with a prefix, which is declared if need be. A null prefix or namespace is looked up. */
  WriteStartElement(prefix: Text, localName: string, ns: Text): void;
  WriteStartElement(...name: unknown[]): void {
    this.#emit((out) => {
      out.startElement(...nameParts(name));
    });
  }

  /** Ends the innermost element: as `<a />` if it is empty. */
  WriteEndElement(): void {
    this.#emit((out) => {
      out.endElement(false);
    });
  }

  /** Ends the innermost element with an end tag, even if it is empty. */
  WriteFullEndElement(): void {
    this.#emit((out) => {
      out.endElement(true);
    });
  }

  /** Writes an element that holds only text. */
  WriteElementString(localName: string, value: Text): void;
  /** The same in a namespace. */
  WriteElementString(localName: string, ns: Text, value: Text): void;
  /** The same with a prefix. */
  WriteElementString(prefix: Text, localName: string, ns: Text, value: Text): void;
  WriteElementString(...args: unknown[]): void {
    const value = args.pop() as Text;
    this.WriteStartElement(...nameParts(args));
    if (value) this.WriteString(value);
    this.WriteEndElement();
  }

  /** Starts an attribute. In a namespace that has no prefix yet, it makes one up. */
  WriteStartAttribute(localName: string, ns?: Text): void;
  /** Starts an attribute with a prefix, which is declared if need be. */
  WriteStartAttribute(prefix: Text, localName: string, ns: Text): void;
  WriteStartAttribute(...name: unknown[]): void {
    this.#emit((out) => {
      out.startAttribute(...nameParts(name));
    });
  }

  /** Ends the attribute. */
  WriteEndAttribute(): void {
    this.#emit((out) => {
      out.endAttribute();
    });
  }

  /** Writes a whole attribute. */
  WriteAttributeString(localName: string, value: Text): void;
  /** The same in a namespace. */
  WriteAttributeString(localName: string, ns: Text, value: Text): void;
  /** The same with a prefix. The prefix `xmlns` declares `localName`. */
  WriteAttributeString(prefix: Text, localName: string, ns: Text, value: Text): void;
  WriteAttributeString(...args: unknown[]): void {
    const value = args.pop() as Text;
    this.WriteStartAttribute(...nameParts(args));
    this.WriteString(value);
    this.WriteEndAttribute();
  }

  /** Writes text, escaped. */
  WriteString(text: Text): void {
    if (text != null)
      this.#emit((out) => {
        out.text(textArgument(text, "text"));
      });
  }

  /** Writes `count` characters from `index` on, escaped. */
  WriteChars(buffer: readonly string[], index: number, count: number): void {
    this.WriteString(charsOf(buffer, index, count));
  }

  /** Writes a string, a number, a boolean, a date or another value as {@link XmlConvert} spells it. */
  WriteValue(value: unknown): void {
    if (value instanceof DateTime)
      this.WriteString(XmlConvert.ToString(value, XmlDateTimeSerializationMode.RoundtripKind));
    else if (value instanceof Uint8Array) this.WriteBase64(value, 0, value.length);
    else if (value != null) this.WriteString(typeof value === "string" ? value : XmlConvert.ToString(value as number));
  }

  /** Writes white space. Other characters throw {@link ArgumentException}. */
  WriteWhitespace(ws: Text): void {
    this.#emit((out) => {
      if (!isAllSpace(textArgument(ws, "ws"))) throw new ArgumentException(`${describe(ws)} is not all white space.`);
      out.whitespace(ws ?? "");
    });
  }

  /** Writes markup as it is. */
  WriteRaw(data: Text): void;
  /** Writes `count` characters of markup from `index` on, as they are. */
  WriteRaw(buffer: readonly string[], index: number, count: number): void;
  WriteRaw(data: Text | readonly string[], index?: number, count = 0): void {
    if (data != null)
      this.#emit((out) => {
        out.raw(index === undefined ? textArgument(data, "data") : charsOf(data as string[], index, count));
      });
  }

  /** Writes a CDATA section. */
  WriteCData(text: Text): void {
    this.#emit((out) => {
      out.cdata(textArgument(text, "text"));
    });
  }

  /** Writes a comment. */
  WriteComment(text: Text): void {
    this.#emit((out) => {
      out.comment(textArgument(text, "text"));
    });
  }

  /** Writes `<?name text?>`. */
  WriteProcessingInstruction(name: string, text: Text): void {
    this.#emit((out) => {
      out.instruction(textArgument(name, "name"), textArgument(text, "text"));
    });
  }

  /** Writes `&name;`. */
  WriteEntityRef(name: string): void {
    this.#emit((out) => {
      out.reference(`&${checkedName(name)};`, predefinedEntity(name) ?? `&${name};`);
    });
  }

  /** Writes a character as a reference, such as `&#x41;`. */
  WriteCharEntity(ch: string): void {
    this.#emit((out) => {
      checkChar(ch, "ch");
      if (/\p{Cs}/u.test(ch)) throw unwritable(ch);
      out.reference(characterReference(ch), ch);
    });
  }

  /** Writes a surrogate pair as one reference. As in .NET, the low half comes first. */
  WriteSurrogateCharEntity(lowChar: string, highChar: string): void {
    const pair = highChar + lowChar;
    this.#emit((out) => {
      if (!/^[\u{10000}-\u{10ffff}]$/u.test(pair))
        throw new ArgumentException(`${describe(pair)} is not a surrogate pair.`);
      out.reference(characterReference(pair), pair);
    });
  }

  /** Writes text that must be a valid name. */
  WriteName(name: string): void {
    this.#emit((out) => {
      out.text(checkedName(name));
    });
  }

  /** Writes text that must be made of name characters. */
  WriteNmToken(name: string): void {
    this.#emit((out) => {
      out.text(checkedName(name, tokenEnd));
    });
  }

  /** Writes a local name with the prefix of its namespace. In an attribute, it declares one if need be. */
  WriteQualifiedName(localName: string, ns: Text): void {
    this.#emit((out) => {
      out.qualifiedName(localName, ns ?? "");
    });
  }

  /** Writes bytes in Base64. Calls that follow each other make one run of it. */
  WriteBase64(buffer: Uint8Array, index: number, count: number): void {
    const bytes = new Uint8Array([
      ...this.#unencoded,
      ...bytesPart(buffer, index, count, ["buffer", "index", "count"]),
    ]);
    const whole = bytes.length - (bytes.length % 3);
    this.#unencoded = [];
    this.WriteString(encodeBase64(bytes.subarray(0, whole), false));
    this.#unencoded = [...bytes.subarray(whole)];
  }

  /** Writes bytes as pairs of hexadecimal digits. */
  WriteBinHex(buffer: Uint8Array, index: number, count: number): void {
    this.WriteString(encodeHex(bytesPart(buffer, index, count, ["buffer", "index", "count"])).toUpperCase());
  }

  /**
   * Copies the attributes of the reader's element, or those from its current attribute on.
   * @param defattr Whether to copy those that the document type supplied.
   * @throws {@link XmlException} when the reader is on another kind of node.
   */
  WriteAttributes(reader: XmlReader, defattr: boolean): void {
    checkNotNull(reader, "reader");
    const isOnAttribute = reader.NodeType === XmlNodeType.Attribute;
    if (!isOnAttribute && reader.NodeType !== XmlNodeType.Element && reader.NodeType !== XmlNodeType.XmlDeclaration)
      throw new XmlException(`Cannot copy attributes from a node of the type ${reader.NodeType.ToString()}.`);
    for (let has = isOnAttribute || reader.MoveToFirstAttribute(); has; has = reader.MoveToNextAttribute())
      if (defattr || !reader.IsDefault) copyAttribute(reader, this);
    if (!isOnAttribute) reader.MoveToElement();
  }

  /**
   * Copies the reader's node with all that it holds, or everything if it has not started, and moves it past that.
   * @param defattr Whether to copy the attributes that the document type supplied.
   */
  WriteNode(reader: XmlReader, defattr: boolean): void {
    checkNotNull(reader, "reader");
    const depth = reader.NodeType === XmlNodeType.None ? -1 : reader.Depth;
    do copyNode(reader, this, defattr);
    while (
      reader.Read() &&
      (reader.Depth > depth || (reader.Depth === depth && reader.NodeType === XmlNodeType.EndElement))
    );
  }

  /** The prefix in force for a namespace: an empty string for the default one, and null for none. */
  LookupPrefix(ns: string): string | null {
    return this.#emitter.lookupPrefix(ns);
  }

  /** Passes on what is buffered. */
  Flush(): void {
    this.#emitter.flush();
  }

  /** Ends the elements that are open, and flushes. An XmlTextWriter always closes its output too. */
  Close(): void {
    this.#finishBase64();
    this.#emitter.close();
  }

  /** The same as `Close`. */
  Dispose(): void {
    this.Close();
  }

  /** The same as `Close`, for `using`. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  #emit(step: (emitter: Emitter) => void): void {
    try {
      this.#finishBase64();
      step(this.#emitter);
    } catch (error) {
      this.#emitter.fail();
      throw error;
    }
  }

  #finishBase64(): void {
    if (this.#unencoded.length > 0) this.#emitter.text(encodeBase64(Uint8Array.from(this.#unencoded.splice(0)), false));
  }
}

class CreatedWriter extends XmlWriter {
  static override [fullName] = "System.Xml.XmlWellFormedWriter";

  readonly #settings: XmlWriterSettings;

  constructor(emitter: Emitter, settings: XmlWriterSettings) {
    super(emitter);
    this.#settings = settings;
  }

  override get Settings(): XmlWriterSettings {
    return this.#settings;
  }
}

/** A stream argument, or the file that a path names, emptied. */
export function streamOf(output: string | Stream, name: string): Stream {
  if (typeof output === "string") return new FileStream(output, FileMode.Create, FileAccess.Write, FileShare.Read);
  if (!(output instanceof Stream)) throw wrongType(output, name, "a path, a Stream or a TextWriter");
  return output;
}

/** Reads `(localName)`, `(localName, ns)` or `(prefix, localName, ns)`. */
function nameParts(args: unknown[]): [prefix: Text, localName: string, ns: Text] {
  const [prefix = null, localName, ns = null] = (args.length > 2 ? args : [null, ...args]) as (Text | undefined)[];
  return [prefix, textArgument(localName, "localName"), ns];
}

function textArgument(value: unknown, name: string): string {
  if (value != null) checkString(value, name);
  return value ?? "";
}

const charsOf = (buffer: readonly string[], index: number, count: number): string =>
  textPart(buffer, index, count, ["buffer", "index", "count"]);

function checkedName(name: Text, endOf = nameEnd): string {
  if (!name || endOf(name, 0) < name.length) throw new ArgumentException(`${describe(name)} is not a valid name.`);
  return name;
}
