// Single and Double, both held in a `number`.
import type { FloatType } from "../../FloatType.js";
import { integerDigits } from "../../Globalization/internal/number-format/digits.js";
import { formatFloat, type FloatPrecision } from "../../Globalization/internal/number-format/float.js";
import { specifierOf } from "../../Globalization/internal/number-format/specifier.js";
import { parseFloat } from "../../Globalization/internal/number-parse/float.js";
import { parseWith, type NumberParser } from "../../Globalization/internal/number-parse/overloads.js";
import { plainDouble } from "../../Globalization/internal/number-parse/plain.js";
import { numberSymbolsOf } from "../../Globalization/NumberFormatInfo.js";
import { NumberStyles } from "../../Globalization/NumberStyles.js";
import { hasSignBit } from "../math/float-bits.js";
import { checkNumber } from "../runtime/guards.js";
import { hasMethodGroups } from "../runtime/method-groups.js";
import { compareFloats } from "../runtime/number-order.js";
import type { Primitive, PrimitiveType } from "../runtime/primitive.js";
import { commonMembers, numericValue } from "./common.js";

type FloatName = "Single" | "Double";

interface Representation<Name extends FloatName> {
  readonly name: Name;
  readonly precision: FloatPrecision;
  readonly max: number;
  readonly smallestNormal: number;
  readonly smallest: number;
  readonly round: (value: number) => number;
  readonly hash: (value: number) => number;
}

export function floatType<Name extends FloatName>(
  representation: Representation<Name>,
): FloatType & PrimitiveType<Name> {
  const { name, precision, max, smallestNormal, smallest, round, hash } = representation;

  function accept(value: unknown, parameter = "value"): number {
    checkNumber(value, parameter);
    return round(value);
  }

  function convert(source: unknown): number {
    const value = numericValue(source, "nearest");
    return typeof value === "number" ? round(value) : precision.nearest(integerDigits(value));
  }

  const type: Primitive<FloatName> = {
    name,
    accept,
    format: (value, format, provider) => formatFloat(value, precision, specifierOf(format), numberSymbolsOf(provider)),
    compare: compareFloats,
    hash,
  };

  const parser: NumberParser<number> = {
    typeName: name,
    zero: 0,
    defaultStyles: NumberStyles.Float | NumberStyles.AllowThousands,
    readsBits: false,
    parse(text, styles, symbols) {
      const mayBePlain = name === "Double" && (styles & ~NumberStyles.AllowThousands) === NumberStyles.Float;
      const plain = mayBePlain ? plainDouble(text, symbols) : NaN;
      return Number.isNaN(plain) ? parseFloat(text, precision, styles, symbols) : plain;
    },
  };

  const size = (value: number): number => Math.abs(accept(value));
  const members: FloatType & PrimitiveType<FloatName> = {
    ...commonMembers(type, parser, (value) => typeof value === "number"),
    MaxValue: max,
    MinValue: -max,
    Epsilon: smallest,
    NaN,
    PositiveInfinity: Infinity,
    NegativeInfinity: -Infinity,
    NegativeZero: -0,
    Parse: (s: unknown, second: unknown = null, third: unknown = null) => parseWith(parser, s, second, third),
    CreateChecked: convert,
    CreateSaturating: convert,
    CreateTruncating: convert,
    IsNaN: (value) => Number.isNaN(accept(value)),
    IsFinite: (value) => size(value) < Infinity,
    IsInfinity: (value) => size(value) === Infinity,
    IsPositiveInfinity: (value) => accept(value) === Infinity,
    IsNegativeInfinity: (value) => accept(value) === -Infinity,
    IsNegative: (value) => hasSignBit(accept(value)),
    IsInteger: (value) => Number.isInteger(accept(value)),
    IsNormal: (value) => size(value) >= smallestNormal && size(value) < Infinity,
    IsSubnormal: (value) => size(value) > 0 && size(value) < smallestNormal,
  };
  return hasMethodGroups(Object.freeze(members)) as FloatType & PrimitiveType<Name>;
}
