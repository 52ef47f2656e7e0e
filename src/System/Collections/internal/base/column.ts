import type { ArrayOf } from "../../../ArrayOf.js";
import { byValue } from "../../../internal/arrays/items.js";
import type { IEnumerator } from "../../Generic/IEnumerator.js";
import { HashStore } from "../storage/hash-store.js";
import type { Table } from "../storage/table.js";
import { BaseCollection, copyItems, followsClassicRules, store } from "./collection.js";
import { Enumerator, openReader, version, type Reader } from "./enumerator.js";

export type Keyed<K, V> = BaseCollection<unknown> & { readonly [store]: Table<K, V> };

/** A live view of the keys, or of the values, of a dictionary. */
export abstract class Column<T> extends BaseCollection<T> {
  readonly #owner: Keyed<unknown, unknown>;
  readonly #part: "keys" | "values";

  protected constructor(owner: Keyed<unknown, unknown>, part: "keys" | "values") {
    super();
    this.#owner = owner;
    this.#part = part;
  }

  /** The number of entries in the dictionary. */
  get Count(): number {
    return this.#owner.Count;
  }

  /** Copies the items into `array`, from `index` on. */
  CopyTo(array: ArrayOf<T>, index: number): void {
    if (followsClassicRules(this.#owner)) copyItems(this, array, index, "arrayIndex", "no room");
    else copyItems(this, array, index, "index", this.#owner[store] instanceof HashStore ? "out of range" : "no room");
  }

  /** A cursor before the first item. It throws {@link InvalidOperationException} once the dictionary has changed. */
  override GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, followsClassicRules(this.#owner));
  }

  get [version](): number {
    return this.#owner[version];
  }

  [openReader](): Reader<T> {
    return this.#owner[store].reader((key, value) => byValue((this.#part === "keys" ? key : value) as T));
  }
}
