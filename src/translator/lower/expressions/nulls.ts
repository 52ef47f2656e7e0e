// Puts `!` where strict TypeScript needs it.
import { asType, nonNull, type Code } from "../../print/code.js";
import type { Expression } from "../../typed/tree.js";
import { isNullable, isObject, optionalOf } from "../../typed/types.js";
import { slotOf } from "../analysis/nullability.js";
import type { Context } from "../context.js";
import { literalKey, narrowedPath, pathOf } from "../flow.js";
import { orNull, typeText } from "../types.js";
import { lower } from "./index.js";

/** Whether TypeScript would type the expression with null, before it runs. */
export function mayBeNull(expression: Expression, context: Context): boolean {
  const { nullability } = context.lowering;
  if (expression.kind === "null") return true;
  if (!isNullable(expression.type) && expression.type.kind !== "parameter") return false;
  switch (expression.kind) {
    case "default":
      return expression.type.kind !== "parameter";
    case "conditional":
      return mayBeNull(expression.whenTrue, context) || mayBeNull(expression.whenFalse, context);
    case "comma":
      return mayBeNull(expression.right, context);
    case "assign":
      return nullability.has(slotOf(expression)) && mayBeNull(expression.value, context);
    case "combine":
      return expression.operator === "-" || mayBeNull(expression.right, context);
    case "convert":
      return (
        expression.conversion === "tested" ||
        (["upcast", "text", "reinterpret"].includes(expression.conversion) && mayBeNull(expression.operand, context))
      );
    case "current":
      return context.target !== undefined && mayBeNull(context.target, context);
    default: {
      const fact = context.flow.get(pathOf(expression) ?? "");
      if (fact !== undefined && fact !== "null") return false;
      return (
        nullability.has(slotOf(expression)) ||
        (expression.type.kind !== "parameter" && nullability.isNullableAtSource(expression))
      );
    }
  }
}

/** For a place that is typed with null, or without. */
export function lowerInto(expression: Expression, admitsNull: boolean, context: Context): Code {
  const needsAssertion =
    !admitsNull && !isObject(expression.type) && !optionalOf(expression.type) && mayBeNull(expression, context);
  const code = lower(expression, context);
  return needsAssertion ? nonNull(code) : code;
}

/** TypeScript goes on believing that a field is null after a call has set it. */
export function widened(expression: Expression, context: Context): Code {
  const isBelievedNull = context.flow.get(pathOf(expression) ?? "") === "null";
  const code = lower(expression, context);
  return isBelievedNull ? asType(code, orNull(typeText(expression.type, context))) : code;
}

/** The left operand of a comparison with a literal. TypeScript refuses one whose answer it believes that it knows. */
export function comparable(code: Code, left: Expression, right: Expression, context: Context): Code {
  const [fact, key] = [context.flow.get(narrowedPath(left) ?? ""), literalKey(right)];
  if (typeof fact !== "object" || key === undefined || fact.has(key)) return code;
  return asType(code, typeText(left.kind === "convert" ? left.operand.type : left.type, context));
}

/** For a value of which a member is used. */
export function lowerReceiver(expression: Expression, context: Context): Code {
  const needsAssertion = mayBeNull(expression, context);
  const code = widened(expression, context);
  return needsAssertion ? nonNull(code) : code;
}
