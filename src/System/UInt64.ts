import type { IntegerType } from "./IntegerType.js";
import { wideInteger } from "./internal/numbers/wide-integer.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/** `ulong`: an unsigned 64-bit integer, held in a `bigint`. {@link IntegerType} lists its members. */
export const UInt64: IntegerType<bigint, bigint | number> & PrimitiveType<"UInt64"> = wideInteger(
  "UInt64",
  0n,
  2n ** 64n - 1n,
);
