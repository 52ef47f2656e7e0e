import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import { EventArgs } from "../../EventArgs.js";
import { areEqual } from "../../internal/runtime/equality.js";
import { checkRange, checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { defineProperties } from "./internal/controls/properties.js";
import { dataSource, formatted, itemsOf, memberOf, SourceWatcher } from "./internal/rows/data-source.js";
import { entries, entryAt, ObjectCollection, refill, retitle, selected, selectedIndexes } from "./ObjectCollection.js";

/** The method that sets the whole selection, and raises its event if that is a change. */
export const select = Symbol("select");

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged declarations must repeat the type parameter.
export interface ListControl<T = unknown> extends Events<{
  /** Raised when the selection changes. */
  SelectedIndexChanged: EventArgs;
  /** Raised just before SelectedIndexChanged. */
  SelectedValueChanged: EventArgs;
}> {
  /** The property that gives the text of each item. By default it is their `ToString()`. */
  DisplayMember: string;
  /** The property that gives `SelectedValue`. By default it is the item itself. */
  ValueMember: string;
  /** An array or a list whose items are shown, or null. Only a list with a ListChanged event is read again. */
  DataSource: unknown;
  /** Whether the items are kept in the order of their texts. */
  Sorted: boolean;
  /** Whether `FormatString` applies. */
  FormattingEnabled: boolean;
  /** The format of the items' texts, such as `C2`. */
  FormatString: string;
  /** Stored, with no effect: the last row may show in part. */
  IntegralHeight: boolean;
}

/** The base of ListBox and ComboBox. The type argument is that of the items. */
export abstract class ListControl<T = unknown> extends Control {
  static override [fullName] = "System.Windows.Forms.ListControl";

  static {
    defineEvents<ListControl>(this, "SelectedIndexChanged", "SelectedValueChanged");
    defineProperties<ListControl>(this, { ValueMember: "", IntegralHeight: true });
    defineProperties<ListControl>(
      this,
      { DisplayMember: "", Sorted: false, FormattingEnabled: false, FormatString: "" },
      (list) => {
        list.Items[retitle]();
      },
    );
    defineProperties<ListControl>(this, { DataSource: dataSource }, (list) => {
      list.#watcher.watch(list.DataSource);
      list.#readSource(0);
    });
  }

  /** The class of `Items`. */
  static readonly ObjectCollection = ObjectCollection;

  /** The items. */
  readonly Items: ObjectCollection<T> = new ObjectCollection(this);

  readonly #watcher = new SourceWatcher(() => {
    this.#readSource(this.SelectedIndex);
  });

  /**
   * The position of the first selected item, or -1. Where several can be selected, setting it selects one more.
   * @throws {@link ArgumentOutOfRangeException} when it is set to a position that has no item.
   */
  get SelectedIndex(): number {
    return selectedIndexes(this.Items)[0] ?? -1;
  }

  set SelectedIndex(value: number) {
    checkRange(value, -1, this.Items.Count - 1, "value");
    this[select](value < 0 ? [] : [value, ...selectedIndexes(this.Items)]);
  }

  /** The first selected item, or null. Setting an item that is not in the list changes nothing. */
  get SelectedItem(): T | null {
    return this.Items[entries][this.SelectedIndex]?.item ?? null;
  }

  set SelectedItem(value: T | null) {
    if (value == null || this.Items.Contains(value))
      this.SelectedIndex = value == null ? -1 : this.Items.IndexOf(value);
  }

  /** The `ValueMember` of the selected item, or null. Setting it selects the item that has that value, or none. */
  get SelectedValue(): unknown {
    return this.SelectedItem === null ? null : memberOf(this.SelectedItem, this.ValueMember);
  }

  set SelectedValue(value: unknown) {
    this.SelectedIndex = [...this.Items].findIndex((item) => areEqual(memberOf(item, this.ValueMember), value));
  }

  /** The text that an item is shown as. */
  GetItemText(item: T | null): string {
    return formatted(memberOf(item, this.DisplayMember), this.FormattingEnabled ? this.FormatString : "");
  }

  /** The position of the first item whose text starts with `s`, in any case, or -1. */
  FindString(s: string | null): number;
  /** The same, from the item after `startIndex` and round to that one. */
  FindString(s: string | null, startIndex: number): number;
  FindString(s: string | null, startIndex = -1): number {
    return this.#find(s, startIndex, (text, wanted) => text.startsWith(wanted));
  }

  /** The position of the first item whose text is `s`, in any case, or -1. */
  FindStringExact(s: string | null): number;
  /** The same, from the item after `startIndex` and round to that one. */
  FindStringExact(s: string | null, startIndex: number): number;
  FindStringExact(s: string | null, startIndex = -1): number {
    return this.#find(s, startIndex, (text, wanted) => text === wanted);
  }

  /** Has nothing to hold off, since the page is only updated between events. */
  BeginUpdate(): void {
    // Changes are always batched.
  }

  /** The counterpart of `BeginUpdate`. */
  EndUpdate(): void {
    // Changes are always batched.
  }

  /** Raises SelectedValueChanged, then SelectedIndexChanged. */
  protected OnSelectedIndexChanged(e: EventArgs): void {
    raise(this, "SelectedValueChanged", e);
    raise(this, "SelectedIndexChanged", e);
  }

  /** A list that selects one item takes the first of the positions. */
  [select](indexes: readonly number[]): void {
    if (replaceSelection(this.Items, indexes.slice(0, 1))) this.OnSelectedIndexChanged(EventArgs.Empty);
    this.Invalidate();
  }

  #readSource(position: number): void {
    this.Items[refill](itemsOf(this.DataSource) as T[]);
    this.SelectedIndex = Math.min(Math.max(0, position), this.Items.Count - 1);
  }

  #find(s: string | null, startIndex: number, matches: (text: string, wanted: string) => boolean): number {
    const { Count } = this.Items;
    if (s == null || Count === 0) return -1;
    checkString(s, "s");
    checkRange(startIndex, -1, Count - 1, "startIndex");
    const wanted = s.toUpperCase();
    for (let step = 1; step <= Count; step++) {
      const index = (startIndex + step) % Count;
      if (matches(entryAt(this.Items, index).text.toUpperCase(), wanted)) return index;
    }
    return -1;
  }
}

/** Returns whether that is a change. Positions without an item are passed over. */
export function replaceSelection(list: ObjectCollection, indexes: readonly number[]): boolean {
  const [before, now] = [list[selected], new Set(indexes.flatMap((index) => list[entries][index] ?? []))];
  if (before.size === now.size && [...now].every((entry) => before.has(entry))) return false;
  before.clear();
  for (const entry of now) before.add(entry);
  return true;
}
