// Variables, fields, properties and items: reading them, writing them, and referring to them.
import { assign, atom, call, index, member, method, nonNull, stringLiteral, type Code } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import { libraryOf, type ClassSymbol, type FunctionSymbol, type VariableSymbol } from "../../typed/symbols.js";
import type { Expression, ExpressionOf, PropertyAccess } from "../../typed/tree.js";
import { classType, lineageOf } from "../../typed/types.js";
import { isObjectLike } from "../analysis/mutation.js";
import { parameterSlotOf } from "../analysis/nullability.js";
import { isThis } from "../analysis/uses.js";
import type { Context } from "../context.js";
import { pathOf } from "../flow.js";
import { LANGUAGE } from "../module.js";
import { builtInRef, lowerBuiltInVariable } from "../native/calls.js";
import { lowerPointee, lowerSubscript, pointeeRef } from "../native/pointers.js";
import { resultOfCall } from "../threads/calls.js";
import { symbolCode, typeText } from "../types.js";
import { lowerCallAsIs } from "./calls.js";
import { lowerConditional } from "./conditions.js";
import { lowerBoxContents } from "./conversions.js";

import { lowerIndex } from "./integers.js";
import { libraryField, libraryProperty } from "./library.js";
import { lowerInto, lowerReceiver } from "./nulls.js";

/** A variable as it is held, which may be in a Ref. */
export function variableCode(variable: VariableSymbol, context: Context, span: Span): Code {
  const { owner, storage } = variable;
  if (storage === "local" || storage === "parameter")
    return atom(context.locals.of(variable) ?? fail("unsupported", `${variable.name} is not in reach here.`, span));
  return owner
    ? member(symbolCode(owner, context, span), context.lowering.members.of(variable))
    : context.global(variable, span);
}

export function lowerVariable({ variable, span, type }: ExpressionOf<"variable">, context: Context): Code {
  if (variable.catalog) return libraryField(variable, undefined, type, context, span);
  if (libraryOf(variable)) return lowerBuiltInVariable(variable, context, span);
  const code = variableCode(variable, context, span);
  return context.lowering.isCell(variable) ? member(code, "value") : code;
}

export function lowerField({ object, field, type, span }: ExpressionOf<"field">, context: Context): Code {
  if (field.catalog) return libraryField(field, object, type, context, span);
  const code = member(lowerReceiver(object, context), context.lowering.members.of(field));
  return context.lowering.isCell(field) ? member(code, "value") : code;
}

/** Whether `super` leads to the method. Otherwise a class between has overridden it. */
export function isReachedBySuper(symbol: FunctionSymbol, object: Expression, context: Context): boolean {
  const ancestors = context.owner
    ? lineageOf(classType(context.owner))
        .slice(1)
        .map((each) => each.symbol)
    : [];
  const between = ancestors.slice(
    0,
    Math.max(
      ancestors.findIndex((each) => each === symbol.owner),
      0,
    ),
  );

  // Where nothing overrides it, `this` leads there too, and `super` may not: a field has none.
  const overriders = context.lowering.inventory.overridersOf(symbol);
  return (
    overriders.length > 0 &&
    isThis(object) &&
    ancestors.some((each) => each === symbol.owner) &&
    !overriders.some(({ owner }) => owner && between.includes(owner))
  );
}

/** What stands before the dot of a property. */
export function propertyHolder(
  { property, object, isQualified, span }: PropertyAccess,
  accessor: FunctionSymbol | undefined,
  context: Context,
): Code {
  if (!object) return symbolCode(property.owner as ClassSymbol, context, span);
  const isField = property.isTrivial && !accessor?.isVirtual;
  return isQualified && accessor?.isVirtual && !isField && isReachedBySuper(accessor, object, context)
    ? atom("super")
    : lowerReceiver(object, context);
}

/** Reads the property, or writes it if a value is given. */
export function lowerProperty(node: PropertyAccess, context: Context, value?: Code): Code {
  const { property, indexes, span } = node;
  const accessor =
    (value ? property.set : property.get) ??
    fail("type", `The property ${property.name} cannot be ${value ? "set" : "read"}.`, span);
  if (accessor.catalog) return libraryProperty(node, accessor, context, value);
  const { members, nullability, threads } = context.lowering;
  const holder = propertyHolder(node, accessor, context);
  if (indexes.length === 0 && !threads.isMethodPair(property))
    return value ? assign(member(holder, members.of(property)), value) : member(holder, members.of(property));
  const args = indexes.map((each, i) => lowerInto(each, nullability.has(parameterSlotOf(accessor, i)), context));
  const code = resultOfCall(
    method(holder, members.of(accessor), ...args, ...(value ? [value] : [])),
    accessor,
    node,
    context,
  );
  // TypeScript does not narrow the result of a call, as it would a property's.
  return !value && context.flow.get(pathOf(node) ?? "") === "value" ? nonNull(code) : code;
}

/** Whether the index is a loop's counter that stays below this array's length. */
const isInBounds = (array: Expression, position: Expression, context: Context): boolean =>
  position.kind === "variable" &&
  context.bounds.has(position.variable) &&
  context.bounds.get(position.variable) === pathOf(array);

export const isChecked = ({ array, indexes }: ExpressionOf<"element">, context: Context): boolean =>
  context.checksIndexes && !(indexes.length === 1 && isInBounds(array, indexes[0] as Expression, context));

/** The innermost array of an item, and the item's index in it. */
function rowAndIndex(node: ExpressionOf<"element">, context: Context): [row: Code, index: Code] {
  let row = lowerReceiver(node.array, context);
  const keys = node.indexes.map((each) => lowerIndex(each, context));
  for (const key of keys.slice(0, -1))
    row = isChecked(node, context) ? context.helper("at", [row, key]) : index(row, key);
  return [row, keys.at(-1) as Code];
}

export function lowerElement(node: ExpressionOf<"element">, context: Context, value?: Code): Code {
  const [row, key] = rowAndIndex(node, context);
  if (isChecked(node, context)) return context.helper(value ? "setAt" : "at", [row, key, ...(value ? [value] : [])]);
  return value ? assign(index(row, key), value) : index(row, key);
}

export function lowerDereference({ operand, type }: ExpressionOf<"dereference">, context: Context): Code {
  if (operand.kind === "this") return atom("this");
  return operand.type.kind === "handle" ? lowerBoxContents(operand, type, context) : lowerPointee(operand, context);
}

/** A Ref to the place. A value that has no place is given one. */
export function referenceTo(place: Expression, context: Context): Code {
  const { lowering } = context;
  const ref = (...args: Code[]): Code => context.helper("ref", args);
  if (place.kind === "variable" && !place.variable.catalog) {
    const { variable, span } = place;
    if (lowering.isCell(variable)) return variableCode(variable, context, span);
    if (variable.owner)
      return ref(symbolCode(variable.owner, context, span), stringLiteral(lowering.members.of(variable)));
  }
  if (place.kind === "field" && !place.field.catalog) {
    const object = lowerReceiver(place.object, context);
    const name = lowering.members.of(place.field);
    return lowering.isCell(place.field) ? member(object, name) : ref(object, stringLiteral(name));
  }
  if (place.kind === "conditional") return lowerConditional(place, context, referenceTo);
  if (place.kind === "element") return ref(...rowAndIndex(place, context));
  if (place.kind === "subscript") return lowerSubscript(place, context, "reference");
  if (place.kind === "dereference" && place.operand.type.kind === "pointer" && !isObjectLike(place.type))
    return pointeeRef(place.operand, context);
  if (place.kind === "call" && givesRef(place))
    return libraryOf(place.function) ? builtInRef(place, context) : lowerCallAsIs(place, context);
  return call(
    context.module.importLibrary(LANGUAGE, "ref"),
    [lowerInto(place, false, context)],
    place.type.kind === "handle" ? [typeText(place.type, context)] : [],
  );
}

/** Whether the function's result is a Ref, which a use reads through. */
export const givesRef = ({ function: { returns } }: ExpressionOf<"call">): boolean =>
  returns.kind === "reference" && !returns.isConst && !isObjectLike(returns.to);

/** The value for a reference: a Ref, or the object or value itself. */
export function lowerBinding(binding: Expression, isCell: boolean, context: Context): Code {
  const place = binding.kind === "addressOf" ? binding.operand : binding;
  return isCell ? referenceTo(place, context) : lowerInto(place, false, context);
}
