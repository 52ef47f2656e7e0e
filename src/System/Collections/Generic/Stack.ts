import { ICollection } from "../ICollection.js";
import { itemsFromJson, type JsonReader } from "../internal/base/json.js";
import { implement } from "../../internal/types/declarations.js";
import type { Ref } from "../../../language/ref.js";
import type { ArrayOf } from "../../ArrayOf.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { copyItems, store } from "../internal/base/collection.js";
import { checkCapacity, initialItems } from "../internal/base/constructors.js";
import { BaseStack } from "../internal/base/stack.js";
import { tryTake } from "../internal/base/try-take.js";
import { grownCapacity, trimmedCapacity } from "../internal/storage/list-store.js";
import { IReadOnlyCollection } from "./IReadOnlyCollection.js";
import type { Sequence } from "../../Sequence.js";

/**
 * A last-in, first-out collection. It enumerates from the top.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Stack } from "tscorlib/System/Collections/Generic";
 *
 * const operands = new Stack([2, 3]);
 * operands.Push(operands.Pop() * operands.Pop());
 * Console.WriteLine(operands.Peek()); // 6
 * ```
 */
export class Stack<T> extends BaseStack<T> implements IReadOnlyCollection<T> {
  static override [fullName] = "System.Collections.Generic.Stack`1";

  static {
    implement(this, ICollection, IReadOnlyCollection);
  }

  /** An empty stack. */
  constructor(capacity?: number);
  /** A stack onto which the items of any iterable have been pushed, so that the last is on top. */
  constructor(collection: Sequence<T>);
  constructor(source?: number | Sequence<T>) {
    super(...initialItems(source, "collection"));
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): Stack<T> {
    return new Stack(itemsFromJson(json, readItem).reverse());
  }

  /** How many items there is room for. It grows as in .NET, but the engine decides what is really reserved. */
  get Capacity(): number {
    return this[store].capacity;
  }

  /** Removes the top item, and returns whether there was one. If not, `result` is `default(T)`: null, unless `typed`. */
  TryPop(result: Ref<T>): boolean {
    return tryTake(this, result, () => this.Pop());
  }

  /** Reads the top item, and returns whether there is one. If not, `result` is `default(T)`: null, unless `typed`. */
  TryPeek(result: Ref<T>): boolean {
    return tryTake(this, result, () => this.Peek());
  }

  /** Copies the items into `array`, from `arrayIndex` on, top first. */
  CopyTo(array: ArrayOf<T>, arrayIndex: number): void {
    copyItems(this, array, arrayIndex, "arrayIndex", "out of range");
  }

  /** Raises `Capacity` to at least `capacity`, and returns it. */
  EnsureCapacity(capacity: number): number {
    checkCapacity(capacity);
    if (capacity > this.Capacity) this[store].capacity = grownCapacity(this.Capacity, capacity);
    return this.Capacity;
  }

  /** Sets `Capacity`. With no argument it lowers it to `Count`, unless the stack is nine tenths full. */
  TrimExcess(capacity: number = trimmedCapacity(this.Capacity, this.Count)): void {
    checkCapacity(capacity);
    checkRange(capacity, this.Count, Infinity, "capacity");
    this[store].capacity = capacity;
  }
}
