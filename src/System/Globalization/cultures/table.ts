import { parentName } from "./names.js";

/**
 * Gives the row of a generated table for any culture name. A name that has no row of its own takes its parent's. The
 * text is parsed on first use.
 */
export function cultureTable<Row>(json: string): (cultureName: string) => Row {
  let rows: Map<string, Row> | undefined;
  const find = (name: string): Row => rows?.get(name) ?? find(parentName(name));
  return (cultureName) => {
    rows ??= new Map(
      (JSON.parse(json) as [string, Row][]).flatMap(([names, row]) => names.split(" ").map((name) => [name, row])),
    );
    return find(cultureName.toLowerCase());
  };
}
