import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { checkEnum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { CheckedIndexCollection } from "./CheckedIndexCollection.js";
import { CheckedItemCollection } from "./CheckedItemCollection.js";
import { CheckState } from "./CheckState.js";
import { defineProperties } from "./internal/controls/properties.js";
import { receive, type Input } from "./internal/controls/state.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { CellView } from "./internal/desktop/views.js";
import { ItemCheckEventArgs } from "./ItemCheckEventArgs.js";
import { snapshot } from "./ItemSnapshot.js";
import { cellFor, cursor, ListBox } from "./ListBox.js";
import { MouseButtons } from "./MouseButtons.js";
import { entries, entryAt, type ListEntry } from "./ObjectCollection.js";

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged declarations must repeat the type parameter.
export interface CheckedListBox<T = unknown> extends Events<{
  /** Raised before an item's state changes. */
  ItemCheck: ItemCheckEventArgs;
}> {
  /** Whether the click that selects an item also checks it. Otherwise a second click does. */
  CheckOnClick: boolean;
  /** Stored, with no effect. */
  ThreeDCheckBoxes: boolean;
  /** Stored, with no effect. */
  UseCompatibleTextRendering: boolean;
}

/** A list with a check box before each item. */
export class CheckedListBox<T = unknown> extends ListBox<T> {
  static override [fullName] = "System.Windows.Forms.CheckedListBox";

  static {
    defineEvents<CheckedListBox>(this, "ItemCheck");
    defineProperties<CheckedListBox>(this, {
      CheckOnClick: false,
      ThreeDCheckBoxes: false,
      UseCompatibleTextRendering: false,
    });
  }

  /** The positions of the items that are checked or indeterminate, as they are now. */
  get CheckedIndices(): CheckedIndexCollection {
    const indexes = this.Items[entries].flatMap(({ checkState }, index) =>
      checkState === CheckState.Unchecked ? [] : index,
    );
    return snapshot(new CheckedIndexCollection(), indexes);
  }

  /** The items that are checked or indeterminate, as they are now. */
  get CheckedItems(): CheckedItemCollection<T> {
    return snapshot(
      new CheckedItemCollection<T>(),
      this.CheckedIndices.map((index) => this.Items.get_Item(index)),
    );
  }

  /** The state of an item. */
  GetItemCheckState(index: number): CheckState {
    return entryAt(this.Items, index).checkState;
  }

  /** Whether an item is checked or indeterminate. */
  GetItemChecked(index: number): boolean {
    return this.GetItemCheckState(index) !== CheckState.Unchecked;
  }

  /** Changes the state of an item, as far as the ItemCheck handlers agree. */
  SetItemCheckState(index: number, value: CheckState): void {
    checkEnum(value, CheckState, "value");
    const entry = entryAt(this.Items, index);
    if (value !== entry.checkState)
      entry.checkState = fire(this, "ItemCheck", new ItemCheckEventArgs(index, value, entry.checkState)).NewValue;
    markChanged(this);
  }

  /** Checks an item, or clears it. */
  SetItemChecked(index: number, value: boolean): void {
    this.SetItemCheckState(index, value ? CheckState.Checked : CheckState.Unchecked);
  }

  override [cellFor](entry: ListEntry<T>): CellView {
    return { text: entry.text, checked: entry.checkState.value };
  }

  override [receive](input: Input): void {
    const isClick = input.type === "mouseDown" && input.e.Button === MouseButtons.Left;
    const index = isClick
      ? this.IndexFromPoint(input.e.Location)
      : input.type === "char" && input.char === " "
        ? this[cursor]
        : -1;
    const toggles = !isClick || this.CheckOnClick || index === this.SelectedIndex;
    super[receive](input);
    if (toggles && this.Items[entries][index]) this.SetItemChecked(index, !this.GetItemChecked(index));
  }
}
