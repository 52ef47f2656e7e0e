import type { IntegerType } from "./IntegerType.js";
import { narrowInteger } from "./internal/numbers/narrow-integer.js";
import type { PrimitiveType } from "./internal/runtime/primitive.js";

/** `short`: a signed 16-bit integer, held in a `number`. {@link IntegerType} lists its members. */
export const Int16: IntegerType<number> & PrimitiveType<"Int16"> = narrowInteger("Int16", -32_768, 32_767);
