// Boxes, casts and copies.
import { asType, atom, conditional, member, method, nonNull, type Code } from "../../print/code.js";
import type { Span } from "../../source/source-file.js";
import { constantOf } from "../../typed/constants.js";
import { isOwn, libraryOf, type ClassSymbol } from "../../typed/symbols.js";
import { isPlace, type Convert, type Expression } from "../../typed/tree.js";
import {
  classBehind,
  DOUBLE,
  isHandleTo,
  isObject,
  isString,
  isValueType,
  optionalOf,
  sameType,
  type Type,
} from "../../typed/types.js";
import { rootOf } from "../analysis/mutation.js";
import { isAmbiguous } from "../analysis/printing.js";
import type { Context } from "../context.js";
import { deepCopy } from "../declarations/copies.js";
import { lowerNativeConversion } from "../native/assignments.js";
import { isEnumClass, symbolCode, tokenTypeArguments, typeText, typeToken } from "../types.js";
import { lowerTruth } from "./conditions.js";
import { lower, lowerEffect } from "./index.js";
import type { Value } from "./integers.js";
import { lowerReceiver, mayBeNull } from "./nulls.js";
import { lowerNumericConversion } from "./numbers.js";
import { withStable } from "./temporaries.js";

/** Whether a box of it is a `Boxed`. Any other value is its own box. */
export const isBoxable = (type: Type): boolean =>
  type.kind === "primitive" || (type.kind === "enum" && !isEnumClass(type));

export const boxed = (value: Code, type: Type, context: Context, span: Span): Code =>
  context.helper(type.kind === "parameter" ? "boxAs" : "box", [value, typeToken(type, context, span)]);

/** Whether the bare value counts as another type than its own. */
export const needsBox = (value: Expression): boolean =>
  value.type === DOUBLE ? Number.isInteger(constantOf(value) ?? 0) : isAmbiguous(value.type);

/** A generic's value as Object. */
export function lowerGenericValue(value: Expression, context: Context): Code {
  const { type, span } = value;
  const isBoxed =
    type.kind === "parameter" && context.typeTokens.has(type) && context.lowering.tokens.mayBe(type, isAmbiguous);
  return isBoxed ? boxed(lower(value, context), type, context, span) : lower(value, context);
}

function lowerBox({ operand, type, span }: Convert, context: Context): Code {
  if (operand.type.kind === "class") {
    return context.lowering.mutation.isChangedInBox(operand.type.symbol)
      ? context.helper("box", [lower(operand, context)])
      : copyOf(operand, operand.type, context);
  }
  const code = lower(operand, context);
  // Only a box has the methods of an interface.
  const isAnyValue =
    isObject(type) || isHandleTo(type, "System.ValueType") || (type.kind === "handle" && isValueType(type.to));
  if (!isBoxable(operand.type) || (isAnyValue && !needsBox(operand))) return code;
  const box = boxed(code, operand.type, context, span);
  return isAnyValue ||
    isHandleTo(type, "System.Enum") ||
    isHandleTo(type, "System.IComparable") ||
    isHandleTo(type, "System.IFormattable")
    ? box
    : checkedCast(box, type, context, span);
}

export const unboxed = (box: Code, type: Type, context: Context, span: Span): Code =>
  context.helper("unbox", [box, typeToken(type, context, span)], tokenTypeArguments(type, context));

function lowerUnbox({ operand, type, span }: Convert, context: Context): Code {
  const code = lower(operand, context);
  if (optionalOf(operand.type)) return method(context.system("Nullable"), "get_Value", code);
  const optional = optionalOf(type);
  return optional ? checkedCast(code, optional, context, span) : unboxed(code, type, context, span);
}

/** The value of a struct or a native object, for a new place. It is shared where nothing could tell. */
export function copyOf(operand: Expression, type: Type, context: Context): Code {
  const code = lower(operand, context);
  const { mutation, inventory } = context.lowering;
  const isFresh =
    ["construct", "default", "aggregate"].includes(operand.kind) ||
    (operand.kind === "convert" && operand.conversion === "copy") ||
    (operand.kind === "call" && !isPlace(operand));
  if (
    type.kind !== "class" ||
    !mutation.isMutable(type) ||
    (isFresh && classBehind(operand.type)?.symbol === type.symbol)
  )
    return code;
  if (libraryOf(type.symbol)) return deepCopy(code, type, context) ?? code;
  const root = rootOf(operand);
  const mayBeDerived =
    classBehind(operand.type)?.symbol !== type.symbol ||
    root.kind === "dereference" ||
    (root.kind === "variable" && root.variable.type.kind === "reference");
  if (!mayBeDerived || !isOwn(type.symbol) || inventory.subtypesOf(type.symbol).length === 0)
    return method(code, "copy");
  return method(member(member(symbolCode(type.symbol, context, operand.span), "prototype"), "copy"), "call", code);
}

function checkedCast(value: Code, type: Type, context: Context, span: Span, helper = "cast"): Code {
  return context.helper(
    helper,
    [value, typeToken(type.kind === "pointer" ? type.to : type, context, span)],
    type.kind === "pointer" ? [] : tokenTypeArguments(type, context),
  );
}

/** An array whose items are about to be read as Object, and so must come in their boxes. */
export function withItemType(array: Expression, context: Context): Code {
  const { type, span } = array;
  const code = lowerReceiver(array, context);
  return type.kind === "array" && type.rank === 1 && isAmbiguous(type.of)
    ? context.helper("typed", [code, typeToken(type.of, context, span)])
    : code;
}

/** Our forms of these promise more than .NET's, so a class of the program's does not implement them for TypeScript. */
export const isStricterThanDotNet = ({ catalog }: ClassSymbol): boolean =>
  catalog?.fullName === "System.Collections.IDictionaryEnumerator";

function lowerUpcast({ operand, type, span }: Convert, context: Context): Code {
  const target = classBehind(type)?.symbol;
  if (target?.category !== "interface")
    return isObject(type) ? lowerGenericValue(operand, context) : lower(operand, context);
  const isCollection = target.namespace?.startsWith("System.Collections") === true;
  if (isStricterThanDotNet(target) && !classBehind(operand.type)?.symbol.catalog)
    return asType(asType(lower(operand, context), "unknown"), typeText(type, context));
  if (
    isCollection &&
    (isString(operand.type) || operand.type.kind === "array" || isHandleTo(operand.type, "System.Array"))
  ) {
    const isClassic = target.typeParameters.length === 0;
    if (!isString(operand.type))
      return isClassic
        ? context.helper("asClassicList", [withItemType(operand, context)])
        : context.helper("asList", [lowerReceiver(operand, context)]);
    const units = method(context.system("String"), "ToCharArray", lowerReceiver(operand, context));
    return isClassic
      ? context.helper("asClassicList", [context.helper("typed", [units, context.system("Char")])])
      : context.helper("asList", [units]);
  }
  const hasNoMethods =
    isString(operand.type) ||
    operand.type.kind === "array" ||
    operand.type.kind === "parameter" ||
    isHandleTo(operand.type, "System.Array");
  // .NET's classes implement some interfaces explicitly, so that ours need not have their members.
  const source = classBehind(operand.type)?.symbol;
  const isExplicit =
    isCollection &&
    source?.catalog !== undefined &&
    source.namespace !== target.namespace &&
    target.namespace === "System.Collections" &&
    target.name !== "IEnumerable" &&
    target.name !== "IEnumerator";
  const code = lower(operand, context);
  return (hasNoMethods && target.catalog?.ours) || isExplicit ? checkedCast(code, type, context, span) : code;
}

function lowerDowncast({ operand, type, conversion, span }: Convert, context: Context): Code {
  if (type.kind === "handle" && isBoxable(type.to)) {
    // The box itself is the result.
    const token = (): Code => typeToken(type.to, context, span);
    if (conversion === "tested")
      return withStable(operand, context, (value) =>
        conditional(context.helper("isInstance", [value, token()]), value, atom("null")),
      );
    return conversion === "trusted"
      ? lower(operand, context)
      : boxed(unboxed(lower(operand, context), type.to, context, span), type.to, context, span);
  }
  const code = lower(operand, context);
  // `Delegate.Combine` is declared to give what it is given.
  const combined =
    operand.kind === "call" && operand.function.owner?.catalog?.fullName === "System.Delegate" ? operand.arguments : [];
  if (combined.length === 2 && combined.every((each) => each.kind === "convert" && sameType(each.operand.type, type)))
    return operand.kind === "call" &&
      operand.function.name === "Combine" &&
      !mayBeNull(combined[1] as Expression, context)
      ? code
      : nonNull(code);
  const mayBeUnrelated =
    [operand.type, type].some(
      (each) => each.kind === "parameter" || classBehind(each)?.symbol.category === "interface",
    ) && !isObject(operand.type);
  const isToParameter = type.kind === "parameter" && !context.typeTokens.has(type);
  if (isToParameter) return asType(isObject(operand.type) ? code : asType(code, "unknown"), typeText(type, context));
  if (
    conversion === "trusted" &&
    !mayBeUnrelated &&
    !isHandleTo(operand.type, "System.Delegate") &&
    !isHandleTo(operand.type, "System.Array")
  )
    return asType(code, typeText(type, context));
  return checkedCast(code, type, context, span, conversion === "tested" ? "tryCast" : "cast");
}

/** `*box`. A struct in a box is used in place. */
export function lowerBoxContents(handle: Expression, type: Type, context: Context): Code {
  if (!isBoxable(type)) return lowerReceiver(handle, context);
  if (handle.kind === "convert" && handle.conversion === "box") return lower(handle.operand, context);
  // A failed dynamic_cast gives NullReferenceException here, which only matters to code that catches it.
  const isCast =
    handle.kind === "convert" &&
    (handle.conversion === "checked" ||
      handle.conversion === "trusted" ||
      (handle.conversion === "tested" && !context.checksIndexes));
  return unboxed(lower(isCast ? handle.operand : handle, context), type, context, handle.span);
}

export function lowerConversion(node: Convert, context: Context): Value {
  switch (node.conversion) {
    case "numeric":
      return lowerNumericConversion(node, context);
    case "truth":
      return lowerTruth(node.operand, false, context);
    case "box":
      return lowerBox(node, context);
    case "unbox":
      return lowerUnbox(node, context);
    case "copy":
      return copyOf(node.operand, node.type, context);
    case "upcast":
      return lowerUpcast(node, context);
    case "trusted":
    case "checked":
    case "tested":
      return lowerDowncast(node, context);
    case "discard":
      return lowerEffect(node.operand, context) ?? atom("undefined");
    default:
      return lowerNativeConversion(node, context);
  }
}
