import { once } from "../../../internal/runtime/once.js";
import { parentName } from "./names.js";

/**
 * Gives the row of a generated table for any culture name. A name that has no row of its own takes its parent's. The
 * text is parsed on first use.
 */
export function cultureTable<Row>(json: () => string): (cultureName: string) => Row {
  const rows = once(() => {
    const groups = JSON.parse(json()) as [names: string, row: Row][];
    return new Map(groups.flatMap(([names, row]) => names.split(" ").map((name) => [name, row])));
  });
  const find = (name: string): Row => rows().get(name) ?? find(parentName(name));
  return (cultureName) => find(cultureName.toLowerCase());
}
