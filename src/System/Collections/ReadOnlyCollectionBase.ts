import { ICollection } from "./ICollection.js";
import { fullName } from "../internal/runtime/symbols.js";
import { ArrayList } from "./ArrayList.js";
import { BaseCollection, isClassic, store } from "./internal/base/collection.js";
import { openReader, version, type Reader } from "./internal/base/enumerator.js";
import { implement } from "../internal/types/declarations.js";

/** The base of a typed list of your own that its users only read. Fill it through `InnerList`. */
export abstract class ReadOnlyCollectionBase<T = unknown> extends BaseCollection<T, ArrayList<T>> {
  static override [fullName] = "System.Collections.ReadOnlyCollectionBase";
  static override readonly [isClassic] = true;

  static {
    implement(this, ICollection);
  }

  constructor() {
    super();
    this[store] = new ArrayList<T>();
  }

  /** The number of items. */
  get Count(): number {
    return this[store].Count;
  }

  /** The items. Changing them here calls no hook. */
  protected get InnerList(): ArrayList<T> {
    return this[store];
  }

  get [version](): number {
    return this[store][version];
  }

  [openReader](): Reader<T> {
    return this[store][openReader]();
  }
}
