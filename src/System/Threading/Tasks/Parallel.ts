import { ArgumentException } from "../../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { iterableOf } from "../../internal/arrays/items.js";
import { longArgument } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { checkStep, runLoop, stepsOf, takeOptions } from "./internal/loops/run.js";
import type { ParallelLoopResult } from "./ParallelLoopResult.js";
import type { ParallelLoopState } from "./ParallelLoopState.js";
import type { ParallelOptions } from "./ParallelOptions.js";
import type { Sequence } from "../../Sequence.js";

/**
 * Runs a loop on the thread pool, and blocks until it is done. The body is a threadable function, or a delegate to a
 * method of a threadable class, whose target holds the data. Items of an array that different iterations write are all
 * copied back. What the iterations throw comes as one {@link AggregateException}.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Parallel } from "tscorlib/System/Threading/Tasks";
 * import { main, threadable } from "tscorlib/language";
 *
 * class Table {
 *   static squares = [0, 0, 0, 0];
 *   static Fill(i: number): void {
 *     Table.squares[i] = i * i;
 *   }
 * }
 * threadable(Table);
 *
 * main(() => {
 *   Parallel.For(0, 4, Table.Fill);
 *   Console.WriteLine(Table.squares.join(" ")); // 0 1 4 9
 * });
 * ```
 */
export abstract class Parallel {
  static [fullName] = "System.Threading.Tasks.Parallel";

  /** Calls `body` for each index. The index is a bigint if the bounds are. */
  static For<Index extends number | bigint>(
    fromInclusive: Index,
    toExclusive: Index,
    body: (index: Index extends bigint ? bigint : number, state: ParallelLoopState) => unknown,
  ): ParallelLoopResult;
  /** Calls `body` for each index, under the options. */
  static For<Index extends number | bigint>(
    fromInclusive: Index,
    toExclusive: Index,
    parallelOptions: ParallelOptions,
    body: (index: Index extends bigint ? bigint : number, state: ParallelLoopState) => unknown,
  ): ParallelLoopResult;
  /** Each worker threads a value of its own from `localInit`, through its iterations, to `localFinally`. */
  static For<Index extends number | bigint, Local>(
    fromInclusive: Index,
    toExclusive: Index,
    localInit: () => Local,
    body: (index: Index extends bigint ? bigint : number, state: ParallelLoopState, local: Local) => Local,
    localFinally: (local: Local) => unknown,
  ): ParallelLoopResult;
  /** Each worker has a value of its own, under the options. */
  static For<Index extends number | bigint, Local>(
    fromInclusive: Index,
    toExclusive: Index,
    parallelOptions: ParallelOptions,
    localInit: () => Local,
    body: (index: Index extends bigint ? bigint : number, state: ParallelLoopState, local: Local) => Local,
    localFinally: (local: Local) => unknown,
  ): ParallelLoopResult;
  static For(fromInclusive: number | bigint, toExclusive: number | bigint, ...rest: unknown[]): ParallelLoopResult {
    const first = longArgument(fromInclusive, "fromInclusive");
    const count = Number(longArgument(toExclusive, "toExclusive") - first);
    if (count > Number.MAX_SAFE_INTEGER)
      throw new ArgumentOutOfRangeException("toExclusive", `A loop cannot have ${count} iterations.`);
    const isLong = typeof fromInclusive === "bigint" || typeof toExclusive === "bigint";
    return runLoop({ count, first: isLong ? first : fromInclusive, items: null }, takeOptions(rest), stepsOf(rest));
  }

  /** Calls `body` for each item. The source is read first, and every worker gets a copy of all of it. */
  static ForEach<T>(
    source: Sequence<T>,
    body: (item: T, state: ParallelLoopState, index: bigint) => unknown,
  ): ParallelLoopResult;
  /** Calls `body` for each item, under the options. */
  static ForEach<T>(
    source: Sequence<T>,
    parallelOptions: ParallelOptions,
    body: (item: T, state: ParallelLoopState, index: bigint) => unknown,
  ): ParallelLoopResult;
  /** Each worker threads a value of its own from `localInit`, through its items, to `localFinally`. */
  static ForEach<T, Local>(
    source: Sequence<T>,
    localInit: () => Local,
    body: (item: T, state: ParallelLoopState, local: Local) => Local,
    localFinally: (local: Local) => unknown,
  ): ParallelLoopResult;
  /** Each worker has a value of its own, under the options. */
  static ForEach<T, Local>(
    source: Sequence<T>,
    parallelOptions: ParallelOptions,
    localInit: () => Local,
    body: (item: T, state: ParallelLoopState, local: Local) => Local,
    localFinally: (local: Local) => unknown,
  ): ParallelLoopResult;
  static ForEach(source: Sequence<unknown>, ...rest: unknown[]): ParallelLoopResult {
    const sequence = iterableOf(source, "source");
    const [options, steps] = [takeOptions(rest), stepsOf(rest)];
    const items = [...sequence];
    return runLoop({ count: items.length, first: 0, items }, options, steps);
  }

  /** Calls each action, all at a time if the pool has the workers. */
  static Invoke(...actions: (() => unknown)[]): void;
  /** Calls each action, under the options. */
  static Invoke(parallelOptions: ParallelOptions, ...actions: (() => unknown)[]): void;
  /** Calls each action of the array. */
  static Invoke(actions: readonly (() => unknown)[]): void;
  /** Calls each action of the array, under the options. */
  static Invoke(parallelOptions: ParallelOptions, actions: readonly (() => unknown)[]): void;
  static Invoke(...args: unknown[]): void {
    const options = takeOptions(args);
    const items = args.flat();
    for (const action of items) {
      if (action == null) throw new ArgumentException("One of the actions is null.");
      checkStep(action, "actions");
    }
    runLoop({ count: items.length, first: 0, items }, options, [null]);
  }
}
