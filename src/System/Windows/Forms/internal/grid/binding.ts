// A grid that shows the items of a list.
import type { DataGridView } from "../../DataGridView.js";
import { DataGridViewCheckBoxColumn } from "../../DataGridViewCheckBoxColumn.js";
import type { DataGridViewColumn } from "../../DataGridViewColumn.js";
import { completeCells } from "../../DataGridViewRow.js";
import { DataGridViewTextBoxColumn } from "../../DataGridViewTextBoxColumn.js";
import { items } from "../../ItemCollection.js";
import { itemsOf, memberOf, propertiesOf } from "../rows/data-source.js";
import { boundItem, grid } from "./hooks.js";

/** Makes the rows, and the columns that are wanted, for the items of the grid's DataSource. */
export function bind(owner: DataGridView): void {
  const bound = itemsOf(owner.DataSource);
  const workings = owner[grid];
  const missing = owner.AutoGenerateColumns && bound.length > 0 ? propertiesOf(bound[0]) : [];
  if (workings.newRow) workings.offerNewRow();
  for (const { name, isReadOnly } of missing.filter(
    ({ name }) => !owner.Columns[items].some((column) => column.DataPropertyName === name),
  )) {
    const column =
      typeof memberOf(bound[0], name) === "boolean"
        ? new DataGridViewCheckBoxColumn()
        : new DataGridViewTextBoxColumn();
    generated.add(Object.assign(column, { Name: name, DataPropertyName: name, ReadOnly: isReadOnly }));
    owner.Columns.Add(column);
  }
  // The rows of the items that stayed at the start and at the end stay too, with their selection.
  const rows = owner.Rows[items].filter((row) => !row.IsNewRow);
  let [head, tail] = [0, 0];
  const shorter = Math.min(rows.length, bound.length);
  while (head < shorter && rows[head]?.DataBoundItem === bound[head]) head++;
  while (tail < shorter - head && rows.at(-1 - tail)?.DataBoundItem === bound.at(-1 - tail)) tail++;
  const added = bound
    .slice(head, bound.length - tail)
    .map((item) => Object.assign(owner.RowTemplate.Clone(), { [boundItem]: item }));
  for (const row of added) completeCells(row, owner);
  workings.spliceRows(head, rows.length - head - tail, added);
  workings.offerNewRow();
}

const generated = new WeakSet<DataGridViewColumn>();

export function dropGeneratedColumns(owner: DataGridView): void {
  for (const column of owner.Columns) if (generated.has(column)) owner.Columns.Remove(column);
}
