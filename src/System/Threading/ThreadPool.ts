import type { Ref } from "../../language/ref.js";
import { checkFunction, checkRange, checkRef, INT32_MAX, INT32_MIN } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { TimeSpan } from "../TimeSpan.js";
import { callYielding, isYielding } from "./internal/fibers/callables.js";
import { fiberPoolSize, queueOnFiber } from "./internal/fibers/pool.js";
import { Arena } from "./internal/memory/layout.js";
import { poolLimits } from "./internal/pool-limits.js";
import { millisecondsOf } from "./internal/waiting/timeouts.js";
import { queueWorkItem } from "./internal/workers/jobs.js";
import { RegisteredWaitHandle } from "./RegisteredWaitHandle.js";
import { checkHandle, type WaitHandle } from "./WaitHandle.js";

/** What .NET reports on Linux, where there are no completion ports either. */
const COMPLETION_PORTS = { least: 1, most: 1000 };

const MOST_THREADS = 2048;

/**
 * Runs work on background threads that are used again and again. It keeps one for each core, and adds more while those
 * are blocked. A generator runs on the caller's heap instead, and shares everything with it.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { CountdownEvent, ThreadPool } from "tscorlib/System/Threading";
 * import { main, threadable } from "tscorlib/language";
 *
 * const work = threadable((done: CountdownEvent) => done.Signal());
 *
 * main(() => {
 *   const done = new CountdownEvent(3);
 *   for (let i = 0; i < 3; i++) ThreadPool.QueueUserWorkItem(work, done);
 *   Console.WriteLine(done.Wait()); // True
 * });
 * ```
 */
export abstract class ThreadPool {
  static [fullName] = "System.Threading.ThreadPool";

  /** How many threads the pool has. */
  static get ThreadCount(): number {
    return limit(Arena.poolThreads) + fiberPoolSize();
  }

  /** Queues a generator, a threadable function or a delegate, which is given null. Returns true. */
  static QueueUserWorkItem(callBack: (state: null) => unknown): boolean;
  /**
   * Queues it with an argument. Nothing joins a work item, so a worker's change to a copied object draws a warning, and
   * is lost: `Task.Run` copies it back.
   * @param preferLocal Has no effect.
   */
  static QueueUserWorkItem<State>(callBack: (state: State) => unknown, state: State, preferLocal?: boolean): boolean;
  static QueueUserWorkItem(callBack: unknown, state: unknown = null): boolean {
    if (isYielding(callBack)) queueOnFiber(callYielding(callBack, [state]));
    else queueWorkItem(callBack, state);
    return true;
  }

  /**
   * Calls any function or generator, on the pool of this heap, each time that the handle is signalled or `timeout`
   * passes; or with `executeOnlyOnce`, the first time. The callback is given `state`, and whether the time ran out.
   */
  static RegisterWaitForSingleObject<State>(
    waitObject: WaitHandle,
    callBack: (state: State, timedOut: boolean) => unknown,
    state: State,
    timeout: number | TimeSpan,
    executeOnlyOnce: boolean,
  ): RegisteredWaitHandle {
    checkHandle(waitObject, "waitObject");
    checkFunction(callBack, "callBack");
    const milliseconds = millisecondsOf(timeout, "millisecondsTimeOutInterval");
    return new RegisteredWaitHandle(waitObject, callBack, state, milliseconds, executeOnlyOnce);
  }

  /** Tells how many threads the pool starts without delay. */
  static GetMinThreads(workerThreads: Ref<number>, completionPortThreads: Ref<number>): void {
    report(workerThreads, limit(Arena.poolMinimum), completionPortThreads, COMPLETION_PORTS.least);
  }

  /** Tells how many threads the pool may have. */
  static GetMaxThreads(workerThreads: Ref<number>, completionPortThreads: Ref<number>): void {
    report(workerThreads, limit(Arena.poolMaximum), completionPortThreads, COMPLETION_PORTS.most);
  }

  /** Tells the maximum, less the threads that are at work. */
  static GetAvailableThreads(workerThreads: Ref<number>, completionPortThreads: Ref<number>): void {
    const available = Math.max(limit(Arena.poolMaximum) - limit(Arena.poolBusy) - fiberPoolSize(), 0);
    report(workerThreads, available, completionPortThreads, COMPLETION_PORTS.most);
  }

  /** Sets how many threads the pool starts without delay. Returns false for a number below zero or above the maximum. */
  static SetMinThreads(workerThreads: number, completionPortThreads: number): boolean {
    checkCounts(workerThreads, completionPortThreads);
    if (workerThreads < 0 || completionPortThreads < 0 || workerThreads > limit(Arena.poolMaximum)) return false;
    Atomics.store(poolLimits(), Arena.poolMinimum, Math.max(workerThreads, 1));
    return true;
  }

  /** Sets how many threads the pool may have. Returns false for a number below the minimum. */
  static SetMaxThreads(workerThreads: number, completionPortThreads: number): boolean {
    checkCounts(workerThreads, completionPortThreads);
    if (completionPortThreads < 1 || workerThreads < limit(Arena.poolMinimum)) return false;
    Atomics.store(poolLimits(), Arena.poolMaximum, Math.min(workerThreads, MOST_THREADS));
    return true;
  }
}

const limit = (word: number): number => Atomics.load(poolLimits(), word);

function checkCounts(workerThreads: number, completionPortThreads: number): void {
  checkRange(workerThreads, INT32_MIN, INT32_MAX, "workerThreads");
  checkRange(completionPortThreads, INT32_MIN, INT32_MAX, "completionPortThreads");
}

function report(workerThreads: Ref<number>, workers: number, completionPortThreads: Ref<number>, ports: number): void {
  checkRef(workerThreads, "workerThreads");
  checkRef(completionPortThreads, "completionPortThreads");
  workerThreads.value = workers;
  completionPortThreads.value = ports;
}
