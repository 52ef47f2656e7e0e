import type { ArrayOf } from "../../ArrayOf.js";
import { ICollection } from "../ICollection.js";
import { checkArray, iterableOf, tabulate } from "../../internal/arrays/items.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { StringComparer } from "../../StringComparer.js";
import { BaseCollection, contents, copyItems, isClassic } from "../internal/base/collection.js";
import { keyedArguments, partsOf } from "../internal/base/constructors.js";
import { END, openReader, version, type Reader } from "../internal/base/enumerator.js";
import type { IEqualityComparer } from "../IEqualityComparer.js";
import { ReadOnlyCollection } from "../ObjectModel/ReadOnlyCollection.js";
import { HashStore } from "../internal/storage/hash-store.js";
import { ArrayStore } from "../internal/storage/list-store.js";
import { checkText } from "./StringCollection.js";
import type { Sequence } from "../../Sequence.js";

interface Entry {
  readonly name: string | null;
  values: (string | null)[];
}

/**
 * Several strings under each name, as in a query string. Names keep the order of adding, match without regard to case
 * unless a comparer says otherwise, and may be null. It enumerates the names.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { NameValueCollection } from "tscorlib/System/Collections/Specialized";
 *
 * const query = new NameValueCollection();
 * query.Add("color", "red");
 * query.Add("Color", "blue");
 * Console.WriteLine(query.Get("COLOR")); // red,blue
 * ```
 */
export class NameValueCollection extends BaseCollection<string | null> {
  static override [fullName] = "System.Collections.Specialized.NameValueCollection";
  static override readonly [isClassic] = true;

  static {
    implement(this, ICollection);
  }

  readonly #comparer: IEqualityComparer<string>;
  readonly #inOrder = new ArrayStore<Entry>();
  readonly #byName: HashStore<string | null, Entry>;

  /** An empty collection. */
  constructor(equalityComparer?: IEqualityComparer<string> | null);
  /** An empty collection. The capacity makes no difference here. */
  constructor(capacity: number, equalityComparer?: IEqualityComparer<string> | null);
  /** A copy of another, with its comparer. */
  constructor(capacity: number, col: NameValueCollection);
  /** A copy of another, with its comparer, or a collection of any iterable of pairs, such as a URLSearchParams. */
  constructor(
    col: NameValueCollection | Sequence<readonly [string | null, string | null]>,
    equalityComparer?: IEqualityComparer<string> | null,
  );
  constructor(first?: unknown, second?: unknown) {
    super();
    const [source, given] = second instanceof NameValueCollection ? [second] : [first, second];
    const { items, comparer } = keyedArguments(source as Iterable<[string, string]>, given as IEqualityComparer, "col");
    const inherited = source instanceof NameValueCollection ? source.#comparer : null;
    this.#comparer = comparer ?? inherited ?? StringComparer.InvariantCultureIgnoreCase;
    this.#byName = new HashStore<string | null, Entry>(this.#comparer);
    this.#addAll(items);
  }

  /** The number of names. */
  get Count(): number {
    return this.#inOrder.count;
  }

  /** What decides whether two names are the same. */
  get comparer(): IEqualityComparer<string> {
    return this.#comparer;
  }

  /** The names, in a new array. */
  get AllKeys(): (string | null)[] {
    return [...this];
  }

  /** A live view of the names. */
  get Keys(): ReadOnlyCollection<string | null> {
    const entries = this.#inOrder;
    const names = {
      get Count() {
        return entries.count;
      },
      get [version]() {
        return entries.version;
      },
      get_Item: (index: number) => entries.get(index).name,
    };
    return new ReadOnlyCollection(names);
  }

  /** Adds a value under a name. A null value adds only the name. */
  Add(name: string | null, value: string | null): void;
  /** Adds every name and value of another collection. */
  Add(c: NameValueCollection): void;
  Add(...args: [string | null, string | null] | [NameValueCollection]): void {
    if (args.length === 1) this.#addAll(args[0]);
    else this.#add(...args);
  }

  /** Makes `value` the only value of a name. */
  Set(name: string | null, value: string | null): void {
    checkText(value, "value");
    this.#entryFor(name).values = [value ?? null];
    this.#inOrder.version++;
  }

  /** The values of a name, or of the name at an index, joined by commas. Null when there are none. */
  Get(nameOrIndex: string | null | number): string | null {
    const values = this.GetValues(nameOrIndex);
    return values && (values.length === 1 ? (values[0] ?? null) : values.join(","));
  }

  /** The values of a name, or of the name at an index, in a new array. Null when there are none. */
  GetValues(nameOrIndex: string | null | number): (string | null)[] | null {
    const entry = typeof nameOrIndex === "number" ? this.#entryAt(nameOrIndex) : this.#find(nameOrIndex);
    return entry && entry.values.length > 0 ? entry.values.slice() : null;
  }

  /** The name at an index. */
  GetKey(index: number): string | null {
    return this.#entryAt(index).name;
  }

  /** The same as {@link NameValueCollection.Get}. */
  get_Item(nameOrIndex: string | null | number): string | null {
    return this.Get(nameOrIndex);
  }

  /** The same as {@link NameValueCollection.Set}. */
  set_Item(name: string | null, value: string | null): void {
    this.Set(name, value);
  }

  /** Whether there is a name other than null. */
  HasKeys(): boolean {
    return this.Count > (this.#find(null) ? 1 : 0);
  }

  /** Removes a name with its values, if it is present. */
  Remove(name: string | null): void {
    const entry = this.#find(name);
    let index = 0;
    while (index < this.Count && this.#inOrder.get(index) !== entry) index++;
    this.#inOrder.splice(index, entry ? 1 : 0, []);
    this.#byName.remove(name);
  }

  /** Removes every name. */
  Clear(): void {
    this.#inOrder.splice(0, this.Count, []);
    this.#byName.clear();
  }

  /** Copies each name's values, joined by commas, into `dest`, from `index` on. */
  CopyTo(dest: ArrayOf<string | null>, index: number): void {
    checkArray(dest, "dest");
    const joined = tabulate(this.Count, (i) => this.Get(i));
    copyItems({ Count: this.Count, [Symbol.iterator]: () => joined.values() }, dest, index, "index", "no room");
  }

  /** An object with the values of each name in an array. */
  override toJSON(): unknown {
    return Object.fromEntries(this[contents]());
  }

  override [contents](): Map<string | null, unknown> {
    return new Map(tabulate(this.Count, (i) => [this.GetKey(i), this.GetValues(i) ?? []]));
  }

  get [version](): number {
    return this.#inOrder.version;
  }

  [openReader](): Reader<string | null> {
    return (index) => (index < this.Count ? this.GetKey(index) : END);
  }

  #add(name: string | null, value: string | null): void {
    checkText(value, "value");
    const { values } = this.#entryFor(name);
    if (value != null) values.push(value);
  }

  #addAll(source: NameValueCollection | Sequence<readonly [string | null, string | null]>): void {
    if (!(source instanceof NameValueCollection))
      for (const pair of iterableOf(source, "c")) this.#add(...partsOf(pair));
    else for (const name of source) for (const value of source.GetValues(name) ?? [null]) this.#add(name, value);
  }

  #find(name: string | null): Entry | undefined {
    checkText(name, "name");
    return this.#byName.get(name);
  }

  /** The entry of a name, which is added if it is missing. */
  #entryFor(name: string | null): Entry {
    let entry = this.#find(name);
    if (!entry) {
      entry = { name: name ?? null, values: [] };
      this.#byName.add(entry.name, entry);
      this.#inOrder.push(entry);
    }
    return entry;
  }

  #entryAt(index: number): Entry {
    checkRange(index, 0, this.Count - 1, "index");
    return this.#inOrder.get(index);
  }
}
