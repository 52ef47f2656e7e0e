import type { FloatType } from "./FloatType.js";
import { SINGLE } from "./Globalization/internal/number-format/float.js";
import { floatType } from "./internal/numbers/float-members.js";
import { hashSingle } from "./internal/runtime/hashing.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/**
 * `float`: a 32-bit binary fraction, held in a `number`. {@link FloatType} lists its members. JavaScript computes in
 * `double`, so round each result with `Single.CreateTruncating(x)`, and print it with `Single.ToString(x)` or as
 * `box(x, Single)`.
 */
export const Single: FloatType & PrimitiveType<"Single"> = floatType({
  name: "Single",
  precision: SINGLE,
  max: (2 - 2 ** -23) * 2 ** 127,
  smallestNormal: 2 ** -126,
  smallest: 2 ** -149,
  round: Math.fround,
  hash: hashSingle,
});
