// A `goto` may lead into an `if`, a loop or a case, where no statement of JavaScript's can. Such a statement is spelled out with
// labels and gotos of its own, in the block around it, until the label stands in a block that holds every jump to it.
import type { Block, Expression, Statement } from "../../typed/tree.js";
import { BOOL } from "../../typed/types.js";
import { childrenOf, walk, type Node } from "../../typed/walk.js";

const statementsOf = (statement: Statement | undefined): Statement[] =>
  statement?.kind === "block" ? [...statement.statements] : statement ? [statement] : [];

function countJumps(root: Node): Map<string, number> {
  const counts = new Map<string, number>();
  walk(root, (node) => {
    if (node.kind === "goto") counts.set(node.label, (counts.get(node.label) ?? 0) + 1);
  });
  return counts;
}

/** Turns a loop's own `break` and `continue` into jumps. */
function redirect(node: Node | undefined, labels: { readonly break?: string; readonly continue?: string }): void {
  if (!node || ["for", "do", "forEach", "lambda"].includes(node.kind)) return;
  const label = node.kind === "break" || node.kind === "continue" ? labels[node.kind] : undefined;
  if (label) Object.assign(node, { kind: "goto", label });
  for (const child of childrenOf(node))
    redirect(child, node.kind === "switch" ? { continue: labels.continue } : labels);
}

/** Undefined for a statement that cannot be spelled out. `id` keeps its labels apart from others. */
function spelledOut(statement: Statement, id: number): Statement[] | undefined {
  const { span, comments } = statement;
  const [again, next, otherwise, done] = [`again${id}`, `next${id}`, `otherwise${id}`, `done${id}`];
  const mark = (name: string): Statement => ({ kind: "label", name, span });
  const jump = (label: string): Statement => ({ kind: "goto", label, span });
  const jumpIf = (condition: Expression, label: string): Statement => ({
    kind: "if",
    condition,
    then: jump(label),
    span,
    comments,
  });
  const jumpUnless = (operand: Expression, label: string): Statement =>
    jumpIf({ kind: "not", operand, type: BOOL, span }, label);
  if (statement.kind === "for" || statement.kind === "do") redirect(statement.body, { break: done, continue: next });
  switch (statement.kind) {
    case "block":
      return statementsOf(statement);
    case "if": {
      const rest = statement.else ? [jump(done), mark(otherwise), ...statementsOf(statement.else)] : [];
      return [
        jumpUnless(statement.condition, statement.else ? otherwise : done),
        ...statementsOf(statement.then),
        ...rest,
        mark(done),
      ];
    }
    case "switch": {
      redirect(statement.body, { break: done });
      const { statements } = statement.body;
      const labelAt = (position: number): string => `case${id}_${position}`;
      const choices = statements.flatMap((each, i) =>
        each.kind === "case" ? [{ ...each, comments: undefined }, jump(labelAt(i))] : [],
      );
      const cases = statements.map((each, i): Statement =>
        each.kind === "case" ? { ...mark(labelAt(i)), comments: each.comments } : each,
      );
      return [{ ...statement, body: { ...statement.body, statements: choices } }, jump(done), ...cases, mark(done)];
    }
    case "do":
      return [mark(again), ...statementsOf(statement.body), mark(next), jumpIf(statement.condition, again), mark(done)];
    case "for": {
      const { start, condition, step, body } = statement;
      const stepping: Statement[] = step ? [{ kind: "expression", expression: step, span }] : [];
      return [
        ...start,
        mark(again),
        ...(condition ? [jumpUnless(condition, done)] : []),
        ...statementsOf(body),
        mark(next),
        ...stepping,
        jump(again),
        mark(done),
      ];
    }
    default:
      return undefined;
  }
}

export function openJumpTargets(body: Block): void {
  const jumps = countJumps(body);
  if (jumps.size === 0) return;
  const isEntered = (statement: Statement): boolean => {
    const inside = countJumps(statement);
    let isFound = false;
    walk(statement, (node) => {
      isFound ||=
        node.kind === "label" && node !== statement && (inside.get(node.name) ?? 0) < (jumps.get(node.name) ?? 0);
    });
    return isFound;
  };
  let count = 0;
  const opened = (statement: Statement): Statement[] =>
    (isEntered(statement) ? spelledOut(statement, ++count)?.flatMap(opened) : undefined) ?? [statement];
  walk(body, (node) => {
    if (node.kind === "block") Object.assign(node, { statements: node.statements.flatMap(opened) });
  });
}
