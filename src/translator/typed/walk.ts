import type { FunctionSymbol, VariableSymbol } from "./symbols.js";
import type { Expression, Statement } from "./tree.js";

export type Node = Expression | Statement;

/** In the order in which they run. */
export function childrenOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case "call":
      return [node.object, ...node.arguments];
    case "construct":
      return node.arguments;
    case "invoke":
      return [node.callee, ...node.arguments];
    case "property":
      return [node.object, ...node.indexes];
    case "field":
      return [node.object];
    case "element":
      return [node.array, ...node.indexes];
    case "subscript":
      return [node.base, node.index];
    case "newArray":
      return [...node.lengths, ...(node.items ?? [])];
    case "aggregate":
      return node.items;
    case "concat":
      return node.parts;
    case "convert":
    case "dereference":
    case "addressOf":
    case "delete":
    case "negate":
    case "complement":
    case "not":
    case "throw":
      return [node.operand];
    case "arithmetic":
    case "compare":
    case "logical":
    case "comma":
    case "combine":
      return [node.left, node.right];
    case "assign":
      return [node.target, node.value];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "delegate":
      return [node.target];
    case "lambda":
      return [node.function.body];
    case "allocate":
    case "return":
    case "case":
      return [node.value];
    case "allocateArray":
      return [node.length];
    case "block":
      return node.statements;
    case "expression":
      return [node.expression];
    case "declare":
      return [node.variable.initializer];
    case "if":
      return [node.condition, node.then, node.else];
    case "do":
      return [node.body, node.condition];
    case "for":
      return [...node.start, node.condition, node.body, node.step];
    case "forEach":
      return [node.enumerator ?? node.collection, node.item, node.body];
    case "switch":
      return [node.subject, node.body];
    case "try":
      return [node.body, ...node.catches.map(({ body }) => body), node.finally];
    default:
      return [];
  }
}

/** Visits the node, then all that is below it. */
export function walk(node: Node | undefined, visit: (node: Node) => void): void {
  if (!node) return;
  visit(node);
  for (const child of childrenOf(node)) walk(child, visit);
}

export function contains(node: Node | undefined, test: (node: Node) => boolean): boolean {
  return node !== undefined && (test(node) || childrenOf(node).some((child) => contains(child, test)));
}

export const mentions = (node: Node | undefined, variable: VariableSymbol): boolean =>
  contains(node, (each) => each.kind === "variable" && each.variable === variable);

/** All the code of a function: its parameters' defaults, its initializers and its body. */
export function codeOf({ parameters, initializers, body }: FunctionSymbol): Node[] {
  const fields = initializers?.fields.map(({ value }) => value) ?? [];
  const parts = [...parameters.map(({ initializer }) => initializer), initializers?.base, ...fields, body];
  return parts.filter((part) => part !== undefined);
}
