// A cell's value on its way to the page and back.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { Convert } from "../../../../Convert.js";
import { DateTime } from "../../../../DateTime.js";
import { Decimal } from "../../../../Decimal.js";
import { Icon } from "../../../../Drawing/Icon.js";
import { Image } from "../../../../Drawing/Image.js";
import { textOf } from "../../../../internal/composite-format/text-of.js";
import { areEqual } from "../../../../internal/runtime/equality.js";
import type { DataGridViewCell } from "../../DataGridViewCell.js";
import { DataGridViewCellFormattingEventArgs } from "../../DataGridViewCellFormattingEventArgs.js";
import { DataGridViewCellStyle, existingStyle } from "../../DataGridViewCellStyle.js";
import { DataGridViewCellValueEventArgs } from "../../DataGridViewCellValueEventArgs.js";
import type { DataGridViewCheckBoxColumn } from "../../DataGridViewCheckBoxColumn.js";
import type { DataGridViewComboBoxColumn } from "../../DataGridViewComboBoxColumn.js";
import { preset } from "../controls/properties.js";
import { formatted, memberOf } from "../rows/data-source.js";
import { choices, editedBy } from "./hooks.js";

/** How to reach the value of a cell that does not keep it itself; or null. */
export function outsideValueOf(cell: DataGridViewCell): { read(): unknown; write(value: unknown): void } | null {
  const [owner, row] = [cell.DataGridView, cell.OwningRow];
  if (!owner || !row || (!owner.VirtualMode && row.DataBoundItem === null) || cell.ColumnIndex < 0) return null;
  const [item, property] = [row.DataBoundItem, cell.OwningColumn?.DataPropertyName ?? ""];
  if (item !== null && property !== "")
    return {
      read: () => (Reflect.get(Object(item), property) as unknown) ?? null,
      write: (value) => Reflect.set(Object(item), property, value),
    };
  const args = (Value: unknown): DataGridViewCellValueEventArgs =>
    Object.assign(new DataGridViewCellValueEventArgs(cell.ColumnIndex, cell.RowIndex), { Value });
  if (!owner.VirtualMode) return null;
  return {
    read: () => fire(owner, "CellValueNeeded", args(null)).Value,
    write: (value) => fire(owner, "CellValuePushed", args(value)),
  };
}

export function inheritedStyleOf(cell: DataGridViewCell): DataGridViewCellStyle {
  const [owner, row, style] = [cell.DataGridView, cell.OwningRow, new DataGridViewCellStyle()];
  const headers = row ? "RowHeadersDefaultCellStyle" : "ColumnHeadersDefaultCellStyle";
  const layers: [holder: object | null, property: string][] =
    !row || cell.ColumnIndex < 0
      ? [[owner, headers]]
      : [
          [owner, "DefaultCellStyle"],
          [cell.OwningColumn, "DefaultCellStyle"],
          [owner, "RowsDefaultCellStyle"],
          [row.Index % 2 === 1 ? owner : null, "AlternatingRowsDefaultCellStyle"],
          [row, "DefaultCellStyle"],
        ];
  preset(style, { Font: owner?.Font ?? null });
  for (const [holder, property] of [...layers, [cell, "Style"] as const]) {
    const layer = holder && existingStyle(holder, property);
    if (layer) style.ApplyStyle(layer);
  }
  return style;
}

const comboColumnOf = (cell: DataGridViewCell): Partial<DataGridViewComboBoxColumn> => cell.OwningColumn ?? {};

/** The choices of a cell, each with its value and its text. */
export function choicesOf(cell: DataGridViewCell): { readonly value: unknown; readonly text: string }[] {
  const { ValueMember = "", DisplayMember = "" } = comboColumnOf(cell);
  const all = (cell as { [choices]?: Iterable<unknown> })[choices] ?? [];
  return Array.from(all, (item) => ({
    value: memberOf(item, ValueMember),
    text: textOf(memberOf(item, DisplayMember || ValueMember)),
  }));
}

/** `shown` is a text, a boolean for a check box, or an image. */
export function formatCell(cell: DataGridViewCell): { readonly shown: unknown; readonly style: DataGridViewCellStyle } {
  const owner = cell.DataGridView;
  const e = new DataGridViewCellFormattingEventArgs(
    cell.ColumnIndex,
    cell.RowIndex,
    cell.Value,
    inheritedStyleOf(cell),
  );
  if (owner && e.ColumnIndex >= 0 && e.RowIndex >= 0) fire(owner, "CellFormatting", e);
  const [value, style] = [e.Value ?? e.CellStyle.NullValue, e.CellStyle];
  if (cell[editedBy] === "check") {
    const { TrueValue } = (cell.OwningColumn ?? {}) as Partial<DataGridViewCheckBoxColumn>;
    return {
      shown: TrueValue == null ? ["True", "true", "1", "Checked"].includes(textOf(value)) : areEqual(value, TrueValue),
      style,
    };
  }
  if (value instanceof Image || value instanceof Icon) return { shown: value, style };
  const chosen =
    cell[editedBy] === "list" ? choicesOf(cell).find((choice) => areEqual(choice.value, value))?.text : undefined;
  return { shown: chosen ?? formatted(value, e.FormattingApplied ? "" : style.Format), style };
}

/** The value for what the user entered. It throws what the conversion does. */
export function parseEntry(cell: DataGridViewCell, entered: unknown): unknown {
  if (typeof entered === "boolean") {
    const { TrueValue, FalseValue } = (cell.OwningColumn ?? {}) as Partial<DataGridViewCheckBoxColumn>;
    return (entered ? TrueValue : FalseValue) ?? entered;
  }
  const text = textOf(entered);
  if (cell[editedBy] === "list") return choicesOf(cell).find((choice) => choice.text === text)?.value ?? null;
  // A bound property keeps the kind of value that it has.
  const like = cell.OwningRow?.DataBoundItem == null ? null : cell.Value;
  const type = cell.OwningColumn?.ValueType;
  if (type) return text === "" ? null : Convert.ChangeType(text, type);
  if (typeof like === "number") return Convert.ToDouble(text);
  if (typeof like === "bigint") return Convert.ToInt64(text);
  if (like instanceof Decimal || like instanceof DateTime)
    return like instanceof Decimal ? Decimal.Parse(text) : DateTime.Parse(text);
  return text === "" && typeof like !== "string" ? null : text;
}
