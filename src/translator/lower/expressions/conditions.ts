import { atom, binary, conditional, method, not, type Code, type Operator } from "../../print/code.js";
import { constantOf } from "../../typed/constants.js";
import type { Compare, Expression, ExpressionOf } from "../../typed/tree.js";
import {
  BOOL,
  classBehind,
  INT,
  isDelegate,
  isInteger,
  isLong,
  isObject,
  isString,
  WCHAR,
  type Type,
} from "../../typed/types.js";
import type { Context } from "../context.js";
import { assuming, despite } from "../flow.js";
import { lowerPointerComparison } from "../native/pointers.js";
import { isEnumClass } from "../types.js";
import { lower } from "./index.js";
import { exactButForZero, ranged, type Value } from "./integers.js";
import { comparable } from "./nulls.js";
import { toBool } from "./numbers.js";
import { union } from "./ranges.js";

const signOf = (operator: Compare["operator"]): Operator =>
  operator === "==" ? "===" : operator === "!=" ? "!==" : operator;

/** Whether every value but null is truthy. An empty string is not, nor a number in an Object. */
function isAlwaysTruthy(type: Type): boolean {
  const symbol = classBehind(type)?.symbol;
  if (type.kind === "array") return true;
  return (
    symbol !== undefined &&
    !isString(type) &&
    !isObject(type) &&
    !isDelegate(type) &&
    (!symbol.catalog || (symbol.category === "ref" && symbol.name !== "ValueType"))
  );
}

export function lowerTruth(operand: Expression, isTest: boolean, context: Context): Code {
  const code = lower(operand, context);
  const isTestable = ["variable", "field", "property", "call", "element", "assign"].includes(operand.kind);
  return isTest && isTestable && isAlwaysTruthy(operand.type) ? code : binary(code, "!=", atom("null"));
}

/** The operand before it was promoted to `int`, if it had this type. */
const beforePromotion = (operand: Expression, type: Type): Expression | undefined =>
  operand.kind === "convert" && operand.conversion === "numeric" && operand.operand.type === type
    ? operand.operand
    : undefined;

/** Characters are compared as the strings that they are, where the other side can be written as one. */
function asCharacter(operand: Expression): Expression | undefined {
  const literal = operand.kind === "convert" ? operand.operand : operand;
  const isWritten =
    literal.kind === "constant" && (literal.written === "character" || literal.value === 0n) && operand.type === INT;
  return (
    beforePromotion(operand, WCHAR) ??
    (isWritten
      ? { kind: "convert", conversion: "numeric", operand: literal, type: WCHAR, span: operand.span }
      : undefined)
  );
}

export function lowerComparison(node: Compare, context: Context): Code {
  const { operator, left, right } = node;
  const { type } = left;
  const isEquality = operator === "==" || operator === "!=";
  const sign = signOf(operator);
  const compared = (a: Code, b: Code): Code => binary(isEquality ? comparable(a, left, right, context) : a, sign, b);
  if (right.kind === "null") return binary(lower(left, context), operator === "==" ? "==" : "!=", atom("null"));
  if (type.kind === "pointer") return lowerPointerComparison(node, sign, context);
  if (isDelegate(type) && isDelegate(right.type)) {
    const areEqual = method(context.system("Object"), "Equals", lower(left, context), lower(right, context));
    return operator === "==" ? areEqual : not(areEqual);
  }
  const known = [left, right].map(constantOf);
  // TypeScript refuses a comparison whose answer it knows.
  if (isEquality && known.every((each) => each !== undefined) && [left, right].every(({ kind }) => kind !== "variable"))
    return atom(String(Boolean(constantOf(node))));
  if (type === BOOL && isEquality && known[1] !== undefined)
    return Boolean(known[1]) === (operator === "==") ? lower(left, context) : not(lower(left, context));

  const [x, y] = [asCharacter(left), asCharacter(right)];
  if (x && y && (beforePromotion(left, WCHAR) ?? beforePromotion(right, WCHAR)))
    return compared(lower(x, context), lower(y, context));
  if (!isEquality && (type === BOOL || isEnumClass(type))) {
    const [a, b] = [left, right].map((operand) =>
      lower({ kind: "convert", conversion: "numeric", operand, type: INT, span: operand.span }, context),
    ) as [Code, Code];
    return binary(a, sign, b);
  }
  if (!isInteger(type) || type === BOOL || type === WCHAR) return compared(lower(left, context), lower(right, context));
  const [a, b] = [exactButForZero(left, context), exactButForZero(right, context)];
  return isLong(type) && a.asNumber && b.asNumber ? binary(a.asNumber, sign, b.asNumber) : compared(a, b);
}

/** Writes code that only runs when the condition has come out so. */
function given<T>(condition: Expression, outcome: boolean, branch: Expression, context: Context, write: () => T): T {
  const before = context.flow;
  context.flow = assuming(before, condition, outcome);
  const code = write();
  context.flow = despite(before, branch);
  return code;
}

export function lowerLogical(
  { operator, left, right }: ExpressionOf<"logical">,
  isTest: boolean,
  context: Context,
): Code {
  const write = (operand: Expression): Code => (isTest ? lowerCondition(operand, context) : lower(operand, context));
  return binary(
    write(left),
    operator,
    given(left, operator === "&&", right, context, () => write(right)),
  );
}

export function lowerConditional(
  { condition, whenTrue, whenFalse }: ExpressionOf<"conditional">,
  context: Context,
  write: (branch: Expression, context: Context) => Value = lower,
): Value {
  const test = lowerCondition(condition, context);
  const a = given(condition, true, whenTrue, context, () => write(whenTrue, context));
  const b = given(condition, false, whenFalse, context, () => write(whenFalse, context));
  const code = conditional(test, a, b);
  return a.range && b.range ? ranged(code, union(a.range, b.range)) : code;
}

/** For `if` and its kin, where any truthy value will do. */
export function lowerCondition(condition: Expression, context: Context): Code {
  if (condition.kind === "logical") return lowerLogical(condition, true, context);
  if (condition.kind !== "convert" || constantOf(condition) !== undefined) return lower(condition, context);
  if (condition.conversion === "truth") return lowerTruth(condition.operand, true, context);
  return condition.conversion === "numeric" ? toBool(condition.operand, true, context) : lower(condition, context);
}
