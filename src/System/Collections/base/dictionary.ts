import { ArgumentException } from "../../ArgumentException.js";
import { byValue } from "../../arrays/items.js";
import { describe } from "../../runtime/describe.js";
import { areEqual } from "../../runtime/equality.js";
import { checkNotNull } from "../../runtime/guards.js";
import type { KeyedStore } from "../storage/keyed-store.js";
import { BaseCollection, contents, store } from "./collection.js";
import { partsOf } from "./constructors.js";
import { END, version, type Reader } from "./enumerator.js";

/** Reports a change that adds no key. All but Dictionary let that end their enumerations too. */
export const edited = Symbol("edited");

/** What the classic and the generic dictionaries share, whether they hash their keys or sort them. */
export abstract class BaseDictionary<K, V, Entry, Store extends KeyedStore<K, V>> extends BaseCollection<Entry> {
  declare readonly [store]: Store;

  protected constructor(entries: Store, initial: Iterable<readonly [K, V] | { Key: K; Value: V }>) {
    super();
    this[store] = entries;
    for (const entry of initial) addEntry(entries, ...partsOf(entry));
  }

  /** The number of entries. */
  get Count(): number {
    return this[store].count;
  }

  /** False. */
  get IsReadOnly(): boolean {
    return false;
  }

  /**
   * Adds a key with its value.
   * @throws {@link ArgumentException} when the key is present.
   * @throws {@link ArgumentNullException} when it is null.
   */
  Add(key: K, value: V): void {
    addEntry(this[store], key, value);
  }

  /** Adds a key, or replaces its value. */
  set_Item(key: K, value: V): void {
    const entries = this[store];
    const position = findKey(entries, key);
    if (position < 0) entries.insert(position, byValue(key), byValue(value));
    else {
      entries.setValueAt(position, byValue(value));
      this[edited]();
    }
  }

  /** Whether the key is present. */
  ContainsKey(key: K): boolean {
    return findKey(this[store], key) >= 0;
  }

  /** Whether a value equals `value`. It looks at each in turn. */
  ContainsValue(value: V): boolean {
    return findValue(this[store], value) >= 0;
  }

  /** Removes every entry. */
  Clear(): void {
    this[store].clear();
    this[edited]();
  }

  /** An object when the keys are all strings or all numbers, and else an array of `{ Key, Value }`. */
  override toJSON(): unknown {
    const entries = this[contents]();
    const kinds = new Set(Array.from(entries.keys(), (key) => typeof key));
    const hasNames = kinds.size <= 1 && (kinds.size === 0 || kinds.has("string") || kinds.has("number"));
    return hasNames ? Object.fromEntries(entries) : [...this];
  }

  override [contents](): Map<K, V> {
    const entries = this[store];
    const map = new Map<K, V>();
    for (let at = entries.skipGaps(0); at < entries.end; at = entries.skipGaps(at + 1))
      map.set(byValue(entries.keyAt(at)), byValue(entries.valueAt(at)));
    return map;
  }

  get [version](): number {
    return this[store].version;
  }

  [edited](): void {
    this[store].version++;
  }
}

export function findKey<K>(entries: KeyedStore<K, unknown>, key: K): number {
  checkNotNull(key, "key");
  return entries.find(key);
}

export function findValue<V>(entries: KeyedStore<unknown, V>, value: V): number {
  for (let at = entries.skipGaps(0); at < entries.end; at = entries.skipGaps(at + 1))
    if (areEqual(entries.valueAt(at), value)) return at;
  return -1;
}

function addEntry<K, V>(entries: KeyedStore<K, V>, key: K, value: V): void {
  const position = findKey(entries, key);
  if (position >= 0) throw duplicateKey(key);
  entries.insert(position, byValue(key), byValue(value));
}

export function duplicateKey(key: unknown, name: string | null = null): ArgumentException {
  return new ArgumentException(`Cannot add the key ${describe(key)}: it is present already.`, name);
}

/** Reads what `itemAt` makes of each position that holds an entry. */
export function entryReader<T>(entries: KeyedStore<unknown, unknown>, itemAt: (position: number) => T): Reader<T> {
  let position = -1;
  return () => {
    position = entries.skipGaps(position + 1);
    return position < entries.end ? itemAt(position) : END;
  };
}
