// Follows what TypeScript knows about null at each point, so that `!` stands only where the compiler needs it.
import type { Declared } from "../typed/symbols.js";
import type { Expression } from "../typed/tree.js";
import { walk, type Node } from "../typed/walk.js";

/** By the path of a variable or a field. */
export type Flow = ReadonlyMap<string, "null" | "value">;

const ids = new WeakMap<Declared, string>();
let count = 0;

export function pathOfSymbol(symbol: Declared): string {
  if (!ids.has(symbol)) ids.set(symbol, String(count++));
  return `${ids.get(symbol)}.`;
}

/** Undefined for what the compiler does not follow. */
export function pathOf(expression: Expression | undefined): string | undefined {
  const below = (object: Expression | undefined, member: Declared): string | undefined => {
    const start = object ? pathOf(object) : "";
    return start === undefined ? undefined : start + pathOfSymbol(member);
  };
  switch (expression?.kind) {
    case "this":
      return "this.";
    case "variable":
      return pathOfSymbol(expression.variable);
    case "field":
      return below(expression.object, expression.field);
    case "property":
      return expression.indexes.length === 0 && !expression.isQualified
        ? below(expression.object, expression.property)
        : undefined;
    case "dereference":
      return expression.type.kind === "class" ? pathOf(expression.operand) : undefined;
    default:
      return undefined;
  }
}

export function withFact(flow: Flow, path: string | undefined, fact?: "null" | "value"): Flow {
  if (path === undefined) return flow;
  const next = new Map([...flow].filter(([known]) => !known.startsWith(path)));
  return fact ? next.set(path, fact) : next;
}

/** What holds on both ways. */
export const merged = (a: Flow, b: Flow): Flow => new Map([...a].filter(([path, fact]) => b.get(path) === fact));

/** Forgets what the code may change, for a point that it may run before. */
export function despite(flow: Flow, ...code: (Node | undefined)[]): Flow {
  let rest = flow;
  for (const root of flow.size > 0 ? code : []) {
    walk(root, (node) => {
      if (node.kind === "assign") rest = withFact(rest, pathOf(node.target));
    });
  }
  return rest;
}

/** What is known once the condition has come out so. */
export function assuming(flow: Flow, condition: Expression, outcome: boolean): Flow {
  const learn = (tested: Expression, isNull: boolean): Flow => {
    const path = pathOf(tested.kind === "assign" ? tested.target : tested);
    return path === undefined ? flow : new Map(flow).set(path, isNull ? "null" : "value");
  };
  switch (condition.kind) {
    case "not":
      return assuming(flow, condition.operand, !outcome);
    case "convert":
      return condition.conversion === "truth" ? learn(condition.operand, !outcome) : flow;
    case "compare":
      return condition.right.kind === "null" ? learn(condition.left, outcome === (condition.operator === "==")) : flow;
    case "logical":
      return outcome === (condition.operator === "&&")
        ? assuming(assuming(flow, condition.left, outcome), condition.right, outcome)
        : flow;
    default:
      return flow;
  }
}
