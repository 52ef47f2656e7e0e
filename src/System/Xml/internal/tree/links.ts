// How nodes are linked into a tree. Nothing here checks whether the result is valid XML.
import type { XmlNode } from "../../XmlNode.js";
import { XmlNodeType } from "../../XmlNodeType.js";

export const owner = Symbol("owner");
/** For an attribute, its element. */
export const parent = Symbol("parent");
export const first = Symbol("first");
export const last = Symbol("last");
export const next = Symbol("next");
export const previous = Symbol("previous");
/** The array of an element's attributes. */
export const attributeList = Symbol("attributeList");
/** Whether an element is written as `<a />` while it has no children. */
export const isShort = Symbol("isShort");
/** A number on a document that rises whenever one of its nodes is linked or unlinked. */
export const revision = Symbol("revision");
/** A method that is called once a node has been given a parent by a public member. */
export const onInserted = Symbol("onInserted");
/** Whether an attribute came from the document type. */
export const isDefault = Symbol("isDefault");
/** What a document type node declares. */
export const declarations = Symbol("declarations");

/** Puts a node that has no parent before `follower`, or last when that is null. */
export function link(into: XmlNode, node: XmlNode, follower: XmlNode | null = null): void {
  const leader = follower ? follower[previous] : into[last];
  node[parent] = into;
  node[previous] = leader;
  node[next] = follower;
  if (leader) leader[next] = node;
  else into[first] = node;
  if (follower) follower[previous] = node;
  else into[last] = node;
  into[isShort] = false;
  into[owner][revision]++;
}

export function unlink(node: XmlNode): void {
  const { [parent]: from, [previous]: leader, [next]: follower } = node;
  if (!from) return;
  if (leader) leader[next] = follower;
  else from[first] = follower;
  if (follower) follower[previous] = leader;
  else from[last] = leader;
  node[parent] = node[previous] = node[next] = null;
  from[owner][revision]++;
}

export function childrenOf(node: XmlNode): XmlNode[] {
  const children: XmlNode[] = [];
  for (let child = node[first]; child; child = child[next]) children.push(child);
  return children;
}

export function removeChildren(node: XmlNode): void {
  for (let child = node[first]; child; child = node[first]) unlink(child);
}

/** Gives `copy` copies of the node's children. */
export function withChildrenOf<T extends XmlNode>(copy: T, node: XmlNode): T {
  for (let child = node[first]; child; child = child[next]) {
    const clone = child.CloneNode(true);
    link(copy, clone);
    clone[onInserted]();
  }
  return copy;
}

/** The node after this one in document order, without leaving `root`. */
export function following(node: XmlNode, root: XmlNode | null): XmlNode | null {
  if (node[first]) return node[first];
  for (let at: XmlNode | null = node; at && at !== root; at = at[parent]) if (at[next]) return at[next];
  return null;
}

export function isText(node: XmlNode): boolean {
  const type = node.NodeType;
  return (
    type === XmlNodeType.Text ||
    type === XmlNodeType.CDATA ||
    type === XmlNodeType.Whitespace ||
    type === XmlNodeType.SignificantWhitespace
  );
}

/** The text of all that a node holds, without comments and instructions. */
export function textIn(root: XmlNode): string {
  let text = "";
  for (let node = root[first]; node; node = following(node, root)) if (isText(node)) text += node.Value as string;
  return text;
}
