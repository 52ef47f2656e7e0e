// Uses of .NET's members, spelled as the catalog says that tscorlib has them.
import type { OurMember, ParameterTrait } from "../../catalog/schema.js";
import {
  array,
  assign,
  asType,
  atom,
  binary,
  call,
  construct,
  member,
  method,
  nonNull,
  not,
  spread,
  type Code,
  type Operator,
} from "../../print/code.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import {
  fullNameOf,
  SPECIAL,
  type ClassSymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import type { Call, Expression, PropertyAccess } from "../../typed/tree.js";
import {
  BOOL,
  classBehind,
  describeType,
  FLOAT,
  INT64,
  isHandleTo,
  isLong,
  isNullable,
  isObject,
  isString,
  optionalOf,
  WCHAR,
  type Type,
} from "../../typed/types.js";
import { onlyPrints } from "../analysis/printing.js";
import type { Context } from "../context.js";
import { marshalledType } from "../native/bridge.js";
import { libraryCall } from "../threads/calls.js";
import { symbolCode, typeText } from "../types.js";
import { boxed, isBoxable, withItemType } from "./conversions.js";
import { lower } from "./index.js";
import { ranged, type Value } from "./integers.js";
import { comparable, lowerInto, lowerReceiver } from "./nulls.js";
import { lowerObjectCall } from "./object-members.js";
import { isReachedBySuper, referenceTo } from "./places.js";
import type { Range } from "./ranges.js";
import { formatLetters, lowerPrinted } from "./strings.js";

type LibraryMember = FunctionSymbol | VariableSymbol;

const COMPARISONS: Readonly<Partial<Record<string, Operator>>> = {
  op_LessThan: "<",
  op_GreaterThan: ">",
  op_LessThanOrEqual: "<=",
  op_GreaterThanOrEqual: ">=",
};

/** A `long` that the library gives as a number is a size, a position or a time: far below 2⁵³. */
const SIZES: Range = [-(2n ** 50n), 2n ** 50n];

export function oursOf(symbol: LibraryMember, span: Span): OurMember {
  if (symbol.catalog?.ours) return symbol.catalog.ours;
  const owner = symbol.owner as ClassSymbol;
  const { name } = (symbol.kind === "function" ? symbol.accessorOf : undefined) ?? symbol;
  const hasOthers =
    symbol.kind === "function" &&
    owner.members.get(symbol.name)?.some((each) => each.kind === "function" && each.catalog?.ours);
  const overload = hasOthers ? `(${symbol.parameters.map(({ type }) => describeType(type)).join(", ")})` : "";
  const path = `${fullNameOf(owner).replace(/`\d+/g, "")}.${name === SPECIAL.constructor ? owner.name : name}`;
  fail(
    "not-in-library",
    `${symbol.catalog?.kind === "set" && owner.members.get(`get_${name}`)?.some((each) => each.kind === "function" && each.catalog?.ours) ? "Setting " : ""}${path}${overload} is not in tscorlib yet.`,
    span,
  );
}

export const takesNull = (symbol: FunctionSymbol, position: number): boolean =>
  symbol.catalog?.ours?.parameters[position]?.includes("nullable") ?? false;

/** The library makes its own copies, and takes an array for a collection. */
function withoutAdapter(argument: Expression, traits: readonly ParameterTrait[]): Expression {
  if (argument.kind !== "convert") return argument;
  const isPlain = argument.conversion === "copy" || (argument.conversion === "upcast" && traits.includes("iterable"));
  return isPlain ? argument.operand : argument;
}

/** Where ours has one signature for the overloads of several number types, a box may have to say which is meant. */
function needsTelling({ type }: Expression, traits: readonly ParameterTrait[], callee: FunctionSymbol): boolean {
  if (traits.includes("mustBox")) return isBoxable(type) && !isLong(type);
  if (type.kind !== "primitive") return false;
  if (traits.includes("anyValue"))
    return (
      type === FLOAT ||
      type === WCHAR ||
      (callee.name === "Equals" && type !== BOOL && type.name !== "Int32" && type !== INT64)
    );
  return (
    traits.includes("mayBox") &&
    (type === FLOAT || type === WCHAR || (type.isSigned && type.bits < 32 && callee.name === "ToString"))
  );
}

function lowerArgument(
  given: Expression,
  traits: readonly ParameterTrait[],
  callee: FunctionSymbol,
  context: Context,
): Code {
  if (given.type.kind === "reference") return referenceTo(given.kind === "addressOf" ? given.operand : given, context);
  const [converted] =
    given.kind === "call" && given.function.name === "op_Implicit" && given.function.catalog ? given.arguments : [];
  if (
    converted?.type.kind === "primitive" &&
    ["Int32", "Int64"].includes(converted.type.name) &&
    traits.includes("integer")
  )
    return lower(converted, context);
  // A collection stores its own copy of a struct.
  const isStored =
    given.kind === "convert" &&
    given.conversion === "box" &&
    given.operand.type.kind === "class" &&
    callee.owner?.namespace?.startsWith("System.Collections") &&
    !context.lowering.mutation.isChangedInBox(given.operand.type.symbol);
  const argument = isStored ? given.operand : withoutAdapter(given, traits);
  const code: Value = lowerInto(argument, traits.includes("nullable"), context);
  if (needsTelling(argument, traits, callee)) return boxed(code, argument.type, context, argument.span);
  if (traits.includes("narrow")) {
    const isTyped =
      argument.kind === "convert" &&
      (argument.conversion === "box" || argument.conversion === "upcast") &&
      !isObject(argument.operand.type);
    return isTyped ? lowerInto(argument.operand, traits.includes("nullable"), context) : asType(code, "never");
  }
  if (traits.includes("onlyObject") && argument.kind !== "null") {
    const source = argument.kind === "convert" ? argument.operand.type : argument.type;
    return isObject(source) || source.kind === "parameter"
      ? asType(code, "object")
      : isString(source)
        ? asType(asType(code, "unknown"), "object")
        : code;
  }
  if (traits.includes("onlyNumber")) return code.asNumber ?? call(atom("Number"), [code]);
  return traits.includes("number") ? (code.asNumber ?? code) : code;
}

export function libraryArguments(
  callee: FunctionSymbol,
  args: readonly Expression[],
  context: Context,
  span: Span,
): Code[] {
  const { parameters } = oursOf(callee, span);
  const prints = onlyPrints(callee, args);
  const formatAt =
    prints && args.length > 1 && !["Concat", "Join", "Insert"].includes(callee.name)
      ? args.findIndex(({ type }) => isString(type))
      : -1;
  const write = (argument: Expression, traits: readonly ParameterTrait[], position: number): Code => {
    const isPrinted =
      prints && (isObject(argument.type) || (traits.includes("anyValue") && argument.type.kind === "primitive"));
    return isPrinted
      ? lowerPrinted(argument, formatLetters(args[formatAt], position - formatAt - 1), context)
      : lowerArgument(argument, traits, callee, context);
  };
  return args.flatMap((argument, i) => {
    const traits = parameters[i] ?? [];
    // Control.Invoke would take a lone array or null for the whole list.
    const maySpread = (traits.includes("spread") && !callee.name.endsWith("Invoke")) || traits.includes("onlySpread");
    if (argument.kind === "newArray" && argument.isPacked) {
      const items = argument.items?.map((each, at) => write(each, prints ? ["nullable"] : [], i + at)) ?? [];
      return maySpread ? items : [array(items)];
    }
    // An array where items are taken one by one would count as one item.
    const mustSpread =
      traits.includes("onlySpread") ||
      (maySpread &&
        argument.kind !== "null" &&
        argument.type.kind === "array" &&
        isObject(argument.type.of) &&
        callee.name !== "Join" &&
        callee.name !== "Concat");
    return mustSpread ? [spread(lowerReceiver(argument, context))] : [write(argument, traits, i)];
  });
}

function adjusted(code: Code, { result }: OurMember, type: Type, context: Context): Value {
  if (result.includes("number"))
    return { ...ranged(call(atom("BigInt"), [code]), SIZES), asNumber: ranged(code, SIZES) };
  if (result.includes("wider")) return asType(code, typeText(type, context));
  if (result.includes("unrelated")) return asType(asType(code, "unknown"), typeText(type, context));
  return result.includes("nullable") && !isNullable(type) && !optionalOf(type) ? nonNull(code) : code;
}

/** What stands before the dot, and the receiver if it is the first argument. */
function targetOf(
  symbol: LibraryMember,
  ours: OurMember,
  object: Expression | undefined,
  isBase: boolean,
  context: Context,
  span: Span,
): [holder: Code, first: Code[]] {
  if (object?.type.kind === "array" && (ours.name === "GetEnumerator" || ours.name === "GetValue"))
    return [context.system("Array"), [withItemType(object, context)]];
  if (ours.form === "static")
    return [
      symbolCode(symbol.owner as ClassSymbol, context, span),
      object ? [optionalOf(object.type) ? lower(object, context) : lowerReceiver(object, context)] : [],
    ];
  if (isBase && symbol.kind === "function" && object && isReachedBySuper(symbol, object, context))
    return [atom("super"), []];
  const receiver = lowerReceiver(object as Expression, context);
  return [object && isBoxable(object.type) ? boxed(receiver, object.type, context, span) : receiver, []];
}

export function libraryField(
  field: VariableSymbol,
  object: Expression | undefined,
  type: Type,
  context: Context,
  span: Span,
): Value {
  const ours = oursOf(field, span);
  return adjusted(member(targetOf(field, ours, object, false, context, span)[0], ours.name), ours, type, context);
}

export function libraryProperty(node: PropertyAccess, accessor: FunctionSymbol, context: Context, value?: Code): Value {
  const { object, property, indexes, type, isQualified, span } = node;
  const isPlainLength =
    property.name === "Length" &&
    object &&
    (isString(object.type) || (object.type.kind === "array" && object.type.rank === 1));
  if (isPlainLength) return member(lowerReceiver(object, context), "length");
  if (object && optionalOf(object.type) && property.name === "HasValue")
    return binary(lower(object, context), "!=", atom("null"));
  if (value && /^(Window|Buffer)(Width|Height)$/.test(property.name) && property.owner?.name === "Console")
    fail("looks", "Only the user can resize a terminal.", span);
  const ours = oursOf(accessor, span);
  const [holder, first] = targetOf(accessor, ours, object, isQualified === true && accessor.isVirtual, context, span);
  if (ours.isProperty)
    return value ? assign(member(holder, ours.name), value) : adjusted(member(holder, ours.name), ours, type, context);
  const args = [
    ...first,
    ...indexes.map((each, i) => lowerArgument(each, ours.parameters[i] ?? [], accessor, context)),
  ];
  return value
    ? method(holder, ours.name, ...args, value)
    : adjusted(method(holder, ours.name, ...args), ours, type, context);
}

/** `==` and `<` on .NET's types, which have `Equals` and `CompareTo` for them. */
function lowerLibraryComparison({ function: { name }, arguments: args }: Call, context: Context): Code | undefined {
  const [a, b] = args.map((each) => withoutAdapter(each, [])) as [Expression, Expression];
  const relation = COMPARISONS[name];
  if (relation) {
    const isOrdered = ["DateTime", "DateTimeOffset", "TimeSpan"].includes(classBehind(a.type)?.symbol.name ?? "");
    return isOrdered
      ? binary(lower(a, context), relation, lower(b, context))
      : binary(method(lowerReceiver(a, context), "CompareTo", lower(b, context)), relation, atom("0"));
  }
  if (name !== "op_Equality" && name !== "op_Inequality") return undefined;
  const [x, y] = [lower(a, context), lower(b, context)];
  const isIdentity = isString(a.type) || isHandleTo(a.type, "System.Type") || a.type.kind === "primitive";
  const areEqual = isIdentity
    ? binary(comparable(x, a, b, context), "===", y)
    : a.type.kind === "class"
      ? method(x, "Equals", y)
      : method(context.system("Object"), "Equals", x, y);
  return name === "op_Equality" ? areEqual : not(areEqual);
}

export function lowerLibraryCall(node: Call, context: Context): Value {
  const { function: callee, object, type, isQualified, span } = node;
  const special = lowerObjectCall(node, context) ?? lowerLibraryComparison(node, context);
  if (special) return special;
  if (callee.name === "op_UnaryPlus") return lower(node.arguments[0] as Expression, context);
  if (object && optionalOf(object.type) && callee.name === "GetValueOrDefault") {
    return binary(lower(object, context), "??", lower(node.arguments[0] ?? { kind: "default", type, span }, context));
  }
  const ours = oursOf(callee, span);
  if (ours.form === "new")
    return construct(
      symbolCode(classBehind(type)?.symbol as ClassSymbol, context, span),
      libraryArguments(callee, node.arguments, context, span),
    );
  const [holder, first] =
    ours.form === "instance" && !object
      ? [undefined, []]
      : targetOf(callee, ours, object, isQualified === true && callee.isVirtual, context, span);
  const args = [...libraryArguments(callee, node.arguments, context, span), ...marshalledType(node, context)];
  const isInferred = node.arguments.length > 0 || callee.typeParameters.length === 0;
  const receiver = (holder ?? args.shift()) as Code;
  const types = isInferred ? [] : node.typeArguments.map((each) => typeText(each, context));
  const code = libraryCall(
    node,
    ours.name,
    (name) => call(member(receiver, name), [...first, ...args], types),
    context,
  );
  return adjusted(code, ours, type, context);
}
