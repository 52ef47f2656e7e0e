// The members that integer types of every width build in the same way.
import { ArgumentException } from "../../ArgumentException.js";
import { formatInteger } from "../../Globalization/internal/number-format/integer.js";
import { specifierOf } from "../../Globalization/internal/number-format/specifier.js";
import { parseInteger } from "../../Globalization/internal/number-parse/integer.js";
import { parseWith, type NumberParser } from "../../Globalization/internal/number-parse/overloads.js";
import { plainInteger } from "../../Globalization/internal/number-parse/plain.js";
import { numberSymbolsOf } from "../../Globalization/NumberFormatInfo.js";
import { NumberStyles } from "../../Globalization/NumberStyles.js";
import type { IntegerType } from "../../IntegerType.js";
import { hashCodeOf } from "../runtime/equality.js";
import { hasMethodGroups } from "../runtime/method-groups.js";
import type { IntegerName, Primitive, PrimitiveType, PrimitiveValues } from "../runtime/primitive.js";
import { commonMembers, countsAsFloat, isDecimal, numericValue } from "./common.js";
import { doesNotFit } from "./integer-errors.js";
import { profile } from "../runtime/profile.js";

/** The members that are written once for `number` and once for `bigint`. */
export type Operators<T, In> = Pick<IntegerType<T, In>, Extract<keyof IntegerType<T>, `op_${string}`>>;

export interface Representation<Name extends IntegerName, T = PrimitiveValues[Name]> {
  readonly name: Name;
  readonly bits: number;
  readonly min: T;
  readonly max: T;
  /** Takes an integer that is in range. */
  readonly from: (value: number | bigint) => T;
  /** Keeps the low bits of any integer. */
  readonly truncate: (value: number | bigint) => T;
  readonly holds: (value: unknown) => boolean;
  readonly accept: (value: unknown, parameter: string) => T;
}

export function integerType<Name extends IntegerName, In>(
  representation: Representation<Name>,
  operators: Operators<PrimitiveValues[Name], In>,
): IntegerType<PrimitiveValues[Name], In> & PrimitiveType<Name> {
  type T = PrimitiveValues[Name];
  const { name, bits, min, max, from, truncate, holds, accept } = representation;
  const range = { bits, min: BigInt(min), max: BigInt(max) };
  const [lowest, highest] = [Number(min), Number(max)];

  const type: Primitive<Name> = {
    name,
    accept,
    format: (value, format, provider) => formatInteger(value, bits, specifierOf(format), numberSymbolsOf(provider)),
    // For the types narrower than Int32, .NET returns the difference.
    compare: (a, b) => (bits < 32 ? Number(a) - Number(b) : a < b ? -1 : a > b ? 1 : 0),
    hash: (value) => (typeof value === "number" ? value | 0 : hashCodeOf(value)),
  };

  const parser: NumberParser<T> = {
    typeName: name,
    zero: from(0),
    defaultStyles: NumberStyles.Integer,
    readsBits: true,
    parse(text, styles, symbols) {
      const plain = styles === NumberStyles.Integer ? plainInteger(text, symbols) : NaN;
      if (plain >= lowest && plain <= highest) return from(plain);
      const value = parseInteger(text, range, styles, symbols);
      return typeof value === "string" ? value : from(value);
    },
  };

  const wholePart = (source: unknown): number | bigint => {
    const value = numericValue(source, "whole");
    return typeof value === "number" ? Math.trunc(value) : value;
  };
  const saturate = (value: number | bigint): T => (value < min ? min : value > max ? max : from(value || 0));

  const members: IntegerType<T, In> & PrimitiveType<Name> = {
    ...commonMembers(type, parser, holds),
    ...operators,
    MinValue: min,
    MaxValue: max,
    Parse: (s: unknown, second: unknown = null, third: unknown = null) => parseWith(parser, s, second, third),
    CreateChecked(source: unknown) {
      const value = wholePart(source);
      if (!(value >= min && value <= max)) throw doesNotFit(String(numericValue(source, "whole")), name);
      return from(value);
    },
    CreateSaturating: (source: unknown) => saturate(wholePart(source)),
    CreateTruncating(source: unknown) {
      const value = wholePart(source);
      if (isDecimal(source)) return saturate(value);
      if (!countsAsFloat(source)) return truncate(value);
      return profile.castsSaturate ? saturate(value) : truncate(convertedByX86(Number(value), name));
    },
    Abs: (value: In) =>
      accept(value, "value") < 0 ? operators.op_CheckedUnaryNegation(value) : accept(value, "value"),
    Max: (x: In, y: In) => accept(accept(x, "x") < accept(y, "y") ? y : x, "x"),
    Min: (x: In, y: In) => accept(accept(x, "x") > accept(y, "y") ? y : x, "x"),
    Clamp(value: In, low: In, high: In) {
      const [x, floor, ceiling] = [accept(value, "value"), accept(low, "min"), accept(high, "max")];
      if (floor > ceiling)
        throw new ArgumentException(`Cannot clamp: min is ${floor}, which is above max, ${ceiling}.`);
      return x < floor ? floor : x > ceiling ? ceiling : x;
    },
  };
  return hasMethodGroups(Object.freeze(members));
}

/** The processor converts to a signed integer of 32 or 64 bits, and gives its lowest value for whatever does not fit. */
function convertedByX86(whole: number, target: IntegerName): number | bigint {
  if (target === "UInt64" && !(whole < 2 ** 63)) return whole < 2 ** 64 ? BigInt(whole) : 0n;
  const limit = target === "UInt32" || target.endsWith("64") ? 2 ** 63 : 2 ** 31;
  const converted = whole >= -limit && whole < limit ? whole : -limit;
  return Number.isSafeInteger(converted) ? converted : BigInt(converted);
}
