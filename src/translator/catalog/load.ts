import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { once } from "../../System/internal/runtime/once.js";
import type { CatalogMember, StoredType } from "./schema.js";
import { splitFullName } from "./spelling.js";

export interface Catalog {
  readonly byFullName: ReadonlyMap<string, StoredType>;
  /** By `System.Collections.Queue`, and by the outer type's full name, `+` and the name. Generics may share a name. */
  readonly byQualifiedName: ReadonlyMap<string, readonly StoredType[]>;
  readonly namespaces: ReadonlySet<string>;
  /** The simple names of the types, and whether a generic has each. */
  readonly simpleNames: ReadonlyMap<string, boolean>;
}

export const catalog = once((): Catalog => {
  const home = dirname(createRequire(import.meta.url).resolve("tscorlib/package.json"));
  const types = JSON.parse(readFileSync(join(home, "dist/catalog.json"), "utf8")) as StoredType[];
  const byQualifiedName = new Map<string, StoredType[]>();
  const namespaces = new Set<string>();
  const simpleNames = new Map<string, boolean>();
  for (const type of types) {
    const qualified = type.fullName.replace(/`\d+$/, "");
    byQualifiedName.set(qualified, [...(byQualifiedName.get(qualified) ?? []), type]);
    const { namespace, path } = splitFullName(type.fullName);
    for (let name = namespace; name !== "" && !namespaces.has(name); name = splitFullName(name).namespace)
      namespaces.add(name);
    const name = path.at(-1) as string;
    simpleNames.set(name, simpleNames.get(name) === true || qualified !== type.fullName);
  }
  return { byFullName: new Map(types.map((type) => [type.fullName, type])), byQualifiedName, namespaces, simpleNames };
});

export const membersOf = (type: StoredType): CatalogMember[] => JSON.parse(type.members ?? "[]") as CatalogMember[];

/** What the parser needs to know, to tell a declaration or a cast from an expression. */
export const libraryTypes = {
  isType: (simpleName: string): boolean => catalog().simpleNames.has(simpleName),
  isGeneric: (simpleName: string): boolean => catalog().simpleNames.get(simpleName) === true,
};
