import type { ArrayOf } from "../ArrayOf.js";
import { ICloneable } from "../ICloneable.js";
import { itemsFromJson, type JsonReader } from "./internal/base/json.js";
import { fullName } from "../internal/runtime/symbols.js";
import { ICollection } from "./ICollection.js";
import { copyItems, isClassic } from "./internal/base/collection.js";
import { initialItems } from "./internal/base/constructors.js";
import { BaseStack } from "./internal/base/stack.js";
import { implement } from "../internal/types/declarations.js";
import type { Sequence } from "../Sequence.js";
import { synchronizedView } from "./internal/base/synchronized.js";

/**
 * The classic last-in, first-out collection. It enumerates from the top. The type parameter is optional, and saves casts.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Stack } from "tscorlib/System/Collections";
 *
 * const plates = new Stack(["bottom", "middle"]);
 * plates.Push("top");
 * Console.WriteLine([...plates].join(" ")); // top middle bottom
 * ```
 */
export class Stack<T = unknown> extends BaseStack<T> implements ICollection<T>, ICloneable {
  static override [fullName] = "System.Collections.Stack";
  static override readonly [isClassic] = true;

  static {
    implement(this, ICloneable, ICollection);
  }

  /** An empty stack. */
  constructor(initialCapacity?: number);
  /** A stack onto which the items of any iterable have been pushed, so that the last is on top. */
  constructor(col: Sequence<T>);
  constructor(source?: number | Sequence<T>) {
    super(...initialItems(source, "col", "initialCapacity"));
  }

  /** A view of the same items whose `IsSynchronized` is true. Threads that share a heap never interrupt a call. */
  static Synchronized<T>(stack: Stack<T>): Stack<T> {
    return synchronizedView(stack, "stack");
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): Stack<T> {
    return new Stack(itemsFromJson(json, readItem).reverse());
  }

  /** Copies the items into `array`, from `index` on, top first. */
  CopyTo(array: ArrayOf<T>, index: number): void {
    copyItems(this, array, index, "index", "no room");
  }

  /** A shallow copy, in the same order. */
  Clone(): Stack<T> {
    return new Stack(this.ToArray().reverse());
  }
}
