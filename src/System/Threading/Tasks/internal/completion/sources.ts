// The sources that complete a task: a pool call, a wait, or other tasks.
import type { CancellationToken } from "../../../../internal/cancellation/token.js";
import type { Yielding } from "../../../../internal/runtime/yielding.js";
import { callYielding, type Callable } from "../../../internal/fibers/callables.js";
import { queueOnFiber } from "../../../internal/fibers/pool.js";
import { whenever } from "../../../internal/waiting/promises.js";
import { unlessCanceled } from "../../../internal/waiting/tokens.js";
import type { Condition } from "../../../internal/waiting/wait.js";
import { PoolCall } from "../../../internal/workers/jobs.js";
import { TaskStatus } from "../../TaskStatus.js";
import { canceled, Completion, endingOfThrow, faulted, succeeded, type Ending } from "./completion.js";

export function ofPoolCall(
  callable: Callable,
  args: readonly unknown[],
  token: CancellationToken,
): Completion<unknown> {
  if (token.IsCancellationRequested) return new Completion<unknown>(canceled(token));
  const completion = new Completion();
  const call = new PoolCall(callable, args, 1, (outcome) => {
    completion.end("error" in outcome ? endingOfThrow(outcome.error, token) : succeeded(outcome.value ?? null));
  });
  completion.progress = () => (call.hasBegun ? TaskStatus.Running : TaskStatus.WaitingToRun);
  const registration = token.Register(() => {
    if (call.withdraw()) completion.end(canceled(token));
  });
  completion.onEnd(() => {
    registration.Dispose();
  });
  return completion;
}

export function ofFiberCall(
  callable: Callable,
  args: readonly unknown[],
  token: CancellationToken,
): Completion<unknown> {
  const completion = new Completion();
  completion.progress = () => TaskStatus.WaitingToRun;
  const registration = token.Register(() => completion.end(canceled(token)));
  function* run(): Yielding {
    if (token.IsCancellationRequested) completion.end(canceled(token));
    registration.Dispose();
    if (completion.ending) return;
    completion.progress = () => TaskStatus.Running;
    let ending;
    try {
      ending = succeeded((yield* callYielding(callable, args)) ?? null);
    } catch (error) {
      ending = endingOfThrow(error, token);
    }
    completion.end(ending);
  }
  queueOnFiber(run());
  return completion;
}

export function ofWait<T>(
  condition: Condition,
  timeout: number,
  token: CancellationToken,
  resultOf: (holds: boolean) => T,
): Completion<T> {
  const completion = new Completion<T>();
  whenever(
    unlessCanceled(condition, token),
    { timeout, holdsLoop: false, whileBlocked: true },
    (holds) => completion.end(succeeded(resultOf(holds))),
    (error) => completion.end(endingOfThrow(error, token)),
  );
  return completion;
}

export function ofAll<T>(parts: readonly Completion<T>[]): Completion<T[]> {
  const completion = new Completion<T[]>();
  let left = parts.length + 1;
  const countDown = (): void => {
    if (--left > 0) return;
    const endings = parts.map(({ ending }) => ending as Ending<T>);
    const errors = endings.flatMap((ending) => (ending.status === TaskStatus.Faulted ? ending.errors : []));
    const cancellation = endings.find(({ status }) => status === TaskStatus.Canceled) as Ending<never> | undefined;
    completion.end(
      errors.length > 0 ? faulted(errors) : (cancellation ?? succeeded(endings.map(({ result }) => result as T))),
    );
  };
  for (const part of parts) part.onEnd(countDown);
  countDown();
  return completion;
}

/** Ends with what `step` returns or throws, once `first` has ended. */
export function following<First, T>(first: Completion<First>, step: () => T): Completion<T> {
  const completion = new Completion<T>();
  first.onEnd(() => {
    let ending;
    try {
      ending = succeeded(step());
    } catch (error) {
      ending = faulted([error]);
    }
    completion.end(ending);
  });
  return completion;
}
