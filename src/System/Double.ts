import type { FloatType } from "./FloatType.js";
import { DOUBLE } from "./Globalization/internal/number-format/float.js";
import { floatType } from "./internal/numbers/float-members.js";
import { hashDouble } from "./internal/runtime/hashing.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/**
 * `double`: JavaScript's own `number`. {@link FloatType} lists its members.
 *
 * @example
 * ```ts
 * import { Console, Double } from "tscorlib/System";
 * import { CultureInfo } from "tscorlib/System/Globalization";
 *
 * const amount = Double.Parse("1.234,5", new CultureInfo("de-DE"));
 * Console.WriteLine(Double.ToString(amount, "C", new CultureInfo("en-US"))); // $1,234.50
 * ```
 */
export const Double: FloatType & PrimitiveType<"Double"> = floatType({
  name: "Double",
  precision: DOUBLE,
  max: Number.MAX_VALUE,
  smallestNormal: 2 ** -1022,
  smallest: Number.MIN_VALUE,
  round: (value) => value,
  hash: hashDouble,
});
