// One worker's share of a parallel loop.
import type { CancellationToken } from "../../../internal/cancellation/token.js";
import { LoopControl } from "../../Tasks/internal/loops/control.js";
import { ParallelLoopState } from "../../Tasks/ParallelLoopState.js";

/** What the workers of a loop are told. Iterations are counted from zero, whatever index the loop starts at. */
export interface LoopPlan {
  readonly memory: SharedArrayBuffer;
  readonly count: number;
  readonly workers: number;
  readonly first: number | bigint;
  /** The items of a ForEach. The body of an Invoke is null, and its items are called. */
  readonly items: readonly unknown[] | null;
  readonly token: CancellationToken;
}

type Step = (...args: unknown[]) => unknown;

/** Returns what the iterations threw. `localInit` and `localFinally` come together, or not at all. */
export function runIterations(plan: LoopPlan, body: Step | null, localInit?: Step, localFinally?: Step): unknown[] {
  const { count, first, items, token } = plan;
  const control = new LoopControl(plan.memory);
  const cursor = { first: BigInt(first), iteration: 0 };
  const state = new ParallelLoopState(control, cursor);
  const run = (iteration: number, local: unknown): unknown => {
    cursor.iteration = iteration;
    if (!body) return (items?.[iteration] as Step)();
    if (items) return body(items[iteration], state, localInit ? local : BigInt(iteration));
    return body(typeof first === "bigint" ? first + BigInt(iteration) : first + iteration, state, local);
  };
  const failures: unknown[] = [];
  let local = localInit?.();
  for (let range = control.take(count, plan.workers); range; range = control.take(count, plan.workers)) {
    let iteration = range[0];
    for (; iteration < range[1] && !control.skips(iteration) && !token.IsCancellationRequested; iteration++) {
      try {
        const result = run(iteration, local);
        if (localInit) local = result;
      } catch (error) {
        failures.push(error);
        // The other actions of an Invoke still run.
        if (body) control.fail();
      }
    }
    if (iteration < range[1]) break;
  }
  localFinally?.(local);
  return failures;
}
