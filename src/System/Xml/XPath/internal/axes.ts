// The nodes on each axis, nearest first.
import type { XmlNode } from "../../XmlNode.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import { attributesOf, firstChildOf, namespacesOf, nextSiblingOf, parentOf, previousSiblingOf } from "./model.js";

type Move = (node: XmlNode) => XmlNode | null;

function chain(start: XmlNode | null, move: Move): XmlNode[] {
  const nodes: XmlNode[] = [];
  for (let node = start; node; node = move(node)) nodes.push(node);
  return nodes;
}

function subtree(root: XmlNode): XmlNode[] {
  return chain(root, (node) => {
    let after = firstChildOf(node);
    for (let at: XmlNode | null = node; !after && at && at !== root; at = parentOf(at)) after = nextSiblingOf(at);
    return after;
  });
}

const laterSiblings = (node: XmlNode): XmlNode[] => chain(nextSiblingOf(node), nextSiblingOf);
const earlierSiblings = (node: XmlNode): XmlNode[] => chain(previousSiblingOf(node), previousSiblingOf);

function after(node: XmlNode): XmlNode[] {
  const element = node.NodeType === XmlNodeType.Attribute ? parentOf(node) : null;
  return [
    ...(element ? subtree(element).slice(1) : []),
    ...chain(node, parentOf).flatMap(laterSiblings).flatMap(subtree),
  ];
}

export const AXES = {
  self: (node: XmlNode): XmlNode[] => [node],
  child: (node: XmlNode): XmlNode[] => chain(firstChildOf(node), nextSiblingOf),
  parent: (node: XmlNode): XmlNode[] => chain(parentOf(node), () => null),
  attribute: attributesOf,
  namespace: namespacesOf,
  descendant: (node: XmlNode): XmlNode[] => subtree(node).slice(1),
  "descendant-or-self": subtree,
  ancestor: (node: XmlNode): XmlNode[] => chain(parentOf(node), parentOf),
  "ancestor-or-self": (node: XmlNode): XmlNode[] => chain(node, parentOf),
  "following-sibling": laterSiblings,
  "preceding-sibling": earlierSiblings,
  following: after,
  preceding: (node: XmlNode): XmlNode[] =>
    chain(node, parentOf)
      .flatMap(earlierSiblings)
      .flatMap((each) => subtree(each).reverse()),
};

export type Axis = keyof typeof AXES;

export const runsBackwards = (axis: Axis): boolean => axis.startsWith("ancestor") || axis.startsWith("preceding");
