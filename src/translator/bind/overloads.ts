// Chooses among overloads, and makes the call.
import type { NamePart } from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import { attributeOf, describeSymbol, libraryOf, type FunctionSymbol } from "../typed/symbols.js";
import type { Arguments, Call, Construct, Expression } from "../typed/tree.js";
import {
  describeType,
  DOUBLE,
  FLOAT,
  numericOf,
  referent,
  substitute,
  substitutionOf,
  supertypesOf,
  type ClassType,
  type Substitution,
  type Type,
  type TypeParameter,
} from "../typed/types.js";
import { bindDefaults } from "./bodies.js";
import {
  asString,
  convert,
  converted,
  COST,
  decayed,
  isCString,
  planConversion,
  promoted,
  type Plan,
} from "./conversions.js";
import { requireBody } from "./functions.js";
import { classesOf, type Found } from "./lookup.js";
import type { Scope } from "./scope.js";
import { instantiateFunction } from "./templates.js";
import { bindTypeArguments } from "./type-syntax.js";

export interface Callee {
  readonly function: FunctionSymbol;
  readonly through?: ClassType;
  readonly typeArguments?: readonly Type[];
}

export interface Choice extends Callee {
  readonly cost: number;
  readonly apply: () => Arguments;
}

/** Dearer than a conversion that fits the array itself, and cheaper than boxing one argument more. */
const PACKING_COST = 30;

const substitutionFor = ({ function: symbol, through, typeArguments = [] }: Callee): Substitution =>
  new Map([
    ...(through ? substitutionOf(through.symbol.typeParameters, through.arguments) : []),
    ...substitutionOf(symbol.typeParameters, typeArguments),
  ]);

export function parameterTypesOf(callee: Callee): Type[] {
  const substitution = substitutionFor(callee);
  return callee.function.parameters.map(({ type }) => substitute(type, substitution));
}

/** Notes what a generic method's type parameters must be, for the argument to fit. */
function infer(wanted: Type, actual: Type, inferred: Map<TypeParameter, Type>): void {
  if (wanted.kind === "parameter") {
    if (!inferred.has(wanted) && actual.kind !== "null") inferred.set(wanted, actual);
  } else if (wanted.kind === "reference") infer(wanted.to, actual, inferred);
  else if (wanted.kind === "handle") infer(wanted.to, actual, inferred);
  else if (wanted.kind === "array" && actual.kind === "array") infer(wanted.of, actual.of, inferred);
  else if (wanted.kind === "class") {
    const match = classesOf(actual)
      .flatMap(supertypesOf)
      .find(({ symbol }) => symbol === wanted.symbol);
    const types = match?.arguments ?? (actual.kind === "array" ? [actual.of] : []);
    wanted.arguments.forEach((each, i) => {
      if (types[i]) infer(each, types[i], inferred);
    });
  }
}

function inferTypeArguments(
  { parameters, typeParameters, hasParamArray }: FunctionSymbol,
  args: readonly Expression[],
): Type[] | undefined {
  const inferred = new Map<TypeParameter, Type>();
  args.forEach((argument, i) => {
    const wanted = parameters[Math.min(i, parameters.length - 1)]?.type;
    const { type } = isCString(argument.type) ? asString(argument) : argument;
    const isPacked = hasParamArray && i >= parameters.length - 1 && wanted?.kind === "array" && type.kind !== "array";
    if (wanted) infer(isPacked ? wanted.of : wanted, type, inferred);
  });
  const types = typeParameters.flatMap((parameter) => inferred.get(parameter) ?? []);
  return types.length === typeParameters.length ? types : undefined;
}

/** What C's `...` takes: no array, and nothing narrower than an int or a double. */
function promotedArgument(argument: Expression, scope: Scope): Expression {
  const numeric = numericOf(argument.type);
  if (!numeric) return argument.type.kind === "class" ? convert(argument, argument.type, scope) : decayed(argument);
  const type = numeric === FLOAT ? DOUBLE : promoted(numeric);
  return type === argument.type ? argument : converted(argument, "numeric", type);
}

export function completeArguments(symbol: FunctionSymbol, given: readonly Expression[]): Arguments {
  const defaults = symbol.parameters.slice(given.length).flatMap(({ initializer }) => initializer ?? []);
  return { arguments: [...given, ...defaults], givenCount: given.length };
}

function planAll(
  args: readonly Expression[],
  typeAt: (i: number) => Type | undefined,
  scope: Scope,
): Plan[] | undefined {
  const plans: Plan[] = [];
  for (const [i, argument] of args.entries()) {
    const type = typeAt(i);
    const plan = type
      ? planConversion(argument, type, scope)
      : { cost: COST.ellipsis, apply: () => promotedArgument(argument, scope) };
    if (!plan) return undefined;
    plans.push(plan);
  }
  return plans;
}

const sum = (plans: readonly Plan[]): number => plans.reduce((total, { cost }) => total + cost, 0);

export function fit(callee: Callee, args: readonly Expression[], scope: Scope, span: Span): Choice | undefined {
  const symbol = callee.function;
  const { parameters, isVariadic, hasParamArray } = symbol;
  if (args.length > parameters.length && !isVariadic && !hasParamArray) return undefined;
  bindDefaults(symbol, scope);
  const types = parameterTypesOf(callee);
  // A tie goes to the plain function, and then to the overload that tscorlib has.
  const toll =
    (symbol.instanceOf || symbol.typeParameters.length > 0 ? 0.5 : 0) +
    (symbol.catalog && !symbol.catalog.ours ? 0.25 : 0) +
    (symbol.isConst ? 0.1 : 0);
  const hasEnough = parameters.slice(args.length).every(({ initializer }) => initializer);
  const plans =
    hasEnough && (isVariadic || args.length <= parameters.length) ? planAll(args, (i) => types[i], scope) : undefined;
  const direct = plans && {
    ...callee,
    cost: sum(plans) + toll,
    apply: () =>
      completeArguments(
        symbol,
        plans.map(({ apply }) => apply()),
      ),
  };

  const [fixed, array] = [parameters.length - 1, types.at(-1)];
  if (
    !hasParamArray ||
    array?.kind !== "array" ||
    args.length < fixed ||
    (direct && (plans.at(-1) as Plan).cost < COST.forgiven)
  )
    return direct;
  const packed = planAll(args, (i) => (i < fixed ? types[i] : array.of), scope);
  if (!packed) return direct;
  const apply = (): Arguments => {
    const values = packed.map((plan) => plan.apply());
    return completeArguments(symbol, [
      ...values.slice(0, fixed),
      { kind: "newArray", type: array, lengths: [], items: values.slice(fixed), isPacked: true, span },
    ]);
  };
  return { ...callee, cost: sum(packed) + PACKING_COST + toll, apply };
}

/** Each function that was found, with its type arguments or as the template's instance for these arguments. */
export function calleesOf(
  found: readonly Found[],
  part: NamePart | undefined,
  args: readonly Expression[],
  scope: Scope,
  span: Span,
): Callee[] {
  return found.flatMap(({ entity, through }): Callee[] => {
    if (entity.kind === "template" && entity.of === "function") {
      const instance = instantiateFunction(entity, part, args, scope, span);
      return instance ? [{ function: instance, through }] : [];
    }
    if (entity.kind !== "function") return [];
    const count = entity.typeParameters.length;
    if (part?.typeArguments)
      return part.typeArguments.length === count
        ? [{ function: entity, through, typeArguments: bindTypeArguments(part, scope) }]
        : [];
    const typeArguments = count > 0 ? inferTypeArguments(entity, args) : [];
    return typeArguments ? [{ function: entity, through, typeArguments }] : [];
  });
}

/** Of those that cost the same, the first: lookup puts the nearest there. */
export const cheapest = <T extends { readonly cost: number }>(choices: readonly (T | undefined)[]): T | undefined =>
  choices.reduce((best, choice) => (choice && (!best || choice.cost < best.cost) ? choice : best), undefined);

export function choose(
  found: readonly Found[],
  part: NamePart | undefined,
  args: readonly Expression[],
  scope: Scope,
  span: Span,
): Choice | undefined {
  return cheapest(calleesOf(found, part, args, scope, span).map((callee) => fit(callee, args, scope, span)));
}

export function failOverload(name: string, args: readonly Expression[], span: Span): never {
  fail("type", `No overload of ${name} takes (${args.map(({ type }) => describeType(type)).join(", ")}).`, span);
}

function use(symbol: FunctionSymbol, scope: Scope, span: Span): void {
  if (attributeOf(symbol, "DllImport")) fail("platform", `${describeSymbol(symbol)} is imported from a DLL.`, span);
  if (symbol.returns.kind === "missing") fail(symbol.returns.problem.cause, symbol.returns.problem.message, span);
  if (!symbol.catalog && !symbol.body && !libraryOf(symbol)) requireBody(symbol, scope);
}

export function callOf(
  callee: Callee,
  args: Arguments,
  object: Expression | undefined,
  scope: Scope,
  span: Span,
): Call {
  const { function: symbol, through, typeArguments = [] } = callee;
  use(symbol, scope, span);
  const type = referent(substitute(symbol.returns, substitutionFor(callee)));
  return {
    kind: "call",
    function: symbol,
    object: symbol.isStatic ? undefined : object,
    ...args,
    typeArguments,
    through,
    type,
    span,
  };
}

export function constructOf(
  type: ClassType,
  constructor: FunctionSymbol,
  args: Arguments,
  scope: Scope,
  span: Span,
): Construct {
  use(constructor, scope, span);
  return { kind: "construct", type, function: constructor, ...args, span };
}
