import { fullName } from "../internal/runtime/symbols.js";
import type { Hashtable } from "./Hashtable.js";
import { IDictionary } from "./IDictionary.js";
import { UnsortedDictionary } from "./internal/base/classic-dictionary.js";
import { store } from "./internal/base/collection.js";
import { TableWrapper } from "./internal/base/table-wrapper.js";
import { completeOrUndo } from "./internal/base/undo.js";
import type { Table } from "./internal/storage/table.js";
import { implement } from "../internal/types/declarations.js";

/**
 * The base of a typed dictionary of your own. Changes made through `Dictionary` call the `On…` hooks, and one whose
 * `On…Complete` hook throws is taken back.
 */
export abstract class DictionaryBase<K = unknown, V = unknown> extends TableWrapper<K, V> {
  static override [fullName] = "System.Collections.DictionaryBase";

  static {
    implement(this, IDictionary);
  }

  readonly #dictionary = new HookedDictionary(this);

  /** The entries. Changing them here calls no hook. */
  protected get InnerHashtable(): Hashtable<K, V> {
    return this[store];
  }

  /** The entries, as a dictionary whose changes call the hooks. */
  protected get Dictionary(): IDictionary<K, V> {
    return this.#dictionary;
  }

  /** Removes every entry. */
  Clear(): void {
    this.#dictionary.Clear();
  }

  /** Checks an entry before it is added, set or removed. */
  protected OnValidate(_key: K, _value: V): void {}

  /** Runs when a value is read. As in .NET, what it returns is not used. */
  protected OnGet(_key: K, currentValue: V | null): V | null {
    return currentValue;
  }

  /** Runs before an entry is added. */
  protected OnInsert(_key: K, _value: V): void {}

  /** Runs after an entry is added. */
  protected OnInsertComplete(_key: K, _value: V): void {}

  /** Runs before a value is set. */
  protected OnSet(_key: K, _oldValue: V | null, _newValue: V): void {}

  /** Runs after a value is set. */
  protected OnSetComplete(_key: K, _oldValue: V | null, _newValue: V): void {}

  /** Runs before an entry is removed. */
  protected OnRemove(_key: K, _value: V): void {}

  /** Runs after an entry is removed. */
  protected OnRemoveComplete(_key: K, _value: V): void {}

  /** Runs before the dictionary is cleared. */
  protected OnClear(): void {}

  /** Runs after the dictionary is cleared. */
  protected OnClearComplete(): void {}
}

/** What .NET gives for the cast of a DictionaryBase to IDictionary. It reaches the protected hooks by brackets. */
class HookedDictionary<K, V> extends UnsortedDictionary<K, V, Table<K, V>> implements IDictionary<K, V> {
  static override [fullName] = "System.Collections.DictionaryBase+Dictionary";

  readonly #owner: DictionaryBase<K, V>;

  constructor(owner: DictionaryBase<K, V>) {
    super(owner[store][store], []);
    this.#owner = owner;
  }

  override get_Item(key: K): V | null {
    const value = super.get_Item(key);
    this.#owner["OnGet"](key, value);
    return value;
  }

  override set_Item(key: K, value: V): void {
    this.#owner["OnValidate"](key, value);
    const old = super.get_Item(key);
    const undo = this.Contains(key) ? super.set_Item.bind(this, key, old as V) : super.Remove.bind(this, key);
    this.#owner["OnSet"](key, old, value);
    super.set_Item(key, value);
    completeOrUndo(this.#owner["OnSetComplete"].bind(this.#owner, key, old, value), undo);
  }

  override Add(key: K, value: V): void {
    this.#owner["OnValidate"](key, value);
    this.#owner["OnInsert"](key, value);
    super.Add(key, value);
    completeOrUndo(this.#owner["OnInsertComplete"].bind(this.#owner, key, value), super.Remove.bind(this, key));
  }

  override Remove(key: K): void {
    if (!this.Contains(key)) return;
    const value = super.get_Item(key) as V;
    this.#owner["OnValidate"](key, value);
    this.#owner["OnRemove"](key, value);
    super.Remove(key);
    completeOrUndo(this.#owner["OnRemoveComplete"].bind(this.#owner, key, value), super.Add.bind(this, key, value));
  }

  override Clear(): void {
    this.#owner["OnClear"]();
    this.#owner[store].Clear();
    this.#owner["OnClearComplete"]();
  }
}
