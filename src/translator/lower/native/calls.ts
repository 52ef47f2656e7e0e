// Sends each use of what a built-in header declares to the module that knows it.
import {
  array,
  atom,
  call,
  construct,
  member,
  method,
  nonNull,
  not,
  binary,
  numberLiteral,
  type Code,
} from "../../print/code.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import type { MacroSymbol, VariableSymbol } from "../../typed/symbols.js";
import type { Call, Construct, Expression } from "../../typed/tree.js";
import { isString } from "../../typed/types.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/index.js";
import type { Value } from "../expressions/integers.js";
import { lowerInto, lowerReceiver } from "../expressions/nulls.js";
import { referenceTo } from "../expressions/places.js";
import { typeText } from "../types.js";
import { lowerAlgorithm, lowerLimit } from "./algorithms.js";
import { lowerCrtCall, lowerCrtResult } from "./c-calls.js";
import { lowerContainerMember, lowerIteratorMember, lowerNewContainer, placeOfItem } from "./containers.js";
import { isItemArgument } from "./flow.js";
import { standardRelation } from "./items.js";
import {
  givenArguments,
  isCharacter,
  isFromCrt,
  isMarked,
  isStdString,
  isVaList,
  pointeeOf,
  stdNameOf,
  typeArgumentOf,
  unbound,
  vectorMemberOf,
} from "./library.js";
import { lowerCString, lowerText, pointerIn, type Held } from "./pointers.js";
import { std, stdName } from "./runtime.js";
import { isStream, lowerNewStream, lowerOutputIterator, lowerStreamArgument, lowerStreamMember } from "./streams.js";
import { characterRef, lowerNewString, lowerStringFunction, lowerStringMember } from "./strings.js";

const CONTAINERS = new Set("vector deque list map multimap set multiset stack queue priority_queue pair".split(" "));
const RELATIONS = new Set(["less", "greater", "equal_to"]);

/** The macros that `tscorlib/crt` has as constants. Any other is written as its value. */
const EXPORTED_MACROS =
  /^(EOF|SEEK_\w+|RAND_MAX|CLOCKS_PER_SEC|_TRUNCATE|E(NOENT|IO|BADF|ACCES|EXIST|INVAL|NOSPC|DOM|RANGE))$/;

export const lowerBuiltInMacro = (macro: MacroSymbol, context: Context, span: Span): Code =>
  EXPORTED_MACROS.test(macro.name) ? context.global(macro, span) : lower(macro.value, context);

export function lowerBuiltInVariable(variable: VariableSymbol, context: Context, span: Span): Code {
  const { name, owner } = variable;
  if (owner) return member(stdName(owner.name, context), name);
  if (name === "errno") return member(context.global(variable, span), "value");
  return variable.type.kind === "primitive"
    ? numberLiteral(name === "NAN" ? NaN : Infinity)
    : context.global(variable, span);
}

function plainArgument(argument: Expression, context: Context): Code {
  if (argument.type.kind === "pointer")
    return isCharacter(argument.type.to) ? lowerCString(argument, context) : pointerIn(argument, "reference", context);
  return lowerInto(unbound(argument), false, context);
}

/** For `super`, where a class derives from one of the library's. */
export const builtInArguments = (node: Construct | Call, context: Context): Code[] =>
  givenArguments(node).map((each) => plainArgument(each, context));

export function lowerBuiltInConstruct(node: Construct, context: Context): Code {
  const {
    type,
    span,
    arguments: [first],
  } = node;
  const name = stdNameOf(type) ?? "";
  if (isStdString(type)) return lowerNewString(node, context);
  if (isVaList(type)) return array([]);
  if (CONTAINERS.has(name)) return lowerNewContainer(node, context);
  if (RELATIONS.has(name)) return standardRelation(type, context, span);
  if (isStream(type)) return lowerNewStream(node, context);
  if (name === "ostream_iterator") return lowerOutputIterator(node, context);
  if (name === "marshal_context") return atom("{}");
  if (name === "gcroot" || name === "__iterator" || name === "istreambuf_iterator")
    return first ? plainArgument(first, context) : nonNull(atom("null"));
  const isOwner = name === "auto_gcroot" || name === "auto_handle";
  return construct(
    context.global(type.symbol, span),
    builtInArguments(node, context),
    isOwner ? [typeText(typeArgumentOf(type), context)] : [],
  );
}

/** Every conversion of `marshal_as` is between kinds of text. */
function lowerMarshalling({ arguments: [given], type, span }: Call, context: Context): Code {
  const value = given as Expression;
  if (![value.type, type].every((each) => isString(each) || isStdString(each) || isCharacter(pointeeOf(each))))
    fail("unsupported", "marshal_as is only translated between kinds of text.", span);
  return value.type.kind === "pointer" ? lowerText(value, context) : lowerInto(value, false, context);
}

function lowerOwnerMember(node: Call, owner: Code, context: Context): Code {
  const { name } = node.function;
  if (name === "op_Implicit" || name === "op_LogicalNot")
    return binary(method(owner, "get"), name === "op_Implicit" ? "!==" : "===", atom("null"));
  if (name === "op_MemberSelection" || name === "get" || name === "release")
    return nonNull(method(owner, name === "release" ? name : "get"));
  return method(owner, "reset", ...builtInArguments(node, context));
}

function lowerMember(node: Call, object: Expression, context: Context): Value {
  const { function: symbol } = node;
  const name = symbol.owner?.name ?? "";
  if (isStdString(object.type)) return lowerStringMember(node, context);
  if (CONTAINERS.has(name)) return lowerContainerMember(node, context);
  if (name === "__iterator") return lowerIteratorMember(node, context);
  if (isStream(object.type)) return lowerStreamMember(node, context);
  const self = lowerReceiver(object, context);
  if (name === "gcroot") return self;
  if (RELATIONS.has(name)) return call(self, builtInArguments(node, context));
  return name.startsWith("auto_")
    ? lowerOwnerMember(node, self, context)
    : method(self, symbol.name, ...builtInArguments(node, context));
}

export function lowerBuiltInCall(node: Call, context: Context): Value {
  const { function: symbol, object } = node;
  const { name } = symbol;
  if (isFromCrt(symbol)) return lowerCrtCall(node, context);
  if (name === "marshal_as" || name === "PtrToStringChars") return lowerMarshalling(node, context);
  if (object) return lowerMember(node, object, context);
  if (symbol.owner) return name === "sync_with_stdio" ? not(atom("0")) : lowerLimit(node, context);
  const ofStrings = lowerStringFunction(node, context);
  if (ofStrings) return ofStrings;
  if (symbol.instanceOf) return lowerAlgorithm(node, context);
  return std(
    name,
    givenArguments(node).map((each) =>
      name.startsWith("sto") ? plainArgument(each, context) : lowerStreamArgument(each, context),
    ),
    context,
  );
}

/** Undefined where the pointer is an item of a container, and so has the form of its type. */
export function lowerBuiltInResult(node: Call, context: Context): Held | undefined {
  const { function: symbol, object } = node;
  if (isFromCrt(symbol)) return lowerCrtResult(node, context);
  if (symbol.returns.kind === "reference") return undefined;
  if (symbol.name === "op_MemberSelection") {
    const place = lower(object as Expression, context);
    return { code: isObjectLike(pointeeOf(node.type)) ? member(place, "value") : place, form: "reference" };
  }
  if (/^(c?begin|data)$/.test(vectorMemberOf(node) ?? ""))
    return { code: lowerReceiver(object as Expression, context), form: "array" };
  const isText =
    isMarked(symbol, "text") || symbol.name === "marshal_as" || (object !== undefined && isStdString(object.type));
  if (!isText && symbol.name !== "what" && isItemArgument(node, node)) return undefined;
  return {
    code: lowerBuiltInCall(node, context),
    form: symbol.name === "what" ? "cString" : isText ? "text" : "pointer",
  };
}

/** A Ref to the item that a member of the library gives. */
export function builtInRef(node: Call, context: Context): Code {
  const object = node.object ?? fail("unsupported", "A reference to this result is not translated.", node.span);
  return isStdString(object.type)
    ? characterRef(node, context)
    : (placeOfItem(node, context) ?? referenceTo(object, context));
}

/** `&items.back()`, as a pointer that can move. */
export function pointerToItem(node: Call, context: Context): Held | undefined {
  const container = node.object && stdNameOf(node.object.type);
  if (node.object && isStdString(node.object.type))
    fail(
      "unsupported",
      "A pointer into a std::string is not translated.",
      node.span,
      "Use c_str() to read it, or a char array to write.",
    );
  return container === "vector" || container === "deque"
    ? { code: builtInRef(node, context), form: "pointer" }
    : undefined;
}
