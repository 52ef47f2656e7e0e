// Constructors cannot be told apart by name, nor can methods that the library calls by one name. Such overloads become
// one function, which tells them apart by how many arguments it gets, and by a word where two take as many.
import { SPECIAL, type ClassSymbol, type FunctionSymbol } from "../../typed/symbols.js";
import { BYTE, VOID } from "../../typed/types.js";
import { membersOf } from "../analysis/inventory.js";
import type { Lowering } from "../context.js";
import { firstFree, uncapitalised, wordFor } from "../names/words.js";

export interface Shape {
  /** Whether it is one branch of a function that it shares with others. */
  readonly isShared: boolean;
  /** The first argument that picks it. */
  readonly tag?: string;
  readonly hasDefaults: boolean;
  readonly hasRest: boolean;
}

/** Whether all that a struct's constructor does is to store its arguments, so that zeros for them give the default. */
export function onlyStores({ parameters, initializers, body }: FunctionSymbol): boolean {
  const assigned =
    body?.statements.map((each) =>
      each.kind === "expression" && each.expression.kind === "assign" && each.expression.target.kind === "field"
        ? each.expression.value
        : undefined,
    ) ?? [];
  const values = [...(initializers?.fields.map(({ value }) => value) ?? []), ...assigned];
  return (
    parameters.every(({ type }) => type.kind === "primitive") &&
    values.every((value) => value?.kind === "variable" && value.variable.storage === "parameter")
  );
}

/** A constructor that the source does not write. */
export const implicitMember = (owner: ClassSymbol, name: string): FunctionSymbol => ({
  kind: "function",
  name,
  returns: VOID,
  parameters: [],
  typeParameters: [],
  isStatic: name === SPECIAL.staticConstructor,
  isVirtual: false,
  overrides: [],
  owner,
  span: owner.span,
});

const emptyConstructors = new WeakMap<ClassSymbol, FunctionSymbol>();

/** A class's constructors. Every struct also has one that takes nothing. */
export function constructorsOf(symbol: ClassSymbol): FunctionSymbol[] {
  const declared = membersOf(symbol).filter(
    (each): each is FunctionSymbol =>
      each.kind === "function" && each.name === SPECIAL.constructor && each.body !== undefined,
  );
  const [only, other] = declared;
  if (
    symbol.category !== "value" ||
    !only ||
    declared.some(({ parameters }) => parameters.length === 0) ||
    (!other && onlyStores(only))
  )
    return declared;
  const empty = emptyConstructors.get(symbol) ?? implicitMember(symbol, SPECIAL.constructor);
  emptyConstructors.set(symbol, empty);
  return [empty, ...declared];
}

/** The functions of its class that go by the same name, itself included. */
export function overloadsOf(symbol: FunctionSymbol, { members }: Lowering): FunctionSymbol[] {
  const { owner } = symbol;
  if (!owner || owner.catalog || symbol.accessorOf) return [symbol];
  if (symbol.name === SPECIAL.constructor) return constructorsOf(owner);
  if (!members.keepsContract(symbol)) return [symbol];
  return membersOf(owner).filter(
    (each): each is FunctionSymbol =>
      each.kind === "function" && each.isStatic === symbol.isStatic && members.of(each) === members.of(symbol),
  );
}

function tagsOf(overloads: readonly FunctionSymbol[]): Map<FunctionSymbol, string> {
  const tagged = new Set<FunctionSymbol>();
  const lengthOf = (each: FunctionSymbol): number => each.parameters.length + Number(tagged.has(each));
  for (;;) {
    const ties = overloads.filter(
      (a) => !tagged.has(a) && overloads.some((b) => a !== b && lengthOf(a) === lengthOf(b)),
    );
    if (ties.length === 0) break;
    for (const each of ties) tagged.add(each);
  }
  const tags = new Map<FunctionSymbol, string>();
  for (const symbol of overloads.filter((each) => tagged.has(each))) {
    const rivals = overloads.filter((each) => each !== symbol && each.parameters.length === symbol.parameters.length);
    const differing = symbol.parameters.filter(
      ({ type }, i) =>
        rivals.length === 0 || rivals.some((each) => wordFor(each.parameters[i]?.type ?? type) !== wordFor(type)),
    );
    const isTelling = differing.every(
      ({ name }) => name.length > 1 && !rivals.some((each) => each.parameters.some((other) => other.name === name)),
    );
    const words = differing.slice(0, 2).map(({ name, type }) => (isTelling ? name : uncapitalised(wordFor(type))));
    tags.set(
      symbol,
      firstFree([words.join(" and ") || "other"], (tag) => [...tags.values()].includes(tag)),
    );
  }
  return tags;
}

export function shapeOf(symbol: FunctionSymbol, lowering: Lowering): Shape {
  const overloads = overloadsOf(symbol, lowering);
  const isShared = overloads.length > 1;
  const last = symbol.parameters.at(-1)?.type;
  return {
    isShared,
    tag: isShared ? tagsOf(overloads).get(symbol) : undefined,
    hasDefaults: !isShared && !symbol.isVirtual,
    hasRest:
      !isShared &&
      symbol.hasParamArray === true &&
      last?.kind === "array" &&
      last.of !== BYTE &&
      symbol.name !== "Invoke",
  };
}
