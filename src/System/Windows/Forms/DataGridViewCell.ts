import { fire } from "../../ComponentModel/internal/events/events.js";
import { Size } from "../../Drawing/Size.js";
import { ICloneable } from "../../ICloneable.js";
import { IDisposable } from "../../IDisposable.js";
import { textOf } from "../../internal/composite-format/text-of.js";
import { areEqual } from "../../internal/runtime/equality.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewCellEventArgs } from "./DataGridViewCellEventArgs.js";
import { defineStyles, existingStyle, type DataGridViewCellStyle } from "./DataGridViewCellStyle.js";
import type { DataGridViewColumn } from "./DataGridViewColumn.js";
import { DataGridViewElement } from "./DataGridViewElement.js";
import type { DataGridViewRow } from "./DataGridViewRow.js";
import { defineProperties, preset, settingsOf } from "./internal/controls/properties.js";
import { partOf } from "./internal/desktop/scene.js";
import type { CellView } from "./internal/desktop/views.js";
import { cellLook, editedBy, grid } from "./internal/grid/hooks.js";
import { formatCell, inheritedStyleOf, outsideValueOf } from "./internal/grid/values.js";
import { positionIn } from "./internal/rows/positions.js";
import { implement } from "../../internal/types/declarations.js";
import { items } from "./ItemCollection.js";

export interface DataGridViewCell {
  /** Its own style. */
  Style: DataGridViewCellStyle;
  /** The text that shows when the mouse rests on it. */
  ToolTipText: string;
  /** A message about what is wrong with it, which shows as a tool tip and marks it. */
  ErrorText: string;
}

/** The base of the cells of a grid. */
export abstract class DataGridViewCell extends DataGridViewElement {
  static override [fullName] = "System.Windows.Forms.DataGridViewCell";

  static {
    implement(this, ICloneable, IDisposable);
  }

  static {
    defineStyles(this, "Style");
    defineProperties(this, { ToolTipText: "", ErrorText: "" });
  }

  #value: unknown = null;
  #isReadOnly = false;

  /** Its row, or null. */
  get OwningRow(): DataGridViewRow | null {
    return this[partOf] && "Cells" in this[partOf] ? (this[partOf] as DataGridViewRow) : null;
  }

  /** Its column, or null. */
  get OwningColumn(): DataGridViewColumn | null {
    return this.DataGridView?.Columns[items][this.ColumnIndex] ?? null;
  }

  /** The position of its row, or -1. */
  get RowIndex(): number {
    return this.OwningRow?.Index ?? -1;
  }

  /** The position of its column, or -1. */
  get ColumnIndex(): number {
    return this.OwningRow
      ? positionIn(this.OwningRow.Cells[items], this)
      : ((this[partOf] as DataGridViewColumn | null)?.Index ?? -1);
  }

  /** The value. In a bound grid it is a property of the row's item, and in a virtual one it comes from CellValueNeeded. */
  get Value(): unknown {
    const outside = outsideValueOf(this);
    return outside ? outside.read() : this.#value;
  }

  set Value(value: unknown) {
    const [outside, owner, isChange] = [outsideValueOf(this), this.DataGridView, !areEqual(value ?? null, this.Value)];
    if (outside) outside.write(value ?? null);
    else this.#value = value ?? null;
    owner?.[grid].geometry.contentChanged();
    if (owner && isChange)
      fire(owner, "CellValueChanged", new DataGridViewCellEventArgs(this.ColumnIndex, this.RowIndex));
  }

  /** The value as it is shown: a text, or for a check box a boolean. */
  get FormattedValue(): unknown {
    return formatCell(this).shown;
  }

  /** The same, with what the user has entered and not yet committed. */
  get EditedFormattedValue(): unknown {
    return this.IsInEditMode ? this.DataGridView?.[grid].editing.entered : this.FormattedValue;
  }

  /** The style that results from its own and those that it inherits. You get a copy. */
  get InheritedStyle(): DataGridViewCellStyle {
    return inheritedStyleOf(this);
  }

  /** Whether the user is kept from editing it, by itself, its row, its column or its grid. */
  get ReadOnly(): boolean {
    return (
      this.#isReadOnly || [this.OwningRow, this.OwningColumn, this.DataGridView].some((holder) => holder?.ReadOnly)
    );
  }

  set ReadOnly(value: boolean) {
    this.#isReadOnly = value;
  }

  /** Whether it is selected, alone or with its row or column. */
  get Selected(): boolean {
    const selection = this.DataGridView?.[grid].selection;
    return [this, this.OwningRow, this.OwningColumn].some((element) => element && selection?.has(element));
  }

  set Selected(value: boolean) {
    this.DataGridView?.[grid].selection.set(this, value);
  }

  /** Whether it is being edited. */
  get IsInEditMode(): boolean {
    return this.DataGridView?.[grid].editing.cell === this;
  }

  /** Its width and height. */
  get Size(): Size {
    return new Size(this.OwningColumn?.Width ?? -1, this.OwningRow?.Height ?? -1);
  }

  /** A cell of the same class, with the same settings and no value. */
  Clone(): this {
    const copy = new (this.constructor as new () => this)();
    const style = existingStyle(this, "Style");
    if (Object.keys(settingsOf(this)).length > 0) preset(copy, settingsOf(this) as Partial<this>);
    if (style) copy.Style = style.Clone();
    [copy.#isReadOnly, copy.Tag] = [this.#isReadOnly, this.Tag];
    return copy;
  }

  /** Such as `DataGridViewTextBoxCell { ColumnIndex=0, RowIndex=1 }`. */
  override ToString(): string {
    return `${this.GetType().Name} { ColumnIndex=${this.ColumnIndex}, RowIndex=${this.RowIndex} }`;
  }

  get [editedBy](): "text" | "list" | "check" | null {
    return "text";
  }

  [cellLook](shown: unknown): CellView {
    return { text: textOf(shown) };
  }
}
