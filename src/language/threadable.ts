import { InvalidOperationException } from "../System/InvalidOperationException.js";
import { checkFunction } from "../System/internal/runtime/guards.js";
import { isNode } from "../System/internal/runtime/platform.js";
import { evaluatingModule } from "../System/Threading/internal/sharing/call-site.js";
import { register } from "../System/Threading/internal/sharing/registry.js";

/**
 * Lets other threads run a function, or use a class with its methods, instances and statics. Call it at the top level
 * of a module, above `main`: a thread finds the code by evaluating that module again. It need not be exported.
 * @returns its argument.
 * @throws {@link InvalidOperationException} when it is not called while a module is evaluated.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Thread } from "tscorlib/System/Threading";
 * import { main, threadable } from "tscorlib/language";
 *
 * const greet = threadable((name: string) => {
 *   Console.WriteLine("Hello, {0}", name); // Hello, Ada
 * });
 *
 * main(() => new Thread(greet).Start("Ada"));
 * ```
 */
export function threadable<T extends CallableFunction | NewableFunction>(code: T): T {
  checkFunction(code, "code");
  if (!isNode) return code;
  const { name } = code as { name?: string };
  const file = evaluatingModule();
  if (file === undefined) {
    throw new InvalidOperationException(
      `threadable(${name || "..."}) was called while the program was running, so no other thread could find that code. ` +
        "Call it at the top level of a module, outside main(). A closure cannot cross: pass its values as an argument.",
    );
  }
  register(code, file);
  return code;
}
