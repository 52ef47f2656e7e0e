import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { Size } from "../../Drawing/Size.js";
import { checkEnum } from "../../Enum.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ComboBoxStyle } from "./ComboBoxStyle.js";
import { applyEdit } from "./internal/controls/editing.js";
import { receive } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import type { Input, View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";
import { ListControl } from "./ListControl.js";
import { itemTexts, selection } from "./ObjectCollection.js";

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged declarations must repeat the type parameter.
export interface ComboBox<T = unknown> {
  /** Adds a handler that is called when the user, not the program, chooses an item, before SelectedIndexChanged. */
  add_SelectionChangeCommitted(handler: Handler): void;
  /** Removes a handler of SelectionChangeCommitted. */
  remove_SelectionChangeCommitted(handler: Handler): void;
}

/** A field with a list that drops down. */
export class ComboBox<T = unknown> extends ListControl<T> {
  static override [fullName] = "System.Windows.Forms.ComboBox";

  static {
    defineEvents<ComboBox>(this, "SelectionChangeCommitted");
  }

  #dropDownStyle = ComboBoxStyle.DropDown;
  #caret = 0;

  /** 121 by 21. */
  protected override get DefaultSize(): Size {
    return new Size(121, 21);
  }

  /** Whether the text can be typed, or only chosen. */
  get DropDownStyle(): ComboBoxStyle {
    return this.#dropDownStyle;
  }

  set DropDownStyle(value: ComboBoxStyle) {
    checkEnum(value, ComboBoxStyle, "value");
    this.#dropDownStyle = value;
    markChanged(this);
  }

  /** The text of the selected item, or what was typed. Setting it selects the item that has that text, if one does. */
  override get Text(): string {
    return this.Items[itemTexts][this.SelectedIndex] ?? (this.#isEditable() ? super.Text : "");
  }

  override set Text(value: string | null) {
    const index = value === null ? -1 : this.FindStringExact(textOrEmpty(value));
    if (index >= 0) this.SelectedIndex = index;
    else if (this.#isEditable()) this.#type(textOrEmpty(value));
    else if (value === null) this.SelectedIndex = -1;
  }

  /** Takes on the item's text, then raises SelectedIndexChanged. */
  protected override OnSelectedIndexChanged(e: EventArgs): void {
    const text = this.Items[itemTexts][this.SelectedIndex] ?? "";
    this.#caret = text.length;
    super.Text = text;
    super.OnSelectedIndexChanged(e);
  }

  /** Raises SelectionChangeCommitted. */
  protected OnSelectionChangeCommitted(e: EventArgs): void {
    raise(this, "SelectionChangeCommitted", e);
  }

  override [view](): View {
    const caret = Math.min(this.#caret, this.Text.length);
    return {
      ...super[view](),
      kind: this.#isEditable() ? "combo" : "dropdown",
      selection: this.#caret < 0 ? undefined : [caret, caret],
    };
  }

  override [receive](input: Input): void {
    if (input.type === "select") this.#choose(input.indexes.slice(0, 1));
    if (input.type === "caret") this.#caret = -1; // The page has a selection of its own, to be left alone.
    if (input.type !== "edit" || !this.#isEditable()) return;
    const [text, caret] = applyEdit(this, this.Text, input);
    this.#caret = caret;
    if (text !== this.Text) this.#type(text);
  }

  #choose(indexes: number[]): void {
    const before = this.SelectedIndex;
    this.Items[selection] = indexes;
    if (this.SelectedIndex === before) return;
    this.OnSelectionChangeCommitted(EventArgs.Empty);
    this.OnSelectedIndexChanged(EventArgs.Empty);
  }

  #isEditable(): boolean {
    return this.#dropDownStyle !== ComboBoxStyle.DropDownList;
  }

  /** As in Windows, typing ends the selection without raising its event. */
  #type(text: string): void {
    this.Items[selection] = [];
    markChanged(this);
    super.Text = text;
  }
}
