// An exception crosses as the nearest of its classes that the other thread knows, with its message, stack and cause.
import { AggregateException } from "../../../AggregateException.js";
import { Exception } from "../../../Exception.js";
import { nameOfCode } from "./code.js";
import { Fields } from "./contents.js";
import { kind } from "./kind.js";
import { nameInLibrary } from "./library-types.js";
import { gettersOf, inheritanceChain } from "./lineage.js";

type ErrorClass = new (...args: never[]) => Error;

/** The properties that follow from the others, and one that may hold anything at all. */
const NOT_CARRIED = new Set(["Message", "StackTrace", "InnerException", "InnerExceptions", "Data"]);

function causesOf(error: Error): unknown[] {
  if (error instanceof AggregateException) return [...error.InnerExceptions];
  return error.cause instanceof Error ? [error.cause] : [];
}

export const exceptionKind = kind({
  seed(error: Error): [ErrorClass, ErrorClass, number, ...unknown[]] {
    const lineage = inheritanceChain(error.constructor) as ErrorClass[];
    const base = lineage.find((type) => nameInLibrary(type) !== undefined) ?? Error;
    const own = lineage.slice(0, Math.max(lineage.indexOf(base), 0));
    const type = own.find((each) => nameOfCode(each) !== undefined) ?? base;
    const names = [...new Set(["name", "message", "stack", ...gettersOf(base, "all")])];
    const properties = names.flatMap((name): unknown[] =>
      NOT_CARRIED.has(name) ? [] : [name, Reflect.get(error, name)],
    );
    // All in one list, since an array in a seed is still empty when `create` runs.
    const causes = causesOf(error);
    return [type, base, causes.length, ...causes, ...properties];
  },

  create(type, base, causeCount, ...rest) {
    const causes = rest.splice(0, causeCount);
    const isOurs = base === Exception || base.prototype instanceof Exception;
    // The program's own constructor is passed over, since nothing says what it takes.
    const error = Reflect.construct(
      base,
      ["", ...(isOurs ? causes : causes.map((cause) => ({ cause })))],
      type,
    ) as Error;
    for (let at = 0; at < rest.length; at += 2) {
      const [name, value] = [rest[at] as string, rest[at + 1]];
      if (Object.is(Reflect.get(error, name), value)) continue;
      // What a constructor keeps to itself is shown by a property of the instance instead.
      if (!Reflect.set(error, name, value)) Object.defineProperty(error, name, { value, configurable: true });
    }
    return error;
  },

  contents: (error) => new Fields(error),
});
