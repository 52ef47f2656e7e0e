// Integer arithmetic. A sum is left unwrapped for as long as it stays exact, so `a + b + c` is wrapped once.
import type { ArithmeticOperator } from "../../parse/syntax.js";
import { atom, binary, call, numberLiteral, prefix, type Code } from "../../print/code.js";
import { constantOf, limitsOf } from "../../typed/constants.js";
import type { Arithmetic, Expression } from "../../typed/tree.js";
import { INT, isLong, isString, type PrimitiveType } from "../../typed/types.js";
import { symbolAt } from "../analysis/mutation.js";
import type { Context } from "../context.js";
import { lower, lowerLoosely } from "./index.js";
import { fits, includes, rangeOf, SAFE, sizeOf, type Range } from "./ranges.js";

export interface Value extends Code {
  /** Of an integer. Beyond its type's limits, the value is still right in its low bits, and must be wrapped. */
  readonly range?: Range;
  readonly mayBeNegativeZero?: boolean;
  /** For a bigint: the same value as a number, which is often all that its use needs. */
  readonly asNumber?: Value;
}

export type Integer = Value & { readonly range: Range };

const INT32 = limitsOf(INT);

/** Up to this, a constant is a step: see `isStep`. */
const SMALL = 255n;

export const ranged = (code: Value, range: Range): Integer => ({ ...code, range });

export function integerLiteral(value: bigint, type: PrimitiveType, radix?: number): Integer {
  const plain = ranged(numberLiteral(value, radix), [value, value]);
  return isLong(type)
    ? { ...ranged(numberLiteral(value, radix, "n"), plain.range), asNumber: includes(SAFE, value) ? plain : undefined }
    : plain;
}

/** The value as the type holds it. */
export function wrapped(value: Value, type: PrimitiveType, context: Context): Integer {
  const limits = limitsOf(type);
  const { range = limits } = value;
  if (fits(range, limits) && !value.mayBeNegativeZero) return ranged(value, range);
  const result = fits(range, limits) ? range : limits;
  if (type.bits === 32) return ranged(binary(value, type.isSigned ? "|" : ">>>", atom("0")), result);
  const cast = { 8: ["byte", "sbyte"], 16: ["ushort", "short"], 64: ["ulong", "long"] }[type.bits][
    Number(type.isSigned)
  ] as string;
  return ranged(context.helper(cast, [value]), result);
}

/** Right in its low bits only. */
export function loose(expression: Expression, context: Context): Integer {
  const value = lowerLoosely(expression, context);
  const constant = value.range ? undefined : constantOf(expression);
  return ranged(
    value,
    value.range ?? (typeof constant === "bigint" ? [constant, constant] : knownRange(expression, context)),
  );
}

export const exact = (expression: Expression, context: Context): Integer =>
  wrapped(loose(expression, context), expression.type as PrimitiveType, context);

/** For a use to which the sign of zero makes no difference. */
export function exactButForZero(expression: Expression, context: Context): Integer {
  const [value, type] = [loose(expression, context), expression.type as PrimitiveType];
  return fits(value.range, limitsOf(type)) ? value : wrapped(value, type, context);
}

function knownRange(expression: Expression, context: Context): Range {
  const known = expression.kind === "variable" ? context.ranges.get(expression.variable) : undefined;
  if (known) return known;
  const isLength =
    expression.kind === "property" &&
    expression.type === INT &&
    expression.property.get?.catalog &&
    ["Length", "Count"].includes(expression.property.name);
  // No engine has a string of 2³⁰ units.
  if (isLength) return [0n, expression.object && isString(expression.object.type) ? 2n ** 30n - 1n : INT32[1]];
  return limitsOf(
    expression.type.kind === "enum" ? expression.type.symbol.underlying : (expression.type as PrimitiveType),
  );
}

/** Whether the program ever gives the variable a value that a step could carry past the limits. */
function nearsLimits(expression: Expression, { lowering }: Context): boolean {
  const variable = symbolAt(expression);
  const values = variable
    ? [variable.initializer, ...lowering.mutation.assignmentsTo(variable).map(({ value }) => value)]
    : [];
  return values.some((value) => Math.abs(Number((value && constantOf(value)) ?? 0)) > 2 ** 31 - 2 ** 16);
}

/** The one case that is not wrapped, so that `i + 1` stays `i + 1`: an `int` that is stepped by a small constant. */
function isStep({ operator, type, left, right }: Arithmetic, a: Integer, b: Integer, context: Context): boolean {
  if (
    (operator !== "+" && operator !== "-") ||
    (type as PrimitiveType).name !== "Int32" ||
    !fits(a.range, INT32) ||
    !fits(b.range, INT32)
  )
    return false;
  const isSmall = (operand: Expression, { range }: Integer): boolean =>
    constantOf(operand) !== undefined && sizeOf(range) <= SMALL;
  const isStepped = (operand: Expression, value: Integer): boolean => {
    const source = operand.kind === "current" ? (context.target ?? operand) : operand;
    const isPlain =
      source.kind !== "convert" &&
      (source.kind !== "arithmetic" ||
        value.parts?.operator === "+" ||
        value.parts?.operator === "-" ||
        source.operator === "/");
    return isPlain && value.range[0] !== value.range[1] && !nearsLimits(source, context);
  };
  return (isSmall(right, b) && isStepped(left, a)) || (isSmall(left, a) && isStepped(right, b));
}

const clamped = ([min, max]: Range): Range => [min < INT32[0] ? INT32[0] : min, max > INT32[1] ? INT32[1] : max];

function sum(node: Arithmetic, type: PrimitiveType, context: Context): Integer {
  const operator = node.operator as "+" | "-" | "*";
  let [a, b] = [loose(node.left, context), loose(node.right, context)];
  const isExact = (): boolean => isLong(type) || fits(rangeOf(operator, a.range, b.range) as Range, SAFE);
  // A value that is multiplied into itself, as a hash is, does overflow. The engine would then do it in doubles.
  const feedsItself = [node.left, node.right].some(
    (each) =>
      each.kind === "current" ||
      (context.target !== undefined && symbolAt(each) !== undefined && symbolAt(each) === symbolAt(context.target)),
  );
  const overflows = feedsItself && !isLong(type) && !fits(rangeOf(operator, a.range, b.range) as Range, limitsOf(type));
  if (operator === "*" && (overflows || !isExact())) return ranged(context.helper("mul", [a, b]), INT32);
  if (!isExact()) [a, b] = [wrapped(a, type, context), wrapped(b, type, context)];
  const range = rangeOf(operator, a.range, b.range) as Range;
  const meets = (zero: Integer, negative: Integer): boolean => includes(zero.range, 0n) && negative.range[0] < 0n;
  const mayBeNegativeZero =
    !isLong(type) &&
    (operator === "*"
      ? meets(a, b) || meets(b, a) || a.mayBeNegativeZero || b.mayBeNegativeZero
      : a.mayBeNegativeZero && (operator === "-" ? includes(b.range, 0n) : b.mayBeNegativeZero));
  const asNumber =
    a.asNumber && b.asNumber && operator !== "*" && fits(range, SAFE)
      ? ranged(binary(a.asNumber, operator, b.asNumber), range)
      : undefined;
  return {
    ...binary(a, operator, b),
    range: isStep(node, a, b, context) ? clamped(range) : range,
    mayBeNegativeZero,
    asNumber,
  };
}

function quotient({ operator, left, right }: Arithmetic, type: PrimitiveType, context: Context): Integer {
  const [a, b] = [exactButForZero(left, context), exactButForZero(right, context)];
  const limits = limitsOf(type);
  const found = rangeOf(operator, a.range, b.range) as Range;
  const range = fits(found, limits) ? found : limits;
  const mayThrow = includes(b.range, 0n) || (includes(b.range, -1n) && a.range[0] === limits[0]);
  if (mayThrow) return ranged(context.helper(operator === "/" ? "div" : "rem", [a, b]), range);
  const plain = binary(a, operator, b);
  if (isLong(type)) return ranged(plain, range);
  if (operator === "%") return { ...plain, range, mayBeNegativeZero: a.range[0] < 0n || a.mayBeNegativeZero };
  const isWhole =
    a.range[0] === a.range[1] && b.range[0] === b.range[1] && a.range[0] % b.range[0] === 0n && a.range[0] !== 0n;
  return ranged(isWhole ? plain : binary(plain, fits(range, INT32) ? "|" : ">>>", atom("0")), range);
}

/** The processor uses only the count's low bits, as JavaScript does for numbers. */
function shiftCount(count: Expression, type: PrimitiveType, context: Context): Integer {
  const value = loose(count, context);
  const usable: Range = [0n, BigInt(type.bits - 1)];
  const isUsable = fits(value.range, usable);
  if (!isLong(type)) return ranged(value, isUsable ? value.range : usable);
  if (count.kind === "constant") return integerLiteral(value.range[0] & usable[1], type);
  return ranged(
    call(atom("BigInt"), [isUsable ? value : binary(value, "&", atom("63"))]),
    isUsable ? value.range : usable,
  );
}

function bitwise({ operator, left, right }: Arithmetic, type: PrimitiveType, context: Context): Integer {
  const isShift = operator === "<<" || operator === ">>";
  const a = operator === ">>" && isLong(type) ? exact(left, context) : loose(left, context);
  const b = isShift ? shiftCount(right, type, context) : loose(right, context);
  const limits = limitsOf(type);
  const range = rangeOf(operator, operator === ">>" && !fits(a.range, limits) ? limits : a.range, b.range);
  const sign =
    operator === ">>" && !type.isSigned && !isLong(type)
      ? ">>>"
      : (operator as Exclude<ArithmeticOperator, "+" | "-" | "*">);
  const code = binary(a, sign, b);
  if (!isLong(type)) return ranged(code, range && (sign === ">>>" || fits(range, INT32)) ? range : INT32);
  const size = 2n * (sizeOf(a.range) + sizeOf(b.range));
  return ranged(code, range ?? (fits(a.range, limits) && fits(b.range, limits) ? limits : [-size, size]));
}

export function lowerIntegerArithmetic(node: Arithmetic, context: Context): Integer {
  const type = node.type as PrimitiveType;
  if ("+-*".includes(node.operator)) return sum(node, type, context);
  return node.operator === "/" || node.operator === "%" ? quotient(node, type, context) : bitwise(node, type, context);
}

export function lowerIntegerUnary(kind: "negate" | "complement", operand: Expression, context: Context): Integer {
  const value = loose(operand, context);
  const [min, max] = value.range;
  if (kind === "complement")
    return ranged(prefix("~", value), isLong(operand.type) || fits(value.range, INT32) ? [~max, ~min] : INT32);
  const range: Range = [-max, -min];
  const asNumber = value.asNumber && !includes(range, 0n) ? ranged(prefix("-", value.asNumber), range) : undefined;
  return { ...prefix("-", value), range, mayBeNegativeZero: !isLong(operand.type) && includes(range, 0n), asNumber };
}

/** An index is not wrapped: one that overflows is out of range either way. */
export function lowerIndex(index: Expression, context: Context): Code {
  const isPlainSum =
    index.kind === "arithmetic" && "+-*%".includes(index.operator) && (index.type as PrimitiveType).isSigned;
  return isPlainSum ? loose(index, context) : lower(index, context);
}
