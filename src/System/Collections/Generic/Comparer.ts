import { IComparer as ClassicComparer } from "../IComparer.js";
import { compareByDefault, isDefaultOrder } from "../../internal/arrays/order.js";
import type { Comparison } from "../../Comparison.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { checkFunction } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { IComparer } from "./IComparer.js";

let byDefault: Comparer<unknown> | undefined;

/**
 * The base of an order for values.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Comparer, SortedSet } from "tscorlib/System/Collections/Generic";
 *
 * const largestFirst = Comparer.Create<number>((x, y) => y - x);
 * Console.WriteLine([...new SortedSet([1, 3, 2], largestFirst)].join(" ")); // 3 2 1
 * ```
 */
export abstract class Comparer<T> extends SystemObject implements IComparer<T> {
  static override [fullName] = "System.Collections.Generic.Comparer`1";

  static {
    implement(this, ClassicComparer, IComparer);
  }

  /**
   * The default order, for any type: null first, numbers by value, strings by the current culture, and objects by their
   * `CompareTo`. It throws {@link ArgumentException} for values of different types.
   */
  static get Default(): Comparer<unknown> {
    return (byDefault ??= Object.assign(new FunctionComparer(compareByDefault), { [isDefaultOrder]: true }));
  }

  /** A comparer made of a function. */
  static Create<T>(comparison: Comparison<T>): Comparer<T> {
    checkFunction(comparison, "comparison");
    return new FunctionComparer(comparison);
  }

  /** Negative when `x` comes first, zero when they rank alike, positive when `y` comes first. */
  abstract Compare(x: T, y: T): number;
}

class FunctionComparer<T> extends Comparer<T> {
  static override [fullName] = "System.Collections.Generic.FunctionComparer`1";

  readonly #compare: Comparison<T>;

  constructor(compare: Comparison<T>) {
    super();
    this.#compare = compare;
  }

  Compare(x: T, y: T): number {
    return this.#compare(x, y);
  }
}
