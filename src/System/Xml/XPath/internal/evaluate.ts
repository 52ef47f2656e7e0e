// Evaluates a parsed expression.
import { isText } from "../../internal/tree/links.js";
import type { IXmlNamespaceResolver } from "../../IXmlNamespaceResolver.js";
import type { XmlNode } from "../../XmlNode.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import { XPathException } from "../XPathException.js";
import { AXES, runsBackwards } from "./axes.js";
import { callFunction } from "./functions.js";
import { inDocumentOrder, localNameOf, namespaceOf, rootOf, visibleAs } from "./model.js";
import { parseXPath, type Expression, type Step } from "./syntax.js";
import { compare, toBoolean, toNodes, toNumber, type Focus, type Value } from "./values.js";

type Prefixes = IXmlNamespaceResolver | null | undefined;

const ARITHMETIC: Readonly<Partial<Record<string, (a: number, b: number) => number>>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
};

export function evaluateAt(expression: Expression, node: XmlNode, prefixes: Prefixes): Value {
  return evaluate(expression, { node: visibleAs(node), position: 1, size: 1 }, prefixes);
}

export function selectNodes(xpath: string, node: XmlNode, prefixes: Prefixes): readonly XmlNode[] {
  return toNodes(evaluateAt(parseXPath(xpath), node, prefixes));
}

function evaluate(expression: Expression, focus: Focus, prefixes: Prefixes): Value {
  const valueOf = (part: Expression): Value => evaluate(part, focus, prefixes);
  switch (expression.kind) {
    case "value":
      return expression.value;
    case "context":
      return [focus.node];
    case "root":
      return [rootOf(focus.node)];
    case "call":
      return callFunction(expression.name, focus, expression.args.map(valueOf));
    case "filter":
      return filtered(toNodes(valueOf(expression.from)), expression.predicates, prefixes);
    case "path":
      return follow(toNodes(valueOf(expression.from)), expression.steps, prefixes);
    case "binary":
      return operate(expression.operator, valueOf(expression.left), () => valueOf(expression.right));
  }
}

function operate(operator: string, left: Value, right: () => Value): Value {
  if (operator === "or") return toBoolean(left) || toBoolean(right());
  if (operator === "and") return toBoolean(left) && toBoolean(right());
  if (operator === "|") return inDocumentOrder([...toNodes(left), ...toNodes(right())]);
  return ARITHMETIC[operator]?.(toNumber(left), toNumber(right())) ?? compare(operator, left, right());
}

function follow(nodes: readonly XmlNode[], steps: readonly Step[], prefixes: Prefixes): readonly XmlNode[] {
  // While no node holds another, going down keeps document order, so that nothing needs sorting.
  let areDisjoint = nodes.length < 2;
  for (const step of steps) {
    const { axis, predicates } = step;
    const matches = matcherOf(step, prefixes);
    const found = nodes.flatMap((node) => filtered(AXES[axis](node).filter(matches), predicates, prefixes));
    const isLocal = axis === "self" || axis === "attribute" || axis === "namespace";
    if (nodes.length < 2) nodes = runsBackwards(axis) ? found.reverse() : found;
    else
      nodes =
        isLocal || (areDisjoint && (axis === "child" || axis.startsWith("descendant")))
          ? found
          : inDocumentOrder(found);
    areDisjoint = nodes.length < 2 || (areDisjoint && (isLocal || axis === "child"));
  }
  return nodes;
}

function filtered(
  nodes: readonly XmlNode[],
  predicates: readonly Expression[],
  prefixes: Prefixes,
): readonly XmlNode[] {
  for (const predicate of predicates) {
    const size = nodes.length;
    nodes = nodes.filter((node, index) => {
      const value = evaluate(predicate, { node, position: index + 1, size }, prefixes);
      return typeof value === "number" ? value === index + 1 : toBoolean(value);
    });
  }
  return nodes;
}

function matcherOf({ axis, test }: Step, prefixes: Prefixes): (node: XmlNode) => boolean {
  switch (test.kind) {
    case "node":
      return () => true;
    case "text":
      return isText;
    case "comment":
      return (node) => node.NodeType === XmlNodeType.Comment;
    case "processing-instruction":
      return (node) =>
        node.NodeType === XmlNodeType.ProcessingInstruction && (!test.target || node.Name === test.target);
    case "name": {
      const { prefix, localName } = test;
      const type = axis === "attribute" || axis === "namespace" ? XmlNodeType.Attribute : XmlNodeType.Element;
      const ns = prefix === "" ? "" : prefixes?.LookupNamespace(prefix);
      if (ns == null)
        throw new XPathException(`The prefix "${prefix}" is not declared. Pass an XmlNamespaceManager that has it.`);
      if (localName === "*") return (node) => node.NodeType === type && (prefix === "" || namespaceOf(node) === ns);
      return (node) => node.NodeType === type && localNameOf(node) === localName && namespaceOf(node) === ns;
    }
  }
}
