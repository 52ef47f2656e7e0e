// The dictionary behind Exception.Data. It uses none of the collections, since they all import Exception.
import { ICollection } from "../../Collections/ICollection.js";
import { IDictionary } from "../../Collections/IDictionary.js";
import { IDictionaryEnumerator } from "../../Collections/IDictionaryEnumerator.js";
import { describe } from "../runtime/describe.js";
import { areEqual } from "../runtime/equality.js";
import { fullName, inspect } from "../runtime/symbols.js";
import { implement } from "../types/declarations.js";
import { ArgumentException, ArgumentNullException, InvalidOperationException } from "./base.js";
import { DataEntry as Entry } from "./data-entry.js";

/** A live view of what `pick` takes from each entry. A change replaces the array, which is how enumerators see it. */
class View<T> {
  static [fullName] = "System.Collections.ListDictionaryInternal+NodeKeyValueCollection";

  static {
    implement(this, ICollection);
  }

  readonly #entries: () => readonly Entry[];
  readonly #pick: (entry: Entry) => T;

  constructor(entries: () => readonly Entry[], pick: (entry: Entry) => T) {
    this.#entries = entries;
    this.#pick = pick;
  }

  get Count(): number {
    return this.#entries().length;
  }

  CopyTo(array: T[], index: number): void {
    if (!(Number.isInteger(index) && index >= 0 && index + this.Count <= array.length))
      throw new ArgumentException(`${this.Count} items from index ${index} do not fit in a length of ${array.length}.`);
    for (const item of this) array[index++] = item;
  }

  GetEnumerator(): Cursor<T> {
    return new Cursor(this.#entries, this.#pick);
  }

  *[Symbol.iterator](): Iterator<T> {
    for (const cursor = this.GetEnumerator(); cursor.MoveNext();) yield cursor.Current;
  }

  toJSON(): T[] {
    return [...this];
  }

  [inspect](): T[] {
    return [...this];
  }
}

class Cursor<T> {
  static [fullName] = "System.Collections.ListDictionaryInternal+NodeEnumerator";

  static {
    implement(this, IDictionaryEnumerator);
  }

  readonly #entries: () => readonly Entry[];
  readonly #pick: (entry: Entry) => T;
  readonly #walked: readonly Entry[];
  #index = -1;

  constructor(entries: () => readonly Entry[], pick: (entry: Entry) => T) {
    this.#entries = entries;
    this.#pick = pick;
    this.#walked = entries();
  }

  get Entry(): Entry {
    const entry = this.#walked[this.#index];
    if (!entry)
      throw new InvalidOperationException(
        "There is no current entry: MoveNext has not been called, or returned false.",
      );
    return copyOf(entry);
  }

  get Current(): T {
    return this.#pick(this.Entry);
  }

  get Key(): unknown {
    return this.Entry.Key;
  }

  get Value(): unknown {
    return this.Entry.Value;
  }

  MoveNext(): boolean {
    if (this.#entries() !== this.#walked)
      throw new InvalidOperationException("Cannot go on enumerating: Data has changed.");
    return ++this.#index < this.#walked.length;
  }

  Reset(): void {
    this.MoveNext();
    this.#index = -1;
  }
}

const copyOf = (entry: Entry): Entry => entry.copy();

/** A handful of entries in the order of adding, searched one by one. */
export class ExceptionData extends View<Entry> {
  static override [fullName] = "System.Collections.ListDictionaryInternal";

  static {
    implement(this, IDictionary);
  }

  #entries: readonly Entry[] = [];

  constructor() {
    super(() => this.#entries, copyOf);
  }

  get IsFixedSize(): boolean {
    return false;
  }

  get IsReadOnly(): boolean {
    return false;
  }

  get Keys(): View<unknown> {
    return this.#column("Key");
  }

  get Values(): View<unknown> {
    return this.#column("Value");
  }

  get_Item(key: unknown): unknown {
    const entry = this.#find(key);
    return entry ? copyOf(entry).Value : null;
  }

  set_Item(key: unknown, value: unknown): void {
    const old = this.#find(key);
    const entry = new Entry(old ? old.Key : key, value ?? null);
    this.#entries = old ? this.#entries.map((held) => (held === old ? entry : held)) : [...this.#entries, entry];
  }

  Add(key: unknown, value: unknown): void {
    if (this.Contains(key)) throw new ArgumentException(`Cannot add the key ${describe(key)}: it is present already.`);
    this.set_Item(key, value);
  }

  Contains(key: unknown): boolean {
    return this.#find(key) !== undefined;
  }

  Remove(key: unknown): void {
    const old = this.#find(key);
    this.#entries = this.#entries.filter((held) => held !== old);
  }

  Clear(): void {
    this.#entries = [];
  }

  override toString(): string {
    return "System.Collections.IDictionary";
  }

  #column(part: "Key" | "Value"): View<unknown> {
    return new View(
      () => this.#entries,
      (entry) => entry[part],
    );
  }

  #find(key: unknown): Entry | undefined {
    if (key == null) throw new ArgumentNullException("key", "A key of Data cannot be null.");
    return this.#entries.find((entry) => areEqual(entry.Key, key));
  }
}
