// What code for threads on one heap needs, beside the Yielding form of each blocking member.
import { checkFunction, wrongType } from "../System/internal/runtime/guards.js";
import type { Yielding } from "../System/internal/runtime/yielding.js";
import {
  callYielding,
  generatorsByWrapper,
  isGeneratorFunction,
  type Callable,
} from "../System/Threading/internal/fibers/callables.js";
import { currentContext } from "../System/Threading/internal/memory/context.js";
import { hasState, State } from "../System/Threading/internal/memory/layout.js";
import { runToEnd } from "../System/Threading/internal/waiting/blocking.js";
import { ThreadAbortException } from "../System/Threading/ThreadAbortException.js";

/**
 * Calls a generator from code that cannot yield, such as `main` or a constructor, and returns its result. Wherever the
 * generator waits, this blocks, and runs the other threads on the heap.
 * @param steps What the call of the generator function returned.
 * @throws {@link InvalidOperationException} when a wait can never end.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Thread } from "tscorlib/System/Threading";
 * import { runBlocking, type Yielding } from "tscorlib/language";
 *
 * function* slowSum(a: number, b: number): Yielding<number> {
 *   yield* Thread.sleepYielding(10);
 *   return a + b;
 * }
 * Console.WriteLine(runBlocking(slowSum(1, 2))); // 3
 * ```
 */
export function runBlocking<T>(steps: Yielding<T>): T {
  if (Reflect.get(Object(steps) as object, Symbol.toStringTag) !== "Generator")
    throw wrongType(steps, "steps", "the result of calling a generator function");
  return runToEnd(steps);
}

const wrappersByGenerator = new WeakMap<Callable, Callable>();

/**
 * A plain function that calls a generator function with {@link runBlocking}, for an event handler or another callback.
 * The same generator always gives the same function, so a handler can be removed again. {@link invokeYielding} calls the
 * generator itself.
 */
export function blocking<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Yielding<Result>,
): (this: This, ...args: Args) => Result {
  if (!isGeneratorFunction(method)) throw wrongType(method, "method", "a generator function");
  const generator = method as unknown as Callable;
  let wrapper = wrappersByGenerator.get(generator);
  if (!wrapper) {
    wrapper = function (this: This, ...args: unknown[]): Result {
      return runToEnd(method.apply(this, args as Args));
    };
    wrappersByGenerator.set(generator, wrapper);
    generatorsByWrapper.set(wrapper, generator);
  }
  return wrapper as unknown as (this: This, ...args: Args) => Result;
}

/**
 * The opposite of {@link blocking}: a generator function that calls a plain one. It starts a thread on one heap in
 * code that cannot be a generator, such as a library's method.
 */
export function asGenerator<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Yielding<Result> {
  checkFunction(method, "method");
  return function* (...args) {
    return (yield* callYielding(method.bind(this), args)) as Result;
  };
}

/**
 * The Yielding form of calling a delegate or a function: `yield* invokeYielding(handler, sender, e)`. Methods that are
 * generators, or that came from {@link blocking}, may yield; the others are called as usual.
 * @returns what the last method returns.
 */
export function invokeYielding<Args extends unknown[], Result>(
  delegate: (...args: Args) => Result,
  ...args: Args
): Yielding<Result extends Yielding<infer Value> ? Value : Result> {
  checkFunction(delegate, "delegate");
  return callYielding(delegate, args) as Yielding<never>;
}

/**
 * Stands in for what the runtime did at the end of a `catch` block: throws {@link ThreadAbortException} again if this
 * thread is being aborted, and has not called `Thread.ResetAbort`.
 * @param caught What the block caught. Nothing is thrown for another exception.
 */
export function rethrowAbort(caught: unknown): void {
  if (caught instanceof ThreadAbortException && hasState(currentContext().record, State.aborting)) throw caught;
}
