import { arrow, assign, atom, call, method, not, sequence, stringLiteral, type Code } from "../../print/code.js";
import { braced } from "../../print/statements.js";
import { fail } from "../../source/problem.js";
import { libraryOf } from "../../typed/symbols.js";
import type { Expression, ExpressionOf } from "../../typed/tree.js";
import { BOOL, isFloating, isInteger, WCHAR } from "../../typed/types.js";
import type { Context } from "../context.js";
import { lowerLambda } from "../declarations/functions.js";
import { lowerExchange } from "../native/algorithms.js";
import { lowerBuiltInMacro } from "../native/calls.js";
import { lowerVectorErasure } from "../native/containers.js";
import { held, lowerPointer, lowerPointerDifference, lowerSubscript } from "../native/pointers.js";
import { isExchange } from "../native/rewrite.js";
import { lowerThrow } from "../statements/exceptions.js";
import { typeToken } from "../types.js";
import { lowerAssignment } from "./assignments.js";
import { lowerCall, lowerCombine, lowerDelegate, lowerInvoke, staticFunctionCode } from "./calls.js";
import { lowerComparison, lowerCondition, lowerConditional, lowerLogical } from "./conditions.js";
import { lowerConversion } from "./conversions.js";
import {
  lowerAggregate,
  lowerAllocation,
  lowerConstruct,
  lowerDefault,
  lowerDelete,
  lowerNewArray,
} from "./creation.js";
import { exact, lowerIntegerArithmetic, lowerIntegerUnary, type Value } from "./integers.js";
import { lowerConstant, lowerEnumerator, lowerFloatingArithmetic, lowerNegated } from "./numbers.js";
import { lowerDereference, lowerElement, lowerField, lowerProperty, lowerVariable } from "./places.js";
import { lowerConcat } from "./strings.js";
import { hasEffects } from "./temporaries.js";

/** The expression's value. */
export function lower(expression: Expression, context: Context): Value {
  const { type } = expression;
  return isInteger(type) && type !== BOOL && type !== WCHAR
    ? exact(expression, context)
    : lowerLoosely(expression, context);
}

/** For an expression whose value is not used. Undefined when that leaves nothing to do. */
export function lowerEffect(expression: Expression, context: Context, isStatement = false): Code | undefined {
  if (expression.kind === "assign") return lowerAssignment(expression, isStatement, context);
  if (expression.kind === "delete") return lowerDelete(expression, context);
  if (expression.kind === "convert" && expression.conversion === "discard")
    return lowerEffect(expression.operand, context, isStatement);
  if (expression.kind === "comma" && isExchange(expression)) return lowerExchange(expression, context);
  const erasure = expression.kind === "call" ? lowerVectorErasure(expression, context) : undefined;
  if (erasure) return erasure;
  if (expression.kind === "comma") {
    const parts = [expression.left, expression.right].flatMap((each) => lowerEffect(each, context) ?? []);
    return parts.length > 0 ? sequence(parts) : undefined;
  }
  if (
    !hasEffects(expression) &&
    ["constant", "variable", "null", "string", "macro", "function"].includes(expression.kind)
  )
    return undefined;
  if (expression.type.kind === "pointer") return held(expression, context).code;
  const value = lowerLoosely(expression, context);
  return value.asNumber ?? value;
}

function lowerComma({ left, right }: ExpressionOf<"comma">, context: Context): Code {
  const first = hasEffects(left) ? lowerEffect(left, context) : undefined;
  return sequence([...(first ? [first] : []), lower(right, context)]);
}

/** The same as `lower`, but that an integer may still need wrapping. */
export function lowerLoosely(node: Expression, context: Context): Value {
  const holder = context.temporaries.get(node);
  return holder ? assign(holder, lowerKind(node, context)) : lowerKind(node, context);
}

function lowerKind(node: Expression, context: Context): Value {
  return node.type.kind === "pointer" ? lowerPointer(node, context) : lowerByKind(node, context);
}

/** A pointer comes in the form that its own place holds it in. */
export function lowerByKind(node: Expression, context: Context): Value {
  const { type, span } = node;
  switch (node.kind) {
    case "constant":
      return lowerConstant(node.value, type, node.written, context, span);
    case "sizeof":
      return lowerConstant(node.value, type, undefined, context, span);
    case "string":
      return stringLiteral(node.value);
    case "null":
      return atom("null");
    case "default":
      return lowerDefault(type, context, span);
    case "this":
      return atom("this");
    case "current":
      return context.current ?? fail("unsupported", "This value is not in reach here.", span);
    case "macro":
      return libraryOf(node.macro) ? lowerBuiltInMacro(node.macro, context, span) : context.global(node.macro, span);
    case "enumerator":
      return lowerEnumerator(node.enumerator, context, span);
    case "variable":
      return lowerVariable(node, context);
    case "field":
      return lowerField(node, context);
    case "property":
      return lowerProperty(node, context);
    case "element":
      return lowerElement(node, context);
    case "subscript":
      return lowerSubscript(node, context, "value");
    case "dereference":
      return lowerDereference(node, context);
    case "addressOf":
      return lower(node.operand, context);
    case "function":
      return staticFunctionCode(node.function, context, span);
    case "lambda":
      return lowerLambda(node.function, context);
    case "delegate":
      return lowerDelegate(node, context);
    case "call":
      return lowerCall(node, context);
    case "invoke":
      return lowerInvoke(node, context);
    case "construct":
      return lowerConstruct(node, context);
    case "allocate":
      return lowerAllocation(node, context);
    case "allocateArray":
      return lowerPointer(node, context);
    case "newArray":
      return lowerNewArray(node, context);
    case "aggregate":
      return lowerAggregate(node, context);
    case "delete":
      return lowerDelete(node, context) ?? atom("undefined");
    case "convert":
      return lowerConversion(node, context);
    case "assign":
      return lowerAssignment(node, false, context);
    case "arithmetic":
      if (node.left.type.kind === "pointer") return lowerPointerDifference(node, context);
      return isFloating(type) ? lowerFloatingArithmetic(node, context) : lowerIntegerArithmetic(node, context);
    case "negate":
    case "complement":
      return isFloating(type)
        ? lowerNegated(node.operand, context)
        : lowerIntegerUnary(node.kind, node.operand, context);
    case "not":
      return not(lowerCondition(node.operand, context));
    case "compare":
      return lowerComparison(node, context);
    case "logical":
      return lowerLogical(node, false, context);
    case "comma":
      return lowerComma(node, context);
    case "conditional":
      return lowerConditional(node, context);
    case "concat":
      return lowerConcat(node, context);
    case "combine":
      return lowerCombine(node, context);
    case "throw":
      return call(arrow("", braced([lowerThrow(node, context)])));
    case "typeof":
      return method(context.system("Type"), "of", typeToken(node.of, context, span));
  }
}
