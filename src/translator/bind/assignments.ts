// `=`, `+=` and `++`.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import { describeSymbol } from "../typed/symbols.js";
import { isPlace, type Expression } from "../typed/tree.js";
import { INT, numericOf } from "../typed/types.js";
import { subscribe } from "./calls.js";
import { convert } from "./conversions.js";
import { bindExpression } from "./expressions.js";
import { bindList } from "./initializers.js";
import { referTo, valueOf } from "./members.js";
import { operatorName } from "./operator-names.js";
import { asNumber, bindBinary, callOperator } from "./operators.js";
import type { Scope } from "./scope.js";

function assign(
  target: Expression,
  value: Expression,
  scope: Scope,
  span: Span,
  step?: "prefix" | "postfix",
): Expression {
  if (target.kind === "property" && !target.property.set && target.property.type.kind !== "reference") {
    fail("type", `The property ${describeSymbol(target.property)} cannot be set.`, span);
  }
  if (target.kind !== "property" && !isPlace(target)) fail("type", "This cannot be assigned to.", target.span);
  return { kind: "assign", target, value: convert(value, target.type, scope), step, type: target.type, span };
}

const currentOf = ({ type, span }: Expression): Expression => ({ kind: "current", type, span });

/** `a += b` narrows its result without a cast. */
function update(
  target: Expression,
  operator: syntax.ArithmeticOperator,
  operand: Expression,
  scope: Scope,
  span: Span,
  step?: "prefix" | "postfix",
): Expression {
  const result = bindBinary(operator, currentOf(target), operand, scope, span);
  return assign(
    target,
    numericOf(result.type) && numericOf(target.type) ? asNumber(result, target.type) : result,
    scope,
    span,
    step,
  );
}

export function bindAssignment(
  { operator, target: written, value: operand, span }: syntax.Expression & { kind: "assign" },
  scope: Scope,
): Expression {
  const reference = referTo(written, scope);
  if (reference?.found[0].entity.kind === "event" && (operator === "+" || operator === "-")) {
    return subscribe(reference, operator === "+" ? "add" : "remove", () => bindExpression(operand, scope), scope, span);
  }
  const target = reference ? valueOf(reference, scope) : bindExpression(written, scope);
  const value =
    operand.kind === "initializerList" ? bindList(operand, target.type, scope) : bindExpression(operand, scope);
  const isOwnOperator = target.type.kind === "class" || (operator !== undefined && target.type.kind !== "pointer");
  const overloaded = isOwnOperator
    ? callOperator(operatorName(`${operator ?? ""}=`, 2), [target, value], scope, span)
    : undefined;
  // A base class's `operator=` is hidden by the one that the compiler writes.
  const isInherited =
    !operator &&
    overloaded?.kind === "call" &&
    target.type.kind === "class" &&
    overloaded.function.owner !== target.type.symbol;
  if (overloaded && !isInherited) return overloaded;
  return operator ? update(target, operator, value, scope, span) : assign(target, value, scope, span);
}

export function bindStep(
  operator: "++" | "--",
  step: "prefix" | "postfix",
  target: Expression,
  scope: Scope,
  span: Span,
): Expression {
  const one: Expression = { kind: "constant", value: 1n, type: INT, span };
  const postfix =
    step === "postfix"
      ? callOperator(operatorName(operator, 2), [target, { ...one, value: 0n }], scope, span)
      : undefined;
  const overloaded = postfix ?? callOperator(operatorName(operator, 1), [target], scope, span);
  if (!overloaded) return update(target, operator === "++" ? "+" : "-", one, scope, span, step);
  // A managed operator gives the next value, and the compiler stores it.
  const isManaged = overloaded.kind === "call" && overloaded.function.isStatic && overloaded.function.owner;
  return isManaged
    ? assign(
        target,
        callOperator(operatorName(operator, 1), [currentOf(target)], scope, span) as Expression,
        scope,
        span,
        step,
      )
    : overloaded;
}
