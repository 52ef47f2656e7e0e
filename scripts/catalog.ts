// Writes dist/catalog.json: the .NET Framework's signatures, joined with our declarations. So a member that is added to
// the library becomes translatable with the next build.
import { writeFileSync } from "node:fs";
import type { CatalogMember, StoredType } from "../src/translator/catalog/schema.js";
import { CompiledProbes } from "./catalog/compiled-probes.js";
import { readFramework, type FrameworkType } from "./catalog/framework.js";
import { matchOf, type Match } from "./catalog/our-types.js";
import { probesOf } from "./catalog/probes.js";

const types = readFramework();
const matches = new Map<string, Match>();
for (const type of types.values()) {
  const match = matchOf(type);
  if (match) matches.set(type.fullName, match);
}

/** Nearest first, up to a generic one, whose members would need their types substituted. */
function ancestorsOf({ base, kind }: FrameworkType): FrameworkType[] {
  const parent = base && kind !== "enum" && types.get(base.includes(".") ? base : `System.${base}`);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** The inherited members that our base class lacks. The type itself may have them. */
function lackedAbove(type: FrameworkType): CatalogMember[] {
  const ancestors = ancestorsOf(type);
  const base = ancestors.map(({ fullName }) => matches.get(fullName)).find((match) => match !== undefined);
  // A collection that is an array, as FormCollection is, does not derive from our base class, and counts by `length`.
  const isArray = matches.get(type.fullName)?.instanceNames.has("length") === true;
  const has = ({ name, kind }: CatalogMember): boolean =>
    !(isArray && name === "Count") &&
    [name, `${kind}_${name}`].some((each) => base?.instanceNames.has(each) || base?.staticNames.has(each));
  return ancestors.flatMap(({ members }) => members).filter((member) => member.kind !== "constructor" && !has(member));
}

function newNames(type: FrameworkType, match: Match): string[] | undefined {
  if (type.kind !== "ref") return undefined;
  const inherited = ancestorsOf(type).map(({ fullName }) => matches.get(fullName)?.instanceNames);
  return [...match.instanceNames].filter((name) => !inherited.some((names) => names?.has(name)));
}

const candidates = new Map(
  [...types.values()]
    .filter(({ fullName, kind }) => matches.has(fullName) && kind !== "delegate" && kind !== "enum")
    .map((type) => [
      type,
      [...type.members, ...lackedAbove(type)].map((member) => ({
        member,
        probes: probesOf(type, member, { types, matches }),
      })),
    ]),
);
const compiled = new CompiledProbes([...candidates.values()].flat().flatMap(({ probes }) => probes));

/** A member `Name` blocks if its type also has `nameYielding`. */
function withYielding(ours: CatalogMember["ours"], match: Match): CatalogMember["ours"] {
  if (!ours || ours.isProperty) return ours;
  const yielding = `${ours.name.charAt(0).toLowerCase()}${ours.name.slice(1)}Yielding`;
  return (ours.form === "static" ? match.staticNames : match.instanceNames).has(yielding)
    ? { ...ours, yielding }
    : ours;
}

function membersOf(type: FrameworkType, match: Match | undefined): CatalogMember[] | undefined {
  if (type.kind === "delegate") return type.members;
  if (type.kind === "enum" && match) {
    const ours = (name: string): CatalogMember["ours"] => ({ form: "static", name, parameters: [], result: [] });
    return type.members.map((member) =>
      match.staticNames.has(member.name) ? { ...member, ours: ours(member.name) } : member,
    );
  }
  // The members of an absent class still serve the report, for the classes that we have below it.
  if (!match) return type.members.length > 0 && isAboveOurs.has(type) ? type.members : undefined;
  return candidates
    .get(type)
    ?.map(({ member, probes }) => ({ ...member, ours: withYielding(compiled.describe(member, probes), match) }))
    .filter(({ ours }, i) => ours !== undefined || i < type.members.length);
}

const isAboveOurs = new Set([...candidates.keys()].flatMap(ancestorsOf));

const stored = [...types.values()].map((type): StoredType => {
  const match = matches.get(type.fullName);
  const members = membersOf(type, match);
  return {
    ...type,
    members: members && JSON.stringify(members),
    ours: match && { ...match.ours, names: newNames(type, match) },
  };
});
writeFileSync("dist/catalog.json", JSON.stringify(stored));
