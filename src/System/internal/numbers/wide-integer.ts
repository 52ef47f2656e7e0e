// The 64-bit integer types, held in a `bigint`.
import type { IntegerType } from "../../IntegerType.js";
import type { PrimitiveType } from "../runtime/primitive.js";
import { cannotDivide, doesNotFit, notOfType } from "./integer-errors.js";
import { integerType, type Representation } from "./integer-members.js";

type WideName = "Int64" | "UInt64";
type In = bigint | number;

export function wideInteger<Name extends WideName>(
  name: Name,
  min: bigint,
  max: bigint,
): IntegerType<bigint, In> & PrimitiveType<Name> {
  const wrap = min < 0n ? (value: bigint) => BigInt.asIntN(64, value) : (value: bigint) => BigInt.asUintN(64, value);
  const isInteger = (value: unknown): value is In => typeof value === "bigint" || Number.isSafeInteger(value);
  const holds = (value: unknown): value is In => isInteger(value) && value >= min && value <= max;

  function accept(value: unknown, parameter = "value"): bigint {
    if (!holds(value)) throw notOfType(value, name, parameter);
    return BigInt(value);
  }

  /** Any integer, in range or not. */
  function big(value: In): bigint {
    if (!isInteger(value)) throw notOfType(value, name, "value");
    return typeof value === "bigint" ? value : BigInt(value);
  }

  function checked(result: bigint, left: In, operator: string, right: In): bigint {
    if (result < min || result > max) throw doesNotFit(`${left} ${operator} ${right}`, name);
    return result;
  }

  function divisor(left: In, right: In): bigint {
    const value = accept(right);
    if (value === 0n || (value === -1n && left === min)) throw cannotDivide(left, right, name);
    return value;
  }

  const truncate = (value: In): bigint => wrap(BigInt(value));
  const representation: Representation<WideName> = { name, bits: 64, min, max, from: BigInt, truncate, holds, accept };

  return integerType<WideName, In>(representation, {
    op_Addition: (left, right) => wrap(big(left) + big(right)),
    op_Subtraction: (left, right) => wrap(big(left) - big(right)),
    op_Multiply: (left, right) => wrap(big(left) * big(right)),
    op_UnaryNegation: (value) => wrap(-big(value)),
    op_CheckedAddition: (left, right) => checked(accept(left) + accept(right), left, "+", right),
    op_CheckedSubtraction: (left, right) => checked(accept(left) - accept(right), left, "-", right),
    op_CheckedMultiply: (left, right) => checked(accept(left) * accept(right), left, "*", right),
    op_CheckedUnaryNegation: (value) => checked(-accept(value), 0, "-", value),
    op_Division: (left, right) => accept(left) / divisor(left, right),
    op_Modulus: (left, right) => accept(left) % divisor(left, right),
    op_BitwiseAnd: (left, right) => wrap(big(left) & big(right)),
    op_BitwiseOr: (left, right) => wrap(big(left) | big(right)),
    op_ExclusiveOr: (left, right) => wrap(big(left) ^ big(right)),
    op_OnesComplement: (value) => wrap(~big(value)),
    op_LeftShift: (value, count) => wrap(big(value) << (big(count) & 63n)),
    op_RightShift: (value, count) => wrap(big(value)) >> (big(count) & 63n),
  }) as IntegerType<bigint, In> & PrimitiveType<Name>;
}
