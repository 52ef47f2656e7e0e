// Writes each member of .NET as the TypeScript that would call it. Whichever spelling compiles is ours.
import { NAMED_OPERATORS } from "../../src/translator/catalog/operators.js";
import type { CatalogMember, CatalogType, OurMember, TypeSpelling } from "../../src/translator/catalog/schema.js";
import { readSpelling, splitFullName } from "../../src/translator/catalog/spelling.js";
import type { Match } from "./our-types.js";

export interface Known {
  readonly types: ReadonlyMap<string, CatalogType>;
  readonly matches: ReadonlyMap<string, Match>;
}

/**
 * How the arguments are passed: as .NET declares them; a `long` as a number; numbers in boxes; an Object that is no
 * primitive; an Object or an Array of whatever type ours wants; or the items of a parameter array.
 */
export type Passing = "plain" | "number" | "boxed" | "object" | "narrow" | "spread";

export const WIDE = /^(Object|Array)$/;

export interface Probe {
  readonly spelling: Pick<OurMember, "form" | "name" | "isProperty">;
  readonly passing: Passing;
  /** Whether the receiver is the call's first argument, and whether the first argument is its receiver. */
  readonly shift: -1 | 0 | 1;
  /** One line: a function whose first parameter has the type of the result, and whose last statement is the call. */
  readonly code: string;
}

export const NUMBER = /^(S?Byte|U?Int(16|32)|Single|Double)$/;
export const LONG = /^U?Int64$/;

export const aliasOf = (entry: string): string => entry.replaceAll("/", "_");

const BUILT_IN: Partial<Record<string, string>> = {
  Void: "void",
  Object: "unknown",
  Boolean: "boolean",
  Char: "string",
  String: "string",
  Array: "tscorlib_System.ArrayOf<unknown>",
};

const valueOf = ({ ours }: Match): string => [aliasOf(ours.entry), ours.name, ours.nested ?? []].flat().join(".");

/** A type that we lack is `never`: a program has no value of it to pass. */
function typeText(spelling: TypeSpelling, known: Known, bound: ReadonlyMap<string, string> = new Map()): string {
  function named(fullName: string, typeArguments: string[]): string {
    const short = fullName.slice("System.".length);
    if (short === "Nullable`1") return `(${typeArguments[0]} | null)`;
    if (NUMBER.test(short) || LONG.test(short)) return LONG.test(short) ? "bigint" : "number";
    const [type, match] = [known.types.get(fullName), known.matches.get(fullName)];
    const [invoke] = type?.members ?? [];
    if (type?.kind === "delegate" && invoke && !match) {
      const inner = new Map(type.typeParameters?.map((name, i) => [name, typeArguments[i] as string]));
      const parameters = invoke.parameters.map((each, i) => `p${i}: ${typeText(each, known, inner)}`);
      return `((${parameters.join(", ")}) => ${typeText(invoke.type, known, inner)})`;
    }
    if (BUILT_IN[short] || !match) return BUILT_IN[short] ?? "never";
    if (match.ours.form === "flags") return "number";
    if (match.ours.nested) return `(typeof ${valueOf(match)}.prototype)`;
    return valueOf(match) + (typeArguments.length > 0 ? `<${typeArguments.join(", ")}>` : "");
  }
  if (spelling === "Byte[]") return "Uint8Array";
  return readSpelling(spelling, {
    named,
    parameter: (name) => bound.get(name) ?? name,
    array: (of, rank) => of + "[]".repeat(rank),
    reference: (to) => `{ value: ${to} }`,
  });
}

function passingsOf({ parameters, flags }: CatalogMember): Passing[] {
  return [
    "plain",
    ...(parameters.some((each) => LONG.test(each)) ? (["number"] as const) : []),
    ...(parameters.some((each) => NUMBER.test(each) || each === "Char") ? (["boxed"] as const) : []),
    ...(parameters.includes("Object") ? (["object"] as const) : []),
    ...(flags.includes("params") ? (["spread"] as const) : []),
    ...(parameters.some((each) => WIDE.test(each)) ? (["narrow"] as const) : []),
  ];
}

/** The ways in which design rules would spell the member, best first, among the names that the type has. */
function spellingsOf(member: CatalogMember, match: Match): Probe["spelling"][] {
  const { kind, flags, parameters } = member;
  if (kind === "constructor")
    return [match.ours.form === "statics" ? { form: "static", name: "create" } : { form: "new", name: "" }];
  const isStatic = flags.includes("static");
  const form = isStatic || match.ours.form === "statics" ? "static" : "instance";
  const isPlain =
    kind === "field" || (kind === "get" && parameters.length === 0) || (kind === "set" && parameters.length === 1);
  const name = kind === "method" ? member.name : `${kind}_${member.name}`;
  const spellings: Probe["spelling"][] =
    isPlain && (isStatic || form === "instance") ? [{ form, name: member.name, isProperty: true }] : [{ form, name }];

  // A collection that is an array, such as a list's selection, counts as arrays do.
  if (name === "get_Count") spellings.push({ form, name: "length", isProperty: true });

  const named = NAMED_OPERATORS.get(name);
  if (named) spellings.push({ form: "static", name: named }, { form: "instance", name: named });
  if (name === "op_Implicit" || name === "op_Explicit") {
    // JavaScript cannot overload by the result.
    spellings[0] = { form: "static", name: `To${splitFullName(member.type).path.join("")}` };
    spellings.push({ form: "new", name: "" });
  }
  return spellings.filter((each) =>
    each.form === "static"
      ? match.staticNames.has(each.name)
      : each.form === "new" || match.instanceNames.has(each.name),
  );
}

export function probesOf(type: CatalogType, member: CatalogMember, known: Known): Probe[] {
  const match = known.matches.get(type.fullName) as Match;
  const ownParameters = type.typeParameters ?? [];
  const typeParameters = [...new Set([...ownParameters, ...(member.typeParameters ?? [])])];
  const generic = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  const ownArguments = ownParameters.length > 0 ? `<${ownParameters.map((name) => `!${name}`).join(";")}>` : "";
  const self = type.fullName === "System.Object" ? valueOf(match) : typeText(type.fullName + ownArguments, known);

  function write(spelling: Probe["spelling"], passing: Passing): Probe {
    const types = member.parameters.map((each) => {
      if (passing === "number" && LONG.test(each)) return "number";
      if (passing === "object" && each === "Object") return "object";
      // A method that takes any box tells its overloads apart by them, and reads a bare char as a string.
      if (passing === "boxed" && each === "Char") return "language.Boxed";
      if (passing === "narrow" && WIDE.test(each)) return "never";
      return passing === "boxed" && NUMBER.test(each) ? `language.Boxed<"${each}">` : typeText(each, known);
    });
    const names = types.map((_, i) => (passing === "spread" && i === types.length - 1 ? `...a${i}` : `a${i}`));
    const hasReceiver = !member.flags.includes("static") && member.kind !== "constructor";
    const shift = spelling.form === "static" && hasReceiver ? 1 : spelling.form === "instance" && !hasReceiver ? -1 : 0;
    const list = (shift > 0 ? ["self", ...names] : names.slice(-shift)).join(", ");
    const result = member.kind === "constructor" ? self : typeText(member.type, known);
    const parameters = [
      `result: ${result}`,
      `self: ${hasReceiver ? self : "unknown"}`,
      ...types.map((each, i) => `a${i}: ${each}`),
    ].join(", ");
    const probe = { spelling, passing, shift } as const;

    if (spelling.form === "new") {
      const made = member.kind === "constructor" ? self : result;
      const isForSubclass = member.flags.includes("protected") || match.isAbstract;
      if (!isForSubclass) return { ...probe, code: `(function${generic}(${parameters}) { new ${made}(${list}); });` };
      return {
        ...probe,
        code: `{ abstract class C${generic} extends ${made} { constructor(${parameters}) { super(${list}); } } }`,
      };
    }
    const target = `${spelling.form === "static" ? valueOf(match) : shift < 0 ? "a0" : "self"}.${spelling.name}`;
    const use = !spelling.isProperty ? `${target}(${list})` : member.kind === "set" ? `${target} = a0` : target;
    return { ...probe, code: `(function${generic}(${parameters}) { ${use}; });` };
  }

  return spellingsOf(member, match).flatMap((spelling) =>
    passingsOf(member).map((passing) => write(spelling, passing)),
  );
}
