// Native pointers and C arrays. A pointer to one object is that object, and a pointer to one scalar is a Ref.
import {
  array,
  atom,
  binary,
  call,
  construct,
  index,
  member,
  method,
  numberLiteral,
  stringLiteral,
  type Code,
  type Operator,
} from "../../print/code.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import type { FunctionSymbol } from "../../typed/symbols.js";
import type {
  Arithmetic,
  Assign,
  Call,
  Compare,
  Construct,
  Convert,
  Expression,
  ExpressionOf,
} from "../../typed/tree.js";
import { literalText } from "../../typed/tree.js";
import { CHAR, WCHAR, type CArrayType, type PointerType, type Type } from "../../typed/types.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Slot } from "../analysis/nullability.js";
import type { Context } from "../context.js";
import { lowerDefault } from "../expressions/creation.js";
import { lower } from "../expressions/index.js";
import { lowerIndex } from "../expressions/integers.js";
import { lowerInto, lowerReceiver } from "../expressions/nulls.js";
import { referenceTo } from "../expressions/places.js";
import { refText, typeArgumentTexts, typeText } from "../types.js";

const isText = (type: Type): boolean => type.kind === "pointer" && (type.to === CHAR || type.to === WCHAR);

const refuse = (what: string, span: Span): never => fail("unsupported", `${what} is not translated yet.`, span);

/** `_slot` is the declaration that has the type, where there is one. */
export function nativeTypeText(type: PointerType | CArrayType, context: Context, _slot?: Slot): string {
  if (type.kind === "cArray")
    return `${type.of.kind === "pointer" ? `(${typeText(type.of, context)})` : typeText(type.of, context)}[]`;
  if (isText(type)) return "string";
  if (type.to.kind === "void") return "unknown";
  return isObjectLike(type.to) ? typeText(type.to, context) : refText(typeText(type.to, context), context);
}

/** A pointer's value, in the form that the declaration holds it in. */
export const lowerPointerValue = (value: Expression, slot: Slot, context: Context): Code =>
  lowerInto(value, context.lowering.nullability.has(slot), context);

export const lowerStringLiteral = (node: ExpressionOf<"string">, _context: Context): Code => stringLiteral(node.value);

export function lowerAddress({ operand, type, span }: ExpressionOf<"addressOf">, context: Context): Code {
  if (isText(type)) refuse("A pointer to a character", span);
  return isObjectLike(operand.type) ? lower(operand, context) : referenceTo(operand, context);
}

/** `*pointer`. */
export function lowerPointee(pointer: Expression, type: Type, context: Context): Code {
  if (isText(pointer.type)) refuse("Reading through a pointer to characters", pointer.span);
  const code = lowerReceiver(pointer, context);
  return isObjectLike(type) ? code : member(code, "value");
}

export function lowerSubscript(
  { base, index: position, span }: ExpressionOf<"subscript">,
  context: Context,
  use: "value" | "reference",
): Code {
  if (base.type.kind !== "cArray" || literalText(base) !== undefined) refuse("Indexing a pointer", span);
  const [items, key] = [lower(base, context), lowerIndex(position, context)];
  return use === "value" ? index(items, key) : context.helper("ref", [items, key]);
}

export const lowerPointerArithmetic = ({ span }: Arithmetic, _context: Context): Code =>
  refuse("Pointer arithmetic", span);

export function lowerPointerComparison({ left, right, span }: Compare, sign: Operator, context: Context): Code {
  return sign === "===" || sign === "!=="
    ? binary(lower(left, context), sign, lower(right, context))
    : refuse("Ordering pointers", span);
}

/** Undefined where the plain assignment is right. */
export const lowerPointerAssignment = (_node: Assign, _isStatement: boolean, _context: Context): Code | undefined =>
  undefined;

export function lowerNativeConversion({ conversion, operand, span }: Convert, context: Context): Code {
  if (conversion === "text" || (conversion === "decay" && literalText(operand) !== undefined))
    return lower(operand, context);
  return refuse(conversion === "reinterpret" ? "A cast between unrelated pointers" : "A pointer to a C array", span);
}

/** `items` are the first of its items. The rest are zero. */
export function lowerCArray(type: CArrayType, items: readonly Expression[], context: Context, span: Span): Code {
  const length = type.length ?? items.length;
  const values = items.map((each) => lowerInto(each, false, context));
  if (length === items.length) return array(values);
  const zero = lowerInto({ kind: "default", type: type.of, span }, false, context);
  const rest = call(member(member(atom("globalThis"), "Array"), "from"), [
    atom(`{ length: ${numberLiteral(length - items.length).text} }`),
    atom(`(): ${typeText(type.of, context)} => ${zero.text}`),
  ]);
  return items.length === 0 ? rest : method(array(values), "concat", rest);
}

export function lowerNativeAllocation(
  node: ExpressionOf<"allocate" | "allocateArray" | "delete">,
  context: Context,
): Code {
  if (node.kind !== "allocate" || isText(node.type)) return refuse("An array on the native heap", node.span);
  const value =
    node.value.kind === "default" ? lowerDefault(node.value.type, context, node.span) : lower(node.value, context);
  return isObjectLike(node.value.type) ? value : context.helper("ref", [value]);
}

/** A function that a built-in header declares. */
export function lowerBuiltInCall(
  { function: callee, object, arguments: args, givenCount, span }: Call,
  context: Context,
): Code {
  const target = object ? member(lowerReceiver(object, context), callee.name) : context.global(callee, span);
  return call(
    target,
    args.slice(0, givenCount).map((each) => lowerInto(each, false, context)),
  );
}

export function lowerBuiltInConstruct({ type, arguments: args, givenCount, span }: Construct, context: Context): Code {
  return construct(
    context.global(type.symbol, span),
    args.slice(0, givenCount).map((each) => lowerInto(each, false, context)),
    typeArgumentTexts(type, context),
  );
}

/** For `main(argc, argv)` and `WinMain`. */
export function lowerMainArguments(
  { name, parameters }: FunctionSymbol,
  commandLine: () => Code,
  _context: Context,
): Code[] {
  return parameters.map(({ type }, i) =>
    type.kind !== "primitive"
      ? atom("null!")
      : i === 0 && !name.includes("WinMain")
        ? member(commandLine(), "length")
        : atom("0"),
  );
}
