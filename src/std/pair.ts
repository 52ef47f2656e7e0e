/** Gives the copy of an item that C++ would store. Items that need no copy, such as numbers, go without one. */
export type Copier<T> = (item: T) => T;

export const same = <T>(item: T): T => item;

/** Two values. */
export class pair<A, B> {
  constructor(
    /** The first value. In a map, it is the key. */
    public first: A,
    /** The second value. In a map, it is the key's value. */
    public second: B,
  ) {}

  /** Stands in for assignment. */
  copy(copyFirst: Copier<A> = same, copySecond: Copier<B> = same): pair<A, B> {
    return new pair(copyFirst(this.first), copySecond(this.second));
  }
}

/** `new pair(first, second)`. */
export function make_pair<A, B>(first: A, second: B): pair<A, B> {
  return new pair(first, second);
}
