import type { ArrayOf } from "../../ArrayOf.js";
import { itemsFromJson, type JsonReader } from "../internal/base/json.js";
import { checkRange, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { store } from "../internal/base/collection.js";
import { checkCapacity, keyedArguments } from "../internal/base/constructors.js";
import { BaseSet, copyFirst } from "../internal/base/set.js";
import { HashStore } from "../internal/storage/hash-store.js";
import { EqualityComparer } from "./EqualityComparer.js";
import type { IEqualityComparer } from "./IEqualityComparer.js";
import { implement } from "../../internal/types/declarations.js";
import { IReadOnlySet } from "./IReadOnlySet.js";
import { ISet } from "./ISet.js";
import type { Sequence } from "../../Sequence.js";

/**
 * A set whose items are found in constant time. They compare by `Equals` and `GetHashCode`, or by a comparer, and null
 * may be one. It enumerates in .NET's order, as {@link Dictionary} does, and only adding an item ends an enumeration.
 *
 * @example
 * ```ts
 * import { Console, DateTime } from "tscorlib/System";
 * import { HashSet } from "tscorlib/System/Collections/Generic";
 *
 * const holidays = new HashSet([new DateTime(2003, 12, 25)]);
 * Console.WriteLine(holidays.Contains(new DateTime(2003, 12, 25))); // True
 * ```
 */
export class HashSet<T> extends BaseSet<T, HashStore<T, 0>> implements ISet<T> {
  static override [fullName] = "System.Collections.Generic.HashSet`1";

  static {
    implement(this, IReadOnlySet, ISet);
  }

  readonly #comparer: IEqualityComparer<T> | null;

  /** An empty set. */
  constructor(comparer?: IEqualityComparer<T> | null);
  /** An empty set with a capacity. */
  constructor(capacity: number, comparer?: IEqualityComparer<T> | null);
  /** A set of the items of any iterable. Of equal ones, the first is kept. */
  constructor(collection: Sequence<T>, comparer?: IEqualityComparer<NoInfer<T>> | null);
  constructor(first?: number | Sequence<T> | IEqualityComparer<T> | null, second?: IEqualityComparer<T> | null) {
    const { capacity, items, comparer } = keyedArguments(first, second, "collection");
    const entries = new HashStore<T, 0>(comparer);
    entries.reserve(capacity);
    super(entries, items);
    this.#comparer = comparer;
    if (entries.count > 0 && entries.capacity >= 4 * entries.count) entries.trim(entries.count);
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): HashSet<T> {
    return new HashSet(itemsFromJson(json, readItem));
  }

  /** What decides whether two items are the same. */
  get Comparer(): IEqualityComparer<T> {
    return this.#comparer ?? EqualityComparer.Default;
  }

  /** How many items there is room for. It grows as in .NET, but the engine decides what is really reserved. */
  get Capacity(): number {
    return this[store].capacity;
  }

  /** Keeps the items that are in just one of the two. */
  override SymmetricExceptWith(other: Sequence<T>): void {
    // A set like this one has no repeats. Taking its items in turn leaves them in the order that .NET gives.
    if (other instanceof HashSet && other !== this && other.Comparer === this.Comparer) {
      for (const item of other as HashSet<T>) if (!this.Remove(item)) this.Add(item);
    } else super.SymmetricExceptWith(other);
  }

  /** Copies up to `count` items into `array`, from `arrayIndex` on. */
  CopyTo(array: ArrayOf<T>, arrayIndex = 0, count: number = this.Count): void {
    copyFirst(this, array, arrayIndex, count, "arrayIndex");
  }

  /** Raises `Capacity` to at least `capacity`, and returns it. */
  EnsureCapacity(capacity: number): number {
    checkCapacity(capacity);
    this[store].reserve(capacity);
    return this.Capacity;
  }

  /** Lowers `Capacity` towards `capacity`, and frees the places of removed items. */
  TrimExcess(capacity: number = this.Count): void {
    checkRange(capacity, this.Count, INT32_MAX, "capacity");
    this[store].trim(capacity);
  }
}
