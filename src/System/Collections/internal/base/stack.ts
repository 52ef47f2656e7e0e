import { byValue, tabulate } from "../../../internal/arrays/items.js";
import { withItemType } from "../../../internal/types/default-value.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { areEqual } from "../../../internal/runtime/equality.js";
import { ArrayStore } from "../storage/list-store.js";
import { BaseCollection, store } from "./collection.js";
import { END, openReader, version, type Reader } from "./enumerator.js";

/** The one implementation of both stacks. They enumerate from the top. */
export abstract class BaseStack<T> extends BaseCollection<T, ArrayStore<T>> {
  /** Takes over `items`, whose last is the top. */
  protected constructor(items: T[], capacity: number) {
    super();
    this[store] = new ArrayStore(items, capacity);
  }

  /** The number of items. */
  get Count(): number {
    return this[store].count;
  }

  /** Adds an item on top, in constant time on average. */
  Push(item: T): void {
    this[store].push(byValue(item));
  }

  /**
   * Removes and returns the top item, in constant time.
   * @throws {@link InvalidOperationException} when the stack is empty.
   */
  Pop(): T {
    if (this[store].count === 0) throw new InvalidOperationException("Cannot pop: the stack is empty.");
    return this[store].pop();
  }

  /**
   * The top item.
   * @throws {@link InvalidOperationException} when the stack is empty.
   */
  Peek(): T {
    if (this[store].count === 0) throw new InvalidOperationException("Cannot peek: the stack is empty.");
    return this.#fromTop(0);
  }

  /** Whether an item equals `item`. It looks at each in turn. */
  Contains(item: T): boolean {
    const items = this[store];
    for (let i = items.count - 1; i >= 0; i--) if (areEqual(items.get(i), item)) return true;
    return false;
  }

  /** Removes every item. */
  Clear(): void {
    this[store].splice(0, this[store].count, []);
  }

  /** The items in a new array, top first. */
  ToArray(): T[] {
    return withItemType(
      tabulate(this[store].count, (depth) => this.#fromTop(depth)),
      this,
    );
  }

  get [version](): number {
    return this[store].version;
  }

  [openReader](): Reader<T> {
    return (depth) => (depth < this[store].count ? this.#fromTop(depth) : END);
  }

  #fromTop(depth: number): T {
    return byValue(this[store].get(this[store].count - 1 - depth));
  }
}
