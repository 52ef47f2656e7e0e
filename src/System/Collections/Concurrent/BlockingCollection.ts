import { IReadOnlyCollection } from "../Generic/IReadOnlyCollection.js";
import { ICollection } from "../ICollection.js";
import { implement } from "../../internal/types/declarations.js";
import { ref, type Ref } from "../../../language/ref.js";
import { ArgumentException } from "../../ArgumentException.js";
import type { ArrayOf } from "../../ArrayOf.js";
import { checkRange, checkRef, INT32_MAX, wrongType } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Yielding } from "../../internal/runtime/yielding.js";
import { InvalidOperationException } from "../../InvalidOperationException.js";
import type { CancellationToken } from "../../Threading/CancellationToken.js";
import type { Block } from "../../Threading/internal/memory/block.js";
import { Header } from "../../Threading/internal/memory/layout.js";
import { blockFor, crossesThreads, sharedParts } from "../../Threading/internal/sharing/identity.js";
import { checkOpen, SharedResource, shown } from "../../Threading/internal/signals/shared-resource.js";
import { runToEnd } from "../../Threading/internal/waiting/blocking.js";
import { RecursiveLock } from "../../Threading/internal/waiting/recursive-lock.js";
import { unlessCanceled, waitLimits } from "../../Threading/internal/waiting/tokens.js";
import { waitUntil } from "../../Threading/internal/waiting/wait.js";
import type { TimeSpan } from "../../TimeSpan.js";
import type { IEnumerator } from "../Generic/IEnumerator.js";
import { Enumerable } from "../../Linq/Enumerable.js";
import { ConcurrentQueue, queueItems } from "./ConcurrentQueue.js";

const Word = { capacity: Header.size, isComplete: Header.size + 1, guard: Header.size + 2 } as const;

const UNBOUNDED = -1;

/**
 * A queue between producers and consumers: `Take` waits for an item, and `Add` for room. On one heap it carries the
 * objects themselves, and between workers it carries copies, as {@link ConcurrentQueue} does.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { BlockingCollection } from "tscorlib/System/Collections/Concurrent";
 * import { Thread } from "tscorlib/System/Threading";
 * import { main, threadable } from "tscorlib/language";
 *
 * const produce = threadable((lines: BlockingCollection<string>) => {
 *   lines.Add("Hello");
 *   lines.CompleteAdding();
 * });
 *
 * main(() => {
 *   const lines = new BlockingCollection<string>(10);
 *   new Thread(produce).Start(lines);
 *   for (const line of lines.GetConsumingEnumerable()) Console.WriteLine(line); // Hello
 * });
 * ```
 */
export class BlockingCollection<T = unknown> extends SharedResource implements Iterable<T> {
  static override [fullName] = "System.Collections.Concurrent.BlockingCollection`1";

  static {
    implement(this, ICollection, IReadOnlyCollection);
  }

  static {
    crossesThreads(this);
  }

  readonly #block: Block;
  readonly #guard: RecursiveLock;
  readonly #queue: ConcurrentQueue<T>;

  /** An empty collection, which holds at most `boundedCapacity` items if that is given. */
  constructor(boundedCapacity?: number);
  /**
   * A collection that keeps its items in a queue, which nothing else may then change.
   * @throws {@link ArgumentException} when the queue holds more than `boundedCapacity` items.
   */
  constructor(collection: ConcurrentQueue<T>, boundedCapacity?: number);
  constructor(first?: number | ConcurrentQueue<T>, second?: number) {
    super();
    const [queue, capacity] = typeof first === "number" ? [undefined, first] : [first, second];
    if (queue !== undefined && !(queue instanceof ConcurrentQueue))
      throw wrongType(queue, "collection", "a ConcurrentQueue");
    if (capacity !== undefined) checkRange(capacity, 1, INT32_MAX, "boundedCapacity");
    if (queue && capacity !== undefined && queue.Count > capacity)
      throw new ArgumentException(`The collection holds ${queue.Count} items, but the capacity is ${capacity}.`);
    this.#block = blockFor(this, Word.guard + RecursiveLock.size, (block) => {
      block.store(Word.capacity, capacity ?? UNBOUNDED);
    });
    this.#guard = new RecursiveLock(this.#block, Word.guard);
    this.#queue = queue ?? new ConcurrentQueue();
  }

  /** @internal */
  get [sharedParts](): [Block, ConcurrentQueue<T>] {
    return [this.#block, this.#queue];
  }

  /** @internal */
  override get [shown](): ["Count", "IsAddingCompleted"] {
    return ["Count", "IsAddingCompleted"];
  }

  get #openQueue(): ConcurrentQueue<T> {
    checkOpen(this, this.#block);
    return this.#queue;
  }

  /** The most items that it holds, or -1 for no limit. */
  get BoundedCapacity(): number {
    checkOpen(this, this.#block);
    return this.#block.load(Word.capacity);
  }

  /** How many items it holds. */
  get Count(): number {
    return this.#openQueue.Count;
  }

  /** Whether `CompleteAdding` has been called. */
  get IsAddingCompleted(): boolean {
    checkOpen(this, this.#block);
    return this.#block.load(Word.isComplete) === 1;
  }

  /** Whether adding is complete, and every item has been taken. */
  get IsCompleted(): boolean {
    return this.IsAddingCompleted && this.Count === 0;
  }

  /**
   * Adds an item, and blocks while the collection is full.
   * @throws {@link InvalidOperationException} when adding is complete.
   * @throws {@link OperationCanceledException} when the token is cancelled.
   * @throws {@link NotSupportedException} when workers share the collection, and the item cannot be copied.
   */
  Add(item: T, cancellationToken?: CancellationToken): void {
    this.TryAdd(item, -1, cancellationToken);
  }

  /** `Add` for a thread on one heap: call it with `yield*`. */
  *addYielding(item: T, cancellationToken?: CancellationToken): Yielding {
    yield* this.tryAddYielding(item, -1, cancellationToken);
  }

  /** Like `Add`, but returns false if there is no room within `timeout`, or at once without one. */
  TryAdd(item: T, timeout: number | TimeSpan = 0, cancellationToken?: CancellationToken): boolean {
    return runToEnd(this.tryAddYielding(item, timeout, cancellationToken));
  }

  /** `TryAdd` for a thread on one heap: call it with `yield*`. */
  tryAddYielding(item: T, timeout: number | TimeSpan = 0, cancellationToken?: CancellationToken): Yielding<boolean> {
    return this.#change(timeout, cancellationToken, () => {
      if (this.IsAddingCompleted) throw new InvalidOperationException("Cannot add: CompleteAdding has been called.");
      const items = this.#queue[queueItems];
      if (items.Count === this.BoundedCapacity) return false;
      items.Enqueue(item);
      return true;
    });
  }

  /**
   * Removes and returns the oldest item, and blocks while there is none.
   * @throws {@link InvalidOperationException} when there is none, and adding is complete.
   * @throws {@link OperationCanceledException} when the token is cancelled.
   */
  Take(cancellationToken?: CancellationToken): T {
    return runToEnd(this.takeYielding(cancellationToken));
  }

  /** `Take` for a thread on one heap: call it with `yield*`. */
  *takeYielding(cancellationToken?: CancellationToken): Yielding<T> {
    const item = ref<T>();
    if (yield* this.tryTakeYielding(item, -1, cancellationToken)) return item.value;
    throw new InvalidOperationException("Cannot take: the collection is empty, and CompleteAdding has been called.");
  }

  /**
   * Like `Take`, but gives null and returns false when adding is complete and there is no item, or when none comes
   * within `timeout`. Without a timeout it does not wait.
   */
  TryTake(item: Ref<T>, timeout: number | TimeSpan = 0, cancellationToken?: CancellationToken): boolean {
    return runToEnd(this.tryTakeYielding(item, timeout, cancellationToken));
  }

  /** `TryTake` for a thread on one heap: call it with `yield*`. */
  *tryTakeYielding(
    item: Ref<T>,
    timeout: number | TimeSpan = 0,
    cancellationToken?: CancellationToken,
  ): Yielding<boolean> {
    checkRef(item, "item");
    let isTaken = false as boolean;
    const take = (): boolean => (isTaken = this.#queue[queueItems].TryDequeue(item)) || this.IsAddingCompleted;
    yield* this.#change(timeout, cancellationToken, take);
    return isTaken;
  }

  /** Lets no more items be added. Threads that wait to add then throw, and so do those that wait in `Take`. */
  CompleteAdding(): void {
    checkOpen(this, this.#block);
    this.#guard.guard(() => {
      this.#block.store(Word.isComplete, 1);
    });
    this.#block.wake();
  }

  /**
   * Takes each item as it comes, until adding is complete. It blocks, so a generator loops on
   * `tryTakeYielding(item, -1)` instead.
   */
  GetConsumingEnumerable(cancellationToken?: CancellationToken): Enumerable<T> {
    return Enumerable.from({ [Symbol.iterator]: () => this.#consume(cancellationToken) });
  }

  /** The items at this moment, the oldest first. They stay in the collection. */
  ToArray(): T[] {
    return this.#openQueue.ToArray();
  }

  /**
   * Copies the items at this moment into `array`, from `index` on.
   * @throws {@link ArgumentException} when they do not fit.
   */
  CopyTo(array: ArrayOf<T>, index: number): void {
    this.#openQueue.CopyTo(array, index);
  }

  /** Walks the items at this moment, without taking them. */
  GetEnumerator(): IEnumerator<T> {
    return this.#openQueue.GetEnumerator();
  }

  /** Walks the items at this moment, for `for…of`, without taking them. */
  [Symbol.iterator](): Iterator<T> {
    return this.ToArray().values();
  }

  /** The items, as an array. */
  toJSON(): T[] {
    return this.ToArray();
  }

  *#consume(token: CancellationToken | undefined): Iterator<T> {
    for (const item = ref<T>(); this.TryTake(item, -1, token);) yield item.value;
  }

  /** Waits until `attempt`, which runs under the guard, returns true; and then wakes the other waiters. */
  *#change(
    timeout: number | TimeSpan,
    token: CancellationToken | undefined,
    attempt: () => boolean,
  ): Yielding<boolean> {
    const [milliseconds, cancellation] = waitLimits(timeout, token);
    checkOpen(this, this.#block);
    const condition = { watch: () => this.#block.watch(), attempt: () => this.#guard.guard(attempt) };
    const isDone = yield* waitUntil(unlessCanceled(condition, cancellation), milliseconds, this);
    if (isDone) this.#block.wake();
    return isDone;
  }
}
