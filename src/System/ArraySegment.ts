import type { ArrayOf } from "./ArrayOf.js";
import { IList } from "./Collections/Generic/IList.js";
import { IReadOnlyList } from "./Collections/Generic/IReadOnlyList.js";
import { itemsFromJson, type JsonReader } from "./Collections/internal/base/json.js";
import { arrayLike, copyRange } from "./internal/arrays/copy.js";
import { byValue, checkArray, writeItem } from "./internal/arrays/items.js";
import { checkFits } from "./internal/arrays/ranges.js";
import { hashCodeOf } from "./internal/runtime/equality.js";
import { checkNonNegative, checkRange } from "./internal/runtime/guards.js";
import { combineHashes } from "./internal/runtime/hashing.js";
import { fullName } from "./internal/runtime/symbols.js";
import { implement } from "./internal/types/declarations.js";
import { InvalidOperationException } from "./InvalidOperationException.js";
import { ValueType } from "./ValueType.js";

/** A range of an array, which it reads and changes in place. */
export class ArraySegment<T> extends ValueType {
  static override [fullName] = "System.ArraySegment`1";

  static {
    implement(this, IList, IReadOnlyList);
  }

  /** The whole array. Null in the default value. */
  readonly Array: ArrayOf<T> | null;
  /** Where the range starts in the array. */
  readonly Offset: number;
  /** The number of items in the range. */
  readonly Count: number;

  /** The default value, which has no array. */
  constructor();
  /** The whole of an array. */
  constructor(array: ArrayOf<T>);
  /**
   * `count` items from `offset` on.
   * @throws {@link ArgumentException} when they do not all lie in the array.
   */
  constructor(array: ArrayOf<T>, offset: number, count: number);
  constructor(array?: ArrayOf<T>, offset = 0, count?: number) {
    super();
    if (array !== undefined) checkArray(array, "array");
    count ??= array?.length ?? 0;
    checkNonNegative(offset, "offset");
    checkNonNegative(count, "count");
    checkFits(array?.length ?? 0, offset, count);
    [this.Array, this.Offset, this.Count] = [array ?? null, offset, count];
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): ArraySegment<T> {
    return new ArraySegment(itemsFromJson(json, readItem));
  }

  /** The item at an index of the range. */
  get_Item(index: number): T {
    checkRange(index, 0, this.Count - 1, "index");
    return byValue(arrayOf(this)[this.Offset + index] as T);
  }

  /** Replaces the item at an index of the range. */
  set_Item(index: number, value: T): void {
    checkRange(index, 0, this.Count - 1, "index");
    writeItem(arrayOf(this), this.Offset + index, value);
  }

  /** A part of the range: `count` items from `index` on, or all from there. */
  Slice(index: number, count: number = this.Count - index): ArraySegment<T> {
    const array = arrayOf(this);
    checkRange(index, 0, this.Count, "index");
    checkRange(count, 0, this.Count - index, "index");
    return new ArraySegment(array, this.Offset + index, count);
  }

  /** Copies the items into `destination`, from `destinationIndex` on. */
  CopyTo(destination: ArrayOf<T>, destinationIndex = 0): void {
    copyRange(arrayOf(this), this.Offset, destination, destinationIndex, this.Count);
  }

  /** The items, in a new array of the same kind. */
  ToArray(): ArrayOf<T> {
    let index = 0;
    const copy = arrayLike(arrayOf(this), this.Count, () => this.get_Item(index++));
    this.CopyTo(copy);
    return copy;
  }

  /** The items, for `for…of`. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.Count; i++) yield this.get_Item(i);
  }

  /** Itself, since it is immutable. */
  override copy(): this {
    return this;
  }

  /** Whether `obj` is the same range of the very same array. */
  override Equals(obj: unknown): boolean {
    return (
      obj instanceof ArraySegment && obj.Array === this.Array && obj.Offset === this.Offset && obj.Count === this.Count
    );
  }

  /** A hash code made from the array and the range. */
  override GetHashCode(): number {
    return [this.Array, this.Offset, this.Count].map(hashCodeOf).reduce(combineHashes);
  }

  /** The items. */
  toJSON(): T[] {
    return [...this];
  }
}

function arrayOf<T>(segment: ArraySegment<T>): ArrayOf<T> {
  if (segment.Array === null) throw new InvalidOperationException("The default ArraySegment has no array.");
  return segment.Array;
}
