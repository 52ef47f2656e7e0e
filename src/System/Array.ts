import { ArgumentException } from "./ArgumentException.js";
import { clearRange, copyItems, narrowed, placeOf, setItem, soughtIn } from "./internal/arrays/any-rank.js";
import { asObject, objectsIn } from "./internal/arrays/boxing.js";
import { createArray } from "./internal/arrays/create.js";
import { checkOneDimension, lengthsOf, rankOf, totalLength } from "./internal/arrays/shape.js";
import { defaultItem, itemTypeOf, withItemType } from "./internal/types/default-value.js";
import { typeOf } from "./internal/types/identify.js";
import { marked, markOf } from "./internal/types/marks.js";
import type { Ref } from "../language/ref.js";
import type { ArrayOf } from "./ArrayOf.js";
import { arrayLike, copyRange } from "./internal/arrays/copy.js";
import { defaultLike } from "./internal/arrays/default-value.js";
import {
  byValue,
  checkArray,
  checkRoomFor,
  isArray,
  isTypedArray,
  tabulate,
  writeItem,
} from "./internal/arrays/items.js";
import { binarySearch, comparisonOf } from "./internal/arrays/order.js";
import { checkFits, checkSection, findArguments, searchBackward, searchForward } from "./internal/arrays/ranges.js";
import { sortSection } from "./internal/arrays/sort.js";
import { Enumerator } from "./Collections/internal/base/enumerator.js";
import type { IComparer } from "./Collections/IComparer.js";
import type { IEnumerator } from "./Collections/IEnumerator.js";
import { ReadOnlyCollection } from "./Collections/ObjectModel/ReadOnlyCollection.js";
import type { Comparison } from "./Comparison.js";
import type { Converter } from "./Converter.js";
import { IndexOutOfRangeException } from "./IndexOutOfRangeException.js";
import type { Predicate } from "./Predicate.js";
import type { Type } from "./Type.js";
import { areEqual } from "./internal/runtime/equality.js";
import { checkFunction, checkNonNegative, checkRange, checkRef } from "./internal/runtime/guards.js";
import { fullName } from "./internal/runtime/symbols.js";

/**
 * Sorts, searches and copies JavaScript's arrays and typed arrays. Instance members take the array first. Importing
 * this hides the global `Array`, which is still there as `globalThis.Array`.
 *
 * An array from `newArray`, `rectangular` or `typed` knows its element type and its dimensions. The members that sort,
 * search or reverse throw {@link RankException} for one of several dimensions.
 *
 * @example
 * ```ts
 * import { Array, Console } from "tscorlib/System";
 *
 * const sizes = [10, 9, 100];
 * Array.Sort(sizes);
 * Console.WriteLine(sizes.join(" ")); // 9 10 100
 * Console.WriteLine(~Array.BinarySearch(sizes, 50)); // 2
 * ```
 */
export abstract class Array {
  static [fullName] = "System.Array";

  /** Makes `value instanceof Array` hold for arrays and typed arrays. */
  static [Symbol.hasInstance](value: unknown): value is ArrayOf<unknown> {
    return isArray(value);
  }

  /** A new array without items. */
  static Empty<T>(): T[] {
    return [];
  }

  /**
   * A new array of default values, as from `newArray`.
   * @param lengths One for each dimension, or an array of them.
   * @throws {@link ArgumentOutOfRangeException} when a length is negative.
   */
  static CreateInstance(elementType: Type, ...lengths: number[] | [readonly number[]]): ArrayOf<unknown> {
    const element = typeOf(elementType, "elementType");
    const sizes = lengths.flat();
    if (sizes.length === 0) throw new ArgumentException("An array needs at least one dimension.");
    const nameAt = (i: number): string =>
      isArray(lengths[0]) || sizes.length > 3 ? `lengths[${i}]` : sizes.length === 1 ? "length" : `length${i + 1}`;
    for (const [i, size] of sizes.entries()) checkNonNegative(size, nameAt(i));
    return createArray(element, sizes);
  }

  /** The number of items, in all dimensions together. */
  static get_Length(array: ArrayOf<unknown>): number {
    checkArray(array, "array");
    return totalLength(array);
  }

  /** The same as `get_Length`, as a `long`. */
  static get_LongLength(array: ArrayOf<unknown>): bigint {
    return BigInt(Array.get_Length(array));
  }

  /** The number of dimensions. An array of arrays has one, unless it was made as a rectangular one. */
  static get_Rank(array: ArrayOf<unknown>): number {
    checkArray(array, "array");
    return rankOf(array);
  }

  /** True. */
  static get_IsFixedSize(array: ArrayOf<unknown>): boolean {
    checkArray(array, "array");
    return true;
  }

  /** False. */
  static get_IsReadOnly(array: ArrayOf<unknown>): boolean {
    checkArray(array, "array");
    return false;
  }

  /** False. */
  static get_IsSynchronized(array: ArrayOf<unknown>): boolean {
    checkArray(array, "array");
    return false;
  }

  /** The object to lock, which is the array itself. */
  static get_SyncRoot(array: ArrayOf<unknown>): object {
    checkArray(array, "array");
    return array;
  }

  /**
   * The number of items in a dimension, counted from 0.
   * @throws {@link IndexOutOfRangeException} when there is no such dimension.
   */
  static GetLength(array: ArrayOf<unknown>, dimension: number): number {
    checkArray(array, "array");
    const length = typeof dimension === "number" ? lengthsOf(array)[dimension] : undefined;
    if (length !== undefined) return length;
    throw new IndexOutOfRangeException(`There is no dimension ${dimension}: the array has ${rankOf(array)}.`);
  }

  /** The same as `GetLength`, as a `long`. */
  static GetLongLength(array: ArrayOf<unknown>, dimension: number): bigint {
    return BigInt(Array.GetLength(array, dimension));
  }

  /** The first index of a dimension, which is 0. */
  static GetLowerBound(array: ArrayOf<unknown>, dimension: number): number {
    Array.GetLength(array, dimension);
    return 0;
  }

  /** The last index of a dimension. */
  static GetUpperBound(array: ArrayOf<unknown>, dimension: number): number {
    return Array.GetLength(array, dimension) - 1;
  }

  /**
   * The item at an index. An array that knows its element type gives a box, where the bare value would count as another.
   * @throws {@link IndexOutOfRangeException} when there is none.
   */
  static GetValue<T>(array: ArrayOf<T>, index: number | bigint): T;
  /**
   * The item at an index for each dimension.
   * @throws {@link ArgumentException} when the indexes are too many or too few.
   */
  static GetValue(array: ArrayOf<unknown>, ...indices: (number | bigint)[] | [readonly (number | bigint)[]]): unknown;
  static GetValue(array: ArrayOf<unknown>, ...indices: unknown[]): unknown {
    const [row, column] = placeOf(array, indices);
    return asObject(row[column], itemTypeOf(array));
  }

  /**
   * Replaces the item at an index. Here the value comes first.
   * @throws {@link IndexOutOfRangeException} when there is none.
   */
  static SetValue<T>(array: ArrayOf<T>, value: T, index: number | bigint): void;
  /**
   * Replaces the item at an index for each dimension. An array that knows its element type takes a box of that type or
   * of a narrower one, and null for the default.
   * @throws {@link InvalidCastException} for a value of another type; {@link ArgumentException} for a wider primitive.
   */
  static SetValue(
    array: ArrayOf<unknown>,
    value: unknown,
    ...indices: (number | bigint)[] | [readonly (number | bigint)[]]
  ): void;
  static SetValue(array: ArrayOf<unknown>, value: unknown, ...indices: unknown[]): void {
    setItem(array, value, indices);
  }

  /** A cursor before the first item. It walks every dimension, and gives the items as `GetValue` does. */
  static GetEnumerator<T>(array: ArrayOf<T>): IEnumerator<T> {
    checkArray(array, "array");
    return new Enumerator({ [Symbol.iterator]: () => objectsIn(array) as Iterator<T> }, true);
  }

  /** A view that shows changes to the array, but cannot make any. */
  static AsReadOnly<T>(array: ArrayOf<T>): ReadOnlyCollection<T> {
    checkArray(array, "array");
    return withItemType(new ReadOnlyCollection(array), array);
  }

  /** A shallow copy. Value types are copied too. */
  static Clone<A extends ArrayOf<unknown>>(array: A): A {
    checkArray(array, "array");
    const type = itemTypeOf(array);
    const clone =
      type && rankOf(array) > 1 ? createArray(type, lengthsOf(array)) : emptyLike(array, array.length, () => null);
    copyItems(array, 0, clone, 0, totalLength(array));
    return clone as A;
  }

  /** Copies the first `length` items. Those of several dimensions count row by row. */
  static Copy<T>(sourceArray: ArrayOf<T>, destinationArray: ArrayOf<T>, length: number | bigint): void;
  /**
   * Copies a range, which may overlap its destination.
   * @throws {@link ArgumentException} when either array is too short.
   * @throws {@link RankException} when their numbers of dimensions differ.
   * @throws {@link ArrayTypeMismatchException} when both know their element types, and one cannot hold the other's.
   */
  static Copy<T>(
    sourceArray: ArrayOf<T>,
    sourceIndex: number | bigint,
    destinationArray: ArrayOf<T>,
    destinationIndex: number | bigint,
    length: number | bigint,
  ): void;
  static Copy<T>(
    source: ArrayOf<T>,
    ...rest: [ArrayOf<T>, Index] | [from: Index, target: ArrayOf<T>, to: Index, length: Index]
  ): void {
    if (rest.length === 2) copyItems(source, 0, rest[0], 0, narrowed(rest[1], "length"));
    else {
      const [from, target, to, length] = rest;
      copyItems(
        source,
        narrowed(from, "sourceIndex"),
        target,
        narrowed(to, "destinationIndex"),
        narrowed(length, "length"),
      );
    }
  }

  /** Like `Copy`: it too leaves the destination as it was when it fails. */
  static ConstrainedCopy<T>(
    sourceArray: ArrayOf<T>,
    sourceIndex: number,
    destinationArray: ArrayOf<T>,
    destinationIndex: number,
    length: number,
  ): void {
    copyItems(sourceArray, sourceIndex, destinationArray, destinationIndex, length);
  }

  /** Copies every item of `source` into `array`, from `index` on. */
  static CopyTo<T>(source: ArrayOf<T>, array: ArrayOf<T>, index: number | bigint): void {
    if (isArray(array) && rankOf(array) > 1)
      throw new ArgumentException(`Cannot copy into an array of ${rankOf(array)} dimensions.`, "array");
    copyItems(source, 0, array, narrowed(index, "index"), Array.get_Length(source));
  }

  /**
   * Points `array` at a copy with another length, unless it has that length. New items get the default of the
   * element type. Where that is not known, the first item's type stands in, and with no item they are null.
   */
  static Resize<A extends ArrayOf<unknown>>(array: Ref<A> | Ref<A | null>, newSize: number): void {
    checkRef(array, "array");
    checkNonNegative(newSize, "newSize");
    const old: ArrayOf<unknown> = array.value ?? [];
    if (lengthOf(old) === newSize && array.value != null) return;
    if (!isTypedArray(old)) checkRoomFor(newSize);
    const resized = emptyLike(old, newSize, () => (markOf(old) ? defaultItem(old) : defaultLike(old[0])));
    copyRange(old, 0, resized, 0, Math.min(old.length, newSize));
    array.value = resized as A;
  }

  /** Sets each item to the default of the element type or, where that is not known, of the item's own type. */
  static Clear(array: ArrayOf<unknown>): void;
  /**
   * Clears a range.
   * @throws {@link IndexOutOfRangeException} when it reaches outside the array.
   */
  static Clear(array: ArrayOf<unknown>, index: number, length: number): void;
  static Clear(array: ArrayOf<unknown>, index = 0, length = Array.get_Length(array)): void {
    checkArray(array, "array");
    clearRange(array, index, length);
  }

  /** Sets every item to `value`. */
  static Fill<T>(array: ArrayOf<T>, value: T): void;
  /** Sets a range to `value`. */
  static Fill<T>(array: ArrayOf<T>, value: T, startIndex: number, count: number): void;
  static Fill<T>(array: ArrayOf<T>, value: T, startIndex = 0, count = lengthOf(array)): void {
    checkRange(startIndex, 0, lengthOf(array), "startIndex");
    checkRange(count, 0, array.length - startIndex, "count");
    if (isTypedArray(array) && count > 0) {
      writeItem(array, startIndex, value);
      array.fill(array[startIndex] as T, startIndex, startIndex + count);
    } else for (let i = startIndex; i < startIndex + count; i++) array[i] = byValue(value);
  }

  /** Reverses the items in place. */
  static Reverse(array: ArrayOf<unknown>): void;
  /** Reverses a range in place. */
  static Reverse(array: ArrayOf<unknown>, index: number, length: number): void;
  static Reverse(array: ArrayOf<unknown>, index = 0, length = lengthOf(array)): void {
    checkSection(lengthOf(array), index, length, "length");
    for (let i = index, j = index + length - 1; i < j; i++, j--) [array[i], array[j]] = [array[j], array[i]];
  }

  /**
   * Sorts in place, by the comparer or in the default order. Equal items land where .NET's unstable sort puts them.
   * @throws {@link InvalidOperationException} when two items cannot be compared. The array is then unchanged.
   */
  static Sort<T>(array: ArrayOf<T>, comparer?: IComparer<T> | Comparison<T> | null): void;
  /** Sorts a range in place. */
  static Sort<T>(array: ArrayOf<T>, index: number, length: number, comparer?: IComparer<T> | null): void;
  /** Sorts `keys`, and moves each of `items` along with its key. */
  static Sort<K>(keys: ArrayOf<K>, items: ArrayOf<unknown> | null, comparer?: IComparer<K> | null): void;
  /** Sorts a range of `keys`, and moves each of `items` along with its key. */
  static Sort<K>(
    keys: ArrayOf<K>,
    items: ArrayOf<unknown> | null,
    index: number,
    length: number,
    comparer?: IComparer<K> | null,
  ): void;
  static Sort<K>(keys: ArrayOf<K>, ...rest: unknown[]): void {
    const hasItems = isArray(rest[0]) || (rest[0] == null && rest.length > 1);
    const items = hasItems ? (rest.shift() as ArrayOf<unknown> | null) : null;
    checkArray(keys, hasItems ? "keys" : "array");
    const [index, length, comparer] = (rest.length > 1 ? rest : [0, keys.length, rest[0]]) as RangeAnd<IComparer<K>>;
    checkOneDimension(keys);
    if (items) checkOneDimension(items);
    checkSection(keys.length, index, length, "length");
    if (items) checkFits(items.length, index, length);
    sortSection(keys, items, index, length, comparisonOf(comparer));
  }

  /** The index of `value` in a sorted array, or else the complement (`~`) of the index where it belongs. */
  static BinarySearch<T>(array: ArrayOf<T>, value: T, comparer?: IComparer<T> | null): number;
  /** Searches a sorted range. */
  static BinarySearch<T>(
    array: ArrayOf<T>,
    index: number,
    length: number,
    value: T,
    comparer?: IComparer<T> | null,
  ): number;
  static BinarySearch<T>(array: ArrayOf<T>, ...rest: unknown[]): number {
    checkArray(array, "array");
    const [index, length, value, comparer] = (rest.length > 2 ? rest : [0, array.length, ...rest]) as [
      ...RangeAnd<T>,
      IComparer<T>?,
    ];
    checkSection(lengthOf(array), index, length, "length");
    return binarySearch((i) => array[i] as T, index, length, soughtIn(array, value), comparisonOf(comparer));
  }

  /** The index of the first item that equals `value`, or -1. It searches `count` items from `startIndex` on. */
  static IndexOf<T>(array: ArrayOf<T>, value: T, startIndex?: number, count?: number): number {
    return searchForward(lengthOf(array), startIndex, count, equalsAt(array, value));
  }

  /** The index of the last item that equals `value`, or -1. It searches `count` items back from `startIndex`. */
  static LastIndexOf<T>(array: ArrayOf<T>, value: T, startIndex?: number, count?: number): number {
    // An empty array may be searched from 0 as well as from -1.
    const start = lengthOf(array) === 0 && startIndex === 0 ? -1 : startIndex;
    return searchBackward(array.length, start, count, equalsAt(array, value));
  }

  /** The index of the first match, or -1. */
  static FindIndex<T>(array: ArrayOf<T>, match: Predicate<T>): number;
  /** The index of the first match from `startIndex` on, or -1. */
  static FindIndex<T>(array: ArrayOf<T>, startIndex: number, match: Predicate<T>): number;
  /** The index of the first match in a range, or -1. */
  static FindIndex<T>(array: ArrayOf<T>, startIndex: number, count: number, match: Predicate<T>): number;
  static FindIndex<T>(array: ArrayOf<T>, ...rest: unknown[]): number {
    const [start, count, match] = findArguments<T>(rest);
    return searchForward(lengthOf(array), start, count, matchAt(array, match));
  }

  /** The index of the last match, or -1. */
  static FindLastIndex<T>(array: ArrayOf<T>, match: Predicate<T>): number;
  /** The index of the last match up to `startIndex`, or -1. */
  static FindLastIndex<T>(array: ArrayOf<T>, startIndex: number, match: Predicate<T>): number;
  /** The index of the last match among the `count` items that end at `startIndex`, or -1. */
  static FindLastIndex<T>(array: ArrayOf<T>, startIndex: number, count: number, match: Predicate<T>): number;
  static FindLastIndex<T>(array: ArrayOf<T>, ...rest: unknown[]): number {
    const [start, count, match] = findArguments<T>(rest);
    return searchBackward(lengthOf(array), start, count, matchAt(array, match));
  }

  /** The first match. With none it gives `default(T)`, or null when the array does not know its element type. */
  static Find<T>(array: ArrayOf<T>, match: Predicate<T>): T | null {
    return foundAt(array, Array.FindIndex(array, match));
  }

  /** The last match. With none it gives `default(T)`, or null when the array does not know its element type. */
  static FindLast<T>(array: ArrayOf<T>, match: Predicate<T>): T | null {
    return foundAt(array, Array.FindLastIndex(array, match));
  }

  /** The matches, in a new array. */
  static FindAll<T>(array: readonly T[], match: Predicate<T>): T[];
  /** The matches, in a new typed array of the same kind. */
  static FindAll<A extends ArrayOf<unknown>>(array: A, match: Predicate<A[number]>): A;
  static FindAll<T>(array: ArrayOf<T>, match: Predicate<T>): ArrayOf<T> {
    const matches = matchAt(array, match);
    return marked(Array.Clone((array as T[]).filter((_, i) => matches(i))), markOf(array));
  }

  /** Whether any item matches. */
  static Exists<T>(array: ArrayOf<T>, match: Predicate<T>): boolean {
    return Array.FindIndex(array, match) >= 0;
  }

  /** Whether every item matches. */
  static TrueForAll<T>(array: ArrayOf<T>, match: Predicate<T>): boolean {
    const matches = matchAt(array, match);
    return searchForward(array.length, 0, undefined, (i) => !matches(i)) < 0;
  }

  /** A new array of what `converter` makes of each item. It is given the item alone, and no index. */
  static ConvertAll<Input, Output>(array: ArrayOf<Input>, converter: Converter<Input, Output>): Output[] {
    checkArray(array, "array");
    checkFunction(converter, "converter");
    return tabulate(array.length, (i) => byValue(converter(byValue(array[i] as Input))));
  }

  /** Calls `action` with each item. */
  static ForEach<T>(array: ArrayOf<T>, action: (obj: T) => void): void {
    checkArray(array, "array");
    checkFunction(action, "action");
    for (const item of array) action(byValue(item));
  }
}

type Index = number | bigint;
type RangeAnd<T> = [index: number, length: number, last: T];

/** The length of an argument that must be an array of one dimension. */
function lengthOf(array: ArrayOf<unknown>): number {
  checkArray(array, "array");
  checkOneDimension(array);
  return array.length;
}

/** A new array of the same kind and type. */
function emptyLike<T>(array: ArrayOf<T>, length: number, fill: () => T): ArrayOf<T> {
  return marked(arrayLike(array, length, fill), markOf(array));
}

function equalsAt<T>(array: ArrayOf<T>, value: T): (index: number) => boolean {
  const sought = soughtIn(array, value);
  return (index) => areEqual(array[index], sought);
}

function matchAt<T>(array: ArrayOf<T>, match: Predicate<T>): (index: number) => boolean {
  checkArray(array, "array");
  checkFunction(match, "match");
  return (index) => match(byValue(array[index] as T));
}

function foundAt<T>(array: ArrayOf<T>, index: number): T | null {
  if (index >= 0) return byValue(array[index] as T);
  return arrayLike<T | null>(array, 1, () => defaultItem(array))[0] ?? null;
}
