import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import type { EventArgs } from "../../EventArgs.js";
import { textOf } from "../../internal/composite-format/text-of.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DomainUpDownItemCollection } from "./DomainUpDownItemCollection.js";
import { defineProperties } from "./internal/controls/properties.js";
import { clamp } from "./internal/controls/text.js";
import { commitText, UpDownBase } from "./UpDownBase.js";

export interface DomainUpDown extends Events<{
  /** Raised when another item is selected. */
  SelectedItemChanged: EventArgs;
}> {
  /** Whether stepping goes on from the other end. */
  Wrap: boolean;
}

/** A field with buttons that step through a list. */
export class DomainUpDown extends UpDownBase {
  static override [fullName] = "System.Windows.Forms.DomainUpDown";

  static {
    defineEvents(this, "SelectedItemChanged");
    defineProperties(this, { Wrap: false });
  }

  /** The items. */
  readonly Items: DomainUpDownItemCollection = new DomainUpDownItemCollection();
  #index = -1;

  /** The position of the selected item, or -1. */
  get SelectedIndex(): number {
    return this.#index < this.Items.Count ? this.#index : -1;
  }

  set SelectedIndex(value: number) {
    checkRange(value, -1, this.Items.Count - 1, "value");
    const isChange = value !== this.#index;
    [this.#index, this.UserEdit] = [value, false];
    if (value >= 0) this.Text = textOf(this.SelectedItem);
    if (isChange) fire(this, "SelectedItemChanged");
  }

  /** The selected item, or null. */
  get SelectedItem(): unknown {
    return this.SelectedIndex < 0 ? null : this.Items.get_Item(this.SelectedIndex);
  }

  set SelectedItem(value: unknown) {
    this.SelectedIndex = this.Items.IndexOf(value);
  }

  /** Selects the item before. */
  UpButton(): void {
    this.#step(-1);
  }

  /** Selects the item after. */
  DownButton(): void {
    this.#step(1);
  }

  [commitText](): void {
    if (this.UserEdit)
      this.SelectedIndex = [...this.Items].findIndex((item) => textOf(item).toUpperCase() === this.Text.toUpperCase());
  }

  #step(by: number): void {
    const [{ Count }, next] = [this.Items, this.SelectedIndex + by];
    if (Count > 0) this.SelectedIndex = this.Wrap ? (Math.max(-1, next) + Count) % Count : clamp(next, 0, Count - 1);
  }
}
