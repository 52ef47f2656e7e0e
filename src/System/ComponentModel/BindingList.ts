import { Collection } from "../Collections/ObjectModel/Collection.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { Events } from "./Events.js";
import { defineEvents, fire } from "./internal/events/events.js";
import { ListChangedEventArgs } from "./ListChangedEventArgs.js";
import { ListChangedType } from "./ListChangedType.js";

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged declarations must repeat the type parameter.
export interface BindingList<T> extends Events<{
  /** Raised when an item is added, removed or replaced. */
  ListChanged: ListChangedEventArgs;
}> {}

/** A list that tells the lists and grids that show it when it changes. */
export class BindingList<T> extends Collection<T> {
  static override [fullName] = "System.ComponentModel.BindingList`1";

  static {
    defineEvents<BindingList<unknown>>(this, "ListChanged");
  }

  /** Whether ListChanged is raised. Clear it for many changes, and then call `ResetBindings`. */
  RaiseListChangedEvents = true;

  /** Raises ListChanged for the whole list. */
  ResetBindings(): void {
    this.#changed(ListChangedType.Reset, -1);
  }

  /** Raises ListChanged for an item whose properties have changed. */
  ResetItem(position: number): void {
    this.#changed(ListChangedType.ItemChanged, position);
  }

  /** Inserts, and raises ListChanged. */
  protected override InsertItem(index: number, item: T): void {
    super.InsertItem(index, item);
    this.#changed(ListChangedType.ItemAdded, index);
  }

  /** Removes, and raises ListChanged. */
  protected override RemoveItem(index: number): void {
    super.RemoveItem(index);
    this.#changed(ListChangedType.ItemDeleted, index);
  }

  /** Replaces, and raises ListChanged. */
  protected override SetItem(index: number, item: T): void {
    super.SetItem(index, item);
    this.ResetItem(index);
  }

  /** Clears, and raises ListChanged. */
  protected override ClearItems(): void {
    super.ClearItems();
    this.ResetBindings();
  }

  #changed(type: ListChangedType, index: number): void {
    if (this.RaiseListChangedEvents) fire(this, "ListChanged", new ListChangedEventArgs(type, index));
  }
}
