import { ArgumentException } from "../../../ArgumentException.js";
import { byValue } from "../../../internal/arrays/items.js";
import { describe } from "../../../internal/runtime/describe.js";
import { areEqual } from "../../../internal/runtime/equality.js";
import { checkNotNull } from "../../../internal/runtime/guards.js";
import { copyValue } from "../../../ValueType.js";
import type { Table } from "../storage/table.js";
import { asJson, BaseCollection, contents, store } from "./collection.js";
import { partsOf } from "./constructors.js";
import { version } from "./enumerator.js";

/** Reports a change that adds no key. All but Dictionary let that end their enumerations too. */
export const edited = Symbol("edited");

/** What the classic and the generic dictionaries share, whether they hash their keys or sort them. */
export abstract class BaseDictionary<K, V, Entry, Store extends Table<K, V>> extends BaseCollection<Entry, Store> {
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
    checkNotNull(key, "key");
    if (!this[store].set(byValue(key), byValue(value))) this[edited]();
  }

  /** Whether the key is present. */
  ContainsKey(key: K): boolean {
    return lookUp(this[store], key) !== undefined;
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

  override [asJson](): unknown {
    const entries = this[contents]();
    const keys = [...entries.keys()];
    const hasNames = keys.every((key) => typeof key === "string") || keys.every((key) => typeof key === "number");
    return hasNames ? Object.fromEntries(entries) : [...this];
  }

  override [contents](): Map<K, V> {
    const map = new Map<K, V>();
    const read = this[store].reader((key, value) => map.set(byValue(key), byValue(value)));
    for (let step = 0; step < this.Count; step++) read(step);
    return map;
  }

  get [version](): number {
    return this[store].version;
  }

  [edited](): void {
    this[store].version++;
  }
}

/** The value of a `key` argument, or undefined when it is missing. */
export function lookUp<K, V>(entries: Table<K, V>, key: K): V | undefined {
  checkNotNull(key, "key");
  return copyValue(entries.get(key));
}

/** How many entries come before the first whose value equals `value`, or -1. */
export function findValue<V>(entries: Table<unknown, V>, value: V): number {
  const read = entries.reader((_, held) => areEqual(held, value));
  for (let step = 0; step < entries.count; step++) if (read(step) === true) return step;
  return -1;
}

function addEntry<K, V>(entries: Table<K, V>, key: K, value: V): void {
  checkNotNull(key, "key");
  if (!entries.add(byValue(key), byValue(value))) throw duplicateKey(key);
}

export function duplicateKey(key: unknown, name: string | null = null): ArgumentException {
  return new ArgumentException(`Cannot add the key ${describe(key)}: it is present already.`, name);
}
