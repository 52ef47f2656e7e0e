// A list of statements: where its variables are declared, and when their destructors run.
import { canComplete, remark, type Line } from "../../print/statements.js";
import type { Span } from "../../source/source-file.js";
import type { VariableSymbol } from "../../typed/symbols.js";
import type { Statement } from "../../typed/tree.js";
import { contains, mentions } from "../../typed/walk.js";
import type { Context } from "../context.js";
import { destructionOf } from "../declarations/destructors.js";
import { variableCode } from "../expressions/places.js";
import { despite } from "../flow.js";
import { lowerWithLabels } from "./goto.js";
import { counted, lowerStatement } from "./index.js";
import { lowerDeclaration } from "./variables.js";

/** `int x; …; x = f();` is declared where it gets its value, if nothing uses it before. */
function firstAssignment(
  variable: VariableSymbol,
  rest: readonly Statement[],
  context: Context,
): Statement | undefined {
  const { initializer, gap, storage, type } = variable;
  const isEmpty = !initializer || (initializer.kind === "default" && type.kind === "class");
  if (!isEmpty || gap || storage !== "local" || context.lowering.isCell(variable) || context.hoisted.has(variable))
    return undefined;
  const first = rest.find((each) => each.kind === "case" || each.kind === "label" || mentions(each, variable));
  const assignment = first?.kind === "expression" && first.expression.kind === "assign" ? first.expression : undefined;
  const isPlain =
    assignment?.target.kind === "variable" &&
    assignment.target.variable === variable &&
    !mentions(assignment.value, variable);
  return isPlain && !contains(assignment.value, ({ kind }) => kind === "current") ? first : undefined;
}

/** Only so far ahead, so that the search stays cheap. */
const LOOK_AHEAD = 60;

/** `write` writes a statement that declares nothing. */
export function lowerSequence(statements: readonly Statement[], context: Context, write = lowerStatement): Line[] {
  const lines: Line[] = [];
  const moved = new Map<Statement, VariableSymbol>();
  for (const [i, statement] of statements.entries()) {
    // TypeScript narrows nothing in code that cannot be reached.
    if (!canComplete(lines.slice(-1))) context.flow = new Map();
    const variable = statement.kind === "declare" ? statement.variable : moved.get(statement);
    const later =
      statement.kind === "declare"
        ? firstAssignment(statement.variable, statements.slice(i + 1, i + LOOK_AHEAD), context)
        : undefined;
    if (later && variable) {
      moved.set(later, variable);
      lines.push(...counted(statement, context, () => []));
    } else if (variable && statement.kind === "expression" && statement.expression.kind === "assign") {
      const { value } = statement.expression;
      lines.push(...counted(statement, context, () => lowerDeclaration(variable, context, value)));
    } else if (statement.kind === "break" && lines.at(-1)?.kind === "jump" && statements[i - 1]?.kind !== "label") {
      lines.push(...counted(statement, context, () => []));
    } else lines.push(...write(statement, context));

    const destroy =
      statement.kind === "declare" && variable?.storage === "local" && !variable.gap && !later
        ? destructionOf(variable.type, context)
        : undefined;
    if (!destroy || !variable) continue;
    const [rest, before] = [statements.slice(i + 1), context.flow];
    const body = context.locals.scoped(() => lowerSequence(rest, context, write));
    const cleanUp = destroy(variableCode(variable, context, variable.span as Span));
    context.flow = despite(before, ...rest);
    return [...lines, ...(body.length === 0 ? cleanUp : [{ kind: "try", body, finally: cleanUp } as const])];
  }
  return lines;
}

/** The statements of a block, or one statement that stands where a block could. */
export function lowerBody(statement: Statement, context: Context): Line[] {
  return context.locals.scoped(() => {
    if (statement.kind !== "block") return lowerStatement(statement, context);
    const { statements, lastComments = [], comments } = statement;
    const lines = statements.some(({ kind }) => kind === "label")
      ? lowerWithLabels(statements, context)
      : lowerSequence(statements, context);
    return [...remark([...(comments?.before ?? []), ...(comments?.after ?? [])]), ...lines, ...remark(lastComments)];
  });
}
