import type { IEnumerator } from "../../Collections/Generic/IEnumerator.js";
import type { IList } from "../../Collections/Generic/IList.js";
import { Enumerator } from "../../Collections/internal/base/enumerator.js";
import { Component } from "../../ComponentModel/Component.js";
import type { Events } from "../../ComponentModel/Events.js";
import type { IContainer } from "../../ComponentModel/IContainer.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import { ListChangedEventArgs } from "../../ComponentModel/ListChangedEventArgs.js";
import { ListChangedType } from "../../ComponentModel/ListChangedType.js";
import type { EventArgs } from "../../EventArgs.js";
import { areEqual } from "../../internal/runtime/equality.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Type } from "../../Type.js";
import { Checked, defineProperties } from "./internal/controls/properties.js";
import { dataSource, itemsOf, SourceWatcher } from "./internal/rows/data-source.js";

export interface BindingSource extends Events<{
  /** Raised when the items change. */
  ListChanged: ListChangedEventArgs;
  /** Raised when `DataSource` changes. */
  DataSourceChanged: EventArgs;
}> {
  /** The array or the list that holds the items. With null or a type, it keeps a list of its own. */
  DataSource: unknown;
}

/** Stands between a list and the controls that show it. It has no current item: each control keeps its own selection. */
export class BindingSource extends Component implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.BindingSource";

  static {
    implement(this, ISupportInitialize);
    defineEvents(this, "ListChanged", "DataSourceChanged");
    const source = new Checked<unknown>(null, (value, owner) =>
      value instanceof Type ? value : dataSource.check(value, owner),
    );
    defineProperties(this, { DataSource: source }, (binding) => {
      binding.#own.length = 0;
      binding.#watcher.watch(binding.DataSource);
      binding.ResetBindings(true);
    });
  }

  readonly #own: unknown[] = [];
  readonly #watcher = new SourceWatcher(this.ResetBindings.bind(this, false));

  /** An empty source, which the container, if one is given, disposes. */
  constructor(container: IContainer | null = null) {
    super();
    container?.Add(this);
  }

  /** The number of items. */
  get Count(): number {
    const list = this.#list();
    return Array.isArray(list) ? list.length : list.Count;
  }

  /** The item at a position. */
  get_Item(index: number): unknown {
    const list = this.#list();
    checkRange(index, 0, this.Count - 1, "index");
    return Array.isArray(list) ? list[index] : list.get_Item(index);
  }

  /** Adds an item to the list, and returns its position. */
  Add(value: unknown): number {
    this.Insert(this.Count, value);
    return this.Count - 1;
  }

  /** Adds an item to the list at a position. */
  Insert(index: number, value: unknown): void {
    const list = this.#list();
    checkRange(index, 0, this.Count, "index");
    if (Array.isArray(list)) list.splice(index, 0, value);
    else list.Insert(index, value);
    fire(this, "ListChanged", new ListChangedEventArgs(ListChangedType.ItemAdded, index));
  }

  /** Takes the item at a position out of the list. */
  RemoveAt(index: number): void {
    const list = this.#list();
    checkRange(index, 0, this.Count - 1, "index");
    if (Array.isArray(list)) list.splice(index, 1);
    else list.RemoveAt(index);
    fire(this, "ListChanged", new ListChangedEventArgs(ListChangedType.ItemDeleted, index));
  }

  /** Takes an item out of the list, if it is there. */
  Remove(value: unknown): void {
    if (this.IndexOf(value) >= 0) this.RemoveAt(this.IndexOf(value));
  }

  /** Empties the list. */
  Clear(): void {
    while (this.Count > 0) this.RemoveAt(this.Count - 1);
  }

  /** The position of the first item that equals `value`, or -1. */
  IndexOf(value: unknown): number {
    return [...this].findIndex((item) => areEqual(item, value));
  }

  /** Has the controls read the list again. */
  ResetBindings(_metadataChanged: boolean): void {
    fire(this, "ListChanged", new ListChangedEventArgs(ListChangedType.Reset, -1));
  }

  /** Called by designer code. The order of its settings does not matter anyway. */
  BeginInit(): void {
    // Nothing depends on the order.
  }

  /** The counterpart of `BeginInit`. */
  EndInit(): void {
    // Nothing has waited.
  }

  /** A cursor over the items. */
  GetEnumerator(): IEnumerator<unknown> {
    return new Enumerator(this, true);
  }

  /** The items. */
  [Symbol.iterator](): Iterator<unknown> {
    return itemsOf(this.#list()).values();
  }

  #list(): unknown[] | IList<unknown> {
    return this.DataSource == null || this.DataSource instanceof Type ? this.#own : (this.DataSource as IList<unknown>);
  }
}
