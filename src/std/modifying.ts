// The algorithms that write. Those that rearrange move the items themselves, and never hold one in two places.
import { rand } from "../crt/stdlib.js";
import type { Ref } from "../language/ref.js";
import { distance, itemsOf, next, type iterator, type output_iterator } from "./iterators.js";
import { comparisonOf, equal_to, less, type Relation } from "./order.js";
import { same, type Copier } from "./pair.js";
import { for_each, type ItemOf, type Test } from "./searching.js";
import { string_iterator } from "./string.js";

/** Returns the place after the last item. */
function write<O extends output_iterator<unknown>>(items: readonly unknown[], output: O): O {
  if (output instanceof string_iterator) {
    output.overwrite(items);
    return next(output, items.length);
  }
  let place = output;
  for (const item of items) {
    place.value = item;
    place = place.next() as O;
  }
  return place;
}

/** Exchanges the values of two variables. */
export function swap<T>(a: Ref<T>, b: Ref<T>): void {
  [a.value, b.value] = [b.value, a.value];
}

/** Writes what `change` makes of each item, and returns the place after the last. */
export function transform<T, O extends output_iterator<unknown>>(
  first: iterator<T>,
  last: iterator<T>,
  output: O,
  change: (item: T) => ItemOf<O>,
): O;
/** The same for the items of two ranges, side by side. */
export function transform<T, U, O extends output_iterator<unknown>>(
  first: iterator<T>,
  last: iterator<T>,
  other: iterator<U>,
  output: O,
  combine: (item: T, other: U) => ItemOf<O>,
): O;
export function transform(first: iterator<unknown>, last: iterator<unknown>, ...rest: unknown[]): unknown {
  const [output, change] = rest.slice(-2) as [output_iterator<unknown>, (...items: unknown[]) => unknown];
  const items = itemsOf(first, last);
  const other = rest.length === 3 ? (rest[0] as iterator<unknown>) : undefined;
  const others = other && itemsOf(other, next(other, items.length));
  return write(
    items.map((item, i) => (others ? change(item, others[i]) : change(item))),
    output,
  );
}

/** Writes each item, and returns the place after the last. The ranges may overlap. */
export function copy<T, O extends output_iterator<T>>(
  first: iterator<T>,
  last: iterator<T>,
  output: O,
  copyItem: Copier<T> = same,
): O {
  return copy_if(first, last, output, () => true, copyItem);
}

/** `copy` of the items that pass. */
export function copy_if<T, O extends output_iterator<T>>(
  first: iterator<T>,
  last: iterator<T>,
  output: O,
  test: Test<T>,
  copyItem: Copier<T> = same,
): O {
  const passing = itemsOf(first, last).filter((item) => test(item));
  return write(
    passing.map((item) => copyItem(item)),
    output,
  );
}

/** Sets each item to what `make` gives. */
export function generate<T>(first: iterator<T>, last: iterator<T>, make: () => T): void {
  write(
    Array.from({ length: distance(first, last) }, () => make()),
    first,
  );
}

/** Sets each item to a value. */
export function fill<T>(first: iterator<T>, last: iterator<T>, value: T, copyItem: Copier<T> = same): void {
  generate(first, last, () => copyItem(value));
}

/** Writes a value `count` times, and returns the place after the last. */
export function fill_n<T, O extends output_iterator<T>>(
  output: O,
  count: number,
  value: T,
  copyItem: Copier<T> = same,
): O {
  return write(
    Array.from({ length: count }, () => copyItem(value)),
    output,
  );
}

/** Sets the items that pass to a value. */
export function replace_if<T>(
  first: iterator<T>,
  last: iterator<T>,
  test: Test<T>,
  value: T,
  copyItem: Copier<T> = same,
): void {
  for_each(first, last, (item, place) => test(item) && (place.value = copyItem(value)));
}

/** Sets the items that equal `old` to a value. */
export function replace<T>(first: iterator<T>, last: iterator<T>, old: T, value: T, copyItem?: Copier<T>): void {
  replace_if(first, last, (item) => equal_to(item, old), value, copyItem);
}

/** Sorts the items. Equal ones keep their order. */
export function sort<T>(first: iterator<T>, last: iterator<T>, isLess: Relation<T> = less): void {
  write(itemsOf(first, last).sort(comparisonOf(isLess)), first);
}

/** Reverses the items. */
export function reverse<T>(first: iterator<T>, last: iterator<T>): void {
  write(itemsOf(first, last).reverse(), first);
}

/** Makes the item at `middle` the first. Returns the new place of the item that was first. */
export function rotate<I extends iterator<unknown>>(first: I, middle: I, last: I): I {
  const [head, tail] = [itemsOf(first, middle), itemsOf(middle, last)];
  write(tail.concat(head), first);
  return next(first, tail.length);
}

/** Shuffles the items. `below` gives a random index below its argument; by default it draws on `rand`. */
export function random_shuffle<T>(
  first: iterator<T>,
  last: iterator<T>,
  below = (count: number): number => (count <= 0x8000 ? rand() : rand() * 0x8000 + rand()) % count,
): void {
  const items = itemsOf(first, last);
  for (let i = 1; i < items.length; i++) exchange(items, i, below(i + 1));
  write(items, first);
}

function exchange(items: unknown[], a: number, b: number): void {
  [items[a], items[b]] = [items[b], items[a]];
}

/** Moves the items that pass to the front, in their order. Returns the place of the first of the others. */
export function partition<I extends iterator<unknown>>(first: I, last: I, test: Test<ItemOf<I>>): I {
  const [passing, others]: [unknown[], unknown[]] = [[], []];
  for (const item of itemsOf(first, last)) (test(item as ItemOf<I>) ? passing : others).push(item);
  const middle = write(passing, first);
  write(others, middle);
  return middle;
}

/** Moves the items that pass to the back. Returns the place of the first of them, to erase from. */
export function remove_if<I extends iterator<unknown>>(first: I, last: I, test: Test<ItemOf<I>>): I {
  return partition(first, last, (item) => !test(item));
}

/** `remove_if` for the items that equal `sought`. */
export function remove<I extends iterator<unknown>>(first: I, last: I, sought: ItemOf<I>): I {
  return remove_if(first, last, (item) => equal_to(item, sought));
}

/** `remove_if` for each item that equals the last one kept. */
export function unique<I extends iterator<unknown>>(first: I, last: I, equals: Relation<ItemOf<I>> = equal_to): I {
  let kept: [ItemOf<I>] | undefined;
  return partition(first, last, (item) => !(kept && equals(kept[0], item)) && (kept = [item]));
}

/** Steps to the next arrangement in order. After the last it starts again, and returns false. */
export function next_permutation<T>(first: iterator<T>, last: iterator<T>, isLess: Relation<T> = less): boolean {
  const items = itemsOf(first, last);
  const pivot = items.findLastIndex((item, i) => i + 1 < items.length && isLess(item, items[i + 1] as T));
  if (pivot >= 0)
    exchange(
      items,
      pivot,
      items.findLastIndex((item) => isLess(items[pivot] as T, item)),
    );
  write(items.slice(0, pivot + 1).concat(items.slice(pivot + 1).reverse()), first);
  return pivot >= 0;
}

/** Writes the items of two sorted ranges, in order. Returns the place after the last. */
export type Merger = <T, O extends output_iterator<T>>(
  first: iterator<T>,
  last: iterator<T>,
  otherFirst: iterator<T>,
  otherLast: iterator<T>,
  output: O,
  isLess?: Relation<T>,
  copyItem?: Copier<T>,
) => O;

function merger(keeps: { left?: true; right?: true; common?: true; repeats?: true }): Merger {
  return (first, last, otherFirst, otherLast, output, isLess = less, copyItem = same) => {
    const [left, right] = [itemsOf(first, last).reverse(), itemsOf(otherFirst, otherLast).reverse()];
    const result: typeof left = [];
    const take = (side: typeof left, isKept?: boolean): void => {
      for (const item of side.splice(-1)) if (isKept) result.push(copyItem(item));
    };
    for (
      let [a, b] = [left.at(-1), right.at(-1)];
      left.length + right.length > 0;
      [a, b] = [left.at(-1), right.at(-1)]
    ) {
      if (a === undefined || (b !== undefined && isLess(b, a))) take(right, keeps.right);
      else if (b === undefined || keeps.repeats || isLess(a, b)) take(left, keeps.left);
      else {
        take(left, keeps.common);
        take(right);
      }
    }
    return write(result, output);
  };
}

/** All the items of both. */
export const merge: Merger = merger({ left: true, right: true, repeats: true });
/** The items that either has. */
export const set_union: Merger = merger({ left: true, right: true, common: true });
/** The items that both have. */
export const set_intersection: Merger = merger({ common: true });
/** The items that only the first has. */
export const set_difference: Merger = merger({ left: true });
