import type { ArrayOf } from "../../ArrayOf.js";
import { IList } from "../Generic/IList.js";
import { IList as ClassicList } from "../IList.js";
import { isArray } from "../../internal/arrays/items.js";
import { itemsFromJson, type JsonReader } from "../internal/base/json.js";
import { wrongType } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ReadableList } from "../internal/base/readable-list.js";
import { IReadOnlyList } from "../Generic/IReadOnlyList.js";
import { AdapterStore, arrayAsList, type ForeignList } from "../internal/storage/list-store.js";
import { implement } from "../../internal/types/declarations.js";

/**
 * A view of a list or an array that shows changes to it, but cannot make any.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { ReadOnlyCollection } from "tscorlib/System/Collections/ObjectModel";
 *
 * const names = ["Ada"];
 * const view = new ReadOnlyCollection(names);
 * names[0] = "Grace";
 * Console.WriteLine(view.get_Item(0)); // Grace
 * ```
 */
export class ReadOnlyCollection<T> extends ReadableList<T> implements IReadOnlyList<T> {
  static override [fullName] = "System.Collections.ObjectModel.ReadOnlyCollection`1";

  static {
    implement(this, ClassicList, IList, IReadOnlyList);
  }

  /** Wraps a list or an array, without copying it. */
  constructor(list: Pick<IReadOnlyList<T>, "Count" | "get_Item"> | ArrayOf<T>) {
    super(new AdapterStore(listArgument(list)));
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): ReadOnlyCollection<T> {
    return new ReadOnlyCollection(itemsFromJson(json, readItem));
  }

  /** A view without items. */
  static get Empty(): ReadOnlyCollection<never> {
    return new ReadOnlyCollection<never>([]);
  }

  /** True. */
  get IsReadOnly(): boolean {
    return true;
  }
}

/** Reads a `list` argument, which may be an array. */
export function listArgument<T>(list: Pick<IReadOnlyList<T>, "Count" | "get_Item"> | ArrayOf<T>): ForeignList<T> {
  if (isArray(list)) return arrayAsList(list);
  if (typeof (list as Partial<ForeignList<T>> | null)?.get_Item === "function") return list as ForeignList<T>;
  throw wrongType(list, "list", "a list or an array");
}
