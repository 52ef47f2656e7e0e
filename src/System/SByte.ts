import type { IntegerType } from "./IntegerType.js";
import { narrowInteger } from "./internal/numbers/narrow-integer.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/** `sbyte`: a signed 8-bit integer, held in a `number`. {@link IntegerType} lists its members. */
export const SByte: IntegerType<number> & PrimitiveType<"SByte"> = narrowInteger("SByte", -128, 127);
