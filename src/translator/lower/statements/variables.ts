// Declarations of locals.
import { assign, atom, item, type Code } from "../../print/code.js";
import { simple, withComments, type Line } from "../../print/statements.js";
import type { Problem } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import { constantOf } from "../../typed/constants.js";
import type { VariableSymbol } from "../../typed/symbols.js";
import { literalText, type Expression } from "../../typed/tree.js";
import {
  BOOL,
  classBehind,
  isInteger,
  isNullable,
  isObject,
  isString,
  optionalOf,
  referent,
  WCHAR,
  type ClassType,
} from "../../typed/types.js";
import { contains } from "../../typed/walk.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Context } from "../context.js";
import { lowerDefault } from "../expressions/creation.js";
import type { Value } from "../expressions/integers.js";
import { lowerInto, mayBeNull } from "../expressions/nulls.js";
import { lowerBinding, variableCode } from "../expressions/places.js";
import { pathOfSymbol, withFact } from "../flow.js";
import { isImmutableClass, isStdString, isVector } from "../native/library.js";
import { sharedCell } from "../threads/statements.js";
import { isDelegateClass, isEnumClass, slotText, typeText } from "../types.js";
import { localGapValue, orGap, originalText } from "./gaps.js";

/** A variable's first value, as the variable holds it. */
export interface FirstValue {
  /** Absent where the variable starts with none. */
  readonly code?: Value;
  /** Whether TypeScript would infer another type from it than the declared one. */
  readonly needsType: boolean;
  /** The original, where the value is a gap. */
  readonly original?: readonly string[];
}

/** Whether TypeScript infers the declared type from the value. */
function tellsType(value: Expression, variable: VariableSymbol, { lowering }: Context): boolean {
  const { type } = value;
  const isFixed = lowering.mutation.isFixed(variable);
  if (optionalOf(type) || value.kind === "null" || isObject(type)) return false;
  // A pointer's form may be wider than that of its first value, and an empty vector does not show its items.
  if (type.kind === "pointer" && !(isFixed && ["call", "allocate", "allocateArray"].includes(value.kind))) return false;
  if (isStdString(type)) return !lowering.uses.comparedVariables.has(variable);
  if (isVector(type) || isImmutableClass(type))
    return value.kind === "call" || (value.kind === "convert" && isVector(type));
  // `const next = node.next` in a loop that assigns `node` would make its own type depend on itself.
  if (
    lowering.nullability.has(variable) &&
    !(
      isFixed &&
      (value.kind === "call" || value.kind === "convert") &&
      !contains(value, (node) => node.kind === "variable" && lowering.nullability.has(node.variable))
    )
  )
    return false;
  if (type.kind === "enum") return isEnumClass(type) || !type.symbol.catalog;
  if (type.kind === "primitive" || isString(type)) {
    const isLiteral =
      constantOf(value) !== undefined ||
      literalText(value) !== undefined ||
      ["conditional", "concat", "variable"].includes(value.kind);
    return !(
      isLiteral &&
      type !== BOOL &&
      (isFixed || value.kind === "conditional") &&
      lowering.uses.comparedVariables.has(variable)
    );
  }
  switch (value.kind) {
    case "newArray":
    case "aggregate": {
      const of = "of" in type ? type.of : undefined;
      return (
        !value.items ||
        !of ||
        (type.kind === "array" && type.rank > 1) ||
        (value.items.length > 0 && (of.kind === "primitive" || isString(of)) && of !== BOOL)
      );
    }
    case "convert":
      return (
        ["checked", "tested", "trusted", "unbox", "copy"].includes(value.conversion) &&
        !(type.kind === "handle" && type.to.kind === "primitive")
      );
    case "delegate":
      return isDelegateClass((classBehind(type) as ClassType).symbol);
    case "conditional":
      return false;
    case "this":
      return isFixed;
    default: {
      const member =
        value.kind === "call" ? value.function : value.kind === "property" ? value.property.get : undefined;
      return isFixed || !member?.catalog?.ours?.result.includes("narrower");
    }
  }
}

export function plainValue(variable: VariableSymbol, value: Expression | undefined, context: Context): FirstValue {
  const { type } = variable;
  const { nullability } = context.lowering;
  if (!value) {
    if (nullability.has(variable) || optionalOf(type)) return { code: atom("null"), needsType: true };
    const hasNone =
      isNullable(type) ||
      type.kind === "missing" ||
      type.kind === "reference" ||
      (type.kind === "parameter" && !context.typeTokens.has(type));
    return hasNone
      ? { needsType: true }
      : {
          code: lowerDefault(type, context, variable.span as Span),
          needsType:
            (type.kind === "enum" && !isEnumClass(type)) ||
            isVector(type) ||
            (isImmutableClass(type) && !isStdString(type)),
        };
  }
  if (type.kind === "reference")
    return { code: lowerBinding(value, context.lowering.isCell(variable), context), needsType: false };
  const code = lowerInto(value, nullability.has(variable), context);
  return { code, needsType: !tellsType(value, variable, context) };
}

export function firstValueOf(variable: VariableSymbol, value: Expression | undefined, context: Context): FirstValue {
  const { span } = variable.gap ?? variable;
  const isBoxed = context.lowering.isCell(variable) && variable.type.kind !== "reference";
  const asGap = (problem: Problem): FirstValue => ({
    code: localGapValue(problem, slotText(variable, context), context),
    needsType: false,
    original: originalText(span as Span),
  });
  const first = variable.gap
    ? asGap(variable.gap.problem)
    : orGap(context, () => plainValue(variable, value, context), asGap);
  if (!isBoxed) return first;
  const isNull = !first.code || value?.kind === "null";
  return {
    ...first,
    code:
      sharedCell(variable, first.code, context) ??
      context.helper("ref", isNull ? [] : [first.code], first.needsType ? [slotText(variable, context)] : []),
    needsType: false,
  };
}

/** `name: type = value`, with the parts that are needed. */
export function declarator(
  name: string,
  variable: VariableSymbol,
  { code, needsType }: FirstValue,
  context: Context,
): string {
  if (!code) return `${name}!: ${slotText(variable, context)}`;
  return `${name}${needsType ? `: ${slotText(variable, context)}` : ""} = ${item(code)}`;
}

export const withOriginal = (lines: readonly Line[], { original }: FirstValue): Line[] =>
  withComments(lines, original && { before: original, after: [], blankBefore: false });

/** Whether the variable is never given another value, beyond the `given` assignments that its declaration takes in. */
export function isConst(variable: VariableSymbol, { lowering }: Context, given = 0): boolean {
  const { type } = variable;
  const isOverwritten = type.kind === "class" && isObjectLike(type) && lowering.mutation.isAliased(type.symbol);
  return (
    lowering.isCell(variable) ||
    type.kind === "reference" ||
    isOverwritten ||
    lowering.mutation.assignmentsTo(variable).length === given
  );
}

/** Whether the value is worked out as its module loads, as C++ did before `main`. */
export const isStaticValue = ({ initializer }: VariableSymbol): boolean => !initializer || isPlainData(initializer);

function isPlainData(value: Expression): boolean {
  if (value.kind === "aggregate") return value.type.kind === "cArray" && value.items.every(isPlainData);
  return (
    constantOf(value) !== undefined ||
    literalText(value.kind === "convert" ? value.operand : value) !== undefined ||
    value.kind === "null"
  );
}

function noteFirstValue(
  variable: VariableSymbol,
  value: Expression | undefined,
  wasNullable: boolean,
  code: Value | undefined,
  context: Context,
): void {
  const { lowering } = context;
  const type = referent(variable.type);
  if (lowering.nullability.has(variable))
    context.flow = withFact(
      context.flow,
      pathOfSymbol(variable),
      !value || value.kind === "null" ? "null" : wasNullable ? undefined : "value",
    );
  if (code?.range && isInteger(type) && type !== WCHAR && lowering.mutation.isFixed(variable))
    context.ranges.set(variable, code.range);
}

/** `value` stands in for the initializer where the declaration has been moved down to its first assignment. */
export function lowerDeclaration(variable: VariableSymbol, context: Context, value = variable.initializer): Line[] {
  if (variable.storage === "staticLocal") {
    if (isStaticValue(variable) && !variable.gap) return [];
    const first = firstValueOf(variable, value, context);
    return withOriginal(
      [simple(assign(variableCode(variable, context, variable.span as Span), first.code as Code, "??").text)],
      first,
    );
  }
  const wasNullable = value !== undefined && mayBeNull(value, context);
  const hoisted = context.hoisted.has(variable) ? context.locals.of(variable) : undefined;
  const name = hoisted ?? context.locals.declare(variable);
  const first = firstValueOf(variable, value, context);
  if (hoisted && !first.code) return [];
  if (!first.original) noteFirstValue(variable, value, wasNullable, first.code, context);
  if (hoisted) return withOriginal([simple(assign(atom(name), first.code as Code).text)], first);
  const keyword = first.code && isConst(variable, context, value === variable.initializer ? 0 : 1) ? "const" : "let";
  return withOriginal([simple(`${keyword} ${declarator(name, variable, first, context)}`)], first);
}

/** Declares a variable ahead of its place, where a jump or a later use needs it outside the block that it is in. */
export function hoist(variable: VariableSymbol, context: Context): Line {
  const text = slotText(variable, context);
  const isBoxed = context.lowering.isCell(variable) && variable.type.kind !== "reference";
  context.hoisted.add(variable);
  return simple(
    `let ${context.locals.declare(variable)}!: ${isBoxed ? typeText({ kind: "reference", to: variable.type, isConst: false }, context) : text}`,
  );
}
