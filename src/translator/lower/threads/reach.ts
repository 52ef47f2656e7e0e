// Which of the program's functions each call may come to. A delegate leads to the methods given to its type.
import { functionsNamed, isOwn, SPECIAL, type FunctionSymbol } from "../../typed/symbols.js";
import { classBehind } from "../../typed/types.js";
import { codeOf, walk, type Node } from "../../typed/walk.js";
import { append, closure, type Inventory } from "../analysis/inventory.js";
import { classNameOf } from "./library.js";

const REPORTS = /^System\.ComponentModel\.(ProgressChanged|RunWorkerCompleted)EventHandler$/;

export class Reach {
  /** The methods of the delegates by which a thread reports to another. */
  readonly libraryCallbacks: FunctionSymbol[] = [];
  readonly #inventory: Inventory;
  /** By the name of the delegate type. Function pointers are under undefined. */
  readonly #targets = new Map<string | undefined, FunctionSymbol[]>();
  readonly #callees = new Map<FunctionSymbol, FunctionSymbol[]>();

  constructor(inventory: Inventory) {
    this.#inventory = inventory;
    inventory.walk((node) => {
      if (node.kind !== "delegate" && node.kind !== "function") return;
      const type = node.kind === "delegate" ? classNameOf(node.type) : undefined;
      for (const each of this.#withOverriders(node.function)) append(this.#targets, type, each);
      if (REPORTS.test(type ?? "")) this.libraryCallbacks.push(...this.#withOverriders(node.function));
    });
  }

  #withOverriders(symbol: FunctionSymbol | undefined): FunctionSymbol[] {
    return symbol ? [symbol, ...this.#inventory.overridersOf(symbol)].filter(isOwn) : [];
  }

  /** The functions that this one node may call. */
  targetsOf(node: Node): readonly FunctionSymbol[] {
    switch (node.kind) {
      case "call":
      case "construct":
        return this.#withOverriders(node.function);
      case "property":
        return [node.property.get, node.property.set].flatMap((accessor) => this.#withOverriders(accessor));
      case "invoke":
        return this.#targets.get(classNameOf(node.callee.type)) ?? [];
      case "delete":
      case "declare": {
        const type = node.kind === "delete" ? classBehind(node.operand.type) : node.variable.type;
        return type?.kind === "class"
          ? functionsNamed(type.symbol, SPECIAL.destructor).flatMap((each) => this.#withOverriders(each))
          : [];
      }
      default:
        return [];
    }
  }

  calleesOf(symbol: FunctionSymbol): readonly FunctionSymbol[] {
    let callees = this.#callees.get(symbol);
    if (!callees) {
      const found = new Set<FunctionSymbol>();
      for (const node of nodesOf(symbol)) for (const target of this.targetsOf(node)) found.add(target);
      this.#callees.set(symbol, (callees = [...found]));
    }
    return callees;
  }

  /** The functions, and all that they may come to call. */
  from(starts: Iterable<FunctionSymbol>): Set<FunctionSymbol> {
    return closure(starts, (each) => this.calleesOf(each));
  }
}

export function nodesIn(roots: readonly (Node | undefined)[]): Node[] {
  const nodes: Node[] = [];
  for (const root of roots) walk(root, (node) => nodes.push(node));
  return nodes;
}

export const nodesOf = (symbol: FunctionSymbol): Node[] => nodesIn(codeOf(symbol));
