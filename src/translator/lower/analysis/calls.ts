// Which function may call which.
import { isOwn, type FunctionSymbol } from "../../typed/symbols.js";
import { isHandleTo } from "../../typed/types.js";
import { walk, type Node } from "../../typed/walk.js";
import { append, closure, type Inventory } from "./inventory.js";

const INDEX_ERROR = "System.IndexOutOfRangeException";
const CATCH_INDEX_ERRORS = [INDEX_ERROR, "System.SystemException", "System.Exception", "System.Object"];

export const catchesIndexErrors = (node: Node): boolean =>
  node.kind === "try" &&
  node.catches.some(({ type }) => !type || CATCH_INDEX_ERRORS.some((name) => isHandleTo(type, name)));

export class CallGraph {
  /** The functions of which a delegate or a pointer is made. */
  readonly referenced = new Set<FunctionSymbol>();
  /** Those that may run inside a `try` that would catch a bad index. */
  readonly guarded: ReadonlySet<FunctionSymbol>;
  readonly namesIndexErrors: boolean = false;
  readonly #inventory: Inventory;
  readonly #callees = new Map<FunctionSymbol, FunctionSymbol[]>();
  readonly #callers = new Map<FunctionSymbol, FunctionSymbol[]>();

  constructor(inventory: Inventory) {
    this.#inventory = inventory;
    const guards: Node[] = [];
    let namesIndexErrors = false;
    inventory.walk((node) => {
      if (node.kind === "delegate" || node.kind === "function")
        for (const each of this.#withOverriders(node.function)) this.referenced.add(each);
      if (node.kind === "try" && catchesIndexErrors(node)) guards.push(node.body);
      const types =
        node.kind === "try" ? node.catches.map(({ type }) => type) : node.kind === "allocate" ? [node.type] : [];
      namesIndexErrors ||= types.some((type) => type !== undefined && isHandleTo(type, INDEX_ERROR));
    });
    this.namesIndexErrors = namesIndexErrors;
    for (const { of, code } of inventory.bodies) {
      if (of.kind !== "function") continue;
      const callees = this.calledFrom(code);
      this.#callees.set(of, callees);
      for (const callee of callees) append(this.#callers, callee, of);
    }
    this.guarded = this.reachedFrom(this.calledFrom(guards));
  }

  #withOverriders(symbol: FunctionSymbol | undefined): FunctionSymbol[] {
    return symbol ? [symbol, ...this.#inventory.overridersOf(symbol)].filter(isOwn) : [];
  }

  /** The program's functions that this code calls itself, or hands to others as delegates. */
  calledFrom(code: readonly Node[]): FunctionSymbol[] {
    const called = new Set<FunctionSymbol>();
    let invokes = false as boolean;
    for (const root of code) {
      walk(root, (node) => {
        const named =
          node.kind === "property" ? [node.property.get, node.property.set] : "function" in node ? [node.function] : [];
        for (const each of named.flatMap((symbol) => this.#withOverriders(symbol))) called.add(each);
        invokes ||= node.kind === "invoke";
      });
    }
    return [...called, ...(invokes ? this.referenced : [])];
  }

  reachedFrom(starts: Iterable<FunctionSymbol>): Set<FunctionSymbol> {
    return closure(starts, (from) => this.#callees.get(from));
  }

  /** The functions, and all that may come to call them. */
  reaching(ends: Iterable<FunctionSymbol>): Set<FunctionSymbol> {
    return closure(ends, (to) => this.#callers.get(to));
  }
}
