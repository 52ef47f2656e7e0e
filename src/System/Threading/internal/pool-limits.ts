import { nodeModule } from "../../internal/runtime/platform.js";
import { hostContext } from "./memory/context.js";
import { Arena } from "./memory/layout.js";

const DEFAULT_MAXIMUM = 256;

/** The arena, with the limits of the pool filled in. */
export function poolLimits(): Int32Array {
  const { arena } = hostContext();
  if (Atomics.load(arena, Arena.poolMaximum) === 0) {
    const cores = nodeModule("node:os").availableParallelism();
    Atomics.compareExchange(arena, Arena.poolMinimum, 0, cores);
    Atomics.compareExchange(arena, Arena.poolMaximum, 0, Math.max(DEFAULT_MAXIMUM, cores));
  }
  return arena;
}
