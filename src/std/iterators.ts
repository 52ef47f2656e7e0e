// Iterators. All are immutable: `++it` is `it = it.next()`, and `*it` is `it.value`.
import { Pointer, type Items } from "../crt/pointer.js";
import type { Ref } from "../language/ref.js";
import { InvalidOperationException } from "../System/InvalidOperationException.js";

/** A place in a container. */
export interface iterator<T> extends Ref<T> {
  /** The following position, as `it + 1`. */
  next(): iterator<T>;
  /** The preceding position, as `it - 1`. */
  previous(): iterator<T>;
  /** Whether both are the same position, as `it == other`. */
  equals(other: object): boolean;
}

/** A place in a vector, a deque or a string. */
export interface random_iterator<T> extends iterator<T> {
  /** The following position, as `it + 1`. */
  next(): random_iterator<T>;
  /** The preceding position, as `it - 1`. */
  previous(): random_iterator<T>;
  /** The position `count` items further on, as `it + count`. */
  plus(count: number): random_iterator<T>;
  /** How many items this position is past the other, as `it - other`. */
  minus(other: random_iterator<T>): number;
}

/** Where an algorithm writes. */
export interface output_iterator<T> extends Ref<T> {
  /** The following position, as `it + 1`. */
  next(): output_iterator<T>;
}

const isRandom = <T>(place: iterator<T>): place is random_iterator<T> => "plus" in place;

/** The place `count` steps on, or back when it is negative. */
export function next<I extends iterator<unknown>>(place: I, count = 1): I {
  if (isRandom(place)) return place.plus(count) as iterator<unknown> as I;
  let result: iterator<unknown> = place;
  for (let i = 0; i < Math.abs(count); i++) result = count > 0 ? result.next() : result.previous();
  return result as I;
}

/** The place `count` steps back. */
export function prev<I extends iterator<unknown>>(place: I, count = 1): I {
  return next(place, -count);
}

/** How many steps lead from `first` to `last`. */
export function distance<T>(first: iterator<T>, last: iterator<T>): number {
  if (isRandom(last)) return last.minus(first as random_iterator<T>);
  let count = 0;
  for (let place = first; !place.equals(last); place = place.next()) count++;
  return count;
}

/** The items from `first` up to `last`, as a new vector. */
export function itemsOf<T>(first: iterator<T>, last: iterator<T>): T[] {
  const items: T[] = [];
  if (first instanceof Pointer) {
    const count = distance<T>(first, last);
    if (count < 0) throw new InvalidOperationException("The range ends before it starts.");
    for (let i = 0; i < count; i++) items.push((first as Pointer<T>).at(i));
  } else for (let place = first; !place.equals(last); place = place.next()) items.push(place.value);
  return items;
}

/** The places from `first` up to `last`, for a loop that changes the items. */
export function* placesOf<T>(first: iterator<T>, last: iterator<T>): Generator<Ref<T>, void> {
  for (let place = first; !place.equals(last); place = place.next()) yield place;
}

/** Walks backwards. It stands just before its base. */
export class reverse_iterator<T, Base extends iterator<T> = iterator<T>> implements random_iterator<T> {
  constructor(private readonly after: Base) {}

  get value(): T {
    return this.after.previous().value;
  }

  set value(value: T) {
    this.after.previous().value = value;
  }

  /** The forward iterator of the next item. */
  base(): Base {
    return this.after;
  }

  /** The following position, as `it + 1`. */
  next(): reverse_iterator<T, Base> {
    return this.plus(1);
  }

  /** The preceding position, as `it - 1`. */
  previous(): reverse_iterator<T, Base> {
    return this.plus(-1);
  }

  /** The position `count` items further on, as `it + count`. */
  plus(count: number): reverse_iterator<T, Base> {
    return new reverse_iterator(prev(this.after, count));
  }

  /** How many items this position is past the other, as `it - other`. */
  minus(other: reverse_iterator<T, Base>): number {
    return distance(this.after, other.after);
  }

  /** Whether both are the same position, as `it == other`. */
  equals(other: reverse_iterator<T, Base>): boolean {
    return this.after.equals(other.after);
  }
}

/** The place of an array's first item. */
export function begin<T>(array: Items<T>): Pointer<T> {
  return new Pointer(array, 0);
}

/** The place after an array's last item. */
export function end<T>(array: Items<T>): Pointer<T> {
  return new Pointer(array, array.length);
}

/** The place of an array's last item, to walk backwards from. */
export function rbegin<T>(array: Items<T>): reverse_iterator<T, Pointer<T>> {
  return new reverse_iterator(end(array));
}

/** The place before an array's first item. */
export function rend<T>(array: Items<T>): reverse_iterator<T, Pointer<T>> {
  return new reverse_iterator(begin(array));
}

/** An output that hands each item to a function. */
export function outputTo<T>(accept: (item: T) => unknown): output_iterator<T> {
  const output = {
    set value(item: T) {
      accept(item);
    },
    next: () => output,
  };
  return output;
}

/** An output that appends to a container. */
export function back_inserter<T>(container: T[] | { push_back(item: T): void }): output_iterator<T> {
  return outputTo((item) => {
    if (Array.isArray(container)) container.push(item);
    else container.push_back(item);
  });
}

/** An output that prepends to a container. */
export function front_inserter<T>(container: { push_front(item: T): void }): output_iterator<T> {
  return outputTo((item) => {
    container.push_front(item);
  });
}
