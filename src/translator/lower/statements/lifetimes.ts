// Runs the destructors of what has no variable of its own: temporaries, and parameters that are passed by value.
import { atom, binary, type Code } from "../../print/code.js";
import { simple, type Line } from "../../print/statements.js";
import type { Span } from "../../source/source-file.js";
import { isOwn, type FunctionSymbol } from "../../typed/symbols.js";
import { isPlace, type Expression } from "../../typed/tree.js";
import { walk } from "../../typed/walk.js";
import type { Context } from "../context.js";
import { destructionOf } from "../declarations/destructors.js";
import { variableCode } from "../expressions/places.js";
import { typeText } from "../types.js";

const isMade = (value: Expression | undefined): value is Expression =>
  value?.type.kind === "class" &&
  isOwn(value.type.symbol) &&
  (value.kind === "construct" || (value.kind === "call" && !isPlace(value)));

/** The objects that the expression makes, and that no variable or parameter takes over. */
function temporariesIn(expression: Expression, isUsed: boolean): Expression[] {
  const found: (Expression | undefined)[] = isUsed ? [] : [expression];
  walk(expression, (node) => {
    if (node.kind === "call")
      found.push(node.object, ...node.arguments.map((each) => (each.kind === "addressOf" ? each.operand : undefined)));
    if (node.kind === "construct")
      found.push(...node.arguments.map((each) => (each.kind === "addressOf" ? each.operand : undefined)));
    if (node.kind === "field") found.push(node.object);
  });
  return found.filter(isMade);
}

/** Writes a statement, and then ends the temporaries that it has made. */
export function withTemporariesEnded(
  expression: Expression | undefined,
  isUsed: boolean,
  context: Context,
  write: () => Line[],
): Line[] {
  const declarations: Line[] = [];
  const endings: Line[] = [];
  for (const temporary of expression ? temporariesIn(expression, isUsed) : []) {
    const destroy = destructionOf(temporary.type, context);
    if (!destroy) continue;
    const name = context.locals.invent("temporary");
    const held: Code = atom(name);
    context.temporaries.set(temporary, held);
    declarations.push(simple(`let ${name}!: ${typeText(temporary.type, context)}`));
    endings.unshift({ kind: "if", condition: binary(held, "!==", atom("undefined")), then: destroy(held) });
  }
  return [...declarations, ...write(), ...endings];
}

/** The callee ends the copies that it is passed, as it did under Visual C++. */
export function withParametersEnded({ parameters }: FunctionSymbol, body: Line[], context: Context): Line[] {
  const endings = parameters.flatMap((parameter) =>
    parameter.type.kind === "class" && isOwn(parameter.type.symbol)
      ? (destructionOf(parameter.type, context)?.(variableCode(parameter, context, parameter.span as Span)) ?? [])
      : [],
  );
  return endings.length === 0 ? body : [{ kind: "try", body, finally: endings }];
}
