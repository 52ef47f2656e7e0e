/** `de` for `de-AT`, and the invariant culture's empty name for `de`. */
export function parentName(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf("-")));
}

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
