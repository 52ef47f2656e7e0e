import type { IntegerType } from "./IntegerType.js";
import { wideInteger } from "./internal/numbers/wide-integer.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/** `long`: a signed 64-bit integer, held in a `bigint`. {@link IntegerType} lists its members. */
export const Int64: IntegerType<bigint, bigint | number> & PrimitiveType<"Int64"> = wideInteger(
  "Int64",
  -(2n ** 63n),
  2n ** 63n - 1n,
);
