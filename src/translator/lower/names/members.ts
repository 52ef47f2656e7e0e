// Names the members of classes. JavaScript has neither overloading nor hiding, so two members share a name only where
// one overrides the other.
import type { Access } from "../../parse/syntax.js";
import {
  functionsNamed,
  isOwn,
  SPECIAL,
  type ClassSymbol,
  type Declared,
  type EventSymbol,
  type FunctionSymbol,
  type PropertySymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import { classType, isObject, lineageOf } from "../../typed/types.js";
import { accessorsOf, append, closure, membersOf, overriddenBy, type Inventory } from "../analysis/inventory.js";
import { asWord, capitalised, firstFree, functionCandidates } from "./words.js";

type Named = VariableSymbol | FunctionSymbol | PropertySymbol | EventSymbol;

const ON_EVERY_OBJECT = ["constructor", "__proto__", "toString", "valueOf", "toJSON", "hasOwnProperty"];
const ON_EVERY_CLASS = ["name", "length", "prototype", "caller", "arguments", "apply", "bind", "call"];
const ACCESS_ORDER = ["private", "protected", "public"] as const;

const unitOf = (method: FunctionSymbol): Named => method.accessorOf ?? method;

const isStatic = (member: Named): boolean =>
  member.kind === "variable" ? member.storage === "static" : member.isStatic;

const isConstructor = ({ name }: Named): boolean => name === SPECIAL.constructor || name === SPECIAL.staticConstructor;

/** The keys that a member takes on its object. */
function keysOf(member: Named, name: string): string[] {
  if (member.kind === "property" && member.indexTypes.length > 0) return [`get_${name}`, `set_${name}`];
  return member.kind === "event" ? [name, `add_${name}`, `remove_${name}`, `raise_${name}`] : [name];
}

/** The member of .NET that it overrides, whose name the library calls it by. */
function contractOf(group: readonly Named[]): FunctionSymbol | undefined {
  const contracts = group
    .flatMap(accessorsOf)
    .flatMap(overriddenBy)
    .filter((each) => !isOwn(each));
  return contracts.find(({ owner }) => owner?.typeParameters.length) ?? contracts[0];
}

/** Of two that .NET knows by one name, the one that takes Object serves for both, and the generic one gives more. */
function rankOf(group: readonly Named[]): number {
  const contract = contractOf(group);
  if (!contract) return group[0]?.name === SPECIAL.destructor ? 3 : 2;
  const isGeneric = Boolean(contract.owner?.typeParameters.length);
  return (contract.parameters.length > 0 ? contract.parameters.some(({ type }) => isObject(type)) : isGeneric) ? 0 : 1;
}

export class MemberNames {
  readonly #names = new Map<Declared, string>();
  readonly #groups = new Map<Declared, readonly Named[]>();
  /** For each class, who has each key. */
  readonly #taken = new Map<ClassSymbol, Map<string, Named[]>>();
  readonly #inventory: Inventory;

  constructor(inventory: Inventory) {
    this.#inventory = inventory;
    const members = inventory.classes
      .flatMap(membersOf)
      .filter((each): each is Named => each.kind !== "gap" && !isConstructor(each));
    const related = new Map<Named, Named[]>();
    for (const method of inventory.functions) {
      for (const other of method.overrides.filter(isOwn)) {
        append(related, unitOf(method), unitOf(other));
        append(related, unitOf(other), unitOf(method));
      }
    }
    const groups: Named[][] = [];
    for (const member of members) {
      if (this.#groups.has(member)) continue;
      const group = [...closure([member], (each) => related.get(each))];
      for (const each of group) this.#groups.set(each, group);
      groups.push(group);
    }
    for (const { group } of groups.map((group) => ({ group, rank: rankOf(group) })).sort((a, b) => a.rank - b.rank))
      this.#name(group);
  }

  #name(group: readonly Named[]): void {
    const first = group[0] as Named;
    const classes = new Set(group.flatMap(({ owner }) => (owner ? [owner, ...this.#inventory.subtypesOf(owner)] : [])));
    const side = isStatic(first) ? "static " : "";
    const holders = (name: string): Named[] =>
      [...classes].flatMap((each) =>
        keysOf(first, name).flatMap((key) => this.#taken.get(each)?.get(side + key) ?? []),
      );
    const contract = contractOf(group);
    const fixed = contract && unitOf(contract).name;
    // Methods that differ in how many arguments they take can share one that counts them.
    const canShare = (other: Named): boolean =>
      first.kind === "function" && other.kind === "function" && other.parameters.length !== first.parameters.length;
    const isInherited = (name: string): boolean =>
      first.name !== SPECIAL.destructor &&
      [...classes].some((each) =>
        keysOf(first, name).some((key) => inheritedKeys(each, isStatic(first)).includes(key)),
      );
    const name =
      fixed && fixed !== SPECIAL.destructor && holders(fixed).every(canShare)
        ? fixed
        : firstFree(candidatesFor(first), (each) => holders(each).length > 0 || isInherited(each));

    for (const member of group) this.#names.set(member, name);
    for (const symbol of classes) {
      const taken = this.#taken.get(symbol) ?? new Map<string, Named[]>();
      this.#taken.set(symbol, taken);
      for (const key of keysOf(first, name)) append(taken, side + key, first);
    }
  }

  /** An accessor that is a method has the name `get_X`. */
  of(member: Named): string {
    if (member.kind === "function" && member.accessorOf)
      return `${member.name.slice(0, member.name.indexOf("_"))}_${this.of(member.accessorOf)}`;
    const event =
      member.kind === "variable" && !this.#names.has(member)
        ? member.owner?.members.get(member.name)?.find((each) => each.kind === "event")
        : undefined;
    return this.#names.get(event ?? member) ?? member.name;
  }

  /** Whether it has the name by which the library calls what it overrides. */
  keepsContract(member: Named): boolean {
    const contract = contractOf(this.#groups.get(member) ?? []);
    return contract !== undefined && unitOf(contract).name === this.of(member);
  }

  /** TypeScript wants an override to be as open as what it overrides. */
  accessOf(member: Named, exposed: ReadonlySet<Declared>): Access {
    const group = this.#groups.get(member) ?? [member];
    const contract = contractOf(group);
    const levels = [...group, ...group.flatMap(accessorsOf), ...(contract ? [contract] : [])].map((each) =>
      exposed.has(each) || each.owner?.category === "interface" || each.access === "internal"
        ? "public"
        : (each.access ?? "public"),
    );
    const isOverridable = group.length > 1 || group.flatMap(accessorsOf).some(({ isAbstract }) => isAbstract);
    return contract
      ? "public"
      : (ACCESS_ORDER.findLast((level) => levels.includes(level) || (level === "protected" && isOverridable)) ??
          "public");
  }
}

function inheritedKeys(symbol: ClassSymbol, areStatic: boolean): readonly string[] {
  if (areStatic) return ON_EVERY_CLASS;
  const copies = symbol.category === "ref" || symbol.category === "interface" ? [] : ["copy"];
  return [
    ...ON_EVERY_OBJECT,
    ...copies,
    ...lineageOf(classType(symbol)).flatMap((each) => each.symbol.catalog?.ours?.names ?? []),
  ];
}

function candidatesFor(member: Named): string[] {
  const owner = member.owner as ClassSymbol;
  if (member.name === SPECIAL.destructor) return ["Dispose", "Destroy"];
  if (member.name === SPECIAL.finalizer) return ["Finalize", `Finalize${owner.name}`];
  const hiding = asWord(owner.name + capitalised(member.name));
  if (member.kind !== "function")
    return [
      asWord(member.name),
      ...(ON_EVERY_OBJECT.includes(member.name) || ON_EVERY_CLASS.includes(member.name) ? [`${member.name}_`] : []),
      hiding,
    ];
  const namesakes = functionsNamed(owner, member.name);
  const candidates = functionCandidates(member, namesakes[0]);
  const isHiding =
    namesakes[0] === member &&
    lineageOf(classType(owner))
      .slice(1)
      .some(
        ({ symbol }) =>
          functionsNamed(symbol, member.name).some(
            ({ parameters }) => parameters.length === member.parameters.length,
          ) && isOwn(symbol),
      );
  return isHiding || member.parameters.length === 0 ? [candidates[0] as string, hiding] : candidates;
}
