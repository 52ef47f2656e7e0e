// Which declarations get `| null`: those that the code sets to null or tests for it, and those that take from them.
import type { FunctionSymbol, PropertySymbol, VariableSymbol } from "../../typed/symbols.js";
import type { Expression } from "../../typed/tree.js";
import { isNullable, isObject, type Type } from "../../typed/types.js";
import type { Node } from "../../typed/walk.js";
import { mayGiveNull } from "../native/library.js";
import { append, closure, overriddenBy, type Body, type Inventory } from "./inventory.js";
import type { Mutation } from "./mutation.js";

/** A function stands for its result. */
export type Slot = VariableSymbol | FunctionSymbol | PropertySymbol;

/** `unknown` needs no `| null`. */
const admitsNull = (type: Type): boolean => (isNullable(type) && !isObject(type)) || type.kind === "parameter";

export function slotOf(expression: Expression): Slot | undefined {
  switch (expression.kind) {
    case "variable":
      return expression.variable;
    case "field":
      return expression.field;
    case "property":
      return expression.property;
    case "call":
      return expression.function;
    case "assign":
      return slotOf(expression.target);
    default:
      return undefined;
  }
}

export const resultSlotOf = (symbol: FunctionSymbol): Slot =>
  symbol.accessorOf?.kind === "property" ? symbol.accessorOf : symbol;

/** A setter's value is its property's. */
export const parameterSlotOf = (symbol: FunctionSymbol, i: number): Slot | undefined =>
  symbol.accessorOf?.kind === "property" && symbol.accessorOf.set === symbol && i === symbol.parameters.length - 1
    ? symbol.accessorOf
    : symbol.parameters[i];

/** The expressions of which one is the value. */
function originsOf(expression: Expression): Expression[] {
  if (expression.kind === "conditional") return [expression.whenTrue, expression.whenFalse].flatMap(originsOf);
  if (expression.kind === "comma") return originsOf(expression.right);
  return expression.kind === "convert" && expression.conversion === "upcast"
    ? originsOf(expression.operand)
    : [expression];
}

const isLiteralNull = ({ kind, type }: Expression): boolean =>
  kind === "null" || (kind === "default" && isNullable(type));

export class Nullability {
  readonly #seeds: Slot[] = [];
  readonly #flows = new Map<Slot, Slot[]>();
  readonly #nullable: ReadonlySet<Slot>;

  constructor(inventory: Inventory, mutation: Mutation) {
    const pinned = new Set<Slot>();
    for (const symbol of inventory.functions) {
      for (const other of overriddenBy(symbol)) {
        if (other.catalog && !other.catalog.ours?.result.includes("nullable")) pinned.add(resultSlotOf(symbol));
        if (other.catalog) continue;
        this.#link(resultSlotOf(symbol), resultSlotOf(other));
        symbol.parameters.forEach((parameter, i) => {
          this.#link(parameter, other.parameters[i]);
        });
      }
      symbol.parameters.forEach((parameter, i) => {
        this.#link(parameter, parameterSlotOf(symbol, i));
        this.#take(parameter, parameter.initializer);
      });
      for (const { field, value } of symbol.initializers?.fields ?? []) this.#take(field, value);
    }
    for (const { of } of inventory.bodies) if (of.kind === "variable") this.#take(of, of.initializer);
    for (const { declared } of inventory.classes)
      this.#seeds.push(...declared.flatMap((each) => (each.kind === "event" && each.field ? [each.field] : [])));
    inventory.walk((node, body) => {
      this.#visit(node, body);
    });

    // A Ref is passed both ways, so it is typed without null throughout.
    const isFree = (slot: Slot): boolean => {
      const isRef = slot.kind === "variable" && (mutation.isAddressed(slot) || mutation.isCell(slot));
      return (
        admitsNull(slot.kind === "function" ? slot.returns : slot.type) &&
        !isRef &&
        !pinned.has(slot) &&
        slot.span !== undefined &&
        !slot.span.file.library
      );
    };
    this.#nullable = closure(this.#seeds.filter(isFree), (from) => this.#flows.get(from)?.filter(isFree));
  }

  #link(a: Slot, b: Slot | undefined): void {
    if (!b || a === b) return;
    append(this.#flows, a, b);
    append(this.#flows, b, a);
  }

  #take(slot: Slot | undefined, value: Expression | undefined): void {
    if (!slot || !value) return;
    for (const origin of originsOf(value)) {
      if (isLiteralNull(origin) && origin.type.kind !== "parameter") this.#seeds.push(slot);
      const source = slotOf(origin);
      // A caller that passes what may be null has usually seen to it that it is not.
      if (source && !(slot.kind === "variable" && slot.storage === "parameter")) append(this.#flows, source, slot);
      if (slot.kind === "function" && this.isNullableAtSource(origin)) this.#seeds.push(slot);
    }
  }

  #visit(node: Node, { of }: Body): void {
    const tested =
      node.kind === "compare" && node.right.kind === "null"
        ? node.left
        : node.kind === "convert" && node.conversion === "truth"
          ? node.operand
          : undefined;
    const slot = tested && slotOf(tested);
    if (slot && slot.kind !== "function") this.#seeds.push(slot);
    if (node.kind === "assign") this.#take(slotOf(node.target), node.value);
    if (node.kind === "declare") this.#take(node.variable, node.variable.initializer);
    if (node.kind === "return" && of.kind === "function") this.#take(resultSlotOf(of), node.value);
    if ((node.kind === "call" || node.kind === "construct") && node.function) {
      const { function: callee } = node;
      node.arguments.forEach((argument, i) => {
        this.#take(parameterSlotOf(callee, i), argument);
      });
    }
  }

  /** Whether the library, or a cast, says that the value may be null. */
  isNullableAtSource(expression: Expression): boolean {
    if (expression.kind === "combine") return expression.operator === "-";
    if (expression.kind === "call" && mayGiveNull(expression.function)) return true;
    if (expression.kind === "convert") return expression.conversion === "tested";
    const member = expression.kind === "property" ? expression.property.get : slotOf(expression);
    return member?.kind !== "property" && member?.catalog?.ours?.result.includes("nullable") === true;
  }

  has(slot: Slot | undefined): boolean {
    return slot !== undefined && this.#nullable.has(slot);
  }
}
