import { Size } from "../../Drawing/Size.js";
import { checkEnum } from "../../Enum.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { receive, traits, type Traits } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import type { Input, View } from "./internal/desktop/protocol.js";
import { view } from "./internal/desktop/scene.js";
import { ListControl, select } from "./ListControl.js";
import { itemTexts, selection } from "./ObjectCollection.js";
import { SelectionMode } from "./SelectionMode.js";

/** A list to choose one or more items from. */
export class ListBox<T = unknown> extends ListControl<T> {
  static override [fullName] = "System.Windows.Forms.ListBox";

  /** Set by designer code. It has no effect. */
  ItemHeight = 13;

  #selectionMode = SelectionMode.One;

  /** 120 by 96. */
  protected override get DefaultSize(): Size {
    return new Size(120, 96);
  }

  /** How many items can be selected. */
  get SelectionMode(): SelectionMode {
    return this.#selectionMode;
  }

  set SelectionMode(value: SelectionMode) {
    checkEnum(value, SelectionMode, "value");
    this.#selectionMode = value;
    this.#selectAllowed(this.SelectedIndices);
  }

  /** The text of the first selected item. Setting it selects the item that has that text. */
  override get Text(): string {
    return this.Items[itemTexts][this.SelectedIndex] ?? "";
  }

  override set Text(value: string | null) {
    const index = this.FindStringExact(textOrEmpty(value));
    if (index >= 0) this.SelectedIndex = index;
  }

  /** The positions of the selected items, in order. You get a copy. */
  get SelectedIndices(): number[] {
    return this.Items[selection];
  }

  /** The selected items, in order. You get a copy. */
  get SelectedItems(): T[] {
    return this.SelectedIndices.map((index) => this.Items.get_Item(index));
  }

  /** Whether the item at a position is selected. */
  GetSelected(index: number): boolean {
    checkRange(index, 0, this.Items.Count - 1, "index");
    return this.SelectedIndices.includes(index);
  }

  /** Selects the item at a position, or ends its selection. */
  SetSelected(index: number, value: boolean): void {
    checkRange(index, 0, this.Items.Count - 1, "index");
    const others = this.SelectedIndices.filter((selected) => selected !== index);
    this.#selectAllowed(value ? [index, ...others] : others);
  }

  /** Selects nothing. */
  ClearSelected(): void {
    this[select]([]);
  }

  override get [traits](): Traits {
    return { ...super[traits], selectsSeveral: this.#mostSelected() > 1 };
  }

  override [view](): View {
    return { ...super[view](), kind: "list", multiple: this.#mostSelected() > 1 };
  }

  override [receive](input: Input): void {
    if (input.type === "select") this.#selectAllowed(input.indexes);
  }

  #mostSelected(): number {
    return this.#selectionMode === SelectionMode.None ? 0 : this.#selectionMode === SelectionMode.One ? 1 : Infinity;
  }

  #selectAllowed(indexes: number[]): void {
    this[select](indexes.slice(0, this.#mostSelected()));
  }
}
