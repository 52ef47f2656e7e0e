import { ArgumentOutOfRangeException } from "../ArgumentOutOfRangeException.js";
import type { ArrayOf } from "../ArrayOf.js";
import { ICloneable } from "../ICloneable.js";
import { itemsFromJson, type JsonReader } from "./internal/base/json.js";
import { fullName } from "../internal/runtime/symbols.js";
import { ICollection } from "./ICollection.js";
import { copyItems, isClassic } from "./internal/base/collection.js";
import { initialItems } from "./internal/base/constructors.js";
import { BaseQueue, ringSize } from "./internal/base/queue.js";
import { implement } from "../internal/types/declarations.js";
import type { Sequence } from "../Sequence.js";
import { synchronizedView } from "./internal/base/synchronized.js";

/**
 * The classic first-in, first-out collection. The type parameter is optional, and saves casts.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Queue } from "tscorlib/System/Collections";
 *
 * const jobs = new Queue<string>();
 * jobs.Enqueue("wash");
 * jobs.Enqueue("dry");
 * Console.WriteLine(jobs.Dequeue()); // wash
 * ```
 */
export class Queue<T = unknown> extends BaseQueue<T> implements ICollection<T>, ICloneable {
  static override [fullName] = "System.Collections.Queue";
  static override readonly [isClassic] = true;

  static {
    implement(this, ICloneable, ICollection);
  }

  /** An empty queue. `growFactor`, from 1 to 10, makes no difference here. */
  constructor(capacity?: number, growFactor?: number);
  /** A queue of the items of any iterable. */
  constructor(col: Sequence<T>);
  constructor(source?: number | Sequence<T>, growFactor = 2) {
    super(...initialItems(source, "col"));
    if (!(growFactor >= 1 && growFactor <= 10))
      throw new ArgumentOutOfRangeException("growFactor", `growFactor is ${growFactor}, but it must be from 1 to 10.`);
  }

  /** A view of the same items whose `IsSynchronized` is true. Threads that share a heap never interrupt a call. */
  static Synchronized<T>(queue: Queue<T>): Queue<T> {
    return synchronizedView(queue, "queue");
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): Queue<T> {
    return new Queue(itemsFromJson(json, readItem));
  }

  /** Copies the items into `array`, from `index` on, oldest first. */
  CopyTo(array: ArrayOf<T>, index: number): void {
    copyItems(this, array, index, "index", "no room");
  }

  /** A shallow copy. */
  Clone(): Queue<T> {
    return new Queue(this);
  }

  /** Frees the room that no item uses. */
  TrimToSize(): void {
    this[ringSize] = this.Count;
  }
}
