// A vector is a plain array. These are the members that an array lacks, or that must check what they are given.
import { arrayOf } from "../crt/arrays.js";
import { Pointer } from "../crt/pointer.js";
import { InvalidOperationException } from "../System/InvalidOperationException.js";
import { checkIndex, checkLength, checkNotEmpty } from "./internal/checks.js";

function indexIn<T>(items: T[], place: Pointer<T>, most: number): number {
  if (place.array !== items || place.index < 0 || place.index > most)
    throw new InvalidOperationException("The iterator does not point into this vector.");
  return place.index;
}

/** The members of `std::vector`, each with the array first. A wrong iterator throws InvalidOperationException. */
export abstract class vector {
  /**
   * `vector<T>(length)`, of items that `make` gives one by one.
   * @throws {@link length_error} when the length is negative or huge.
   */
  static filled<T>(length: number, make: () => T): T[] {
    checkLength(length);
    return arrayOf(length, make);
  }

  /**
   * The item at an index.
   * @throws {@link out_of_range} when there is none.
   */
  static at<T>(items: readonly T[], index: number): T {
    checkIndex(index, items.length);
    return items[index] as T;
  }

  /**
   * The place of an item, to assign to.
   * @throws {@link out_of_range} when there is none.
   */
  static place<T>(items: T[], index: number): Pointer<T> {
    checkIndex(index, items.length);
    return new Pointer(items, index);
  }

  /**
   * The first item.
   * @throws {@link InvalidOperationException} when there is none.
   */
  static front<T>(items: readonly T[]): T {
    checkNotEmpty(items.length, "front");
    return items[0] as T;
  }

  /**
   * The last item.
   * @throws {@link InvalidOperationException} when there is none.
   */
  static back<T>(items: readonly T[]): T {
    checkNotEmpty(items.length, "back");
    return items[items.length - 1] as T;
  }

  /** Replaces all the items, in place, and returns the vector. */
  static assign<T>(items: T[], others: readonly T[]): T[] {
    items.length = others.length;
    others.forEach((item, i) => (items[i] = item));
    return items;
  }

  /**
   * Cuts the vector, or adds items that `make` gives.
   * @throws {@link length_error} when the length is negative or huge.
   */
  static resize<T>(items: T[], length: number, make: () => T): void {
    checkLength(length);
    if (length < items.length) items.length = length;
    while (items.length < length) items.push(make());
  }

  /** Inserts an item before a place, and returns its own. */
  static insert<T>(items: T[], before: Pointer<T>, item: T): Pointer<T> {
    items.splice(indexIn(items, before, items.length), 0, item);
    return before;
  }

  /** Inserts items before a place, and returns that of the first. */
  static insert_range<T>(items: T[], before: Pointer<T>, others: readonly T[]): Pointer<T> {
    for (const item of others.concat(items.splice(indexIn(items, before, items.length)))) items.push(item);
    return before;
  }

  /** Removes one item, or those up to `last`. Returns the place of the item that followed. */
  static erase<T>(items: T[], first: Pointer<T>, last = first.next()): Pointer<T> {
    const end = indexIn(items, last, items.length);
    items.splice(indexIn(items, first, end), end - first.index);
    return first;
  }

  /** Exchanges the items of two vectors. */
  static swap<T>(a: T[], b: T[]): void {
    const held = a.slice();
    vector.assign(a, b);
    vector.assign(b, held);
  }
}
