import type { Table } from "./language-data.js";
import { parentName } from "./names.js";

/** A table's rows by lower-case name. The index is made on first use, and again when cultures have been included. */
export function indexed<Row, Item>(table: Table, entriesOf: (row: Row) => [string, Item][]): () => Map<string, Item> {
  let indexedRows: readonly unknown[] | undefined;
  let index: Map<string, Item>;
  return () => {
    if (indexedRows !== table()) index = new Map(((indexedRows = table()) as Row[]).flatMap(entriesOf));
    return index;
  };
}

/** Gives the row of a generated table for any culture name. A name that has no row of its own takes its parent's. */
export function cultureTable<Row>(table: Table): (cultureName: string) => Row {
  const rows = indexed(table, ([names, row]: [string, Row]) => names.split(" ").map((name) => [name, row]));
  const find = (name: string): Row => rows().get(name) ?? find(parentName(name));
  return (cultureName) => find(cultureName.toLowerCase());
}
