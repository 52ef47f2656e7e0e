// A pull parser, which reads one node at each call and checks that the text is well formed.
import { ConformanceLevel } from "../../ConformanceLevel.js";
import { DtdProcessing } from "../../DtdProcessing.js";
import type { IXmlNamespaceResolver } from "../../IXmlNamespaceResolver.js";
import { NameTable } from "../../NameTable.js";
import { WhitespaceHandling } from "../../WhitespaceHandling.js";
import { XmlException } from "../../XmlException.js";
import type { XmlNameTable } from "../../XmlNameTable.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import type { XmlParserContext } from "../../XmlParserContext.js";
import { XmlSpace } from "../../XmlSpace.js";
import { identifierNodes, ReadNode, type NodeSource } from "../reading/source.js";
import { expandInValue } from "./attribute-value.js";
import { FORBIDDEN, isAllSpace, isOrdinary, isSpace, localNameEnd, nameEnd } from "./characters.js";
import { readXmlDeclaration } from "./declaration.js";
import type { Doctype } from "./doctype.js";
import { Entities } from "./entities.js";
import type { Input } from "./input.js";
import { DEEPEST_ELEMENT, MOST_ENTITY_CHARACTERS } from "./limits.js";
import { predefinedEntity, readCharacterReference, readEntityName } from "./references.js";
import { Scanner, type Position } from "./scanner.js";
import { parseSubset, readExternalId, readSubset } from "./subset.js";
import { TagReader, type OpenElement, type TagRules } from "./tags.js";

// Read once: the statics of an enum are slow to look up for every node.
const {
  CDATA,
  Comment,
  DocumentType,
  EndElement,
  EndEntity,
  EntityReference,
  ProcessingInstruction,
  SignificantWhitespace,
  Text,
  Whitespace,
} = XmlNodeType;

export interface ParserRules extends TagRules {
  whitespace: WhitespaceHandling;
  dtd: DtdProcessing;
  conformance: ConformanceLevel;
  skipsComments: boolean;
  skipsInstructions: boolean;
  closesInput: boolean;
  /** 0 for no limit. */
  mostEntityCharacters: number;
  /** 0 for no limit. */
  mostCharacters: number;
}

/** The rules of XmlTextReader, which date from .NET 1.0. */
export const classicRules = (): ParserRules => ({
  normalizes: false,
  expandsEntities: false,
  checksCharacters: false,
  usesNamespaces: true,
  addsDefaults: false,
  whitespace: WhitespaceHandling.All,
  dtd: DtdProcessing.Parse,
  conformance: ConformanceLevel.Document,
  skipsComments: false,
  skipsInstructions: false,
  closesInput: true,
  mostEntityCharacters: MOST_ENTITY_CHARACTERS,
  mostCharacters: 0,
});

/** What is in force around a fragment. */
export interface Surroundings {
  readonly nameTable?: XmlNameTable | null;
  readonly prefixes?: IXmlNamespaceResolver | null;
  readonly doctype?: Doctype;
  readonly space?: XmlSpace;
  readonly language?: string;
}

export function surroundingsOf(context: XmlParserContext | null | undefined): Surroundings {
  if (context == null) return {};
  const { NameTable: nameTable, NamespaceManager: prefixes, XmlSpace: space, XmlLang: language } = context;
  return { nameTable, prefixes, space, language, doctype: parseSubset(context.InternalSubset) };
}

/** An entity that is being read, and the text to go back to after it. */
interface OpenEntity {
  readonly outer: Scanner;
  readonly elementsOutside: number;
  /** The reference, if that was reported as a node. */
  readonly reference: ReadNode | null;
}

const [LESS, GREATER, SLASH, EXCLAMATION, QUESTION] = [0x3c, 0x3e, 0x2f, 0x21, 0x3f];

const [LINE_FEED, RETURN] = [0x0a, 0x0d];

const SPECIAL_IN_TEXT = /* @__PURE__ */ new RegExp(`[&\\r${FORBIDDEN}]|\\]\\]>`, "u");

export class Parser implements NodeSource {
  readonly nameTable: XmlNameTable;

  readonly #entities = new Entities();
  readonly #tags: TagReader;
  readonly #openEntities: OpenEntity[] = [];
  readonly #ancestors: OpenElement[] = [];
  /** At the top level, a stand-in that holds the surroundings. */
  #element: OpenElement;
  #scanner: Scanner;
  #depth = 0;
  /** How many elements were open where the current entity began. Its text cannot close those. */
  #elementsOutside = 0;
  /** An element stays open while its end is the current node, so that its prefixes are still in force. */
  #isAtElementEnd = false;
  /** An empty entity is reported with one empty text node. */
  #owesEmptyText = false;
  #hasStarted = false;
  #hasRoot = false;
  #hasDoctype = false;
  /** The offset of the "<" that ends the text being read. */
  #textEnd = 0;

  constructor(
    readonly input: Input,
    readonly rules: ParserRules,
    { nameTable, prefixes, doctype, space = XmlSpace.None, language = "" }: Surroundings = {},
  ) {
    this.nameTable = nameTable ?? new NameTable();
    this.#scanner = new Scanner("", input);
    this.#scanner.limit = rules.mostCharacters || Infinity;
    this.#entities.limit = rules.mostEntityCharacters || Infinity;
    if (doctype) this.#entities.doctype = doctype;
    this.#tags = new TagReader(rules, this.#entities, this.nameTable, prefixes ?? null);
    this.#element = { node: new ReadNode(XmlNodeType.None, "", "", 0), space, language };
  }

  get baseURI(): string {
    return this.input.baseURI;
  }

  get space(): XmlSpace {
    return this.#element.space;
  }

  get language(): string {
    return this.#element.language;
  }

  next(): ReadNode | null {
    if (this.#isAtElementEnd) this.#closeElement();
    if (this.#owesEmptyText) {
      this.#owesEmptyText = false;
      return new ReadNode(Text, "", "", this.#depth);
    }
    for (;;) {
      const scanner = this.#scanner;
      scanner.startToken();
      const isAtEnd =
        scanner.at + 1 >= scanner.text.length && !scanner.reaches(scanner.at + 2) && scanner.at === scanner.text.length;
      if (isAtEnd && this.#openEntities.length === 0) return this.#finish();
      const node = isAtEnd
        ? this.#closeEntity()
        : scanner.text.charCodeAt(scanner.at) === LESS
          ? this.#readMarkup(scanner)
          : this.#readText(scanner);
      this.#hasStarted = true;
      if (node) return node;
    }
  }

  resolveEntity(reference: ReadNode): void {
    this.#openEntity(reference.name, reference.offset, reference);
    this.#depth++;
    this.#owesEmptyText = this.#scanner.text === "";
  }

  entityInAttribute(name: string, attribute: ReadNode): string {
    return expandInValue(
      name,
      this.#scanner,
      attribute.offset,
      { ...this.rules, expandsEntities: true },
      this.#entities,
    );
  }

  lookupNamespace(prefix: string): string | null {
    return this.rules.usesNamespaces ? this.#tags.lookupNamespace(prefix) : null;
  }

  positionOf(node: ReadNode): Position {
    return this.#scanner.positionOf(node.type === XmlNodeType.None ? this.#scanner.at : node.offset);
  }

  close(): void {
    if (this.rules.closesInput) this.input.close();
  }

  #finish(): null {
    if (this.#ancestors.length > 0)
      throw this.#scanner.fault(`The text ends before the end tag of "${this.#element.node.name}".`);
    if (!this.#hasRoot && this.rules.conformance === ConformanceLevel.Document)
      throw new XmlException("The document has no root element.");
    return null;
  }

  /** Returns null for what the rules skip. */
  #readMarkup(scanner: Scanner): ReadNode | null {
    const start = scanner.at;
    const kind = scanner.text.charCodeAt(++scanner.at);
    if (kind === SLASH) return this.#readEndTag(scanner);
    if (kind === QUESTION) return this.#readInstruction(scanner);
    if (kind !== EXCLAMATION) return this.#readStartTag(scanner);
    if (scanner.take("!--")) {
      const value = this.#lines(scanner.comment());
      return this.rules.skipsComments ? null : new ReadNode(Comment, "", value, this.#depth, start + "<!--".length);
    }
    if (scanner.take("![CDATA[")) {
      const offset = scanner.at;
      this.#checkTextAllowed(start);
      return new ReadNode(CDATA, "", this.#lines(scanner.until("]]>", "a CDATA section")), this.#depth, offset);
    }
    if (scanner.take("!DOCTYPE")) return this.#readDoctype(scanner, start);
    throw scanner.unexpected("'--', '[CDATA[' or 'DOCTYPE'", scanner.at + 1);
  }

  #readStartTag(scanner: Scanner): ReadNode {
    if (this.#ancestors.length === 0) {
      if (this.#hasRoot) this.#requireFragment("A document must have only one root element.", scanner.at);
      this.#hasRoot = true;
    }
    if (this.#depth >= DEEPEST_ELEMENT) throw scanner.fault(`Elements are nested more than ${DEEPEST_ELEMENT} deep.`);
    const element = this.#tags.read(scanner, this.#depth++, this.#element);
    this.#ancestors.push(this.#element);
    this.#element = element;
    this.#isAtElementEnd = element.node.isEmpty;
    return element.node;
  }

  #readEndTag(scanner: Scanner): ReadNode {
    const offset = ++scanner.at;
    if (this.#ancestors.length === this.#elementsOutside) throw scanner.fault("This end tag has no start tag.");
    const start = this.#element.node;
    const end = offset + start.name.length;
    if (scanner.text.charCodeAt(end) === GREATER && scanner.text.slice(offset, end) === start.name)
      scanner.at = end + 1;
    else {
      const name = scanner.name();
      if (name !== start.name)
        throw scanner.fault(`Expected the end tag of "${start.name}", but found that of "${name}".`, offset);
      scanner.skipSpace();
      scanner.expect(">");
    }
    const node = new ReadNode(EndElement, start.name, "", start.depth, offset);
    node.prefix = start.prefix;
    node.localName = start.localName;
    node.namespaceURI = start.namespaceURI;
    this.#isAtElementEnd = true;
    return node;
  }

  #closeElement(): void {
    this.#element = this.#ancestors.pop() as OpenElement;
    this.#tags.prefixes.PopScope();
    this.#depth--;
    this.#isAtElementEnd = false;
  }

  #readInstruction(scanner: Scanner): ReadNode | null {
    const offset = ++scanner.at;
    const name = scanner.name(this.rules.usesNamespaces ? localNameEnd : nameEnd);
    if (name === "xml" && !this.#hasStarted) return readXmlDeclaration(scanner);
    if (name.toLowerCase() === "xml")
      throw scanner.fault('The name "xml" is only for the declaration, which must come first.', offset);
    const value = this.#lines(scanner.instruction());
    return this.rules.skipsInstructions ? null : new ReadNode(ProcessingInstruction, name, value, this.#depth, offset);
  }

  #readDoctype(scanner: Scanner, start: number): ReadNode | null {
    const { rules } = this;
    if (this.#ancestors.length > 0 || rules.conformance === ConformanceLevel.Fragment)
      throw scanner.fault("A document type cannot be declared here.", start + 2);
    if (rules.dtd === DtdProcessing.Prohibit)
      throw new XmlException("The document has a DTD. To read it, set DtdProcessing to Parse or Ignore.");
    if (this.#hasRoot || this.#hasDoctype)
      throw scanner.fault("A document type must be declared once, before the root element.", start);
    [this.#hasDoctype, rules.conformance] = [true, ConformanceLevel.Document];
    scanner.expectSpace();
    const offset = scanner.at;
    const node = new ReadNode(DocumentType, scanner.name(), "", 0, offset);
    scanner.skipSpace();
    node.attributes = identifierNodes(readExternalId(scanner), offset);
    scanner.skipSpace();
    if (scanner.take("[")) {
      const subsetStart = scanner.at;
      readSubset(scanner, rules, rules.dtd === DtdProcessing.Parse ? this.#entities : new Entities());
      node.value = this.#lines(scanner.text.slice(subsetStart, scanner.at));
      scanner.expect("]");
      scanner.skipSpace();
    }
    scanner.expect(">");
    return rules.dtd === DtdProcessing.Parse ? node : null;
  }

  /** Most text lies in one element, and needs no change. One pass over it finds that out, and whether it is all space. */
  #readText(scanner: Scanner): ReadNode | null {
    const { text, at: start } = scanner;
    let end = start;
    while (isSpace(text.charCodeAt(end)) && text.charCodeAt(end) !== RETURN) end++;
    const isBlank = text.charCodeAt(end) === LESS;
    while (isOrdinary(text.charCodeAt(end)) || text.charCodeAt(end) === LINE_FEED) end++;
    if (text.charCodeAt(end) !== LESS || this.#ancestors.length === 0) return this.#readAnyText(scanner);
    scanner.at = end;
    return this.#textNode(text.slice(start, end), start, isBlank);
  }

  /** Reads up to the next markup or reported reference. Text runs on into expanded entities, and out of them. */
  #readAnyText(first: Scanner): ReadNode | null {
    const offset = first.at;
    if (this.#ancestors.length === 0) {
      first.skipSpace();
      if ((first.peek() ?? "<") !== "<") this.#checkTextAllowed(first.at);
      first.at = offset;
    }
    let value = "";
    this.#textEnd = first.find("<", offset);
    for (let scanner = first; ; scanner = this.#scanner) {
      const rest = scanner.text.slice(scanner.at, this.#textEnd);
      const special = rest.search(SPECIAL_IN_TEXT);
      value += special < 0 ? rest : rest.slice(0, special);
      scanner.at += special < 0 ? rest.length : special;
      if (special >= 0) {
        const piece = this.#readSpecial(scanner, value === "");
        if (piece === null) break;
        if (typeof piece !== "string") return piece;
        value += piece;
      } else if (scanner.at === scanner.text.length && this.#openEntities.at(-1)?.reference === null)
        this.#closeEntity();
      else break;
    }
    return value === ""
      ? null
      : this.#textNode(value, first === this.#scanner ? offset : this.#scanner.at, isAllSpace(value));
  }

  /** Gives the text that comes of it; or, for a reference to report, that node if it is first, and else null. */
  #readSpecial(scanner: Scanner, isFirst: boolean): string | ReadNode | null {
    const start = scanner.at;
    const char = scanner.text[scanner.at++];
    if (char === "]") throw scanner.fault("Text must not hold ']]>'.", start);
    if (char === "\r")
      return !this.rules.normalizes || scanner.origin ? char : scanner.text[scanner.at] === "\n" ? "" : "\n";
    if (char !== "&") throw scanner.forbidden(start);
    if (scanner.peek() === "#") return readCharacterReference(scanner, this.rules.checksCharacters);
    const name = readEntityName(scanner);
    const predefined = predefinedEntity(name);
    if (predefined !== undefined) return predefined;
    if (this.rules.expandsEntities) {
      this.#openEntity(name, start + 1, null);
      return "";
    }
    if (isFirst) return new ReadNode(EntityReference, name, "", this.#depth, start + 1);
    scanner.at = start;
    return null;
  }

  #textNode(value: string, offset: number, isBlank: boolean): ReadNode | null {
    if (!isBlank) return new ReadNode(Text, "", value, this.#depth, offset);
    const isSignificant = this.#element.space === XmlSpace.Preserve;
    const { whitespace } = this.rules;
    if (whitespace === WhitespaceHandling.None || (whitespace === WhitespaceHandling.Significant && !isSignificant))
      return null;
    return new ReadNode(isSignificant ? SignificantWhitespace : Whitespace, "", value, this.#depth, offset);
  }

  #openEntity(name: string, offset: number, reference: ReadNode | null): void {
    const outer = this.#scanner;
    this.#switchTo(this.#entities.open(name, outer, offset));
    this.#openEntities.push({ outer, elementsOutside: this.#elementsOutside, reference });
    this.#elementsOutside = this.#ancestors.length;
  }

  #closeEntity(): ReadNode | null {
    const { outer, elementsOutside, reference } = this.#openEntities.pop() as OpenEntity;
    if (this.#ancestors.length > this.#elementsOutside)
      throw this.#scanner.fault(`The entity ends before the end tag of "${this.#element.node.name}".`);
    this.#elementsOutside = elementsOutside;
    this.#switchTo(outer);
    return reference && new ReadNode(EndEntity, reference.name, "", --this.#depth, outer.at - 1);
  }

  #switchTo(scanner: Scanner): void {
    this.#scanner = scanner;
    this.#textEnd = scanner.find("<", scanner.at);
  }

  #checkTextAllowed(offset: number): void {
    if (this.#ancestors.length === 0)
      this.#requireFragment("A document must not have text outside its root element.", offset);
  }

  #requireFragment(message: string, offset: number): void {
    if (this.rules.conformance === ConformanceLevel.Document) throw this.#scanner.fault(message, offset);
    this.rules.conformance = ConformanceLevel.Fragment;
  }

  #lines(text: string): string {
    return this.rules.normalizes && !this.#scanner.origin ? text.replace(/\r\n?/g, "\n") : text;
  }
}
