// XPath's view of a tree. References to entities are seen through, a run of text nodes is its first, and the
// declaration, the document type and the white space beside them are not there.
import { joinName, XML_NAMESPACE, XMLNS_NAMESPACE } from "../../internal/syntax/characters.js";
import {
  attributeList,
  first,
  following,
  isText,
  last,
  next,
  owner,
  parent,
  previous,
  revision,
} from "../../internal/tree/links.js";
import type { XmlDocument } from "../../XmlDocument.js";
import type { XmlElement } from "../../XmlElement.js";
import type { XmlNode } from "../../XmlNode.js";
import { XmlNodeType } from "../../XmlNodeType.js";

const { Attribute, Comment, Document, DocumentFragment, Element, EntityReference, ProcessingInstruction } = XmlNodeType;

type Direction = readonly [sideways: typeof next | typeof previous, inwards: typeof first | typeof last];
const [FORWARDS, BACKWARDS]: Direction[] & [Direction, Direction] = [
  [next, first],
  [previous, last],
];

export const isNamespaceNode = (node: XmlNode): boolean =>
  node.NodeType === Attribute && node.NamespaceURI === XMLNS_NAMESPACE;

export function parentOf(node: XmlNode): XmlNode | null {
  let outer = node[parent];
  while (outer?.NodeType === EntityReference) outer = outer[parent];
  return outer;
}

export function rootOf(node: XmlNode): XmlNode {
  while (node[parent]) node = node[parent];
  return node;
}

export function firstChildOf(node: XmlNode): XmlNode | null {
  const child = node.NodeType === Attribute ? null : entered(node[first], FORWARDS);
  return !child || isVisible(child) ? child : nextSiblingOf(child);
}

export function nextSiblingOf(node: XmlNode): XmlNode | null {
  let sibling = beside(node, FORWARDS);
  while (sibling && (!isVisible(sibling) || (isText(sibling) && isText(node)))) sibling = beside(sibling, FORWARDS);
  return sibling;
}

export function previousSiblingOf(node: XmlNode): XmlNode | null {
  let sibling = beside(node, BACKWARDS);
  while (sibling && !isVisible(sibling)) sibling = beside(sibling, BACKWARDS);
  return sibling && visibleAs(sibling);
}

/** The node that stands for this one: for text, the first of its run. */
export function visibleAs(node: XmlNode): XmlNode {
  for (let before; isText(node) && (before = beside(node, BACKWARDS)) && isText(before);) node = before;
  return node;
}

export function attributesOf(node: XmlNode): XmlNode[] {
  return node.NodeType === Element ? (node as XmlElement)[attributeList].filter((each) => !isNamespaceNode(each)) : [];
}

/** The declarations in force at an element, as the `xmlns` attributes that make them. */
export function namespacesOf(node: XmlNode): XmlNode[] {
  if (node.NodeType !== Element) return [];
  const nearest = new Map<string, XmlNode>();
  for (let at: XmlNode | null = node; at?.NodeType === Element; at = parentOf(at))
    for (const each of (at as XmlElement)[attributeList].toReversed())
      if (isNamespaceNode(each) && !nearest.has(each.Name)) nearest.set(each.Name, each);
  if (!nearest.has("xmlns:xml"))
    nearest.set(
      "xmlns:xml",
      Object.assign(node[owner].CreateAttribute("xmlns:xml"), { Value: XML_NAMESPACE, [parent]: node }),
    );
  return [...nearest.values()].filter((each) => each.Value !== "");
}

export function stringValueOf(node: XmlNode): string {
  if (node.NodeType === Document) return (node as XmlDocument).DocumentElement?.InnerText ?? "";
  if (!isText(node)) return node.InnerText;
  let text = "";
  for (let part: XmlNode | null = node; part && isText(part); part = beside(part, FORWARDS)) text += part.InnerText;
  return text;
}

export function localNameOf(node: XmlNode): string {
  if (isNamespaceNode(node)) return node.Prefix && node.LocalName;
  return node.Name.startsWith("#") ? "" : node.LocalName;
}

export const prefixOf = (node: XmlNode): string => (isNamespaceNode(node) ? "" : node.Prefix);

export const nameOf = (node: XmlNode): string => joinName(prefixOf(node), localNameOf(node));

export const namespaceOf = (node: XmlNode): string => (isNamespaceNode(node) ? "" : node.NamespaceURI);

const orders = new WeakMap<XmlNode, { revision: number; ranks: Map<XmlNode, number> }>();

/** Sorts nodes of one tree into document order, and drops the repeats. */
export function inDocumentOrder(nodes: XmlNode[]): XmlNode[] {
  if (nodes.length < 2) return nodes;
  const ranks = ranksIn(rootOf(nodes[0] as XmlNode));
  // A namespace node that was made up has no rank of its own.
  const rankOf = (node: XmlNode): number => ranks.get(node) ?? (ranks.get(node[parent] as XmlNode) ?? 0) + 0.5;
  return [...new Set(nodes)].sort((a, b) => rankOf(a) - rankOf(b));
}

/** Numbers a tree's nodes, once for each state of the document. */
function ranksIn(root: XmlNode): Map<XmlNode, number> {
  const known = orders.get(root);
  if (known?.revision === root[owner][revision]) return known.ranks;
  const ranks = new Map<XmlNode, number>();
  for (let node: XmlNode | null = root; node; node = following(node, root)) {
    ranks.set(node, ranks.size);
    if (node.NodeType === Element)
      for (const attribute of (node as XmlElement)[attributeList]) ranks.set(attribute, ranks.size);
  }
  orders.set(root, { revision: root[owner][revision], ranks });
  return ranks;
}

function isVisible(node: XmlNode): boolean {
  const type = node.NodeType;
  if (type === Element || type === Comment || type === ProcessingInstruction) return true;
  return isText(node) && node[parent]?.NodeType !== Document;
}

function beside(node: XmlNode, direction: Direction): XmlNode | null {
  const [sideways] = direction;
  while (!node[sideways] && node[parent]?.NodeType === EntityReference) node = node[parent];
  return entered(node[sideways], direction);
}

function entered(node: XmlNode | null, [, inwards]: Direction): XmlNode | null {
  while (node?.NodeType === EntityReference && node[inwards]) node = node[inwards];
  return node;
}

export const isRoot = (node: XmlNode): boolean => node.NodeType === Document || node.NodeType === DocumentFragment;
