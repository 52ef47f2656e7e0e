// Builds nodes from what a reader reads. They are made by the document's own factories, which a subclass may override.
import { ConformanceLevel } from "../../ConformanceLevel.js";
import { ReadState } from "../../ReadState.js";
import type { XmlAttribute } from "../../XmlAttribute.js";
import type { XmlDocument } from "../../XmlDocument.js";
import type { XmlElement } from "../../XmlElement.js";
import type { XmlNode } from "../../XmlNode.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import { XmlReader } from "../../XmlReader.js";
import { currentNode, nodeSource } from "../reading/cursor.js";
import type { ReadNode } from "../reading/source.js";
import { textInput, type Input } from "../syntax/input.js";
import { classicRules, Parser, type Surroundings } from "../syntax/parser.js";
import { spaceNamed } from "../syntax/tags.js";
import { attributeList, declarations, isDefault, isShort, link, onInserted, owner, parent } from "./links.js";
import { inherited, namespaceAt } from "./names.js";

/** Reads the node that the reader is on, with all that it holds, and leaves the reader on the last part of it. */
export function loadNode(reader: XmlReader, document: XmlDocument, keepsWhitespace: boolean): XmlNode {
  const root = nodeOf(reader, document);
  let open = hasContent(reader) ? root : null;
  while (open && reader.Read()) {
    const type = reader.NodeType;
    if (type === XmlNodeType.EndElement || type === XmlNodeType.EndEntity) {
      open = open[parent];
    } else if (keepsWhitespace || type !== XmlNodeType.Whitespace) {
      const node = nodeOf(reader, document);
      link(open, node);
      if (hasContent(reader)) open = node;
    }
  }
  return root;
}

/** Reads the reader's node and those that follow it at its level. */
export function* loadSiblings(reader: XmlReader, document: XmlDocument, keepsWhitespace: boolean): Generator<XmlNode> {
  reader.MoveToElement();
  for (
    let has = reader.ReadState === ReadState.Interactive || reader.Read();
    has && reader.NodeType !== XmlNodeType.EndElement;
    has = reader.Read()
  )
    if (keepsWhitespace || reader.NodeType !== XmlNodeType.Whitespace)
      yield loadNode(reader, document, keepsWhitespace);
}

class TreeSourceReader extends XmlReader {
  constructor(input: Input, conformance: ConformanceLevel, surroundings?: Surroundings) {
    super(new Parser(input, { ...classicRules(), addsDefaults: true, conformance }, surroundings));
  }
}

export const documentReader = (input: Input): XmlReader => new TreeSourceReader(input, ConformanceLevel.Document);

/** Reads markup as if it stood inside `context`. */
export function parseContent(markup: string | null, context: XmlNode): XmlNode[] {
  const document = context[owner];
  const reader = new TreeSourceReader(textInput(markup ?? ""), ConformanceLevel.Fragment, {
    prefixes: { LookupNamespace: (prefix) => namespaceAt(context, prefix) },
    doctype: document.DocumentType?.[declarations],
    space: spaceNamed(inherited(context, "xml:space") ?? ""),
  });
  return [...loadSiblings(reader, document, true)];
}

/** Whether the nodes that come next are children of the current one. It opens an entity so that they are. */
function hasContent(reader: XmlReader): boolean {
  if (reader.NodeType === XmlNodeType.Element) return !reader.IsEmptyElement;
  if (reader.NodeType === XmlNodeType.EntityReference) reader.ResolveEntity();
  return reader.NodeType === XmlNodeType.EntityReference;
}

function nodeOf(reader: XmlReader, document: XmlDocument): XmlNode {
  const { type, name, value, attributes } = reader[currentNode];
  switch (reader.NodeType) {
    case XmlNodeType.Element:
      return elementOf(reader, document);
    case XmlNodeType.Attribute:
      return attributeOf(attributes.find((each) => each.name === reader.Name) as ReadNode, reader, document);
    case XmlNodeType.Text:
      return document.CreateTextNode(value);
    case XmlNodeType.XmlDeclaration:
      return document.CreateXmlDeclaration(
        reader.GetAttribute("version") ?? "",
        reader.GetAttribute("encoding"),
        reader.GetAttribute("standalone"),
      );
    case XmlNodeType.DocumentType:
      return document.CreateDocumentType(name, reader.GetAttribute("PUBLIC"), reader.GetAttribute("SYSTEM"), value);
    case XmlNodeType.EntityReference:
      return document.CreateEntityReference(name);
    default:
      return Object.assign(document.CreateNode(type, name, ""), { Value: value });
  }
}

function elementOf(reader: XmlReader, document: XmlDocument): XmlElement {
  const { prefix, localName, namespaceURI, attributes, isEmpty } = reader[currentNode];
  const element = document.CreateElement(prefix, localName, namespaceURI);
  element[isShort] = isEmpty;
  element[attributeList] = attributes.map((each) => attributeOf(each, reader, document));
  for (const attribute of element[attributeList]) attribute[parent] = element;
  return element;
}

function attributeOf(read: ReadNode, reader: XmlReader, document: XmlDocument): XmlAttribute {
  const attribute = document.CreateAttribute(read.prefix, read.localName, read.namespaceURI);
  for (const part of read.parts ?? [read.value]) {
    const node = typeof part === "string" ? document.CreateTextNode(part) : document.CreateEntityReference(part.entity);
    link(attribute, node);
    const text = typeof part === "string" ? undefined : reader[nodeSource].entityInAttribute?.(part.entity, read);
    if (text === undefined) node[onInserted]();
    else link(node, document.CreateTextNode(text));
  }
  attribute[isDefault] = read.isDefault;
  return attribute;
}
