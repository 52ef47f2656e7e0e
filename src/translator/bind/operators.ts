// Unary and binary operators: the program's own and .NET's first, and then those that are built in.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import { functionsNamed } from "../typed/symbols.js";
import { literalText, type Expression } from "../typed/tree.js";
import {
  BOOL,
  classBehind,
  describeType,
  DOUBLE,
  FLOAT,
  handleTo,
  INT,
  isDelegate,
  isFloating,
  isInteger,
  isNullable,
  isString,
  isValueType,
  lineageOf,
  numericOf,
  optionalOf,
  pointerTo,
  PRIMITIVES,
  sameType,
  type PrimitiveType,
  type Type,
} from "../typed/types.js";
import { associatedFunctions } from "./calls.js";
import {
  asCondition,
  asIndex,
  asString,
  convert,
  converted,
  decayed,
  dereferenced,
  isCString,
  isNullConstant,
  promoted,
} from "./conversions.js";
import { stringType } from "./library.js";
import { findMembersOf, findUnqualified } from "./lookup.js";
import { operatorName } from "./operator-names.js";
import { calleesOf, callOf, cheapest, fit } from "./overloads.js";
import type { Scope } from "./scope.js";

const COMPARISONS: readonly string[] = ["==", "!=", "<", ">", "<=", ">="];

const isComparison = (operator: string): operator is syntax.ComparisonOperator => COMPARISONS.includes(operator);

function mayHaveOperators({ type }: Expression, scope: Scope): boolean {
  if (type.kind === "handle") return scope.binding.isNewSyntax && !isString(type) && !isDelegate(type);
  return (type.kind === "class" && !optionalOf(type)) || (type.kind === "enum" && !type.symbol.catalog);
}

/** The call of an operator that a class or a namespace declares, if one takes these operands. */
export function callOperator(
  name: string,
  operands: readonly Expression[],
  scope: Scope,
  span: Span,
): Expression | undefined {
  const [first, ...rest] = operands;
  if (!first || !operands.some((operand) => mayHaveOperators(operand, scope))) return undefined;
  const members = operands.flatMap(({ type }) =>
    type.kind === "class" || type.kind === "handle" ? findMembersOf(type, name) : [],
  );
  const isInstance = ({ entity }: (typeof members)[number]): boolean =>
    entity.kind === "template" || (entity.kind === "function" && !entity.isStatic);
  const own =
    first.type.kind === "class" || first.type.kind === "handle"
      ? findMembersOf(first.type, name).filter(isInstance)
      : [];
  const free = [
    ...findUnqualified(scope.enclosingNamespace, name, span),
    ...associatedFunctions(name, operands, scope),
  ];
  const choice = cheapest([
    ...calleesOf(own, undefined, rest, scope, span).map((callee) => fit(callee, rest, scope, span)),
    ...calleesOf([...members.filter((each) => !isInstance(each)), ...free], undefined, operands, scope, span).map(
      (callee) => fit(callee, operands, scope, span),
    ),
  ]);
  if (!choice) return undefined;
  // Only classes come to an operator through a conversion: two enums or handles keep the operator that is built in.
  const takesOne = choice.function.parameters.some(({ type }) =>
    operands.some(
      (operand) =>
        sameType(
          classBehind(type) ?? (type.kind === "reference" ? type.to : type),
          classBehind(operand.type) ?? operand.type,
        ) && mayHaveOperators(operand, scope),
    ),
  );
  if (
    choice.function.isStatic &&
    !choice.function.owner &&
    !takesOne &&
    operands.every(({ type }) => type.kind !== "class")
  )
    return undefined;
  return callOf(choice, choice.apply(), first, scope, span);
}

/** A class that converts to one number or pointer does arithmetic as that, and a box as what it holds. */
function builtInOperand(operand: Expression, scope: Scope): Expression {
  const { type } = operand;
  if (type.kind === "handle" && numericOf(type.to)) return dereferenced(operand, type.to);
  const owner = type.kind === "pointer" ? undefined : classBehind(type);
  if (!owner || owner.symbol.catalog) return decayed(operand);
  const targets = lineageOf(owner)
    .flatMap(({ symbol }) => functionsNamed(symbol, "op_Implicit"))
    .map(({ returns }) => returns);
  const target = targets.find((each) => numericOf(each) ?? each.kind === "pointer");
  return target ? convert(operand, target, scope) : operand;
}

/** C's usual arithmetic conversions. */
export function commonType(a: PrimitiveType, b: PrimitiveType): PrimitiveType {
  if (isFloating(a) || isFloating(b)) return a === DOUBLE || b === DOUBLE ? DOUBLE : FLOAT;
  const [x, y] = [promoted(a), promoted(b)];
  if (x.bits !== y.bits) return x.bits > y.bits ? x : y;
  const keyword = [x, y].map((each) => each.keyword.replace("unsigned ", "")).find((each) => each !== "int") ?? "int";
  return PRIMITIVES.find(
    (each) => each.keyword === (x.isSigned && y.isSigned ? keyword : `unsigned ${keyword}`),
  ) as PrimitiveType;
}

export const asNumber = (operand: Expression, type: Type): Expression =>
  sameType(operand.type, type) ? operand : converted(operand, "numeric", type);

function failOperator(operator: string, operands: readonly Expression[], span: Span): never {
  fail(
    "type",
    `There is no operator ${operator} for ${operands.map(({ type }) => describeType(type)).join(" and ")}.`,
    span,
  );
}

/** In C++/CLI, and for .NET's own enums, an operator on one enum gives that enum. */
const keepsEnum = (type: Type, scope: Scope): boolean =>
  type.kind === "enum" && type.symbol.isManaged && (scope.binding.isNewSyntax || type.symbol.catalog !== undefined);

function concat(left: Expression, right: Expression, span: Span): Expression {
  const parts = [left, right].flatMap((part) =>
    part.kind === "concat" && part === left ? part.parts : [isCString(part.type) ? asString(part) : part],
  );
  const unprintable = parts.find(
    ({ type }) =>
      type.kind === "void" || type.kind === "pointer" || (type.kind === "class" && type.symbol.category === "native"),
  );
  return unprintable ? failOperator("+", [left, right], span) : { kind: "concat", parts, type: stringType(), span };
}

function compare(
  operator: syntax.ComparisonOperator,
  left: Expression,
  right: Expression,
  scope: Scope,
  span: Span,
): Expression {
  const result = (a: Expression, b: Expression): Expression => ({
    kind: "compare",
    operator,
    left: a,
    right: b,
    type: BOOL,
    span,
  });
  const [a, b] = [numericOf(left.type), numericOf(right.type)];
  if (a && b) {
    const type = sameType(left.type, right.type) ? left.type : commonType(a, b);
    return result(asNumber(left, type), asNumber(right, type));
  }
  // In an instance of a generic, a value is compared with null, and is not null.
  if (isValueType(left.type) && !optionalOf(left.type) && right.type.kind === "null")
    return { kind: "constant", value: BigInt(operator === "!="), type: BOOL, span };
  const hasNull = (type: Type): boolean =>
    isNullable(type) || type.kind === "parameter" || optionalOf(type) !== undefined;
  if (hasNull(left.type) && isNullConstant(right))
    return result(left, { kind: "null", type: left.type, span: right.span });
  if (hasNull(right.type) && isNullConstant(left))
    return result(right, { kind: "null", type: right.type, span: left.span });
  if (left.type.kind === "pointer" && right.type.kind === "pointer") return result(left, right);
  const [x, y] = [left, right].map((operand) => (isCString(operand.type) ? asString(operand) : operand)) as [
    Expression,
    Expression,
  ];
  if (hasNull(x.type) && hasNull(y.type) && (operator === "==" || operator === "!=")) return result(x, y);
  failOperator(operator, [left, right], span);
}

function movePointer(
  operator: "+" | "-",
  left: Expression,
  right: Expression,
  scope: Scope,
  span: Span,
): Expression | undefined {
  if (operator === "+" && right.type.kind === "pointer" && left.type.kind !== "pointer")
    return movePointer(operator, right, left, scope, span);
  if (left.type.kind !== "pointer") return undefined;
  if (right.type.kind === "pointer")
    return operator === "-" ? { kind: "arithmetic", operator, left, right, type: INT, span } : undefined;
  return { kind: "arithmetic", operator, left, right: asIndex(right, scope), type: left.type, span };
}

export function bindBinary(
  operator: syntax.BinaryOperator,
  a: Expression,
  b: Expression,
  scope: Scope,
  span: Span,
): Expression {
  if (operator === ",") return { kind: "comma", left: a, right: b, type: b.type, span };
  if (operator === "&&" || operator === "||")
    return { kind: "logical", operator, left: asCondition(a, scope), right: asCondition(b, scope), type: BOOL, span };
  const isNullTest =
    [a, b].some(({ type }) => type.kind === "null") &&
    [a, b].every(({ type }) => type.kind === "null" || classBehind(type)?.symbol.catalog);
  const isConcat = operator === "+" && (isString(a.type) || isString(b.type));
  const overloaded = isNullTest ? undefined : callOperator(operatorName(operator, 2), [a, b], scope, span);
  if (overloaded && !(isConcat && overloaded.kind === "call" && overloaded.function.catalog)) return overloaded;

  const isText = (operand: Expression, other: Expression): boolean =>
    (literalText(operand) !== undefined || (operand.kind === "conditional" && isCString(operand.type))) &&
    (scope.binding.isNewSyntax ||
      !isInteger(other.type) ||
      (!scope.binding.isOldSyntax && scope.binding.namespaces.has("System")));
  if (isConcat || (operator === "+" && (isText(a, b) || isText(b, a)))) return concat(a, b, span);
  if ((operator === "+" || operator === "-") && (isDelegate(a.type) || isDelegate(b.type))) {
    const type = isDelegate(a.type) ? a.type : b.type;
    return { kind: "combine", operator, left: convert(a, type, scope), right: convert(b, type, scope), type, span };
  }
  // Two handles are compared themselves, and not what their boxes hold. In the old syntax, 0 is the null handle.
  const isHandle = (operand: Expression): boolean =>
    isNullable(operand.type) || (!scope.binding.isNewSyntax && isNullConstant(operand));
  const keepsHandles = (operator === "==" || operator === "!=") && isHandle(a) && isHandle(b);
  const [left, right] = keepsHandles ? [a, b] : [builtInOperand(a, scope), builtInOperand(b, scope)];
  if (isComparison(operator)) return compare(operator, left, right, scope, span);
  const moved = operator === "+" || operator === "-" ? movePointer(operator, left, right, scope, span) : undefined;
  if (moved) return moved;

  const [x, y] = [numericOf(left.type), numericOf(right.type)];
  if (!x || !y || (!"+-*/".includes(operator) && (isFloating(x) || isFloating(y))))
    failOperator(operator, [a, b], span);
  const isShift = operator === "<<" || operator === ">>";
  const type = isShift ? promoted(x) : commonType(x, y);
  const result: Expression = {
    kind: "arithmetic",
    operator,
    left: asNumber(left, type),
    right: asNumber(right, isShift ? INT : type),
    type,
    span,
  };
  return "&|^+-".includes(operator) && sameType(left.type, right.type) && keepsEnum(left.type, scope)
    ? converted(result, "numeric", left.type)
    : result;
}

function addressOf(operand: Expression, operator: "&" | "%", span: Span): Expression {
  const { type } = operand;
  if (operand.kind === "function") return operand;
  const isManaged = operator === "%" || (type.kind === "class" && ["ref", "interface"].includes(type.symbol.category));
  if (operand.kind === "dereference" && (operand.operand.type.kind === "handle") === isManaged) return operand.operand;
  if (isManaged && isValueType(type)) return converted(operand, "box", handleTo(type));
  return { kind: "addressOf", operand, type: isManaged ? handleTo(type) : pointerTo(type), span };
}

export function bindUnary(
  operator: Exclude<syntax.UnaryOperator, "++" | "--">,
  given: Expression,
  scope: Scope,
  span: Span,
): Expression {
  const isBuiltIn = given.type.kind === "handle" && (operator === "!" || operator === "*");
  const overloaded = isBuiltIn ? undefined : callOperator(operatorName(operator, 1), [given], scope, span);
  if (overloaded) return overloaded;
  if (operator === "&" || operator === "%") return addressOf(given, operator, span);
  if (operator === "!") return { kind: "not", operand: asCondition(given, scope), type: BOOL, span };
  if (operator === "*") {
    const operand = given.type.kind === "handle" ? given : builtInOperand(given, scope);
    if (operand.type.kind !== "pointer" && operand.type.kind !== "handle") failOperator(operator, [given], span);
    return operand.type.to.kind === "function" ? operand : { ...dereferenced(operand, operand.type.to), span };
  }
  const value = builtInOperand(given, scope);
  const numeric = numericOf(value.type);
  if (!numeric || (operator === "~" && isFloating(numeric))) failOperator(operator, [given], span);
  const operand = asNumber(value, promoted(numeric));
  if (operator === "+") return operand;
  const result: Expression = { kind: operator === "-" ? "negate" : "complement", operand, type: operand.type, span };
  return operator === "~" && keepsEnum(value.type, scope) ? converted(result, "numeric", value.type) : result;
}
