import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { checkNotNull, checkRange } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { isClassic, store } from "./internal/base/collection.js";
import { checkCapacity } from "./internal/base/constructors.js";
import { EditableList } from "./internal/base/list.js";
import { completeOrUndo } from "./internal/base/undo.js";
import { IList } from "./IList.js";
import { implement } from "../internal/types/declarations.js";
import { ReadOnlyCollectionBase } from "./ReadOnlyCollectionBase.js";

/**
 * The base of a typed list of your own. Changes made through `List` call the `On…` hooks, and one whose `On…Complete`
 * hook throws is taken back.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { CollectionBase } from "tscorlib/System/Collections";
 *
 * class Guests extends CollectionBase<string> {
 *   Add(name: string): number {
 *     return this.List.Add(name);
 *   }
 *   protected override OnInsertComplete(index: number, name: string): void {
 *     Console.WriteLine("{0} is guest {1}", name, index); // Ada is guest 0
 *   }
 * }
 * new Guests().Add("Ada");
 * ```
 */
export abstract class CollectionBase<T = unknown> extends ReadOnlyCollectionBase<T> {
  static override [fullName] = "System.Collections.CollectionBase";

  static {
    implement(this, IList);
  }

  readonly #list = new HookedList(this);

  /** An empty list. */
  constructor(capacity = 0) {
    super();
    checkCapacity(capacity);
    this.InnerList.Capacity = capacity;
  }

  /** How many items there is room for. */
  get Capacity(): number {
    return this.InnerList.Capacity;
  }

  set Capacity(value: number) {
    this.InnerList.Capacity = value;
  }

  /** The items, as a list whose changes call the hooks. */
  protected get List(): IList<T> {
    return this.#list;
  }

  /** Removes every item. */
  Clear(): void {
    this.#list.Clear();
  }

  /** Removes the item at an index. */
  RemoveAt(index: number): void {
    this.#list.RemoveAt(index);
  }

  /** Checks an item before it is added, set or removed. Unless overridden, it refuses null. */
  protected OnValidate(value: T): void {
    checkNotNull(value, "value");
  }

  /** Runs before an item is added. */
  protected OnInsert(_index: number, _value: T): void {}

  /** Runs after an item is added. */
  protected OnInsertComplete(_index: number, _value: T): void {}

  /** Runs before an item is replaced. */
  protected OnSet(_index: number, _oldValue: T, _newValue: T): void {}

  /** Runs after an item is replaced. */
  protected OnSetComplete(_index: number, _oldValue: T, _newValue: T): void {}

  /** Runs before an item is removed. */
  protected OnRemove(_index: number, _value: T): void {}

  /** Runs after an item is removed. */
  protected OnRemoveComplete(_index: number, _value: T): void {}

  /** Runs before the list is cleared. */
  protected OnClear(): void {}

  /** Runs after the list is cleared. */
  protected OnClearComplete(): void {}
}

/** What .NET gives for the cast of a CollectionBase to IList. It reaches the protected hooks by brackets. */
class HookedList<T> extends EditableList<T> implements IList<T> {
  static override [fullName] = "System.Collections.CollectionBase+List";
  static override readonly [isClassic] = true;

  readonly #owner: CollectionBase<T>;

  constructor(owner: CollectionBase<T>) {
    super(owner[store][store]);
    this.#owner = owner;
  }

  Add(value: T): number {
    const index = this.Count;
    this.Insert(index, value);
    return index;
  }

  override Insert(index: number, value: T): void {
    checkRange(index, 0, this.Count, "index");
    this.#owner["OnValidate"](value);
    this.#owner["OnInsert"](index, value);
    super.Insert(index, value);
    completeOrUndo(this.#owner["OnInsertComplete"].bind(this.#owner, index, value), super.RemoveAt.bind(this, index));
  }

  override set_Item(index: number, value: T): void {
    const old = this.get_Item(index);
    this.#owner["OnValidate"](value);
    this.#owner["OnSet"](index, old, value);
    super.set_Item(index, value);
    const complete = this.#owner["OnSetComplete"].bind(this.#owner, index, old, value);
    completeOrUndo(complete, super.set_Item.bind(this, index, old));
  }

  Remove(value: T): void {
    this.#owner["OnValidate"](value);
    const index = this.IndexOf(value);
    if (index < 0) throw new ArgumentException(`Cannot remove ${describe(value)}: it is not in the list.`);
    this.#remove(index, value);
  }

  override RemoveAt(index: number): void {
    const value = this.get_Item(index);
    this.#owner["OnValidate"](value);
    this.#remove(index, value);
  }

  override Clear(): void {
    this.#owner["OnClear"]();
    super.Clear();
    this.#owner["OnClearComplete"]();
  }

  #remove(index: number, value: T): void {
    this.#owner["OnRemove"](index, value);
    super.RemoveAt(index);
    const complete = this.#owner["OnRemoveComplete"].bind(this.#owner, index, value);
    completeOrUndo(complete, super.Insert.bind(this, index, value));
  }
}
