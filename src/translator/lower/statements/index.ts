import { atom, item, not } from "../../print/code.js";
import { canComplete, jump, simple, withComments, type Line } from "../../print/statements.js";
import { fail } from "../../source/problem.js";
import { constantOf } from "../../typed/constants.js";
import type { FunctionSymbol } from "../../typed/symbols.js";
import type { Expression, Statement, StatementOf } from "../../typed/tree.js";
import { VOID } from "../../typed/types.js";
import { isLocal, isObjectLike } from "../analysis/mutation.js";
import { resultSlotOf } from "../analysis/nullability.js";
import type { Context, Enclosing } from "../context.js";
import { destructionOf } from "../declarations/destructors.js";
import { lowerCondition } from "../expressions/conditions.js";
import { lower, lowerEffect } from "../expressions/index.js";
import { lowerInto } from "../expressions/nulls.js";
import { lowerBinding } from "../expressions/places.js";
import { assuming, despite, literalKey, merged, narrowedPath } from "../flow.js";
import { isExchange } from "../native/rewrite.js";
import { lowerBody, lowerSequence } from "./blocks.js";
import { lowerThrow, lowerTry } from "./exceptions.js";
import { gapLines, orGap } from "./gaps.js";
import { hoistAcross, nextMark, withoutCases } from "./goto.js";
import { withTemporariesEnded } from "./lifetimes.js";
import { lowerDo, lowerFor, lowerForEach, lowerJump, within } from "./loops.js";
import { lowerDeclaration } from "./variables.js";

function lowerExpression(expression: Expression, context: Context): Line[] {
  if (expression.kind === "throw") return [lowerThrow(expression, context)];
  if (expression.kind === "comma" && !isExchange(expression))
    return [expression.left, expression.right].flatMap((each) =>
      withPrelude(context, () => lowerExpression(each, context)),
    );
  if (expression.kind === "conditional") {
    const { condition, span } = expression;
    const [then, otherwise] = [expression.whenTrue, expression.whenFalse].map((each): Statement => ({
      kind: "expression",
      expression: each,
      span,
    })) as [Statement, Statement];
    return lowerIf({ kind: "if", condition, then, else: otherwise, span }, context);
  }
  const code = lowerEffect(expression, context, true);
  return code ? [simple(code.text)] : [];
}

function lowerIf({ condition, then, else: otherwise }: StatementOf<"if">, context: Context): Line[] {
  const test = lowerCondition(condition, context);
  const before = context.flow;
  const [a, b] = [then, otherwise].map((branch, i) => {
    context.flow = assuming(before, condition, i === 0);
    return { lines: branch ? lowerBody(branch, context) : [], flow: context.flow };
  }) as [{ lines: Line[]; flow: typeof before }, { lines: Line[]; flow: typeof before }];
  context.flow = !canComplete(a.lines) ? b.flow : !canComplete(b.lines) ? a.flow : merged(a.flow, b.flow);
  return a.lines.length === 0 && b.lines.length > 0
    ? [{ kind: "if", condition: not(test), then: b.lines }]
    : [{ kind: "if", condition: test, then: a.lines, else: b.lines }];
}

function lowerSwitch(node: StatementOf<"switch">, context: Context): Line[] {
  const enclosing: Enclosing = { kind: "switch" };
  const labelled = withoutCases(node);
  if (labelled) {
    const body = within(enclosing, context, () =>
      within({ kind: "goto" }, context, () => lowerBody(labelled, context)),
    );
    return [{ kind: "block", head: "", label: enclosing.label, body }];
  }
  const { subject, body } = node;
  const { statements, lastComments } = body;
  // TypeScript would take a literal to be of a type that no other case can match.
  const value =
    constantOf(subject) !== undefined && subject.type.kind === "primitive" && subject.kind !== "variable"
      ? atom(`${lower(subject, context).text} as ${subject.type.name === "Char" ? "string" : "number"}`)
      : lower(subject, context);
  const flow = despite(context.flow, body);
  const hoisted = hoistAcross(statements, nextMark(statements), context);
  const starts = statements.flatMap(({ kind }, at) => (kind === "case" ? [at] : []));
  const cases = within(enclosing, context, () =>
    starts.flatMap((at, i) => {
      const mark = statements[at] as StatementOf<"case">;
      const [key, path] = [mark.value && literalKey(mark.value), narrowedPath(subject)];
      context.flow = key === undefined || path === undefined ? flow : new Map(flow).set(path, new Set([key]));
      const section = statements.slice(at + 1, starts[i + 1]);
      const lines = lowerBody(
        {
          kind: "block",
          statements: section,
          span: body.span,
          lastComments: i === starts.length - 1 ? lastComments : [],
        },
        context,
      );
      const declares = lines.some((line) => line.kind === "simple" && /^(const|let) /.test(line.text));
      return [
        ...lowerSequence(statements.slice(at, at + 1), context),
        ...(declares ? [{ kind: "block", head: "", body: lines } as const] : lines),
      ];
    }),
  );
  context.flow = flow;
  const line: Line = { kind: "switch", head: `switch (${value.text})`, body: cases };
  return [...hoisted, enclosing.label ? { kind: "block", head: "", label: enclosing.label, body: [line] } : line];
}

/** A local is not copied on its way out, unless its destructor is about to run. */
function returnedValue(value: Expression, context: Context): Expression {
  if (
    value.kind !== "convert" ||
    value.conversion !== "copy" ||
    !isLocal(value.operand) ||
    destructionOf(value.type, context)
  )
    return value;
  const { operand } = value;
  const isOwnCopy =
    operand.kind === "variable" &&
    (operand.variable.storage === "local"
      ? operand.variable.initializer?.kind !== "convert" || operand.variable.initializer.operand.kind !== "current"
      : context.lowering.mutation.isChanged(operand.variable));
  return isOwnCopy &&
    operand.type.kind === "class" &&
    value.type.kind === "class" &&
    operand.type.symbol === value.type.symbol
    ? operand
    : value;
}

function lowerReturn({ value, span }: StatementOf<"return">, context: Context): Line[] {
  const fn = context.fn as FunctionSymbol;
  const { returns } = fn;
  if (returns === VOID) return [...(value ? lowerExpression(value, context) : []), jump("return")];
  const result = value ?? { kind: "default", type: returns, span };
  if (returns.kind === "reference")
    return [jump(`return ${lowerBinding(result, !returns.isConst && !isObjectLike(returns.to), context).text}`)];
  const code = lowerInto(returnedValue(result, context), context.lowering.nullability.has(resultSlotOf(fn)), context);
  return [jump(`return ${item(code)}`)];
}

function lowerKind(statement: Statement, context: Context): Line[] {
  switch (statement.kind) {
    case "gap":
      return fail(statement.problem.cause, statement.problem.message, statement.problem.span, statement.problem.remedy);
    case "block":
      return [{ kind: "block", head: "", body: lowerBody({ ...statement, comments: undefined }, context) }];
    case "expression":
      return withTemporariesEnded(statement.expression, false, context, () =>
        lowerExpression(statement.expression, context),
      );
    case "declare":
      return withTemporariesEnded(statement.variable.initializer, true, context, () =>
        lowerDeclaration(statement.variable, context),
      );
    case "if":
      return lowerIf(statement, context);
    case "for":
      return lowerFor(statement, context);
    case "do":
      return lowerDo(statement, context);
    case "forEach":
      return lowerForEach(statement, context);
    case "switch":
      return lowerSwitch(statement, context);
    case "case":
      return [{ kind: "case", value: statement.value && lower(statement.value, context) }];
    case "break":
    case "continue":
      return [lowerJump(statement, context)];
    case "goto":
      return (
        context.labels.get(statement.label) ??
        fail("unsupported", "A goto into a try block or a for each loop is not translated.", statement.span)
      );
    case "return":
      return lowerReturn(statement, context);
    case "try":
      return lowerTry(statement, context);
    default:
      return [];
  }
}

/** Puts before the lines the declarations that writing them has asked for. */
export function withPrelude(context: Context, write: () => Line[]): Line[] {
  const outer = context.prelude;
  context.prelude = [];
  try {
    const lines = write();
    return [...context.prelude, ...lines];
  } finally {
    context.prelude = outer;
  }
}

/** Writes a statement with its comments, as a gap if need be, and counts it for the report. */
export function counted(statement: Statement, context: Context, write: () => Line[]): Line[] {
  const { lowering } = context;
  const isCounted = !["block", "empty", "case", "label"].includes(statement.kind);
  const known = lowering.problems.length;
  const lines = orGap(
    context,
    () => withPrelude(context, write),
    (problem) => {
      lowering.problems.length = known;
      lowering.failed.add(statement);
      return gapLines(problem, statement.span, context, statement);
    },
  );
  const isGap = lowering.failed.has(statement) || (statement.kind === "declare" && lowering.problems.length > known);
  lowering.statements.total += Number(isCounted);
  lowering.statements.translated += Number(isCounted && !isGap);
  return withComments(lines, statement.comments);
}

export const lowerStatement = (statement: Statement, context: Context): Line[] =>
  counted(statement, context, () => lowerKind(statement, context));
