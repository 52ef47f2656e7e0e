// The sorted containers. Iterators stay good until their own item is erased.
import { describe } from "../System/internal/runtime/describe.js";
import { out_of_range } from "./exceptions.js";
import { Sorted } from "./internal/sorted.js";
import type { iterator } from "./iterators.js";
import type { Relation } from "./order.js";
import { pair, same, type Copier } from "./pair.js";

const copies = <K, V>(entries: Iterable<pair<K, V>>, copyValue: Copier<V>): pair<K, V>[] =>
  Array.from(entries, ({ first, second }) => new pair(first, copyValue(second)));

const absent = (key: unknown): out_of_range => new out_of_range(`The map has no key ${describe(key)}.`);

/**
 * Values by key, in the order of the keys.
 *
 * @example
 * ```ts
 * import { map } from "tscorlib/std";
 *
 * const counts = new map<string, number>(() => 0);
 * for (const word of ["to", "be", "to"]) counts.entry(word).second++;
 * console.log(counts.begin().value.first, counts.get("to")); // be 2
 * ```
 */
export class map<K, V> extends Sorted<K, pair<K, V>> {
  /** @param makeValue Gives the value that `map[key]` adds for a new key. */
  constructor(
    private makeValue?: () => V,
    isLess?: Relation<K>,
  ) {
    super(isLess);
  }

  /** Stands in for assignment. */
  copy(copyValue: Copier<V> = same): map<K, V> {
    return new map(this.makeValue, this.isLess).insert_range(copies(this, copyValue));
  }

  /** Adds an entry whose key is new. Returns the key's place, and whether it was new. */
  insert(entry: pair<K, V>): pair<iterator<pair<K, V>>, boolean> {
    return this.addIfNew(entry);
  }

  /**
   * The entry of a key, which is added if it is new.
   * @throws {@link out_of_range} when it is new, and the map cannot make values.
   */
  entry(key: K): pair<K, V> {
    const place = this.find(key);
    if (place !== this.ring) return place.value;
    if (!this.makeValue) throw absent(key);
    return this.add(new pair(key, this.makeValue())).value;
  }

  /** `map[key]`. As in C++, it adds a key that is new. */
  get(key: K): V {
    return this.entry(key).second;
  }

  /** `map[key] = value`. */
  set(key: K, value: V): V {
    return (this.addIfNew(new pair(key, value)).first.value.second = value);
  }

  /**
   * The value of a key.
   * @throws {@link out_of_range} when there is none.
   */
  at(key: K): V {
    const place = this.find(key);
    if (place === this.ring) throw absent(key);
    return place.value.second;
  }

  /** The key that an item is sorted by. */
  protected keyOf(entry: pair<K, V>): K {
    return entry.first;
  }
}

/** A map in which keys may repeat. Entries with one key keep the order in which they came. */
export class multimap<K, V> extends Sorted<K, pair<K, V>> {
  /** Stands in for assignment. */
  copy(copyValue: Copier<V> = same): multimap<K, V> {
    return new multimap<K, V>(this.isLess).insert_range(copies(this, copyValue));
  }

  /** Adds an entry, and returns its place. */
  insert(entry: pair<K, V>): iterator<pair<K, V>> {
    return this.add(entry);
  }

  /** The key that an item is sorted by. */
  protected keyOf(entry: pair<K, V>): K {
    return entry.first;
  }
}

/** Distinct items, in order. */
export class set<T> extends Sorted<T, T> {
  /** Stands in for assignment. The items are shared, since a set's items never change. */
  copy(): set<T> {
    return new set(this.isLess).insert_range(this);
  }

  /** Adds an item that is new. Returns its place, and whether it was new. */
  insert(item: T): pair<iterator<T>, boolean> {
    return this.addIfNew(item);
  }

  /** The key that an item is sorted by. */
  protected keyOf(item: T): T {
    return item;
  }
}

/** A set in which items may repeat. */
export class multiset<T> extends Sorted<T, T> {
  /** Stands in for assignment. The items are shared, since a set's items never change. */
  copy(): multiset<T> {
    return new multiset(this.isLess).insert_range(this);
  }

  /** Adds an item, and returns its place. */
  insert(item: T): iterator<T> {
    return this.add(item);
  }

  /** The key that an item is sorted by. */
  protected keyOf(item: T): T {
    return item;
  }
}
