import { ArgumentException } from "../System/ArgumentException.js";
import { checkFunction } from "../System/internal/runtime/guards.js";
import { workerSetup } from "../System/Threading/internal/memory/context.js";
import { ThreadStorage } from "../System/Threading/internal/thread-storage.js";
import { ValueType } from "../System/ValueType.js";

/**
 * Stands in for `[ThreadStatic]`: gives each thread its own value of a static field. Call it in a `static` block below
 * the field. As in .NET, only the first thread gets the value of the field's initialiser.
 * @param type The class that declares the field.
 * @param field The name of the field.
 * @param defaultValue What the field holds at first in every other thread. Each gets its own copy of a struct.
 * @throws {@link ArgumentException} when the class has no such static field.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Thread } from "tscorlib/System/Threading";
 * import { threadStatic } from "tscorlib/language";
 *
 * class Log {
 *   static depth = 5;
 *   static {
 *     threadStatic(this, "depth", 0);
 *   }
 * }
 * const thread = new Thread(function* () {
 *   Console.WriteLine(++Log.depth); // 1
 * });
 * thread.Start();
 * thread.Join();
 * Console.WriteLine(Log.depth); // 5
 * ```
 */
export function threadStatic(type: { readonly prototype: unknown }, field: string, defaultValue: unknown): void {
  checkFunction(type, "type");
  const declared = Object.getOwnPropertyDescriptor(type, field);
  if (!declared?.writable) {
    throw new ArgumentException(
      `There is no static field ${field} that can be written. Call threadStatic below the field's declaration.`,
      "field",
    );
  }
  const storage = new ThreadStorage(() => (defaultValue instanceof ValueType ? defaultValue.copy() : defaultValue));
  if (!workerSetup()) storage.value = declared.value;
  // Not enumerable, so that it is neither shared with a worker nor copied to one.
  Object.defineProperty(type, field, {
    enumerable: false,
    get: () => storage.value,
    set: (value: unknown) => (storage.value = value),
  });
}
