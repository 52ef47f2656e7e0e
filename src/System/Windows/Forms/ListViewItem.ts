import { fire } from "../../ComponentModel/internal/events/events.js";
import type { Color } from "../../Drawing/Color.js";
import type { Font } from "../../Drawing/Font.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { ICloneable } from "../../ICloneable.js";
import { InvalidOperationException } from "../../internal/exceptions/base.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { CheckState } from "./CheckState.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";
import { stockFont } from "./internal/controls/style.js";
import { markChanged, partOf } from "./internal/desktop/scene.js";
import { editLabel } from "./internal/rows/label-editor.js";
import { lastSeenAt, positionIn } from "./internal/rows/positions.js";
import { ItemCheckedEventArgs } from "./ItemCheckedEventArgs.js";
import { ItemCheckEventArgs } from "./ItemCheckEventArgs.js";
import { items } from "./ItemCollection.js";
import { LabelEditEventArgs } from "./LabelEditEventArgs.js";
import type { ListView } from "./ListView.js";
import { ListViewItemSelectionChangedEventArgs } from "./ListViewItemSelectionChangedEventArgs.js";
import { ListViewSubItem } from "./ListViewSubItem.js";
import { ListViewSubItemCollection } from "./ListViewSubItemCollection.js";
import { View } from "./View.js";

/** Whether an item is selected, and whether it is checked, without any event. */
export const marks = Symbol("marks");

export interface ListViewItem {
  /** The name by which code finds it. */
  Name: string;
  /** The position of its image in the list's image lists, or -1. */
  ImageIndex: number;
  /** The key of its image. */
  ImageKey: string;
  /** The text that shows when the mouse rests on it, if the list's `ShowItemToolTips` is on. */
  ToolTipText: string;
  /** Whether its colours and font apply to all its columns. */
  UseItemStyleForSubItems: boolean;
  /** Stored, with no effect. */
  StateImageIndex: number;
  /** Stored, with no effect. */
  IndentCount: number;
}

/** An item of a ListView. */
export class ListViewItem extends SystemObject {
  static override [fullName] = "System.Windows.Forms.ListViewItem";

  static {
    implement(this, ICloneable);
  }

  static {
    defineProperties(this, {
      Name: "",
      ImageIndex: ranged(-1, -1),
      ImageKey: "",
      ToolTipText: "",
      UseItemStyleForSubItems: true,
      StateImageIndex: -1,
      IndentCount: 0,
    });
  }

  /** Its columns. The first holds its own text. */
  readonly SubItems: ListViewSubItemCollection = new ListViewSubItemCollection(this);
  /** Anything that the program wants to keep with the item. */
  Tag: unknown = null;
  [partOf]: ListView | null = null;
  [lastSeenAt] = -1;
  readonly [marks] = { isSelected: false, isChecked: false };

  /** An item with a text, or one for each column; and with an image, by position or by key. */
  constructor(
    content: string | null | readonly (string | ListViewSubItem)[] = "",
    image: number | string = -1,
    foreColor?: Color,
    backColor?: Color,
    font?: Font | null,
  ) {
    super();
    this.SubItems.AddRange(
      typeof content === "object" && content?.length ? content : [typeof content === "string" ? content : ""],
    );
    if (typeof image === "string") this.ImageKey = image;
    else this.ImageIndex = image;
    if (foreColor && backColor)
      [this.ForeColor, this.BackColor, this.#first.Font] = [foreColor, backColor, font ?? null];
  }

  /** The list that holds it, or null. */
  get ListView(): ListView | null {
    return this[partOf];
  }

  /** Its position in its list, or -1. */
  get Index(): number {
    return positionIn(this.ListView?.Items[items], this);
  }

  /** The text of its first column. */
  get Text(): string {
    return this.#first.Text;
  }

  set Text(value: string | null) {
    this.#first.Text = value;
  }

  /** The colour of its text. */
  get ForeColor(): Color {
    return this.#first.ForeColor.IsEmpty
      ? (this.ListView?.ForeColor ?? SystemColors.WindowText)
      : this.#first.ForeColor;
  }

  set ForeColor(value: Color) {
    this.#first.ForeColor = value;
  }

  /** The colour behind it. */
  get BackColor(): Color {
    return this.#first.BackColor.IsEmpty ? (this.ListView?.BackColor ?? SystemColors.Window) : this.#first.BackColor;
  }

  set BackColor(value: Color) {
    this.#first.BackColor = value;
  }

  /** Its font. */
  get Font(): Font {
    return this.#first.Font ?? this.ListView?.Font ?? stockFont;
  }

  set Font(value: Font | null) {
    this.#first.Font = value;
  }

  /** Whether it is selected. */
  get Selected(): boolean {
    return this[marks].isSelected;
  }

  set Selected(value: boolean) {
    const list = this.ListView;
    if (value === this.Selected) return;
    if (value && list && !list.MultiSelect) list.SelectedItems.Clear();
    this[marks].isSelected = value;
    markChanged(this);
    if (!list) return;
    fire(list, "ItemSelectionChanged", new ListViewItemSelectionChangedEventArgs(this, this.Index, value));
    fire(list, "SelectedIndexChanged");
  }

  /** Whether its box is checked. The list's ItemCheck handlers can overrule a change. */
  get Checked(): boolean {
    return this[marks].isChecked;
  }

  set Checked(value: boolean) {
    const [list, stateFor] = [
      this.ListView,
      (isOn: boolean): CheckState => (isOn ? CheckState.Checked : CheckState.Unchecked),
    ];
    if (value === this.Checked) return;
    const e = new ItemCheckEventArgs(this.Index, stateFor(value), stateFor(!value));
    if (list && fire(list, "ItemCheck", e).NewValue === e.CurrentValue) return;
    this[marks].isChecked = value;
    markChanged(this);
    if (list) fire(list, "ItemChecked", new ItemCheckedEventArgs(this));
  }

  /** Whether the keys act on it. */
  get Focused(): boolean {
    return this.ListView?.FocusedItem === this;
  }

  set Focused(value: boolean) {
    if (this.ListView && value !== this.Focused) this.ListView.FocusedItem = value ? this : null;
  }

  /** Where it is in its list's client area. */
  get Bounds(): Rectangle {
    return this.ListView?.GetItemRect(this.Index) ?? Rectangle.Empty;
  }

  /** Scrolls it into view. */
  EnsureVisible(): void {
    this.ListView?.EnsureVisible(this.Index);
  }

  /**
   * Lets the user edit its text.
   * @throws {@link InvalidOperationException} when its list's `LabelEdit` is off.
   */
  BeginEdit(): void {
    const list = this.ListView;
    if (!list) return;
    if (!list.LabelEdit) throw new InvalidOperationException("Cannot edit the item: the list's LabelEdit is false.");
    if (fire(list, "BeforeLabelEdit", new LabelEditEventArgs(this.Index, null)).CancelEdit) return;
    this.EnsureVisible();
    const bounds = this.Bounds;
    if (list.View === View.Details) bounds.Width = list.Columns[items][0]?.Width ?? 0;
    editLabel(list, bounds, this.Text, (text) => {
      if (!fire(list, "AfterLabelEdit", new LabelEditEventArgs(this.Index, text)).CancelEdit && text !== null)
        this.Text = text;
    });
  }

  /** Takes it out of its list. */
  Remove(): void {
    this.ListView?.Items.Remove(this);
  }

  /** A copy that is in no list. */
  Clone(): ListViewItem {
    const columns = this.SubItems[items].map(
      ({ Text, ForeColor, BackColor, Font }) => new ListViewSubItem(null, Text, ForeColor, BackColor, Font),
    );
    return Object.assign(new ListViewItem(columns, this.ImageKey || this.ImageIndex), {
      Name: this.Name,
      Tag: this.Tag,
      Checked: this.Checked,
    });
  }

  /** Such as `ListViewItem: {Apple}`. */
  override ToString(): string {
    return `ListViewItem: {${this.Text}}`;
  }

  get #first(): ListViewSubItem {
    return this.SubItems[items][0] ?? this.SubItems.Add("");
  }
}
