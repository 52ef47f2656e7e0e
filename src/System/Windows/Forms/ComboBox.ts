import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire, raise } from "../../ComponentModel/internal/events/events.js";
import { Size } from "../../Drawing/Size.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { AutoCompleteMode } from "./AutoCompleteMode.js";
import { AutoCompleteSource } from "./AutoCompleteSource.js";
import { ComboBoxStyle } from "./ComboBoxStyle.js";
import { FlatStyle } from "./FlatStyle.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";
import { mouse } from "./internal/controls/screen.js";
import { look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { Look } from "./internal/desktop/views.js";
import { rowAfterKey, rowStartingWith } from "./internal/rows/viewport.js";
import { TextEditor } from "./internal/text/editor.js";
import { Keys } from "./Keys.js";
import { ListControl, replaceSelection } from "./ListControl.js";
import { MouseButtons } from "./MouseButtons.js";
import { entries, entryAt } from "./ObjectCollection.js";

const FRAME_ROOM = 8;
const PAGE_ITEMS = 8;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merged declarations must repeat the type parameter.
export interface ComboBox<T = unknown> extends Events<{
  /** Raised when the user, not the program, chooses an item, before SelectedIndexChanged. */
  SelectionChangeCommitted: EventArgs;
  /** Raised when the user opens the list. */
  DropDown: EventArgs;
  /** Raised when the user has chosen from the open list. */
  DropDownClosed: EventArgs;
  /** Raised when the user has changed the text. */
  TextUpdate: EventArgs;
}> {
  /** Whether the text can be typed, or only chosen. `Simple` is shown as `DropDown`. */
  DropDownStyle: ComboBoxStyle;
  /** How many characters the user can type. 0 sets no limit. */
  MaxLength: number;
  /** Stored, with no effect: the browser sizes the list. */
  DropDownWidth: number;
  /** Stored, with no effect. */
  DropDownHeight: number;
  /** Stored, with no effect. */
  MaxDropDownItems: number;
  /** Stored, with no effect. */
  ItemHeight: number;
  /** Stored, with no effect. */
  FlatStyle: FlatStyle;
  /** Stored, with no effect. */
  AutoCompleteMode: AutoCompleteMode;
  /** Stored, with no effect. */
  AutoCompleteSource: AutoCompleteSource;
}

/** A field with a list that drops down. */
export class ComboBox<T = unknown> extends ListControl<T> {
  static override [fullName] = "System.Windows.Forms.ComboBox";

  static {
    defineEvents<ComboBox>(this, "SelectionChangeCommitted", "DropDown", "DropDownClosed", "TextUpdate");
    defineProperties<ComboBox>(this, {
      DropDownStyle: ComboBoxStyle.DropDown,
      MaxLength: ranged(0, 0),
      DropDownWidth: ranged(121, 1),
      DropDownHeight: ranged(106, 1),
      MaxDropDownItems: ranged(PAGE_ITEMS, 1, 100),
      ItemHeight: ranged(13, 1),
      FlatStyle: FlatStyle.Standard,
      AutoCompleteMode: AutoCompleteMode.None,
      AutoCompleteSource: AutoCompleteSource.None,
    });
  }

  readonly #editor = new TextEditor(this, {
    text: () => this.Text,
    write: (text) => {
      this.#type(text, true);
    },
    rules: () => ({ maxLength: this.MaxLength }),
  });
  #opens = 0;
  #isOpen = false;

  /** 121 by 21. */
  protected override get DefaultSize(): Size {
    return new Size(121, 21);
  }

  /** The text of the selected item, or what was typed. Setting it selects the item that has that text, if one does. */
  override get Text(): string {
    return this.Items[entries][this.SelectedIndex]?.text ?? (this.#isEditable() ? super.Text : "");
  }

  override set Text(value: string | null) {
    const exact = this.Items[entries].findIndex(({ text }) => text === value);
    const index = value === null || exact >= 0 ? exact : this.FindStringExact(textOrEmpty(value));
    if (index >= 0) this.SelectedIndex = index;
    else if (this.#isEditable()) this.#type(textOrEmpty(value), false);
    else if (value === null) this.SelectedIndex = -1;
  }

  /** Whether the list is open. Setting it opens the list, where the browser allows that. Only the user can close it. */
  get DroppedDown(): boolean {
    return this.#isOpen && this.Focused;
  }

  set DroppedDown(value: boolean) {
    if (value) this.#opens++;
    this.#noteOpen(value);
  }

  /** Where the selection of the text starts. */
  get SelectionStart(): number {
    return this.#editor.start;
  }

  set SelectionStart(value: number) {
    this.Select(value, this.SelectionLength);
  }

  /** How many characters of the text are selected. */
  get SelectionLength(): number {
    return this.#editor.end - this.#editor.start;
  }

  set SelectionLength(value: number) {
    this.Select(this.SelectionStart, value);
  }

  /** The selected part of the text. Setting it replaces that. */
  get SelectedText(): string {
    return this.#isEditable() ? this.#editor.selectedText : "";
  }

  set SelectedText(value: string | null) {
    if (this.#isEditable()) this.#editor.splice(this.#editor.start, this.#editor.end, textOrEmpty(value));
  }

  /** Gives it the focus. */
  override Select(): void;
  /** Selects a part of the text. */
  override Select(start: number, length: number): void;
  override Select(start?: number, length = 0): void {
    if (start === undefined) super.Select();
    else this.#editor.select(start, start + length);
  }

  /** Selects the whole text. */
  SelectAll(): void {
    this.#editor.selectAll();
  }

  /** Selects the text, then raises GotFocus. */
  protected override OnGotFocus(e: EventArgs): void {
    if (mouse.buttons === MouseButtons.None) this.SelectAll();
    super.OnGotFocus(e);
  }

  /** Takes on the item's text, then raises SelectedIndexChanged. */
  protected override OnSelectedIndexChanged(e: EventArgs): void {
    this.SelectAll();
    super.Text = this.Items[entries][this.SelectedIndex]?.text ?? "";
    super.OnSelectedIndexChanged(e);
  }

  /** Raises SelectionChangeCommitted. */
  protected OnSelectionChangeCommitted(e: EventArgs): void {
    raise(this, "SelectionChangeCommitted", e);
  }

  override get [traits](): Traits {
    return { takesFocus: true, isField: true, takesArrows: true, fixedHeight: this.Font.Height + FRAME_ROOM };
  }

  override [look](): Look {
    const choices = {
      items: this.Items[entries].map(({ text }) => text),
      selected: this.SelectedIndex,
      opens: this.#opens,
    };
    return this.#isEditable()
      ? { kind: "combo", ...choices, ...this.#editor.view() }
      : { kind: "dropdown", ...choices };
  }

  override [receive](input: Input): void {
    const [{ Count }, isEditable] = [this.Items, this.#isEditable()];
    const key = input.type === "key" ? input.keys : Keys.None;
    if (input.type === "choose") {
      this.#choose(input.value);
      this.#noteOpen(false);
    } else if (input.type === "mouseDown" && input.part === 0) this.#noteOpen(true);
    else if (key === Keys.F4 || key === (Keys.Alt | Keys.Down)) this.DroppedDown = true;
    else if ([Keys.Up, Keys.Down, Keys.PageUp, Keys.PageDown].includes(key) || (!isEditable && input.type === "key"))
      this.#choose(rowAfterKey(key, this.SelectedIndex, Count, PAGE_ITEMS));
    else if (isEditable) this.#editor.receive(input);
    else if (input.type === "char")
      this.#choose(rowStartingWith(input.char, this.SelectedIndex, Count, (index) => entryAt(this.Items, index).text));
  }

  #noteOpen(isOpen: boolean): void {
    const wasOpen = this.#isOpen;
    this.#isOpen = isOpen;
    markChanged(this);
    if (isOpen || wasOpen) fire(this, isOpen ? "DropDown" : "DropDownClosed");
  }

  #choose(index: number | null): void {
    if (index === null || !replaceSelection(this.Items, [index])) return;
    this.OnSelectionChangeCommitted(EventArgs.Empty);
    this.OnSelectedIndexChanged(EventArgs.Empty);
  }

  #isEditable(): boolean {
    return this.DropDownStyle !== ComboBoxStyle.DropDownList;
  }

  /** As in Windows, typing ends the selection without raising its event. */
  #type(text: string, isByUser: boolean): void {
    replaceSelection(this.Items, []);
    markChanged(this);
    super.Text = text;
    if (isByUser) fire(this, "TextUpdate");
  }
}
