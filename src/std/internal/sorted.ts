import { TreeStore } from "../../System/Collections/internal/storage/tree-store.js";
import { distance, type iterator } from "../iterators.js";
import { comparisonOf, less, type Relation } from "../order.js";
import { pair } from "../pair.js";
import { Linked, type Link } from "./links.js";

/** Items in the order of their keys. A tree finds the first node of each key, in logarithmic time. */
export abstract class Sorted<K, T> extends Linked<T> {
  private firsts: TreeStore<K, Link<T>>;

  constructor(
    /** Whether one key comes before another. */
    protected isLess: Relation<K> = less,
  ) {
    super();
    this.firsts = new TreeStore(comparisonOf(isLess));
  }

  /** Removes every item. */
  override clear(): void {
    super.clear();
    this.firsts.clear();
  }

  /** The place of the first item with this key, or `end()`. */
  find(key: K): iterator<T> {
    return this.firsts.get(key) ?? this.ring;
  }

  /** How many items have this key. */
  count(key: K): number {
    const first = this.firsts.get(key);
    return first ? distance(first, this.upper_bound(key)) : 0;
  }

  /** The first place whose key is not less. */
  lower_bound(key: K): iterator<T> {
    const rank = this.firsts.find(key);
    return this.firstOfRank(rank < 0 ? ~rank : rank);
  }

  /** The first place whose key is greater. */
  upper_bound(key: K): iterator<T> {
    const rank = this.firsts.find(key);
    return this.firstOfRank(rank < 0 ? ~rank : rank + 1);
  }

  /** `lower_bound` and `upper_bound`. */
  equal_range(key: K): pair<iterator<T>, iterator<T>> {
    return new pair(this.lower_bound(key), this.upper_bound(key));
  }

  /** `erase(key)`: removes the items with this key, and returns how many. */
  remove(key: K): number {
    const before = this.length;
    this.erase(this.lower_bound(key), this.upper_bound(key));
    return before - this.length;
  }

  /** Inserts each item, and returns the container. */
  insert_range(items: Iterable<T>): this {
    for (const item of items) this.insert(item);
    return this;
  }

  abstract insert(item: T): unknown;

  protected abstract keyOf(item: T): K;

  /** Adds an item after those with the same key. */
  protected add(item: T): iterator<T> {
    const key = this.keyOf(item);
    const link = this.link(this.upper_bound(key), item);
    this.firsts.put(key, link, false);
    return link;
  }

  /** Adds an item unless its key is present. Returns the key's position, and whether the item was added. */
  protected addIfNew(item: T): pair<iterator<T>, boolean> {
    const existing = this.firsts.get(this.keyOf(item));
    return new pair(existing ?? this.add(item), !existing);
  }

  /** Removes a link, and returns the one that followed it. */
  protected override unlink(link: Link<T>): Link<T> {
    const key = this.keyOf(link.value);
    const { following } = link;
    if (this.firsts.get(key) === link) {
      if (following === this.ring || this.isLess(key, this.keyOf(following.value))) this.firsts.remove(key);
      else this.firsts.put(key, following, true);
    }
    return super.unlink(link);
  }

  private firstOfRank(rank: number): Link<T> {
    return rank < this.firsts.count ? this.firsts.valueAt(rank) : this.ring;
  }
}
