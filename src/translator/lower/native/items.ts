// What the C++ library does with items, which only their static type can tell: how to copy, order and compare them.
import { numberLiteral, arrow, atom, binary, method, type Code } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import { constantOf } from "../../typed/constants.js";
import { functionsNamed, isOwn, type FunctionSymbol, type VariableSymbol } from "../../typed/symbols.js";
import type { Expression } from "../../typed/tree.js";
import {
  type CArrayType,
  describeType,
  lineageOf,
  numericOf,
  referent,
  sameType,
  supertypesOf,
  type ClassType,
  type Type,
} from "../../typed/types.js";
import { childrenOf } from "../../typed/walk.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Context } from "../context.js";
import { deepCopy } from "../declarations/copies.js";
import { lower } from "../expressions/index.js";
import { lowerInto } from "../expressions/nulls.js";
import { hasEffects, Temporaries } from "../expressions/temporaries.js";
import { newNumbers, defaultValue } from "./arrays.js";
import { isStdString, stdNameOf, typeArgumentOf, unbound } from "./library.js";
import { lowerText } from "./pointers.js";
import { crt, std, stdName } from "./runtime.js";

/** An arrow function, whose body is written with an expression for each parameter. */
export function lambdaOf(
  parameters: Readonly<Record<string, Type>>,
  context: Context,
  span: Span,
  write: (...values: Expression[]) => Code,
): Code {
  return context.locals.scoped(() => {
    const variables = Object.entries(parameters).map(([name, type]): VariableSymbol => ({
      kind: "variable",
      name,
      type,
      storage: "local",
    }));
    for (const variable of variables) context.locals.alias(variable, context.locals.invent(variable.name));
    const body = write(
      ...variables.map((variable): Expression => ({ kind: "variable", variable, type: referent(variable.type), span })),
    );
    return arrow(variables.map((variable) => context.locals.of(variable)).join(", "), body);
  });
}

/** Undefined where items may be shared. */
export function copierOf(item: Type, context: Context): Code | undefined {
  const copy = deepCopy(atom("item"), item, context);
  return copy && arrow("item", copy);
}

export const optional = (code: Code | undefined): Code[] => (code ? [code] : []);

/** A matrix is copied into one block again. */
export function copyOfCArray(value: Code, type: CArrayType, context: Context): Code {
  const matrix = type.of.kind === "cArray" ? newNumbers(type.of, numberLiteral(type.length ?? 0), context) : undefined;
  if (matrix) return crt("initialize", [matrix, value], context);
  const copier = copierOf(type.of, context);
  return copier ? method(value, "map", copier) : method(value, "slice");
}

export function copyOfBuiltIn(value: Code, type: ClassType, context: Context): Code {
  const name = stdNameOf(type);
  const [first, second] = [0, 1].map((i) =>
    name === "set" || name === "multiset" ? undefined : copierOf(typeArgumentOf(type, i), context),
  );
  if (name === "vector") return first ? method(value, "map", first) : method(value, "slice");
  if (name === "pair")
    return method(value, "copy", ...(second ? [first ?? atom("undefined"), second] : optional(first)));
  if (name && !/map|set|list|que|stack/.test(name)) return value;
  return method(value, "copy", ...optional(name === "map" || name === "multimap" ? second : first));
}

/** A value that a template took as it was, converted to the type of the items that it joins. */
export function asItem(argument: Expression, item: Type, context: Context): Code {
  const value = unbound(argument);
  if (isStdString(item) && value.type.kind === "pointer") return lowerText(value, context);
  if (item.kind === "pointer" && constantOf(value) === 0n) return defaultValue(item, context, value.span);
  const isOtherNumber = numericOf(item) && numericOf(value.type) && !sameType(item, value.type);
  return lowerInto(
    isOtherNumber ? { kind: "convert", conversion: "numeric", operand: value, type: item, span: value.span } : value,
    false,
    context,
  );
}

/** A call that the library would have made, with values that no source has converted for it. */
export function callWith(
  callee: FunctionSymbol,
  object: Expression | undefined,
  values: readonly Expression[],
  span: Span,
): Expression {
  const args = values.map((operand, i): Expression => {
    const type = callee.parameters[i]?.type ?? operand.type;
    if (type.kind === "reference") return { kind: "addressOf", operand, type, span };
    if (type.kind === "class") return { kind: "convert", conversion: "copy", operand, type, span };
    return numericOf(type) && !sameType(type, operand.type)
      ? { kind: "convert", conversion: "numeric", operand, type, span }
      : operand;
  });
  return {
    kind: "call",
    function: callee,
    object,
    arguments: args,
    givenCount: args.length,
    typeArguments: [],
    type: referent(callee.returns),
    span,
  };
}

function takes({ parameters }: FunctionSymbol, types: readonly Type[]): boolean {
  const fits = (wanted: Type, given: Type): boolean =>
    given.kind === "class"
      ? supertypesOf(given).some((each) => sameType(each, wanted))
      : sameType(wanted, given) ||
        (numericOf(wanted) !== undefined && numericOf(given) !== undefined) ||
        (wanted.kind === "pointer" && given.kind === "pointer");
  return (
    parameters.length === types.length && parameters.every(({ type }, i) => fits(referent(type), types[i] as Type))
  );
}

const memberNamed = (type: Type, name: string, others: readonly Type[]): FunctionSymbol | undefined =>
  type.kind === "class"
    ? lineageOf(type)
        .flatMap(({ symbol }) => functionsNamed(symbol, name))
        .find((each) => isOwn(each) && !each.isStatic && takes(each, others))
    : undefined;

/** The call of the program's own operator, if it has one for these operands. */
export function ownOperator(name: string, a: Expression, b: Expression, context: Context): Expression | undefined {
  const method = memberNamed(a.type, name, [b.type]);
  if (method) return callWith(method, a, [b], a.span);
  const free = context.lowering.inventory.functions.find(
    (each) => each.name === name && each.isStatic && takes(each, [a.type, b.type]),
  );
  return free && callWith(free, undefined, [a, b], a.span);
}

/** Whether the library's own `less` and `equal_to` compare it rightly. */
export function comparesByItself(type: Type): boolean {
  if (type.kind !== "class") return true;
  const parts = ["pair", "map", "multimap"].includes(type.symbol.name) ? [0, 1] : [0];
  return stdNameOf(type) !== undefined && parts.every((i) => comparesByItself(typeArgumentOf(type, i)));
}

/** `a < b` or `a == b`, for items of any type. */
export function related(operator: "<" | "==", a: Expression, b: Expression, context: Context): Code {
  const { type, span } = a;
  const own =
    type.kind === "class" ? ownOperator(operator === "<" ? "op_LessThan" : "op_Equality", a, b, context) : undefined;
  if (own) return lower(own, context);
  if (!comparesByItself(type)) {
    if (stdNameOf(type) !== "pair")
      fail("unsupported", `No operator${operator} was found for the items of ${describeType(type)}.`, span);
    const [[a1, a2], [b1, b2]] = [a, b].map((object) =>
      ["first", "second"].map((name): Expression => {
        const field = (type as ClassType).symbol.members.get(name)?.[0] as VariableSymbol;
        return { kind: "field", object, field, type: field.type, span };
      }),
    ) as [[Expression, Expression], [Expression, Expression]];
    const second = related(operator, a2, b2, context);
    if (operator === "==") return binary(related(operator, a1, b1, context), "&&", second);
    return binary(
      related(operator, a1, b1, context),
      "||",
      binary(atom(`!(${related(operator, b1, a1, context).text})`), "&&", second),
    );
  }
  const [x, y] = [lower(a, context), lower(b, context)];
  return isObjectLike(type)
    ? std(operator === "<" ? "less" : "equal_to", [x, y], context)
    : binary(x, operator === "<" ? "<" : "===", y);
}

/** Undefined where the library's default is right. */
export function relationOf(operator: "<" | "==", item: Type, context: Context, span: Span): Code | undefined {
  return comparesByItself(item)
    ? undefined
    : lambdaOf({ a: item, b: item }, context, span, (a, b) => related(operator, a, b, context));
}

/** `less<T>()` and its kin, as functions. */
export function standardRelation(type: Type, context: Context, span: Span): Code {
  const [name = "less", item] = [stdNameOf(type), typeArgumentOf(type)];
  if (comparesByItself(item)) return stdName(name, context);
  return lambdaOf({ a: item, b: item }, context, span, (a, b) =>
    name === "greater" ? related("<", b, a, context) : related(name === "less" ? "<" : "==", a, b, context),
  );
}

/** A function pointer, a lambda or a functor, as a function of values of these types. */
export function lowerFunctionValue(given: Expression, types: readonly Type[], context: Context): Code {
  const value = unbound(given.kind === "convert" && given.conversion === "copy" ? given.operand : given);
  const { type, span } = value;
  if (type.kind !== "class" || stdNameOf(type)) return lowerInto(value, false, context);
  const operator =
    memberNamed(type, "op_FunctionCall", types) ??
    fail("type", `${describeType(type)} has no operator() for these items.`, span);
  const parameters = Object.fromEntries(types.map((each, i) => [types.length === 1 ? "item" : "ab".charAt(i), each]));
  const calling = (functor: Expression): Code =>
    lambdaOf(parameters, context, span, (...values) => lower(callWith(operator, functor, values, span), context));
  // A functor that is made in place must be made only once, since it may keep a state.
  if (given.kind === "variable" || (operator.isConst && !childrenOf(value).some(hasEffects))) return calling(value);
  const temporaries = new Temporaries(context, false);
  const functor = temporaries.stable(given, "functor");
  return temporaries.then(calling(functor));
}
