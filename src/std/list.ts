import { checkLength, checkNotEmpty } from "./internal/checks.js";
import { Linked, linkOf, type Link } from "./internal/links.js";
import type { iterator } from "./iterators.js";
import { comparisonOf, equal_to, less, type Relation } from "./order.js";
import { same, type Copier } from "./pair.js";

/** A doubly linked list. To reach for an item that is not there throws InvalidOperationException. */
export class list<T> extends Linked<T> {
  constructor(items: Iterable<T> = []) {
    super();
    this.insert_range(this.ring, items);
  }

  /** Stands in for assignment. */
  copy(copyItem: Copier<T> = same): list<T> {
    return new list(Array.from(this, (item) => copyItem(item)));
  }

  /** Replaces all the items. */
  assign(items: Iterable<T>): void {
    const held = [...items];
    this.clear();
    this.insert_range(this.ring, held);
  }

  /** The first item. There must be one. */
  front(): T {
    checkNotEmpty(this.length, "front");
    return this.ring.following.value;
  }

  /** The last item. There must be one. */
  back(): T {
    checkNotEmpty(this.length, "back");
    return this.ring.preceding.value;
  }

  /** Adds an item before the first. */
  push_front(item: T): void {
    this.link(this.ring.following, item);
  }

  /** Adds an item after the last. */
  push_back(item: T): void {
    this.link(this.ring, item);
  }

  /** Removes the first item. There must be one. */
  pop_front(): void {
    checkNotEmpty(this.length, "pop_front");
    this.unlink(this.ring.following);
  }

  /** Removes the last item. There must be one. */
  pop_back(): void {
    checkNotEmpty(this.length, "pop_back");
    this.unlink(this.ring.preceding);
  }

  /** Inserts an item before a place, and returns its own. */
  insert(before: iterator<T>, item: T): iterator<T> {
    return this.link(before, item);
  }

  /** Inserts items before a place, and returns that of the first. */
  insert_range(before: iterator<T>, items: Iterable<T>): iterator<T> {
    const { preceding } = linkOf(before);
    for (const item of [...items]) this.link(before, item);
    return preceding.following;
  }

  /** Cuts the list, or adds items that `make` gives. */
  resize(length: number, make: () => T): void {
    checkLength(length);
    while (this.length > length) this.pop_back();
    while (this.length < length) this.push_back(make());
  }

  /** Removes every item that equals this one. */
  remove(item: T, equals: Relation<T> = equal_to): void {
    this.remove_if((each) => equals(each, item));
  }

  /** Removes each item that the predicate accepts. */
  remove_if(predicate: (item: T) => unknown): void {
    for (const link of this.links()) if (predicate(link.value)) this.unlink(link);
  }

  /** Removes each item that equals the one before it. */
  unique(equals: Relation<T> = equal_to): void {
    for (const link of this.links().slice(1)) if (equals(link.preceding.value, link.value)) this.unlink(link);
  }

  /** Equal items keep their order, and iterators follow their items. */
  sort(isLess: Relation<T> = less): void {
    const compare = comparisonOf(isLess);
    this.relink(this.links().sort((a, b) => compare(a.value, b.value)));
  }

  /** Reverses the order of the items in place. */
  reverse(): void {
    this.relink(this.links().reverse());
  }

  /** Moves items of a list to before a place: all of them, the one at `first`, or those from `first` up to `last`. */
  splice(before: iterator<T>, source: list<T>, first?: iterator<T>, last = first?.next() ?? source.end()): void {
    for (let link = linkOf(first ?? source.begin()); link !== last && link !== before;) {
      const following = link.detach();
      linkOf(before).attach(link);
      source.length--;
      this.length++;
      link = following;
    }
  }

  /** Moves the items of another sorted list into this sorted one. */
  merge(source: list<T>, isLess: Relation<T> = less): void {
    if (source === this) return;
    this.splice(this.ring, source);
    this.sort(isLess);
  }

  private links(): Link<T>[] {
    const links: Link<T>[] = [];
    for (let link = this.ring.following; link !== this.ring; link = link.following) links.push(link);
    return links;
  }

  private relink(links: readonly Link<T>[]): void {
    this.ring.following = this.ring.preceding = this.ring;
    for (const link of links) this.ring.attach(link);
  }
}
