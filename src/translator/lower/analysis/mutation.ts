// What the program changes: which variables need `let` or a Ref, and which structs need copies.
import {
  fieldsOf,
  isOwn,
  SPECIAL,
  type ClassSymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import type { Assign, Expression } from "../../typed/tree.js";
import { classType, lineageOf, referent, type Type } from "../../typed/types.js";
import type { Node } from "../../typed/walk.js";
import { isImmutableClass } from "../native/library.js";
import type { CallGraph } from "./calls.js";
import { append, closure, type Body, type Inventory } from "./inventory.js";

const hasSetters = ({ members }: ClassSymbol): boolean =>
  [...members.values()]
    .flat()
    .some(
      (each) =>
        (each.kind === "property" && each.set !== undefined && !each.isStatic) ||
        (each.kind === "variable" && each.storage === "field" && !each.isConst),
    );

/** Whether a pointer or a reference to it is the object itself. Otherwise it is a Ref that holds the value. */
export const isObjectLike = (type: Type): boolean =>
  type.kind === "cArray" ||
  type.kind === "function" ||
  (type.kind === "class" &&
    !isImmutableClass(type) &&
    (!type.symbol.catalog || type.symbol.category !== "value" || hasSetters(type.symbol)));

/** The object that holds a place by value, if one does. */
function holderOf(place: Expression): Expression | undefined {
  if (place.kind === "subscript") return place.base.type.kind === "cArray" ? place.base : undefined;
  const object = place.kind === "field" || place.kind === "property" ? place.object : undefined;
  return object?.type.kind === "class" ? object : undefined;
}

/** The outermost object that holds a place by value, or the place itself. */
export function rootOf(place: Expression): Expression {
  const holder = holderOf(place);
  return holder ? rootOf(holder) : place;
}

export const symbolAt = (place: Expression): VariableSymbol | undefined =>
  place.kind === "variable" ? place.variable : place.kind === "field" ? place.field : undefined;

const symbolsAt = (place: Expression): VariableSymbol[] =>
  place.kind === "conditional" ? [place.whenTrue, place.whenFalse].flatMap(symbolsAt) : [symbolAt(place) ?? []].flat();

/** Whether only the running function can reach the place. */
export function isLocal(place: Expression): boolean {
  const root = rootOf(place);
  return (
    root.kind === "variable" &&
    ["local", "parameter"].includes(root.variable.storage) &&
    root.variable.type.kind !== "reference"
  );
}

export class Mutation {
  readonly #assignments = new Map<VariableSymbol, Assign[]>();
  readonly #addressed = new Set<VariableSymbol>();
  /** Variables that hold a struct of which some part is changed. */
  readonly #changed = new Set<VariableSymbol>();
  readonly #changedClasses = new Set<ClassSymbol>();
  readonly #changedInBox = new Set<ClassSymbol>();
  /** Classes to whose objects a pointer or a reference is kept. */
  readonly #aliasedClasses = new Set<ClassSymbol>();
  /** For each reference parameter, the variables that are passed for it. */
  readonly #passedTo = new Map<VariableSymbol, VariableSymbol[]>();
  /** Variables that must be a Ref although they hold an object, since .NET or a generic takes them by reference. */
  readonly #cells: ReadonlySet<VariableSymbol>;
  /** The functions that may change a struct that is not their own. */
  readonly #changers: ReadonlySet<FunctionSymbol>;

  constructor(inventory: Inventory, calls: CallGraph) {
    const changers = new Set<FunctionSymbol>();
    inventory.walk((node, body) => {
      for (const place of this.#placesChangedBy(node)) {
        if (this.#noteChange(place, body) && body.of.kind === "function") changers.add(body.of);
      }
    });
    this.#changers = calls.reaching(changers);
    const isRef = ({ type, span }: VariableSymbol): boolean =>
      type.kind === "reference" && !type.isConst && (!span || !isObjectLike(type.to));
    this.#cells = closure([...this.#passedTo.keys()].filter(isRef), (parameter) => this.#passedTo.get(parameter));

    inventory.walk((node) => {
      const root =
        node.kind === "call" && node.object?.type.kind === "class" && this.mayChangeStructs(node.function)
          ? rootOf(node.object)
          : undefined;
      if (root) this.#noteRoot(root);
      // Through an interface, a struct's method works on the box.
      const overriders =
        node.kind === "call" && node.object?.type.kind === "handle" ? inventory.overridersOf(node.function) : [];
      for (const { owner } of overriders.filter((each) => this.#changers.has(each)))
        if (owner?.category === "value") this.#changedInBox.add(owner);
    });
  }

  /** The places that are written to, or that something else gets the means to write to. */
  #placesChangedBy(node: Node): Expression[] {
    if (node.kind === "declare" && node.variable.type.kind === "reference" && node.variable.type.to.kind === "class")
      this.#aliasedClasses.add(node.variable.type.to.symbol);
    if (node.kind === "assign" && node.target.kind === "conditional") {
      return [node.target.whenTrue, node.target.whenFalse].flatMap((target) =>
        this.#placesChangedBy({ ...node, target }),
      );
    }
    if (node.kind === "assign") {
      const symbol = symbolAt(node.target);
      if (symbol) append(this.#assignments, symbol, node);
      const isThroughAlias = node.target.kind === "dereference" || symbol?.type.kind === "reference";
      if (isThroughAlias && node.type.kind === "class" && isObjectLike(node.type))
        this.#changedClasses.add(node.type.symbol);
      return [node.target];
    }
    if (node.kind === "convert" && node.conversion === "decay") return [node.operand];
    if (
      node.kind === "addressOf" &&
      node.type.kind !== "handle" &&
      !(node.type.kind === "reference" && node.type.isConst)
    ) {
      for (const symbol of symbolsAt(node.operand)) this.#addressed.add(symbol);
      if (node.type.kind === "pointer" && node.operand.type.kind === "class")
        this.#aliasedClasses.add(node.operand.type.symbol);
      return [node.operand];
    }
    if (node.kind !== "call") return [];
    const { function: callee, object } = node;
    node.arguments.forEach((argument, i) => {
      const [parameter, symbol] = [
        callee.parameters[i],
        argument.kind === "addressOf" ? symbolAt(argument.operand) : undefined,
      ];
      if (parameter && symbol) append(this.#passedTo, parameter, symbol);
    });
    const isChanging = callee.catalog ? node.type.kind === "void" : !isOwn(callee) && !callee.isConst;
    return object?.type.kind === "class" && isChanging ? [object] : [];
  }

  /** Returns whether the change is to a struct that others can see. */
  #noteChange(place: Expression, { of }: Body): boolean {
    const root = rootOf(place);
    const isThis = root.kind === "dereference" && root.operand.kind === "this";
    if (isThis && of.name === SPECIAL.constructor && holderOf(place) === root) return false;
    for (let holder = holderOf(place); holder; holder = holderOf(holder)) {
      if (holder.type.kind === "class") this.#changedClasses.add(holder.type.symbol);
    }
    this.#noteRoot(root);
    return !isLocal(place) && (root !== place || place.type.kind === "class");
  }

  #noteRoot(root: Expression): void {
    if (root.kind === "variable") this.#changed.add(root.variable);
    if (root.kind === "dereference" && root.operand.type.kind === "handle" && root.type.kind === "class")
      this.#changedInBox.add(root.type.symbol);
  }

  /** Whether a struct of the class is changed while it is boxed, so that its box has an identity to keep. */
  isChangedInBox(symbol: ClassSymbol): boolean {
    return this.#changedInBox.has(symbol);
  }

  assignmentsTo(variable: VariableSymbol): readonly Assign[] {
    return this.#assignments.get(variable) ?? [];
  }

  isAddressed(variable: VariableSymbol): boolean {
    return this.#addressed.has(variable);
  }

  /** Whether the variable keeps its first value. */
  isFixed(variable: VariableSymbol): boolean {
    return !this.#assignments.has(variable) && !this.#addressed.has(variable) && variable.type.kind !== "reference";
  }

  /** Whether any part of the struct in the variable is changed. */
  isChanged(variable: VariableSymbol): boolean {
    return this.#changed.has(variable);
  }

  mayChangeStructs(symbol: FunctionSymbol): boolean {
    return this.#changers.has(symbol) || symbol.isAbstract === true;
  }

  /** Whether sharing one object of the type could be told from copying it. */
  isMutable(type: Type): boolean {
    if (type.kind !== "class") return type.kind === "cArray";
    const { symbol } = type;
    if (symbol.catalog) return hasSetters(symbol);
    if (symbol.category !== "value") return !isImmutableClass(type);
    return (
      this.#changedClasses.has(symbol) ||
      fieldsOf(symbol).some(
        (field) => field.type.kind === "class" && field.type.symbol !== symbol && this.isMutable(field.type),
      )
    );
  }

  isAliased(symbol: ClassSymbol): boolean {
    return lineageOf(classType(symbol)).some((each) => this.#aliasedClasses.has(each.symbol));
  }

  /** Whether the reference, or the variable itself, is a Ref. A field never is: a Ref to it names its object. */
  isCell(variable: VariableSymbol): boolean {
    const { type, storage } = variable;
    const value = referent(type);
    if (type.kind === "reference") return !type.isConst && (!isObjectLike(value) || this.#cells.has(variable));
    if (storage === "field" || (storage === "static" && variable.owner)) return false;
    return this.#addressed.has(variable) && (!isObjectLike(value) || this.#cells.has(variable));
  }
}
