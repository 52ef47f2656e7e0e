// The operators that find items by key: sets, groups and joins.
import { byValue, checkRoomFor, tabulate } from "../../../internal/arrays/items.js";
import type { IEqualityComparer } from "../../../Collections/IEqualityComparer.js";
import { checkEqualityComparer, HashStore } from "../../../Collections/internal/storage/hash-store.js";
import { buffered, Source } from "./source.js";
import { concat } from "./streaming.js";

export type Equality<K> = IEqualityComparer<K> | null | undefined;

/** Groups by key, in the order in which the keys first appear. A group's position is its index. */
export type Groups<K, E> = HashStore<K, E[]>;

export function groupsOf<T, K, E>(
  items: Source<T>,
  keyOf: (item: T) => K,
  elementOf: (item: T) => E,
  comparer: Equality<K>,
): Groups<K, E> {
  const groups = new HashStore<K, E[]>(comparer);
  items.push((item) => {
    const key = keyOf(item);
    const position = groups.find(key);
    const element = byValue(elementOf(item));
    if (position < 0) groups.insert(position, byValue(key), [element]);
    // Not by `append`, whose `push` sees arrays of every kind, and so is not inlined.
    else checkRoomFor(groups.valueAt(position).push(element));
  });
  return groups;
}

/** What `result` makes of each entry of a table, which is built afresh each time. */
export function entriesOf<K, V, R>(build: () => HashStore<K, V>, result: (key: K, value: V) => R): Source<R> {
  return buffered(() => {
    const table = build();
    return tabulate(table.count, (i) => result(table.keyAt(i), table.valueAt(i)));
  });
}

export function totalsOf<T, K, A>(
  items: Source<T>,
  keyOf: (item: T) => K,
  seedOf: (key: K) => A,
  func: (total: A, item: T) => A,
  comparer: Equality<K>,
): HashStore<K, A> {
  const totals = new HashStore<K, A>(comparer);
  items.push((item) => {
    const key = keyOf(item);
    const position = totals.find(key);
    if (position < 0) totals.insert(position, byValue(key), func(byValue(seedOf(key)), item));
    else totals.setValueAt(position, func(totals.valueAt(position), item));
  });
  return totals;
}

/** The first item with each key, but for the keys in `excluded`. */
export function distinct<T, K>(
  items: Source<T>,
  keyOf: (item: T) => K,
  comparer: Equality<K>,
  excluded: Iterable<K> = [],
): Source<T> {
  checkEqualityComparer(comparer);
  return new Source(function* () {
    const seen = setOf(excluded, comparer);
    for (const item of items) if (seen.add(byValue(keyOf(item)), 0)) yield item;
  });
}

/** The first item with each of the keys in `wanted`. */
export function intersect<T, K>(
  items: Source<T>,
  keyOf: (item: T) => K,
  comparer: Equality<K>,
  wanted: Iterable<K>,
): Source<T> {
  checkEqualityComparer(comparer);
  return new Source(function* () {
    const unseen = setOf(wanted, comparer);
    for (const item of items) if (unseen.remove(keyOf(item))) yield item;
  });
}

/** Each outer item with the inner items that share its key. A null key matches none. */
export function matches<Outer, Inner, K>(
  outer: Source<Outer>,
  inner: Source<Inner>,
  outerKeyOf: (item: Outer) => K,
  innerKeyOf: (item: Inner) => K,
  comparer: Equality<K>,
): Source<[Outer, Inner[]]> {
  checkEqualityComparer(comparer);
  return new Source(function* () {
    let groups: Groups<K, Inner> | undefined;
    for (const item of outer) {
      groups ??= groupsOf(inner, innerKeyOf, (match) => match, comparer);
      const key = outerKeyOf(item);
      const position = key == null ? -1 : groups.find(key);
      yield [item, position < 0 ? [] : groups.valueAt(position)];
    }
  });
}

function setOf<K>(keys: Iterable<K>, comparer: Equality<K>): HashStore<K, 0> {
  const set = new HashStore<K, 0>(comparer);
  for (const key of keys) set.add(key, 0);
  return set;
}

/** The first item with each key, of both sources. A union of a union is one pass, so that a loop may chain thousands. */
export function union<T, K>(
  first: Source<T>,
  second: Source<T>,
  keyOf: (item: T) => K,
  comparer: Equality<K>,
): Source<T> {
  const isAlike = first instanceof Union && first.keyOf === keyOf && first.comparer === (comparer ?? null);
  return new Union(concat(isAlike ? (first.all as Source<T>) : first, second), keyOf, comparer ?? null);
}

class Union<T, K> extends Source<T> {
  constructor(
    readonly all: Source<T>,
    readonly keyOf: (item: T) => K,
    readonly comparer: Equality<K>,
  ) {
    super(distinct(all, keyOf, comparer).pull);
  }
}
