import type { ArrayOf } from "../../ArrayOf.js";
import { byValue, tabulate } from "../../internal/arrays/items.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { NotSupportedException } from "../../NotSupportedException.js";
import { StringComparer } from "../../StringComparer.js";
import type { Type } from "../../Type.js";
import type { IEqualityComparer } from "../IEqualityComparer.js";
import { BaseCollection, checkChangeable, copyItems, isClassic } from "../internal/base/collection.js";
import { keyedArguments } from "../internal/base/constructors.js";
import { END, openReader, version, type Reader } from "../internal/base/enumerator.js";
import { HashStore } from "../internal/storage/hash-store.js";
import { ArrayStore, type ForeignList } from "../internal/storage/list-store.js";
import { KeysCollection } from "./KeysCollection.js";
import { checkText } from "./StringCollection.js";
import { implement } from "../../internal/types/declarations.js";
import { ICollection } from "../ICollection.js";

interface Entry<V> {
  readonly name: string | null;
  value: V;
}

/**
 * The base of a collection of values with names. Entries keep the order of adding. Names match without regard to case
 * unless a comparer says otherwise, may be null, and may repeat. It enumerates the names.
 */
export abstract class NameObjectCollectionBase<V = unknown> extends BaseCollection<string | null> {
  static override [fullName] = "System.Collections.Specialized.NameObjectCollectionBase";
  static override readonly [isClassic] = true;

  static {
    implement(this, ICollection);
  }

  readonly #comparer: IEqualityComparer<string>;
  readonly #inOrder = new ArrayStore<Entry<V>>();
  readonly #firstByName: HashStore<string | null, Entry<V>>;
  #isReadOnly = false;

  /** An empty collection. */
  constructor(equalityComparer?: IEqualityComparer<string> | null);
  /** The same with a capacity, which makes no difference here. */
  constructor(capacity: number, equalityComparer?: IEqualityComparer<string> | null);
  constructor(first?: number | IEqualityComparer<string> | null, second?: IEqualityComparer<string> | null) {
    super();
    this.#comparer = keyedArguments(first, second, "capacity").comparer ?? StringComparer.InvariantCultureIgnoreCase;
    this.#firstByName = new HashStore<string | null, Entry<V>>(this.#comparer);
  }

  /** The number of entries. */
  get Count(): number {
    return this.#inOrder.count;
  }

  /** What decides whether two names are the same. */
  get comparer(): IEqualityComparer<string> {
    return this.#comparer;
  }

  /** A live view of the names. */
  get Keys(): KeysCollection {
    const entries = this.#inOrder;
    return new KeysCollection({
      get Count() {
        return entries.count;
      },
      get [version]() {
        return entries.version;
      },
      get_Item: (index: number) => entries.get(index).name,
    } as ForeignList<string | null>);
  }

  /** Whether every change throws {@link NotSupportedException}. */
  protected get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  protected set IsReadOnly(value: boolean) {
    this.#isReadOnly = value;
  }

  /** Adds an entry at the end, even if the name is present. */
  protected BaseAdd(name: string | null, value: V): void {
    this[checkChangeable]();
    checkText(name, "name");
    const entry = { name: byValue(name), value: byValue(value) };
    this.#firstByName.add(entry.name, entry);
    this.#inOrder.push(entry);
  }

  /**
   * The value at an index, or that of the first entry with a name. Null when no entry has the name.
   * @throws {@link ArgumentOutOfRangeException} when there is no such index.
   */
  protected BaseGet(nameOrIndex: string | null | number): V | null {
    return byValue(this.#find(nameOrIndex)?.value ?? null);
  }

  /** The name at an index. */
  protected BaseGetKey(index: number): string | null {
    return this.#entryAt(index).name;
  }

  /** The names, in a new array. */
  protected BaseGetAllKeys(): (string | null)[] {
    return [...this];
  }

  /** The values, in a new array. Its items are not checked against `type`. */
  protected BaseGetAllValues(_type?: Type): V[] {
    return tabulate(this.Count, (i) => byValue(this.#inOrder.get(i).value));
  }

  /** Whether there is a name other than null. */
  protected BaseHasKeys(): boolean {
    return this.#firstByName.count > (this.#find(null) ? 1 : 0);
  }

  /** Replaces the value at an index, or that of the first entry with a name. A missing name is added. */
  protected BaseSet(nameOrIndex: string | null | number, value: V): void {
    this[checkChangeable]();
    const entry = this.#find(nameOrIndex);
    if (entry) entry.value = byValue(value);
    else this.BaseAdd(nameOrIndex as string | null, value);
    this.#inOrder.version++;
  }

  /** Removes every entry with the name. */
  protected BaseRemove(name: string | null): void {
    this[checkChangeable]();
    checkText(name, "name");
    const matches = (other: string | null): boolean =>
      name == null || other === null ? (name ?? null) === other : this.#comparer.Equals(name, other);
    for (let i = this.Count - 1; i >= 0; i--) if (matches(this.#inOrder.get(i).name)) this.#inOrder.splice(i, 1, []);
    this.#firstByName.remove(name);
    this.#inOrder.version++;
  }

  /** Removes the entry at an index. As in .NET, other entries with its name can then be reached only by index. */
  protected BaseRemoveAt(index: number): void {
    this[checkChangeable]();
    this.#firstByName.remove(this.#entryAt(index).name);
    this.#inOrder.splice(index, 1, []);
  }

  /** Removes every entry. */
  protected BaseClear(): void {
    this[checkChangeable]();
    this.#inOrder.splice(0, this.Count, []);
    this.#firstByName.clear();
  }

  /** Copies the names into `array`, from `index` on. */
  CopyTo(array: ArrayOf<string | null>, index: number): void {
    copyItems(this, array, index, "index", "no room");
  }

  get [version](): number {
    return this.#inOrder.version;
  }

  [openReader](): Reader<string | null> {
    return (index) => (index < this.Count ? this.#inOrder.get(index).name : END);
  }

  [checkChangeable](): void {
    if (this.#isReadOnly) throw new NotSupportedException("Cannot change the collection: it is read-only.");
  }

  #find(nameOrIndex: string | null | number): Entry<V> | undefined {
    if (typeof nameOrIndex === "number") return this.#entryAt(nameOrIndex);
    checkText(nameOrIndex, "name");
    return this.#firstByName.get(nameOrIndex);
  }

  #entryAt(index: number): Entry<V> {
    checkRange(index, 0, this.Count - 1, "index");
    return this.#inOrder.get(index);
  }
}
