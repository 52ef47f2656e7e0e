// stack, queue and priority_queue. To reach for an item of an empty one throws InvalidOperationException.
import { Pointer } from "../crt/pointer.js";
import { deque } from "./deque.js";
import { checkNotEmpty } from "./internal/checks.js";
import { less, type Relation } from "./order.js";
import { same, type Copier } from "./pair.js";

/** Last in, first out. */
export class stack<T> {
  /** The items, in the order in which they are stored. */
  protected items: T[] = [];

  /** Stands in for assignment. */
  copy(copyItem: Copier<T> = same): stack<T> {
    return this.filling(new stack<T>(), copyItem);
  }

  /** The number of items. */
  size(): number {
    return this.items.length;
  }

  /** Whether there are no items. */
  empty(): boolean {
    return this.items.length === 0;
  }

  /** The newest item. There must be one. */
  top(): T {
    checkNotEmpty(this.items.length, "top");
    return this.items.at(-1) as T;
  }

  /** Adds an item at the top. */
  push(item: T): void {
    this.items.push(item);
  }

  /** Removes the top item. There must be one. */
  pop(): void {
    checkNotEmpty(this.items.length, "pop");
    this.items.pop();
  }

  /** The place of the top item, to assign to. */
  place(): Pointer<T> {
    return new Pointer(this.items, this.items.length - 1);
  }

  /** Gives `other` copies of the items, and returns it. */
  protected filling<S extends stack<T>>(other: S, copyItem: Copier<T>): S {
    other.items = this.items.map((item) => copyItem(item));
    return other;
  }
}

/** First in, first out. */
export class queue<T> extends deque<T> {
  /** Stands in for assignment. */
  override copy(copyItem?: Copier<T>): queue<T> {
    return new queue(super.copy(copyItem));
  }

  /** Adds an item at the back. */
  push(item: T): void {
    this.push_back(item);
  }

  /** Removes the oldest item. There must be one. */
  pop(): void {
    checkNotEmpty(this.size(), "pop");
    this.pop_front();
  }
}

/** The greatest item is on top. It is a binary heap. */
export class priority_queue<T> extends stack<T> {
  constructor(private readonly isLess: Relation<T> = less) {
    super();
  }

  /** Stands in for assignment. */
  override copy(copyItem: Copier<T> = same): priority_queue<T> {
    return this.filling(new priority_queue(this.isLess), copyItem);
  }

  /** The greatest item. There must be one. */
  override top(): T {
    checkNotEmpty(this.items.length, "top");
    return this.items[0] as T;
  }

  /** Adds an item, in logarithmic time. */
  override push(item: T): void {
    this.raise(this.items.length, item);
  }

  /** It sinks the hole to a leaf and raises the last item from there, as C++ libraries do, so ties come out alike. */
  override pop(): void {
    const { items } = this;
    checkNotEmpty(items.length, "pop");
    const last = items.pop() as T;
    if (items.length === 0) return;
    let hole = 0;
    for (let child = 2; child <= items.length; child = 2 * hole + 2) {
      if (child === items.length || this.isLess(items[child] as T, items[child - 1] as T)) child--;
      items[hole] = items[child] as T;
      hole = child;
    }
    this.raise(hole, last);
  }

  private raise(start: number, item: T): void {
    const { items } = this;
    let hole = start;
    for (; hole > 0 && this.isLess(items[(hole - 1) >> 1] as T, item); hole = (hole - 1) >> 1)
      items[hole] = items[(hole - 1) >> 1] as T;
    items[hole] = item;
  }
}
