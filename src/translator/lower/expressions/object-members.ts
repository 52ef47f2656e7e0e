// `ToString`, `Equals` and their kin, on values that have no such methods in JavaScript.
import { atom, method, type Code } from "../../print/code.js";
import { isOwn } from "../../typed/symbols.js";
import type { Call, Expression } from "../../typed/tree.js";
import { classBehind, isHandleTo, isObject, isString, optionalOf, WCHAR } from "../../typed/types.js";
import { isObjectMethod, isThis } from "../analysis/uses.js";
import type { Context } from "../context.js";
import { isDelegateClass, typeToken } from "../types.js";
import { boxed, isBoxable, lowerGenericValue, needsBox } from "./conversions.js";
import { lower } from "./index.js";
import { lowerReceiver } from "./nulls.js";
import { isNeverNull } from "./strings.js";

/** The interfaces that strings, numbers and arrays implement, and whose methods `asObject` has. */
const BUILT_IN_INTERFACES = /^System\.I(Comparable|Equatable|Formattable|Cloneable)\b/;

/** Whether the value may be a string, a number, an array or an object that does not extend Object. */
function mayLackMethods({ type }: Expression): boolean {
  const symbol = classBehind(type)?.symbol;
  if (!symbol || optionalOf(type)) return type.kind !== "enum";
  return (
    isObject(type) ||
    ["ValueType", "Array"].some((name) => isHandleTo(type, `System.${name}`)) ||
    symbol.category === "interface" ||
    (symbol.category === "delegate" && !isDelegateClass(symbol))
  );
}

export function lowerObjectCall(
  { function: callee, object: written, arguments: args, isQualified, span }: Call,
  context: Context,
): Code | undefined {
  const { name, owner, catalog } = callee;
  const isOfInterface = BUILT_IN_INTERFACES.test(owner?.catalog?.fullName ?? "");
  const isOfNullable =
    written !== undefined &&
    optionalOf(written.type) !== undefined &&
    ["ToString", "Equals", "GetHashCode"].includes(name);
  if (
    !written ||
    !(
      isObjectMethod(callee) ||
      isOfInterface ||
      isOfNullable ||
      (name === "CompareTo" && (!catalog?.ours || catalog.ours.parameters[0]?.includes("narrow")))
    )
  )
    return undefined;
  // `__box(x)->ToString()` is `x.ToString()`.
  const object = written.kind === "convert" && written.conversion === "box" ? written.operand : written;
  const { type } = object;
  // Two values of a generic's T are compared as they are.
  const unboxed = (each: Expression): Expression =>
    type.kind === "parameter" && each.kind === "convert" && each.operand.type === type ? each.operand : each;
  const values = (): Code[] => args.map((each) => lower(unboxed(each), context));

  if (isOfNullable && name === "ToString") return method(context.system("Convert"), "ToString", lower(object, context));
  if (type.kind === "primitive" || isString(type)) {
    if (name === "GetType") return method(context.system("Type"), "of", typeToken(type, context, span));
    if (name === "ToString" && (type === WCHAR || (isString(type) && isNeverNull(object, context))))
      return lower(object, context);
    if (name !== "CompareTo")
      return method(typeToken(type, context, span), name, lowerReceiver(object, context), ...values());
  }
  if (isBoxable(type) && (name === "CompareTo" || needsBox(object)))
    return method(boxed(lower(object, context), type, context, span), name, ...values());
  if (mayLackMethods(object) || isBoxable(type))
    return method(
      context.helper("asObject", [
        name === "CompareTo" || name === "Equals" ? lower(object, context) : lowerGenericValue(object, context),
      ]),
      name,
      ...values(),
    );
  const isBase =
    isQualified && isThis(object) && callee.isVirtual && context.owner !== undefined && isOwn(context.owner);
  return method(isBase ? atom("super") : lowerReceiver(object, context), name, ...values());
}
