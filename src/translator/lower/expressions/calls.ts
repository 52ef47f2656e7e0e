// Calls of the program's own functions, and delegates.
import {
  arrow,
  atom,
  binary,
  call,
  construct,
  member,
  method,
  optionalCall,
  spread,
  stringLiteral,
  type Code,
} from "../../print/code.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import {
  describeSymbol,
  functionsNamed,
  isOwn,
  libraryOf,
  SPECIAL,
  type ClassSymbol,
  type FunctionSymbol,
} from "../../typed/symbols.js";
import type { Arguments, Call, Expression, ExpressionOf } from "../../typed/tree.js";
import { classBehind, substitutionOf, type ClassType, type Type, type TypeParameter } from "../../typed/types.js";
import { isLocal, isObjectLike } from "../analysis/mutation.js";
import { parameterSlotOf } from "../analysis/nullability.js";
import { isThis } from "../analysis/uses.js";
import type { Context } from "../context.js";
import { shapeOf } from "../declarations/overloads.js";
import { lowerBuiltInCall } from "../native/calls.js";
import {
  lowerThreadingCall,
  lowerYieldingInvoke,
  methodForDelegate,
  needsOwnMethod,
  resultOfCall,
} from "../threads/calls.js";
import { isDelegateClass, symbolCode, typeArgumentTexts, typeText, typeToken } from "../types.js";
import { lower } from "./index.js";
import type { Value } from "./integers.js";
import { lowerLibraryCall, oursOf } from "./library.js";
import { lowerInto, lowerReceiver, widened } from "./nulls.js";
import { givesRef, isReachedBySuper, lowerBinding } from "./places.js";

/** A struct is passed as it is where neither side changes it while the callee runs. */
function withoutNeedlessCopy(
  argument: Expression,
  callee: FunctionSymbol,
  position: number,
  { lowering: { mutation, inventory } }: Context,
): Expression {
  if (
    argument.kind !== "convert" ||
    argument.conversion !== "copy" ||
    classBehind(argument.type)?.symbol.category !== "value"
  )
    return argument;
  const isPrivate =
    isLocal(argument.operand) &&
    callee.parameters.every(({ type }) => type.kind !== "reference" && type.kind !== "pointer");
  const mayNotice = (each: FunctionSymbol): boolean => {
    const parameter = each.parameters[position];
    return (
      !parameter ||
      parameter.type.kind === "parameter" ||
      mutation.isChanged(parameter) ||
      (!isPrivate && mutation.mayChangeStructs(each))
    );
  };
  return [callee, ...inventory.overridersOf(callee)].some((each) => !each.isAbstract && mayNotice(each))
    ? argument
    : argument.operand;
}

function lowerArgument(argument: Expression, callee: FunctionSymbol, position: number, context: Context): Code {
  const { lowering } = context;
  const parameter = callee.parameters[position];
  if (parameter?.type.kind === "reference") return lowerBinding(argument, lowering.isCell(parameter), context);

  return lowerInto(
    withoutNeedlessCopy(argument, callee, position, context),
    lowering.nullability.has(parameterSlotOf(callee, position)),
    context,
  );
}

export function tokenArguments(
  needed: readonly TypeParameter[],
  given: readonly (readonly [TypeParameter, Type])[],
  context: Context,
  span: Span,
): Code[] {
  return needed.map((parameter) => typeToken(new Map(given).get(parameter) ?? parameter, context, span));
}

export function lowerArguments(
  callee: FunctionSymbol,
  { arguments: args, givenCount }: Arguments,
  context: Context,
): Code[] {
  const { tag, hasDefaults, hasRest } = shapeOf(callee, context.lowering);
  const values = (hasDefaults ? args.slice(0, Math.max(givenCount, hasRest ? args.length : 0)) : args).flatMap(
    (argument, i) => {
      if (!hasRest || i < callee.parameters.length - 1) return [lowerArgument(argument, callee, i, context)];
      return argument.kind === "newArray" && argument.isPacked
        ? (argument.items ?? []).map((each) => lowerInto(each, false, context))
        : [spread(lowerReceiver(argument, context))];
    },
  );
  return tag ? [stringLiteral(tag), ...values] : values;
}

export function checkDefined(symbol: FunctionSymbol, span: Span): void {
  const isCompilers =
    symbol.isAbstract === true ||
    (symbol.accessorOf?.kind === "event"
      ? symbol.accessorOf.field !== undefined
      : symbol.accessorOf?.isTrivial === true);
  if (isOwn(symbol) && !symbol.body && !isCompilers && !symbol.isVirtual)
    fail("missing-file", `${describeSymbol(symbol)} is declared, and no source file defines it.`, span);
}

/** A function of a namespace, or a static method. */
export function staticFunctionCode(symbol: FunctionSymbol, context: Context, span: Span): Code {
  checkDefined(symbol, span);
  if (!symbol.owner) return context.global(symbol, span);
  return member(
    symbolCode(symbol.owner, context, span),
    symbol.catalog ? oursOf(symbol, span).name : context.lowering.members.of(symbol),
  );
}

/** While a native object is built or destroyed, its class is the one whose code is running. */
const isUnderConstruction = (object: Expression, { fn, owner }: Context): boolean =>
  isThis(object) &&
  owner?.category === "native" &&
  (fn?.name === SPECIAL.constructor || fn?.name === SPECIAL.destructor);

function mentionsParameter(type: Type, parameter: TypeParameter): boolean {
  if (type.kind === "class") return type.arguments.some((each) => mentionsParameter(each, parameter));
  return (
    type === parameter ||
    ("to" in type && mentionsParameter(type.to, parameter)) ||
    ("of" in type && mentionsParameter(type.of, parameter))
  );
}

/** The call itself, whose result may be a Ref. */
export function lowerCallAsIs(node: Call, context: Context): Value {
  return lowerThreadingCall(node, context) ?? resultOfCall(lowerPlainCall(node, context), node.function, node, context);
}

function lowerPlainCall(node: Call, context: Context): Value {
  const { function: callee, object, through, span } = node;
  if (callee.catalog) return lowerLibraryCall(node, context);
  if (libraryOf(callee)) return lowerBuiltInCall(node, context);
  checkDefined(callee, span);
  const { inventory, members, tokens } = context.lowering;
  const outer = callee.isStatic && through ? substitutionOf(through.symbol.typeParameters, through.arguments) : [];
  const given = [...outer, ...substitutionOf(callee.typeParameters, node.typeArguments)];
  const isInferred = given.every(([parameter]) =>
    callee.parameters.some(({ type }) => mentionsParameter(type, parameter)),
  );
  const types = isInferred || callee.accessorOf ? [] : given.map(([, type]) => typeText(type, context));
  const args = (): Code[] => [
    ...tokenArguments(tokens.ofFunction(callee), given, context, span),
    ...lowerArguments(callee, node, context),
  ];
  if (!object) return call(staticFunctionCode(callee, context, span), args(), types);

  const name = members.of(callee);
  const isExact =
    (node.isQualified === true || isUnderConstruction(object, context)) &&
    !callee.isAbstract &&
    inventory.overridersOf(callee).length > 0;
  if (!isExact) return call(member(lowerReceiver(object, context), name), args(), types);
  if (isReachedBySuper(callee, object, context)) return call(member(atom("super"), name), args(), types);
  return method(
    member(member(symbolCode(callee.owner as ClassSymbol, context, span), "prototype"), name),
    "call",
    lowerReceiver(object, context),
    ...args(),
  );
}

export function lowerCall(node: Call, context: Context): Value {
  const code = lowerCallAsIs(node, context);
  return givesRef(node) && !libraryOf(node.function) ? member(code, "value") : code;
}

export function lowerInvoke(node: ExpressionOf<"invoke">, context: Context): Code {
  const { callee, arguments: args, isRaise } = node;
  const target = isRaise ? widened(callee, context) : lowerReceiver(callee, context);
  const [invoke] =
    callee.type.kind === "handle" ? functionsNamed(classBehind(callee.type)?.symbol as ClassSymbol, "Invoke") : [];
  const values = args.map((argument, i) => {
    const type = invoke?.parameters[i]?.type ?? argument.type;
    return type.kind === "reference"
      ? lowerBinding(argument, !type.isConst && !isObjectLike(type.to), context)
      : lowerInto(argument, false, context);
  });
  const code = lowerYieldingInvoke(node, target, values, context) ?? (isRaise ? optionalCall : call)(target, values);
  const { type, span } = node;
  return isRaise && type.kind !== "void"
    ? binary(code, "??", lowerInto({ kind: "default", type, span }, false, context))
    : code;
}

/** A function that calls the method, for where passing the method itself would not do. */
function forwarder({ function: symbol, target, span }: ExpressionOf<"delegate">, context: Context): Code {
  return context.locals.scoped(() => {
    const args = symbol.parameters.map(({ name, type }): Expression => {
      const variable = { kind: "variable", name: name || "value", type, storage: "local", span } as const;
      context.locals.alias(variable, context.locals.invent(variable.name));
      return { kind: "variable", variable, type: type.kind === "reference" ? type.to : type, span };
    });
    const names = args.map((each) => (each.kind === "variable" ? context.locals.of(each.variable) : "")).join(", ");
    const passed = args.map((each, i): Expression =>
      symbol.parameters[i]?.type.kind === "reference"
        ? { kind: "addressOf", operand: each, type: symbol.parameters[i].type, span }
        : each,
    );
    const node: Call = {
      kind: "call",
      function: symbol,
      object: target,
      arguments: passed,
      givenCount: passed.length,
      typeArguments: [],
      type: symbol.returns,
      span,
    };
    const property =
      symbol.accessorOf?.kind === "property" && symbol.accessorOf.indexTypes.length === 0
        ? symbol.accessorOf
        : undefined;
    if (!property) return arrow(names, lowerInto(node, false, context));
    const access: Expression = { kind: "property", property, object: target, indexes: [], type: property.type, span };
    return arrow(
      names,
      lowerInto(
        args[0] ? { kind: "assign", target: access, value: args[0], type: property.type, span } : access,
        false,
        context,
      ),
    );
  });
}

export function lowerDelegate(node: ExpressionOf<"delegate">, context: Context): Code {
  const { function: symbol, target, span } = node;
  const type = classBehind(node.type) as ClassType;
  const { members, nullability } = context.lowering;
  checkDefined(symbol, span);
  const isPlain =
    !symbol.catalog &&
    !symbol.hasParamArray &&
    !nullability.has(symbol) &&
    symbol.accessorOf?.kind !== "property" &&
    !shapeOf(symbol, context.lowering).isShared;
  const isNamed =
    target === undefined || target.kind === "this" || target.kind === "variable" || target.kind === "field";
  if (!isDelegateClass(type.symbol) && !needsOwnMethod(node, context)) {
    if (!isPlain) return forwarder(node, context);
    if (!target) return staticFunctionCode(symbol, context, span);
    const isFixed =
      target.kind === "this" || (target.kind === "variable" && context.lowering.mutation.isFixed(target.variable));
    if (isFixed) return forwarder(node, context);
  }
  const make = (...args: Code[]): Code =>
    isDelegateClass(type.symbol)
      ? construct(symbolCode(type.symbol, context, span), args, typeArgumentTexts(type, context))
      : construct(context.system("Delegate"), args);
  const held = (code: Code): Code =>
    methodForDelegate(code, isPlain && context.lowering.threads.isGenerator(symbol), node, context);
  if (!isPlain) return make(held(forwarder(node, context)));
  if (!target) return make(held(staticFunctionCode(symbol, context, span)));
  // The method is taken from the object, so that an override is found, unless naming the object twice would make two.
  const object = lowerReceiver(target, context);
  const holder = isNamed
    ? object
    : member(symbolCode(classBehind(target.type)?.symbol ?? (symbol.owner as ClassSymbol), context, span), "prototype");
  return make(object, held(member(holder, members.of(symbol))));
}

export function lowerCombine({ operator, left, right }: ExpressionOf<"combine">, context: Context): Code {
  return method(
    context.system("Delegate"),
    operator === "+" ? "Combine" : "Remove",
    widened(left, context),
    lower(right, context),
  );
}
