// What the .NET Framework has and tscorlib lacks, from the translator's catalog, which `npm run build` writes.
import { readFileSync } from "node:fs";

/** @import { DeclarationReflection, Reflection } from "typedoc" */
/** @import { CatalogMember, StoredType } from "../../src/translator/catalog/schema.js" */

/** @type {StoredType[]} */
const types = JSON.parse(readFileSync("dist/catalog.json", "utf8"));
const byFullName = new Map(types.map((type) => [type.fullName, type]));
const byExport = new Map(
  types.flatMap((type) => (type.ours && !type.ours.nested ? [[`${type.ours.entry} ${type.ours.name}`, type]] : [])),
);

/** @param {Reflection} namespace */
export const entryOf = (namespace) => `tscorlib/${namespace.name.replaceAll(".", "/")}`;

/** @param {Reflection} exported */
export const dotnetTypeOf = ({ parent, name }) => parent && byExport.get(`${entryOf(parent)} ${name}`);

/**
 * An event or an indexer goes by one name in .NET, and by those of its accessors here.
 * @param {string} name
 */
export const withoutAccessor = (name) => name.replace(/^(get|set|add|remove)_/, "");

/** The full names of the types that tscorlib lacks, as C# spells them, without type parameters. */
export function missingTypes() {
  /** @param {StoredType} type */
  const nameOf = ({ fullName }) => fullName.replace(/`\d+/g, "").replaceAll("+", ".");
  const present = new Set(types.filter((type) => type.ours).map(nameOf));
  return [...new Set(types.map(nameOf))].filter((name) => !present.has(name));
}

/**
 * One export may be several declarations, such as a class and a namespace.
 * @param {DeclarationReflection} exported
 */
export function documentedMembers({ parent, name }) {
  const siblings = parent?.isDeclaration() ? (parent.children ?? []) : [];
  return siblings.filter((each) => each.name === name).flatMap((each) => each.children ?? []);
}

/**
 * The names of the members that a type has, including those that its page does not list, such as `Brushes.Red`.
 * @param {DeclarationReflection} exported
 */
export function presentMembers(exported) {
  const type = dotnetTypeOf(exported);
  const members = type ? membersOf(type) : [];
  return members.filter(({ ours, kind }) => ours && kind !== "constructor").map(({ name }) => name);
}

/**
 * The names of the members that a type lacks altogether, and the signatures that it lacks of the others.
 * @param {DeclarationReflection} exported
 */
export function missingMembers(exported) {
  const type = dotnetTypeOf(exported);
  if (!type || type.kind === "delegate") return { own: [], inherited: [], overloads: [] };
  const own = membersOf(type);
  const inherited = ancestorsOf(type)
    .flatMap(membersOf)
    .filter(({ name }) => name !== "Finalize");
  const present = new Set([
    ...documentedMembers(exported).map(({ name }) => withoutAccessor(name)),
    ...[...own, ...inherited].filter((member) => member.ours).map(({ name }) => name),
  ]);
  /** @param {CatalogMember[]} members */
  const missingNames = (members) =>
    [...new Set(members.filter(({ kind }) => kind !== "constructor").map(({ name }) => name))]
      .filter((name) => !present.has(name))
      .sort();
  const ownNames = missingNames(own);
  return {
    own: ownNames,
    inherited: missingNames(inherited).filter((name) => !ownNames.includes(name)),
    overloads: own
      .filter(({ ours, kind, name }) => !ours && (kind === "constructor" || (kind === "method" && present.has(name))))
      .map((member) => signatureOf(member, exported.name)),
  };
}

/** @type {(type: StoredType) => CatalogMember[]} */
const membersOf = (type) => JSON.parse(type.members ?? "[]");

/** @type {(type: StoredType) => StoredType[]} */
function ancestorsOf({ base, kind }) {
  if (!base || kind !== "ref") return [];
  const name = base.replace(/<.*/, "");
  const parent = byFullName.get(name.includes(".") ? name : `System.${name}`);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** @type {(member: CatalogMember, typeName: string) => string} */
function signatureOf({ kind, name, parameters }, typeName) {
  const shortNames = parameters.map((type) => type.replace(/\w+\.|`\d+|!/g, "").replaceAll(";", ", "));
  return `${kind === "constructor" ? `new ${typeName}` : name}(${shortNames.join(", ")})`;
}
