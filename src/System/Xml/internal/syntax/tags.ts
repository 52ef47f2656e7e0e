// Start tags: their names and attributes, and the namespaces and `xml:` settings that they bring into force.
import { describe } from "../../../internal/runtime/describe.js";
import type { IXmlNamespaceResolver } from "../../IXmlNamespaceResolver.js";
import { XmlNamespaceManager } from "../../XmlNamespaceManager.js";
import type { XmlNameTable } from "../../XmlNameTable.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import { XmlSpace } from "../../XmlSpace.js";
import { ReadNode } from "../reading/source.js";
import { readValue, spellValue, type ValueRules } from "./attribute-value.js";
import {
  collapseSpace,
  isOrdinary,
  isSpace,
  localNameEnd,
  nameEnd,
  splitName,
  trimSpace,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from "./characters.js";
import type { Entities } from "./entities.js";
import type { Scanner } from "./scanner.js";

const { Attribute, Element } = XmlNodeType;

export interface TagRules extends ValueRules {
  usesNamespaces: boolean;
  /** Whether elements get the attributes for which the document type has default values. */
  addsDefaults: boolean;
}

/** An element whose end has not been read yet, with what is in force inside it. */
export interface OpenElement {
  readonly node: ReadNode;
  space: XmlSpace;
  language: string;
}

const [EQUALS, QUOTE, APOSTROPHE, SLASH, GREATER, COLON] = [0x3d, 0x22, 0x27, 0x2f, 0x3e, 0x3a];

/** Up to here, comparing each attribute with each other is quicker than filling a Set. */
const FEW_ATTRIBUTES = 12;

export class TagReader {
  readonly prefixes: XmlNamespaceManager;
  readonly #rules: TagRules;
  readonly #entities: Entities;
  readonly #outer: IXmlNamespaceResolver | null;

  /** @param outer Knows the prefixes that are in force around a fragment. */
  constructor(rules: TagRules, entities: Entities, nameTable: XmlNameTable, outer: IXmlNamespaceResolver | null) {
    this.prefixes = new XmlNamespaceManager(nameTable);
    this.prefixes.AddNamespace("", outer?.LookupNamespace("") ?? "");
    [this.#rules, this.#entities, this.#outer] = [rules, entities, outer];
  }

  lookupNamespace(prefix: string): string | null {
    return this.prefixes.LookupNamespace(prefix) ?? this.#outer?.LookupNamespace(prefix) ?? null;
  }

  /** Reads a tag from after its `<`, and opens a scope of prefixes for it. */
  read(scanner: Scanner, depth: number, parent: OpenElement): OpenElement {
    // A tag holds no "<", so the whole of it is in the window once the next one is.
    scanner.find("<", scanner.at);
    const node = this.#readName(scanner, Element, depth);
    const attributes: ReadNode[] = [];
    for (let hasSpace = skipSpace(scanner); !readTagEnd(scanner, node); hasSpace = skipSpace(scanner)) {
      if (!hasSpace) throw scanner.unexpected("white space, '>' or '/>'");
      attributes.push(this.#readAttribute(scanner, depth + 1));
    }
    node.attributes = attributes;
    if (this.#rules.addsDefaults && this.#entities.doctype.attributes.size > 0) this.#applyDoctype(node, attributes);

    const element = { node, space: parent.space, language: parent.language };
    this.prefixes.PushScope();
    for (const attribute of attributes)
      if (attribute.name.startsWith("xml")) this.#applyReserved(attribute, element, scanner);
    if (this.#rules.usesNamespaces) {
      this.#resolve(node, scanner);
      for (const attribute of attributes) if (attribute.prefix !== "") this.#resolve(attribute, scanner);
    }
    if (attributes.length > 1) checkDistinct(attributes, scanner);
    return element;
  }

  #readName(scanner: Scanner, type: XmlNodeType, depth: number): ReadNode {
    const { text, at: start } = scanner;
    const colon = (this.#rules.usesNamespaces ? localNameEnd : nameEnd)(text, start);
    if (colon === start) throw scanner.unexpected("a name");
    const end = text.charCodeAt(colon) === COLON ? localNameEnd(text, colon + 1) : colon;
    if (end === colon + 1) throw scanner.unexpected("a name after the colon", end);
    const node = new ReadNode(type, text.slice(start, end), "", depth, start);
    if (end > colon) {
      node.prefix = text.slice(start, colon);
      node.localName = text.slice(colon + 1, end);
    }
    scanner.at = end;
    return node;
  }

  #readAttribute(scanner: Scanner, depth: number): ReadNode {
    const { text } = scanner;
    const attribute = this.#readName(scanner, Attribute, depth);
    skipSpace(scanner);
    if (text.charCodeAt(scanner.at) !== EQUALS) throw scanner.unexpected("'='");
    scanner.at++;
    skipSpace(scanner);
    const quote = text.charCodeAt(scanner.at);
    if (quote !== QUOTE && quote !== APOSTROPHE) throw scanner.unexpected("a quote");
    if (quote === APOSTROPHE) attribute.quote = "'";
    let end = ++scanner.at;
    while (text.charCodeAt(end) !== quote && isOrdinary(text.charCodeAt(end))) end++;
    if (text.charCodeAt(end) === quote) attribute.value = text.slice(scanner.at, end);
    else end = this.#readAnyValue(scanner, attribute);
    scanner.at = end + 1;
    return attribute;
  }

  /** Returns the offset of the closing quote. */
  #readAnyValue(scanner: Scanner, attribute: ReadNode): number {
    const closing = scanner.text.indexOf(attribute.quote, scanner.at);
    const parts = readValue(scanner, closing < 0 ? scanner.text.length : closing, this.#rules, this.#entities);
    if (closing < 0) throw scanner.fault("The text ends inside the value of an attribute.");
    attribute.value = spellValue(parts);
    if (parts.some((part) => typeof part !== "string")) attribute.parts = parts;
    return closing;
  }

  #applyDoctype(element: ReadNode, attributes: ReadNode[]): void {
    const given = new Map(attributes.map((attribute) => [attribute.name, attribute]));
    for (const [name, { type, fallback }] of this.#entities.doctype.attributes.get(element.name) ?? []) {
      let attribute = given.get(name);
      if (!attribute && fallback !== null) {
        attributes.push((attribute = new ReadNode(Attribute, name, fallback, element.depth + 1, element.offset)));
        if (this.#rules.usesNamespaces) [attribute.prefix, attribute.localName] = splitName(name);
        attribute.isDefault = true;
      }
      if (attribute && type !== "CDATA" && this.#rules.normalizes) attribute.value = collapseSpace(attribute.value);
    }
  }

  #applyReserved(attribute: ReadNode, element: OpenElement, scanner: Scanner): void {
    const { name, value, offset } = attribute;
    if (name === "xml:lang") element.language = value;
    else if (name === "xml:space") {
      const space = spaceNamed(value);
      if (!space) throw scanner.fault(`xml:space must be "default" or "preserve", but is ${describe(value)}.`, offset);
      element.space = space;
    } else if (this.#rules.usesNamespaces && (name === "xmlns" || attribute.prefix === "xmlns")) {
      const prefix = name === "xmlns" ? "" : attribute.localName;
      const problem = declarationProblem(prefix, value);
      if (problem !== undefined) throw scanner.fault(problem, scanner.text.indexOf(attribute.quote, offset) + 1);
      attribute.namespaceURI = XMLNS_NAMESPACE;
      this.prefixes.AddNamespace(prefix, value);
    }
  }

  #resolve(node: ReadNode, scanner: Scanner): void {
    const uri = this.lookupNamespace(node.prefix);
    if (uri === null) throw scanner.fault(`The prefix "${node.prefix}" is not declared.`, node.offset);
    node.namespaceURI = uri;
  }
}

/** The setting that a value of `xml:space` stands for. */
export function spaceNamed(value: string): XmlSpace | undefined {
  const name = trimSpace(value);
  return name === "preserve" ? XmlSpace.Preserve : name === "default" ? XmlSpace.Default : undefined;
}

/** Why a prefix cannot stand for a namespace, if it cannot. */
export function declarationProblem(prefix: string, uri: string): string | undefined {
  if (prefix !== "" && uri === "") return `The prefix "${prefix}" cannot stand for the empty namespace.`;
  if (prefix !== "xmlns" && uri !== XMLNS_NAMESPACE && (prefix === "xml") === (uri === XML_NAMESPACE)) return undefined;
  return `The prefix "${prefix}" cannot stand for ${describe(uri)}: XML reserves one of them.`;
}

/** Unlike the scanner's own, this reads no more input. */
function skipSpace(scanner: Scanner): boolean {
  const { text, at: start } = scanner;
  let at = start;
  while (isSpace(text.charCodeAt(at))) at++;
  scanner.at = at;
  return at > start;
}

function readTagEnd(scanner: Scanner, element: ReadNode): boolean {
  const code = scanner.text.charCodeAt(scanner.at);
  if (code !== GREATER && code !== SLASH) return false;
  element.isEmpty = code === SLASH;
  if (element.isEmpty && scanner.text.charCodeAt(++scanner.at) !== GREATER)
    throw scanner.fault("Expected '>' after '/'.", scanner.at - 1);
  scanner.at++;
  return true;
}

function checkDistinct(attributes: readonly ReadNode[], scanner: Scanner): void {
  const seen = attributes.length > FEW_ATTRIBUTES ? new Set<string>() : null;
  for (let i = 0; i < attributes.length; i++) {
    const { name, localName, namespaceURI, offset } = attributes[i] as ReadNode;
    let isRepeated = seen !== null && seen.add(`${localName} ${namespaceURI}`).size === i;
    for (let j = 0; j < i && !seen; j++) {
      const earlier = attributes[j] as ReadNode;
      isRepeated ||= earlier.localName === localName && earlier.namespaceURI === namespaceURI;
    }
    if (isRepeated) throw scanner.fault(`The attribute "${name}" is given twice.`, offset);
  }
}
