import { checkNonNegative, checkNotNull } from "./internal/runtime/guards.js";
import { isNode, nodeModule } from "./internal/runtime/platform.js";
import { fullName } from "./internal/runtime/symbols.js";

let collector: (() => void) | undefined;

/**
 * The garbage collector. JavaScript runs no finalizers, so the calls about them only check their arguments, and the
 * Dispose pattern ports as it is.
 *
 * @example
 * ```ts
 * import { Console, GC } from "tscorlib/System";
 *
 * class Resource {
 *   Dispose(): void {
 *     Console.WriteLine("released");
 *     GC.SuppressFinalize(this);
 *   }
 * }
 * new Resource().Dispose(); // released
 * ```
 */
export abstract class GC {
  static [fullName] = "System.GC";

  /** The oldest generation that `Collect` can be asked for. */
  static readonly MaxGeneration = 2;

  /** Collects all garbage now, whatever the generation. A browser cannot be made to. */
  static Collect(generation: number = GC.MaxGeneration): void {
    checkNonNegative(generation, "generation");
    if (isNode) (collector ??= exposeCollector())();
  }

  /** The bytes that objects and byte arrays take up, after a collection if `forceFullCollection` is set. */
  static GetTotalMemory(forceFullCollection: boolean): number {
    if (forceFullCollection) GC.Collect();
    const { heapUsed, arrayBuffers } = nodeModule("node:process").memoryUsage();
    return heapUsed + arrayBuffers;
  }

  /** Does nothing, since no finalizer could run too early. */
  static KeepAlive(obj: unknown): void;
  static KeepAlive(): void {
    // Only a finalizer could tell.
  }

  /** Does nothing, since no finalizer would run. */
  static SuppressFinalize(obj: object): void {
    checkNotNull(obj, "obj");
  }

  /** Does nothing: no finalizer runs. */
  static ReRegisterForFinalize(obj: object): void {
    checkNotNull(obj, "obj");
  }

  /** Returns at once. */
  static WaitForPendingFinalizers(): void {
    // None is ever pending.
  }
}

/** V8 gives `gc` only to a context that is made while a flag is set. */
function exposeCollector(): () => void {
  const { gc } = globalThis as { gc?: () => void };
  if (gc) return gc;
  const { setFlagsFromString } = nodeModule("node:v8");
  setFlagsFromString("--expose-gc");
  const collect = nodeModule("node:vm").runInNewContext("gc") as () => void;
  setFlagsFromString("--no-expose-gc");
  return collect;
}
