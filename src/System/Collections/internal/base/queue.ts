import { byValue, checkRoomFor, MOST_ITEMS, tabulate } from "../../../internal/arrays/items.js";
import { withItemType } from "../../../internal/types/default-value.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { areEqual } from "../../../internal/runtime/equality.js";
import { BaseCollection } from "./collection.js";
import { END, openReader, version, type Reader } from "./enumerator.js";

/** The length of a queue's ring. Setting it moves the items to a new one. */
export const ringSize = Symbol("ringSize");

/** The one implementation of both queues: a ring that doubles when it is full. */
export abstract class BaseQueue<T> extends BaseCollection<T> {
  #ring: T[];
  #head = 0;
  #count = 0;
  #version = 0;

  /** Takes over `items`. */
  protected constructor(items: T[], capacity: number) {
    super();
    this.#ring = items;
    this.#count = items.length;
    if (capacity > items.length) this[ringSize] = capacity;
  }

  /** The number of items. */
  get Count(): number {
    return this.#count;
  }

  /** Adds an item at the back, in constant time on average. */
  Enqueue(item: T): void {
    const stored = byValue(item);
    if (this.#count === this.#ring.length) this.#grow();
    this.#ring[this.#slotOf(this.#count++)] = stored;
    this.#version++;
  }

  /**
   * Removes and returns the oldest item, in constant time.
   * @throws {@link InvalidOperationException} when the queue is empty.
   */
  Dequeue(): T {
    if (this.#count === 0) throw new InvalidOperationException("Cannot dequeue: the queue is empty.");
    const item = this.#ring[this.#head] as T;
    this.#ring[this.#head] = 0 as T; // Lets the item be collected, and keeps a ring of numbers compact.
    this.#head = this.#slotOf(1);
    this.#count--;
    this.#version++;
    return item;
  }

  /**
   * The oldest item.
   * @throws {@link InvalidOperationException} when the queue is empty.
   */
  Peek(): T {
    if (this.#count === 0) throw new InvalidOperationException("Cannot peek: the queue is empty.");
    return byValue(this.#itemAt(0));
  }

  /** Whether an item equals `item`. It looks at each in turn. */
  Contains(item: T): boolean {
    for (let i = 0; i < this.#count; i++) if (areEqual(this.#itemAt(i), item)) return true;
    return false;
  }

  /** Removes every item. */
  Clear(): void {
    for (let i = 0; i < this.#count; i++) this.#ring[this.#slotOf(i)] = 0 as T;
    this.#count = 0;
    this.#version++;
  }

  /** The items in a new array, oldest first. */
  ToArray(): T[] {
    return withItemType(
      tabulate(this.#count, (i) => byValue(this.#itemAt(i))),
      this,
    );
  }

  get [ringSize](): number {
    return this.#ring.length;
  }

  set [ringSize](size: number) {
    const ring = new Array<T>(size);
    for (let i = 0; i < this.#count; i++) ring[i] = this.#itemAt(i);
    this.#ring = ring;
    this.#head = 0;
    this.#version++;
  }

  get [version](): number {
    return this.#version;
  }

  [openReader](): Reader<T> {
    return (index) => (index < this.#count ? byValue(this.#itemAt(index)) : END);
  }

  #slotOf(index: number): number {
    const slot = this.#head + index;
    return slot < this.#ring.length ? slot : slot - this.#ring.length;
  }

  #itemAt(index: number): T {
    return this.#ring[this.#slotOf(index)] as T;
  }

  #grow(): void {
    this[ringSize] = grownRingSize(this.#count, this.#count + 1);
  }
}

export function grownRingSize(size: number, needed: number): number {
  checkRoomFor(needed);
  return Math.max(needed, Math.min(Math.max(2 * size, size + 4), MOST_ITEMS));
}
