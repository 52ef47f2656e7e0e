import type { IntegerType } from "./IntegerType.js";
import { narrowInteger } from "./internal/numbers/narrow-integer.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/** `byte`: an unsigned 8-bit integer, held in a `number`. {@link IntegerType} lists its members. */
export const Byte: IntegerType<number> & PrimitiveType<"Byte"> = narrowInteger("Byte", 0, 255);
