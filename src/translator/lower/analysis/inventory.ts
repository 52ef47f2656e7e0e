// Lists all that the program defines, with the instances of its templates in place of the templates.
import {
  isOwn,
  type ClassSymbol,
  type FunctionSymbol,
  type Item,
  type Member,
  type VariableSymbol,
} from "../../typed/symbols.js";
import type { TypedProgram } from "../../typed/tree.js";
import { classType, supertypesOf } from "../../typed/types.js";
import { codeOf, walk, type Node } from "../../typed/walk.js";

export type Definition = Exclude<Item, { kind: "template" }>;
export type ClassMember = Exclude<Member, { kind: "template" }>;

/** A function, or a variable outside any function, with its code. */
export interface Body {
  readonly of: FunctionSymbol | VariableSymbol;
  readonly code: readonly Node[];
}

/** A template's member that nothing uses was never bound, and is left out. */
function isUsed(symbol: FunctionSymbol): boolean {
  let isInTemplate = symbol.instanceOf !== undefined;
  for (let owner = symbol.owner; owner; owner = owner.owner) isInTemplate ||= owner.instanceOf !== undefined;
  return !isInTemplate || symbol.body !== undefined || symbol.isAbstract === true;
}

export const membersOf = (symbol: ClassSymbol): ClassMember[] =>
  symbol.declared
    .flatMap((member) => (member.kind === "template" ? (member.instances as FunctionSymbol[]) : [member]))
    .filter((member) => member.kind !== "function" || isUsed(member));

export function accessorsOf(member: ClassMember): FunctionSymbol[] {
  if (member.kind === "function") return [member];
  const accessors =
    member.kind === "property"
      ? [member.get, member.set]
      : member.kind === "event"
        ? [member.add, member.remove, member.raise]
        : [];
  return accessors.filter((accessor) => accessor !== undefined);
}

export class Inventory {
  readonly definitions: readonly Definition[];
  readonly classes: readonly ClassSymbol[];
  readonly functions: readonly FunctionSymbol[];
  readonly bodies: readonly Body[];
  readonly #subtypes = new Map<ClassSymbol, ClassSymbol[]>();
  readonly #overriders = new Map<FunctionSymbol, FunctionSymbol[]>();

  constructor({ items }: TypedProgram) {
    this.definitions = items
      .flatMap((item) =>
        item.kind === "template"
          ? item.instances.map((each, i) => Object.assign(each, { comments: i === 0 ? item.comments : undefined }))
          : [item],
      )
      .filter((item) => (item.kind === "function" ? isUsed(item) : item.kind !== "class" || item.isDefined));
    this.classes = this.definitions.filter((each) => each.kind === "class");
    const members = this.classes.flatMap(membersOf);
    this.functions = [...this.definitions.filter((each) => each.kind === "function"), ...members.flatMap(accessorsOf)];
    const variables = [...this.definitions, ...members].filter((each) => each.kind === "variable");
    this.bodies = [
      ...this.functions.map((of) => ({ of, code: codeOf(of) })),
      ...variables.map((of) => ({ of, code: of.initializer ? [of.initializer] : [] })),
    ];

    for (const symbol of this.classes) {
      for (const { symbol: above } of supertypesOf(classType(symbol)).slice(1))
        if (isOwn(above)) append(this.#subtypes, above, symbol);
    }
    for (const method of this.functions)
      for (const overridden of overriddenBy(method)) append(this.#overriders, overridden, method);
  }

  /** The program's classes below this one, at any depth. */
  subtypesOf(symbol: ClassSymbol): readonly ClassSymbol[] {
    return this.#subtypes.get(symbol) ?? [];
  }

  /** The methods that a call of this one may come to, other than itself. */
  overridersOf(method: FunctionSymbol): readonly FunctionSymbol[] {
    return this.#overriders.get(method) ?? [];
  }

  /** Visits every node of the program, with the body that holds it. */
  walk(visit: (node: Node, body: Body) => void): void {
    for (const body of this.bodies) {
      for (const root of body.code) {
        walk(root, (node) => {
          visit(node, body);
        });
      }
    }
  }
}

/** All that a method overrides, at any remove. */
export const overriddenBy = (method: FunctionSymbol): FunctionSymbol[] =>
  method.overrides.flatMap((each) => [each, ...overriddenBy(each)]);

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** The starts, and all that the edges lead to from them. */
export function closure<T>(starts: Iterable<T>, next: (from: T) => Iterable<T> | undefined): Set<T> {
  const reached = new Set(starts);
  for (const from of reached) for (const to of next(from) ?? []) reached.add(to);
  return reached;
}
