// Constants, floating-point arithmetic, and the conversions among numbers, characters, bools and enums.
import { Enum } from "../../../System/Enum.js";
import {
  atom,
  binary,
  call,
  member,
  method,
  numberLiteral,
  prefix,
  stringLiteral,
  type Code,
} from "../../print/code.js";
import { fail } from "../../source/problem.js";
import type { Span } from "../../source/source-file.js";
import { constantOf, limitsOf } from "../../typed/constants.js";
import { libraryOf, type Constant, type EnumeratorSymbol } from "../../typed/symbols.js";
import type { Arithmetic, Convert, Expression } from "../../typed/tree.js";
import {
  BOOL,
  DOUBLE,
  FLOAT,
  INT,
  isFloating,
  isLong,
  numericOf,
  sameType,
  WCHAR,
  type EnumType,
  type PrimitiveType,
  type Type,
} from "../../typed/types.js";
import type { Context } from "../context.js";
import { asWord } from "../names/words.js";
import { isEnumClass, symbolCode } from "../types.js";
import { lower } from "./index.js";
import {
  exact,
  exactButForZero,
  integerLiteral,
  loose,
  ranged,
  wrapped,
  type Integer,
  type Value,
} from "./integers.js";
import { fits, SAFE, type Range } from "./ranges.js";

/** The integers that a float holds exactly. */
const EXACT_IN_FLOAT: Range = [-(2n ** 24n), 2n ** 24n];

/** The shortest digits that give the float, and the cast if a double of those digits is not that float. */
function floatLiteral(value: number, context: Context): Code {
  const digits =
    Array.from({ length: 9 }, (_, i) => Number(value.toPrecision(i + 1))).find((each) => Math.fround(each) === value) ??
    value;
  return digits === value || Number.isNaN(value)
    ? numberLiteral(value)
    : context.helper("float", [numberLiteral(digits)]);
}

/** The bytes 0x80 to 0xFF of a `char` are the Latin-1 letters that they were written as. */
const characterOf = (value: bigint): Code =>
  stringLiteral(String.fromCharCode(Number(value < 0n ? value & 0xffn : value)));

export function lowerConstant(
  value: Constant,
  type: Type,
  written: number | "character" | undefined,
  context: Context,
  span: Span,
): Value {
  if (type.kind === "enum") return enumOfConstant(value as bigint, type, context, span);
  if (type === BOOL) return atom(String(Boolean(value)));
  if (type === WCHAR) return characterOf(value as bigint);
  if (typeof value === "number") return type === FLOAT ? floatLiteral(value, context) : numberLiteral(value);
  const isReadable = written === "character" && value > 0n && !isLong(type);
  return isReadable
    ? ranged(context.helper("charCode", [characterOf(value)]), [value, value])
    : integerLiteral(value, type as PrimitiveType, written === "character" ? 10 : written);
}

export function lowerEnumerator(enumerator: EnumeratorSymbol, context: Context, span: Span): Code {
  const { enum: symbol, catalog, name } = enumerator;
  if (symbol.isAnonymous || libraryOf(symbol))
    return symbol.isAnonymous && !libraryOf(symbol)
      ? context.global(enumerator, span)
      : numberLiteral(enumerator.value);
  if (catalog && symbol.catalog?.ours && !catalog.ours)
    fail("not-in-library", `${symbol.name}::${name} is not in tscorlib yet.`, span);
  return member(symbolCode(symbol, context, span), enumeratorName(enumerator));
}

/** Enum leaves the underscore out of the name that it prints. */
export const enumeratorName = ({ name, enum: symbol }: EnumeratorSymbol): string =>
  name === "__proto__" || (isEnumClass({ kind: "enum", symbol }) && name in Enum) ? `${name}_` : asWord(name);

function enumOfConstant(value: bigint, type: EnumType, context: Context, span: Span): Code {
  const named = type.symbol.enumerators.find((each) => each.value === value && (!each.catalog || each.catalog.ours));
  if (named) return lowerEnumerator(named, context, span);
  return enumOfNumber(numberLiteral(value), type, context, span);
}

const enumOfNumber = (value: Code, type: EnumType, context: Context, span: Span): Code =>
  isEnumClass(type) ? method(context.system("Enum"), "ToObject", symbolCode(type.symbol, context, span), value) : value;

export function lowerFloatingArithmetic({ operator, left, right, type }: Arithmetic, context: Context): Code {
  const result = binary(lower(left, context), operator, lower(right, context));
  return type === FLOAT ? context.helper("float", [result]) : result;
}

export const lowerNegated = (operand: Expression, context: Context): Code => prefix("-", lower(operand, context));

/** An integer, a character, a bool or an enum, as the integer that it is. An enum is a number even with 64 bits. */
function integerOf(operand: Expression, context: Context): { value: Integer; isBig: boolean } {
  const { type } = operand;
  if (type.kind === "primitive" && type !== BOOL && type !== WCHAR)
    return { value: exact(operand, context), isBig: isLong(type) };
  const code = lower(operand, context);
  const constant = constantOf(operand) as bigint | undefined;
  const range = constant === undefined ? limitsOf(numericOf(type) as PrimitiveType) : ([constant, constant] as const);
  const number =
    type === BOOL
      ? call(atom("Number"), [code])
      : type === WCHAR
        ? context.helper("charCode", [code])
        : isEnumClass(type)
          ? member(code, "value")
          : code;
  return { value: ranged(number, range), isBig: false };
}

const bigToNumber = (value: Integer): Integer => ranged(value.asNumber ?? call(atom("Number"), [value]), value.range);

function toInteger(operand: Expression, to: PrimitiveType, context: Context): Integer {
  const { type: from } = operand;
  const limits = limitsOf(to);
  if (isFloating(from)) {
    const value = lower(operand, context);
    const cast = to.bits === 64 ? ["ulong", "long"] : to.bits === 32 ? ["uint", "int"] : undefined;
    return cast
      ? ranged(context.helper(cast[Number(to.isSigned)] as string, [value]), limits)
      : wrapped(ranged(value, SAFE), to, context);
  }
  // Only low bits are kept, so the operand need not be wrapped first.
  if (from.kind === "primitive" && from !== BOOL && from !== WCHAR && to.bits <= from.bits) {
    const value = loose(operand, context);
    if (!isLong(from) || isLong(to)) return to.bits === from.bits ? value : wrapped(value, to, context);
    if (value.asNumber || fits(value.range, limits)) return wrapped(bigToNumber(value), to, context);
    return to.bits === 32
      ? ranged(context.helper(to.isSigned ? "int" : "uint", [value]), limits)
      : wrapped(value, to, context);
  }
  const { value } = integerOf(operand, context);
  if (!isLong(to)) return to.bits < 32 ? wrapped(value, to, context) : value;
  return {
    ...ranged(call(atom("BigInt"), [value]), value.range),
    asNumber: fits(value.range, limits) ? value : undefined,
  };
}

function toFloating(operand: Expression, to: PrimitiveType, context: Context): Code {
  if (isFloating(operand.type))
    return to === FLOAT && operand.type === DOUBLE
      ? context.helper("float", [lower(operand, context)])
      : lower(operand, context);
  const { value, isBig } = integerOf(operand, context);
  if (to === FLOAT && !fits(value.range, EXACT_IN_FLOAT)) return context.helper("float", [value.asNumber ?? value]);
  const { text, precedence } = isBig ? bigToNumber(value) : value;
  return { text, precedence };
}

/** `isTest` allows any value that is truthy when it should be. */
export function toBool(operand: Expression, isTest: boolean, context: Context): Code {
  const { type } = operand;
  if (type === WCHAR) return binary(lower(operand, context), "!==", stringLiteral("\0"));
  if (isFloating(type)) return binary(lower(operand, context), "!==", atom("0"));
  const value = type.kind === "primitive" ? exactButForZero(operand, context) : integerOf(operand, context).value;
  // TypeScript refuses to test a literal other than 0 and 1.
  const isLiteral = constantOf(operand) !== undefined;
  if (isLiteral) return call(atom("Boolean"), [value]);
  return isTest ? value : binary(value.asNumber ?? value, "!==", atom(isLong(type) && !value.asNumber ? "0n" : "0"));
}

/** `a | b` and `a & b` on one enum. */
function combineEnums(operand: Expression, type: EnumType, context: Context): Code | undefined {
  if (operand.kind !== "arithmetic" || (operand.operator !== "|" && operand.operator !== "&")) return undefined;
  const [a, b] = [operand.left, operand.right].map((each) =>
    each.kind === "convert" && sameType(each.operand.type, type) ? each.operand : undefined,
  );
  return a && b && method(lower(a, context), operand.operator === "|" ? "or" : "and", lower(b, context));
}

/** A literal, with or without a sign: its conversion is written as another literal. */
function literalIn(expression: Expression): (Expression & { kind: "constant" }) | undefined {
  if (expression.kind === "negate" || (expression.kind === "convert" && expression.conversion === "numeric"))
    return literalIn(expression.operand);
  return expression.kind === "constant" ? expression : undefined;
}

export function lowerNumericConversion(node: Convert, context: Context): Value {
  const { operand, type: to, span } = node;
  const [literal, constant] = [literalIn(operand), constantOf(node)];
  if (constant !== undefined && (literal || to === BOOL)) {
    if (to === DOUBLE && operand.type === FLOAT) return lower(operand, context);
    // A narrow letter beyond ASCII is negative, and would widen to another one than was written.
    if (to === WCHAR && literal?.written === "character") return characterOf(literal.value as bigint);
    return lowerConstant(
      constant,
      to,
      literal === operand && constant === literal.value ? literal.written : undefined,
      context,
      span,
    );
  }
  if (to === BOOL) return toBool(operand, false, context);
  if (isFloating(to)) return toFloating(operand, to as PrimitiveType, context);
  if (to === WCHAR)
    return context.helper("char", [
      isFloating(operand.type)
        ? lower(operand, context)
        : numericOf(operand.type) === operand.type && operand.type !== BOOL
          ? loose(operand, context)
          : integerOf(operand, context).value,
    ]);
  if (to.kind !== "enum") return toInteger(operand, to as PrimitiveType, context);
  const { underlying } = to.symbol;
  const combined = isEnumClass(to) ? combineEnums(operand, to, context) : undefined;
  if (combined) return combined;
  const value = wrapped(
    toInteger(operand, underlying === BOOL || underlying === WCHAR ? INT : underlying, context),
    underlying,
    context,
  );
  const { text, precedence, parts } = isLong(underlying) ? bigToNumber(value) : value;
  return enumOfNumber({ text, precedence, parts }, to, context, span);
}
