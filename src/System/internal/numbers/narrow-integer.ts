// The integer types of up to 32 bits, held in a `number`.
import type { IntegerType } from "../../IntegerType.js";
import type { IntegerName, PrimitiveType } from "../runtime/primitive.js";
import { cannotDivide, doesNotFit, notOfType } from "./integer-errors.js";
import { integerType, type Representation } from "./integer-members.js";

type NarrowName = Exclude<IntegerName, "Int64" | "UInt64">;

export function narrowInteger<Name extends NarrowName>(
  name: Name,
  min: number,
  max: number,
): IntegerType<number> & PrimitiveType<Name> {
  const bits = Math.log2(max - min + 1);
  const unused = 32 - bits;
  const wrap = (value: number): number => (min < 0 ? (value << unused) >> unused : (value << unused) >>> unused);
  const holds = (value: unknown): value is number => typeof value === "number" && wrap(value) === value;

  function accept(value: unknown, parameter = "value"): number {
    if (!holds(value)) throw notOfType(value, name, parameter);
    return wrap(value); // Turns -0 into 0.
  }

  /** The low 32 bits of any integer. */
  function low(value: number): number {
    if (!Number.isSafeInteger(value)) throw notOfType(value, name, "value");
    return value | 0;
  }

  function checked(result: number, left: number, operator: string, right: number): number {
    if (result < min || result > max) throw doesNotFit(`${left} ${operator} ${right}`, name);
    return wrap(result);
  }

  /** The narrower types divide as Int32, where they cannot overflow. */
  function divisor(left: number, right: number): number {
    if (right === 0 || (right === -1 && left === -0x80000000)) throw cannotDivide(left, right, name);
    return accept(right);
  }

  const truncate = (value: number | bigint): number =>
    wrap(typeof value === "number" ? value : Number(BigInt.asIntN(32, value)));
  const representation: Representation<NarrowName> = { name, bits, min, max, from: truncate, truncate, holds, accept };

  return integerType<NarrowName, number>(representation, {
    op_Addition: (left, right) => wrap(low(left) + low(right)),
    op_Subtraction: (left, right) => wrap(low(left) - low(right)),
    op_Multiply: (left, right) => wrap(Math.imul(low(left), low(right))),
    op_UnaryNegation: (value) => wrap(0 - low(value)),
    op_CheckedAddition: (left, right) => checked(accept(left) + accept(right), left, "+", right),
    op_CheckedSubtraction: (left, right) => checked(accept(left) - accept(right), left, "-", right),
    op_CheckedMultiply: (left, right) => checked(accept(left) * accept(right), left, "*", right),
    op_CheckedUnaryNegation: (value) => checked(0 - accept(value), 0, "-", value),
    op_Division: (left, right) => wrap(accept(left) / divisor(left, right)),
    op_Modulus: (left, right) => wrap(accept(left) % divisor(left, right)),
    op_BitwiseAnd: (left, right) => wrap(low(left) & low(right)),
    op_BitwiseOr: (left, right) => wrap(low(left) | low(right)),
    op_ExclusiveOr: (left, right) => wrap(low(left) ^ low(right)),
    op_OnesComplement: (value) => wrap(~low(value)),
    op_LeftShift: (value, count) => wrap(low(value) << low(count)),
    op_RightShift: (value, count) => (min < 0 ? wrap(low(value)) >> low(count) : wrap(low(value)) >>> low(count)),
  }) as IntegerType<number> & PrimitiveType<Name>;
}
