// std::string, which is a JavaScript string. By now a member that changes it is an assignment of the call's result.
import { atom, binary, call, member, method, stringLiteral, type Code, type Operator } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import { constantOf } from "../../typed/constants.js";
import type { Call, Construct, Expression } from "../../typed/tree.js";
import { BOOL, isFloating, WCHAR, type Type } from "../../typed/types.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/index.js";
import { ranged, type Value } from "../expressions/integers.js";
import { referenceTo } from "../expressions/places.js";
import { givenArguments, isCharacter, isStdString, stdNameOf, unbound } from "./library.js";
import { lowerIterator } from "./containers.js";
import { lowerCString, lowerText } from "./pointers.js";
import { crt, stdName } from "./runtime.js";

export const SIZES = [0n, 2n ** 30n - 1n] as const;

export const COMPARISONS: Partial<Record<string, Operator>> = {
  op_Equality: "===",
  op_Inequality: "!==",
  op_LessThan: "<",
  op_GreaterThan: ">",
  op_LessThanOrEqual: "<=",
  op_GreaterThanOrEqual: ">=",
};

/** A literal stays a string, which the library also takes for a character. */
export function lowerCharacter(character: Expression, context: Context): Code {
  const literal = character.kind === "convert" ? character.operand : character;
  const isWritten = literal.kind === "constant" && literal.written === "character" && literal.value >= 0;
  return isWritten ? stringLiteral(String.fromCharCode(Number(literal.value))) : lower(character, context);
}

/** A string, C text or one character, as a string. */
export function stringOf(argument: Expression, context: Context): Code {
  const value = unbound(argument);
  if (value.type.kind === "pointer") return lowerText(value, context);
  if (value.type.kind !== "primitive") return lower(value, context);
  const code = lowerCharacter(value, context);
  return code.text.startsWith('"') || value.type === WCHAR ? code : crt("char", [code], context);
}

const membersFor = (type: Type, context: Context): Code => stdName(stdNameOf(type) as string, context);

/** The text that a constructor, or a member such as `append`, is given in any of its ways. */
export function textFrom(args: readonly Expression[], type: Type, context: Context): Code {
  const [first, second] = args.map(unbound);
  if (!first) return stringLiteral("");
  if (!second) return stringOf(first, context);
  if (isStdString(first.type))
    return method(membersFor(type, context), "substr", ...args.map((each) => lower(each, context)));
  if (first.type.kind === "primitive") return method(stringOf(second, context), "repeat", lower(first, context));
  if (second.type.kind === "primitive")
    return crt("textIn", [lowerCString(first, context), lower(second, context)], context);
  if (stdNameOf(first.type) === "istreambuf_iterator") return method(lower(first, context), "readRest");
  return method(membersFor(type, context), "from", lowerIterator(first, context), lowerIterator(second, context));
}

export const lowerNewString = (node: Construct, context: Context): Code =>
  textFrom(givenArguments(node), node.type, context);

/** The string for an iterator: a Ref where the iterator may write. */
export function subjectOf(object: Expression, context: Context): Code {
  const isAddressed =
    object.kind === "dereference" && object.operand.kind === "addressOf" && object.operand.type.kind === "reference";
  return isAddressed ? referenceTo(unbound(object.operand), context) : lower(object, context);
}

/** A Ref to `text[position]`. */
export function characterRef({ function: { name }, object, arguments: [position] }: Call, context: Context): Code {
  const text = object as Expression;
  const start = method(membersFor(text.type, context), name === "back" ? "end" : "begin", subjectOf(text, context));
  return position
    ? method(start, "plus", lower(position, context))
    : name === "back"
      ? method(start, "previous")
      : start;
}

/** The members that take iterators change the string through them. */
function lowerIteratorMember(node: Call, type: Type, context: Context): Code {
  const [first, ...rest] = givenArguments(node) as [Expression, ...Expression[]];
  const start = lower(first, context);
  if (node.function.name === "erase") return method(start, "erase", ...rest.map((each) => lower(each, context)));
  if (node.function.name === "insert") return method(start, "insert", textFrom(rest, type, context));
  return method(start, "insert", textFrom(rest.slice(1), type, context), lower(rest[0] as Expression, context));
}

export function lowerStringMember(node: Call, context: Context): Value {
  const {
    function: { name },
    span,
  } = node;
  const object = node.object as Expression;
  const { type } = object;
  const args = givenArguments(node);
  if (args[0] && stdNameOf(args[0].type) === "__iterator" && name !== "append" && name !== "assign")
    return lowerIteratorMember(node, type, context);
  const text = (): Code => lower(object, context);
  const numbers = (start: number, end?: number): Code[] => args.slice(start, end).map((each) => lower(each, context));
  const through = (named: string, ...rest: Code[]): Code => method(membersFor(type, context), named, text(), ...rest);
  const reading = (position: Code): Code =>
    crt(node.type === WCHAR ? "wideCharAt" : "charAt", [text(), position], context);
  switch (name) {
    case "size":
    case "length":
    case "capacity":
      return ranged(member(text(), "length"), SIZES);
    case "empty":
      return binary(text(), "===", stringLiteral(""));
    case "c_str":
    case "data":
      return text();
    case "op_Subscript":
    case "front":
      return reading(numbers(0)[0] ?? atom("0"));
    case "back":
      return through("back");
    case "op_Assign":
    case "assign":
    case "clear":
      return textFrom(args, type, context);
    case "op_AdditionAssignment":
    case "append":
    case "push_back":
      return binary(text(), "+", textFrom(args, type, context));
    case "pop_back":
      return method(text(), "slice", atom("0"), atom("-1"));
    case "insert":
    case "replace": {
      const count = name === "insert" ? 1 : 2;
      return through(name, ...numbers(0, count), textFrom(args.slice(count), type, context));
    }
    case "compare": {
      const own = args.length > 1 ? through("substr", ...numbers(0, 2)) : text();
      return method(
        membersFor(type, context),
        name,
        own,
        textFrom(args.length > 1 ? args.slice(2) : args, type, context),
      );
    }
    case "copy":
      return through(name, lowerCString(args[0] as Expression, context), ...numbers(1));
    case "__set":
      return through("set", ...numbers(0));
    case "begin":
    case "end":
    case "rbegin":
    case "rend":
      return method(membersFor(type, context), name, subjectOf(object, context));
    case "swap":
      return fail("unsupported", "These strings cannot be swapped here.", span);
    default:
      return through(
        name,
        ...args.map((each) =>
          isStdString(unbound(each).type) || isCharacter(each.type) ? stringOf(each, context) : lower(each, context),
        ),
      );
  }
}

/** The operators of strings, and `to_string`. Undefined for any other function. */
export function lowerStringFunction({ function: { name }, arguments: args }: Call, context: Context): Code | undefined {
  const [first, second] = args as [Expression, Expression];
  const operator = name === "op_Addition" ? "+" : COMPARISONS[name];
  if (operator) {
    const [left, right] = [stringOf(first, context), stringOf(second, context)];
    // TypeScript refuses to compare two literals.
    return binary(operator !== "+" && left.text.startsWith('"') ? call(atom("String"), [left]) : left, operator, right);
  }
  if (name !== "to_string" && name !== "to_wstring") return undefined;
  const value = lower(first, context);
  if (isFloating(first.type)) return crt("format", [stringLiteral("%f"), value], context);
  const isPlain = first.type !== BOOL && first.type !== WCHAR && constantOf(first) === undefined;
  return isPlain ? method(value, "toString") : crt("format", [stringLiteral("%lld"), value], context);
}
