// Calls functions and delegates that may be generators.
import { Delegate } from "../../../Delegate.js";
import type { Yielding } from "../../../internal/runtime/yielding.js";

export type Callable = (...args: never[]) => unknown;

/** The generator function behind each plain function that `blocking` has made. */
export const generatorsByWrapper = new WeakMap<Callable, Callable>();

/** The target and the method of each call that a function or a delegate stands for. */
export const callsOf = (callable: unknown): { Target: object | null; method: Callable }[] =>
  callable instanceof Delegate
    ? (callable as Delegate).GetInvocationList()
    : [{ Target: null, method: callable as Callable }];

export const isGeneratorFunction = (value: unknown): boolean =>
  typeof value === "function" && Reflect.get(value, Symbol.toStringTag) === "GeneratorFunction";

function generatorOf(method: Callable): Callable | undefined {
  return isGeneratorFunction(method) ? method : generatorsByWrapper.get(method);
}

/** Whether a function or a delegate is code for a thread on one heap. */
export function isYielding(callable: unknown): callable is Callable {
  if (!(callable instanceof Delegate)) return generatorOf(callable as Callable) !== undefined;
  return callsOf(callable).some(({ method }) => isYielding(method));
}

/** Makes each call in turn, yielding where a generator does. Returns what the last returns. */
export function* callYielding(callable: Callable, args: readonly unknown[]): Yielding<unknown> {
  let result: unknown;
  for (const { Target, method } of callsOf(callable)) {
    const generator = generatorOf(method);
    if (generator) result = yield* Reflect.apply(generator, Target, args) as Yielding<unknown>;
    else if (method instanceof Delegate) result = yield* callYielding(method, args);
    else result = Reflect.apply(method, Target, args);
  }
  return result;
}
