import { ICollection } from "../ICollection.js";
import { itemsFromJson, type JsonReader } from "../internal/base/json.js";
import { implement } from "../../internal/types/declarations.js";
import type { Ref } from "../../../language/ref.js";
import type { ArrayOf } from "../../ArrayOf.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { copyItems } from "../internal/base/collection.js";
import { checkCapacity, initialItems } from "../internal/base/constructors.js";
import { BaseQueue, grownRingSize, ringSize } from "../internal/base/queue.js";
import { tryTake } from "../internal/base/try-take.js";
import { trimmedCapacity } from "../internal/storage/list-store.js";
import { IReadOnlyCollection } from "./IReadOnlyCollection.js";
import type { Sequence } from "../../Sequence.js";

/**
 * A first-in, first-out collection.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Queue } from "tscorlib/System/Collections/Generic";
 * import { ref } from "tscorlib/language";
 *
 * const jobs = new Queue(["wash"]);
 * const job = ref<string>();
 * while (jobs.TryDequeue(job)) Console.WriteLine(job.value); // wash
 * ```
 */
export class Queue<T> extends BaseQueue<T> implements IReadOnlyCollection<T> {
  static override [fullName] = "System.Collections.Generic.Queue`1";

  static {
    implement(this, ICollection, IReadOnlyCollection);
  }

  /** An empty queue. */
  constructor(capacity?: number);
  /** A queue of the items of any iterable. */
  constructor(collection: Sequence<T>);
  constructor(source?: number | Sequence<T>) {
    super(...initialItems(source, "collection"));
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): Queue<T> {
    return new Queue(itemsFromJson(json, readItem));
  }

  /** How many items there is room for. */
  get Capacity(): number {
    return this[ringSize];
  }

  /** Removes the oldest item, and returns whether there was one. If not, `result` is `default(T)`: null, unless `typed`. */
  TryDequeue(result: Ref<T>): boolean {
    return tryTake(this, result, () => this.Dequeue());
  }

  /** Reads the oldest item, and returns whether there is one. If not, `result` is `default(T)`: null, unless `typed`. */
  TryPeek(result: Ref<T>): boolean {
    return tryTake(this, result, () => this.Peek());
  }

  /** Copies the items into `array`, from `arrayIndex` on, oldest first. */
  CopyTo(array: ArrayOf<T>, arrayIndex: number): void {
    copyItems(this, array, arrayIndex, "arrayIndex", "out of range");
  }

  /** Raises `Capacity` to at least `capacity`, and returns it. */
  EnsureCapacity(capacity: number): number {
    checkCapacity(capacity);
    if (capacity > this.Capacity) this[ringSize] = grownRingSize(this.Capacity, capacity);
    return this.Capacity;
  }

  /** Sets `Capacity`. With no argument it lowers it to `Count`, unless the queue is nine tenths full. */
  TrimExcess(capacity: number = trimmedCapacity(this.Capacity, this.Count)): void {
    checkCapacity(capacity);
    checkRange(capacity, this.Count, Infinity, "capacity");
    if (capacity !== this.Capacity) this[ringSize] = capacity;
  }
}
