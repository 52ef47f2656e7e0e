import type { Declared, VariableSymbol } from "../../typed/symbols.js";
import { walk, type Node } from "../../typed/walk.js";
import type { GlobalNames } from "./globals.js";
import { asIdentifier, firstFree } from "./words.js";

/** The variables that some code declares. */
export function localsIn(node: Node): VariableSymbol[] {
  if (node.kind === "declare" || node.kind === "forEach") return [node.variable];
  if (node.kind === "lambda") return [...node.function.parameters];
  return node.kind === "try" ? node.catches.flatMap(({ variable }) => variable ?? []) : [];
}

/** The names in one function. A local keeps its own, unless that would hide another that the code needs. */
export class LocalNames {
  readonly #globals: GlobalNames;
  readonly #names = new Map<VariableSymbol, string>();
  readonly #scopes: Set<string>[] = [new Set()];
  readonly #mentioned = new Set<Declared>();
  /** What the source calls its own locals. The names that we make up keep clear of them. */
  readonly #written = new Set<string>();

  constructor(globals: GlobalNames, code: readonly Node[]) {
    this.#globals = globals;
    for (const root of code) {
      walk(root, (node) => {
        const symbol =
          node.kind === "variable"
            ? node.variable
            : node.kind === "macro"
              ? node.macro
              : node.kind === "enumerator"
                ? node.enumerator
                : "function" in node
                  ? node.function
                  : undefined;
        if (symbol) this.#mentioned.add(symbol);
        for (const { name } of localsIn(node)) this.#written.add(name);
      });
    }
  }

  #isTaken(name: string): boolean {
    const global = this.#globals.symbolNamed(name);
    const hidesGlobal =
      global !== undefined && (global.kind === "class" || global.kind === "enum" || this.#mentioned.has(global));
    return hidesGlobal || this.#scopes.some((scope) => scope.has(name));
  }

  #claim(name: string): string {
    this.#scopes.at(-1)?.add(name);
    return name;
  }

  declare(variable: VariableSymbol, wanted = variable.name): string {
    const own = asIdentifier(wanted);
    const name = wanted !== "" && !this.#isTaken(own) ? this.#claim(own) : this.invent(wanted === "" ? "_" : own);
    this.#names.set(variable, name);
    return name;
  }

  /** A name for a variable that the source does not have. */
  invent(wanted: string): string {
    return this.#claim(
      firstFree(
        [wanted],
        (name) => this.#isTaken(name) || this.#written.has(name) || this.#globals.symbolNamed(name) !== undefined,
      ),
    );
  }

  /** The same, for a declaration that is put before the statement being written, and so maybe in a wider scope. */
  inventOnce(wanted: string): string {
    const name = this.invent(wanted);
    this.#written.add(name);
    return name;
  }

  /** Gives a variable a name that is in scope already. */
  alias(variable: VariableSymbol, name: string): void {
    this.#names.set(variable, name);
  }

  of(variable: VariableSymbol): string | undefined {
    return this.#names.get(variable);
  }

  scoped<T>(work: () => T): T {
    this.#scopes.push(new Set());
    try {
      return work();
    } finally {
      this.#scopes.pop();
    }
  }
}
