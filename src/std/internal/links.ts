// The ring of nodes under a list, a map and a set. A node is its own iterator, and stays good until it is erased.
import { InvalidOperationException } from "../../System/InvalidOperationException.js";
import { reverse_iterator, type iterator } from "../iterators.js";

/** `swap` for two objects: each gets the fields of the other. */
export function swapFields<T extends object>(a: T, b: T): void {
  const held = { ...a };
  Object.assign(a, b);
  Object.assign(b, held);
}

export class Link<T> implements iterator<T> {
  following: Link<T> = this;
  preceding: Link<T> = this;
  isErased = false;

  /** The end of a ring has no item. */
  constructor(public item?: T) {}

  get value(): T {
    if (this.item === undefined) throw this.#misuse("read");
    return this.item;
  }

  set value(value: T) {
    if (this.item === undefined) throw this.#misuse("write");
    this.item = value;
  }

  next(): Link<T> {
    if (this.item === undefined) throw this.#misuse("advance");
    return this.following;
  }

  previous(): Link<T> {
    if (this.isErased) throw this.#misuse("move");
    return this.preceding;
  }

  equals(other: iterator<T>): boolean {
    return this === other;
  }

  /** Puts `link` before this one. */
  attach(link: Link<T>): Link<T> {
    if (this.isErased) throw this.#misuse("insert at");
    link.following = this;
    link.preceding = this.preceding;
    return (this.preceding = this.preceding.following = link);
  }

  /** Takes this one out of its ring, and returns the next. */
  detach(): Link<T> {
    if (this.item === undefined) throw this.#misuse("erase");
    this.preceding.following = this.following;
    this.following.preceding = this.preceding;
    return this.following;
  }

  #misuse(action: string): InvalidOperationException {
    const state = this.isErased ? "whose item has been erased" : "that is at the end";
    return new InvalidOperationException(`Cannot ${action} an iterator ${state}.`);
  }
}

export function linkOf<T>(place: iterator<T>): Link<T> {
  if (place instanceof Link) return place as Link<T>;
  throw new InvalidOperationException("The iterator does not point into this container.");
}

/** What a list, a map and a set have in common. */
export abstract class Linked<T> implements Iterable<T> {
  /** The link that stands before the first item and after the last. */
  protected ring = new Link<T>();
  /** The number of items. */
  protected length = 0;

  /** The number of items. */
  size(): number {
    return this.length;
  }

  /** Whether there are no items. */
  empty(): boolean {
    return this.length === 0;
  }

  /** Removes every item. */
  clear(): void {
    this.ring.following = this.ring.preceding = this.ring;
    this.length = 0;
  }

  /** The position of the first item. */
  begin(): iterator<T> {
    return this.ring.following;
  }

  /** The position just past the last item. */
  end(): iterator<T> {
    return this.ring;
  }

  /** The position of the last item, for going backwards. */
  rbegin(): reverse_iterator<T> {
    return new reverse_iterator(this.end());
  }

  /** The position just before the first item, for going backwards. */
  rend(): reverse_iterator<T> {
    return new reverse_iterator(this.begin());
  }

  /** Removes one item, or those up to `last`. Returns the place of the item that followed. */
  erase(first: iterator<T>, last = first.next()): iterator<T> {
    for (let link = linkOf(first); link !== last;) link = this.unlink(link);
    return last;
  }

  /** Exchanges the items of two containers. Iterators follow their items. */
  swap(other: this): void {
    swapFields(this, other);
  }

  /** The items from first to last, for `for…of`. */
  *[Symbol.iterator](): Iterator<T> {
    for (let link = this.ring.following; link !== this.ring; link = link.next()) yield link.value;
  }

  /** The items as an array, for `JSON.stringify`. */
  toJSON(): T[] {
    return [...this];
  }

  /** Inserts an item, and returns its link. */
  protected link(before: iterator<T>, item: T): Link<T> {
    const link = linkOf(before).attach(new Link(item));
    this.length++;
    return link;
  }

  /** Removes a link, and returns the one that followed it. */
  protected unlink(link: Link<T>): Link<T> {
    const following = link.detach();
    link.item = undefined;
    link.isErased = true;
    this.length--;
    return following;
  }
}
