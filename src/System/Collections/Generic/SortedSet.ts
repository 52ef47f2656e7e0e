import { ArgumentException } from "../../ArgumentException.js";
import type { ArrayOf } from "../../ArrayOf.js";
import { ICollection } from "../ICollection.js";
import { byValue } from "../../internal/arrays/items.js";
import { comparisonOf } from "../../internal/arrays/order.js";
import { itemsFromJson, type JsonReader } from "../internal/base/json.js";
import { describe } from "../../internal/runtime/describe.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { defaultItem } from "../../internal/types/default-value.js";
import { IReadOnlySet } from "./IReadOnlySet.js";
import { Enumerable } from "../../Linq/Enumerable.js";
import { store } from "../internal/base/collection.js";
import { keyedArguments } from "../internal/base/constructors.js";
import { END, openReader, version, Walk } from "../internal/base/enumerator.js";
import { BaseSet, copyFirst } from "../internal/base/set.js";
import { outsideView, TreeRange } from "../internal/storage/tree-range.js";
import { TreeStore } from "../internal/storage/tree-store.js";
import { Comparer } from "./Comparer.js";
import type { IComparer } from "./IComparer.js";
import { ISet } from "./ISet.js";
import type { Sequence } from "../../Sequence.js";

/**
 * A set that keeps its items in order. Adding, finding and removing take logarithmic time.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { SortedSet } from "tscorlib/System/Collections/Generic";
 *
 * const primes = new SortedSet([11, 2, 7, 3, 5]);
 * Console.WriteLine(primes.GetViewBetween(4, 10).Max); // 7
 * ```
 */
export class SortedSet<T> extends BaseSet<T, TreeStore<T, 0> | TreeRange<T, 0>> implements ISet<T> {
  static override [fullName] = "System.Collections.Generic.SortedSet`1";

  static {
    implement(this, ICollection, IReadOnlySet, ISet);
  }

  readonly #comparer: IComparer<T> | null;

  /** An empty set, in the comparer's order or the default one. */
  constructor(comparer?: IComparer<T> | null);
  /** A set of the items of any iterable. Of those that rank alike, the first is kept. */
  constructor(collection: Sequence<T>, comparer?: IComparer<NoInfer<T>> | null);
  constructor(first?: Sequence<T> | IComparer<T> | null, second?: IComparer<T> | null) {
    const { items, comparer } = keyedArguments(first, second, "collection");
    super(new TreeStore(comparisonOf(comparer)), items);
    this.#comparer = comparer;
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): SortedSet<T> {
    return new SortedSet(itemsFromJson(json, readItem));
  }

  /** What orders the items. */
  get Comparer(): IComparer<T> {
    return this.#comparer ?? Comparer.Default;
  }

  /** The first item. For an empty set it gives `default(T)`, which is null unless the set is `typed`. */
  get Min(): T | null {
    return this.Count === 0 ? defaultItem(this) : byValue(this[store].keyAt(this[store].skipGaps(0)));
  }

  /** The last item. For an empty set it gives `default(T)`, which is null unless the set is `typed`. */
  get Max(): T | null {
    return this.Count === 0 ? defaultItem(this) : byValue(this[store].keyAt(this[store].end - 1));
  }

  /** Adds an item, and returns whether it is new. Either way it ends an enumeration. */
  override Add(item: T): boolean {
    const isNew = super.Add(item);
    this[store].version++;
    return isNew;
  }

  /** Removes an item, and returns whether it was present. Either way it ends an enumeration. */
  override Remove(item: T): boolean {
    if (this.Count > 0) this[store].version++;
    return super.Remove(item);
  }

  /**
   * A live view of the items from `lowerValue` to `upperValue`, both included. Changes to it change this set, and
   * adding an item outside the bounds throws {@link ArgumentOutOfRangeException}.
   */
  GetViewBetween(lowerValue: T, upperValue: T): SortedSet<T> {
    const items = this[store];
    const tree = items instanceof TreeRange ? items.tree : items;
    if (items instanceof TreeRange) {
      if (tree.compare(items.lower, lowerValue) > 0) throw outsideView(lowerValue, "lowerValue");
      if (tree.compare(items.upper, upperValue) < 0) throw outsideView(upperValue, "upperValue");
    }
    if (tree.compare(lowerValue, upperValue) > 0)
      throw new ArgumentException(`${describe(lowerValue)} comes after ${describe(upperValue)}.`, "lowerValue");
    const view = new SortedSet(this.#comparer);
    view[store] = new TreeRange(tree, byValue(lowerValue), byValue(upperValue));
    return view;
  }

  /** The items from last to first, as a lazy sequence. */
  Reverse(): Enumerable<T> {
    const items = this[store];
    const backwards = {
      get [version]() {
        return items.version;
      },
      [openReader]: () => (step: number) => (step < items.count ? byValue(items.keyAt(items.end - 1 - step)) : END),
      [Symbol.iterator]: (): Iterator<T> => new Walk(backwards),
    };
    return Enumerable.from(backwards);
  }

  /** Copies up to `count` items into `array`, from `index` on. */
  CopyTo(array: ArrayOf<T>, index = 0, count: number = this.Count): void {
    copyFirst(this, array, index, count, "index");
  }
}
