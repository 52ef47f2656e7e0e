import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { textOf } from "../../internal/composite-format/text-of.js";
import { EventArgs } from "../../EventArgs.js";
import { checkRange, checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { traits, type Traits } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import type { View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";
import { itemTexts, ObjectCollection, resort, retitle, selection } from "./ObjectCollection.js";

/** The method that sets the whole selection, and raises its event if that is a change. */
export const select = Symbol("select");

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged declarations must repeat the type parameter.
export interface ListControl<T = unknown> {
  /** Adds a handler that is called when the selection changes. */
  add_SelectedIndexChanged(handler: Handler): void;
  /** Removes a handler of SelectedIndexChanged. */
  remove_SelectedIndexChanged(handler: Handler): void;
}

/** The base of ListBox and ComboBox. The type argument is that of the items. */
export abstract class ListControl<T = unknown> extends Control {
  static override [fullName] = "System.Windows.Forms.ListControl";

  static {
    defineEvents<ListControl>(this, "SelectedIndexChanged");
  }

  /** The items. */
  readonly Items: ObjectCollection<T> = new ObjectCollection(this);
  /** Set by designer code. It has no effect. */
  FormattingEnabled = false;

  #sorted = false;
  #displayMember = "";

  /** The property that gives the text of each item. By default it is their `ToString()`. */
  get DisplayMember(): string {
    return this.#displayMember;
  }

  set DisplayMember(value: string) {
    this.#displayMember = textOrEmpty(value);
    this.Items[retitle]();
  }

  /** Whether the items are kept in the order of their texts. */
  get Sorted(): boolean {
    return this.#sorted;
  }

  set Sorted(value: boolean) {
    this.#sorted = value;
    this.Items[resort]();
  }

  /**
   * The position of the first selected item, or -1. Where several can be selected, setting it selects one more.
   * @throws {@link ArgumentOutOfRangeException} when it is set to a position that has no item.
   */
  get SelectedIndex(): number {
    return this.Items[selection][0] ?? -1;
  }

  set SelectedIndex(value: number) {
    checkRange(value, -1, this.Items.Count - 1, "value");
    const kept = this[traits].selectsSeveral ? this.Items[selection] : [];
    this[select](value < 0 ? [] : [...kept, value]);
  }

  /** The first selected item, or null. Setting an item that is not in the list changes nothing. */
  get SelectedItem(): T | null {
    return this.SelectedIndex < 0 ? null : this.Items.get_Item(this.SelectedIndex);
  }

  set SelectedItem(value: T | null) {
    if (value == null || this.Items.Contains(value))
      this.SelectedIndex = value == null ? -1 : this.Items.IndexOf(value);
  }

  /** The text that an item is shown as. */
  GetItemText(item: T): string {
    return textOf(this.DisplayMember in Object(item) ? Reflect.get(Object(item), this.DisplayMember) : item);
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

  /** Raises SelectedIndexChanged. */
  protected OnSelectedIndexChanged(e: EventArgs): void {
    raise(this, "SelectedIndexChanged", e);
  }

  [select](indexes: number[]): void {
    const before = this.Items[selection].join();
    this.Items[selection] = indexes;
    markChanged(this);
    if (this.Items[selection].join() !== before) this.OnSelectedIndexChanged(EventArgs.Empty);
  }

  override get [traits](): Traits {
    return { takesFocus: true, isField: true };
  }

  override [view](): View {
    return { ...super[view](), items: this.Items[itemTexts], selected: this.Items[selection] };
  }

  #find(s: string | null, startIndex: number, matches: (text: string, wanted: string) => boolean): number {
    const texts = this.Items[itemTexts];
    if (s == null || texts.length === 0) return -1;
    checkString(s, "s");
    checkRange(startIndex, -1, texts.length - 1, "startIndex");
    const wanted = s.toUpperCase();
    for (let step = 1; step <= texts.length; step++) {
      const index = (startIndex + step) % texts.length;
      if (matches((texts[index] as string).toUpperCase(), wanted)) return index;
    }
    return -1;
  }
}
