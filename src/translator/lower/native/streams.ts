// The streams of the C++ library. `out << a << b` is `out.print(a, b)`, and `>>` has a method for each type.
import { construct, member, method, not, stringLiteral, type Code } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import { constantOf } from "../../typed/constants.js";
import { isOwn, libraryOf } from "../../typed/symbols.js";
import type { Call, Construct, Expression } from "../../typed/tree.js";
import {
  BOOL,
  BYTE,
  CHAR,
  FLOAT,
  isFloating,
  isLong,
  lineageOf,
  numericOf,
  WCHAR,
  type Type,
} from "../../typed/types.js";
import { contains } from "../../typed/walk.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/index.js";
import { lowerReceiver } from "../expressions/nulls.js";
import { referenceTo } from "../expressions/places.js";
import { typeText } from "../types.js";
import { lowerMemory } from "./casts.js";
import { lambdaOf, ownOperator } from "./items.js";
import { cTypeOf } from "./layouts.js";
import { exportedName, givenArguments, isStdString, stdNameOf, typeArgumentOf, unbound, uncast } from "./library.js";
import { held, lowerCString, lowerText } from "./pointers.js";
import { std, stdName } from "./runtime.js";
import { lowerCharacter, stringOf } from "./strings.js";

export const isStream = (type: Type): boolean =>
  type.kind === "class" && lineageOf(type).some((each) => stdNameOf(each) === "ios");

const isByte = (type: Type): boolean => type.kind === "primitive" && type.bits === 8 && type !== BOOL;

function printable(argument: Expression, context: Context): Code {
  const value = unbound(argument);
  const { type } = value;
  if (type.kind === "pointer") {
    if (value.kind === "call" && value.function.name === "rdbuf")
      return method(lowerReceiver(value.object as Expression, context), "readRest");
    if (type.to.kind === "function") return lower(value, context);
    return type.to.kind === "void"
      ? std("address", [held(uncast(value), context).code], context)
      : lowerCString(value, context);
  }
  if (value.kind === "construct" && isStdString(type) && value.givenCount === 1)
    return printable(value.arguments[0] as Expression, context);
  if (type.kind !== "primitive") return lower(value, context);
  if (isByte(type) || type === WCHAR) return stringOf(value, context);
  const code = lower(value, context);
  if (isFloating(type)) return Number.isInteger(constantOf(value) ?? 0) ? std("double", [code], context) : code;
  const { streamFlags } = context.lowering.pointers;
  if (type.name === "Int16" && (streamFlags.has("hex") || streamFlags.has("oct"))) return std("short", [code], context);
  return type !== BOOL && !type.isSigned && streamFlags.has("showpos") ? std("unsigned", [code], context) : code;
}

const isInsertion = (node: Expression): node is Call =>
  node.kind === "call" && node.function.name === "op_LeftShift" && libraryOf(node.function) !== undefined;

/** One call prints a whole chain, but for an item whose own code may print, or look at the stream, before its turn. */
function lowerInsertion(node: Call, context: Context): Code {
  const items: Expression[] = [];
  let stream: Expression = node;
  while (
    isInsertion(stream) &&
    !contains(
      items[0],
      (each) => each.kind === "invoke" || (each.kind === "call" && isOwn(each.function) && mayPrint(each)),
    )
  ) {
    items.unshift(stream.arguments[0] as Expression);
    stream = stream.object as Expression;
  }
  return method(lowerReceiver(stream, context), "print", ...items.map((each) => printable(each, context)));
}

/** A function that calls nothing neither prints nor throws. */
const mayPrint = ({ function: { body, isVirtual } }: Call): boolean =>
  isVirtual ||
  contains(
    body,
    (node) =>
      node.kind === "invoke" ||
      node.kind === "throw" ||
      (node.kind === "call" && (isOwn(node.function) || !node.function.isConst)),
  );

function lowerExtraction(stream: Code, argument: Expression, context: Context): Code {
  const target = unbound(argument);
  const { type, span } = target;
  if (type.kind === "pointer") return method(stream, "readChars", lowerCString(target, context));
  if (stdNameOf(type) === "__manipulator")
    return method(stream, "apply", lower(target.kind === "convert" ? target.operand : target, context));
  const place = referenceTo(target, context);
  if (isStdString(type)) return method(stream, "readString", place);
  if (type === BOOL || isFloating(type))
    return method(stream, type === BOOL ? "readBool" : type === FLOAT ? "readFloat" : "readDouble", place);
  const name = isByte(type) || type === WCHAR ? "readChar" : isLong(type) ? "readInt64" : "readInt";
  const isDefault =
    name === "readChar" ? type !== BYTE : numericOf(type)?.isSigned === true && numericOf(type)?.bits !== 16;
  return method(stream, name, place, ...(isDefault ? [] : [cTypeOf(type, context, span)]));
}

/** An argument of a stream's member, of its constructor, or of `getline` or a manipulator. */
export function lowerStreamArgument(argument: Expression, context: Context): Code {
  const { type } = argument;
  if (type.kind === "pointer") return lowerCString(argument, context);
  if (type.kind === "reference" && !type.isConst && !isStream(type.to)) return referenceTo(unbound(argument), context);
  return type === CHAR || argument.kind === "convert" ? lowerCharacter(argument, context) : lower(argument, context);
}

export function lowerStreamMember(node: Call, context: Context): Code {
  const {
    function: { name },
    span,
  } = node;
  if (name === "op_LeftShift") return lowerInsertion(node, context);
  if (name === "rdbuf") fail("unsupported", "A stream's buffer is only translated where it is printed whole.", span);
  const stream = lowerReceiver(node.object as Expression, context);
  const args = givenArguments(node);
  if (name === "op_RightShift") return lowerExtraction(stream, args[0] as Expression, context);
  if (name === "op_Implicit" || name === "op_LogicalNot")
    return name === "op_Implicit" ? member(stream, "ok") : not(member(stream, "ok"));
  const isBytes = name === "read" || name === "write";
  return method(
    stream,
    name,
    ...args.map((each, i) => (isBytes && i === 0 ? lowerMemory(each, context) : lowerStreamArgument(each, context))),
  );
}

export function lowerNewStream(node: Construct, context: Context): Code {
  const args = givenArguments(node);
  const text = args[0]?.type.kind === "primitive" ? [stringLiteral("")] : [];
  return construct(stdName(exportedName(node.type.symbol), context), [
    ...text,
    ...args.map((each) => lowerStreamArgument(each, context)),
  ]);
}

/** `ostream_iterator<T>(out, separator)`. */
export function lowerOutputIterator({ type, arguments: [stream, separator], span }: Construct, context: Context): Code {
  const out = unbound(stream as Expression);
  const after = separator ? [lowerText(separator, context)] : [];
  const print = lambdaOf({ item: typeArgumentOf(type) }, context, span, (item) => {
    const own = item.type.kind === "class" ? ownOperator("op_LeftShift", out, item, context) : undefined;
    return own
      ? method(lower(own, context), "print", ...after)
      : method(lower(out, context), "print", printable(item, context), ...after);
  });
  return std("outputTo", [print], context, [typeText(typeArgumentOf(type), context)]);
}
