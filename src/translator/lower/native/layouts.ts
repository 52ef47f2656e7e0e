// Structs and unions as bytes.
import { array, atom, method, numberLiteral, stringLiteral, type Code } from "../../print/code.js";
import { block, jump, simple, withBlank, withComments, type Line } from "../../print/statements.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import { classLayoutOf, layoutOf, type FieldPlace, type Layout } from "../../typed/layout.js";
import { fieldsOf, isOwn, type ClassSymbol, type VariableSymbol } from "../../typed/symbols.js";
import { classType, describeType, lineageOf, numericOf, sameType, type Type } from "../../typed/types.js";
import type { Context } from "../context.js";
import { isEnumClass, symbolCode, typeText } from "../types.js";
import { defaultValue } from "./arrays.js";
import { isFromCrt } from "./library.js";
import { crt } from "./runtime.js";

const SCALAR_NAMES: Partial<Record<string, string>> = {
  "signed char": "char",
  long: "int",
  "unsigned long": "unsigned int",
};

const allFieldsOf = (symbol: ClassSymbol): VariableSymbol[] =>
  lineageOf(classType(symbol))
    .toReversed()
    .flatMap((each) => fieldsOf(each.symbol));

/** Whether its bytes are all there is to it. */
export function hasBytes(type: Type): boolean {
  if (type.kind === "cArray") return hasBytes(type.of);
  if (type.kind !== "class") return type.kind === "pointer" || (numericOf(type) !== undefined && !isEnumClass(type));
  const { symbol } = type;
  if (!isOwn(symbol)) return isFromCrt(symbol) && symbol.name === "tm";
  if (symbol.category === "union") return sharesBytes(symbol);
  const isPlain = ({ symbol: each }: { symbol: ClassSymbol }): boolean =>
    !each.declared.some((member) => member.kind === "gap" || (member.kind === "function" && member.isVirtual));
  return (
    ["native", "value"].includes(symbol.category) &&
    symbol.isDefined &&
    lineageOf(type).every(isPlain) &&
    allFieldsOf(symbol).every((field) => hasBytes(field.type))
  );
}

const holdsPointer = (type: Type): boolean =>
  type.kind === "pointer" ||
  (type.kind === "cArray" && holdsPointer(type.of)) ||
  (type.kind === "class" && allFieldsOf(type.symbol).some((field) => holdsPointer(field.type)));

/** Bytes cannot keep an object alive, so a union that holds a pointer keeps its members apart. */
export const sharesBytes = (symbol: ClassSymbol): boolean =>
  symbol.category === "union" &&
  fieldsOf(symbol).every(({ type, bitWidth }) => hasBytes(type) && !holdsPointer(type) && bitWidth === undefined);

/** The type as `tscorlib/crt` names it. */
export function cTypeOf(type: Type, context: Context, span: Span): Code {
  if (!hasBytes(type)) fail("unsupported", `${describeType(type)} cannot be read or written as bytes.`, span);
  if (type.kind === "cArray") return array([cTypeOf(type.of, context, span), numberLiteral(type.length ?? 0)]);
  if (type.kind === "class") return symbolCode(type.symbol, context, span);
  const keyword = numericOf(type)?.keyword ?? "pointer";
  return stringLiteral(SCALAR_NAMES[keyword] ?? keyword);
}

function structLayout(symbol: ClassSymbol, fields: readonly VariableSymbol[], context: Context): Code {
  const span = symbol.span as Span;
  const entries = fields.map((field, i) => {
    const type = cTypeOf(field.type, context, span).text;
    return `${field.name === "" ? `padding${i}` : context.lowering.members.of(field)}: ${field.bitWidth === undefined ? type : `{ type: ${type}, bits: ${field.bitWidth} }`}`;
  });
  return crt(
    "struct",
    [
      atom(`{ ${entries.join(", ")} }`),
      ...(symbol.packing && symbol.packing < 8 ? [numberLiteral(symbol.packing)] : []),
    ],
    context,
  );
}

export function lowerLayout(symbol: ClassSymbol, context: Context): Line[] {
  if (!context.lowering.pointers.isViewed(symbol) || !hasBytes(classType(symbol))) return [];
  const { size, alignment } = classLayoutOf(symbol) as Layout;
  const items = symbol.category === "union" ? itemsOfUnion(symbol) : undefined;
  const layout =
    symbol.category === "union" && !items
      ? crt("union", [numberLiteral(size), numberLiteral(alignment)], context)
      : structLayout(symbol, items ? [items] : allFieldsOf(symbol), context);
  const overrides = lineageOf(classType(symbol))
    .slice(1)
    .some((each) => isOwn(each.symbol));
  return [simple(`static ${overrides ? "override " : ""}readonly layout = ${layout.text}`)];
}

/** The members of an anonymous struct in a union are members of the union. */
export const isFlattened = ({ isAnonymous, owner, type }: VariableSymbol): boolean =>
  isAnonymous === true &&
  owner !== undefined &&
  sharesBytes(owner) &&
  type.kind === "class" &&
  fieldsOf(type.symbol).every(({ bitWidth }) => bitWidth === undefined);

function placesOf(symbol: ClassSymbol): FieldPlace[] {
  return (classLayoutOf(symbol)?.fields ?? []).flatMap((place) =>
    isFlattened(place.field) && place.field.type.kind === "class" ? placesOf(place.field.type.symbol) : [place],
  );
}

/** The array of a union whose other members only give names to its items. */
function itemsOfUnion(symbol: ClassSymbol): VariableSymbol | undefined {
  const places = placesOf(symbol);
  const size = classLayoutOf(symbol)?.size;
  return places
    .map(({ field }) => field)
    .find(
      ({ type }, i) =>
        type.kind === "cArray" &&
        layoutOf(type)?.size === size &&
        places.every((other, j) => j === i || sameType(other.field.type, type.of)),
    );
}

function accessorsOf(
  { field, offset }: FieldPlace,
  items: VariableSymbol | undefined,
  context: Context,
): [get: Code, set: string] {
  const { type } = field;
  const span = field.span as Span;
  const { size } = layoutOf(type) as Layout;
  const bytes =
    offset === 0 ? atom("this.bytes") : crt("pointer", [atom("this.bytes"), numberLiteral(offset)], context);
  const place = items
    ? `this.${context.lowering.members.of(items)}[${offset / size}]`
    : `${crt("cast", [bytes, cTypeOf(type, context, span)], context, type.kind === "cArray" ? [typeText(type, context)] : []).text}.value`;
  return [atom(place), `${place} = value`];
}

/** One block of memory, and a property for each member. */
export function lowerUnionMembers(symbol: ClassSymbol, context: Context): Line[] {
  const { members } = context.lowering;
  const items = itemsOfUnion(symbol);
  const store = items ? members.of(items) : "bytes";
  const first = items
    ? defaultValue(items.type, context, items.span as Span).text
    : `new Uint8Array(${classLayoutOf(symbol)?.size})`;
  const properties = placesOf(symbol).flatMap((place) => {
    if (place.field === items) return [];
    const [name, type] = [members.of(place.field), typeText(place.field.type, context)];
    const [get, set] = accessorsOf(place, items, context);
    return [
      ...withComments([withBlank(block(`get ${name}(): ${type}`, [jump(`return ${get.text}`)]))], place.field.comments),
      block(`set ${name}(value: ${type})`, [simple(set)]),
    ];
  });
  const self = symbolCode(symbol, context, symbol.span).text;
  const copy = block(`copy(): ${self}`, [
    simple(`const copy = ${context.helper("shallowCopy", [atom("this"), atom(self)]).text}`),
    simple(`copy.${store} = ${method(atom(`this.${store}`), "slice").text}`),
    jump("return copy"),
  ]);
  return [simple(`${store} = ${first}`), ...properties, withBlank(copy)];
}
