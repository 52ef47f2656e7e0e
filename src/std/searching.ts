// The algorithms that change nothing. Each works on the range from `first` up to `last`.
import type { Ref } from "../language/ref.js";
import { distance, itemsOf, next, type iterator } from "./iterators.js";
import { equal_to, less, type Relation } from "./order.js";

/** A test of one item. */
export type Test<T> = (item: T) => unknown;

/** The type of an iterator's items. */
export type ItemOf<I> = I extends Ref<infer T> ? T : never;

const valueAt = <I extends iterator<unknown>>(place: I): ItemOf<I> => place.value as ItemOf<I>;

/** The place of the first item that passes, or `last`. */
export function find_if<I extends iterator<unknown>>(first: I, last: I, test: Test<ItemOf<I>>): I {
  let place = first;
  while (!place.equals(last) && !test(valueAt(place))) place = place.next() as I;
  return place;
}

/** The place of the first item that equals `sought`, or `last`. */
export function find<I extends iterator<unknown>>(first: I, last: I, sought: ItemOf<I>): I {
  return find_if(first, last, (item) => equal_to(item, sought));
}

/** The place where the items of a second range first stand in a row, or `last`. */
export function search<I extends iterator<unknown>>(
  first: I,
  last: I,
  soughtFirst: iterator<ItemOf<I>>,
  soughtLast: iterator<ItemOf<I>>,
  equals: Relation<ItemOf<I>> = equal_to,
): I {
  const [items, sought] = [itemsOf(first, last) as ItemOf<I>[], itemsOf(soughtFirst, soughtLast)];
  for (let start = 0; start + sought.length <= items.length; start++)
    if (sought.every((item, i) => equals(items[start + i] as ItemOf<I>, item))) return next(first, start);
  return last;
}

/** How many items pass. */
export function count_if<T>(first: iterator<T>, last: iterator<T>, test: Test<T>): number {
  return itemsOf(first, last).filter((item) => test(item)).length;
}

/** How many items equal `sought`. */
export function count<T>(first: iterator<T>, last: iterator<T>, sought: T): number {
  return count_if(first, last, (item) => equal_to(item, sought));
}

/** Whether some item passes. */
export function any_of<T>(first: iterator<T>, last: iterator<T>, test: Test<T>): boolean {
  return !find_if(first, last, test).equals(last);
}

/** Whether every item passes. */
export function all_of<T>(first: iterator<T>, last: iterator<T>, test: Test<T>): boolean {
  return !any_of(first, last, (item) => !test(item));
}

/** Whether no item passes. */
export function none_of<T>(first: iterator<T>, last: iterator<T>, test: Test<T>): boolean {
  return !any_of(first, last, test);
}

/** Calls a function with each item and its place. */
export function for_each<T>(first: iterator<T>, last: iterator<T>, action: (item: T, place: Ref<T>) => unknown): void {
  for (let place = first; !place.equals(last); place = place.next()) action(place.value, place);
}

/** Whether the items equal those from `other` on. */
export function equal<T>(
  first: iterator<T>,
  last: iterator<T>,
  other: iterator<T>,
  equals: Relation<T> = equal_to,
): boolean {
  let place = other;
  return all_of(first, last, (item) => {
    const isEqual = equals(item, place.value);
    place = place.next();
    return isEqual;
  });
}

/** The place of the first of the smallest items, or `last`. */
export function min_element<I extends iterator<unknown>>(first: I, last: I, isLess: Relation<ItemOf<I>> = less): I {
  let best = first;
  for (let place = first; !place.equals(last); place = place.next() as I)
    if (place !== best && isLess(valueAt(place), valueAt(best))) best = place;
  return best;
}

/** The place of the first of the largest items, or `last`. */
export function max_element<I extends iterator<unknown>>(first: I, last: I, isLess: Relation<ItemOf<I>> = less): I {
  return min_element(first, last, (a, b) => isLess(b, a));
}

/** The smaller, or `a` when neither is. */
export function min<T>(a: T, b: T, isLess: Relation<T> = less): T {
  return isLess(b, a) ? b : a;
}

/** The larger, or `a` when neither is. */
export function max<T>(a: T, b: T, isLess: Relation<T> = less): T {
  return isLess(a, b) ? b : a;
}

function partitionPoint<I extends iterator<unknown>>(first: I, last: I, isBefore: Test<ItemOf<I>>): I {
  let low = first;
  for (let length = distance(first, last); length > 0;) {
    const half = length >> 1;
    const middle = next(low, half);
    if (isBefore(valueAt(middle))) [low, length] = [next(middle), length - half - 1];
    else length = half;
  }
  return low;
}

/** In a sorted range, the first place whose item is not less than `key`. */
export function lower_bound<I extends iterator<unknown>, K = ItemOf<I>>(
  first: I,
  last: I,
  key: K,
  isLess: Relation<ItemOf<I>, K> = less<unknown>,
): I {
  return partitionPoint(first, last, (item) => isLess(item, key));
}

/** In a sorted range, the first place whose item is greater than `key`. */
export function upper_bound<I extends iterator<unknown>, K = ItemOf<I>>(
  first: I,
  last: I,
  key: K,
  isLess: Relation<K, ItemOf<I>> = less<unknown>,
): I {
  return partitionPoint(first, last, (item) => !isLess(key, item));
}

/** Whether a sorted range has the item. */
export function binary_search<T>(first: iterator<T>, last: iterator<T>, key: T, isLess: Relation<T> = less): boolean {
  const place = lower_bound(first, last, key, isLess);
  return !place.equals(last) && !isLess(key, place.value);
}

/** Adds the items to `start`, or folds them with `combine`. The default `+` does not wrap an int. */
export function accumulate<T, Sum>(
  first: iterator<T>,
  last: iterator<T>,
  start: Sum,
  combine = (sum: Sum, item: T): Sum => ((sum as number) + (item as number)) as Sum,
): Sum {
  return itemsOf(first, last).reduce((sum, item) => combine(sum, item), start);
}
