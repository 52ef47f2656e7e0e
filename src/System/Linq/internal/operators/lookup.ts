import { BaseCollection } from "../../../Collections/internal/base/collection.js";
import { END, openReader, version, type Reader } from "../../../Collections/internal/base/enumerator.js";
import { fullName } from "../../../internal/runtime/symbols.js";
import type { Enumerable } from "../../Enumerable.js";
import type { IGrouping } from "../../IGrouping.js";
import { ILookup } from "../../ILookup.js";
import { implement } from "../../../internal/types/declarations.js";
import type { Groups } from "./keyed.js";

export class Lookup<K, T> extends BaseCollection<IGrouping<K, T>> implements ILookup<K, T> {
  static override [fullName] = "System.Linq.Lookup`2";

  static {
    implement(this, ILookup);
  }

  readonly #groups: Groups<K, T>;
  readonly #grouping: (key: K, items: T[]) => IGrouping<K, T>;

  constructor(groups: Groups<K, T>, grouping: (key: K, items: T[]) => IGrouping<K, T>) {
    super();
    this.#groups = groups;
    this.#grouping = grouping;
  }

  get Count(): number {
    return this.#groups.count;
  }

  get_Item(key: K): Enumerable<T> {
    const position = this.#groups.find(key);
    return position < 0 ? this.#grouping(key, []) : this.#groupAt(position);
  }

  Contains(key: K): boolean {
    return this.#groups.find(key) >= 0;
  }

  get [version](): number {
    return this.#groups.version;
  }

  [openReader](): Reader<IGrouping<K, T>> {
    return (position) => (position < this.Count ? this.#groupAt(position) : END);
  }

  #groupAt(position: number): IGrouping<K, T> {
    return this.#grouping(this.#groups.keyAt(position), this.#groups.valueAt(position));
  }
}
