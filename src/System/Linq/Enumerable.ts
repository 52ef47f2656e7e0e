import { itemsFromJson, type JsonReader } from "../Collections/internal/base/json.js";
import { byValue } from "../internal/arrays/items.js";
import { Enumerator } from "../Collections/internal/base/enumerator.js";
import { IEnumerable } from "../Collections/Generic/IEnumerable.js";
import type { IEnumerator } from "../Collections/Generic/IEnumerator.js";
import { KeyValuePair } from "../Collections/Generic/KeyValuePair.js";
import type { IComparer } from "../Collections/IComparer.js";
import type { IEqualityComparer } from "../Collections/IEqualityComparer.js";
import { checkEqualityComparer } from "../Collections/internal/storage/hash-store.js";
import { checkFunction, checkNonNegative, checkRange, INT32_MAX } from "../internal/runtime/guards.js";
import type { PrimitiveName, PrimitiveType, PrimitiveValues } from "../internal/runtime/primitive.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import type { TypeToken } from "../internal/types/tokens.js";
import type { ValueOf } from "../internal/types/value-of.js";
import type { String as SystemString } from "../String.js";
import { IGrouping } from "./IGrouping.js";
import type { ILookup } from "./ILookup.js";
import { IOrderedEnumerable } from "./IOrderedEnumerable.js";
import { identity, takesTwo, withIndex } from "./internal/operators/callbacks.js";
import { cast, ofType } from "./internal/operators/casts.js";
import { join, joinArguments } from "./internal/operators/joins.js";
import {
  distinct,
  entriesOf,
  type Groups,
  groupsOf,
  intersect,
  matches,
  totalsOf,
  union,
} from "./internal/operators/keyed.js";
import { Lookup } from "./internal/operators/lookup.js";
import { ordered, sortKey, type SortKey } from "./internal/operators/ordering.js";
import { checkInt32, Reductions } from "./internal/operators/reductions.js";
import { buffered, fromArray, fromGroup, fromIndexed, source, Source, sourceOf } from "./internal/operators/source.js";
import * as stream from "./internal/operators/streaming.js";
import type { Sequence } from "../Sequence.js";

/**
 * A lazy sequence with LINQ's operators. An operator that returns a sequence checks its arguments at once, but reads
 * nothing until the result is enumerated, and then reads its source afresh each time.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Enumerable } from "tscorlib/System/Linq";
 *
 * const longest = Enumerable.from(["fig", "pear", "apple", "date"])
 *   .Where((name) => name.length > 3)
 *   .OrderByDescending((name) => name.length)
 *   .ThenBy((name) => name);
 * Console.WriteLine(longest.ToArray().join(" ")); // apple date pear
 * ```
 */
export class Enumerable<T> extends Reductions<T> implements IEnumerable<T> {
  static override [fullName] = "System.Linq.Enumerable";

  static {
    implement(this, IEnumerable);
  }

  /**
   * A sequence over any iterable, or anything with `GetEnumerator`. A generator object can be read only once, and
   * throws {@link InvalidOperationException} the second time.
   */
  static from<T>(source: Sequence<T>): Enumerable<T>;
  /** A sequence that calls a function each time it is read. With a generator function, it ports `yield return`. */
  static from<T>(generator: () => Sequence<T>): Enumerable<T>;
  static from<T>(items: Sequence<T> | (() => Sequence<T>)): Enumerable<T> {
    const isFactory = typeof items === "function";
    return new Enumerable(isFactory ? new Source(() => sourceOf(items(), "source").pull()) : sourceOf(items, "source"));
  }

  /** A sequence without items. */
  static Empty<T>(): Enumerable<T> {
    return new Enumerable(fromArray<T>([]));
  }

  /** `count` integers, from `start` upwards. The last must fit an Int32. */
  static Range(start: number, count: number): Enumerable<number> {
    checkInt32(start, "start");
    checkRange(count, 0, Math.min(INT32_MAX, INT32_MAX - start + 1), "count");
    return new Enumerable(fromIndexed({ Count: count, get_Item: (index) => start + index }));
  }

  /** `element`, `count` times. */
  static Repeat<T>(element: T, count: number): Enumerable<T> {
    checkNonNegative(count, "count");
    const held = byValue(element);
    return new Enumerable(fromIndexed({ Count: count, get_Item: () => byValue(held) }));
  }

  /** A cursor before the first item. */
  GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, false);
  }

  /** The same items. On a collection, it reaches the operators that its own members hide, such as `Count()`. */
  AsEnumerable(): Enumerable<T> {
    return new Enumerable(this[source]);
  }

  /** The items that pass a type guard. */
  Where<S extends T>(predicate: (item: T, index: number) => item is S): Enumerable<S>;
  /** The items that match. */
  Where(predicate: (item: T, index: number) => boolean): Enumerable<T>;
  Where(predicate: (item: T, index: number) => boolean): Enumerable<T> {
    return new Enumerable(stream.where(this[source], withIndex(predicate, "predicate")));
  }

  /** What `selector` makes of each item. A static such as `Int32.Parse` is given the item alone. */
  Select<R>(selector: (item: T, index: number) => R): Enumerable<R> {
    return new Enumerable(stream.select(this[source], withIndex(selector, "selector")));
  }

  /** The items of the sequence that `selector` gives for each item. */
  SelectMany<R>(selector: (item: T, index: number) => Sequence<R>): Enumerable<R>;
  /** What `resultSelector` makes of each item together with each part of it. */
  SelectMany<C, R>(
    collectionSelector: (item: T, index: number) => Sequence<C>,
    resultSelector: (item: T, part: C) => R,
  ): Enumerable<R>;
  SelectMany<C>(
    selector: (item: T, index: number) => Sequence<C>,
    resultSelector?: (item: T, part: C) => unknown,
  ): Enumerable<unknown> {
    const partsOf = withIndex(selector, resultSelector === undefined ? "selector" : "collectionSelector");
    if (resultSelector !== undefined) checkFunction(resultSelector, "resultSelector");
    return new Enumerable(stream.selectMany(this[source], partsOf, resultSelector ?? ((_, part) => part)));
  }

  /** Each item as `[index, item]`. */
  Index(): Enumerable<[index: number, item: T]> {
    return this.Select((item, index) => [index, item]);
  }

  /** The items of a primitive type, unboxed. A bare number is an Int32 if it can be, and else a Double. */
  OfType<Name extends PrimitiveName>(type: PrimitiveType<Name>): Enumerable<PrimitiveValues[Name]>;
  /** The strings. */
  OfType(type: typeof SystemString | StringConstructor): Enumerable<string>;
  /** The instances of a class. */
  OfType<R>(type: { readonly prototype: R }): Enumerable<R>;
  /** The items of any other type, such as an interface. */
  OfType<Token extends TypeToken>(type: Token): Enumerable<ValueOf<Token>>;
  OfType(type: TypeToken): Enumerable<unknown> {
    return new Enumerable(ofType(this[source], type));
  }

  /** The same items under another type, for the compiler alone: nothing is checked. */
  Cast<R>(): Enumerable<R>;
  /** The items, unboxed. One of another type throws {@link InvalidCastException} when it is reached. */
  Cast<Name extends PrimitiveName>(type: PrimitiveType<Name>): Enumerable<PrimitiveValues[Name]>;
  /** The items as strings. One of another type throws {@link InvalidCastException} when it is reached. */
  Cast(type: typeof SystemString | StringConstructor): Enumerable<string>;
  /** The items as instances of a class. One of another type throws {@link InvalidCastException} when it is reached. */
  Cast<R>(type: { readonly prototype: R }): Enumerable<R>;
  /** The items as any other type, such as an interface. */
  Cast<Token extends TypeToken>(type: Token): Enumerable<ValueOf<Token>>;
  Cast(type?: TypeToken): Enumerable<unknown> {
    return new Enumerable<unknown>(type === undefined ? this[source] : cast(this[source], type));
  }

  /** The first `count` items, or all when there are fewer. */
  Take(count: number): Enumerable<T> {
    checkInt32(count, "count");
    return new Enumerable(stream.take(this[source], count));
  }

  /** The items after the first `count`. */
  Skip(count: number): Enumerable<T> {
    checkInt32(count, "count");
    return new Enumerable(stream.skip(this[source], count));
  }

  /** The last `count` items, or all when there are fewer. */
  TakeLast(count: number): Enumerable<T> {
    checkInt32(count, "count");
    return new Enumerable(stream.splitAtLast(this[source], count, "last"));
  }

  /** The items before the last `count`. */
  SkipLast(count: number): Enumerable<T> {
    checkInt32(count, "count");
    return new Enumerable(stream.splitAtLast(this[source], count, "before"));
  }

  /** The items before the first that does not match. */
  TakeWhile(predicate: (item: T, index: number) => boolean): Enumerable<T> {
    return new Enumerable(stream.takeWhile(this[source], withIndex(predicate, "predicate")));
  }

  /** The items from the first that does not match on. */
  SkipWhile(predicate: (item: T, index: number) => boolean): Enumerable<T> {
    return new Enumerable(stream.skipWhile(this[source], withIndex(predicate, "predicate")));
  }

  /** The items in arrays of `size`. The last may be shorter. */
  Chunk(size: number): Enumerable<T[]> {
    checkRange(size, 1, INT32_MAX, "size");
    return new Enumerable(stream.chunk(this[source], size));
  }

  /** The items, and then those of `second`. */
  Concat(second: Sequence<T>): Enumerable<T> {
    return new Enumerable(stream.concat(this[source], sourceOf(second, "second")));
  }

  /** The items, and then one more. */
  Append(element: T): Enumerable<T> {
    return this.Concat([byValue(element)]);
  }

  /** One more item, and then the others. */
  Prepend(element: T): Enumerable<T> {
    return Enumerable.Repeat(element, 1).Concat(this);
  }

  /** The items, or one null when there are none, where .NET gives `default(T)`. */
  DefaultIfEmpty(): Enumerable<T | null>;
  /** The items, or `defaultValue` alone when there are none. */
  DefaultIfEmpty(defaultValue: T): Enumerable<T>;
  DefaultIfEmpty(defaultValue: T | null = null): Enumerable<T | null> {
    return new Enumerable(stream.defaultIfEmpty<T | null>(this[source], byValue(defaultValue)));
  }

  /** Pairs of the items at each index, until either sequence ends. */
  Zip<U>(second: Sequence<U>): Enumerable<[first: T, second: U]>;
  /** What `resultSelector` makes of the items at each index. */
  Zip<U, R>(second: Sequence<U>, resultSelector: (first: T, second: U) => R): Enumerable<R>;
  /** Triples of the items at each index, until any of the sequences ends. */
  Zip<U, V>(second: Sequence<U>, third: Sequence<V>): Enumerable<[first: T, second: U, third: V]>;
  Zip<U>(
    second: Sequence<U>,
    last: Sequence<unknown> | ((first: T, second: U) => unknown) = (a, b) => [a, b],
  ): Enumerable<unknown> {
    if (typeof last === "function") return new Enumerable(stream.zip(this[source], sourceOf(second, "second"), last));
    return new Enumerable(stream.zip(this.Zip(second)[source], sourceOf(last, "third"), (pair, c) => [...pair, c]));
  }

  /** The items from last to first. */
  Reverse(): Enumerable<T> {
    return new Enumerable(buffered(() => this.ToArray().reverse()));
  }

  /** The items in order. The sort is stable. */
  Order(comparer?: IComparer<T> | null): IOrderedEnumerable<T> {
    return this.OrderBy(identity, comparer);
  }

  /** The items in order, greatest first. The sort is stable. */
  OrderDescending(comparer?: IComparer<T> | null): IOrderedEnumerable<T> {
    return this.OrderByDescending(identity, comparer);
  }

  /** The items in the order of their keys, by the comparer or the default order. The sort is stable. */
  OrderBy<K>(keySelector: (item: T) => K, comparer?: IComparer<K> | null): IOrderedEnumerable<T> {
    return new OrderedEnumerable(this[source], [sortKey(keySelector, comparer, "ascending")]);
  }

  /** The items in the order of their keys, greatest first. The sort is stable. */
  OrderByDescending<K>(keySelector: (item: T) => K, comparer?: IComparer<K> | null): IOrderedEnumerable<T> {
    return new OrderedEnumerable(this[source], [sortKey(keySelector, comparer, "descending")]);
  }

  /** The first of each set of equal items. */
  Distinct(comparer?: IEqualityComparer<T> | null): Enumerable<T> {
    return this.DistinctBy(identity, comparer);
  }

  /** The first item with each key. */
  DistinctBy<K>(keySelector: (item: T) => K, comparer?: IEqualityComparer<K> | null): Enumerable<T> {
    return this.ExceptBy([], keySelector, comparer);
  }

  /** The distinct items of both sequences. */
  Union(second: Sequence<T>, comparer?: IEqualityComparer<T> | null): Enumerable<T> {
    return this.UnionBy(second, identity, comparer);
  }

  /** The first item with each key, of both sequences. */
  UnionBy<K>(second: Sequence<T>, keySelector: (item: T) => K, comparer?: IEqualityComparer<K> | null): Enumerable<T> {
    const others = sourceOf(second, "second");
    checkFunction(keySelector, "keySelector");
    return new Enumerable(union(this[source], others, keySelector, comparer));
  }

  /** The distinct items that `second` has too. */
  Intersect(second: Sequence<T>, comparer?: IEqualityComparer<T> | null): Enumerable<T> {
    return this.IntersectBy(second, identity, comparer);
  }

  /** The first item with each of the keys in `second`. */
  IntersectBy<K>(
    second: Sequence<K>,
    keySelector: (item: T) => K,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<T> {
    const keys = sourceOf(second, "second");
    checkFunction(keySelector, "keySelector");
    return new Enumerable(intersect(this[source], keySelector, comparer, keys));
  }

  /** The distinct items that `second` lacks. */
  Except(second: Sequence<T>, comparer?: IEqualityComparer<T> | null): Enumerable<T> {
    return this.ExceptBy(second, identity, comparer);
  }

  /** The first item with each key, but for the keys in `second`. */
  ExceptBy<K>(second: Sequence<K>, keySelector: (item: T) => K, comparer?: IEqualityComparer<K> | null): Enumerable<T> {
    const keys = sourceOf(second, "second");
    checkFunction(keySelector, "keySelector");
    return new Enumerable(distinct(this[source], keySelector, comparer, keys));
  }

  /** The items in groups by key, in the order in which the keys first appear. Null is a key like any other. */
  GroupBy<K>(keySelector: (item: T) => K, comparer?: IEqualityComparer<NoInfer<K>> | null): Enumerable<IGrouping<K, T>>;
  /** Groups of a value from each item. */
  GroupBy<K, E>(
    keySelector: (item: T) => K,
    elementSelector: (item: T) => E,
    comparer?: IEqualityComparer<NoInfer<K>> | null,
  ): Enumerable<IGrouping<K, E>>;
  /** What `resultSelector` makes of each group. It must declare both its parameters, with their types. */
  GroupBy<K, R>(
    keySelector: (item: T) => K,
    resultSelector: (key: K, items: Enumerable<T>) => R,
    comparer?: IEqualityComparer<NoInfer<K>> | null,
  ): Enumerable<R>;
  /** What `resultSelector` makes of each group of values. */
  GroupBy<K, E, R>(
    keySelector: (item: T) => K,
    elementSelector: (item: T) => E,
    resultSelector: (key: K, elements: Enumerable<E>) => R,
    comparer?: IEqualityComparer<NoInfer<K>> | null,
  ): Enumerable<R>;
  GroupBy<K>(keySelector: (item: T) => K, ...rest: unknown[]): Enumerable<unknown> {
    const resultAt = typeof rest[1] === "function" ? 1 : takesTwo(rest[0]) ? 0 : rest.length;
    const [resultOf] = rest.splice(resultAt, 1) as [((key: K, elements: Enumerable<unknown>) => unknown)?];
    const groups = new Enumerable(entriesOf(grouper(this[source], keySelector, rest), Grouping.of));
    return resultOf ? groups.Select((group) => resultOf(group.Key, group)) : groups;
  }

  /** The items in groups that are found by key. Unlike `GroupBy`, it runs at once. */
  ToLookup<K>(keySelector: (item: T) => K, comparer?: IEqualityComparer<NoInfer<K>> | null): ILookup<K, T>;
  /** Groups of a value from each item. */
  ToLookup<K, E>(
    keySelector: (item: T) => K,
    elementSelector: (item: T) => E,
    comparer?: IEqualityComparer<NoInfer<K>> | null,
  ): ILookup<K, E>;
  ToLookup<K>(keySelector: (item: T) => K, ...rest: unknown[]): ILookup<K, unknown> {
    return new Lookup(grouper(this[source], keySelector, rest)(), Grouping.of);
  }

  /** The number of items with each key. */
  CountBy<K>(
    keySelector: (item: T) => K,
    keyComparer?: IEqualityComparer<NoInfer<K>> | null,
  ): Enumerable<KeyValuePair<K, number>> {
    return this.AggregateBy(keySelector, 0, (count: number) => count + 1, keyComparer);
  }

  /** Folds the items with each key into a total, starting from `seed`, or from what that function gives for the key. */
  AggregateBy<K, A>(
    keySelector: (item: T) => K,
    seed: A | ((key: K) => A),
    func: (total: A, item: T) => A,
    keyComparer?: IEqualityComparer<NoInfer<K>> | null,
  ): Enumerable<KeyValuePair<K, A>> {
    checkFunction(keySelector, "keySelector");
    checkFunction(func, "func");
    checkEqualityComparer(keyComparer);
    const seedOf = typeof seed === "function" ? (seed as (key: K) => A) : () => seed;
    return new Enumerable(
      entriesOf(
        () => totalsOf(this[source], keySelector, seedOf, func, keyComparer),
        (key, total) => new KeyValuePair(key, total),
      ),
    );
  }

  /** A result for each pair of items with equal keys, in the order of this sequence. A null key matches none. */
  Join<U, K, R>(
    inner: Sequence<U>,
    outerKeySelector: (outer: T) => K,
    innerKeySelector: (inner: U) => K,
    resultSelector: (outer: T, inner: U) => R,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<R> {
    const others = joinArguments(inner, outerKeySelector, innerKeySelector, resultSelector);
    return new Enumerable(
      join(this[source], others, [outerKeySelector, innerKeySelector, comparer], resultSelector, []),
    );
  }

  /** Like `Join`, but an item of this sequence that has no match is paired with null. */
  LeftJoin<U, K, R>(
    inner: Sequence<U>,
    outerKeySelector: (outer: T) => K,
    innerKeySelector: (inner: U) => K,
    resultSelector: (outer: T, inner: U | null) => R,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<R> {
    const others = joinArguments(inner, outerKeySelector, innerKeySelector, resultSelector);
    return new Enumerable(
      join(this[source], others, [outerKeySelector, innerKeySelector, comparer], resultSelector, [null]),
    );
  }

  /** Like `Join`, but in the order of `inner`, and an item of that which has no match is paired with null. */
  RightJoin<U, K, R>(
    inner: Sequence<U>,
    outerKeySelector: (outer: T) => K,
    innerKeySelector: (inner: U) => K,
    resultSelector: (outer: T | null, inner: U) => R,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<R> {
    const others = new Enumerable(joinArguments(inner, outerKeySelector, innerKeySelector, resultSelector));
    return others.LeftJoin(this, innerKeySelector, outerKeySelector, (b, a) => resultSelector(a, b), comparer);
  }

  /** A result for each item, together with all the items of `inner` that have its key. */
  GroupJoin<U, K, R>(
    inner: Sequence<U>,
    outerKeySelector: (outer: T) => K,
    innerKeySelector: (inner: U) => K,
    resultSelector: (outer: T, inner: Enumerable<U>) => R,
    comparer?: IEqualityComparer<K> | null,
  ): Enumerable<R> {
    const others = joinArguments(inner, outerKeySelector, innerKeySelector, resultSelector);
    const pairs = new Enumerable(matches(this[source], others, outerKeySelector, innerKeySelector, comparer));
    return pairs.Select(([item, found]) => resultSelector(item, Enumerable.from(found)));
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): Enumerable<T> {
    return Enumerable.from(itemsFromJson(json, readItem));
  }

  /** The items, for `JSON.stringify`. It runs the query. */
  toJSON(): unknown {
    return this.ToArray();
  }

  /** Printing must not run a query, which may be endless or have effects. Items that are at hand are shown. */
  [inspect](): unknown {
    const count = this[source].indexed?.Count;
    if (count === undefined) return "Enumerable { not run yet: ToArray() gives the items }";
    return Object.assign(this.Take(SHOWN_ITEMS).ToArray(), { length: count });
  }
}

/** As many as Node shows of an array. */
const SHOWN_ITEMS = 100;

/** Reads the `elementSelector` and `comparer` that may follow a key selector, and returns what makes the groups. */
function grouper<T, K>(items: Source<T>, keyOf: (item: T) => K, rest: unknown[]): () => Groups<K, unknown> {
  const hasElements = rest.length > 1 || typeof rest[0] === "function";
  const [elementOf, comparer] = (hasElements ? rest : [identity, rest[0]]) as [
    (item: T) => unknown,
    IEqualityComparer<K>?,
  ];
  checkFunction(keyOf, "keySelector");
  checkFunction(elementOf, "elementSelector");
  checkEqualityComparer(comparer);
  return () => groupsOf(items, keyOf, elementOf, comparer);
}

// These two derive from Enumerable, which also makes them, so they cannot have modules of their own.

class OrderedEnumerable<T> extends Enumerable<T> implements IOrderedEnumerable<T> {
  static override [fullName] = "System.Linq.OrderedEnumerable`1";

  static {
    implement(this, IOrderedEnumerable);
  }

  readonly #unordered: Source<T>;
  readonly #levels: readonly SortKey<T>[];

  constructor(unordered: Source<T>, levels: readonly SortKey<T>[]) {
    super(ordered(unordered, levels));
    this.#unordered = unordered;
    this.#levels = levels;
  }

  ThenBy<K>(keySelector: (item: T) => K, comparer?: IComparer<K> | null): IOrderedEnumerable<T> {
    return new OrderedEnumerable(this.#unordered, [...this.#levels, sortKey(keySelector, comparer, "ascending")]);
  }

  ThenByDescending<K>(keySelector: (item: T) => K, comparer?: IComparer<K> | null): IOrderedEnumerable<T> {
    return new OrderedEnumerable(this.#unordered, [...this.#levels, sortKey(keySelector, comparer, "descending")]);
  }
}

class Grouping<K, T> extends Enumerable<T> implements IGrouping<K, T> {
  static override [fullName] = "System.Linq.Grouping`2";

  static {
    implement(this, IGrouping);
  }

  readonly #key: K;

  constructor(key: K, items: T[]) {
    super(fromGroup(items));
    this.#key = key;
  }

  static of<K, T>(this: void, key: K, items: T[]): IGrouping<K, T> {
    return new Grouping(key, items);
  }

  get Key(): K {
    return byValue(this.#key);
  }

  override [inspect](): unknown {
    return Object.assign(super[inspect]() as T[], { Key: this.Key });
  }
}
