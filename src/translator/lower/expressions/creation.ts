// New objects, new arrays and default values, and the end of objects.
import { array, atom, call, construct, member, method, nonNull, type Code } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import { constantOf } from "../../typed/constants.js";
import { fieldsOf, functionsNamed, libraryOf, SPECIAL, type VariableSymbol } from "../../typed/symbols.js";
import type { Construct, Expression, ExpressionOf, NewArray } from "../../typed/tree.js";
import {
  BYTE,
  classBehind,
  isClassNamed,
  isFloating,
  isObject,
  optionalOf,
  substitutionOf,
  type ClassType,
  type Type,
} from "../../typed/types.js";
import type { Context } from "../context.js";
import { disposalOf } from "../declarations/destructors.js";
import { lowerCArray } from "../native/arrays.js";
import { lowerArrayDeletion, lowerNativeAllocation } from "../native/assignments.js";
import { lowerStringOfCharacters } from "../native/bridge.js";
import { builtInArguments, lowerBuiltInConstruct } from "../native/calls.js";
import { lowerScopedLock } from "../threads/calls.js";
import { symbolCode, tokenTypeArguments, typeArgumentTexts, typeText, typeToken } from "../types.js";
import { checkDefined, lowerArguments, tokenArguments } from "./calls.js";
import { lowerEffect, lower } from "./index.js";
import { libraryArguments, oursOf } from "./library.js";
import { lowerInto, widened } from "./nulls.js";
import { lowerConstant } from "./numbers.js";
import { hasEffects } from "./temporaries.js";

/** For `new` and for `super`. */
export function constructorArguments(node: Construct, context: Context): Code[] {
  const { type, function: constructor, span } = node;
  if (constructor?.catalog) return libraryArguments(constructor, node.arguments, context, span);
  if (libraryOf(type.symbol)) return builtInArguments(node, context);
  if (constructor) checkDefined(constructor, span);
  const tokens = tokenArguments(
    context.lowering.tokens.ofClass(type.symbol),
    substitutionOf(type.symbol.typeParameters, type.arguments),
    context,
    span,
  );
  return [...tokens, ...(constructor ? lowerArguments(constructor, node, context) : [])];
}

export function lowerConstruct(node: Construct, context: Context): Code {
  const { type, function: constructor, span } = node;
  const { symbol } = type;
  if (libraryOf(symbol)) return lowerScopedLock(node, context) ?? lowerBuiltInConstruct(node, context);
  if (isClassNamed(type, "System.String") && node.arguments[0]?.type.kind === "pointer")
    return lowerStringOfCharacters(node, context);
  if (constructor?.catalog && oursOf(constructor, span).form === "static")
    return method(
      symbolCode(symbol, context, span),
      oursOf(constructor, span).name,
      ...constructorArguments(node, context),
    );
  const made = construct(
    symbolCode(symbol, context, span),
    constructorArguments(node, context),
    typeArgumentTexts(type, context),
  );
  const isTold = symbol.catalog && context.lowering.uses.givesDefaults(type);
  return isTold
    ? context.helper("typed", [
        made,
        ...type.arguments.map((each) =>
          each.kind === "parameter" && !context.typeTokens.has(each)
            ? context.system("Object")
            : typeToken(each, context, span),
        ),
      ])
    : made;
}

function defaultObject(type: ClassType, context: Context, span: Span): Code {
  const { symbol } = type;
  if (optionalOf(type)) return atom("null");
  if (isClassNamed(type, "System.Decimal") || isClassNamed(type, "System.TimeSpan"))
    return member(symbolCode(symbol, context, span), "Zero");
  if (symbol.catalog && type.arguments.length > 0)
    return construct(
      symbolCode(symbol, context, span),
      type.arguments.map((each) => lowerInto({ kind: "default", type: each, span }, false, context)),
      typeArgumentTexts(type, context),
    );
  if (
    symbol.catalog &&
    symbol.category !== "ref" &&
    !["DateTime", "Point", "PointF", "Size", "SizeF", "Rectangle", "RectangleF"].includes(symbol.name)
  )
    return context.helper("defaultOf", [symbolCode(symbol, context, span)]);
  const constructors = symbol.category === "value" ? [] : functionsNamed(symbol, SPECIAL.constructor);
  const constructor = constructors.find(({ parameters }) => parameters.every(({ initializer }) => initializer));
  const args = constructor?.parameters.map(({ initializer }) => initializer as Expression) ?? [];
  if (!constructor && constructors.length > 0)
    fail("type", `${symbol.name} has no constructor without arguments.`, span);
  return lowerConstruct(
    { kind: "construct", type, function: constructor, arguments: args, givenCount: 0, span },
    context,
  );
}

export function lowerDefault(type: Type, context: Context, span: Span): Code {
  switch (type.kind) {
    case "primitive":
    case "enum":
      return lowerConstant(isFloating(type) ? 0 : 0n, type, undefined, context, span);
    case "class":
      return defaultObject(type, context, span);
    case "cArray":
      return lowerCArray(type, [], context, span);
    case "parameter":
      return context.typeTokens.has(type)
        ? context.helper("defaultOf", [typeToken(type, context, span)], [type.name])
        : nonNull(atom("null"));
    default:
      return atom("null");
  }
}

export function lowerAllocation(node: ExpressionOf<"allocate">, context: Context): Code {
  const { type, value, span } = node;
  if (type.kind === "pointer") return lowerNativeAllocation(node, context);
  if (type.kind !== "parameter") return lower(value, context);
  return context.helper(
    "cast",
    [
      method(
        context.system("Activator"),
        "CreateInstance",
        method(context.system("Type"), "of", typeToken(type, context, span)),
      ),
      typeToken(type, context, span),
    ],
    [type.name],
  );
}

function rowsOf({ items = [], type }: NewArray, context: Context): Code {
  return array(
    items.map((each) =>
      type.rank > 1 && each.kind === "newArray" ? rowsOf(each, context) : lowerInto(each, false, context),
    ),
  );
}

export function lowerNewArray(node: NewArray, context: Context): Code {
  const { type, items, span } = node;
  const token = (): Code => typeToken(type.of, context, span);
  const lengths = (): Code[] => node.lengths.map((each) => lower(each, context));
  const types = (): string[] => (isObject(type.of) ? [] : tokenTypeArguments(type.of, context));
  if (!items) return context.helper("newArray", [token(), ...lengths()], types());
  if (type.rank > 1) return context.helper("rectangular", [token(), rowsOf(node, context), ...lengths()], types());

  const [length] = node.lengths;
  const count = length ? constantOf(length) : items.length;
  if (count === undefined || count > items.length + 8)
    return context.helper("overwrite", [
      context.helper("newArray", [token(), ...lengths()], types()),
      type.of === BYTE ? call(member(atom("Uint8Array"), "from"), [rowsOf(node, context)]) : rowsOf(node, context),
    ]);
  const padding = Array.from({ length: Number(count) - items.length }, (): Expression => ({
    kind: "default",
    type: type.of,
    span,
  }));
  const values = rowsOf({ ...node, items: [...items, ...padding] }, context);
  if (type.of === BYTE) return construct(atom("Uint8Array"), [values]);

  const isTold =
    context.lowering.uses.needsItemType(type.of) &&
    !node.isPacked &&
    (type.of.kind !== "parameter" || context.typeTokens.has(type.of));
  return isTold
    ? context.helper(
        "typed",
        [values, token()],
        isObject(type.of) || type.of.kind !== "primitive" ? [typeText(type, context)] : [],
      )
    : values;
}

/** `Point p = { 1, 2 }`. */
export function lowerAggregate({ type, items, span }: ExpressionOf<"aggregate">, context: Context): Code {
  if (type.kind === "cArray") return lowerCArray(type, items, context, span);
  const { symbol } = type as ClassType;
  const empty = lowerDefault(type, context, span);
  if (items.every((each) => constantOf(each) === 0n || each.kind === "null")) return empty;
  const { members, nullability } = context.lowering;
  const fields = items.map((each, i) => {
    const field = fieldsOf(symbol)[i] as VariableSymbol;
    return `${members.of(field)}: ${lowerInto(each, nullability.has(field), context).text}`;
  });
  return context.helper("overwrite", [empty, atom(`{ ${fields.join(", ")} }`)]);
}

/** Undefined where there is no destructor to run: the garbage collector does the rest. */
export function lowerDelete({ operand, isArray }: ExpressionOf<"delete">, context: Context): Code | undefined {
  const type = classBehind(operand.type);
  const disposal = type || operand.type.kind === "parameter" ? disposalOf(type, context.lowering) : undefined;
  if (!disposal) return hasEffects(operand) ? lowerEffect(operand, context) : undefined;
  if (isArray && type?.symbol.category === "native" && disposal !== "unknown")
    return lowerArrayDeletion(operand, disposal.name, context);
  if (disposal === "unknown") return context.helper("dispose", [lower(operand, context)]);
  return call(
    member(widened(operand, context), disposal.name, operand.type.kind !== "class" && operand.kind !== "this"),
  );
}
