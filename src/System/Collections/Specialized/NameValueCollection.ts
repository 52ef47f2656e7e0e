import type { ArrayOf } from "../../ArrayOf.js";
import { checkArray, iterableOf, tabulate } from "../../internal/arrays/items.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { asJson, checkChangeable, contents, copyItems } from "../internal/base/collection.js";
import { entriesFromJson, itemsFromJson } from "../internal/base/json.js";
import { keyedArguments, partsOf } from "../internal/base/constructors.js";
import type { IEqualityComparer } from "../IEqualityComparer.js";
import { NameObjectCollectionBase } from "./NameObjectCollectionBase.js";
import { checkText } from "./StringCollection.js";
import type { Sequence } from "../../Sequence.js";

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
export class NameValueCollection extends NameObjectCollectionBase<(string | null)[]> {
  static override [fullName] = "System.Collections.Specialized.NameValueCollection";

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
    const [source, given] = second instanceof NameValueCollection ? [second] : [first, second];
    const { items, comparer } = keyedArguments(source as Iterable<[string, string]>, given as IEqualityComparer, "col");
    const inherited = source instanceof NameValueCollection ? source.comparer : null;
    super(comparer ?? inherited);
    this.#addAll(items);
  }

  /**
   * Reads what `toJSON` writes.
   * @throws {@link ArgumentException} when it is no object of arrays.
   */
  static fromJSON(this: void, json: unknown): NameValueCollection {
    const collection = new NameValueCollection();
    for (const [name, values] of entriesFromJson(json, String, (each) => itemsFromJson(each, String)))
      for (const value of values.length > 0 ? values : [null]) collection.Add(name, value);
    return collection;
  }

  /** The names, in a new array. */
  get AllKeys(): (string | null)[] {
    return [...this];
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
    this.BaseSet(name, [value ?? null]);
  }

  /** The values of a name, or of the name at an index, joined by commas. Null when there are none. */
  Get(nameOrIndex: string | null | number): string | null {
    const values = this.GetValues(nameOrIndex);
    return values && (values.length === 1 ? (values[0] ?? null) : values.join(","));
  }

  /** The values of a name, or of the name at an index, in a new array. Null when there are none. */
  GetValues(nameOrIndex: string | null | number): (string | null)[] | null {
    const values = this.BaseGet(nameOrIndex);
    return values && values.length > 0 ? values.slice() : null;
  }

  /** The name at an index. */
  GetKey(index: number): string | null {
    return this.BaseGetKey(index);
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
    return this.BaseHasKeys();
  }

  /** Removes a name with its values, if it is present. */
  Remove(name: string | null): void {
    this.BaseRemove(name);
  }

  /** Removes every name. */
  Clear(): void {
    this.BaseClear();
  }

  /** Copies each name's values, joined by commas, into `dest`, from `index` on. */
  override CopyTo(dest: ArrayOf<string | null>, index: number): void {
    checkArray(dest, "dest");
    const joined = tabulate(this.Count, (i) => this.Get(i));
    copyItems({ Count: this.Count, [Symbol.iterator]: () => joined.values() }, dest, index, "index", "no room");
  }

  /** An object with the values of each name in an array. */
  override [asJson](): unknown {
    return Object.fromEntries(this[contents]());
  }

  override [contents](): Map<string | null, unknown> {
    return new Map(tabulate(this.Count, (i) => [this.GetKey(i), this.GetValues(i) ?? []]));
  }

  #add(name: string | null, value: string | null): void {
    checkText(value, "value");
    this[checkChangeable]();
    if (this.BaseGet(name) === null) this.BaseAdd(name, []);
    if (value != null) this.BaseGet(name)?.push(value);
  }

  #addAll(source: NameValueCollection | Sequence<readonly [string | null, string | null]>): void {
    if (!(source instanceof NameValueCollection))
      for (const pair of iterableOf(source, "c")) this.#add(...partsOf(pair));
    else for (const name of source) for (const value of source.GetValues(name) ?? [null]) this.#add(name, value);
  }
}
