// C arrays, on the stack and on the heap.
import { array, arrow, atom, construct, numberLiteral, spread, type Code } from "../../print/code.js";
import type { Span } from "../../source/source-file.js";
import { constantOf } from "../../typed/constants.js";
import { literalText, type Convert, type Expression } from "../../typed/tree.js";
import { CHAR, WCHAR, type CArrayType, type Type } from "../../typed/types.js";
import { itemTypeOf } from "../analysis/uses.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/index.js";
import { lowerInto } from "../expressions/nulls.js";
import { typeText } from "../types.js";
import { crt } from "./runtime.js";
import { typedArrayOf } from "./types.js";

export const defaultValue = (type: Type, context: Context, span: Span): Code =>
  lowerInto({ kind: "default", type, span }, false, context);

/** A function that gives a new default value. */
export const makerOf = (type: Type, context: Context, span: Span): Code => arrow("", defaultValue(type, context, span));

/** The type argument that a maker does not tell. */
export const madeType = (item: Type, context: Context): string[] =>
  item.kind === "primitive" || (item.kind === "class" && !item.symbol.instanceOf) ? [] : [typeText(item, context)];

const lengthsOf = (type: Type): Code[] =>
  type.kind === "cArray" ? [numberLiteral(type.length ?? 0), ...lengthsOf(type.of)] : [];

export const charsOf = (item: Type, args: readonly Code[], context: Context): Code =>
  crt(item === WCHAR ? "wideChars" : "chars", args, context);

/** Undefined where no typed array holds the items. */
export function newNumbers(item: Type, length: Code, context: Context): Code | undefined {
  if (item === CHAR || item === WCHAR) return charsOf(item, [length], context);
  const [typed, inner] = [typedArrayOf(itemTypeOf(item)), lengthsOf(item)];
  if (typed && inner.length === 0) return construct(atom(typed), [length]);
  return typed && inner.length <= 2 ? crt("matrix", [atom(typed), length, ...inner], context) : undefined;
}

/** A zeroed array. */
export function newItems(item: Type, length: Code, context: Context, span: Span): Code {
  return (
    newNumbers(item, length, context) ??
    crt("arrayOf", [length, makerOf(item, context, span)], context, madeType(item, context))
  );
}

const isZero = (item: Expression): boolean =>
  item.kind === "aggregate" && item.type.kind === "cArray" ? item.items.every(isZero) : Number(constantOf(item)) === 0;

function nestedList(items: readonly Expression[], context: Context): Code {
  return array(
    items.map((each) => (each.kind === "aggregate" ? nestedList(each.items, context) : lower(each, context))),
  );
}

/** `items` are the first of its items. The rest are zero. */
export function lowerCArray(type: CArrayType, items: readonly Expression[], context: Context, span: Span): Code {
  const length = type.length ?? items.length;
  const zeros = (count: number): Code => newItems(type.of, numberLiteral(count), context, span);
  const typed = typedArrayOf(itemTypeOf(type));
  if (items.length === 0 || (typed && items.every(isZero))) return zeros(length);
  if (typed && type.of.kind !== "cArray" && items.length === length)
    return construct(atom(typed), [nestedList(items, context)]);
  if (typed) return crt("initialize", [zeros(length), nestedList(items, context)], context);
  return array([
    ...items.map((each) => lowerInto(each, false, context)),
    ...(items.length < length ? [spread(zeros(length - items.length))] : []),
  ]);
}

/** `char name[8] = "Ann"`. */
export function lowerFill({ operand, type }: Convert, context: Context): Code {
  const { of: item, length = 0 } = type as CArrayType;
  const text = literalText(operand) ?? "";
  const size = length === text.length + 1 ? [] : [numberLiteral(length)];
  const buffer = charsOf(item, text === "" ? [numberLiteral(length)] : [...size, lower(operand, context)], context);
  return item === CHAR || item === WCHAR ? buffer : construct(atom(typedArrayOf(item) as string), [buffer]);
}
