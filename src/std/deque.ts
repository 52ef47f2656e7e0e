import { Pointer } from "../crt/pointer.js";
import { checkIndex, checkLength, checkNotEmpty } from "./internal/checks.js";
import { swapFields } from "./internal/links.js";
import { reverse_iterator } from "./iterators.js";
import { same, type Copier } from "./pair.js";
import { vector } from "./vector.js";

const LEAST_GAP = 8;

/**
 * A sequence that grows and shrinks at both ends in amortised constant time. A change at its front makes its iterators
 * stale. To reach for an item that is not there throws InvalidOperationException.
 */
export class deque<T> implements Iterable<T> {
  /** The items start at `head`. The gap before them holds undefined, which a pointer refuses to read. */
  private items: T[];
  private head = 0;

  constructor(items: Iterable<T> = []) {
    this.items = [...items];
  }

  /** Stands in for assignment. */
  copy(copyItem: Copier<T> = same): deque<T> {
    return new deque(this.toJSON().map((item) => copyItem(item)));
  }

  /** Replaces all the items. */
  assign(items: Iterable<T>): void {
    this.items = [...items];
    this.head = 0;
  }

  /** The number of items. */
  size(): number {
    return this.items.length - this.head;
  }

  /** Whether there are no items. */
  empty(): boolean {
    return this.size() === 0;
  }

  /** Removes every item. */
  clear(): void {
    this.assign([]);
  }

  /**
   * The item at an index.
   * @throws {@link out_of_range} when there is none.
   */
  at(index: number): T {
    return this.place(index).value;
  }

  /**
   * The place of an item, to assign to.
   * @throws {@link out_of_range} when there is none.
   */
  place(index: number): Pointer<T> {
    checkIndex(index, this.size());
    return new Pointer(this.items, this.head + index);
  }

  /** The first item. There must be one. */
  front(): T {
    checkNotEmpty(this.size(), "front");
    return this.items[this.head] as T;
  }

  /** The last item. There must be one. */
  back(): T {
    checkNotEmpty(this.size(), "back");
    return this.items.at(-1) as T;
  }

  /** Adds an item after the last. */
  push_back(item: T): void {
    this.items.push(item);
  }

  /** Adds an item before the first. */
  push_front(item: T): void {
    if (this.head === 0) this.setGap(this.size() + LEAST_GAP);
    this.items[--this.head] = item;
  }

  /** Removes the last item. There must be one. */
  pop_back(): void {
    checkNotEmpty(this.size(), "pop_back");
    this.items.pop();
  }

  /** Removes the first item. There must be one. */
  pop_front(): void {
    checkNotEmpty(this.size(), "pop_front");
    this.items[this.head++] = undefined as T;
    if (this.head > 2 * (this.size() + LEAST_GAP)) this.setGap(LEAST_GAP);
  }

  /** Cuts the deque, or adds items that `make` gives. */
  resize(length: number, make: () => T): void {
    checkLength(length);
    vector.resize(this.items, this.head + length, make);
  }

  /** Inserts an item before a place, and returns its own. */
  insert(before: Pointer<T>, item: T): Pointer<T> {
    return vector.insert(this.items, before, item);
  }

  /** Inserts items before a place, and returns that of the first. */
  insert_range(before: Pointer<T>, items: Iterable<T>): Pointer<T> {
    return vector.insert_range(this.items, before, [...items]);
  }

  /** Removes one item, or those up to `last`. Returns the place of the item that followed. */
  erase(first: Pointer<T>, last?: Pointer<T>): Pointer<T> {
    return vector.erase(this.items, first, last);
  }

  /** Exchanges the items of two deques. */
  swap(other: deque<T>): void {
    swapFields<deque<T>>(this, other);
  }

  /** The position of the first item. */
  begin(): Pointer<T> {
    return new Pointer(this.items, this.head);
  }

  /** The position just past the last item. */
  end(): Pointer<T> {
    return new Pointer(this.items, this.items.length);
  }

  /** The position of the last item, for going backwards. */
  rbegin(): reverse_iterator<T, Pointer<T>> {
    return new reverse_iterator(this.end());
  }

  /** The position just before the first item, for going backwards. */
  rend(): reverse_iterator<T, Pointer<T>> {
    return new reverse_iterator(this.begin());
  }

  /** The items from first to last, for `for…of`. */
  [Symbol.iterator](): Iterator<T> {
    return this.toJSON().values();
  }

  /** The items as an array, for `JSON.stringify`. */
  toJSON(): T[] {
    return this.items.slice(this.head);
  }

  private setGap(gap: number): void {
    this.items = new Array<T>(gap).concat(this.toJSON());
    this.head = gap;
  }
}
