// Recognises the types and functions of the built-in headers.
import { CRT, STD } from "../../headers/index.js";
import { type ClassSymbol, attributeOf, libraryOf, type Declared, type FunctionSymbol } from "../../typed/symbols.js";
import type { Arguments, Call, Expression } from "../../typed/tree.js";
import { CHAR, VOID, WCHAR, type Type } from "../../typed/types.js";

export const isFromCrt = (symbol: Declared): boolean => libraryOf(symbol) === CRT;

/** The name of a class of the C++ library. */
export const stdNameOf = (type: Type): string | undefined =>
  type.kind === "class" && libraryOf(type.symbol) === STD ? type.symbol.name : undefined;

export function typeArgumentOf(type: Type, index = 0): Type {
  const argument = type.kind === "class" ? type.symbol.instanceOf?.arguments[index] : undefined;
  return argument && argument.kind !== "value" ? argument : VOID;
}

export const isStdString = (type: Type): boolean => stdNameOf(type) === "string" || stdNameOf(type) === "wstring";

export const isVector = (type: Type): boolean => stdNameOf(type) === "vector";

export const isCharacter = (type: Type): boolean => type === CHAR || type === WCHAR;

/** The classes that are immutable once translated, and so are assigned and passed as numbers are. */
const IMMUTABLE = new Set([
  "string",
  "wstring",
  "gcroot",
  "__iterator",
  "__output",
  "__manipulator",
  "less",
  "greater",
  "equal_to",
  "ostream_iterator",
  "istreambuf_iterator",
]);

export const isVaList = (type: Type): boolean =>
  type.kind === "class" && isFromCrt(type.symbol) && type.symbol.name === "va_list";

export const isImmutableClass = (type: Type): boolean => IMMUTABLE.has(stdNameOf(type) ?? "") || isVaList(type);

export const pointeeOf = (type: Type): Type =>
  type.kind === "pointer" || type.kind === "reference" ? type.to : type.kind === "cArray" ? type.of : VOID;

export function vectorMemberOf({ function: symbol, object }: Call): string | undefined {
  return object && isVector(object.type) && libraryOf(symbol) ? symbol.name : undefined;
}

/** The name under which the library exports it. */
export function exportedName(symbol: Declared): string {
  const [other] = attributeOf(symbol, "as")?.arguments ?? [];
  return other?.kind === "string" ? other.value : symbol.name;
}

export const isMarked = (symbol: FunctionSymbol, mark: "gives" | "into" | "text" | "fresh" | "sized"): boolean =>
  attributeOf(symbol, mark) !== undefined;

/** The call, if it is of one of these functions of the C runtime. */
export function crtCall(expression: Expression, ...names: string[]): Call | undefined {
  return expression.kind === "call" && isFromCrt(expression.function) && names.includes(expression.function.name)
    ? expression
    : undefined;
}

/** A pointer as it was before any casts. */
export function uncast(pointer: Expression): Expression {
  const isCast =
    pointer.kind === "convert" && pointer.conversion === "reinterpret" && pointer.operand.type.kind === "pointer";
  return isCast ? uncast(pointer.operand) : pointer;
}

/** What is passed for a reference parameter. */
export const unbound = (argument: Expression): Expression =>
  argument.kind === "addressOf" && argument.type.kind === "reference" ? argument.operand : argument;

/** The buffer that a `[gives]` function returns. */
export const givenBuffer = (call: Call): Expression =>
  call.arguments.find(({ type }) => type.kind === "pointer") as Expression;

/** The type of what an iterator, or a pointer, leads to. */
export const itemTypeOf = (iterator: Type): Type =>
  iterator.kind === "pointer" ? iterator.to : typeArgumentOf(iterator);

export const givenArguments = ({ arguments: args, givenCount }: Arguments): readonly Expression[] =>
  args.slice(0, givenCount);

/** Turns a node into another, where it stands. */
export function become(node: Expression, replacement: Expression): void {
  const parts = { ...replacement };
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, parts);
}

/** Whether the place is the target of an assignment, and so must be written as something that JavaScript can assign to. */
export const isAssigned = (place: Expression): boolean => "isAssigned" in place;

/** The mark is a property, so that a copy of the node keeps it. */
export const markAssigned = (place: Expression): Expression => Object.assign(place, { isAssigned: true });

/** Whether the library's own type for the result has null. */
export const mayGiveNull = (symbol: FunctionSymbol): boolean =>
  isFromCrt(symbol) &&
  (isMarked(symbol, "into") || /^(_?w?fopen|freopen|tmpfile|f?getw?s(_s)?|\w+tok(_s)?|getenv)$/.test(symbol.name));

/** The type arguments that the library's class takes. An adaptor's container and an order are not among them. */
export function libraryTypeArguments(type: Type): Type[] {
  if (type.kind !== "class" || !type.symbol.instanceOf) return [];
  return ["pair", "map", "multimap"].includes(type.symbol.name)
    ? [typeArgumentOf(type), typeArgumentOf(type, 1)]
    : [typeArgumentOf(type)];
}

/** The classes whose objects a function of the C++ library may copy, given an argument of this type. */
export function classesCopiedThrough(argument: Type, { name, instanceOf, owner }: FunctionSymbol): ClassSymbol[] {
  const copies =
    /^(\.ctor|assign|insert|resize|copy|copy_if|fill|fill_n|replace|replace_if|merge|set_\w+)$/.test(name) &&
    (instanceOf ?? owner?.instanceOf);
  return copies ? [argument, itemTypeOf(argument)].flatMap((type) => (type.kind === "class" ? [type.symbol] : [])) : [];
}
