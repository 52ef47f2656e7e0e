// The dictionary behind Exception.Data. Every exception type derives from Exception, so this module can import neither
// those types nor the collections. DictionaryEntry lends it what it needs of them.
import { describe } from "../runtime/describe.js";
import { areEqual } from "../runtime/equality.js";
import { inspect } from "../runtime/symbols.js";

interface Entry {
  readonly Key: unknown;
  readonly Value: unknown;
}

interface Lent {
  entry(key: unknown, value: unknown): Entry;
  nullKey(message: string): Error;
  badArgument(message: string): Error;
  badState(message: string): Error;
}

/** These stand-ins remain only in a browser bundle that has no DictionaryEntry. */
export const lent: Lent = {
  entry: (Key, Value) => ({ Key, Value }),
  nullKey: Error,
  badArgument: Error,
  badState: Error,
};

/** A live view of what `pick` takes from each entry. A change replaces the array, which is how enumerators see it. */
class View<T> {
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
      throw lent.badArgument(`${this.Count} items from index ${index} do not fit in a length of ${array.length}.`);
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
    if (!entry) throw lent.badState("There is no current entry: MoveNext has not been called, or returned false.");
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
    if (this.#entries() !== this.#walked) throw lent.badState("Cannot go on enumerating: Data has changed.");
    return ++this.#index < this.#walked.length;
  }

  Reset(): void {
    this.MoveNext();
    this.#index = -1;
  }
}

const copyOf = (entry: Entry): Entry => lent.entry(entry.Key, entry.Value);

/** A handful of entries in the order of adding, searched one by one. */
export class ExceptionData extends View<Entry> {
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
    const entry = lent.entry(old ? old.Key : key, value ?? null);
    this.#entries = old ? this.#entries.map((held) => (held === old ? entry : held)) : [...this.#entries, entry];
  }

  Add(key: unknown, value: unknown): void {
    if (this.Contains(key)) throw lent.badArgument(`Cannot add the key ${describe(key)}: it is present already.`);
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

  #column(part: keyof Entry): View<unknown> {
    return new View(
      () => this.#entries,
      (entry) => entry[part],
    );
  }

  #find(key: unknown): Entry | undefined {
    if (key == null) throw lent.nullKey("A key of Data cannot be null.");
    return this.#entries.find((entry) => areEqual(entry.Key, key));
  }
}
