import { atom, binary, type Code } from "../../print/code.js";
import { jump, simple, type Line } from "../../print/statements.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import type { Catch, ExpressionOf, StatementOf } from "../../typed/tree.js";
import { classBehind, isHandleTo, isObject, WCHAR, type Type } from "../../typed/types.js";
import { contains, mentions } from "../../typed/walk.js";
import { catchesIndexErrors } from "../analysis/calls.js";
import type { Context } from "../context.js";
import { boxed, isBoxable, needsBox, unboxed } from "../expressions/conversions.js";
import { lower } from "../expressions/index.js";
import { despite } from "../flow.js";
import { mayCatchAbort, withAbortRethrown } from "../threads/statements.js";
import { symbolCode, typeToken } from "../types.js";
import { lowerBody } from "./blocks.js";

export function lowerThrow({ operand, span }: ExpressionOf<"throw">, context: Context): Line {
  if (!operand)
    return jump(
      `throw ${context.thrown ?? fail("unsupported", "A throw with no operand is only translated inside its catch clause.", span)}`,
    );
  const value = lower(operand, context);
  return jump(
    `throw ${(isBoxable(operand.type) && needsBox(operand) ? boxed(value, operand.type, context, span) : value).text}`,
  );
}

const catchesAll = (type: Type | undefined): boolean => !type || isObject(type) || isHandleTo(type, "System.Exception");

/** Whether the clause also catches what the engine throws for a use of null. */
const catchesEngineErrors = (type: Type | undefined): boolean =>
  type !== undefined &&
  ["Exception", "SystemException", "NullReferenceException"].some((name) => isHandleTo(type, `System.${name}`));

function testOf(type: Type, value: Code, context: Context, span: Span): Code {
  const symbol = classBehind(type)?.symbol;
  if (symbol && symbol.category !== "interface" && !isHandleTo(type, "System.String"))
    return binary(value, "instanceof", symbolCode(symbol, context, span));
  const isText =
    type.kind === "pointer" && type.to.kind === "primitive" && (type.to.keyword === "char" || type.to === WCHAR);
  return isText || isHandleTo(type, "System.String")
    ? binary(atom(`typeof ${value.text}`), "===", atom('"string"'))
    : context.helper("isInstance", [value, typeToken(type, context, span)]);
}

/** Each clause is a branch of one `catch`. Where they agree on a name for the exception, that is the name of the catch. */
function lowerCatches(catches: readonly Catch[], context: Context, span: Span): { head: string; body: Line[] } {
  const used = catches.flatMap(({ variable, body }) => (variable && mentions(body, variable) ? [variable] : []));
  const [first] = used;
  const isDirect = (clause: Catch): boolean =>
    !catchesEngineErrors(clause.type) &&
    clause.type !== undefined &&
    !isBoxable(clause.type) &&
    (!clause.variable || context.lowering.mutation.isFixed(clause.variable));
  const isShared =
    first !== undefined &&
    catches.every(
      (each) =>
        !each.variable || !used.includes(each.variable) || (isDirect(each) && each.variable.name === first.name),
    );
  const name = isShared ? context.locals.declare(first) : context.locals.invent("error");
  const [outer, flow] = [context.thrown, context.flow];
  context.thrown = name;

  const branches = catches.map((clause) =>
    context.locals.scoped(() => {
      const { type, variable, body } = clause;
      context.flow = flow;
      const value = (): Code => (catchesEngineErrors(type) ? context.helper("caught", [atom(name)]) : atom(name));
      const start: Line[] = [];
      if (variable && used.includes(variable)) {
        if (isDirect(clause)) context.locals.alias(variable, name);
        else {
          const keyword = context.lowering.mutation.isFixed(variable) ? "const" : "let";
          start.push(
            simple(
              `${keyword} ${context.locals.declare(variable)} = ${(isBoxable(variable.type) ? unboxed(value(), variable.type, context, span) : value()).text}`,
            ),
          );
        }
      }
      return {
        test: type && !catchesAll(type) ? testOf(type, value(), context, span) : undefined,
        lines: [...start, ...withAbortRethrown(lowerBody(body, context), type, name, context)],
      };
    }),
  );
  context.thrown = outer;

  const [only, other] = branches;
  const rethrow = [jump(`throw ${name}`)];
  if (only?.test && !other)
    return {
      head: `catch (${name})`,
      body: [{ kind: "if", condition: atom(`!(${only.test.text})`), then: rethrow }, ...only.lines],
    };
  const body = branches.reduceRight(
    (rest: Line[], { test, lines }): Line[] =>
      test ? [{ kind: "if", condition: test, then: lines, else: rest }] : lines,
    rethrow,
  );
  const isNamed =
    only?.test !== undefined ||
    used.length > 0 ||
    catches.some(({ type }) => mayCatchAbort(type, context)) ||
    catches.some((each) => contains(each.body, (node) => node.kind === "throw" && !node.operand));
  return { head: isNamed ? `catch (${name})` : "catch", body };
}

export function lowerTry(node: StatementOf<"try">, context: Context): Line[] {
  const { flow, checksIndexes } = context;
  context.checksIndexes ||= catchesIndexErrors(node);
  const body = lowerBody(node.body, context);
  context.checksIndexes = checksIndexes;
  context.flow = despite(flow, node.body);
  const clause =
    node.catches.length > 0 ? context.locals.scoped(() => lowerCatches(node.catches, context, node.span)) : undefined;
  context.flow = despite(flow, node);
  const cleanUp = node.finally && lowerBody(node.finally, context);
  return [
    clause || cleanUp ? { kind: "try", body, catch: clause, finally: cleanUp } : { kind: "block", head: "", body },
  ];
}
