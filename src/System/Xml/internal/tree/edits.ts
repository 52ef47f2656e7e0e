// The rules for what may go where in a tree.
import { ArgumentException } from "../../../ArgumentException.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { NullReferenceException } from "../../../NullReferenceException.js";
import type { XmlNode } from "../../XmlNode.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import { childrenOf, link, onInserted, owner, unlink } from "./links.js";

const {
  Attribute,
  CDATA,
  Comment,
  Document,
  DocumentFragment,
  DocumentType,
  Element,
  Entity,
  EntityReference,
  ProcessingInstruction,
  SignificantWhitespace,
  Text,
  Whitespace,
  XmlDeclaration,
} = XmlNodeType;

const MISCELLANY = [Comment, ProcessingInstruction, Whitespace, SignificantWhitespace];
const CONTENT = [Element, Text, CDATA, EntityReference, ...MISCELLANY];
/** A document has at most one of each, in this order. */
const LANDMARKS = [XmlDeclaration, DocumentType, Element];

const CHILD_TYPES = new Map([
  [Element, CONTENT],
  [EntityReference, CONTENT],
  [Entity, CONTENT],
  [DocumentFragment, [...CONTENT, XmlDeclaration]],
  [Attribute, [Text, EntityReference]],
  [Document, [...LANDMARKS, ...MISCELLANY]],
]);

/** Moves a node, or the children of a fragment, to before `follower`. It returns the first node that was moved. */
export function insert<T extends XmlNode>(into: XmlNode, node: T, follower: XmlNode | null): T {
  if ((node as T | null) == null) throw new NullReferenceException("Cannot insert null into a tree of XML.");
  const allowed = CHILD_TYPES.get(into.NodeType);
  if (!allowed)
    throw new InvalidOperationException(`A node of the type ${into.NodeType.ToString()} cannot have children.`);
  for (let outer: XmlNode | null = into; outer; outer = outer.ParentNode)
    if (outer === node) throw new ArgumentException("Cannot insert a node into itself, or into one that it holds.");
  checkChild(into, follower, "The node to insert beside");
  if (node.NodeType !== Document && node[owner] !== into[owner])
    throw new ArgumentException("The node belongs to another document. Use ImportNode.");
  checkEditable(into);
  if (node === follower) return node;

  const moved = node.NodeType === DocumentFragment ? childrenOf(node) : [node];
  for (const child of moved) {
    if (child.ParentNode) unlink(child); // As in .NET, it has left its old place even if the new one refuses it.
    if (!allowed.includes(child.NodeType) || (into.NodeType === Document && !keepsOrder(into, child, follower)))
      throw new InvalidOperationException(
        `A node of the type ${child.NodeType.ToString()} cannot go at this place in ${into.Name}.`,
      );
    link(into, child, follower);
    child[onInserted]();
  }
  return (moved[0] ?? null) as T;
}

export function checkChild(into: XmlNode, node: XmlNode | null, what: string): void {
  if (node && node.ParentNode !== into) throw new ArgumentException(`${what} is not a child of ${into.Name}.`);
}

export function remove<T extends XmlNode>(from: XmlNode, node: T): T {
  if (!CHILD_TYPES.has(from.NodeType))
    throw new InvalidOperationException(`A node of the type ${from.NodeType.ToString()} has no children.`);
  if ((node as T | null) == null) throw new NullReferenceException("Cannot remove null from a tree of XML.");
  checkChild(from, node, "The node to remove");
  checkEditable(from);
  unlink(node);
  return node;
}

/** Joins the text nodes that are side by side, and drops the empty ones, at every depth. */
export function normalize(node: XmlNode): void {
  const ranks = [Whitespace, SignificantWhitespace, Text];
  let run: XmlNode[] = [];
  for (const child of [...childrenOf(node), null]) {
    if (child && ranks.includes(child.NodeType)) {
      run.push(child);
      continue;
    }
    const text = run.map((each) => each.Value).join("");
    const [kept] = run.toSorted((a, b) => ranks.indexOf(b.NodeType) - ranks.indexOf(a.NodeType));
    if (kept) kept.Value = text;
    for (const each of run) if (each !== kept || (text === "" && child)) unlink(each);
    if (child?.NodeType === Element) normalize(child);
    run = [];
  }
}

function checkEditable(node: XmlNode): void {
  if (node.IsReadOnly)
    throw new InvalidOperationException(`Cannot change the children of ${node.Name}: they come from an entity.`);
}

function keepsOrder(document: XmlNode, node: XmlNode, follower: XmlNode | null): boolean {
  const others = childrenOf(document);
  const index = follower ? others.indexOf(follower) : others.length;
  const types = others.toSpliced(index, 0, node).map((each) => each.NodeType);
  const ranks = types.map((type) => LANDMARKS.indexOf(type)).filter((rank) => rank >= 0);
  return types.lastIndexOf(XmlDeclaration) <= 0 && ranks.every((rank, i) => rank > (ranks[i - 1] ?? -1));
}
