import type { IntegerType } from "./IntegerType.js";
import { narrowInteger } from "./internal/numbers/narrow-integer.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/**
 * `int`: a signed 32-bit integer, held in a `number`. {@link IntegerType} lists its members.
 *
 * @example
 * ```ts
 * import { Console, Int32 } from "tscorlib/System";
 *
 * Console.WriteLine(Int32.op_Division(Int32.Parse("7"), 2)); // 3
 * Console.WriteLine(Int32.op_Addition(Int32.MaxValue, 1)); // -2147483648
 * Console.WriteLine(Int32.ToString(255, "X4")); // 00FF
 * ```
 */
export const Int32: IntegerType<number> & PrimitiveType<"Int32"> = narrowInteger(
  "Int32",
  -2_147_483_648,
  2_147_483_647,
);
