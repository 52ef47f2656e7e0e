import { entriesFromJson, type JsonReader } from "../internal/base/json.js";
import { defaultItem } from "../../internal/types/default-value.js";
import type { Ref } from "../../../language/ref.js";
import { byValue, itemsOf } from "../../internal/arrays/items.js";
import { comparisonOf } from "../../internal/arrays/order.js";
import { InvalidOperationException } from "../../InvalidOperationException.js";
import { checkRef } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BaseCollection } from "../internal/base/collection.js";
import { checkCapacity, keyedArguments, knownSize, partsOf } from "../internal/base/constructors.js";
import { END, openReader, version, type Reader } from "../internal/base/enumerator.js";
import { equalityOf } from "../internal/storage/hash-store.js";
import { Heap } from "../internal/storage/heap.js";
import { trimmedCapacity } from "../internal/storage/list-store.js";
import { Comparer } from "./Comparer.js";
import type { IComparer } from "./IComparer.js";
import type { IEqualityComparer } from "./IEqualityComparer.js";
import type { Sequence } from "../../Sequence.js";

/**
 * A queue that gives up the element of least priority first, in logarithmic time. Equal priorities come out in .NET's
 * order, which is not that of adding. It enumerates `[element, priority]` pairs, unordered.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { PriorityQueue } from "tscorlib/System/Collections/Generic";
 *
 * const patients = new PriorityQueue<string, number>();
 * patients.Enqueue("sprain", 3);
 * patients.Enqueue("stroke", 1);
 * Console.WriteLine(patients.Dequeue()); // stroke
 * ```
 */
export class PriorityQueue<Element, Priority> extends BaseCollection<[element: Element, priority: Priority]> {
  static override [fullName] = "System.Collections.Generic.PriorityQueue`2";

  readonly #heap: Heap<Element, Priority>;
  readonly #comparer: IComparer<Priority> | null;

  /** An empty queue, in the comparer's order or the default one. */
  constructor(comparer?: IComparer<Priority> | null);
  /** An empty queue with a capacity. */
  constructor(initialCapacity: number, comparer?: IComparer<Priority> | null);
  /** A queue of `[element, priority]` pairs, built in linear time. */
  constructor(items: Sequence<readonly [Element, Priority]>, comparer?: IComparer<NoInfer<Priority>> | null);
  constructor(
    first?: number | Sequence<readonly [Element, Priority]> | IComparer<Priority> | null,
    second?: IComparer<Priority> | null,
  ) {
    super();
    if (typeof first === "number") checkCapacity(first, "initialCapacity");
    const { capacity, items, comparer } = keyedArguments(first, second, "items");
    this.#heap = new Heap(comparisonOf(comparer), capacity);
    this.#comparer = comparer;
    this.#addAll(Array.from(items, partsOf));
  }

  /**
   * Reads what `toJSON` writes. The functions make an element and a priority from their JSON.
   * @throws {@link ArgumentException} when it is no array of pairs.
   */
  static fromJSON<Element = unknown, Priority = unknown>(
    this: void,
    json: unknown,
    readElement?: JsonReader<Element> | null,
    readPriority?: JsonReader<Priority>,
  ): PriorityQueue<Element, Priority> {
    return new PriorityQueue(entriesFromJson(json, readElement, readPriority));
  }

  /** The number of elements. */
  get Count(): number {
    return this.#heap.count;
  }

  /** How many elements there is room for. It grows as in .NET, but the engine decides what is really reserved. */
  get Capacity(): number {
    return this.#heap.capacity;
  }

  /** What orders the priorities. */
  get Comparer(): IComparer<Priority> {
    return this.#comparer ?? Comparer.Default;
  }

  /** The `[element, priority]` pairs, unordered. The queue enumerates them itself, so this is the queue. */
  get UnorderedItems(): this {
    return this;
  }

  /** Adds an element. */
  Enqueue(element: Element, priority: Priority): void {
    this.#heap.add(byValue(element), byValue(priority));
  }

  /** Adds `[element, priority]` pairs. */
  EnqueueRange(items: Sequence<readonly [Element, Priority]>): void;
  /** Adds elements that share a priority. */
  EnqueueRange(elements: Sequence<Element>, priority: Priority): void;
  EnqueueRange(source: Sequence<unknown>, ...shared: [Priority?]): void {
    const items = itemsOf(source, shared.length === 0 ? "items" : "elements");
    const needed = this.Count + (knownSize(source) ?? 0);
    if (needed > this.Capacity) this.#heap.reserve(needed);
    this.#addAll(items.map((item) => partsOf((shared.length === 0 ? item : [item, shared[0]]) as [Element, Priority])));
  }

  /**
   * The element of least priority.
   * @throws {@link InvalidOperationException} when the queue is empty.
   */
  Peek(): Element {
    if (this.Count === 0) throw new InvalidOperationException("There is no first element: the queue is empty.");
    return byValue(this.#heap.elements[0] as Element);
  }

  /**
   * Removes and returns the element of least priority.
   * @throws {@link InvalidOperationException} when the queue is empty.
   */
  Dequeue(): Element {
    const element = this.Peek();
    this.#heap.removeAt(0);
    return element;
  }

  /** Reads the first element and its priority, and returns whether there is one. If not, both are their defaults. */
  TryPeek(element: Ref<Element>, priority: Ref<Priority>): boolean {
    return this.#read(0, element, priority);
  }

  /** Removes the first element, and returns whether there was one. If not, both results are their defaults. */
  TryDequeue(element: Ref<Element>, priority: Ref<Priority>): boolean {
    const found = this.#read(0, element, priority);
    if (found) this.#heap.removeAt(0);
    return found;
  }

  /**
   * Dequeues and then enqueues, in one step.
   * @throws {@link InvalidOperationException} when the queue is empty.
   */
  DequeueEnqueue(element: Element, priority: Priority): Element {
    const first = this.Peek();
    this.#heap.replaceFirst(byValue(element), byValue(priority));
    return first;
  }

  /** Enqueues and then dequeues, in one step. */
  EnqueueDequeue(element: Element, priority: Priority): Element {
    const comesLater = this.Count > 0 && this.#heap.compare(priority, this.#heap.priorities[0] as Priority) > 0;
    return comesLater ? this.DequeueEnqueue(element, priority) : byValue(element);
  }

  /** Removes an element that equals `element`, in linear time, and returns whether there was one. */
  Remove(
    element: Element,
    removedElement: Ref<Element>,
    priority: Ref<Priority>,
    equalityComparer?: IEqualityComparer<Element> | null,
  ): boolean {
    const equals = equalityOf(equalityComparer);
    const index = this.#heap.elements.findIndex((held) => equals(element, held));
    const found = this.#read(index, removedElement, priority);
    if (found) this.#heap.removeAt(index);
    return found;
  }

  /** Removes every element. */
  Clear(): void {
    this.#heap.clear();
  }

  /** Raises `Capacity` to at least `capacity`, and returns it. */
  EnsureCapacity(capacity: number): number {
    checkCapacity(capacity);
    if (capacity > this.Capacity) {
      this.#heap.reserve(capacity);
      this.#heap.version++;
    }
    return this.Capacity;
  }

  /** Lowers `Capacity` to `Count`, unless the queue is nine tenths full. */
  TrimExcess(): void {
    const capacity = trimmedCapacity(this.Capacity, this.Count);
    if (capacity < this.Capacity) this.#heap.version++;
    this.#heap.capacity = capacity;
  }

  get [version](): number {
    return this.#heap.version;
  }

  [openReader](): Reader<[Element, Priority]> {
    const { elements, priorities } = this.#heap;
    return (i) => (i < elements.length ? [byValue(elements[i] as Element), byValue(priorities[i] as Priority)] : END);
  }

  #addAll(pairs: (readonly [Element, Priority])[]): void {
    if (this.Count > 0) for (const [element, priority] of pairs) this.Enqueue(element, priority);
    else {
      for (const [element, priority] of pairs) this.#heap.append(byValue(element), byValue(priority));
      this.#heap.restore();
    }
  }

  #read(index: number, element: Ref<Element>, priority: Ref<Priority>): boolean {
    checkRef(element, "element");
    checkRef(priority, "priority");
    const found = index >= 0 && index < this.Count;
    element.value = found ? byValue(this.#heap.elements[index] as Element) : defaultItem(this, 0);
    priority.value = found ? byValue(this.#heap.priorities[index] as Priority) : defaultItem(this, 1);
    return found;
  }
}
