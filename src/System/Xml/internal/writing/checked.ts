// The rules of a writer of `XmlWriter.Create`, which refuses whatever would not be well formed.
import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkString } from "../../../internal/runtime/guards.js";
import type { TextWriter } from "../../../IO/TextWriter.js";
import { ConformanceLevel } from "../../ConformanceLevel.js";
import { NamespaceHandling } from "../../NamespaceHandling.js";
import { WriteState } from "../../WriteState.js";
import { XmlException } from "../../XmlException.js";
import { XmlSpace } from "../../XmlSpace.js";
import type { XmlWriterSettings } from "../../XmlWriterSettings.js";
import {
  findForbidden,
  isAllSpace,
  isLocalName,
  isName,
  joinName,
  trimSpace,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from "../syntax/characters.js";
import { spaceOf } from "./classic.js";
import { outOfPlace, spellDeclaration, spellExternalId, unwritable, type Emitter } from "./emitter.js";
import { Escapes } from "./escapes.js";
import { Prefixes } from "./prefixes.js";

interface Scope {
  readonly name: string;
  /** Once an element holds text, nothing in it is indented. */
  hasText: boolean;
  space: XmlSpace;
  language: string | null;
}

/** `top` is the top level before any element, and `epilog` that after one. */
type Place = "start" | "top" | "tag" | "attribute" | "content" | "epilog" | "ended" | "error" | "closed";

interface OpenAttribute {
  readonly name: string;
  /** The prefix that it declares, if it is an `xmlns` attribute. */
  readonly declares: string | null;
  value: string;
  markup: string;
}

export class CheckedEmitter implements Emitter {
  readonly #output: TextWriter;
  readonly #settings: XmlWriterSettings;
  readonly #escapes: Escapes;
  readonly #prefixes = new Prefixes();
  readonly #outer: Scope[] = [];
  /** Those of the open start tag, each as its local name and namespace. */
  readonly #attributeNames = new Set<string>();
  #scope: Scope = { name: "", hasText: false, space: XmlSpace.None, language: null };
  #attribute: OpenAttribute = { name: "", declares: null, value: "", markup: "" };
  #place: Place = "start";
  #conformance: ConformanceLevel;
  #hasDoctype = false;
  #hasWritten = false;

  /** @param encodes Whether the writer made `output` over a stream, and so answers for what the encoding lacks. */
  constructor(output: TextWriter, settings: XmlWriterSettings, encodes: boolean) {
    [this.#output, this.#settings, this.#conformance] = [output, settings, settings.ConformanceLevel];
    this.#escapes = new Escapes(settings, encodes ? settings.Encoding : null);
  }

  get state(): WriteState {
    const { Start, Prolog, Element, Attribute, Content, Error, Closed } = WriteState;
    const states = {
      start: Start,
      top: Prolog,
      tag: Element,
      attribute: Attribute,
      content: Content,
      epilog: this.#conformance === ConformanceLevel.Document ? Content : Prolog,
      ended: Content,
      error: Error,
      closed: Closed,
    };
    return states[this.#place];
  }

  get space(): XmlSpace {
    return this.#scope.space;
  }

  get language(): string | null {
    return this.#scope.language;
  }

  startDocument(standalone: boolean | undefined): void {
    this.#require("the declaration", this.#place === "start" && this.#conformance !== ConformanceLevel.Fragment);
    [this.#conformance, this.#place] = [ConformanceLevel.Document, "top"];
    if (!this.#settings.OmitXmlDeclaration) this.#write(spellDeclaration(this.#output.Encoding, standalone, '"'));
  }

  endDocument(): void {
    while (this.#outer.length > 0) this.endElement(false);
    this.#require("the end of the document", this.#place !== "ended" && this.#place !== "start");
    if (this.#place !== "epilog") throw new ArgumentException("Cannot end the document: it has no root element.");
    this.#place = "ended";
  }

  doctype(name: string, publicId: string | null, systemId: string | null, subset: string | null): void {
    if (!name) throw new ArgumentException("The name of a document type must not be empty.");
    if (!isName(name)) throw new XmlException(`${describe(name)} is not a valid name.`);
    this.#require(
      "a document type",
      (this.#place === "start" || this.#place === "top") &&
        !this.#hasDoctype &&
        this.#conformance !== ConformanceLevel.Fragment,
    );
    [this.#conformance, this.#hasDoctype] = [ConformanceLevel.Document, true];
    this.#startMarkup("a document type");
    this.#write(
      `<!DOCTYPE ${name}${spellExternalId(publicId, systemId, '"') || " "}${subset === null ? "" : `[${subset}]`}>`,
    );
  }

  startElement(prefix: string | null, localName: string, ns: string | null): void {
    checkLocalName(localName);
    if (this.#place === "epilog") this.#requireFragment("a second root element");
    this.#startMarkup("an element");
    prefix ??= (ns === null ? null : this.#prefixes.prefixOf(ns)) ?? "";
    if (prefix !== "") checkLocalName(prefix);
    ns ??= this.#prefixes.namespaceOf(prefix) ?? "";
    if (prefix !== "" && ns === "") throw new ArgumentException(`The prefix "${prefix}" has no namespace.`);
    const isRoot = this.#outer.length === 0 && this.#conformance === ConformanceLevel.Document;
    this.#outer.push(this.#scope);
    this.#scope = { ...this.#scope, name: joinName(prefix, localName), hasText: this.#scope.hasText && !isRoot };
    this.#write(`<${this.#scope.name}`);
    this.#place = "tag";
    this.#attributeNames.clear();
    this.#prefixes.open();
    this.#prefixes.use(prefix, ns);
  }

  endElement(isFull: boolean): void {
    this.#require("an end tag", this.#outer.length > 0);
    const hasContent = this.#place === "content";
    this.#endTag(isFull ? ">" : " />");
    if (hasContent) this.#startLine(this.#outer.length - 1);
    if (hasContent || isFull) this.#write(`</${this.#scope.name}>`);
    this.#prefixes.close();
    this.#scope = this.#outer.pop() as Scope;
    this.#place = this.#outer.length === 0 ? "epilog" : "content";
  }

  startAttribute(prefix: string | null, localName: string, ns: string | null): void {
    if (!localName && prefix === "xmlns") [prefix, localName] = ["", "xmlns"];
    checkLocalName(localName);
    this.#require("an attribute", this.#place === "tag" || this.#place === "attribute");
    if (this.#place === "attribute") this.endAttribute();
    prefix ??=
      (ns === null || (localName === "xmlns" && ns === XMLNS_NAMESPACE) ? null : this.#prefixes.prefixOf(ns)) ?? "";
    ns ??= (prefix === "" ? null : this.#prefixes.namespaceOf(prefix)) ?? "";
    const declares = prefix === "xmlns" ? localName : prefix === "" && localName === "xmlns" ? "" : null;
    const reserved = declares !== null ? XMLNS_NAMESPACE : prefix === "xml" ? XML_NAMESPACE : null;
    if (reserved !== null && ns !== "" && ns !== reserved)
      throw new ArgumentException(`The attribute "${joinName(prefix, localName)}" cannot be in ${describe(ns)}.`);
    if (reserved === null) prefix = this.#attributePrefix(prefix, ns);
    const name = joinName(prefix, localName);
    const key = `${localName} ${reserved ?? ns}`;
    if (this.#attributeNames.has(key)) throw new XmlException(`The attribute "${name}" is written twice.`);
    this.#attributeNames.add(key);
    this.#attribute = { name, declares, value: "", markup: "" };
    this.#place = "attribute";
  }

  endAttribute(): void {
    this.#require("the end of an attribute", this.#place === "attribute");
    const { name, declares, value, markup } = this.#attribute;
    this.#place = "tag";
    if (name === "xml:lang") this.#scope.language = value;
    if (name === "xml:space") this.#scope.space = spaceOf(value);
    const isRepeat = declares !== null && this.#prefixes.declare(declares, value);
    if (isRepeat && this.#settings.NamespaceHandling === NamespaceHandling.OmitDuplicates) return;
    this.#writeAttribute(name, name === "xml:space" ? trimSpace(value) : markup);
  }

  text(text: string): void {
    if (this.#outer.length === 0 && text !== "" && isAllSpace(text)) this.whitespace(text);
    else
      this.#writeText("text", text, (isInAttribute) =>
        isInAttribute ? this.#escapes.attribute(text) : this.#escapes.text(text),
      );
  }

  whitespace(text: string): void {
    this.#writeText(
      "white space",
      text,
      (isInAttribute) => (isInAttribute ? this.#escapes.attribute(text) : this.#escapes.text(text)),
      true,
    );
  }

  raw(text: string): void {
    this.#writeText("markup", text, () => this.#escapes.literal(text), true);
  }

  reference(markup: string, meaning: string): void {
    this.#writeText("a reference", meaning, () => {
      if (this.#settings.CheckCharacters && findForbidden(meaning) >= 0) throw unwritable(meaning);
      return markup;
    });
  }

  cdata(text: string): void {
    if (this.#place === "attribute") this.endAttribute();
    this.#writeText(
      "a CDATA section",
      "",
      () => `<![CDATA[${this.#escapes.literal(text).replaceAll("]]>", "]]]]><![CDATA[>")}]]>`,
    );
  }

  comment(text: string): void {
    this.#startMarkup("a comment");
    this.#write(`<!--${this.#escapes.literal(text).replace(/-(?=-|$)/g, "- ")}-->`);
  }

  instruction(name: string, text: string): void {
    checkLocalName(name);
    if (name.toLowerCase() !== "xml") this.#startMarkup("a processing instruction");
    else if (this.#place !== "start") throw new ArgumentException("The declaration must come first, and only once.");
    else {
      this.#place = "top";
      if (this.#settings.OmitXmlDeclaration) return;
    }
    this.#write(`<?${name}${text && " "}${this.#escapes.literal(text).replaceAll("?>", "? >")}?>`);
  }

  qualifiedName(localName: string, ns: string): void {
    checkLocalName(localName);
    this.text("");
    let prefix = ns === "" ? "" : this.#prefixes.prefixOf(ns);
    if (prefix === null && this.#place !== "attribute")
      throw new ArgumentException(`The namespace ${describe(ns)} has no prefix here.`);
    if (prefix === null) this.#prefixes.use((prefix = this.#prefixes.make()), ns);
    this.text(joinName(prefix, localName));
  }

  lookupPrefix(ns: string): string | null {
    checkString(ns, "ns");
    return this.#prefixes.prefixOf(ns);
  }

  fail(): void {
    this.#place = "error";
  }

  flush(): void {
    this.#output.Flush();
  }

  close(): void {
    if (this.#place === "closed") return;
    try {
      if (this.#place !== "error" && !this.#settings.WriteEndDocumentOnClose) this.#endTag(">");
      else while (this.#place !== "error" && this.#outer.length > 0) this.endElement(false);
    } finally {
      this.#place = "closed";
      if (this.#settings.CloseOutput) this.#output.Close();
      else this.#output.Flush();
    }
  }

  #write(text: string): void {
    this.#hasWritten ||= text !== "";
    this.#output.Write(text);
  }

  #require(what: string, isAllowed: boolean): void {
    if (!isAllowed || this.#place === "error" || this.#place === "closed") throw outOfPlace(what, this.state);
  }

  #requireFragment(what: string): void {
    this.#require(
      `${what} outside the root, unless ConformanceLevel allows fragments,`,
      this.#conformance !== ConformanceLevel.Document,
    );
    this.#conformance = ConformanceLevel.Fragment;
  }

  /** Ends what is open, and starts a document with its declaration. */
  #makeWay(what: string): void {
    this.#require(what, this.#place !== "ended");
    if (this.#place === "start" && this.#conformance === ConformanceLevel.Document) this.startDocument(undefined);
    if (this.#place === "start") this.#place = "top";
    this.#endTag(">");
  }

  #startMarkup(what: string): void {
    this.#makeWay(what);
    this.#startLine(this.#outer.length);
  }

  /** @param suitsProlog Whether it may stand outside the root element. */
  #writeText(what: string, meaning: string, spell: (isInAttribute: boolean) => string, suitsProlog = false): void {
    if (this.#place === "attribute") {
      this.#attribute.value += meaning;
      this.#attribute.markup += spell(true);
      return;
    }
    if (this.#outer.length === 0 && !suitsProlog) this.#requireFragment(what);
    this.#makeWay(what);
    this.#scope.hasText = true;
    this.#write(spell(false));
  }

  #startLine(depth: number): void {
    const { Indent, IndentChars, NewLineChars } = this.#settings;
    if (Indent && this.#hasWritten && !this.#scope.hasText) this.#write(NewLineChars + IndentChars.repeat(depth));
  }

  #writeAttribute(name: string, markup: string): void {
    const { Indent, IndentChars, NewLineChars, NewLineOnAttributes } = this.#settings;
    const gap = Indent && NewLineOnAttributes ? NewLineChars + IndentChars.repeat(this.#outer.length) : " ";
    this.#write(`${gap}${name}="${markup}"`);
  }

  #endTag(ending: string): void {
    if (this.#place === "attribute") this.endAttribute();
    if (this.#place !== "tag") return;
    for (const { prefix, ns } of this.#prefixes.needed())
      this.#writeAttribute(prefix ? `xmlns:${prefix}` : "xmlns", this.#escapes.attribute(ns));
    this.#write(ending);
    this.#place = "content";
  }

  #attributePrefix(wanted: string, ns: string): string {
    if (wanted !== "") checkLocalName(wanted);
    if (ns === "") return "";
    const known = wanted || this.#prefixes.prefixOf(ns);
    const prefix = !known || this.#prefixes.isTaken(known, ns) ? this.#prefixes.make() : known;
    this.#prefixes.use(prefix, ns);
    return prefix;
  }
}

function checkLocalName(name: string | null): void {
  if (!isLocalName(name ?? "")) throw new ArgumentException(`${describe(name)} is not a valid name without a prefix.`);
}
