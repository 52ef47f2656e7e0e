// Stand-ins for the BeginInvoke and EndInvoke that the compiler gave each delegate type.
import { ArgumentException } from "../System/ArgumentException.js";
import { Enum } from "../System/Enum.js";
import type { IAsyncResult } from "../System/IAsyncResult.js";
import { Boxed } from "../System/internal/runtime/boxed.js";
import { checkFunction, wrongType } from "../System/internal/runtime/guards.js";
import type { Yielding } from "../System/internal/runtime/yielding.js";
import { InvalidOperationException } from "../System/InvalidOperationException.js";
import { AsyncResult } from "../System/Threading/internal/fibers/async-result.js";
import { callsOf, callYielding, type Callable } from "../System/Threading/internal/fibers/callables.js";
import { queueOnFiber } from "../System/Threading/internal/fibers/pool.js";
import { runToEnd } from "../System/Threading/internal/waiting/blocking.js";
import { waitUntil, when } from "../System/Threading/internal/waiting/wait.js";
import type { Ref } from "./ref.js";

/**
 * Stands in for a delegate's `BeginInvoke`: calls the delegate on the thread pool of this heap, and returns at once.
 * A method that waits or runs long should be a generator, or the caller cannot go on until it has ended.
 * @param args The delegate's arguments; then a function for that thread to call afterwards, or null; and then the
 * result's `AsyncState`.
 * @throws {@link ArgumentException} when the delegate has more than one method.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Thread } from "tscorlib/System/Threading";
 * import { beginInvoke, endInvoke, type Yielding } from "tscorlib/language";
 *
 * function* square(n: number): Yielding<number> {
 *   yield* Thread.sleepYielding(10);
 *   return n * n;
 * }
 * const call = beginInvoke(square, 7, null, null);
 * Console.WriteLine(endInvoke(square, call)); // 49
 * ```
 */
export function beginInvoke<Args extends unknown[]>(
  delegate: (...args: Args) => unknown,
  ...args: [...Args, callback: ((ar: IAsyncResult) => unknown) | null, state: unknown]
): IAsyncResult {
  checkFunction(delegate, "delegate");
  if (callsOf(delegate).length > 1) throw new ArgumentException("Cannot begin a delegate that has several methods.");
  const [callback, state] = args.slice(-2);
  if (callback !== null) checkFunction(callback, "callback");
  const call = new AsyncResult(delegate, args.slice(0, -2), state);
  function* run(): Yielding {
    yield* call.run();
    if (callback !== null) yield* callYielding(callback as Callable, [call]);
  }
  queueOnFiber(run());
  return call;
}

/**
 * Stands in for a delegate's `EndInvoke`: blocks until the call has ended, and returns or throws what it did.
 * @param args A variable for each `out` or `ref` parameter, and then what {@link beginInvoke} returned.
 * @throws {@link InvalidOperationException} when the call is another delegate's, or has been ended already.
 */
export function endInvoke<Result>(
  delegate: (...args: never[]) => Result,
  ...args: [...Ref<unknown>[], result: IAsyncResult]
): Result extends Yielding<infer Value> ? Value : Result {
  return runToEnd(endInvokeYielding(delegate, ...args));
}

/** {@link endInvoke} for a thread on one heap: call it with `yield*`. */
export function* endInvokeYielding<Result>(
  delegate: (...args: never[]) => Result,
  ...args: [...Ref<unknown>[], result: IAsyncResult]
): Yielding<Result extends Yielding<infer Value> ? Value : Result> {
  const [call, outputs] = [args.at(-1), args.slice(0, -1) as Ref<unknown>[]];
  if (!(call instanceof AsyncResult)) throw wrongType(call, "result", "what beginInvoke returned");
  if (call.AsyncDelegate !== delegate) throw new InvalidOperationException("The call was begun on another delegate.");
  if (call.EndInvokeCalled) throw new InvalidOperationException("The call has been ended already.");
  call.EndInvokeCalled = true;
  const hasEnded = when(() => call.outcome !== undefined);
  yield* waitUntil(hasEnded, Infinity, () => "a delegate's call to end");
  const result = call.result();
  const written = call.args.filter(isRef);
  outputs.forEach((output, index) => (output.value = written.at(index - outputs.length)?.value));
  return result as never;
}

const isRef = (value: unknown): value is Ref<unknown> =>
  typeof value === "object" && value !== null && "value" in value && !(value instanceof Enum || value instanceof Boxed);
