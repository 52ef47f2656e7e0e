import { wrongType } from "../System/internal/runtime/guards.js";
import type { PrimitiveName, PrimitiveType, PrimitiveValues } from "../System/internal/runtime/primitive.js";
import { primitive } from "../System/internal/runtime/symbols.js";
import { SharedCell } from "../System/Threading/internal/sharing/shared-cell.js";
import type { Ref } from "./ref.js";

/**
 * A variable of a primitive type that is the same in every thread, whether it is a field, an argument, a static or a
 * module's constant. It starts as `initial`, or as the type's default. Pass it to `Interlocked` as it is. Storing a
 * value that does not fit the type throws.
 *
 * @example
 * ```ts
 * import { Console, Int32 } from "tscorlib/System";
 * import { Interlocked, Thread } from "tscorlib/System/Threading";
 * import { main, shared, threadable } from "tscorlib/language";
 *
 * const hits = shared(Int32, 0);
 * const hit = threadable(() => Interlocked.Increment(hits));
 *
 * main(() => {
 *   const thread = new Thread(hit);
 *   thread.Start();
 *   thread.Join();
 *   Console.WriteLine(hits.value); // 1
 * });
 * ```
 */
export function shared<Name extends PrimitiveName>(
  type: PrimitiveType<Name>,
  initial?: PrimitiveValues[Name] extends bigint ? bigint | number : PrimitiveValues[Name],
): Ref<PrimitiveValues[Name]> {
  if (!(primitive in Object(type))) throw wrongType(type, "type", "a primitive type, such as Int32");
  return new SharedCell(type, initial) as Ref<unknown> as Ref<PrimitiveValues[Name]>;
}
