import type { IntegerType } from "./IntegerType.js";
import { narrowInteger } from "./internal/numbers/narrow-integer.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/** `ushort`: an unsigned 16-bit integer, held in a `number`. {@link IntegerType} lists its members. */
export const UInt16: IntegerType<number> & PrimitiveType<"UInt16"> = narrowInteger("UInt16", 0, 65_535);
