// Follows how TypeScript narrows types, so that `!` and `as` stand only where the compiler needs them.
import { constantOf } from "../typed/constants.js";
import type { Declared } from "../typed/symbols.js";
import { literalText, type Expression } from "../typed/tree.js";
import { walk, type Node } from "../typed/walk.js";

/** That it is null, that it is not, or that it is one of some literals. */
type Fact = "null" | "value" | ReadonlySet<string>;

/** By the path of a variable or a field. */
export type Flow = ReadonlyMap<string, Fact>;

/** A number or a string that TypeScript gives a type of its own. */
export function literalKey(expression: Expression): string | undefined {
  const value = expression.type.kind === "primitive" ? constantOf(expression) : literalText(expression);
  return value === undefined ? undefined : String(value);
}

/** The place that a comparison with a literal narrows. A promotion leaves no trace in the output. */
export const narrowedPath = (operand: Expression): string | undefined =>
  pathOf(
    operand.kind === "convert" && operand.conversion === "numeric"
      ? operand.operand
      : operand.kind === "assign"
        ? operand.target
        : operand,
  );

/** The operands of `==` or `!=`, the built-in one or that of strings. */
export function equalityOf(node: Expression): { left: Expression; right: Expression; isEqual: boolean } | undefined {
  if (node.kind === "compare" && (node.operator === "==" || node.operator === "!="))
    return { ...node, isEqual: node.operator === "==" };
  const [left, right] =
    node.kind === "call" && node.function.catalog && /^op_(E|Ine)quality$/.test(node.function.name)
      ? node.arguments
      : [];
  return left && right && node.kind === "call"
    ? { left, right, isEqual: node.function.name === "op_Equality" }
    : undefined;
}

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

export function withFact(flow: Flow, path: string | undefined, fact?: Fact): Flow {
  if (path === undefined) return flow;
  const next = new Map([...flow].filter(([known]) => !known.startsWith(path)));
  return fact ? next.set(path, fact) : next;
}

/** What holds on both ways. */
export function merged(a: Flow, b: Flow): Flow {
  const both = new Map<string, Fact>();
  for (const [path, fact] of a) {
    const other = b.get(path);
    if (typeof fact === "object" && typeof other === "object") both.set(path, new Set([...fact, ...other]));
    else if (fact === other) both.set(path, fact);
  }
  return both;
}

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
  if (condition.kind === "not") return assuming(flow, condition.operand, !outcome);
  if (condition.kind === "convert") return condition.conversion === "truth" ? learn(condition.operand, !outcome) : flow;
  if (condition.kind === "logical") {
    const goesOn = condition.operator === "&&";
    const byRight = assuming(assuming(flow, condition.left, goesOn), condition.right, outcome);
    // Following both ways doubles the work at each operator, so it is only done where it can teach something.
    return outcome === goesOn
      ? byRight
      : isFlat(condition)
        ? merged(assuming(flow, condition.left, outcome), byRight)
        : flow;
  }
  const equality = equalityOf(condition);
  if (!equality) return flow;
  const { left, right, isEqual } = equality;
  if (right.kind === "null") return learn(left, outcome === isEqual);
  const [path, key] = [narrowedPath(left), literalKey(right)];
  if (path === undefined || key === undefined) return flow;
  const known = flow.get(path);
  if (outcome === isEqual) return new Map(flow).set(path, new Set([key]));
  return typeof known === "object" ? new Map(flow).set(path, new Set([...known].filter((each) => each !== key))) : flow;
}

/** Whether it is a short chain of one operator, such as `a || b || c`. */
function isFlat(node: Expression & { kind: "logical" }, room = 8): boolean {
  const { left, right, operator } = node;
  return (
    right.kind !== "logical" &&
    (left.kind !== "logical" || (room > 0 && left.operator === operator && isFlat(left, room - 1)))
  );
}
