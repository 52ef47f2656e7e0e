// Implicit conversions: whether there is one, what it costs an overload, and its nodes.
import { fail } from "../source/problem.js";
import { constantOf } from "../typed/constants.js";
import { functionsNamed, SPECIAL, type FunctionSymbol } from "../typed/symbols.js";
import { isPlace, literalText, type Conversion, type Expression } from "../typed/tree.js";
import {
  BOOL,
  CHAR,
  classBehind,
  describeType,
  DOUBLE,
  FLOAT,
  handleTo,
  INT,
  isClassNamed,
  isFloating,
  isHandleTo,
  isInteger,
  isNullable,
  isObject,
  isString,
  isValueType,
  lineageOf,
  numericOf,
  optionalOf,
  pointerTo,
  referent,
  sameType,
  sameTypes,
  supertypesOf,
  UINT,
  WCHAR,
  within,
  type ClassType,
  type FunctionType,
  type PrimitiveType,
  type ReferenceType,
  type Type,
} from "../typed/types.js";
import { requireBody } from "./functions.js";
import { isAbsent, libraryClass, system } from "./library.js";
import { classesOf } from "./lookup.js";
import { calleesOf, callOf, completeArguments, constructOf } from "./overloads.js";
import type { Scope } from "./scope.js";

/** The overload whose arguments cost least in sum wins. Steps within a rank, such as up a hierarchy, cost 1 each. */
export const COST = {
  exact: 0,
  adjustment: 1,
  promotion: 20,
  conversion: 50,
  boxing: 100,
  /** What the compiler refused, and is only taken when nothing else fits. */
  forgiven: 200,
  userDefined: 400,
  ellipsis: 1000,
} as const;

export interface Plan {
  readonly cost: number;
  readonly apply: () => Expression;
}

export const converted = (operand: Expression, conversion: Conversion, type: Type): Expression => ({
  kind: "convert",
  conversion,
  operand,
  type,
  span: operand.span,
});

const plan = (cost: number, operand: Expression, conversion: Conversion, type: Type): Plan => ({
  cost,
  apply: () => converted(operand, conversion, type),
});

const asItIs = (cost: number, expression: Expression): Plan => ({ cost, apply: () => expression });

export const isNullConstant = (expression: Expression): boolean =>
  expression.type.kind === "null" ||
  (isInteger(expression.type) && expression.type !== BOOL && constantOf(expression) === 0n);

export const dereferenced = (operand: Expression, type: Type): Expression =>
  operand.kind === "addressOf" && sameType(operand.operand.type, type)
    ? operand.operand
    : { kind: "dereference", operand, type, span: operand.span };

export function promoted(type: PrimitiveType): PrimitiveType {
  return isFloating(type) || type.bits >= 32 ? type : INT;
}

export function decayed(expression: Expression): Expression {
  const { type } = expression;
  if (type.kind !== "cArray") return expression;
  return converted(expression, "decay", pointerTo(type.of, literalText(expression) !== undefined));
}

export const signatureOf = ({ returns, parameters }: FunctionSymbol): FunctionType => ({
  kind: "function",
  returns,
  parameters: parameters.map(({ type }) => type),
});

const ARRAY_INTERFACES = ["IEnumerable`1", "ICollection`1", "IList`1", "IReadOnlyCollection`1", "IReadOnlyList`1"].map(
  (name) => `System.Collections.Generic.${name}`,
);

/** How many steps lead up from a managed type to a class or interface. Object is farther than all else. */
function stepsUp(from: Type, to: ClassType): number | undefined {
  if (isClassNamed(to, "System.Object")) return 15;
  if (from.kind === "array" && from.rank === 1 && ARRAY_INTERFACES.some((name) => isClassNamed(to, name))) {
    return to.arguments[0] && isSameOrDerived(from.of, to.arguments[0]) ? 2 : undefined;
  }
  const supertypes = classesOf(from).flatMap(supertypesOf);
  const steps = supertypes.findIndex((each) => sameType(each, to) || isCovariant(each, to));
  return steps < 0 ? undefined : Math.min(steps + (from.kind === "array" ? 1 : 0), 14);
}

function isCovariant(from: ClassType, to: ClassType): boolean {
  const [[a], [b]] = [from.arguments, to.arguments];
  return (
    from.symbol === to.symbol &&
    from.symbol === libraryClass(ARRAY_INTERFACES[0] as string) &&
    a !== undefined &&
    b !== undefined &&
    isSameOrDerived(a, b)
  );
}

function isSameOrDerived(from: Type, to: Type): boolean {
  const isSameNumber = from.kind === "primitive" && to.kind === "primitive" && from.name === to.name;
  return (
    isSameNumber ||
    sameType(from, to) ||
    (from.kind !== "parameter" && !isValueType(from) && referenceSteps(from, to) !== undefined)
  );
}

/** For a conversion between handles that needs no check. */
export function referenceSteps(from: Type, to: Type): number | undefined {
  if (sameType(from, to)) return 0;
  if (from.kind === "array" && to.kind === "array")
    return from.rank === to.rank && isSameOrDerived(from.of, to.of) ? 1 : undefined;
  if (to.kind !== "handle" || to.to.kind !== "class" || !["handle", "array", "parameter"].includes(from.kind))
    return undefined;
  return stepsUp(from, to.to);
}

export function baseSteps(from: Type, to: Type): number | undefined {
  if (sameType(from, to)) return 0;
  const steps =
    from.kind === "class" && to.kind === "class" ? supertypesOf(from).findIndex((each) => sameType(each, to)) : -1;
  return steps < 0 ? undefined : steps;
}

function numericCost(from: Type, to: Type, scope: Scope): number | undefined {
  const [source, target] = [numericOf(from), numericOf(to)];
  if (!source || !target) return undefined;
  const { isNewSyntax } = scope.binding;
  if (to.kind === "enum") return isNewSyntax && to.symbol.isManaged ? undefined : COST.forgiven + COST.conversion;
  const toll = from.kind === "enum" && from.symbol.isManaged && isNewSyntax ? COST.forgiven : 0;
  if (from.kind === "enum" && (target === source || target === promoted(source))) return toll + COST.promotion;
  if (source.name === target.name) return toll + COST.adjustment;
  if (target === promoted(source) || (source === FLOAT && target === DOUBLE)) return toll + COST.promotion;
  // The compiler would call a tie among these ambiguous. The one that loses least is what the author meant.
  const loses = isFloating(source)
    ? isFloating(target)
      ? 1
      : 5
    : target === FLOAT
      ? 3
      : target.bits < source.bits || target === WCHAR
        ? 4
        : target.isSigned === source.isSigned
          ? 0
          : 2;
  return toll + COST.conversion + loses + (target === DOUBLE ? 1 : 0);
}

export const isCString = (type: Type): boolean => {
  const item = type.kind === "pointer" ? type.to : type.kind === "cArray" ? type.of : undefined;
  return item === CHAR || item === WCHAR;
};

const isLiteralChoice = (expression: Expression): boolean =>
  expression.kind === "conditional"
    ? isLiteralChoice(expression.whenTrue) && isLiteralChoice(expression.whenFalse)
    : literalText(expression.kind === "convert" ? expression.operand : expression) !== undefined;

/** A literal, or a choice among literals, is a String as it stands. */
export function asString(expression: Expression): Expression {
  const type = handleTo(system("String"));
  if (isString(expression.type)) return expression;
  if (!isLiteralChoice(expression)) return converted(decayed(expression), "text", type);
  if (expression.kind === "convert") return asString(expression.operand);
  if (expression.kind !== "conditional") return { ...expression, type } as Expression;
  return { ...expression, type, whenTrue: asString(expression.whenTrue), whenFalse: asString(expression.whenFalse) };
}

function toHandle(expression: Expression, to: Type, scope: Scope): Plan | undefined {
  const { type: from, span } = expression;
  const { isNewSyntax } = scope.binding;
  const isBoxed =
    isValueType(from) &&
    to.kind === "handle" &&
    (sameType(from, to.to) || (to.to.kind === "class" && stepsUp(from, to.to) !== undefined));
  if (isNullConstant(expression) && !(isBoxed && isNewSyntax)) {
    // Of two overloads that take null, the more derived is meant, and one that takes a type that we have.
    const target = classBehind(to);
    const cost = isObject(to) || (target && isAbsent(target.symbol)) ? 15 : isString(to) ? 0 : 1;
    return asItIs(COST.conversion + cost + (from.kind !== "null" && isNewSyntax ? COST.forgiven : 0), {
      kind: "null",
      type: to,
      span,
    });
  }
  if (isCString(from)) {
    const steps = referenceSteps(handleTo(system("String")), to);
    if (steps === undefined) return undefined;
    const cost = (isLiteralChoice(expression) ? COST.exact : isNewSyntax ? COST.forgiven : COST.conversion) + steps;
    return { cost, apply: () => (steps === 0 ? asString(expression) : converted(asString(expression), "upcast", to)) };
  }
  if (isBoxed) {
    const steps = to.to.kind === "class" && !sameType(from, to.to) ? (stepsUp(from, to.to) ?? 0) : 0;
    return plan((isNewSyntax ? COST.boxing : COST.forgiven) + steps, expression, "box", to);
  }
  if (from.kind === "class" && from.symbol.category === "ref") {
    const viaHandle = standardPlan({ kind: "addressOf", operand: expression, type: handleTo(from), span }, to, scope);
    return viaHandle && { ...viaHandle, cost: viaHandle.cost + COST.forgiven };
  }
  const steps = referenceSteps(from, to);
  return steps === undefined ? undefined : plan(COST.conversion + steps, expression, "upcast", to);
}

function toPointer(expression: Expression, to: Type & { kind: "pointer" }, scope: Scope): Plan | undefined {
  const { type: from, span } = expression;
  if (isNullConstant(expression)) return asItIs(COST.conversion + 8, { kind: "null", type: to, span });
  if (expression.kind === "function") {
    const chosen = expression.overloads.find(
      (each) => to.to.kind === "function" && sameTypes(signatureOf(each).parameters, to.to.parameters),
    );
    return (
      chosen && {
        cost: COST.exact,
        apply: () => (requireBody(chosen, scope), { ...expression, function: chosen, type: to }),
      }
    );
  }
  if (from.kind === "cArray") {
    // Visual C++ let a literal pass for `char*`. In an overload, a String is still the better match.
    const isLiteral = literalText(expression) !== undefined;
    const inner = toPointer(
      isLiteral
        ? ({ ...decayed(expression), type: pointerTo(from.of, to.isConst) } as Expression)
        : decayed(expression),
      to,
      scope,
    );
    return inner && { ...inner, cost: inner.cost + (isLiteral ? (to.isConst ? 1 : 2) : 0) };
  }
  if (
    expression.kind === "newArray" &&
    !expression.items &&
    expression.lengths[0] &&
    sameType(expression.type.of, to.to)
  ) {
    return asItIs(COST.conversion, { kind: "allocateArray", length: expression.lengths[0], type: to, span });
  }
  // A pinned handle, and the old syntax's pointer into a box.
  if (from.kind === "handle" && sameType(from.to, to.to))
    return asItIs(COST.conversion, { kind: "addressOf", operand: dereferenced(expression, to.to), type: to, span });
  if (from.kind !== "pointer") return undefined;
  const constCost = from.isConst === to.isConst ? 0 : to.isConst ? COST.adjustment : COST.forgiven;
  if (to.to.kind === "void" && from.to.kind !== "void")
    return plan(COST.conversion + 10 + constCost, expression, "reinterpret", to);
  const isAlike =
    from.to.kind === "pointer" && to.to.kind === "pointer"
      ? sameType(from.to.to, to.to.to)
      : from.to.kind === "primitive" && to.to.kind === "primitive" && from.to.name === to.to.name;
  const steps = isAlike ? 0 : baseSteps(from.to, to.to);
  if (steps === undefined) return undefined;
  return steps === 0
    ? asItIs(constCost, expression)
    : plan(COST.conversion + steps + constCost, expression, "upcast", to);
}

function toReference(
  expression: Expression,
  to: ReferenceType,
  scope: Scope,
  allowsUserDefined: boolean,
): Plan | undefined {
  const { type: from, span } = expression;
  const bound = (operand: Expression): Expression => ({ kind: "addressOf", operand, type: to, span });
  const isSameNumber = from.kind === "primitive" && to.to.kind === "primitive" && from.name === to.to.name;
  const steps = isSameNumber ? 0 : baseSteps(from, to.to);
  if (
    steps !== undefined &&
    (isPlace(expression) || to.isConst || from.kind === "class" || expression.kind === "property")
  ) {
    const isConstPlace =
      !isPlace(expression) ||
      (expression.kind === "variable" &&
        (expression.variable.isConst ||
          (expression.variable.type.kind === "reference" && expression.variable.type.isConst)));
    return asItIs(
      (steps && COST.conversion + steps) + (to.isConst === isConstPlace ? 0 : COST.adjustment),
      bound(expression),
    );
  }
  // The old syntax passes `&n` for an out parameter.
  if (from.kind === "pointer" && !to.isConst && to.to.kind !== "pointer") {
    const inner = toReference(dereferenced(expression, from.to), to, scope, false);
    if (inner) return { ...inner, cost: inner.cost + COST.conversion };
  }
  if (!to.isConst) return undefined;
  const inner = allowsUserDefined ? planConversion(expression, to.to, scope) : standardPlan(expression, to.to, scope);
  return inner && { cost: inner.cost, apply: () => bound(inner.apply()) };
}

/** A conversion that calls no function. */
export function standardPlan(expression: Expression, to: Type, scope: Scope): Plan | undefined {
  const { type: from, span } = expression;
  if (to.kind === "reference") return toReference(expression, to, scope, false);
  if (to.kind === "missing")
    return { cost: COST.ellipsis, apply: () => fail(to.problem.cause, to.problem.message, span) };
  if (from.kind === "class" && to.kind === "class") {
    const steps = baseSteps(from, to);
    if (steps !== undefined)
      return isPlace(expression) || steps > 0
        ? plan(steps && COST.conversion + steps, expression, "copy", to)
        : asItIs(COST.exact, expression);
  }
  if (sameType(from, to) && expression.kind !== "function") return asItIs(COST.exact, expression);
  const cost = numericCost(from, to, scope);
  if (cost !== undefined) return plan(cost, expression, "numeric", to);
  if (to === BOOL && (isNullable(from) || from.kind === "cArray"))
    return plan(COST.forgiven + COST.conversion, decayed(expression), "truth", to);
  if (to.kind === "handle" || to.kind === "array") return toHandle(expression, to, scope);
  if (to.kind === "pointer") return toPointer(expression, to, scope);
  if (to.kind === "parameter" && from.kind === "null") return asItIs(COST.conversion, { kind: "null", type: to, span });
  const optional = optionalOf(to);
  if (optional && from.kind === "null") return asItIs(COST.conversion, { kind: "null", type: to, span });
  const inner = optional && standardPlan(expression, optional, scope);
  return inner && { cost: inner.cost + COST.conversion, apply: () => converted(inner.apply(), "upcast", to) };
}

/** By an operator of either class, or by a native class's constructor. An explicit one is dearer, but is taken. */
function userPlans(expression: Expression, to: Type, scope: Scope, isCast: boolean): Plan[] {
  const { type: from, span } = expression;
  const owners = [from, to]
    .flatMap((type) => (type.kind === "pointer" ? [] : (classBehind(type) ?? [])))
    .flatMap(lineageOf);
  const plans: Plan[] = [];
  for (const through of owners) {
    for (const operator of ["op_Implicit", "op_Explicit"].flatMap((name) => functionsNamed(through.symbol, name))) {
      const [parameter] = operator.parameters;
      // Ours has no conversion of its own from a char, and the one from its number gives the same.
      if (operator.catalog && !operator.catalog.ours && parameter?.type === WCHAR) continue;
      const isExplicit = operator.name === "op_Explicit";
      if (isExplicit && !isCast && !(isClassNamed(to, "System.Decimal") && numericOf(from))) continue;
      const before = parameter
        ? standardPlan(expression, within(through, parameter.type), scope)
        : baseSteps(classBehind(from) ?? from, through) === undefined
          ? undefined
          : asItIs(0, expression);
      const after =
        before && before.cost < COST.boxing
          ? standardPlan({ kind: "current", type: referent(within(through, operator.returns)), span }, to, scope)
          : undefined;
      if (!before || !after || after.cost >= COST.boxing) continue;
      const call = (): Expression =>
        callOf(
          { function: operator, through },
          parameter ? { arguments: [before.apply()], givenCount: 1 } : { arguments: [], givenCount: 0 },
          parameter ? undefined : expression,
          scope,
          span,
        );
      plans.push({ cost: before.cost + after.cost + (isExplicit ? 1 : 0), apply: () => convert(call(), to, scope) });
    }
  }
  if (to.kind === "class" && (to.symbol.category === "native" || isCast || !scope.binding.isNewSyntax)) {
    const found = to.symbol.members.get(SPECIAL.constructor)?.map((entity) => ({ entity })) ?? [];
    for (const { function: constructor } of calleesOf(found, undefined, [expression], scope, span)) {
      const [first, second] = constructor.parameters;
      const isSingle =
        first &&
        (!second || second.initializer || scope.binding.defaults.has(second)) &&
        (isCast || !constructor.isExplicit);
      const before = isSingle ? standardPlan(expression, within(to, first.type), scope) : undefined;
      if (before && before.cost < COST.forgiven)
        plans.push({
          cost: before.cost + 2,
          apply: () => constructOf(to, constructor, completeArguments(constructor, [before.apply()]), scope, span),
        });
    }
  }
  return plans;
}

export function planConversion(expression: Expression, to: Type, scope: Scope, isCast = false): Plan | undefined {
  const standard =
    to.kind === "reference" ? toReference(expression, to, scope, true) : standardPlan(expression, to, scope);
  if ((standard && standard.cost < COST.forgiven) || to.kind === "reference") return standard;
  const [best] = userPlans(expression, to, scope, isCast).sort((a, b) => a.cost - b.cost);
  return best ? { ...best, cost: COST.userDefined + best.cost } : standard;
}

export function failConversion({ type, span }: Expression, to: Type): never {
  fail("type", `There is no conversion from ${describeType(type)} to ${describeType(to)}.`, span);
}

export function convert(expression: Expression, to: Type, scope: Scope): Expression {
  return (planConversion(expression, to, scope) ?? failConversion(expression, to)).apply();
}

/** A class may answer through its conversion to `bool` or to a pointer, as streams do. */
export function asCondition(expression: Expression, scope: Scope): Expression {
  const { type } = expression;
  if (type.kind === "enum") return converted(expression, "numeric", BOOL);
  if (type.kind === "parameter") return converted(expression, "truth", BOOL);
  if (type.kind === "handle" && type.to === BOOL) return dereferenced(expression, BOOL);
  const [own] =
    type.kind === "handle" && scope.binding.isNewSyntax && classBehind(type)?.symbol.span
      ? userPlans(expression, BOOL, scope, false)
      : [];
  if (own?.cost === COST.exact) return own.apply();
  if (type.kind !== "class") return (standardPlan(expression, BOOL, scope) ?? failConversion(expression, BOOL)).apply();
  const direct = planConversion(expression, BOOL, scope, true);
  return direct ? direct.apply() : asCondition(convert(expression, pointerTo({ kind: "void" }, true), scope), scope);
}

/** An index or a length. */
export function asIndex(expression: Expression, scope: Scope): Expression {
  const { name } = numericOf(expression.type) ?? {};
  return expression.type.kind === "primitive" && (name === INT.name || name === UINT.name)
    ? expression
    : convert(expression, INT, scope);
}

/** Whether a handle of this type may lead to a box. */
export const mayHoldBox = (type: Type): boolean =>
  ["Object", "ValueType", "Enum"].some((name) => isHandleTo(type, `System.${name}`)) ||
  classBehind(type)?.symbol.category === "interface";
