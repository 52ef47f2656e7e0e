// Reads the .NET Framework's signatures, which `npm run tables -- framework` writes. Cells are separated by tabs.
//   A type:   kind, full name, type parameters, base, interfaces…
//   A member: nothing, kind, name, flags, type parameters or a constant's value, type, parameters…
import { readFileSync } from "node:fs";
import type { CatalogMember, CatalogType, MemberFlag } from "../../src/translator/catalog/schema.js";

export const SIGNATURES = "scripts/catalog/framework.generated.tsv";

export type FrameworkType = CatalogType & { readonly members: CatalogMember[] };

const words = (cell: string): string[] | undefined => (cell === "" ? undefined : cell.split(" "));

function readMember([kind, name = "", flags = "", extra = "", type = "", ...parameters]: string[]): CatalogMember {
  return {
    kind: kind as CatalogMember["kind"],
    name,
    flags: (words(flags) ?? []) as MemberFlag[],
    ...(kind === "field" ? { value: extra || undefined } : { typeParameters: words(extra) }),
    type,
    parameters,
  };
}

export function readFramework(): Map<string, FrameworkType> {
  const types = new Map<string, FrameworkType>();
  let members: CatalogMember[] = [];
  for (const line of readFileSync(SIGNATURES, "utf8").trimEnd().split(/\r?\n/)) {
    const [kind, ...cells] = line.split("\t");
    if (kind === "") {
      members.push(readMember(cells));
      continue;
    }
    const [fullName = "", typeParameters = "", base, ...interfaces] = cells;
    members = [];
    types.set(fullName, {
      kind: kind as CatalogType["kind"],
      fullName,
      typeParameters: words(typeParameters),
      base: base || undefined,
      interfaces: interfaces.length > 0 ? interfaces : undefined,
      members,
    });
  }
  return types;
}
