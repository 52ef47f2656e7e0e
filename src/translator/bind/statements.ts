// A statement that cannot be bound becomes a gap, and the ones around it go on.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { VariableSymbol } from "../typed/symbols.js";
import type { Block, Catch, Expression, Statement } from "../typed/tree.js";
import { BOOL, INT, numericOf, referent, VOID, WCHAR, type Type } from "../typed/types.js";
import { asCondition, convert, decayed, promoted } from "./conversions.js";
import { declare } from "./declarations.js";
import { bindExpression } from "./expressions.js";
import { bindForEach } from "./for-each.js";
import { bindValue } from "./initializers.js";
import { asNumber } from "./operators.js";
import { attempt, gapAt, type FunctionContext, type Scope } from "./scope.js";
import { bindType } from "./type-syntax.js";
import { declareVariable } from "./variables.js";

type Syntax<Kind> = syntax.Statement & { kind: Kind };

/** The type to which the labels of the nearest switch are converted. */
const subjects = new WeakMap<Scope, Type>();

function bindDeclarations({ declarations, comments }: Syntax<"declarations">, scope: Scope): Statement[] {
  const statements = declarations.flatMap((declaration): Statement[] => {
    if (declaration.kind === "variable" && !declaration.modifiers.has("extern")) {
      return [{ kind: "declare", variable: declareVariable(declaration, scope), span: declaration.span }];
    }
    declare(declaration, scope);
    return [];
  });
  const [first, ...others] = statements;
  return first ? [{ ...first, comments }, ...others] : [];
}

function bindStatements(nodes: readonly syntax.Statement[], scope: Scope): Statement[] {
  return nodes.flatMap((node) =>
    attempt(
      () => (node.kind === "declarations" ? bindDeclarations(node, scope) : [bindStatement(node, scope)]),
      (problem) => [gapAt(node, problem)],
    ),
  );
}

export function bindBlock({ statements, lastComments, span, comments }: syntax.Block, scope: Scope): Block {
  return { kind: "block", statements: bindStatements(statements, scope), lastComments, span, comments };
}

/** The body of an `if` or a loop. */
export function bindNested(node: syntax.Statement, scope: Scope): Statement {
  const statements = bindStatements([node], node.kind === "block" ? scope : scope.nested());
  return statements.length === 1 && statements[0]?.kind !== "declare"
    ? (statements[0] as Statement)
    : { kind: "block", statements, span: node.span };
}

/** `if (T x = f())` declares x first, and then tests its assignment. */
function bindCondition(node: syntax.Condition, scope: Scope): { start: Statement[]; condition: Expression } {
  if (node.kind !== "variable") return { start: [], condition: asCondition(bindExpression(node, scope), scope) };
  const { span } = node;
  const variable = declareVariable(node, scope);
  const { initializer: value, type, gap } = variable;
  if (!value) fail(gap?.problem.cause ?? "syntax", gap?.problem.message ?? "The variable needs a value.", span);
  variable.initializer = undefined;
  const assignment: Expression = {
    kind: "assign",
    target: { kind: "variable", variable, type, span },
    value,
    type,
    span,
  };
  return { start: [{ kind: "declare", variable, span }], condition: asCondition(assignment, scope) };
}

function bindFor(node: Syntax<"for" | "while">, outer: Scope): Statement {
  const { span, comments } = node;
  const scope = outer.nested();
  const first = node.kind === "for" && node.start ? bindStatements([node.start], scope) : [];
  const gap = first
    .map((each) => (each.kind === "declare" ? each.variable.gap : each))
    .find((each) => each?.kind === "gap");
  if (gap) return gapAt(node, gap.problem);
  const test = node.condition && bindCondition(node.condition, scope);
  const step = node.kind === "for" && node.step ? bindExpression(node.step, scope) : undefined;
  const body = bindNested(node.body, scope);
  for (const each of first) if (each.kind === "declare") outer.leaked.set(each.variable.name, each.variable);
  return {
    kind: "for",
    start: [...first.filter(({ kind }) => kind !== "empty"), ...(test?.start ?? [])],
    condition: test?.condition,
    step,
    body,
    span,
    comments,
  };
}

function bindSwitch({ subject: written, body, span, comments }: Syntax<"switch">, outer: Scope): Statement {
  const value = bindExpression(written, outer);
  const numeric = numericOf(value.type);
  const keepsType = value.type.kind === "enum" || value.type === WCHAR;
  const subject = keepsType ? value : convert(value, numeric && numeric !== BOOL ? promoted(numeric) : INT, outer);
  const scope = outer.nested();
  subjects.set(scope, subject.type);
  return { kind: "switch", subject, body: bindBlock(body, scope), span, comments };
}

function bindCase({ value: written, span, comments }: Syntax<"case">, scope: Scope): Statement {
  const type =
    subjects.get(scope) ?? fail("unsupported", "A case label inside another statement is not translated.", span);
  const value = written && bindExpression(written, scope);
  if (value && !numericOf(value.type)) fail("type", "A case label must be an integer constant.", span);
  return { kind: "case", value: value && asNumber(value, type), span, comments };
}

function bindReturn({ value: written, span, comments }: Syntax<"return">, scope: Scope): Statement {
  const context = scope.function as FunctionContext;
  if (written && context.deduced === VOID) context.deduced = decayed(bindExpression(written, scope)).type;
  const type = context.deduced ?? context.symbol.returns;
  const value = written && (type === VOID ? bindExpression(written, scope) : bindValue(written, type, scope));
  return { kind: "return", value, span, comments };
}

/** A clause for an exception that tscorlib lacks can catch nothing, so it is left out. */
function bindCatch({ parameter, body }: syntax.CatchClause, outer: Scope): Catch[] {
  const scope = outer.nested();
  if (!parameter) return [{ body: bindBlock(body, scope) }];
  return attempt(
    () => {
      const type = referent(bindType(parameter.type, scope));
      const variable: VariableSymbol | undefined = parameter.name
        ? { kind: "variable", name: parameter.name, type, storage: "local", span: parameter.span }
        : undefined;
      if (variable) scope.declare(variable);
      return [{ type, variable, body: bindBlock(body, scope) }];
    },
    (problem) => {
      const isNeverThrown = problem.cause === "not-in-library";
      const message = `${problem.message} Nothing throws it, so its catch clause is left out.`;
      scope.binding.problems.push(isNeverThrown ? { ...problem, cause: "note", message } : problem);
      return [];
    },
  );
}

function bindStatement(node: Exclude<syntax.Statement, { kind: "declarations" }>, scope: Scope): Statement {
  const { span, comments } = node;
  switch (node.kind) {
    case "block":
      return bindBlock(node, scope.nested());
    case "unparsed":
      return gapAt(node, node.problem);
    case "expression":
      return { kind: "expression", expression: bindExpression(node.expression, scope), span, comments };
    case "if": {
      const inner = scope.nested();
      const { start, condition } = bindCondition(node.condition, inner);
      const test: Statement = {
        kind: "if",
        condition,
        then: bindNested(node.then, inner),
        else: node.else && bindNested(node.else, inner),
        span,
      };
      return start.length === 0
        ? { ...test, comments }
        : { kind: "block", statements: [...start, test], span, comments };
    }
    case "while":
    case "for":
      return bindFor(node, scope);
    case "do":
      return {
        kind: "do",
        body: bindNested(node.body, scope),
        condition: asCondition(bindExpression(node.condition, scope), scope),
        span,
        comments,
      };
    case "forEach":
      return bindForEach(node, scope);
    case "switch":
      return bindSwitch(node, scope);
    case "case":
      return bindCase(node, scope);
    case "return":
      return bindReturn(node, scope);
    case "try": {
      const body = bindBlock(node.body, scope.nested());
      const catches = node.catches.flatMap((clause) => bindCatch(clause, scope));
      return {
        kind: "try",
        body,
        catches,
        finally: node.finally && bindBlock(node.finally, scope.nested()),
        span,
        comments,
      };
    }
    default:
      return node;
  }
}
