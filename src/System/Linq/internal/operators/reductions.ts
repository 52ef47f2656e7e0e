import { ArgumentOutOfRangeException } from "../../../ArgumentOutOfRangeException.js";
import { byValue } from "../../../internal/arrays/items.js";
import { compareByDefault, comparisonOf } from "../../../internal/arrays/order.js";
import { partsOf } from "../../../Collections/internal/base/constructors.js";
import { Dictionary } from "../../../Collections/Generic/Dictionary.js";
import { HashSet } from "../../../Collections/Generic/HashSet.js";
import type { KeyValuePair } from "../../../Collections/Generic/KeyValuePair.js";
import { List } from "../../../Collections/Generic/List.js";
import type { IComparer } from "../../../Collections/IComparer.js";
import type { IEqualityComparer } from "../../../Collections/IEqualityComparer.js";
import { equalityOf } from "../../../Collections/internal/storage/hash-store.js";
import type { Decimal } from "../../../Decimal.js";
import { Object as SystemObject } from "../../../Object.js";
import type { Predicate } from "../../../Predicate.js";
import { checkFunction, checkRange, INT32_MAX, INT32_MIN } from "../../../internal/runtime/guards.js";
import { fullName } from "../../../internal/runtime/symbols.js";
import { average, extreme, noItems, sum } from "./arithmetic.js";
import { identity } from "./callbacks.js";
import { elementAt, first, last, matching, NONE, pickOrDefault, pickOrThrow, single } from "./elements.js";
import { source, sourceOf, type Source } from "./source.js";
import { select } from "./streaming.js";
import type { Sequence } from "../../../Sequence.js";

/** The half of Enumerable that runs a query at once, and returns a value or a collection. */
export abstract class Reductions<T> extends SystemObject implements Iterable<T> {
  static override [fullName] = "System.Object";

  declare readonly [source]: Source<T>;

  /** @internal */
  constructor(items: Source<T>) {
    super();
    this[source] = items;
  }

  /** The items, for `for…of`. Each loop runs the query afresh. */
  [Symbol.iterator](): Iterator<T> {
    return this[source].pull();
  }

  /** The items, in a new array. */
  ToArray(): T[] {
    return this[source].toArray();
  }

  /** The items, in a new list. */
  ToList(): List<T> {
    return new List(this.ToArray());
  }

  /** The items, in a new set. */
  ToHashSet(comparer?: IEqualityComparer<T> | null): HashSet<T> {
    return new HashSet(this, comparer);
  }

  /** A dictionary of the items, which are pairs. */
  ToDictionary<K, V>(
    this: Iterable<KeyValuePair<K, V> | readonly [K, V]>,
    comparer?: IEqualityComparer<K> | null,
  ): Dictionary<K, V>;
  /**
   * A dictionary of the items by key.
   * @throws {@link ArgumentException} when two have the same key.
   */
  ToDictionary<K>(keySelector: (item: T) => K, comparer?: IEqualityComparer<NoInfer<K>> | null): Dictionary<K, T>;
  /** A dictionary of a value from each item, by key. */
  ToDictionary<K, V>(
    keySelector: (item: T) => K,
    elementSelector: (item: T) => V,
    comparer?: IEqualityComparer<NoInfer<K>> | null,
  ): Dictionary<K, V>;
  ToDictionary(...args: unknown[]): Dictionary<unknown, unknown> {
    const selector = (): ((item: T) => unknown) | undefined =>
      typeof args[0] === "function" ? (args.shift() as (item: T) => unknown) : undefined;
    const [keyOf, valueOf = identity] = [selector(), selector()];
    if (args.length > 1) checkFunction(args[0], keyOf ? "elementSelector" : "keySelector");
    const dictionary = new Dictionary(args[0] as IEqualityComparer | undefined);
    this[source].push((item) => {
      if (keyOf) dictionary.Add(keyOf(item), valueOf(item));
      else dictionary.Add(...partsOf(item as [unknown, unknown]));
    });
    return dictionary;
  }

  /** The number of items, or of those that match. */
  Count(predicate?: Predicate<T>): number {
    const items = matching(this[source], predicate);
    if (items.indexed) return items.indexed.Count;
    let count = 0;
    items.push(() => count++);
    return count;
  }

  /** The same as `Count`, as a `long`. */
  LongCount(predicate?: Predicate<T>): bigint {
    return BigInt(this.Count(predicate));
  }

  /** Whether there is an item, or one that matches. */
  Any(predicate?: Predicate<T>): boolean {
    return first(this[source], predicate) !== NONE;
  }

  /** Whether every item matches. It holds when there are none. */
  All(predicate: Predicate<T>): boolean {
    checkFunction(predicate, "predicate");
    return !this.Any((item) => !predicate(item));
  }

  /** Whether an item equals `value`. Without a comparer, a set is asked itself, and so goes by its own. */
  Contains(value: T, comparer?: IEqualityComparer<T> | null): boolean {
    const { contains } = this[source];
    if (contains && comparer === undefined) return contains(value);
    const equals = equalityOf(comparer);
    return this.Any((item) => equals(item, value));
  }

  /** Whether `second` has equal items in the same order. */
  SequenceEqual(second: Sequence<T>, comparer?: IEqualityComparer<T> | null): boolean {
    const equals = equalityOf(comparer);
    const others = sourceOf(second, "second").pull();
    try {
      const isPrefix = this.All((item) => {
        const other = others.next();
        return !other.done && equals(item, other.value);
      });
      return isPrefix && others.next().done === true;
    } finally {
      others.return?.();
    }
  }

  /**
   * The first item, or the first that matches.
   * @throws {@link InvalidOperationException} when there is none.
   */
  First(predicate?: Predicate<T>): T {
    return pickOrThrow(first, this[source], predicate);
  }

  /** The first item, or the first that matches. With none it gives null, where .NET gives `default(T)`. */
  FirstOrDefault(predicate?: Predicate<T>): T | null;
  /** The first item, or else `defaultValue`. */
  FirstOrDefault(defaultValue: T): T;
  /** The first match, or else `defaultValue`. */
  FirstOrDefault(predicate: Predicate<T>, defaultValue: T): T;
  FirstOrDefault(...args: unknown[]): T | null {
    return pickOrDefault(first, this[source], args);
  }

  /**
   * The last item, or the last that matches.
   * @throws {@link InvalidOperationException} when there is none.
   */
  Last(predicate?: Predicate<T>): T {
    return pickOrThrow(last, this[source], predicate);
  }

  /** The last item, or the last that matches. With none it gives null, where .NET gives `default(T)`. */
  LastOrDefault(predicate?: Predicate<T>): T | null;
  /** The last item, or else `defaultValue`. */
  LastOrDefault(defaultValue: T): T;
  /** The last match, or else `defaultValue`. */
  LastOrDefault(predicate: Predicate<T>, defaultValue: T): T;
  LastOrDefault(...args: unknown[]): T | null {
    return pickOrDefault(last, this[source], args);
  }

  /**
   * The only item, or the only one that matches.
   * @throws {@link InvalidOperationException} when there is none, or more than one.
   */
  Single(predicate?: Predicate<T>): T {
    return pickOrThrow(single, this[source], predicate);
  }

  /**
   * The only item, or the only one that matches. With none it gives null, where .NET gives `default(T)`.
   * @throws {@link InvalidOperationException} when there is more than one.
   */
  SingleOrDefault(predicate?: Predicate<T>): T | null;
  /** The only item, or `defaultValue` when there is none. */
  SingleOrDefault(defaultValue: T): T;
  /** The only match, or `defaultValue` when there is none. */
  SingleOrDefault(predicate: Predicate<T>, defaultValue: T): T;
  SingleOrDefault(...args: unknown[]): T | null {
    return pickOrDefault(single, this[source], args);
  }

  /**
   * The item at an index. On an array or a list it takes constant time.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  ElementAt(index: number): T {
    checkInt32(index, "index");
    const found = elementAt(this[source], index);
    if (found === NONE) throw new ArgumentOutOfRangeException("index", `The sequence has no item at index ${index}.`);
    return found;
  }

  /** The item at an index. With none it gives null, where .NET gives `default(T)`. */
  ElementAtOrDefault(index: number): T | null {
    checkInt32(index, "index");
    const found = elementAt(this[source], index);
    return found === NONE ? null : found;
  }

  /**
   * Folds the items into one, starting from the first.
   * @throws {@link InvalidOperationException} when there are none.
   */
  Aggregate(func: (total: T, item: T) => T): T;
  /** Folds the items into a total, starting from `seed`. */
  Aggregate<A>(seed: A, func: (total: A, item: T) => A): A;
  /** Folds the items into a total, and returns what `resultSelector` makes of that. */
  Aggregate<A, R>(seed: A, func: (total: A, item: T) => A, resultSelector: (total: A) => R): R;
  Aggregate(...args: unknown[]): unknown {
    type Arguments = [unknown, (total: unknown, item: T) => unknown, ((total: unknown) => unknown)?];
    const [seed, func, resultOf = identity] = (args.length < 2 ? [NONE, args[0]] : args) as Arguments;
    checkFunction(func, "func");
    checkFunction(resultOf, "resultSelector");
    let total = byValue(seed);
    this[source].push((item) => (total = total === NONE ? item : func(total, item)));
    if (total === NONE) throw noItems();
    return resultOf(total);
  }

  /** The sum of numbers. Null is passed over. It does not overflow at Int32's limits, since they may be Doubles. */
  Sum(this: Iterable<number | null>): number;
  /**
   * The sum of `long`s, or of Decimals. With no items the type is unknown, so that gives the number 0.
   * @throws {@link OverflowException} when it does not fit.
   */
  Sum<N extends bigint | Decimal>(this: Iterable<N | null>): N | 0;
  /** The sum of a number from each item. */
  Sum(selector: (item: T) => number | null): number;
  /** The sum of a `long` or a Decimal from each item. With no items it gives the number 0. */
  Sum<N extends bigint | Decimal>(selector: (item: T) => N | null): N | 0;
  /** The same, but with no items it gives `zero`: `0n` or `Decimal.Zero`. */
  Sum<N extends bigint | Decimal>(selector: (item: T) => N | null, zero: NoInfer<N>): N;
  Sum(selector: (item: T) => unknown = identity, zero: number | bigint | Decimal = 0): unknown {
    checkFunction(selector, "selector");
    return sum(this[source], selector, zero);
  }

  /**
   * The mean of numbers or `long`s.
   * @throws {@link InvalidOperationException} when there are no items.
   */
  Average(this: Iterable<number | bigint>): number;
  /** The mean of Decimals. */
  Average(this: Iterable<Decimal>): Decimal;
  /** The mean of the items that are not null, or null when all are. */
  Average(this: Iterable<number | bigint | null>): number | null;
  /** The mean of the Decimals that are not null, or null when all are. */
  Average(this: Iterable<Decimal | null>): Decimal | null;
  /** The mean of a number or a `long` from each item. */
  Average(selector: (item: T) => number | bigint): number;
  /** The mean of a Decimal from each item. */
  Average(selector: (item: T) => Decimal): Decimal;
  /** The mean of the values that are not null, or null when all are. */
  Average(selector: (item: T) => number | bigint | null): number | null;
  /** The mean of the Decimal values that are not null, or null when all are. */
  Average(selector: (item: T) => Decimal | null): Decimal | null;
  Average(selector: (item: T) => unknown = identity): number | Decimal | null {
    checkFunction(selector, "selector");
    return average(this[source], selector);
  }

  /**
   * The least item, by the comparer or in the default order. Null is passed over, and NaN is the least number.
   * @throws {@link InvalidOperationException} when there are no items, of whatever type.
   */
  Min(comparer?: IComparer<T> | null): T;
  /** The least of a value from each item. */
  Min<R>(selector: (item: T) => R): R;
  Min(by?: IComparer<T> | ((item: T) => unknown) | null): unknown {
    return this.#extreme(by, -1);
  }

  /**
   * The greatest item, by the comparer or in the default order. Null is passed over.
   * @throws {@link InvalidOperationException} when there are no items, of whatever type.
   */
  Max(comparer?: IComparer<T> | null): T;
  /** The greatest of a value from each item. */
  Max<R>(selector: (item: T) => R): R;
  Max(by?: IComparer<T> | ((item: T) => unknown) | null): unknown {
    return this.#extreme(by, 1);
  }

  /**
   * The first item with the least key.
   * @throws {@link InvalidOperationException} when there are no items, of whatever type.
   */
  MinBy<K>(keySelector: (item: T) => K, comparer?: IComparer<K> | null): T {
    checkFunction(keySelector, "keySelector");
    return extreme(this[source], keySelector, comparisonOf(comparer), -1);
  }

  /**
   * The first item with the greatest key.
   * @throws {@link InvalidOperationException} when there are no items, of whatever type.
   */
  MaxBy<K>(keySelector: (item: T) => K, comparer?: IComparer<K> | null): T {
    checkFunction(keySelector, "keySelector");
    return extreme(this[source], keySelector, comparisonOf(comparer), 1);
  }

  #extreme(by: IComparer<T> | ((item: T) => unknown) | null | undefined, sign: 1 | -1): unknown {
    if (typeof by !== "function") return extreme(this[source], identity, comparisonOf(by), sign);
    const values = select(this[source], (item) => by(item));
    return extreme(values, identity, compareByDefault, sign);
  }
}

export function checkInt32(value: number, name: string): void {
  checkRange(value, INT32_MIN, INT32_MAX, name);
}
