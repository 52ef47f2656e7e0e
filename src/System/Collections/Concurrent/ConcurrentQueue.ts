import { IReadOnlyCollection } from "../Generic/IReadOnlyCollection.js";
import { ICollection } from "../ICollection.js";
import { itemsFromJson, type JsonReader } from "../internal/base/json.js";
import { implement } from "../../internal/types/declarations.js";
import type { Ref } from "../../../language/ref.js";
import type { ArrayOf } from "../../ArrayOf.js";
import { checkRef } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import { hasWorkers } from "../../Threading/internal/fibers/deadlock.js";
import type { Block } from "../../Threading/internal/memory/block.js";
import { hostContext } from "../../Threading/internal/memory/context.js";
import { beforeFirstWorker } from "../../Threading/internal/memory/queue-heap.js";
import { beforeCrossing, blockFor, crossesThreads, sharedParts } from "../../Threading/internal/sharing/identity.js";
import { giveTurn } from "../../Threading/internal/waiting/blocking.js";
import { shouldYieldWhenPolled } from "../../Threading/internal/waiting/time-slice.js";
import type { IEnumerator } from "../Generic/IEnumerator.js";
import { Queue } from "../Generic/Queue.js";
import { QueueWord, SharedItems } from "./internal/shared-items.js";

/** The store behind a queue. Using it never runs other threads. */
export const queueItems = Symbol("queueItems");

/**
 * A first-in, first-out collection that any threads may use at once. On one heap it holds the objects themselves. Once
 * it has been passed to a worker it is the same queue in every thread, and holds copies, as does a module's queue once
 * any worker has started.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { ConcurrentQueue } from "tscorlib/System/Collections/Concurrent";
 * import { ref } from "tscorlib/language";
 *
 * const queue = new ConcurrentQueue(["first", "second"]);
 * const next = ref<string>();
 * if (queue.TryDequeue(next)) Console.WriteLine(next.value); // first
 * ```
 */
export class ConcurrentQueue<T = unknown> extends SystemObject implements Iterable<T> {
  static override [fullName] = "System.Collections.Concurrent.ConcurrentQueue`1";

  static {
    implement(this, ICollection, IReadOnlyCollection);
  }

  static {
    crossesThreads(this);
  }

  readonly #block: Block;
  #items: Queue<T> | SharedItems<T>;

  /** An empty queue, or one with the items of `collection`. */
  constructor(collection: Iterable<T> = []) {
    super();
    this.#items = new Queue(collection);
    const made = { isNew: false };
    this.#block = blockFor(this, QueueWord.size, () => (made.isNew = true));
    const isModuleConstant = this.#block.words === hostContext().arena;
    const share = (): void => {
      this[beforeCrossing]();
    };
    if (!made.isNew) this.#items = new SharedItems(this.#block);
    else if (isModuleConstant && hasWorkers()) share();
    else if (isModuleConstant) beforeFirstWorker.push(share);
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): ConcurrentQueue<T> {
    return new ConcurrentQueue(itemsFromJson(json, readItem));
  }

  /** @internal */
  get [sharedParts](): [Block] {
    return [this.#block];
  }

  /** @internal */
  get [queueItems](): Queue<T> | SharedItems<T> {
    return this.#items;
  }

  /**
   * Moves the items to shared memory.
   * @internal
   */
  [beforeCrossing](): void {
    if (this.#items instanceof SharedItems) return;
    const shared = new SharedItems<T>(this.#block);
    shared.enqueueAll(this.#items.ToArray());
    this.#items = shared;
  }

  /** The items, after letting the threads on this heap run if the caller has been polling for long. */
  get #polled(): Queue<T> | SharedItems<T> {
    if (shouldYieldWhenPolled()) giveTurn();
    return this.#items;
  }

  /** How many items it holds. */
  get Count(): number {
    return this.#polled.Count;
  }

  /** Whether it holds no items. */
  get IsEmpty(): boolean {
    return this.Count === 0;
  }

  /**
   * Adds an item at the end.
   * @throws {@link NotSupportedException} when workers share the queue, and the item cannot be copied.
   */
  Enqueue(item: T): void {
    this.#items.Enqueue(item);
  }

  /** Removes the oldest item and gives it as `result`. If there is none, it gives null and returns false. */
  TryDequeue(result: Ref<T>): boolean {
    checkRef(result, "result");
    return this.#polled.TryDequeue(result);
  }

  /** Gives the oldest item as `result`, and leaves it. If there is none, it gives null and returns false. */
  TryPeek(result: Ref<T>): boolean {
    checkRef(result, "result");
    return this.#polled.TryPeek(result);
  }

  /** Removes every item. */
  Clear(): void {
    this.#items.Clear();
  }

  /** The items at this moment, the oldest first. */
  ToArray(): T[] {
    return this.#items.ToArray();
  }

  /**
   * Copies the items at this moment into `array`, from `index` on.
   * @throws {@link ArgumentException} when they do not fit.
   */
  CopyTo(array: ArrayOf<T>, index: number): void {
    new Queue(this.ToArray()).CopyTo(array, index);
  }

  /** Walks the items at this moment. Later changes do not disturb it. */
  GetEnumerator(): IEnumerator<T> {
    return new Queue(this.ToArray()).GetEnumerator();
  }

  /** Walks the items at this moment, for `for…of`. */
  [Symbol.iterator](): Iterator<T> {
    return this.ToArray().values();
  }

  /** The items, as an array. */
  toJSON(): T[] {
    return this.ToArray();
  }

  [inspect](): string {
    return `ConcurrentQueue { Count: ${this.Count} }`;
  }
}
