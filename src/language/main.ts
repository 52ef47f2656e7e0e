import { checkFunction } from "../System/internal/runtime/guards.js";
import { workerSetup } from "../System/Threading/internal/memory/context.js";
import { apartFromModule } from "../System/Threading/internal/sharing/call-site.js";

/**
 * Stands in for `Main`: runs `body` now, on the main thread alone. Every other thread evaluates the program's modules
 * again to find its code, and skips this call. Put it last in its module. If `body` returns an integer, or a promise of
 * one, that is the exit code.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { main } from "tscorlib/language";
 *
 * main((args) => {
 *   Console.WriteLine("{0} arguments", args.length); // 0 arguments
 * });
 * ```
 */
export function main(body: (args: string[]) => unknown): void {
  checkFunction(body, "body");
  if (workerSetup()) return;
  const host = globalThis.process as Partial<NodeJS.Process> | undefined;
  const end = (result: unknown): void => {
    if (host && Number.isInteger(result)) host.exitCode = result as number;
  };
  const result = apartFromModule(() => body(host?.argv?.slice(2) ?? []));
  // A rejection is left unhandled, and so ends the process as an exception would.
  if (result instanceof Promise) void result.then(end);
  else end(result);
}
