import { AggregateException } from "../../../../AggregateException.js";
import { ArgumentException } from "../../../../ArgumentException.js";
import { OperationCanceledException } from "../../../../internal/cancellation/token.js";
import { asException } from "../../../../Exception.js";
import { isYielding, type Callable } from "../../../internal/fibers/callables.js";
import { Arena } from "../../../internal/memory/layout.js";
import { poolLimits } from "../../../internal/pool-limits.js";
import { checkCallable } from "../../../internal/transfer/call.js";
import { blockUntil } from "../../../internal/waiting/blocking.js";
import { whenJoined } from "../../../internal/waiting/wait.js";
import { PoolCall } from "../../../internal/workers/jobs.js";
import { checkNotLoading } from "../../../internal/workers/modules.js";
import { runIterations, type LoopPlan } from "../../../internal/workers/parallel-loop.js";
import { ParallelLoopResult } from "../../ParallelLoopResult.js";
import { ParallelOptions } from "../../ParallelOptions.js";
import { LoopControl } from "./control.js";

/** Takes the options off the front of the arguments, if they are there. */
export function takeOptions(args: unknown[]): ParallelOptions {
  return args[0] instanceof ParallelOptions ? (args.shift() as ParallelOptions) : new ParallelOptions();
}

export function checkStep(step: unknown, name: string): asserts step is Callable {
  if (isYielding(step))
    throw new ArgumentException("A parallel loop runs on workers, and cannot run a generator. Use Task.Run.", name);
  checkCallable(step, name);
  if ((step as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "AsyncFunction")
    throw new ArgumentException("A parallel loop would not wait for an async function. Use Task.Run instead.", name);
}

/** Sorts out `(body)` and `(localInit, body, localFinally)`, and puts the body first. */
export function stepsOf(args: readonly unknown[]): unknown[] {
  const steps = args.length < 3 ? { body: args[0] } : { body: args[1], localInit: args[0], localFinally: args[2] };
  for (const [name, step] of Object.entries(steps)) checkStep(step, name);
  return Object.values(steps);
}

/**
 * Blocks while the pool runs the loop. The caller takes no part, so that every iteration sees the same: copies, and the
 * module variables of another thread.
 */
export function runLoop(
  range: Pick<LoopPlan, "count" | "first" | "items">,
  { CancellationToken: token, MaxDegreeOfParallelism: degree }: ParallelOptions,
  steps: readonly unknown[],
): ParallelLoopResult {
  checkNotLoading("Parallel");
  token.ThrowIfCancellationRequested();
  if (range.count <= 0) return new ParallelLoopResult(true, null);
  const isInvoke = steps[0] === null;
  const usual = isInvoke ? Infinity : Math.max(Atomics.load(poolLimits(), Arena.poolMinimum), 1);
  const workers = Math.min(range.count, degree === -1 ? usual : degree);
  const control = new LoopControl();
  const plan: LoopPlan = { ...range, memory: control.memory, workers, token };
  const errors: unknown[] = [];
  const call = new PoolCall(runIterations, [plan, ...steps], workers, (outcome) => {
    errors.push(...("error" in outcome ? [outcome.error] : (outcome.value as unknown[])));
    // A worker that has returned found nothing left to do, and so would those that have not begun.
    call.withdraw();
  });
  try {
    blockUntil(whenJoined(() => call.isOver));
  } catch (error) {
    control.fail();
    throw error;
  }
  if (errors.every((error) => error instanceof OperationCanceledException)) token.ThrowIfCancellationRequested();
  if (errors.length > 0) throw new AggregateException(errors.map(asException));
  const { lowestBreak, isStopped } = control;
  if (lowestBreak === null) return new ParallelLoopResult(!isStopped, null);
  return new ParallelLoopResult(false, BigInt(range.first) + BigInt(lowestBreak));
}
