import type { IntegerType } from "./IntegerType.js";
import { narrowInteger } from "./internal/numbers/narrow-integer.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/** `uint`: an unsigned 32-bit integer, held in a `number`. {@link IntegerType} lists its members. */
export const UInt32: IntegerType<number> & PrimitiveType<"UInt32"> = narrowInteger("UInt32", 0, 4_294_967_295);
